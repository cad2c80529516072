package org.evenhand.sheets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Worksheet;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.FormulaGuard;

/**
 * A table to download. Text stays text in both formats: no spreadsheet will run it as a formula.
 *
 * @param title names the XLSX sheet
 * @param rows cells are a {@link String} or a {@link Number}; the empty string is an empty cell
 */
public record Table(String title, List<String> header, List<List<Object>> rows) {
    private static final int MAX_TITLE_LENGTH = 31;
    /** The format wants a name for every sheet. */
    private static final String NAME_IF_NONE = "Sheet 1";

    private static final int MIN_WIDTH = 12;
    private static final int MAX_WIDTH = 60;

    /** UTF-8 with a byte-order mark, without which Excel garbles accents. */
    public byte[] csv() {
        return csv(',', '.');
    }

    /** The same as spreadsheets expect it where the comma is the decimal mark: with semicolons between the cells. */
    public byte[] csvWithDecimalCommas() {
        return csv(';', ',');
    }

    private byte[] csv(char separator, char decimalMark) {
        StringBuilder text = new StringBuilder("\uFEFF");
        try (CSVPrinter printer = new CSVPrinter(
                text, CSVFormat.RFC4180.builder().setDelimiter(separator).get())) {
            for (List<?> row : allRows()) {
                printer.printRecord(row.stream()
                        .map(cell -> cell instanceof Number number
                                ? Decimals.format(exact(number)).replace('.', decimalMark)
                                : FormulaGuard.add(cell.toString())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    public byte[] xlsx() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (var workbook = new org.dhatim.fastexcel.Workbook(file, "Evenhand", "1.0")) {
            Worksheet sheet = workbook.newWorksheet(sheetName());
            List<List<?>> all = allRows();
            for (int row = 0; row < all.size(); row++) {
                for (int column = 0; column < all.get(row).size(); column++) {
                    write(sheet, row, column, all.get(row).get(column));
                }
            }
            for (int column = 0; column < header.size(); column++) {
                sheet.style(0, column).bold().set();
                sheet.width(column, width(all, column));
            }
            sheet.freezePane(0, 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static void write(Worksheet sheet, int row, int column, Object cell) {
        if (cell instanceof Number number) {
            BigDecimal value = exact(number);
            if (value.stripTrailingZeros().precision() <= Cell.SPREADSHEET_PRECISION.getPrecision()) {
                sheet.value(row, column, value);
            } else {
                // As a number, a spreadsheet would round it.
                sheet.value(row, column, Decimals.format(value));
            }
        } else if (!cell.toString().isEmpty()) {
            sheet.value(row, column, cell.toString().replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
            // The text format keeps it text even after someone edits the cell.
            sheet.style(row, column).format("@").set();
        }
    }

    private List<List<?>> allRows() {
        return Stream.<List<?>>concat(Stream.of(header), rows.stream()).toList();
    }

    private static int width(List<List<?>> rows, int column) {
        int longest = rows.stream()
                .filter(row -> column < row.size())
                .mapToInt(row -> row.get(column).toString().length())
                .max()
                .orElse(0);
        return Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, longest + 2));
    }

    /** Excel calls a file damaged if a sheet's name is too long or has one of these signs. */
    private String sheetName() {
        String name = Cell.of(title.replaceAll("[\\\\/?*:'\\[\\]\\x{10000}-\\x{10FFFF}]", " "))
                .line();
        return name.isEmpty() ? NAME_IF_NONE : name.substring(0, Math.min(name.length(), MAX_TITLE_LENGTH));
    }

    private static BigDecimal exact(Number number) {
        return new BigDecimal(number.toString());
    }
}
