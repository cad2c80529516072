package org.evenhand.sheets.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads CSV and its relatives, finding the separator from the text. */
final class DelimitedText {
    /** In order of preference: a comma is the likeliest to be there for another reason. */
    private static final String SEPARATORS = "\t;|,";

    private static final char NO_SEPARATOR = '\037';
    private static final int SAMPLE_LENGTH = 200_000;
    private static final int SAMPLE_ROWS = 200;
    private static final int MAX_SEPARATORS = SizeLimits.MAX_ROWS * SizeLimits.MAX_COLUMNS;
    private static final int MAX_ROWS_WITH_EMPTY = 10 * SizeLimits.MAX_ROWS;
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*\\R");
    private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*$");

    private static final Pattern TIGHT_COMMA = Pattern.compile(",(?! )|\", ");
    private static final Pattern NUMBER_FIELD = Pattern.compile(", ++\\p{Sc}?[\\d.]++ *+(?:,|$)");

    private DelimitedText() {}

    static Grid read(String file, @Nullable Currency currency) {
        String text = withoutEmptyEnd(CODE_FENCE.matcher(file).replaceAll(""));
        Matcher declared = DECLARATION.matcher(text);
        if (declared.lookingAt()) {
            return read(text.substring(declared.end()), declared.group(1).charAt(0));
        }
        char separator = likeliestSeparator(text);
        List<String> lines =
                text.lines().filter(line -> !line.isBlank()).limit(SAMPLE_ROWS).toList();
        PastedLines asTyped = new PastedLines(lines, currency);
        if (separator == ',' && isProse(lines, asTyped)) {
            separator = NO_SEPARATOR;
        }
        boolean mayBeWritten = separator == NO_SEPARATOR || separator == '\t';
        return mayBeWritten && asTyped.areTyped() ? PastedLines.read(text, currency) : read(text, separator);
    }

    /** Commas as sentences have them, with no headings and no column of numbers between them. */
    private static boolean isProse(List<String> lines, PastedLines asTyped) {
        return lines.stream()
                        .map(asTyped::withoutPrice)
                        .noneMatch(line -> TIGHT_COMMA.matcher(line).find())
                && lines.stream()
                                        .filter(line -> NUMBER_FIELD
                                                .matcher(asTyped.withoutPrice(line))
                                                .find())
                                        .count()
                                * 2
                        < lines.size()
                && lines.stream().limit(Heading.SEARCH_ROWS).noneMatch(DelimitedText::isHeader);
    }

    private static boolean isHeader(String line) {
        return line.contains(",")
                && (hasNameHeading(line, ',')
                        || Stream.of(line.split(",", SizeLimits.MAX_COLUMNS))
                                        .map(Cell::of)
                                        .filter(Heading::isKnown)
                                        .count()
                                > 1);
    }

    private static Grid read(String text, char separator) {
        // The parser builds a whole row before it can be counted.
        if (text.chars().filter(c -> c == separator).count() > MAX_SEPARATORS) {
            throw new Refusal("sheet_too_many_cells", SizeLimits.MAX_CELLS);
        }
        SizeLimits limits = new SizeLimits();
        List<SheetRow> rows = new ArrayList<>();
        long rowsRead = 0;
        try (CSVParser parser = parser(StrayQuotes.escaped(text, separator), separator)) {
            for (CSVRecord record : parser) {
                long index = rowsRead++;
                if (index > MAX_ROWS_WITH_EMPTY) {
                    throw new Refusal("sheet_too_many_rows", SizeLimits.MAX_ROWS);
                }
                List<Cell> cells = record.stream()
                        .map(field -> limits.text(index, FormulaGuard.remove(field)))
                        .toList();
                limits.admit(index, cells).ifPresent(rows::add);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new Refusal("sheet_open_quote", String.valueOf(rowsRead + 1));
        }
        return Grid.unnamed(
                rows,
                switch (separator) {
                    case ',' -> Grid.Source.COMMAS;
                    case ';' -> Grid.Source.SEMICOLONS;
                    default -> Grid.Source.OTHER;
                });
    }

    /** Spreadsheets can leave a million rows of bare separators below the data. */
    private static String withoutEmptyEnd(String text) {
        int end = text.length();
        while (end > 0 && ",;\t\r\n \032".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        while (end < text.length() && ",;\t".indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        return text.substring(0, end);
    }

    /** The one that splits most rows, and splits them evenly. None, if the file is a plain list. */
    private static char likeliestSeparator(String text) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
        char best = NO_SEPARATOR;
        long bestScore = 0;
        for (char separator : SEPARATORS.toCharArray()) {
            List<Integer> widths = widths(sample, separator);
            List<Integer> split = widths.stream().filter(width -> width > 1).toList();
            int even = split.stream()
                    .mapToInt(width -> Collections.frequency(split, width))
                    .max()
                    .orElse(0);
            // Titles above a table are not split, but from its header on, most rows are.
            long belowTitles = widths.stream().dropWhile(width -> width == 1).count();
            boolean isTable = split.size() * 2L > belowTitles && (split.size() > 1 || widths.size() <= 2);
            boolean headed = !widths.isEmpty()
                    && widths.get(0) > 1
                    && hasNameHeading(sample.strip().lines().findFirst().orElse(""), separator);
            // Known headings outweigh any count: the names below them may be full of other separators.
            long score = split.size() + even + (headed ? 2 * SAMPLE_ROWS : 0);
            if ((headed || isTable && !isHeadedList(sample, separator)) && score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    /** A lone "Item" above lines such as "Table, oak", with no row of headings further down. */
    private static boolean isHeadedList(String sample, char separator) {
        List<String> lines = sample.strip().lines().limit(Heading.SEARCH_ROWS).toList();
        return Cell.of(lines.get(0)).text().equalsIgnoreCase("item")
                && lines.stream().skip(1).noneMatch(line -> hasNameHeading(line, separator));
    }

    private static boolean hasNameHeading(String line, char separator) {
        return Pattern.compile(Pattern.quote(String.valueOf(separator)))
                .splitAsStream(line)
                .limit(SizeLimits.MAX_COLUMNS)
                .anyMatch(field -> Heading.NAME.surelyMatches(Cell.of(field)));
    }

    private static List<Integer> widths(String sample, char separator) {
        List<Integer> widths = new ArrayList<>();
        try (CSVParser parser = parser(sample, separator)) {
            parser.stream()
                    .filter(record -> record.stream().anyMatch(field -> !field.isBlank()))
                    .limit(SAMPLE_ROWS)
                    .forEach(record -> widths.add(record.size()));
            return widths;
        } catch (IOException | UncheckedIOException e) {
            // The sample may end inside quotes. The rows before that point are evidence enough.
            return widths;
        }
    }

    private static CSVParser parser(String text, char separator) throws IOException {
        return CSVParser.parse(
                text,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreEmptyLines(false)
                        .setIgnoreSurroundingSpaces(true)
                        .setTrailingData(true)
                        .get());
    }
}
