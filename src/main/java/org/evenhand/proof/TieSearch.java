package org.evenhand.proof;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.TieOrder;
import org.evenhand.proof.core.ProofLog;
import org.evenhand.proof.core.WorkCounter;

/**
 * Carries out the tie rule on a proved allocation. For each item in its turn, every heir who comes before its owner either
 * gets it in an equally fair allocation, or is refuted. It is budgeted by work, so its outcome repeats.
 */
final class TieSearch {
    private static final long LEAST_BUDGET = 2_000_000_000;

    /** For the proof and the draw together, so that a quick proof leaves the draw more. */
    private static final long SHARED_BUDGET = 9_000_000_000L;

    private static final long SHARED_BUDGET_PER_ITEM = 5_000_000;

    private final int items;
    private final TieOrder order;
    private final long budget;
    private final EquallyFair ties;
    private int settledCount;
    private int settledBytes;

    /** @param workOnProof what one thread has done so far */
    TieSearch(SearchState state, TieOrder order, long workOnProof, WorkCounter workCounter) {
        this.order = order;
        items = state.problem.items();
        long leftByProof = Math.max(SHARED_BUDGET, SHARED_BUDGET_PER_ITEM * items) - workOnProof;
        budget = items <= TieOrder.ALWAYS_SETTLED
                ? Long.MAX_VALUE
                : Math.max(Math.max(LEAST_BUDGET, workOnProof / 2), leftByProof);
        ties = new EquallyFair(state, workCounter);
    }

    void run() {
        while (settledCount < items && settle(order.item(settledCount))) {
            settledCount++;
            settledBytes = ties.proofLog().size();
        }
    }

    Allocation allocation() {
        return ties.allocation();
    }

    /** The certificate's part on the draw. */
    byte[] proof() {
        ProofLog whole = new ProofLog();
        whole.numbers(settledCount);
        whole.append(Arrays.copyOf(ties.proofLog().toBytes(), settledBytes));
        return whole.toBytes();
    }

    /** Returns false if the budget ran out first. */
    private boolean settle(int item) {
        for (int heir : order.before(item, ties.owner(item))) {
            if (!ties.tryToGive(item, heir, budget)) {
                return false;
            }
            if (ties.owner(item) == heir) {
                break;
            }
        }
        ties.settle(item);
        return true;
    }
}
