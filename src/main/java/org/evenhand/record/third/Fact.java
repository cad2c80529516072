package org.evenhand.record.third;

import org.evenhand.record.third.frame.EventData;
import org.evenhand.record.third.frame.FactTypes;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.text.Message;

/**
 * What an event says. Each kind of event is one record, inside the interface of its topic, and is either a {@link Note}
 * or a {@link Decision}. Its components are its data, and its name is its code: see {@link FactTypes}.
 */
public sealed interface Fact extends EventData
        permits EstateFact,
                RulesFact,
                PersonFact,
                OrganiserFact,
                ProxyFact,
                HostFact,
                AccessFact,
                ItemFact,
                ValuationFact,
                DivisionFact,
                ReviewFact,
                RecipientFact,
                LeftoverFact,
                AgreementFact,
                ValuesFact,
                HandoverFact,
                ClearingFact,
                AccountFact,
                DocumentFact,
                DeletionFact,
                FurtherFact,
                Note,
                Decision {

    Permission permission();

    /** Does to a replay what the act did to the estate. */
    void applyTo(Proceedings proceedings);

    /** Its entry in the history that the family reads. */
    Message told(Narration narration);

    @Override
    default Class<? extends Fact> kind() {
        return getClass();
    }

    @Override
    default Object written() {
        return this;
    }
}
