package org.evenhand.division;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.certificate.Finding;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Draw;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.ExactSearch;
import org.evenhand.solver.Judgement;
import org.evenhand.solver.Planner;
import org.jspecify.annotations.Nullable;

/** From values to a verdict: draw, solve, search exactly, check the certificate. Thread-safe. */
@Singleton
public final class Divider {
    private static final Duration LONGEST = Duration.ofDays(365);

    private final Planner planner;

    @Inject
    Divider(Planner planner) {
        this.planner = planner;
    }

    /** For use without Quarkus. Worth keeping, since it takes a moment to set up. */
    public static Divider standalone() {
        return new Divider(Planner.standalone());
    }

    /**
     * @param seed of the draw that settles ties
     * @param earlier a verdict on the same problem and seed to carry on from; the result is never worse
     * @param progress called on this thread, at the start and whenever the allocation or the proved ranks improve
     * @throws CancellationException if the thread is interrupted, which it then stays
     * @throws org.evenhand.certificate.InvalidCertificate if the earlier verdict does not hold for this problem and seed
     */
    public Verdict divide(
            Problem problem, byte[] seed, Duration limit, @Nullable Verdict earlier, Consumer<Progress> progress) {
        if (problem.heirs() > Problem.MAX_HEIRS || problem.items() > Problem.MAX_ITEMS) {
            throw new IllegalArgumentException(
                    "The limits are " + Problem.MAX_HEIRS + " heirs and " + Problem.MAX_ITEMS + " items.");
        }
        try {
            return divideWithin(problem, seed, limit.compareTo(LONGEST) > 0 ? LONGEST : limit, earlier, progress);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The division was interrupted.");
        }
    }

    private Verdict divideWithin(
            Problem problem, byte[] seed, Duration limit, @Nullable Verdict earlier, Consumer<Progress> progress)
            throws InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        Draw draw = Draw.of(seed, problem.heirs(), problem.items());
        Problem drawn = draw.shuffle(problem);
        Allocation start = earlier == null ? planner.propose(drawn, limit) : draw.shuffle(earlier.allocation());
        ExactSearch search = new ExactSearch(drawn, start);
        if (earlier != null) {
            long before = System.nanoTime();
            CertificateChecker.check(drawn, start, earlier.certificate());
            // The final check goes through these claims again.
            deadline -= System.nanoTime() - before;
            search.resume(earlier.certificate());
        }
        Contest contest = new Contest(planner, drawn, start);
        byte[] certificate = search.run(deadline, (challenger, provedRanks) -> {
            contest.admit(challenger);
            progress.accept(new Progress(provedRanks, draw.restore(challenger)));
        });
        Judgement best = contest.holder();
        Finding finding = CertificateChecker.check(drawn, best.allocation(), certificate);
        return new Verdict(
                draw.restore(best.allocation()),
                restore(best.totals(), draw),
                finding.provedRanks(),
                finding.nextRankBound(),
                certificate);
    }

    private static List<Long> restore(List<Long> drawnTotals, Draw draw) {
        int[] order = draw.heirOrder();
        long[] totals = new long[order.length];
        for (int position = 0; position < order.length; position++) {
            totals[order[position]] = drawnTotals.get(position);
        }
        return Arrays.stream(totals).boxed().toList();
    }
}
