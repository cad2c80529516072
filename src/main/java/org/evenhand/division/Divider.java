package org.evenhand.division;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.certificate.DrawFinding;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Draw;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Tickets;
import org.evenhand.fairness.TieOrder;
import org.evenhand.proof.Alternatives;
import org.evenhand.proof.ExactSearch;
import org.evenhand.proof.Pace;
import org.evenhand.solver.Judgement;
import org.evenhand.solver.Planner;
import org.jspecify.annotations.Nullable;

/** From values to a verdict: draw, solve, search exactly, check the certificate. Thread-safe. */
@Singleton
public final class Divider {
    private static final Duration LONGEST = Duration.ofDays(365);

    private final Planner planner;
    private final Pace pace;
    private final CertificateVersion version;
    private final Overtime overtime;

    private record Overtime(Duration most, Predicate<Allocation> isEarnedBy) {}

    @Inject
    Divider(Planner planner) {
        this(planner, Pace.ALONE, CertificateVersion.SECOND, new Overtime(Duration.ZERO, best -> false));
    }

    private Divider(Planner planner, Pace pace, CertificateVersion version, Overtime overtime) {
        this.overtime = overtime;
        this.planner = planner;
        this.pace = pace;
        this.version = version;
    }

    /** For one division on a machine that has other work too. */
    public Divider at(Pace other) {
        return new Divider(planner, other, version, overtime);
    }

    /**
     * One whose {@link #divideWithTieRule} writes certificates of version 3, and so proves more estates. It writes version
     * 2 otherwise, which is all that the verifiers of a round under the second rule can read.
     */
    public Divider withThirdCertificate() {
        return new Divider(planner, pace, CertificateVersion.THIRD, overtime);
    }

    /**
     * One whose searches may take so much longer than their limit, for as long as their best allocation passes the test.
     * Unlike a second search, that keeps the tree which is under way.
     *
     * @param test is called on any thread
     */
    public Divider withOvertime(Duration most, Predicate<Allocation> test) {
        return new Divider(planner, pace, version, new Overtime(most.compareTo(LONGEST) > 0 ? LONGEST : most, test));
    }

    /** A clock for spreading one time limit over several divisions. Like a limit, it stands while others have the turn. */
    public long nanosAtWork() {
        return System.nanoTime() - pace.nanosOwed();
    }

    /** For use without Quarkus. Worth keeping, since it takes a moment to set up. */
    public static Divider standalone() {
        return new Divider(Planner.standalone());
    }

    /**
     * Divides with the first rule's draw, in which the search's own order settles ties.
     *
     * @param seed of the draw
     * @param earlier a verdict on the same problem and seed to carry on from; the result is never worse
     * @param progress called on this thread, at the start and whenever the allocation or the proved ranks improve
     * @throws CancellationException if the thread is interrupted, which it then stays
     * @throws org.evenhand.certificate.InvalidCertificate if the earlier verdict does not hold for this problem and seed
     */
    public Verdict divide(
            Problem problem, byte[] seed, Duration limit, @Nullable Verdict earlier, Consumer<Progress> progress) {
        Draw draw = Draw.of(seed, problem.heirs(), problem.items());
        return new Run(problem, draw, drawn -> null)
                .divide(limit, earlier, progress)
                .verdict();
    }

    /** The same with the second rule's draw. Settling ties comes after the proof, and can take longer than the limit. */
    public DrawnVerdict divideWithTieRule(
            Problem problem, Tickets tickets, Duration limit, @Nullable Verdict earlier, Consumer<Progress> progress) {
        return new Run(problem, tickets.draw(), tickets::tieOrder).divide(limit, earlier, progress);
    }

    /**
     * Answers each question, within one budget of work that the earlier ones have the first call on. A tie is claimed only
     * once the constraint streams have scored an allocation that shows it.
     *
     * @param verdict on this problem
     * @throws CancellationException if the thread is interrupted, which it then stays
     */
    public List<Why> explain(Problem problem, Verdict verdict, List<Why.Question> questions) {
        Capacities unused = new Capacities(problem);
        Contest contest = new Contest(planner, problem, verdict.allocation());
        Alternatives alternatives = verdict.proved() ? new Alternatives(problem, verdict.allocation(), pace) : null;
        List<Why> answers = new ArrayList<>();
        try {
            for (Why.Question question : questions) {
                if (!unused.fits(question.heir(), question.item())) {
                    answers.add(Why.BEYOND_OWN_LIMIT);
                } else {
                    answers.add(
                            alternatives == null
                                    ? Why.UNDECIDED
                                    : judged(alternatives.giving(question.item(), question.heir()), contest));
                }
            }
        } catch (InterruptedException e) {
            throw cancelled();
        }
        return answers;
    }

    private static Why judged(Alternatives.Answer answer, Contest contest) {
        answer.equallyFair().ifPresent(contest::admitEqual);
        if (!answer.decided()) {
            return Why.UNDECIDED;
        }
        return answer.equallyFair().isPresent() ? Why.TIE : Why.LESS_FAIR;
    }

    private static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException("The division was interrupted.");
    }

    /** One division, in drawn order. */
    private final class Run {
        private final Draw draw;
        private final Problem drawn;
        private final @Nullable TieOrder ties;

        Run(Problem problem, Draw draw, Function<Problem, @Nullable TieOrder> tieOrder) {
            if (problem.heirs() > Problem.MAX_HEIRS || problem.items() > Problem.MAX_ITEMS) {
                throw new IllegalArgumentException(
                        "The limits are " + Problem.MAX_HEIRS + " heirs and " + Problem.MAX_ITEMS + " items.");
            }
            this.draw = draw;
            drawn = draw.shuffle(problem);
            ties = tieOrder.apply(drawn);
        }

        DrawnVerdict divide(Duration limit, @Nullable Verdict earlier, Consumer<Progress> progress) {
            try {
                return divideWithin(limit.compareTo(LONGEST) > 0 ? LONGEST : limit, earlier, progress);
            } catch (InterruptedException e) {
                throw cancelled();
            }
        }

        private DrawnVerdict divideWithin(Duration limit, @Nullable Verdict earlier, Consumer<Progress> progress)
                throws InterruptedException {
            long deadline = System.nanoTime() + limit.toNanos();
            Allocation start = earlier == null ? planner.propose(drawn, limit) : draw.shuffle(earlier.allocation());
            ExactSearch search = new ExactSearch(drawn, start, pace);
            search.allowOvertime(
                    overtime.most().toNanos(), best -> overtime.isEarnedBy().test(draw.restore(best)));
            if (earlier != null) {
                long before = System.nanoTime();
                check(start, earlier.certificate());
                // The final check goes through these claims again.
                deadline -= System.nanoTime() - before;
                search.resume(earlier.certificate());
            }
            Contest contest = new Contest(planner, drawn, start);
            ObjIntConsumer<Allocation> listener = (challenger, provedRanks) -> {
                contest.admit(challenger);
                progress.accept(new Progress(provedRanks, draw.restore(challenger)));
            };
            byte[] certificate;
            if (ties == null) {
                certificate = search.run(deadline, listener);
            } else {
                ExactSearch.Result result = search.run(deadline, ties, version, listener);
                contest.admitEqual(result.allocation());
                certificate = result.certificate();
            }
            Judgement best = contest.holder();
            DrawFinding finding = check(best.allocation(), certificate);
            return new DrawnVerdict(
                    new Verdict(
                            draw.restore(best.allocation()),
                            restore(best.totals(), draw),
                            finding.ranks().provedRanks(),
                            finding.ranks().nextRankBound(),
                            certificate),
                    finding.settledItems());
        }

        private DrawFinding check(Allocation allocation, byte[] certificate) {
            return ties == null
                    ? new DrawFinding(CertificateChecker.check(drawn, allocation, certificate), 0)
                    : CertificateChecker.check(drawn, allocation, certificate, ties, version);
        }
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
