package org.evenhand.estate.belongings;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.UUID;
import org.evenhand.text.Faults;

/** What heirs value and receive as one: a single item, or a set that stays together. */
public record ListedLot(UUID id, String name, List<Item> items) {
    /** The lots of the items that are divided, in the order in which they were listed. */
    public static List<ListedLot> of(List<Item> items) {
        Map<UUID, ListedLot> lots = new LinkedHashMap<>();
        for (Item item : items) {
            if (item.bequestTo() == null && !item.heldBack()) {
                boolean single = item.set().isEmpty();
                // A set's id follows its name, so that a draft value for it survives changes to its pieces.
                UUID id = single
                        ? item.id()
                        : UUID.nameUUIDFromBytes(Faults.nameKey(item.set()).getBytes(StandardCharsets.UTF_8));
                lots.computeIfAbsent(
                                id, key -> new ListedLot(key, single ? item.name() : item.set(), new ArrayList<>()))
                        .items()
                        .add(item);
            }
        }
        return List.copyOf(lots.values());
    }

    public boolean set() {
        return !items.get(0).set().isEmpty();
    }

    public String room() {
        return items.get(0).room();
    }

    /** In hundredths, counting the pieces that have one. */
    public OptionalLong appraisal() {
        return items.stream()
                .map(Item::appraisal)
                .filter(Objects::nonNull)
                .mapToLong(Long::longValue)
                .reduce(Long::sum);
    }
}
