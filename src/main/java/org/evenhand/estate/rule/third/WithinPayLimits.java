package org.evenhand.estate.rule.third;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.evenhand.division.Divider;
import org.evenhand.division.DrawnVerdict;
import org.evenhand.division.Progress;
import org.evenhand.division.Verdict;
import org.evenhand.estate.rule.Division;
import org.evenhand.estate.rule.Search;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Tickets;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.third.rule.Capping;
import org.evenhand.record.third.rule.ThirdRule;
import org.jspecify.annotations.Nullable;

/** Divides, lowers the cap of whoever would pay too much, and divides again, until nobody would. */
record WithinPayLimits(ThirdRule rule, Tickets tickets, Closing closing, long coin) implements Search.Way {
    /** A limit on paying is kept even when the time is up, so every attempt gets at least this long. */
    private static final Duration SHORTEST_ATTEMPT = Duration.ofSeconds(1);

    /** In base64, for all earlier attempts together. It keeps an auditor's record within what a verifier reads. */
    private static final int MOST_CERTIFICATE_LENGTH = 24 << 20;

    @Override
    public Division divide(
            Divider divider, Duration limit, Search.@Nullable Earlier earlier, BiConsumer<Problem, Progress> progress) {
        long start = divider.nanosAtWork();
        Capping before = earlier == null
                ? new Capping(coin, List.of(), rule.firstCaps())
                : Canonical.read(earlier.workings(), Capping.class);
        List<Capping.Attempt> attempts = new ArrayList<>(before.attempts());
        List<@Nullable Long> caps = before.caps();
        Verdict carriedOn = earlier == null ? null : withoutLeftovers(earlier.verdict());
        boolean onlyAttempt = caps.stream().allMatch(Objects::isNull);
        while (true) {
            Problem problem = rule.problem(caps);
            Duration left = limit.minusNanos(divider.nanosAtWork() - start);
            // Half of the time is held back for further attempts. This one has it for as long as it seems to need none.
            Duration time = onlyAttempt ? limit : Collections.max(List.of(SHORTEST_ATTEMPT, left.dividedBy(2)));
            Duration heldBack = Collections.max(List.of(Duration.ZERO, left.minus(time)));
            List<@Nullable Long> tried = caps;
            int attempt = attempts.size() + 1;
            DrawnVerdict drawn = divider.withThirdCertificate()
                    .withOvertime(
                            heldBack,
                            best -> rule.capsAfter(attempt, tried, best).equals(tried))
                    .divideWithTieRule(problem, tickets, time, carriedOn, step -> progress.accept(problem, step));
            Verdict verdict = drawn.verdict();
            List<@Nullable Long> next = rule.capsAfter(attempt, caps, verdict.allocation());
            if (!next.equals(caps)) {
                attempts.add(attempt(caps, verdict, attempts));
                caps = next;
                carriedOn = null;
            } else {
                return new Division(
                        problem,
                        drawn,
                        rule.withLeftovers(verdict.allocation(), tickets),
                        byHeir(caps),
                        Canonical.bytes(new Capping(coin, attempts, caps)));
            }
        }
    }

    private Verdict withoutLeftovers(Verdict given) {
        return new Verdict(
                rule.withoutLeftovers(given.allocation()),
                given.totals(),
                given.provedRanks(),
                given.nextRankBound(),
                given.certificate());
    }

    private Capping.Attempt attempt(List<@Nullable Long> caps, Verdict verdict, List<Capping.Attempt> earlier) {
        String certificate = Base64.getEncoder().encodeToString(verdict.certificate());
        long kept = earlier.stream()
                .mapToLong(attempt ->
                        Objects.requireNonNullElse(attempt.certificate(), "").length())
                .sum();
        return new Capping.Attempt(
                caps,
                closing.ownersIn(verdict.allocation()),
                verdict.proved() && kept + certificate.length() <= MOST_CERTIFICATE_LENGTH ? certificate : null);
    }

    private Map<UUID, Long> byHeir(List<@Nullable Long> caps) {
        Map<UUID, Long> byHeir = new HashMap<>();
        for (int place = 0; place < caps.size(); place++) {
            Long cap = caps.get(place);
            if (cap != null) {
                byHeir.put(closing.takingPart().get(place), cap);
            }
        }
        return byHeir;
    }
}
