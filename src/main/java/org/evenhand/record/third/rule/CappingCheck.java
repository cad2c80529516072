package org.evenhand.record.third.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.certificate.DrawFinding;
import org.evenhand.certificate.InvalidCertificate;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Tickets;
import org.evenhand.record.Closing;
import org.evenhand.record.Mismatch;
import org.evenhand.record.json.Shape;
import org.evenhand.record.replay.Round;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** Repeats the way from the sealed limits to the caps, and from the proved division to the leftovers. */
record CappingCheck(ThirdRule rule, Tickets tickets, Closing closing) {
    /** @throws Mismatch unless each attempt had the caps that follow from the one before, and passed a limit */
    Problem problemAfter(Capping capping) {
        List<@Nullable Long> caps = rule.firstCaps();
        int number = 1;
        for (Capping.Attempt attempt : capping.attempts()) {
            Mismatch.unless(caps.equals(attempt.caps()), "verify_caps", number);
            Allocation allocation = checked(attempt, number);
            List<@Nullable Long> lowered = rule.capsAfter(number, caps, allocation);
            Mismatch.unless(!lowered.equals(caps), "verify_attempt", number);
            caps = lowered;
            number++;
        }
        Mismatch.unless(caps.equals(capping.caps()), "verify_last_caps");
        return rule.problem(caps);
    }

    /** Without the proof, whoever runs the server could lower a cap by making up an attempt. */
    private Allocation checked(Capping.Attempt attempt, int number) {
        Problem problem = rule.problem(attempt.caps());
        List<UUID> heirs = closing.takingPart();
        Mismatch.unless(
                attempt.owners().size() == problem.items()
                        && attempt.owners().stream().allMatch(owner -> owner == null || heirs.contains(owner)),
                "verify_attempt",
                number);
        Allocation allocation = closing.allocationOf(attempt.owners());
        Mismatch.unless(
                rule.withoutLeftovers(allocation).equals(allocation)
                        && Capacities.after(problem, allocation).areKept(),
                "verify_attempt",
                number);
        String certificate = attempt.certificate();
        if (certificate != null) {
            byte[] bytes = Shape.base64(certificate).orElseThrow(() -> new Mismatch("verify_attempt", number));
            try {
                int proved = replay(problem, allocation, bytes).ranks().provedRanks();
                Mismatch.unless(proved == problem.heirs(), "verify_attempt", number);
            } catch (InvalidCertificate e) {
                throw new Mismatch("verify_attempt", number);
            }
        }
        return allocation;
    }

    /** @param given with the leftovers */
    DrawFinding result(Capping capping, Problem problem, Allocation given, byte[] certificate) {
        Allocation divided = rule.withoutLeftovers(given);
        DrawFinding finding = replay(problem, divided, certificate);
        Mismatch.unless(
                rule.capsAfter(capping.attempts().size() + 1, capping.caps(), divided)
                        .equals(capping.caps()),
                "verify_pay_limit");
        Mismatch.unless(rule.withLeftovers(divided, tickets).equals(given), "verify_leftovers");
        return finding;
    }

    private DrawFinding replay(Problem problem, Allocation allocation, byte[] certificate) {
        Problem drawn = tickets.draw().shuffle(problem);
        return CertificateChecker.check(
                drawn,
                tickets.draw().shuffle(allocation),
                certificate,
                tickets.tieOrder(drawn),
                CertificateVersion.THIRD);
    }

    static Round.Report report(Capping capping, List<SealedWishes> valuations) {
        List<Message> checked = new ArrayList<>(List.of(Message.of("verify_ok_leftovers")));
        if (valuations.stream().anyMatch(valuation -> valuation.mostToPay() != null)) {
            checked.add(Message.of("verify_ok_caps", capping.attempts().size()));
        }
        long unproved = capping.attempts().stream()
                .filter(attempt -> attempt.certificate() == null)
                .count();
        return new Round.Report(
                checked, unproved == 0 ? List.of() : List.of(Message.of("verify_not_attempts", unproved)));
    }
}
