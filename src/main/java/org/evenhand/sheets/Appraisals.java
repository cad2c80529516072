package org.evenhand.sheets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.evenhand.sheets.cells.Notes;
import org.evenhand.sheets.cells.Numerals;
import org.evenhand.sheets.cells.SheetNumbers;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.CurrencyMarks;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads the value of each row of a list, or says why it cannot. */
final class Appraisals {
    private static final Pattern CURRENCY_HEADING =
            Pattern.compile("currency( code)?|wahrung|devise|moneda|valuta|waluta");

    private final Sheet sheet;
    private final InventoryLayout layout;
    private final @Nullable Currency currency;
    private final Optional<SheetRow> header;
    private final SheetNumbers numbers;
    private final int currencyColumn;
    private final List<Integer> rounded = new ArrayList<>();

    Appraisals(Sheet sheet, InventoryLayout layout, @Nullable Currency currency) {
        this.sheet = sheet;
        this.layout = layout;
        this.currency = currency;
        header = sheet.row(layout.headerRow());
        List<SheetRow> rows = sheet.rowsBelow(layout.headerRow());
        numbers = currency == null
                ? SheetNumbers.of(sheet.source(), rows, List.of(layout.value()))
                : Money.numbers(sheet.source(), rows, layout.value(), currency);
        currencyColumn = header.map(Appraisals::currencyColumn).orElse(InventoryLayout.NONE);
    }

    static int currencyColumn(SheetRow header) {
        return header.filledColumns()
                .filter(column -> CURRENCY_HEADING
                        .matcher(Heading.words(header.cell(column)))
                        .matches())
                .findFirst()
                .orElse(InventoryLayout.NONE);
    }

    ListReading.Line line(SheetRow row, String room) {
        Cell cell = marked(row);
        BigDecimal value = null;
        Message problem = null;
        if (header.isPresent() && sheet.spillsOver(row, header.get())) {
            problem = Message.of("sheet_spills_over");
        } else if (!cell.isBlank() && !cell.isDash()) {
            try {
                value = currency == null ? numbers.read(cell) : amount(row, cell, currency);
            } catch (Refusal refusal) {
                problem = refusal.reason();
            }
        }
        return new ListReading.Line(
                row.number(),
                row.cell(layout.name()).line(),
                row.cell(layout.description()).text(),
                room,
                cell.line(),
                value,
                problem);
    }

    List<Message> notes() {
        List<Message> notes = new ArrayList<>(numbers.notes());
        if (currency != null && !rounded.isEmpty()) {
            notes.add(Message.of("note_rounded", rounded.size(), Notes.spans(rounded), Money.decimals(currency)));
        }
        return notes;
    }

    /** The value, with any foreign currency that its heading or a column of currencies gives it. */
    private Cell marked(SheetRow row) {
        Cell cell = row.cell(layout.value());
        if (currency == null
                || !Numerals.looksNumeric(cell)
                || !CurrencyMarks.in(cell.text()).isEmpty()) {
            return cell;
        }
        String said = row.cell(currencyColumn).isBlank()
                ? header.map(headings -> headings.cell(layout.value()).text())
                        .orElse("")
                        .replaceAll("\\b(ALL|TOP|TRY)\\b", "")
                : row.cell(currencyColumn).text().toUpperCase(Locale.ROOT);
        return CurrencyMarks.foreignIn(said, currency)
                .map(mark -> new Cell(CurrencyMarks.join(mark, cell.text()), cell.number()))
                .orElse(cell);
    }

    private BigDecimal amount(SheetRow row, Cell cell, Currency own) {
        BigDecimal exact = Money.requireOwn(numbers.read(Money.settled(cell, own)), cell, own);
        if (exact.stripTrailingZeros().scale() <= Money.decimals(own)) {
            return exact;
        }
        rounded.add(row.number());
        return exact.setScale(Money.decimals(own), RoundingMode.HALF_UP);
    }
}
