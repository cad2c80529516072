package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;

/** Ticking off what has been collected. The mediator may tick anything; an heir, their own things. */
@ApplicationScoped
@Transactional
public class HandOvers {
    private final Estates estates;
    private final Outcomes outcomes;
    private final Items items;

    HandOvers(Estates estates, Outcomes outcomes, Items items) {
        this.estates = estates;
        this.outcomes = outcomes;
        this.items = items;
    }

    /** @param ticks by item: whether it has been handed over */
    public void record(Person by, Map<UUID, Boolean> ticks) {
        Estate estate = estates.lockFor(by, Phase.FINAL);
        Outcome outcome = outcomes.seenBy(estate, by).orElseThrow();
        Set<UUID> own = outcome.piecesOf(by.id()).stream().map(Item::id).collect(Collectors.toSet());
        NotAllowed.unless(by.role().mediates() || own.containsAll(ticks.keySet()));
        ticks.forEach((item, handedOver) -> items.setHandedOver(by, item, handedOver));
    }
}
