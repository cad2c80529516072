package org.evenhand.web.picking;

import org.evenhand.outcome.result.Holding;
import org.evenhand.web.items.Card;

/**
 * One thing that can be ticked.
 *
 * @param aside a few words below its name
 * @param pieces how many there are to choose from; 0 if it comes as one
 */
public record Tile(String key, Card card, String aside, int pieces) {
    public static Tile of(String key, Card card, Holding holding, String aside) {
        return new Tile(
                key,
                card,
                aside,
                holding.copies() > 1 ? holding.copies() * holding.lot().groupSize() : 0);
    }

    public String searchText() {
        return String.join(" ", card.name(), card.description(), card.room(), card.note());
    }
}
