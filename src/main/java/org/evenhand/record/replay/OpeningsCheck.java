package org.evenhand.record.replay;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.evenhand.certificate.DrawFinding;
import org.evenhand.certificate.Finding;
import org.evenhand.certificate.InvalidCertificate;
import org.evenhand.fairness.Allocation;
import org.evenhand.record.Closing;
import org.evenhand.record.Disclosure;
import org.evenhand.record.Evidence;
import org.evenhand.record.Mismatch;
import org.evenhand.record.json.Shape;
import org.evenhand.record.third.DivisionFact;

/** Holds the values in an auditor's record against the commitments, the totals and the certificate. */
public final class OpeningsCheck {
    private OpeningsCheck() {}

    /** @throws Mismatch unless the values back all that the history claims for the result */
    public static void run(Ending ending, JsonNode openings) {
        Mismatch.unless(ending.round().disclosure() != Disclosure.NOBODY, "verify_openings_shut");
        Closing closing = ending.closing();
        Round.Opened opened = ending.round().open(openings, closing, ending.end());
        List<String> seals = closing.entries().stream()
                .map(Closing.Entry::commitment)
                .filter(Objects::nonNull)
                .toList();
        Mismatch.unless(
                opened.valuations().stream()
                        .map(Round.Salted::commitment)
                        .toList()
                        .equals(seals),
                "verify_valuations_order");
        Evidence evidence = opened.evidence();
        DivisionFact.Finished finished = ending.result();
        Mismatch.unless(evidence.commitment().equals(finished.evidenceCommitment()), "verify_evidence");
        opened.valuations().forEach(valuation -> requireSalt(valuation.salt(), ending.placeOf(valuation.commitment())));
        int finishedAt = ending.placeOf(evidence.commitment());
        requireSalt(evidence.salt(), finishedAt);
        List<UUID> heirs = closing.takingPart();
        Allocation allocation = new Allocation(ending.shared().owners().stream()
                .mapToInt(owner -> owner == null ? Allocation.NOBODY : heirs.indexOf(owner))
                .toArray());
        Mismatch.unless(
                Arrays.stream(allocation.totals(opened.problem()))
                        .boxed()
                        .toList()
                        .equals(evidence.totals()),
                "verify_totals");
        DrawFinding drawn = replayCertificate(opened, allocation, decoded(evidence.certificate(), finishedAt));
        Finding finding = drawn.ranks();
        Mismatch.unless(
                finding.provedRanks() == finished.provedRanks() && evidence.hasBound(finding.nextRankBound()),
                "verify_ranks");
        Mismatch.unless(drawn.settledItems() == finished.settledLots(), "verify_settled", finishedAt);
    }

    private static void requireSalt(String salt, int place) {
        Mismatch.unless(Shape.isHash(salt), "verify_salt", place);
    }

    /** Java's decoder also takes text without its padding, or with stray bits in the last character. */
    private static byte[] decoded(String base64, int place) {
        try {
            byte[] bytes = Base64.getDecoder().decode(base64);
            Mismatch.unless(Base64.getEncoder().encodeToString(bytes).equals(base64), "verify_base64", place);
            return bytes;
        } catch (IllegalArgumentException e) {
            throw new Mismatch("verify_base64", place);
        }
    }

    private static DrawFinding replayCertificate(Round.Opened opened, Allocation allocation, byte[] certificate) {
        try {
            return opened.checker().apply(allocation, certificate);
        } catch (InvalidCertificate e) {
            throw new Mismatch("verify_certificate", String.valueOf(e.getMessage()));
        }
    }
}
