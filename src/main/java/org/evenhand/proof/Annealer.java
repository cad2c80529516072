package org.evenhand.proof;

import java.util.SplittableRandom;
import org.evenhand.fairness.Allocation;
import org.jspecify.annotations.Nullable;

/** One thread's series of annealings. After each that finds nothing, the next is longer and deserves less of the effort. */
final class Annealer {
    private static final double MOST_SHARE = 2;
    private static final double LEAST_SHARE = 0.3;
    private static final long FIRST_LENGTH_PER_VALUE = 2_000;
    private static final long LONGEST = 2_000_000_000;

    private final Ledger ledger;
    private final Descent descent;
    private final SplittableRandom random;
    private @Nullable Run run;
    private long length;
    private double share = MOST_SHARE;

    Annealer(Ledger ledger, Descent descent, long seed) {
        this.ledger = ledger;
        this.descent = descent;
        random = new SplittableRandom(seed);
        length = FIRST_LENGTH_PER_VALUE * ledger.problem.heirs() * ledger.problem.items();
    }

    /** The work that annealing should get for each unit of work on a tree. */
    double deservedShare() {
        return share;
    }

    Job job() {
        Run current = run;
        if (current != null && current.isOver()) {
            share = current.paid ? MOST_SHARE : Math.max(LEAST_SHARE, 0.7 * share);
            length = current.paid ? length : Math.min(LONGEST, length + length / 3);
        }
        if (current == null || current.isOver() || !ledger.isOpen(current.aim)) {
            current = new Run(chooseAim());
            run = current;
        }
        return new Job(current::advance, current::report);
    }

    private Question chooseAim() {
        int kind = random.nextInt(4);
        if (kind == 0) {
            return ledger.leastImprovement();
        }
        Question guess = descent.aim();
        long gap = guess.level - ledger.level(guess.rank);
        // A target at the very bound leaves too little slack to move in while the allocation is still far below it.
        return kind == 1 ? guess : ledger.reach(guess.level - gap / random.nextInt(2, 12));
    }

    /** One annealing from hot to cold, a slice at a time. */
    private final class Run {
        private final Question aim;
        private final Allocation toBeat = ledger.best();
        private @Nullable Annealing annealing;
        private boolean paid;

        Run(Question aim) {
            this.aim = aim;
        }

        void advance(Workbench bench) {
            if (annealing == null) {
                annealing = new Annealing(aim, toBeat, length, random.split(), bench.effort());
            }
            annealing.advance(Job.SLICE, bench.effort());
        }

        void report() {
            paid |= annealing != null && ledger.offer(annealing.best());
        }

        boolean isOver() {
            return annealing != null && annealing.isOver();
        }
    }
}
