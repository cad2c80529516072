package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.evenhand.record.Kind;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records that were damaged or edited, and receipts. */
class VerifyCommandTest {
    private final Forgery record = new Forgery();

    /** If this fails, the change breaks every record that a family has kept. Do not make a new example. */
    @Test
    void theExampleRecordVerifiesInEveryRelease() {
        VerifyRun.of(Forgery.EXAMPLE)
                .holds()
                .says("verify_ok_commitments", 4)
                .says("verify_ok_totals")
                .says("verify_ok_proved")
                .says("verify_not_receipt", 1);
    }

    @Test
    void theFormatPageNamesEveryKindOfEvent() throws IOException {
        assertThat(Files.readString(Path.of("docs/record-format.md")))
                .contains(Stream.of(Kind.values())
                        .map(kind -> "`" + kind.code() + "`")
                        .toList());
    }

    @Test
    void withoutValuesItSaysWhatItCouldNotCheck() {
        assertThat(record.withoutValues()
                        .verify()
                        .holds()
                        .says("verify_not_values")
                        .out())
                .doesNotContain(Texts.get("verify_ok_proved"));
    }

    @Test
    @Tag("slow")
    void everyAlteredValueIsFoundAndPlaced() {
        assertThat(record.leaves())
                .hasSizeGreaterThan(500)
                .allSatisfy(leaf -> assertThat(new Forgery()
                                .with(leaf, altered(record.file.at(leaf)))
                                .verify()
                                .fails())
                        .as("%s", leaf)
                        .containsPattern(placeOf(leaf)));
    }

    @Test
    void aRemovedValueIsFoundAndPlaced() {
        var leaves = new ArrayList<>(record.leaves());
        Collections.shuffle(leaves, new Random(1));

        assertThat(leaves.subList(0, 100))
                .allSatisfy(leaf -> assertThat(
                                new Forgery().with(leaf, null).verify().fails())
                        .as("%s", leaf)
                        .containsPattern(placeOf(leaf)));
    }

    @Test
    void everyDroppedOrMovedEventIsFoundAndPlaced() {
        int events = record.links().size();
        for (int place = 1; place < events; place++) {
            Forgery dropped = new Forgery();
            JsonNode link = dropped.links().remove(place - 1);
            dropped.verify().failsWith("verify_event_order", place, place + 1);
            dropped.links().insert(place, link);
            dropped.verify().failsWith("verify_event_order", place, place + 1);
        }
        record.links().remove(events - 1);
        record.verify().failsWith("verify_head", events - 1);
    }

    @Test
    void droppedOrMovedValuationsAreFound() {
        ArrayNode valuations = record.file.withArray("/openings/valuations");
        JsonNode first = valuations.remove(0);
        record.verify().failsWith("verify_commitment", "Anna");
        valuations.add(first);
        record.verify().failsWith("verify_valuations_order");
        record.file.putNull("openings");
        record.verify().failsWith("verify_kind");
    }

    @Test
    void anAddedMemberOrAnotherSpellingIsFound() {
        new Forgery()
                .with(JsonPointer.compile("/note"), new TextNode("Checked"))
                .verify()
                .failsWith("verify_shape", "$.note");
        JsonPointer heir = JsonPointer.compile("/openings/valuations/0/heir");
        record.with(heir, new TextNode(record.file.at(heir).asText().toUpperCase(Locale.ROOT)))
                .verify()
                .failsWith("verify_shape", "$.openings.valuations[0].heir");
    }

    @Test
    void valuesThatWouldShareAHashAreRefused() {
        int place = record.place(Kind.ESTATE_CREATED);
        record.data(Kind.ESTATE_CREATED).put("name", "Whose house?");
        record.rehashed().verify().holds();
        record.data(Kind.ESTATE_CREATED).put("name", "Whose house" + Character.MIN_HIGH_SURROGATE);
        record.verify().failsWith("verify_event_unreadable", place);
        record.data(Kind.ESTATE_CREATED).put("name", (1L << 53) + 1);
        record.rehashed().verify().failsWith("verify_event_unreadable", place);
    }

    @Test
    void aReceiptExposesARewrittenChain() {
        int sealed = record.place(Kind.VALUATION_SEALED);
        String early = record.receipt(2);
        String receipt = record.receipt(sealed);
        record.verify(early, receipt.toLowerCase(Locale.ROOT).replace('-', ' '))
                .holds()
                .says("verify_ok_receipt", sealed)
                .says("verify_not_receipt", sealed + 1);

        record.event(3).put("at", "2001-01-01T00:00:00Z");
        record.rehashed().verify(early).holds();
        record.verify(early, receipt).failsWith("verify_receipt_differs", sealed);
    }

    @Test
    void aReceiptExposesAShortenedChain() {
        int last = record.place(Kind.ESTATE_FINALIZED);
        String receipt = record.receipt(last);
        while (record.links().size() >= last) {
            record.links().remove(last - 1);
        }
        record.rehashed().verify().failsWith("verify_openings_early");
        record.withoutValues().verify().holds().says("verify_not_final");
        record.verify(receipt).failsWith("verify_receipt_short", last, last - 1);
    }

    @Test
    void garbageIsRefusedInOneSentence() throws IOException {
        String example = Files.readString(Forgery.EXAMPLE);
        byte[] noise = new byte[1000];
        new Random(1).nextBytes(noise);
        VerifyRun.of(noise).fails();
        VerifyRun.of(new byte[] {0, 0, 0, '{', -1, -1, -1, -1}).fails();
        for (String garbage : List.of(
                "",
                "null",
                "[]",
                "7",
                "{}",
                "[".repeat(100_000),
                "{\"format\":\"evenhand-record\",\"version\":1}",
                example.substring(0, example.length() / 2),
                example + "{}",
                example.replaceFirst("\\{", "{\"head\":\"\","),
                example.replaceFirst("\\{", "{\"\\\\u001b[2J\\\\n\":0,"),
                example.replaceFirst("\"count\" *: *\\d+", "\"count\":" + "9".repeat(400)),
                example.replaceFirst("\"count\" *: *\\d+", "\"count\":1e999"))) {
            assertThat(VerifyRun.of(garbage.getBytes(StandardCharsets.UTF_8)).fails())
                    .doesNotContainPattern("Exception|\\p{Cc}| -1");
        }
    }

    @Test
    void aMissingFileOrAMistypedReceiptIsNoVerdictOnTheRecord(@TempDir Path folder) {
        assertThat(List.of(VerifyRun.of(folder.resolve("absent.json")), VerifyRun.of(folder), record.verify("12-ABCD")))
                .allSatisfy(run -> {
                    assertThat(run.exitCode()).isEqualTo(2);
                    assertThat(run.out()).isEmpty();
                    assertThat(run.err()).hasLineCount(1);
                });
    }

    /** The smallest change that keeps a hash or an id well-formed. */
    private static JsonNode altered(JsonNode value) {
        if (value.isNumber()) {
            return new LongNode(value.asLong() + 1);
        }
        if (value.isBoolean()) {
            return BooleanNode.valueOf(!value.asBoolean());
        }
        String text = value.isTextual() ? value.asText() : "";
        return new TextNode((text.startsWith("0") ? "1" : "0") + text.substring(Math.min(1, text.length())));
    }

    private String placeOf(JsonPointer leaf) {
        String[] path = leaf.toString().split("/");
        if (path[1].equals("events")) {
            return "Event %d |events\\[%s]".formatted(Integer.parseInt(path[2]) + 1, path[2]);
        }
        if (path[1].equals("openings") && path[2].equals("valuations")) {
            return record.terms().heirs().get(Integer.parseInt(path[3])).name() + "|valuations\\[" + path[3];
        }
        return path[1].equals("openings") ? "openings.evidence" : path[1];
    }
}
