package org.evenhand.web.imports;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.belongings.TypedItem;
import org.evenhand.fairness.Problem;
import org.evenhand.sheets.Decimals;
import org.evenhand.sheets.ListReading;
import org.evenhand.text.Faults;
import org.evenhand.text.Message;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Words;

/** An uploaded list as it would be imported, with the mediator's corrections to the rows that need one. */
final class ImportPreview {
    private final Form form;
    private final boolean corrected;
    private final List<Item> listed;
    private final AlreadyListed already;
    private final List<AlreadyListed.Match> matches = new ArrayList<>();
    private final List<ListReading.Entry> fresh = new ArrayList<>();
    private final Map<String, TypedItem> rows = new LinkedHashMap<>();
    private final Map<String, Item> asItems = new HashMap<>();
    private final Map<String, Message> refused;
    private final Faults unclear = new Faults();

    /** @param corrected the form's corrections were made to these very rows, and not under another choice of columns */
    ImportPreview(ImportChoices choices, ListReading list, Form form, boolean corrected, Estate estate, Items items) {
        this.form = form;
        this.corrected = corrected;
        listed = items.all(estate.id());
        already = new AlreadyListed(
                list.entries(), listed, estate.amounts(), choices.layout().quantity() >= 0 && !choices.isTyped());
        for (ListReading.Entry entry : list.entries()) {
            Optional<AlreadyListed.Match> match =
                    already.matchOf(entry).filter(any -> !choices.isAnother(entry.key()) && !wasSent("name", entry));
            match.ifPresentOrElse(matches::add, () -> fresh.add(entry));
            if (match.isEmpty() && !wasSent("skip", entry)) {
                rows.put(suffix(entry), typed(entry));
            }
        }
        Items.Trial trial = items.tryAdding(estate.id(), rows);
        refused = trial.faults();
        Iterator<Item> tried = trial.items().iterator();
        rows.keySet().forEach(row -> asItems.put(row, tried.next()));
        askForGroups();
    }

    static String suffix(ListReading.Entry entry) {
        return "-" + entry.key();
    }

    /** The things that are to be added, by the suffix of their fields. */
    Map<String, TypedItem> rows() {
        return rows;
    }

    /** The rows that are not on the estate's list, with those that the mediator has left out. */
    List<ListReading.Entry> fresh() {
        return fresh;
    }

    List<AlreadyListed.Match> matches() {
        return matches;
    }

    boolean isListed(ListReading.Entry entry) {
        return already.matchOf(entry).isPresent();
    }

    Optional<Item> perhapsMoved(ListReading.Entry entry) {
        return already.perhapsMoved(entry);
    }

    List<Item> listed() {
        return listed;
    }

    String stamp() {
        return already.stamp();
    }

    /** Empty for a row that is left out. */
    Optional<Item> asItem(ListReading.Entry entry) {
        return Optional.ofNullable(asItems.get(suffix(entry)));
    }

    Optional<Message> faultAt(String field) {
        return Optional.ofNullable(unclear.reasons().getOrDefault(field, refused.get(field)));
    }

    boolean wasSent(String field, ListReading.Entry entry) {
        return corrected && form.has(field + suffix(entry));
    }

    /** @throws FieldRefusal while something is unclear and the mediator has not said what to do with it */
    void requireClear() {
        unclear.refuseIfAny();
    }

    /** What the field for a row's value starts with. */
    static String appraisalAsRead(ListReading.Line line) {
        BigDecimal read = line.value();
        if (read == null) {
            return line.valueProblem() == null ? "" : line.valueText();
        }
        BigDecimal shortest = read.stripTrailingZeros();
        // A price of 12.50 looks cut off as 12.5.
        return Decimals.format(shortest.scale() == 1 ? shortest.setScale(2) : shortest);
    }

    /** Names the largest quantities, until the rest would fit. */
    private void askForGroups() {
        int excess = ListedLot.of(Stream.concat(listed.stream(), asItems.values().stream())
                                .toList())
                        .stream()
                        .mapToInt(ListedLot::copies)
                        .sum()
                - Problem.MAX_ITEMS;
        List<ListReading.Entry> largestFirst = fresh.stream()
                .filter(entry -> copiesOf(entry) > 1)
                .sorted(Comparator.comparingInt(this::copiesOf).reversed())
                .toList();
        for (int at = 0; at < largestFirst.size() && excess > 0; at++) {
            ListReading.Entry entry = largestFirst.get(at);
            Item item = asItem(entry).orElseThrow();
            unclear.add(
                    "group" + suffix(entry),
                    "import_needs_groups",
                    entry.place(),
                    item.nameWithQuantity(),
                    Problem.MAX_ITEMS,
                    String.valueOf(item.quantity()));
            excess -= copiesOf(entry) - 1;
        }
    }

    private int copiesOf(ListReading.Entry entry) {
        return asItem(entry).map(item -> item.quantity() / item.groupSize()).orElse(0);
    }

    private TypedItem typed(ListReading.Entry entry) {
        ListReading.Line line = entry.line();
        String description = value("description", entry, line.description());
        String appraisal = value("appraisal", entry, appraisalAsRead(line));
        if (line.valueProblem() != null && appraisal.equals(line.valueText())) {
            appraisal = "";
            if (form.has("unvalued")) {
                description = (description + "\n" + Words.say("import_kept_text", line.valueText())).strip();
            } else {
                unclear.add("appraisal" + suffix(entry), "import_row_fault", entry.place(), line.valueProblem());
            }
        }
        return new TypedItem(
                value("name", entry, entry.name()),
                description,
                value("room", entry, line.room()),
                appraisal,
                new TypedItem.Quantity(
                        value("quantity", entry, line.quantity()), value("group", entry, ""), line.valueForEach()),
                "",
                "",
                "",
                "");
    }

    private String value(String field, ListReading.Entry entry, String asRead) {
        return corrected ? form.value(field + suffix(entry), asRead) : asRead;
    }
}
