package org.evenhand.web.items;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportedListsTest {
    @Test
    void listsReadTheSameInOtherEncodingsAndSeparators() throws IOException {
        Member mediator = Family.start().mediator();
        for (String name : List.of("quantity-unit-price.csv", "total-rows.csv", "side-by-side.csv")) {
            List<String> expected = preview(mediator, list(name)).texts("#preview tbody tr");
            String text = new String(list(name), UTF_8);
            assertThat(expected).hasSizeGreaterThan(2);
            for (byte[] file : List.of(
                    text.replace(',', '\t').getBytes(StandardCharsets.UTF_16),
                    text.replace(',', ';').replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1))) {
                assertThat(preview(mediator, file).texts("#preview tbody tr")).isEqualTo(expected);
            }
        }
        Reply guessed = preview(mediator, "Item;Value\nKřeslo;5\n".getBytes(Charset.forName("windows-1250")));
        assertThat(added(guessed.press("Update the preview", Map.of("letters", "windows-1250"))
                        .ok()))
                .containsExactly("Křeslo Price: $5");
    }

    @Test
    void quantitiesSheetsAndPicturesReachTheList() throws IOException {
        Member mediator = Family.start().mediator();
        Reply counted = preview(mediator, "Item,Qty,Value\nChair,6,40\nSpoon,a few,\n".getBytes(UTF_8));
        Reply back = counted.press("Update the preview", Map.of("each", "true"))
                .ok()
                .press("Add these things")
                .refused();
        assertThat(back.errorAt("quantity-3")).contains("whole number");
        Reply chair =
                back.press("Add these things", Map.of("quantity-3", "3")).ok().follow("6 × Chair");
        assertThat(List.of(chair.value("quantity"), chair.value("appraisal"))).containsExactly("6", "40");
        assertThat(chair.press("Save", Map.of("appraisal", "£90")).refused().errorAt("appraisal"))
                .contains("currency");

        Reply pictured = preview(mediator, list("pictures.xlsx"))
                .press("Add these things")
                .ok();
        assertThat(pictured.texts(".card:has(img)")).singleElement().asString().startsWith("Kettle");

        Reply clashing = preview(mediator, list("sheet-per-room.xlsx"))
                .press("Update the preview", Map.of("another", "1-2"))
                .ok();
        assertThat(clashing.press("Add these things", Map.of("name-1-2", "Hall clock"))
                        .ok()
                        .texts(".card"))
                .hasSize(9);
    }

    @Test
    void anHeirsSheetFromWhichNothingWasReadIsRefused() throws IOException {
        Member anna = Family.start()
                .withHeirs("Anna", "Ben")
                .withItems(new String(list("heir-items.txt"), UTF_8).split("\n"))
                .allJoined()
                .opened()
                .member("Anna");
        for (String name : List.of("heir-own-column.csv", "heir-wrong-column.csv")) {
            assertThat(anna.get("valuation/sheet")
                            .press("Upload my answers", Map.of("file", list(name)))
                            .refused()
                            .errorAt("file"))
                    .contains("“Your value” is empty");
        }
    }

    private static List<String> added(Reply preview) {
        return preview.press("Add these things").ok().texts(".card");
    }

    private static Reply preview(Member mediator, byte[] file) {
        return mediator.get("import")
                .press("Preview this file", Map.of("file", file))
                .ok();
    }

    private static byte[] list(String name) throws IOException {
        try (InputStream in = ImportedListsTest.class.getResourceAsStream("/lists/" + name)) {
            return in.readAllBytes();
        }
    }
}
