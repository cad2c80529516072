package org.evenhand.web.favourites;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/** A thing as the second look shows it: one picture and its name. */
public record Print(UUID id, String name, @Nullable UUID photo) {
    public static Print of(ListedLot lot, Map<UUID, List<UUID>> album) {
        return new Print(
                lot.id(),
                Words.say(lot.nameOf(1)),
                lot.items().stream()
                        .flatMap(item -> album.getOrDefault(item.id(), List.of()).stream())
                        .findFirst()
                        .orElse(null));
    }
}
