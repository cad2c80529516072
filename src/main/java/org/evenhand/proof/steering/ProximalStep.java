package org.evenhand.proof.steering;

/** How far the bundle method may move from its centre, for multipliers with a mean of one, and when it should stop. */
public final class ProximalStep {
    private static final double FIRST = 0.02;
    private static final double LEAST = 0.002;
    private static final double MOST = 0.5;

    /** As a part of the slack. */
    private static final double LEAST_PROMISE = 0.02;

    /** What rounding the multipliers may add to the slack, for each open item. */
    private static final double NOISE = 0.01;

    private static final int MOST_STALLS = 2;

    private final int slots;
    private double size;
    private int stalls;

    /** @param inherited 0 if there is none */
    public ProximalStep(double inherited, int slots) {
        size = inherited > 0 ? inherited : FIRST;
        this.slots = slots;
    }

    public double size() {
        return size;
    }

    /** A small promise may only mean a small step, so it takes several in a row to stop. */
    public boolean isWorthTaking(double mostPromised, long slack) {
        stalls = mostPromised < LEAST_PROMISE * slack + NOISE * slots ? stalls + 1 : 0;
        return stalls <= MOST_STALLS;
    }

    /** A step that gains nothing still adds columns, so it shrinks only if it was far worse than promised. */
    public void adapt(double promised, double gained) {
        if (stalls > 0) {
            size *= 2;
        } else if (promised < 0) {
            // The master was far from solved, and a shorter step makes it easier.
            size *= 0.6;
        } else if (gained > 0.3 * promised) {
            size *= 1.5;
        } else if (gained < -0.5 * promised) {
            size *= 0.85;
        }
        size = Math.max(LEAST, Math.min(MOST, size));
    }
}
