package org.evenhand.web.imports;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.estate.Amounts;
import org.evenhand.estate.belongings.BulkChanges;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.TypedItem;
import org.evenhand.record.Canonical;
import org.evenhand.sheets.ListReading;
import org.evenhand.text.Faults;
import org.evenhand.text.Refusal;
import org.evenhand.web.page.Form;
import org.jspecify.annotations.Nullable;

/** The rows of a list that are things which the estate has already, as most are when an updated spreadsheet is uploaded. */
final class AlreadyListed {
    private final Amounts amounts;
    private final boolean hasQuantities;
    private final Map<String, Match> matches = new LinkedHashMap<>();
    private final Map<String, Item> unmatched = new HashMap<>();

    /** @param change null if the row has no other figures than the item */
    record Match(ListReading.Entry entry, Item item, BulkChanges.@Nullable NewFigures change) {}

    /** @param hasQuantities whether a row that gives no quantity means one, and does not merely leave it unsaid */
    AlreadyListed(List<ListReading.Entry> entries, List<Item> listed, Amounts amounts, boolean hasQuantities) {
        this.amounts = amounts;
        this.hasQuantities = hasQuantities;
        listed.forEach(item -> unmatched.put(Faults.nameKey(item.name()), item));
        for (ListReading.Entry entry : entries) {
            ListReading.Line line = entry.line();
            // Either upload may have had a namesake in another room, and so have added the room to the name.
            Stream.of(entry.name(), line.name(), line.name() + " (" + line.room() + ")")
                    .map(name -> unmatched.get(Faults.nameKey(name)))
                    .filter(item -> item != null && couldBeInOneRoom(item, line))
                    .findFirst()
                    .ifPresent(item -> {
                        unmatched.remove(Faults.nameKey(item.name()));
                        matches.put(
                                entry.key(),
                                new Match(entry, item, change(item, line).orElse(null)));
                    });
        }
    }

    Optional<Match> matchOf(ListReading.Entry entry) {
        return Optional.ofNullable(matches.get(entry.key()));
    }

    /** A listed thing of the row's name that an updated list no longer has, and that may have moved to the row's room. */
    Optional<Item> perhapsMoved(ListReading.Entry entry) {
        String name = entry.line().name();
        return unmatched.values().stream()
                .filter(item -> !matches.isEmpty() && !matches.containsKey(entry.key()))
                .filter(item -> item.name().equalsIgnoreCase(name)
                        || item.name().equalsIgnoreCase(name + " (" + item.room() + ")"))
                .findFirst();
    }

    /** What the preview showed of the estate's own list. */
    String stamp() {
        return Canonical.hash(matches.values().stream()
                .map(match -> List.of(
                        match.entry().key(),
                        Objects.toString(match.item().appraisal()),
                        match.item().quantity()))
                .toList());
    }

    private static boolean couldBeInOneRoom(Item item, ListReading.Line line) {
        return item.room().isEmpty()
                || line.room().isEmpty()
                || Faults.nameKey(item.room()).equals(Faults.nameKey(line.room()));
    }

    /** A figure that the row leaves out, or that cannot be read, stays as it is listed. */
    private Optional<BulkChanges.NewFigures> change(Item item, ListReading.Line line) {
        int quantity = quantity(item, line);
        Long appraisal = item.appraisal();
        boolean each = item.appraisedEach();
        BigDecimal value = line.value();
        try {
            if (value != null) {
                each = line.valueForEach() && !line.quantity().isEmpty();
                appraisal = amounts.checked(amounts.of(value) * (each ? quantity : 1));
            } else if (appraisal != null && each) {
                appraisal = amounts.checked(appraisal / item.quantity() * quantity);
            }
        } catch (Refusal tooLarge) {
            return Optional.empty();
        }
        return quantity == item.quantity() && Objects.equals(appraisal, item.appraisal())
                ? Optional.empty()
                : Optional.of(new BulkChanges.NewFigures(item, appraisal, each && quantity > 1, quantity));
    }

    private int quantity(Item item, ListReading.Line line) {
        int stated = line.quantity().isEmpty() && hasQuantities ? 1 : Form.number(line.quantity(), 0);
        return stated >= 1 && stated <= TypedItem.LARGEST_QUANTITY ? stated : item.quantity();
    }
}
