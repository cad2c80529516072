package org.evenhand.estate.belongings;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.IntStream;
import org.evenhand.text.Faults;
import org.evenhand.text.Message;

/**
 * What heirs value as one: a single item, or a set that stays together. An item with a quantity is several equal copies,
 * and each copy of each lot is a portion that someone can receive.
 */
public record ListedLot(UUID id, String name, List<Item> items) {
    /** The lots of the items that are divided, in the order in which they were listed. */
    public static List<ListedLot> of(List<Item> items) {
        Map<UUID, ListedLot> lots = new LinkedHashMap<>();
        for (Item item : items) {
            if (item.divided()) {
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

    /** Each lot once for each of its copies, which is the order of an allocation. */
    public static List<ListedLot> portions(List<ListedLot> lots) {
        return lots.stream()
                .flatMap(lot -> Collections.nCopies(lot.copies(), lot).stream())
                .toList();
    }

    /** By portion, its lot's place. */
    public static int[] places(List<ListedLot> lots) {
        return IntStream.range(0, lots.size())
                .flatMap(lot -> IntStream.range(0, lots.get(lot).copies()).map(copy -> lot))
                .toArray();
    }

    public List<UUID> itemIds() {
        return items.stream().map(Item::id).toList();
    }

    public int copies() {
        return set() ? 1 : items.get(0).quantity() / items.get(0).groupSize();
    }

    /** How many pieces a copy of an item with a quantity has. */
    public int groupSize() {
        return set() ? 1 : items.get(0).groupSize();
    }

    /** Such as "4 of 12 dining chairs". */
    public Message nameOf(int someCopies) {
        if (set()) {
            return Message.verbatim(name);
        }
        Item item = items.get(0);
        return copies() == 1
                ? item.nameWithQuantity()
                : Message.of("item_some_of", someCopies * groupSize(), item.quantity(), name);
    }

    public boolean set() {
        return !items.get(0).set().isEmpty();
    }

    public String room() {
        return items.get(0).room();
    }

    /** Of one copy, in hundredths and rounded down, counting the pieces that have one. */
    public OptionalLong appraisal() {
        OptionalLong whole = wholeAppraisal();
        return whole.isPresent() ? OptionalLong.of(whole.getAsLong() / copies()) : whole;
    }

    /** Of all its copies together. */
    public OptionalLong wholeAppraisal() {
        long all = 0;
        boolean any = false;
        for (Item item : items) {
            Long own = item.appraisal();
            any |= own != null;
            all += own == null ? 0 : own;
        }
        return any ? OptionalLong.of(all) : OptionalLong.empty();
    }
}
