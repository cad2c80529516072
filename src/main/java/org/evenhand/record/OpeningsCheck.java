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
        List<UUID> heirs = closing.takingPart();
        Allocation allocation = new Allocation(ending.shared().owners().stream()
                .mapToInt(owner -> owner == null ? Allocation.NOBODY : heirs.indexOf(owner))
                .toArray());
        Mismatch.unless(
                Arrays.stream(allocation.totals(problem)).boxed().toList().equals(evidence.totals()), "verify_totals");

        Finding finding = replayCertificate(problem, allocation, closing.seed(), evidence);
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

    private static Finding replayCertificate(Problem problem, Allocation allocation, String seed, Evidence evidence) {
        Draw draw = Draw.of(HexFormat.of().parseHex(seed), problem.heirs(), problem.items());
        try {
            return CertificateChecker.check(
                    draw.shuffle(problem),
                    draw.shuffle(allocation),
                    Base64.getDecoder().decode(evidence.certificate()));
        } catch (InvalidCertificate e) {
            throw new Mismatch("verify_certificate", String.valueOf(e.getMessage()));
        }
    }
}
