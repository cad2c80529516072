package org.evenhand.web.items;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.estate.belongings.TypedItem;
import org.evenhand.sheets.Decimals;
import org.evenhand.sheets.ListReading;
import org.evenhand.text.Faults;
import org.evenhand.text.Message;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Words;

/** An uploaded list as it would be imported, with the mediator's corrections to the rows that need one. */
final class ImportPreview {
    private static final List<String> FIELDS = List.of("name", "room", "description", "appraisal", "quantity");

    private final ListReading list;
    private final Form form;
    private final boolean corrected;
    private final Map<String, TypedItem> rows = new LinkedHashMap<>();
    private final Faults unclear = new Faults();

    record Row(String key, String place, TypedItem item, int photos, List<Correction> corrections) {}

    record Correction(String field, String label, String stored, String cause) {}

    /** @param corrected the form's corrections were made to these very rows, and not under another choice of columns */
    ImportPreview(ListReading list, Form form, boolean corrected) {
        this.list = list;
        this.form = form;
        this.corrected = corrected;
        for (ListReading.Entry entry : list.entries()) {
            if (!(corrected && form.has("skip" + suffix(entry)))) {
                rows.put(suffix(entry), typed(entry));
            }
        }
    }

    static String suffix(ListReading.Entry entry) {
        return "-" + entry.key();
    }

    /** By the suffix of their fields. */
    Map<String, TypedItem> rows() {
        return rows;
    }

    /** @throws FieldRefusal while a value is ambiguous and the mediator has not said what to do with it */
    void requireClear() {
        unclear.refuseIfAny();
    }

    /** @param refused what the list itself would refuse, by field */
    List<Row> show(Map<String, Message> refused, ImportPhotos photos) {
        List<Row> shown = new ArrayList<>();
        for (ListReading.Entry entry : list.entries()) {
            ListReading.Line line = entry.line();
            List<String> asRead =
                    List.of(line.name(), line.room(), line.description(), line.valueText(), entry.quantity());
            List<Correction> corrections = new ArrayList<>();
            for (int at = 0; at < FIELDS.size(); at++) {
                String field = FIELDS.get(at) + suffix(entry);
                Message fault = unclear.reasons().getOrDefault(field, refused.get(field));
                String cause = fault == null ? "" : Words.say(fault);
                if (!cause.isEmpty() || (corrected && form.has(field))) {
                    corrections.add(new Correction(
                            field,
                            Words.say("import_fix_" + FIELDS.get(at), entry.place()),
                            asRead.get(at),
                            form.error(field).isEmpty() ? cause : ""));
                }
            }
            shown.add(new Row(
                    entry.key(),
                    Words.say(entry.place()),
                    rows.getOrDefault(suffix(entry), TypedItem.plain(line.name(), "", "", "")),
                    photos.byRow().getOrDefault(suffix(entry), List.of()).size(),
                    corrections));
        }
        return shown;
    }

    private TypedItem typed(ListReading.Entry entry) {
        ListReading.Line line = entry.line();
        String description = value("description", entry, line.description());
        String appraisal = value("appraisal", entry, line.valueText());
        BigDecimal read = line.value();
        if (appraisal.equals(line.valueText())) {
            appraisal = read == null ? "" : Decimals.format(read);
            if (line.valueProblem() != null && form.has("unvalued")) {
                description = (description + "\n" + Words.say("import_kept_text", line.valueText())).strip();
            } else if (line.valueProblem() != null) {
                unclear.add("appraisal" + suffix(entry), "import_row_fault", entry.place(), line.valueProblem());
            }
        }
        return new TypedItem(
                value("name", entry, line.name()),
                description,
                value("room", entry, line.room()),
                appraisal,
                new TypedItem.Quantity(value("quantity", entry, entry.quantity()), "", entry.valueForEach()),
                "",
                "",
                "",
                "");
    }

    private String value(String field, ListReading.Entry entry, String asRead) {
        return corrected ? form.value(field + suffix(entry), asRead) : asRead;
    }
}
