package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.record.Canonical;
import org.evenhand.record.Facts;
import org.evenhand.record.Kind;
import org.junit.jupiter.api.Test;

/** Chains in which every hash is right, and the story is not. No receipt is needed to expose them. */
class VerifyForgeryTest {
    private final Forgery record = new Forgery();
    private final Facts.Shared computed = record.read(Kind.REVIEW_SHARED, Facts.Shared.class);
    private final UUID giver = computed.owners().get(0);
    private final UUID taker = computed.owners().stream()
            .filter(owner -> owner != null && !owner.equals(giver))
            .findFirst()
            .orElseThrow();
    private final Facts.About change = new Facts.About(UUID.randomUUID(), "The piano");

    @Test
    void aSealThatIsNotCounted() {
        ObjectNode closed = record.data(Kind.VALUATION_CLOSED);
        closed.withObject("/closing/entries/0")
                .put("basis", record.terms().rules().silence().name())
                .putNull("commitment");
        closed.put("seed", Canonical.hash(closed.get("closing")));

        failsAt(Kind.VALUATION_CLOSED, "verify_closing");
    }

    @Test
    void anEarlierSealThatIsCountedInsteadOfTheLast() {
        record.insertBefore(
                Kind.VALUATION_CLOSED,
                giver,
                Kind.VALUATION_SEALED,
                new Facts.Sealed(record.terms().fingerprint(), Canonical.newSalt()));

        failsAt(Kind.VALUATION_CLOSED, "verify_closing");
    }

    @Test
    void sealsThatAreDiscardedWithoutReopening() {
        record.insertBefore(Kind.VALUATION_SEALED, Kind.VALUATION_OPENED, record.data(Kind.VALUATION_OPENED));

        failsAt(Kind.VALUATION_OPENED, "verify_sequence");
    }

    @Test
    void anotherSeed() {
        record.data(Kind.DIVISION_FINISHED).put("seed", Canonical.newSalt());
        failsAt(Kind.DIVISION_FINISHED, "verify_seed");
        record.data(Kind.VALUATION_CLOSED)
                .set("seed", record.data(Kind.DIVISION_FINISHED).get("seed"));
        failsAt(Kind.VALUATION_CLOSED, "verify_seed");
    }

    @Test
    void anotherShareOrAnItemInNoLot() {
        ObjectNode opened = record.data(Kind.VALUATION_OPENED);
        opened.withObject("/terms/heirs/0").put("weight", 2);
        failsAt(Kind.VALUATION_OPENED, "verify_fingerprint");
        opened.withArray("/terms/lots").remove(0);
        opened.put("fingerprint", Canonical.hash(opened.get("terms")));
        failsAt(Kind.VALUATION_OPENED, "verify_event_unreadable");
    }

    @Test
    void aChangeWhileFrozenOrAfterFinal() {
        record.insertBefore(Kind.VALUES_OPENED, giver, Kind.REVIEW_ACCEPTED, Map.of());
        failsAt(Kind.REVIEW_ACCEPTED, "verify_after_final");
        record.insertBefore(Kind.VALUATION_CLOSED, Kind.ITEM_REMOVED, Map.of("name", "Piano"));
        failsAt(Kind.ITEM_REMOVED, "verify_frozen");
    }

    @Test
    void valuesOpenedBeforeFinal() {
        int place = record.insertBefore(Kind.VALUATION_CLOSED, Kind.VALUES_OPENED, Map.of());

        record.rehashed().verify().failsWith("verify_sequence", place);
    }

    @Test
    void anotherRunAfterAProvedOne() {
        record.insertBefore(Kind.REVIEW_SHARED, Kind.DIVISION_FINISHED, record.data(Kind.DIVISION_FINISHED));
        failsAt(Kind.DIVISION_FINISHED, "verify_sequence");
        record.insertBefore(Kind.DIVISION_FINISHED, Kind.DIVISION_REQUESTED, Map.of("count", 5));
        failsAt(Kind.DIVISION_REQUESTED, "verify_sequence");
    }

    @Test
    void anotherAllocationHoweverFarBackTheForgerGoes() {
        // To an heir who wants it, so that only the proof stands in the way.
        ArrayNode valuations = record.file.withArray("/openings/valuations");
        List<String> heirs = valuations.findValuesAsText("heir");
        int from = heirs.indexOf(giver.toString());
        int to = IntStream.range(0, heirs.size())
                .filter(heir ->
                        heir != from && valuations.at("/" + heir + "/points/0").asInt() > 0)
                .findFirst()
                .orElseThrow();

        record.data(Kind.ESTATE_FINALIZED).withArrayProperty("owners").set(0, heirs.get(to));
        failsAt(Kind.ESTATE_FINALIZED, "verify_final");
        record.data(Kind.REVIEW_SHARED).withArrayProperty("owners").set(0, heirs.get(to));
        failsAt(Kind.REVIEW_SHARED, "verify_shared");
        record.data(Kind.DIVISION_FINISHED)
                .put("allocationCommitment", Canonical.hash(record.data(Kind.REVIEW_SHARED)));
        record.rehashed().verify().failsWith("verify_totals");
        ArrayNode totals = record.file.withArray("/openings/evidence/totals");
        totals.set(
                from,
                totals.get(from).asInt()
                        - valuations.at("/" + from + "/points/0").asInt());
        totals.set(
                to,
                totals.get(to).asInt() + valuations.at("/" + to + "/points/0").asInt());
        record.verify().failsWith("verify_evidence");
        commitToTheEvidence();
        assertThat(record.rehashed().verify().fails()).contains("certificate");
    }

    @Test
    void aCertificateThatIsNone() {
        record.file.withObject("/openings/evidence").put("certificate", "AAAA");
        commitToTheEvidence();
        assertThat(record.rehashed().verify().fails()).contains("certificate");
        record.file.withObject("/openings/evidence").put("certificate", "?");
        commitToTheEvidence();
        record.rehashed().verify().failsWith("verify_base64", record.place(Kind.DIVISION_FINISHED));
    }

    @Test
    void aCertificateInAnotherSpellingOfBase64() {
        // Each of these is the one byte 0 to a lenient reader.
        for (String spelling : List.of("AA", "AB==")) {
            record.file.withObject("/openings/evidence").put("certificate", spelling);
            commitToTheEvidence();
            failsAt(Kind.DIVISION_FINISHED, "verify_base64");
        }
    }

    @Test
    void aSaltThatIsNoneInTheEvidenceOrTheSharedAllocation() {
        record.file.withObject("/openings/evidence").put("salt", "x");
        commitToTheEvidence();
        failsAt(Kind.DIVISION_FINISHED, "verify_salt");

        record.data(Kind.REVIEW_SHARED).put("salt", "x");
        record.data(Kind.DIVISION_FINISHED)
                .put("allocationCommitment", Canonical.hash(record.data(Kind.REVIEW_SHARED)));
        failsAt(Kind.REVIEW_SHARED, "verify_event_unreadable");
    }

    @Test
    void aSaltThatIsNoneInAValuation() {
        ObjectNode valuation = record.file.withObject("/openings/valuations/3").put("salt", "x");
        ObjectNode closed = record.data(Kind.VALUATION_CLOSED);
        record.data(Kind.VALUATION_SEALED).put("commitment", Canonical.hash(valuation));
        closed.withObject("/closing/entries/3").put("commitment", Canonical.hash(valuation));
        closed.put("seed", Canonical.hash(closed.get("closing")));
        record.data(Kind.DIVISION_FINISHED).set("seed", closed.get("seed"));

        failsAt(Kind.VALUATION_SEALED, "verify_salt");
    }

    @Test
    void aCommitmentThatIsNoHash() {
        record.withoutValues().data(Kind.DIVISION_FINISHED).put("evidenceCommitment", "x");
        failsAt(Kind.DIVISION_FINISHED, "verify_event_unreadable");

        record.data(Kind.VALUATION_SEALED).put("commitment", "x");
        failsAt(Kind.VALUATION_SEALED, "verify_event_unreadable");
    }

    @Test
    void aBestFoundResultCalledProved() {
        record.data(Kind.DIVISION_FINISHED).put("provedRanks", 1);
        failsAt(Kind.DIVISION_FINISHED, "verify_status");
        record.data(Kind.DIVISION_FINISHED).put("status", Facts.BEST_FOUND);
        failsAt(Kind.ESTATE_FINALIZED, "verify_status");
        record.data(Kind.ESTATE_FINALIZED).put("status", Facts.BEST_FOUND);
        record.rehashed().verify().failsWith("verify_ranks");
    }

    @Test
    void aChangeWithoutConsent() {
        adjustWithConsentOf(taker);

        failsAt(Kind.REVIEW_ADJUSTED, "verify_consent");
    }

    @Test
    void aChangeThatWasDeclined() {
        adjustWithConsentOf(taker, giver);
        record.insertBefore(Kind.REVIEW_ADJUSTED, giver, Kind.REVIEW_DECLINED, change);

        failsAt(Kind.REVIEW_ADJUSTED, "verify_sequence");
    }

    @Test
    void anAgreedChangeCalledProvedOrUndone() {
        adjustWithConsentOf(taker, giver);
        record.rehashed().verify().holds().says("verify_ok_adjusted");

        record.data(Kind.ESTATE_FINALIZED).put("status", Facts.PROVED);
        failsAt(Kind.ESTATE_FINALIZED, "verify_status");
        record.data(Kind.ESTATE_FINALIZED).withArrayProperty("owners").set(0, giver.toString());
        failsAt(Kind.ESTATE_FINALIZED, "verify_final");
        record.insertBefore(Kind.ESTATE_FINALIZED, Kind.REVIEW_SHARED, computed);
        failsAt(Kind.REVIEW_SHARED, "verify_sequence");
    }

    @Test
    void anObjectionLeftOutOfTheEnding() {
        record.insertBefore(
                Kind.ESTATE_FINALIZED, giver, Kind.REVIEW_OBJECTED, Map.of("run", computed.run(), "reason", "No"));

        failsAt(Kind.ESTATE_FINALIZED, "verify_dissent");
    }

    @Test
    void nonsenseUnderRightHashesNeverCrashesTheCheck() {
        var random = new Random(1);
        List<JsonNode> nonsense = Arrays.asList(
                null,
                NullNode.getInstance(),
                new IntNode(-1),
                new LongNode(1L << 52),
                new TextNode(""),
                record.file.arrayNode());
        List<JsonPointer> leaves = record.leaves().stream()
                .filter(leaf -> leaf.toString().matches("/events/\\d+/event/.*"))
                .toList();
        for (int trial = 0; trial < 200; trial++) {
            JsonPointer leaf = leaves.get(random.nextInt(leaves.size()));
            JsonPointer part = random.nextBoolean() && leaf.toString().contains("/data/") ? leaf.head() : leaf;
            VerifyRun run = new Forgery()
                    .with(part, nonsense.get(random.nextInt(nonsense.size())))
                    .rehashed()
                    .verify();
            assertThat(run.err()).as("%s", part).isEmpty();
        }
    }

    private void adjustWithConsentOf(UUID... heirs) {
        Kind end = Kind.ESTATE_FINALIZED;
        record.insertBefore(
                end,
                Kind.REVIEW_PROPOSED,
                new Facts.Proposed(
                        change.proposal(), List.of(new Facts.Move(0, giver, taker)), change.name(), "Why not"));
        Stream.of(heirs).forEach(heir -> record.insertBefore(end, heir, Kind.REVIEW_AGREED, change));
        record.insertBefore(end, Kind.REVIEW_ADJUSTED, change);
        // The change has ended every acceptance.
        record.data(Kind.VALUATION_OPENED)
                .at("/terms/heirs")
                .forEach(heir -> record.data(end).withArrayProperty("silent").add(heir.get("name")));
        record.data(end)
                .put("status", Facts.ADJUSTED)
                .withArrayProperty("owners")
                .set(0, taker.toString());
    }

    private void commitToTheEvidence() {
        record.data(Kind.DIVISION_FINISHED)
                .put("evidenceCommitment", Canonical.hash(record.file.at("/openings/evidence")));
    }

    private void failsAt(Kind kind, String textKey) {
        record.rehashed().verify().failsWith(textKey, record.place(kind));
    }
}
