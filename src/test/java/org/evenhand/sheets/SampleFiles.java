package org.evenhand.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.evenhand.text.Refusal;

/** Builds files for the tests of this package. */
final class SampleFiles {
    private SampleFiles() {}

    static Workbook text(String text) {
        return Workbook.read(text.getBytes(UTF_8));
    }

    /** One of the files in {@code src/test/resources/lists}. */
    static byte[] list(String name) throws IOException {
        try (InputStream in = SampleFiles.class.getResourceAsStream("/lists/" + name)) {
            return in.readAllBytes();
        }
    }

    static ItemList inDollars(Workbook workbook) {
        return ItemList.read(workbook, ListLayout.guess(workbook), Currency.getInstance("USD"));
    }

    /** As the pages read it, where the estate's currency is known from the start. */
    static ItemList inCurrency(String code, byte[] file, boolean pasted) {
        Currency currency = Currency.getInstance(code);
        Workbook workbook = pasted
                ? Workbook.ofPastedLines(new String(file, UTF_8), currency)
                : Workbook.read(file, null, currency);
        return ItemList.read(workbook, ListLayout.guess(workbook), currency);
    }

    /** @param note part of one of its notes; null if it must have none */
    static void assertRead(ItemList list, String things, String note) {
        assertThat(summary(list)).isEqualTo(things);
        if (note == null) {
            assertThat(list.notes()).isEmpty();
        } else {
            assertThat(list.notes()).anyMatch(sentence -> sentence.contains(note));
        }
    }

    /** As in "6 × Chair @Hall =40 each; Rug ?", where the question mark is a value with a problem. */
    static String summary(ItemList list) {
        return list.entries().stream().map(SampleFiles::summary).collect(Collectors.joining("; "));
    }

    private static String summary(ItemList.Entry entry) {
        Inventory.Line line = entry.line();
        boolean several = !entry.quantity().isEmpty();
        return (several ? entry.quantity() + " × " : "")
                + line.name()
                + (line.room().isEmpty() ? "" : " @" + line.room())
                + (line.value() == null
                        ? ""
                        : " =" + line.value().stripTrailingZeros().toPlainString())
                + (line.value() != null && several && entry.valueForEach() ? " each" : "")
                + (line.valueProblem() == null ? "" : " ?")
                + " +photo".repeat(entry.pictures().size());
    }

    static byte[] xlsx(Consumer<org.dhatim.fastexcel.Workbook> fill) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (var workbook = new org.dhatim.fastexcel.Workbook(out, "Test", "1.0")) {
            fill.accept(workbook);
        }
        return out.toByteArray();
    }

    /** A workbook whose one sheet has this XML for its rows. */
    static byte[] xlsxWithRows(String rows) throws IOException {
        Map<String, String> parts = unzip(new Table("Items", List.of("Item"), List.of()).xlsx());
        parts.put("xl/worksheets/sheet1.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        return zip(parts);
    }

    static Map<String, String> unzip(byte[] file) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        try (var in = new ZipArchiveInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
            }
        }
        return parts;
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return out.toByteArray();
    }

    static void assertRefused(ThrowingCallable reading, String... words) {
        assertThatThrownBy(reading).isInstanceOf(Refusal.class).hasMessageContainingAll(words);
    }

    static byte[] ods(String rows) throws IOException {
        return ods("", rows);
    }

    static byte[] ods(String styles, String rows) throws IOException {
        return zip(Map.of(
                "mimetype",
                "",
                "Pictures/a.png",
                "a",
                "Pictures/logo.png",
                "b",
                "content.xml",
                "<content>" + styles + "<body><spreadsheet><table name='List'>" + rows
                        + "</table></spreadsheet></body></content>"));
    }

    static byte[] docx(String body) throws IOException {
        Map<String, String> parts = unzip(list("list.docx"));
        parts.compute(
                "word/document.xml",
                (name, xml) -> xml.replaceFirst(
                        "<w:body>.*</w:body>", Matcher.quoteReplacement("<w:body>" + body + "</w:body>")));
        return zip(parts);
    }

    static String wordRow(String... cells) {
        return Stream.of(cells)
                .map(cell -> "<w:tc>" + wordLine(cell) + "</w:tc>")
                .collect(Collectors.joining("", "<w:tr>", "</w:tr>"));
    }

    static String wordLine(String text) {
        return "<w:p><w:r><w:t>" + text + "</w:t></w:r></w:p>";
    }
}
