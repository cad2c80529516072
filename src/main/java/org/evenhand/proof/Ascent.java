package org.evenhand.proof;

import org.evenhand.fairness.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * Works up from the best allocation, in three ways: polishing it, annealing, and a tree for the least improvement on it,
 * whose refutation proves the most ranks at once. Annealing gets more of the effort for as long as it pays.
 */
final class Ascent {
    private static final double MOST_DEBT = 10.0 * Job.SLICE;

    private final Ledger ledger;
    private final Inquiries inquiries;
    private final Annealer annealer;
    private @Nullable Allocation polished;
    /** The work that annealing may do before the tree's next turn. */
    private double credit;

    Ascent(Ledger ledger, Inquiries inquiries, Annealer annealer) {
        this.ledger = ledger;
        this.inquiries = inquiries;
        this.annealer = annealer;
    }

    Job job() {
        if (ledger.best() != polished) {
            return polish();
        }
        if (credit >= 0) {
            return anneal();
        }
        return inquiries
                .into(ledger.leastImprovement())
                .job(Tree.Stage.FINISHED)
                .map(job -> metered(job, annealer.deservedShare()))
                .orElseGet(this::anneal);
    }

    private Job polish() {
        Allocation start = ledger.best();
        Polish polish = new Polish(ledger.problem, start);
        return new Job(bench -> polish.run(bench.effort()), () -> {
            Allocation result = polish.result();
            polished = ledger.offer(result) ? result : start;
        });
    }

    private Job anneal() {
        return metered(annealer.job(), -1);
    }

    private Job metered(Job job, double creditPerWork) {
        return new Job(
                bench -> {
                    long before = bench.effort().spent();
                    job.work().accept(bench);
                    credit = Math.max(
                            -MOST_DEBT, credit + creditPerWork * (bench.effort().spent() - before));
                },
                job.report());
    }
}
