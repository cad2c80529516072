package org.evenhand.web.papers;

import java.util.UUID;
import java.util.function.Function;
import org.evenhand.web.items.Card;

/**
 * The photos of a paper, as its template asks for them.
 *
 * @param any whether the estate has photos at all, and so needs a column for them
 */
public record PaperPhotos(boolean any, Function<UUID, String> address) {
    public String of(Card card) {
        return address.apply(card.photos().get(0));
    }
}
