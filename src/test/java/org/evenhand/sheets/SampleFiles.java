package org.evenhand.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.util.stream.Collectors;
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
}
