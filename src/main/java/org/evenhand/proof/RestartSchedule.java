package org.evenhand.proof;

import org.evenhand.proof.tree.Emphasis;
import org.evenhand.proof.tree.TableWidth;

/**
 * When to give a tree up and start it again. The new one branches by what the pseudo-costs have learnt meanwhile. If the
 * tables had to round it has finer ones, and otherwise the other {@link Emphasis}.
 */
final class RestartSchedule {
    private static final long FIRST_BRANCHINGS = 400;
    private static final long BRANCHINGS_BEFORE_FINER_TABLES = 60;
    private static final double GROWTH = 2;

    /** A tree with less than this left is better finished. */
    private static final double MOSTLY_OPEN = 0.5;

    private final TableWidth finest;
    private TableWidth width;
    private Emphasis emphasis = Emphasis.COSTLY_ITEMS;
    private long lastLook;

    RestartSchedule(TableWidth first, TableWidth finest) {
        width = first;
        this.finest = finest;
    }

    /** @param branchings of all trees so far */
    boolean isDue(long branchings, boolean coarse) {
        return mayRefine(coarse)
                ? branchings > lastLook + BRANCHINGS_BEFORE_FINER_TABLES
                : branchings > Math.max(FIRST_BRANCHINGS, GROWTH * lastLook);
    }

    /** Once it {@link #isDue}: whether to start again, with the {@link #width} and {@link #emphasis} as they then are. */
    boolean restarts(long branchings, boolean coarse, double openPart) {
        lastLook = branchings;
        if (openPart <= MOSTLY_OPEN) {
            return false;
        }
        if (mayRefine(coarse)) {
            width = width.finer();
        } else {
            emphasis = emphasis.other();
        }
        return true;
    }

    private boolean mayRefine(boolean coarse) {
        return coarse && width != finest;
    }

    Emphasis emphasis() {
        return emphasis;
    }

    TableWidth width() {
        return width;
    }
}
