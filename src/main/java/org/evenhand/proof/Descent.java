package org.evenhand.proof;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Works down from the bound. It bisects for the highest level that rates cannot refute, then for the highest that prices
 * cannot refute without a split, and searches whole trees only from there down. Little slack makes a question quick to
 * settle either way, every no lowers the bound, and the first yes is at or near the optimum.
 */
final class Descent {
    /** Tables cannot tell levels apart that differ by less than about this part. */
    private static final long TABLE_RESOLUTION = 8192;

    private final Ledger ledger;
    private final Inquiries inquiries;
    private int rank = -1;
    private Tree.Stage test = Tree.Stage.RATED;
    /** The highest level that has passed the present test. */
    private long plausible;

    private long stride;
    private long lastWork;
    private @Nullable Inquiry current;

    Descent(Ledger ledger, Inquiries inquiries) {
        this.ledger = ledger;
        this.inquiries = inquiries;
    }

    Optional<Job> job() {
        return inquiry().job(test);
    }

    /** The best guess at what can be reached. */
    Question aim() {
        return inquiry().question;
    }

    private Inquiry inquiry() {
        Inquiry inquiry = current;
        if (inquiry == null || !inquiry.isOpen() || inquiry.hasReached(test)) {
            if (inquiry == null || rank != ledger.provedRanks()) {
                rank = ledger.provedRanks();
                begin(Tree.Stage.RATED, 1);
            } else {
                learnFrom(inquiry);
            }
            inquiry = inquiries.into(ledger.reach(nextLevel()));
            current = inquiry;
        }
        return inquiry;
    }

    private void begin(Tree.Stage next, long firstStride) {
        test = next;
        plausible = ledger.level(rank);
        stride = firstStride;
        lastWork = 0;
    }

    private void learnFrom(Inquiry last) {
        if (test != Tree.Stage.FINISHED) {
            if (last.isOpen()) {
                plausible = Math.max(plausible, Question.levelFrom(ledger.problem, last.question.level));
            }
            stride = Math.max(plausible / 256, 4 * Math.min(stride, Long.MAX_VALUE / 4));
        } else if (last.isRefuted()) {
            // Aim for each refutation to take a few times the work of the one before.
            stride = last.work() < 2 * lastWork ? 2 * stride : last.work() > 8 * lastWork ? stride / 2 : stride;
            lastWork = last.work();
        }
    }

    private long nextLevel() {
        long bound = ledger.bound();
        long reached = ledger.level(rank);
        long resolution = bound / TABLE_RESOLUTION;
        plausible = Math.max(plausible, reached);
        if (test == Tree.Stage.RATED && plausible >= bound) {
            begin(Tree.Stage.SPLIT, 1 + bound / 1024);
        }
        if (test == Tree.Stage.SPLIT && plausible >= bound - resolution) {
            begin(Tree.Stage.FINISHED, resolution);
        }
        long halfway = (bound - plausible + 1) / 2;
        if (test == Tree.Stage.RATED) {
            // From below, since the bound of a new rank is far too high.
            return plausible + Math.min(stride, halfway);
        }
        if (test == Tree.Stage.SPLIT) {
            // From above, since tables are dear where there is much slack.
            return Math.max(plausible + halfway, bound + 1 - stride);
        }
        stride = Math.max(1, Math.min(stride, (bound - reached + 1) / 2));
        return Math.max(reached + 1, bound + 1 - stride);
    }
}
