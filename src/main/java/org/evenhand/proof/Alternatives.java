package org.evenhand.proof;

import java.util.Optional;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.TieOrder;
import org.evenhand.proof.core.WorkCounter;

/**
 * Answers whether an allocation that is as fair as a proved one gives an heir an item. All questions share one budget,
 * which is counted in work, so the answers repeat. Ask the most important first.
 */
public final class Alternatives {
    /** About two seconds. */
    private static final long BUDGET = 3_000_000_000L;

    /** A question may take one part in this many of what is left, so that a hard one leaves something for the others. */
    private static final long PARTS = 3;

    private final boolean unbudgeted;
    private final EquallyFair allocations;

    /**
     * @param decided false if the budget ran out first
     * @param equallyFair one that gives the heir the item; empty if there is none, or if that is not decided
     */
    public record Answer(boolean decided, Optional<Allocation> equallyFair) {}

    /** @param fairest must be proved at every rank */
    public Alternatives(Problem problem, Allocation fairest, Pace pace) {
        unbudgeted = problem.items() <= TieOrder.ALWAYS_SETTLED;
        SearchState state = new SearchState(problem, fairest, claim -> true);
        state.allowStepsOf(CertificateVersion.THIRD);
        allocations = new EquallyFair(state, new WorkCounter(Thread.currentThread()::isInterrupted, pace::mayWork));
    }

    /** Call it on the thread that made this object. */
    public Answer giving(int item, int heir) throws InterruptedException {
        long spentAtMost = unbudgeted ? Long.MAX_VALUE : allocations.spent() + (BUDGET - allocations.spent()) / PARTS;
        try {
            boolean decided = allocations.owner(item) == heir || allocations.tryToGive(item, heir, spentAtMost);
            return new Answer(
                    decided,
                    allocations.owner(item) == heir ? Optional.of(allocations.allocation()) : Optional.empty());
        } catch (WorkCounter.Stopped e) {
            throw new InterruptedException();
        }
    }
}
