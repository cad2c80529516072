package org.evenhand.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
