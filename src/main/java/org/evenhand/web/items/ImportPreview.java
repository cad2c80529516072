package org.evenhand.web.items;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.estate.belongings.TypedItem;
import org.evenhand.sheets.Decimals;
import org.evenhand.sheets.Inventory;
import org.evenhand.text.Faults;
import org.evenhand.text.Texts;
import org.evenhand.web.page.Form;

/** An uploaded list as it would be imported, with the mediator's corrections to the rows that need one. */
final class ImportPreview {
    private static final List<String> FIELDS = List.of("name", "room", "description", "appraisal");

    private final Inventory inventory;
    private final Form form;
    private final boolean corrected;
    private final Map<String, TypedItem> rows = new LinkedHashMap<>();
    private final Faults unclear = new Faults();

    record Row(int number, TypedItem item, List<Correction> corrections) {}

    record Correction(String field, String label, String stored, String cause) {}

    /** @param corrected the form's corrections were made to these very rows, and not under another choice of columns */
    ImportPreview(Inventory inventory, Form form, boolean corrected) {
        this.inventory = inventory;
        this.form = form;
        this.corrected = corrected;
        for (Inventory.Line line : inventory.lines()) {
            if (!(corrected && form.has("skip-" + line.row()))) {
                rows.put("-" + line.row(), typed(line));
            }
        }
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
    List<Row> show(Map<String, String> refused) {
        List<Row> shown = new ArrayList<>();
        for (Inventory.Line line : inventory.lines()) {
            List<String> asRead = List.of(line.name(), line.room(), line.description(), line.valueText());
            List<Correction> corrections = new ArrayList<>();
            for (int at = 0; at < FIELDS.size(); at++) {
                String field = FIELDS.get(at) + "-" + line.row();
                String cause = unclear.byField().getOrDefault(field, refused.getOrDefault(field, ""));
                if (!cause.isEmpty() || (corrected && form.has(field))) {
                    corrections.add(new Correction(
                            field,
                            Texts.get("import_fix_" + FIELDS.get(at), line.row()),
                            asRead.get(at),
                            form.error(field).isEmpty() ? cause : ""));
                }
            }
            shown.add(new Row(
                    line.row(),
                    rows.getOrDefault("-" + line.row(), TypedItem.plain(line.name(), "", "", "")),
                    corrections));
        }
        return shown;
    }

    private TypedItem typed(Inventory.Line line) {
        String description = value("description", line, line.description());
        String appraisal = value("appraisal", line, line.valueText());
        BigDecimal read = line.value();
        if (appraisal.equals(line.valueText())) {
            appraisal = read == null ? "" : Decimals.format(read);
            if (line.valueProblem() != null && form.has("unvalued")) {
                description = (description + "\n" + Texts.get("import_kept_text", line.valueText())).strip();
            } else if (line.valueProblem() != null) {
                unclear.add("appraisal-" + line.row(), "import_row_fault", line.row(), line.valueProblem());
            }
        }
        return TypedItem.plain(
                value("name", line, line.name()), description, value("room", line, line.room()), appraisal);
    }

    private String value(String field, Inventory.Line line, String asRead) {
        return corrected ? form.value(field + "-" + line.row(), asRead) : asRead;
    }
}
