package org.evenhand.proof.steering;

import org.evenhand.proof.core.TableWidth;

/**
 * When to give a tree up and start it again. The new one branches by what the pseudo-costs have learnt meanwhile. If the
 * tables had to round it has finer ones, and otherwise it probes more splits before it chooses one.
 */
public final class RestartSchedule {
    /** Most trees end within this many branchings, and probing would only slow them. */
    private static final long FIRST_BRANCHINGS = 400;

    private static final long BRANCHINGS_BEFORE_FINER_TABLES = 60;
    private static final double GROWTH = 2;
    private static final int FIRST_PROBES = 12;

    /** A tree with less than this left is better finished. */
    private static final double MOSTLY_OPEN = 0.5;

    private final TableWidth finest;
    private Tactics tactics;
    private long lastLook;

    public RestartSchedule(TableWidth first, TableWidth finest) {
        tactics = new Tactics(first, 0);
        this.finest = finest;
    }

    /** @param branchings of all trees so far */
    public boolean isDue(long branchings, boolean coarse) {
        return mayRefine(coarse)
                ? branchings > lastLook + BRANCHINGS_BEFORE_FINER_TABLES
                : branchings > Math.max(FIRST_BRANCHINGS, GROWTH * lastLook);
    }

    /** Once it {@link #isDue}: whether to start again, with the {@link #tactics} as they then are. */
    public boolean restarts(long branchings, boolean coarse, double openPart) {
        lastLook = branchings;
        if (openPart <= MOSTLY_OPEN) {
            return false;
        }
        tactics = mayRefine(coarse)
                ? new Tactics(tactics.width().finer(), tactics.probes())
                : new Tactics(tactics.width(), Math.max(FIRST_PROBES, tactics.probes() * 3 / 2));
        return true;
    }

    private boolean mayRefine(boolean coarse) {
        return coarse && tactics.width() != finest;
    }

    public Tactics tactics() {
        return tactics;
    }
}
