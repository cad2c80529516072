package org.evenhand.record.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
    public static Round.Report run(Course course, JsonNode withEarlierSeals) {
        Ending ending = course.ending().orElseThrow(() -> new Mismatch("verify_openings_early"));
        Mismatch.unless(
                ending.round().disclosure() != Disclosure.NOBODY || course.openedByConsent(), "verify_openings_shut");
        JsonNode openings = withEarlierSeals.deepCopy();
        if (openings instanceof ObjectNode members) {
            members.remove(HostOrder.EARLIER_SEALS);
        }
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
        Mismatch.unless(opened.evidenceCommitment().equals(finished.evidenceCommitment()), "verify_evidence");
        opened.valuations().forEach(valuation -> requireSalt(valuation.salt(), ending.placeOf(valuation.commitment())));
        int finishedAt = ending.placeOf(opened.evidenceCommitment());
        requireSalt(evidence.salt(), finishedAt);
        Allocation allocation = closing.allocationOf(ending.shared().owners());
        Mismatch.unless(
                Arrays.stream(allocation.totals(opened.problem()))
                        .boxed()
                        .toList()
                        .equals(evidence.totals()),
                "verify_totals");
        byte[] certificate =
                Shape.base64(evidence.certificate()).orElseThrow(() -> new Mismatch("verify_base64", finishedAt));
        DrawFinding drawn = replayCertificate(opened, allocation, certificate);
        Finding finding = drawn.ranks();
        Mismatch.unless(
                finding.provedRanks() == finished.provedRanks() && evidence.hasBound(finding.nextRankBound()),
                "verify_ranks");
        Mismatch.unless(drawn.settledItems() == finished.settledLots(), "verify_settled", finishedAt);
        course.hosts().checkKept(openings, withEarlierSeals.path(HostOrder.EARLIER_SEALS));
        return opened.report();
    }

    private static void requireSalt(String salt, int place) {
        Mismatch.unless(Shape.isHash(salt), "verify_salt", place);
    }

    private static DrawFinding replayCertificate(Round.Opened opened, Allocation allocation, byte[] certificate) {
        try {
            return opened.checker().apply(allocation, certificate);
        } catch (InvalidCertificate e) {
            throw new Mismatch("verify_certificate", String.valueOf(e.getMessage()));
        }
    }
}
