package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.evenhand.record.Canonical;
import org.evenhand.record.Facts;
import org.evenhand.record.Kind;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.second.RoundTerms;
import org.junit.jupiter.api.Test;

/** Forgeries of a record of version 2. In it, Anna and Ben value the two rings alike, and each gets one. */
class VerifySecondRuleTest {
    private final Forgery record = new Forgery(Path.of("docs/example-record-2.json"));

    @Test
    void theExampleHolds() {
        record.verify()
                .holds()
                .says("verify_ok_proved")
                .says("verify_ok_secret")
                .says("verify_ok_ties", 9, 9)
                .says("verify_discarded", 0);
        record.withoutValues().verify().holds().says("verify_not_ties_values", 9, 9);
    }

    @Test
    void anEquallyFairDivisionIsRefusedThoughEveryHashIsRight() {
        swapTheRings();

        assertThat(record.verify().fails()).contains("The certificate in “openings.evidence” fails");
        record.withoutValues().verify().holds();
    }

    @Test
    void soIsOneThatLeavesTheDrawOutOfTheCertificate() {
        swapTheRings();
        record.data(Kind.DIVISION_FINISHED).put("settledLots", 0);

        record.rehashed().verify().failsWith("verify_settled", record.place(Kind.DIVISION_FINISHED));
    }

    @Test
    void anotherSecretIsRefused() {
        record.data(Kind.ESTATE_FINALIZED).put("secret", Canonical.newSalt());

        record.rehashed().verify().failsWith("verify_secret", record.place(Kind.ESTATE_FINALIZED));
    }

    @Test
    void aMendingMustStartFromTheNameThatWasValued() {
        record.data(Kind.ITEM_MENDED).withObjectProperty("before").put("name", "Piano");

        record.rehashed().verify().failsWith("verify_mended", record.place(Kind.ITEM_MENDED));
    }

    @Test
    void theSettlementCannotBeDropped() {
        record.data(Kind.ESTATE_FINALIZED).put("settlement", false);

        record.rehashed().verify().failsWith("verify_settlement", record.place(Kind.ESTATE_FINALIZED));
    }

    @Test
    void aStandInsThingsDoNotMoveWithoutEveryHeirWhoSealed() {
        List<RoundTerms.Heir> heirs = record.read(Kind.VALUATION_OPENED, SecondFacts.Opened.class)
                .terms()
                .heirs();
        List<UUID> owners = record.read(Kind.REVIEW_SHARED, Facts.Shared.class).owners();
        UUID anna = heirs.get(0).id();
        UUID cleo = heirs.get(2).id();
        int place = record.insertBefore(
                Kind.ESTATE_FINALIZED,
                Kind.REVIEW_PROPOSED,
                new SecondFacts.Proposed(
                        UUID.randomUUID(),
                        List.of(new Facts.Move(owners.indexOf(cleo), cleo, anna)),
                        false,
                        List.of(anna),
                        "Mine."));

        record.rehashed().verify().failsWith("verify_consent", place);
    }

    @Test
    void noPartOfTheOpeningsOrOfTheVersionCanBeAltered() {
        List<JsonPointer> leaves = record.leaves().stream()
                .filter(leaf -> !leaf.toString().startsWith("/events"))
                .toList();

        assertThat(leaves).hasSizeGreaterThan(30).allSatisfy(leaf -> {
            JsonNode was = record.file.at(leaf);
            assertThat(record.with(leaf, Canonical.tree(was.isNumber() ? Math.abs(was.asLong() - 1) : 7))
                            .verify()
                            .fails())
                    .isNotEmpty();
            record.with(leaf, was);
        });
    }

    private void swapTheRings() {
        for (Kind kind : List.of(Kind.REVIEW_SHARED, Kind.ESTATE_FINALIZED)) {
            ArrayNode owners = record.data(kind).withArrayProperty("owners");
            assertThat(owners.get(0)).isNotEqualTo(owners.get(1));
            owners.insert(1, owners.remove(0));
        }
        record.data(Kind.DIVISION_FINISHED)
                .put("allocationCommitment", Canonical.hash(record.data(Kind.REVIEW_SHARED)));
        record.rehashed();
    }
}
