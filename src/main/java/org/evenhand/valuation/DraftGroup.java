package org.evenhand.valuation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.text.Faults;
import org.jspecify.annotations.Nullable;

/**
 * "I only have room for so many of these." It keeps its things, whatever rooms they are later said to be in.
 *
 * @param room whose things they were, so that things listed there for a later round can join; null for lots picked
 * @param picked empty only in a limit on a room that was stored without its things, and so follows the room's name
 */
public record DraftGroup(UUID id, @Nullable String room, List<UUID> picked, int most) {
    public static DraftGroup ofRoom(String room, int most, List<ListedLot> lots) {
        return new DraftGroup(UUID.randomUUID(), room, List.of(), most).pinned(lots);
    }

    public static DraftGroup ofPicked(List<UUID> lots, int most) {
        return new DraftGroup(UUID.randomUUID(), null, lots, most);
    }

    public List<ListedLot> members(List<ListedLot> lots) {
        if (room != null && picked.isEmpty()) {
            return inRoom(room, lots);
        }
        Set<UUID> chosen = Set.copyOf(picked);
        return lots.stream().filter(lot -> chosen.contains(lot.id())).toList();
    }

    DraftGroup pinned(List<ListedLot> lots) {
        return picked.isEmpty() ? new DraftGroup(id, room, ids(members(lots)).toList(), most) : this;
    }

    /**
     * With the other things of its room. If all its things are now in one room of another name, that is its room.
     *
     * @param taken the lots that are in any of the heir's groups
     */
    DraftGroup withNewcomers(List<ListedLot> lots, Set<UUID> taken) {
        if (room == null) {
            return this;
        }
        List<ListedLot> members = members(lots);
        String now =
                !members.isEmpty() && inRoom(members.get(0).room(), members).equals(members)
                        ? members.get(0).room()
                        : room;
        return new DraftGroup(
                id,
                now,
                Stream.concat(picked.stream(), ids(inRoom(now, lots)).filter(lot -> !taken.contains(lot)))
                        .toList(),
                most);
    }

    private static List<ListedLot> inRoom(String room, List<ListedLot> lots) {
        String key = Faults.nameKey(room);
        Map<String, String> keys = new HashMap<>();
        return lots.stream()
                .filter(lot -> keys.computeIfAbsent(lot.room(), Faults::nameKey).equals(key))
                .toList();
    }

    private static Stream<UUID> ids(List<ListedLot> lots) {
        return lots.stream().map(ListedLot::id);
    }

    @Override
    public String toString() {
        return "DraftGroup";
    }
}
