package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evenhand.record.Canonical;
import org.evenhand.record.Facts;
import org.evenhand.record.Kind;
import org.evenhand.record.third.rule.ThirdRound;
import org.junit.jupiter.api.Test;

/** What a server could try with caps and leftovers, even if it works out every hash again. */
class VerifyThirdRuleTest {
    /** Anna can pay $20, and her first cap lets her have the clock, for which she would pay $300. Both offer to take the chairs. */
    private final Forgery record = new Forgery(Path.of("docs/example-record-3.json"));

    private final ObjectNode capping = record.file.withObject("/openings/capping");

    @Test
    void theExampleHolds() {
        record.verify().holds().says("verify_ok_caps", 1).says("verify_ok_leftovers");
    }

    @Test
    void anyOtherCapFails() {
        capping.withArrayProperty("caps").set(0, 41_000);
        recommitted().verify().failsWith("verify_last_caps");

        capping.withArray("/attempts/0/caps").set(1, 200_000);
        recommitted().verify().failsWith("verify_caps", 1);
    }

    @Test
    void aCapCannotBeLoweredWithoutAnAttemptOrByAnUnfairOne() {
        JsonNode attempt = capping.withArrayProperty("attempts").remove(0);
        recommitted().verify().failsWith("verify_last_caps");

        capping.withArrayProperty("attempts").add(attempt);
        ArrayNode owners = capping.withArray("/attempts/0/owners");
        owners.set(4, owners.get(0));
        recommitted().verify().failsWith("verify_attempt", 1);
    }

    @Test
    void anAttemptWithoutItsCertificateIsReportedAsNotChecked() {
        capping.withObject("/attempts/0").putNull("certificate");

        record.verify().failsWith("verify_evidence");
        recommitted().verify().holds().says("verify_not_attempts", 1);
    }

    @Test
    void stoppingAtAnAttemptThatPassesALimitFails() {
        JsonNode attempt = capping.withArrayProperty("attempts").remove(0);
        capping.set("caps", attempt.get("caps"));
        record.file
                .withObject("/openings/evidence")
                .<ObjectNode>set("totals", Canonical.tree(List.of(11, 5)))
                .set("certificate", attempt.get("certificate"));
        withoutReview(attempt.get("owners"));

        recommitted().verify().failsWith("verify_pay_limit");
    }

    @Test
    void anyOtherOwnerOfALeftoverFails() {
        JsonNode shared = record.data(Kind.REVIEW_SHARED).get("owners");
        List<JsonNode> candidates = List.of(shared.get(2), shared.get(3), NullNode.getInstance());
        for (int leftover : List.of(0, 1, 5, 6, 7)) {
            for (JsonNode owner : candidates) {
                ArrayNode owners = shared.deepCopy();
                owners.set(leftover, owner);
                withoutReview(owners);
                VerifyRun run = recommitted().verify();
                if (owners.equals(shared)) {
                    run.holds();
                } else if (leftover >= 5) {
                    run.failsWith("verify_leftovers");
                } else {
                    run.fails();
                }
            }
        }
    }

    @Test
    void everyChangeToTheOpeningsFails() {
        assertThat(record.leaves().stream().filter(leaf -> leaf.toString().startsWith("/openings")))
                .hasSizeGreaterThan(40)
                .allSatisfy(leaf -> {
                    JsonNode was = record.file.at(leaf);
                    record.with(leaf, Canonical.tree(was.isNumber() ? Math.abs(was.asLong() - 1) : 7))
                            .verify()
                            .fails();
                    record.with(leaf, was);
                });
    }

    @Test
    void aChainOfTheSecondVersionCannotOpenSuchARound() {
        Forgery second = new Forgery(Path.of("docs/example-record-2.json"));
        second.data(Kind.VALUATION_OPENED).put("rule", ThirdRound.RULE);

        second.rehashed().verify().failsWith("verify_event_unreadable", second.place(Kind.VALUATION_OPENED));
    }

    /** As if these owners had been shared, and made final with no answer from anyone. */
    private void withoutReview(JsonNode owners) {
        int shared = record.place(Kind.REVIEW_SHARED);
        while (record.place(Kind.ESTATE_FINALIZED) > shared + 1) {
            record.links().remove(shared);
        }
        record.data(Kind.REVIEW_SHARED).set("owners", owners);
        record.data(Kind.DIVISION_FINISHED)
                .put("allocationCommitment", Canonical.hash(record.data(Kind.REVIEW_SHARED)));
        record.data(Kind.ESTATE_FINALIZED)
                .put("status", Facts.PROVED)
                .<ObjectNode>set("owners", owners)
                .set(
                        "silent",
                        Canonical.tree(record.file.at("/openings/valuations").findValues("heir")));
    }

    private Forgery recommitted() {
        record.data(Kind.DIVISION_FINISHED)
                .put(
                        "evidenceCommitment",
                        Canonical.hash(Map.of("evidence", record.file.at("/openings/evidence"), "capping", capping)));
        return record.rehashed();
    }
}
