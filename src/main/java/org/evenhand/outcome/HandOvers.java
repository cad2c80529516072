package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.UUID;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Items;
import org.jspecify.annotations.Nullable;

/** Ticking off what has been collected. The mediator may tick anything; an heir, their own things. */
@ApplicationScoped
@Transactional
public class HandOvers {
    private final Estates estates;
    private final Items items;

    HandOvers(Estates estates, Items items) {
        this.estates = estates;
        this.items = items;
    }

    /**
     * @param receiver null for the sell-or-donate list
     * @param ticks by item: whether the receiver has had their part of it
     */
    public void record(Person by, @Nullable UUID receiver, Map<UUID, Boolean> ticks) {
        estates.lockFor(by, Phase.FINAL);
        NotAllowed.unless(by.role().mediates() || by.id().equals(receiver) || ticks.isEmpty());
        ticks.forEach((item, handedOver) -> items.setHandedOver(by, item, receiver, handedOver));
    }
}
