package org.evenhand.valuation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.text.Faults;
import org.jspecify.annotations.Nullable;

/**
 * "I only have room for so many of these."
 *
 * @param room for everything in a room, also what is listed there later; null for the lots picked
 */
public record DraftGroup(UUID id, @Nullable String room, List<UUID> picked, int most) {
    public static DraftGroup ofRoom(String room, int most) {
        return new DraftGroup(UUID.randomUUID(), room, List.of(), most);
    }

    public static DraftGroup ofPicked(List<UUID> lots, int most) {
        return new DraftGroup(UUID.randomUUID(), null, lots, most);
    }

    public List<ListedLot> members(List<ListedLot> lots) {
        Set<UUID> chosen = Set.copyOf(picked);
        String key = room == null ? null : Faults.nameKey(room);
        Map<String, String> keys = new HashMap<>();
        return lots.stream()
                .filter(lot -> key == null
                        ? chosen.contains(lot.id())
                        : keys.computeIfAbsent(lot.room(), Faults::nameKey).equals(key))
                .toList();
    }

    @Override
    public String toString() {
        return "DraftGroup";
    }
}
