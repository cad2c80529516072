package org.evenhand.outcome.clearing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.UUID;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Items;
import org.evenhand.record.third.AgreementFact;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Ticking off who has signed, and what has been collected. The mediator may tick anything; an heir, their own. */
@ApplicationScoped
@Transactional
public class HandOvers {
    private final Estates estates;
    private final Clearances clearances;
    private final Items items;
    private final Trail trail;

    HandOvers(Estates estates, Clearances clearances, Items items, Trail trail) {
        this.estates = estates;
        this.clearances = clearances;
        this.items = items;
        this.trail = trail;
    }

    /**
     * @param receiver null for the leftovers
     * @param ticks by item: whether the receiver has had their part of it
     */
    public void record(Person by, @Nullable UUID receiver, Map<UUID, Boolean> ticks) {
        estates.lockFor(by, Phase.FINAL);
        NotAllowed.unless(by.role().mediates() || by.id().equals(receiver) || ticks.isEmpty());
        ticks.forEach((item, handedOver) -> items.setHandedOver(by, item, receiver, handedOver));
    }

    public void markSigned(Person by, String heirId, boolean signed) {
        NotAllowed.unless(by.role().mediates() || by.role().inherits());
        Estate estate = estates.lockFor(by, Phase.FINAL);
        Clearance clearance = clearances.of(estate);
        Person heir = clearance.outcome().heirs().stream()
                .filter(each -> each.id().toString().equals(heirId))
                .findFirst()
                .orElseThrow(() -> new Refusal("fault_choose"));
        NotAllowed.unless(by.role().mediates() || by.id().equals(heir.id()));
        if (clearance.signed().contains(heir.id()) != signed) {
            trail.append(
                    estate.id(),
                    by.actor(),
                    signed
                            ? new AgreementFact.Signed(heir.id(), heir.name())
                            : new AgreementFact.Unsigned(heir.id(), heir.name()));
        }
    }
}
