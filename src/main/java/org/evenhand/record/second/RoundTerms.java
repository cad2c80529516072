package org.evenhand.record.second;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that opening valuation freezes. Values are listed in the order of {@code lots}, and owners by portion: each
 * lot in order, once for each of its copies.
 *
 * @param draw the commitment to the secret of the draw
 */
public record RoundTerms(
        int round,
        String draw,
        Rules rules,
        @Nullable Auditor auditor,
        List<Heir> heirs,
        List<Item> items,
        List<Lot> lots) {
    private static final int MOST_HEIRS = 20;
    private static final int MOST_ITEMS = 2_000;
    private static final int MOST_PORTIONS = 2_000;
    private static final int LARGEST_QUANTITY = 10_000;
    private static final long HEAVIEST_WEIGHT = 1_000_000;
    private static final long LARGEST_AMOUNT = 100_000_000_000L;

    public enum Silence {
        LEFT_OUT,
        APPRAISALS,
        EVENLY
    }

    public enum Disclosure {
        AUDITOR,
        HEIRS,
        NOBODY
    }

    /** @param money in the estate, in hundredths */
    public record Rules(
            String name,
            String currency,
            String zone,
            Silence silence,
            Disclosure disclosure,
            boolean settlement,
            long money) {}

    public record Auditor(UUID id, String name) {}

    public record Heir(UUID id, String name, long weight) {}

    /** @param appraisal in hundredths, of the whole quantity */
    public record Item(
            UUID id,
            String name,
            String description,
            String room,
            @Nullable Long appraisal,
            int quantity,
            int groupSize,
            String set,
            @Nullable UUID bequestTo,
            @Nullable UUID takenBy,
            boolean heldBack,
            String reason,
            String condition) {}

    /** An item or a set. An item with a quantity is several equal copies, each a piece or a group of pieces. */
    public record Lot(UUID id, String name, List<UUID> items, int copies) {}

    /** By portion, its lot's place. */
    public int[] portions() {
        return IntStream.range(0, lots.size())
                .flatMap(lot -> IntStream.range(0, lots.get(lot).copies()).map(copy -> lot))
                .toArray();
    }

    /** By portion, what its tickets are made from. */
    public List<String> portionIds() {
        return lots.stream()
                .flatMap(lot -> IntStream.rangeClosed(1, lot.copies()).mapToObj(copy -> lot.id() + "/" + copy))
                .toList();
    }

    /** By portion, in hundredths and rounded down; 0 without an appraisal. */
    public long[] appraisals() {
        Map<UUID, Long> byItem = new HashMap<>();
        items.forEach(item -> byItem.put(item.id(), Objects.requireNonNullElse(item.appraisal(), 0L)));
        return Arrays.stream(portions())
                .mapToObj(lots::get)
                .mapToLong(lot -> lot.items().stream()
                                .mapToLong(id -> byItem.getOrDefault(id, 0L))
                                .sum()
                        / lot.copies())
                .toArray();
    }

    /** @param isRecipient tells who else than an heir may have a bequest */
    public boolean areValid(Predicate<UUID> isRecipient) {
        Set<UUID> heirIds = heirs.stream().map(Heir::id).collect(Collectors.toSet());
        return heirs.size() >= 2
                && heirs.size() <= MOST_HEIRS
                && heirIds.size() == heirs.size()
                && heirs.stream().allMatch(heir -> heir.weight() >= 1 && heir.weight() <= HEAVIEST_WEIGHT)
                && isAmount(rules.money())
                && items.size() <= MOST_ITEMS
                && items.stream().map(Item::id).distinct().count() == items.size()
                && items.stream().allMatch(item -> isValid(item, heirIds, isRecipient))
                && lotsHoldWhatIsDivided();
    }

    private static boolean isValid(Item item, Set<UUID> heirIds, Predicate<UUID> isRecipient) {
        List<UUID> receivers = Stream.of(item.bequestTo(), item.takenBy())
                .filter(Objects::nonNull)
                .toList();
        return isAmount(Objects.requireNonNullElse(item.appraisal(), 0L))
                && item.quantity() >= 1
                && item.quantity() <= LARGEST_QUANTITY
                && item.groupSize() >= 1
                && item.quantity() % item.groupSize() == 0
                && receivers.stream()
                        .allMatch(id -> heirIds.contains(id) || (id.equals(item.bequestTo()) && isRecipient.test(id)))
                && receivers.size() + (item.heldBack() ? 1 : 0) <= 1;
    }

    private static boolean isAmount(long hundredths) {
        return hundredths >= 0 && hundredths <= LARGEST_AMOUNT;
    }

    private boolean lotsHoldWhatIsDivided() {
        Map<UUID, Item> divided = items.stream()
                .filter(item -> item.bequestTo() == null && item.takenBy() == null && !item.heldBack())
                .collect(Collectors.toMap(Item::id, item -> item));
        for (Lot lot : lots) {
            int copies = 0;
            for (UUID id : lot.items()) {
                Item item = divided.remove(id);
                if (item == null || (item.set().isEmpty() && lot.items().size() > 1)) {
                    return false;
                }
                copies = item.set().isEmpty() ? item.quantity() / item.groupSize() : 1;
            }
            if (copies == 0 || copies != lot.copies()) {
                return false;
            }
        }
        return divided.isEmpty()
                && !lots.isEmpty()
                && lots.stream().map(Lot::id).distinct().count() == lots.size()
                && lots.stream().mapToInt(Lot::copies).sum() <= MOST_PORTIONS;
    }
}
