package org.evenhand.outcome.result;

import java.util.List;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.record.Canonical;

/** What an heir's agreement to a change is given to: the things that they would then have, and their payment. */
public final class Consent {
    private Consent() {}

    public static String stamp(Estate estate, Outcome outcome, Proposal proposal, Person heir) {
        return Canonical.hash(List.of(
                proposal.id(),
                outcome.inWords(proposal),
                outcome.after(proposal).holdingsOf(heir.id()).stream()
                        .map(Holding::name)
                        .toList(),
                paymentAfter(estate, outcome, proposal, heir)));
    }

    /** Below zero, what the heir would get. */
    public static long paymentAfter(Estate estate, Outcome outcome, Proposal proposal, Person heir) {
        return SettlementSheet.balanceOf(heir, estate, outcome.after(proposal));
    }
}
