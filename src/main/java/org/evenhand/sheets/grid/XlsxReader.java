package org.evenhand.sheets.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads the visible sheets of an XLSX file. A formula counts as the result that was saved with it. */
final class XlsxReader {
    private static final Pattern ESCAPED_CHARACTER = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final long MAX_CELLS_WITH_EMPTY = 20_000_000;
    private static final int LAST_DATE = 2_958_465;
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].|\\b[A-Z]{3}\\b");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[^0#]*[dmyh][^0#]*");

    private final SizeLimits limits = new SizeLimits();
    private long cellsWithEmpty;

    private XlsxReader() {}

    static List<Grid> read(byte[] file) {
        try {
            XlsxArchive.check(file);
            return new XlsxReader().sheets(file);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            // The library answers a broken file with any exception, and its message may quote a cell.
            throw new Refusal("sheet_damaged");
        }
    }

    private List<Grid> sheets(byte[] file) throws IOException {
        List<Grid> sheets = new ArrayList<>();
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true))) {
            var visible = workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            if (visible.size() > SizeLimits.MAX_SHEETS) {
                throw new Refusal("sheet_too_many_sheets", SizeLimits.MAX_SHEETS);
            }
            for (var sheet : visible) {
                try (Stream<Row> rows = sheet.openStream()) {
                    sheets.add(new Grid(Cell.of(sheet.getName()).quoted(), rows(rows.iterator()), Grid.Source.OTHER));
                }
            }
        }
        return sheets;
    }

    private List<SheetRow> rows(Iterator<Row> source) {
        List<SheetRow> rows = new ArrayList<>();
        int previous = -1;
        while (source.hasNext()) {
            Row row = source.next();
            cellsWithEmpty += 1 + row.getCellCount();
            if (cellsWithEmpty > MAX_CELLS_WITH_EMPTY) {
                throw new Refusal("sheet_too_many_cells", SizeLimits.MAX_CELLS);
            }
            // Row numbers are optional in the format.
            int index = Math.max(row.getRowNum() - 1, previous + 1);
            limits.admit(index, row.stream().map(cell -> convert(index, cell)).toList())
                    .ifPresent(rows::add);
            previous = index;
        }
        return rows;
    }

    private Cell convert(int rowIndex, org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Cell.BLANK;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return isDate(cell, number)
                    ? Cell.of(cell.asDate().toLocalDate().toString())
                    : Cell.of(number.round(Cell.SPREADSHEET_PRECISION).stripTrailingZeros());
        }
        if (cell.getValue() == null && cell.getType() == CellType.FORMULA) {
            // Never calculated, so it must not pass for an empty cell.
            return limits.text(rowIndex, "=" + cell.getFormula());
        }
        String text =
                cell.getType() == CellType.ERROR && cell.getRawValue() != null ? cell.getRawValue() : cell.getText();
        return limits.text(rowIndex, unescaped(text));
    }

    /** Excel turns a typed 10-20 into a date, and stores that as a number in the forty thousands. */
    private static boolean isDate(org.dhatim.fastexcel.reader.Cell cell, BigDecimal number) {
        if (cell.getType() != CellType.NUMBER || number.abs().compareTo(BigDecimal.valueOf(LAST_DATE)) > 0) {
            return false;
        }
        Integer builtIn = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return builtIn != null && builtIn >= 14 && builtIn <= 22
                || format != null
                        && format.length() < 256
                        && DATE_FORMAT
                                .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                                .matches();
    }

    private static String unescaped(String text) {
        return ESCAPED_CHARACTER
                .matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
