package org.evenhand.proof;

/**
 * Chooses bold questions: from the bound downwards. Little slack makes a question quick to settle either way, every no
 * lowers the bound, and the first yes is at or near the optimum.
 */
final class Descent {
    private final Ledger ledger;
    private int rank = -1;
    private long stride;
    private long lastSteps;

    Descent(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Brings the bound down to that of the linear relaxation, once for each rank. */
    void prepare(Effort effort) {
        while (!ledger.isProved() && rank != ledger.provedRanks()) {
            rank = ledger.provedRanks();
            if (!refutedByRates(ledger.leastImprovement(), effort)) {
                bisect(effort);
            }
        }
    }

    private void bisect(Effort effort) {
        long plausible = ledger.level(rank);
        long leap = Math.max(1, plausible / 256);
        while (ledger.provedRanks() == rank && plausible < ledger.bound()) {
            long level = plausible + Math.min(leap, (ledger.bound() - plausible + 1) / 2);
            if (!refutedByRates(ledger.reach(level), effort)) {
                plausible = level;
                leap = Math.min(leap, Long.MAX_VALUE / 4) * 4;
            }
        }
        stride = 0;
        lastSteps = 1;
    }

    private boolean refutedByRates(Question question, Effort effort) {
        Remainder remainder = new Remainder(question, Options.all(question));
        effort.spend(remainder.work());
        Transcript transcript = new Transcript();
        if (remainder.isEmpty()) {
            transcript.empty();
        } else {
            RateBound bound = new RateBound(remainder, effort);
            if (!bound.refutes(false)) {
                return false;
            }
            bound.apply(transcript);
        }
        ledger.add(new Claim(question.rank, question.level, transcript.toBytes(), remainder.work()));
        return true;
    }

    Question next() {
        long gap = ledger.bound() - ledger.level(rank);
        if (gap == 0) {
            return ledger.leastImprovement();
        }
        stride = Math.max(1, Math.min(stride == 0 ? gap / 16 : stride, (gap + 1) / 2));
        return ledger.reach(ledger.bound() + 1 - stride);
    }

    /** Strides so that each refutation takes a few times the steps of the one before. */
    void refutedIn(int steps) {
        if (steps < 2 * lastSteps + 4) {
            stride *= 2;
        } else if (steps > 6 * lastSteps + 50) {
            stride = (stride + 1) / 2;
        }
        lastSteps = steps;
    }
}
