package org.evenhand.web.valuing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Items;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.valuation.Seals;
import org.evenhand.web.items.ItemViews;

/** Finds out what has changed on the list that an heir should know before they seal, or because they have. */
@ApplicationScoped
@Transactional
public class Briefing {
    private final Seals seals;
    private final Items items;
    private final Trail trail;
    private final ItemViews views;

    Briefing(Seals seals, Items items, Trail trail, ItemViews views) {
        this.seals = seals;
        this.items = items;
        this.trail = trail;
        this.views = views;
    }

    /** Nothing in the first round, or once they have sealed in this one. */
    News news(Estate estate, Person heir) {
        if (estate.phase() != Phase.VALUING || estate.round() == 1) {
            return News.NONE;
        }
        int seen = seals.lastRoundSeen(estate, heir);
        return seen == estate.round()
                ? News.NONE
                : News.since(
                        seen, trail.links(estate.id(), ValuationFact.Opened.class), estate, items.all(estate.id()));
    }

    public List<ItemViews.Remark> mendedSinceSealing(Estate estate, Person viewer) {
        return seals.ownSealedAt(estate, viewer)
                .map(since -> views.mendedSince(estate, since))
                .orElse(List.of());
    }
}
