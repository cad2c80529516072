package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.evenhand.record.Kind;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A real record with a promise, an objection and a draw for leftovers, and forgeries of it in which every hash is right. */
@QuarkusTest
@Tag("slow")
class VerifyReviewTest {

    private Path file;

    @Test
    void theVerifierRepeatsTheDrawAndHoldsEveryoneToTheirWord() throws IOException {
        file = Files.write(Files.createTempFile("evenhand-review-", ".json"), record());
        new Forgery(file).verify().holds();

        // The loser of the draw is given the vase, in the end too.
        forged("leftover.settled", "verify_leftover_draw", (record, settled) -> {
            ObjectNode move = (ObjectNode) settled.at("/data/moves/0");
            String loser = record.links().findParents("kind").stream()
                    .filter(event -> event.get("kind").asText().equals("leftover.asked"))
                    .map(event -> event.at("/actor/id").asText())
                    .filter(id -> !id.equals(move.get("to").asText()))
                    .findFirst()
                    .orElseThrow();
            move.put("to", loser);
            record.data(Kind.ESTATE_FINALIZED)
                    .withArrayProperty("owners")
                    .set(move.get("lot").asInt(), loser);
        });
        forged(
                "leftover.asked",
                "verify_leftover_taken",
                (record, asked) -> ((ObjectNode) asked.at("/data/items/0")).put("copies", 2));
        forged(
                "leftover.asked",
                "verify_actor",
                (record, asked) -> asked.withObjectProperty("actor")
                        .put("id", UUID.randomUUID().toString())
                        .put("role", "recipient"));
        forged(
                "review.promised",
                "verify_consent",
                (record, promised) -> promised.withObjectProperty("data")
                        .put("person", UUID.randomUUID().toString()));
        forged("estate.finalized", "verify_dissent", (record, end) -> {
            ObjectNode data = end.withObjectProperty("data");
            data.withArrayProperty("silent")
                    .insert(0, data.withArrayProperty("objecting").remove(0));
        });
        // Cleo has joined, so those who sealed cannot agree in her place.
        forged("review.adjusted", "verify_consent", (record, adjusted) -> {
            record.data(Kind.REVIEW_PROPOSED).withArrayProperty("asks").remove(2);
            record.links().remove(record.place(Kind.REVIEW_AGREED) - 1);
        });
    }

    @AfterEach
    void deleteTheRecord() throws IOException {
        Files.delete(file);
    }

    private static byte[] record() {
        Family family = Family.start()
                .withHeirs("Anna", "Ben", "Cleo")
                .withRules(Map.of("silence", "LEFT_OUT"))
                .withItems("Piano", "Watch", "Vase", "Jug")
                .allJoined()
                .opened();
        Member anna = family.member("Anna");
        Member ben = family.member("Ben");
        anna.seal(Map.of("Piano", 1));
        ben.seal(Map.of("Watch", 1));
        family.divided().shared();
        anna.get("allocation")
                .press("I object", Map.of("comment", "Too little."))
                .ok();
        Reply offer = anna.get("offer?kind=promise");
        offer.press(
                        "Continue",
                        Map.of("to", offer.field("Ben").val(), "promise", "To lend the watch.", "promiser", "other"))
                .press("Send my offer")
                .ok();
        assertThat(ben.get("allocation").press("Agree to this change").texts("#terms li"))
                .contains("Ben promises Anna: “To lend the watch.”");
        Stream.of(anna, ben).forEach(heir -> heir.askFor("Vase"));
        family.members().stream()
                .skip(1)
                .forEach(heir ->
                        heir.get("leftovers").press("I have no objection").ok());
        family.mediator().get("leftovers").press("Give them out now").ok();
        Reply form = family.mediator().get("proposals");
        form.press(
                        "Ask the heirs",
                        Map.of("lot", form.option("lot", "Jug"), "to", form.option("to", "Cleo"), "reason", "For her."))
                .ok();
        family.members().stream()
                .skip(1)
                .forEach(heir ->
                        heir.get("allocation").press("Agree to this change").ok());
        return family.finalized().mediator().get("record.json").bytes();
    }

    /** Changes the last event of a kind, and expects the record to fail there. */
    private void forged(String kind, String textKey, BiConsumer<Forgery, ObjectNode> change) {
        Forgery record = new Forgery(file);
        change.accept(record, record.event(last(record, kind)));
        record.rehashed().verify().failsWith(textKey, last(record, kind));
    }

    private static int last(Forgery record, String kind) {
        return record.links().findValuesAsText("kind").lastIndexOf(kind) + 1;
    }
}
