package org.evenhand.record;

import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.certificate.Finding;
import org.evenhand.certificate.InvalidCertificate;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Draw;
import org.evenhand.fairness.Problem;
import org.evenhand.text.Texts;

/** Holds the values in an auditor's record against the commitments, the totals and the certificate. */
final class OpeningsCheck {
    private OpeningsCheck() {}

    /** What was checked, as sentences. */
    static List<String> run(Replay.Ending ending, RecordFile.Openings openings) {
        Closing closing = ending.closing();
        Problem problem = closing.problem(ending.terms(), openings.valuations());
        List<UUID> sealers = closing.entries().stream()
                .filter(entry -> entry.basis() == Basis.SEALED)
                .map(Closing.Entry::heir)
                .toList();
        Mismatch.unless(
                openings.valuations().stream().map(SealedPoints::heir).toList().equals(sealers),
                "verify_valuations_order");

        Evidence evidence = openings.evidence();
        Mismatch.unless(evidence.commitment().equals(ending.finished().evidenceCommitment()), "verify_evidence");
        openings.valuations().forEach(points -> requireSalt(points.salt(), ending.placeOf(points.commitment())));
        int finishedAt = ending.placeOf(evidence.commitment());
        requireSalt(evidence.salt(), finishedAt);
        List<UUID> heirs = closing.takingPart();
        Allocation allocation = new Allocation(ending.shared().owners().stream()
                .mapToInt(owner -> owner == null ? Allocation.NOBODY : heirs.indexOf(owner))
                .toArray());
        Mismatch.unless(
                Arrays.stream(allocation.totals(problem)).boxed().toList().equals(evidence.totals()), "verify_totals");

        Finding finding =
                replayCertificate(problem, allocation, closing.seed(), decoded(evidence.certificate(), finishedAt));
        Mismatch.unless(
                finding.provedRanks() == ending.finished().provedRanks()
                        && Objects.equals(Evidence.decimal(finding.nextRankBound()), evidence.nextRankBound()),
                "verify_ranks");
        return List.of(
                Texts.get("verify_ok_commitments", sealers.size()),
                Texts.get("verify_ok_totals"),
                finding.provedRanks() == heirs.size()
                        ? Texts.get("verify_ok_proved")
                        : Texts.get("verify_ok_partly", finding.provedRanks(), heirs.size()));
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

    private static Finding replayCertificate(Problem problem, Allocation allocation, String seed, byte[] certificate) {
        Draw draw = Draw.of(HexFormat.of().parseHex(seed), problem.heirs(), problem.items());
        try {
            return CertificateChecker.check(draw.shuffle(problem), draw.shuffle(allocation), certificate);
        } catch (InvalidCertificate e) {
            throw new Mismatch("verify_certificate", String.valueOf(e.getMessage()));
        }
    }
}
