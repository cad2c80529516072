package org.evenhand.proof.steering;

/** A heuristic's part of a thread's work: it earns some for all work on a tree, and more while it finds improvements. */
public final class WorkShare {
    private static final double LEAST_RATIO = 0.3;
    private static final double MOST_DEBT = 20_000_000;

    private final double mostRatio;
    private double ratio;
    private double budget;

    /** @param mostRatio of its own work to that on a tree */
    public WorkShare(double mostRatio) {
        this.mostRatio = mostRatio;
        ratio = mostRatio;
    }

    public boolean isDue() {
        return budget >= 0;
    }

    public void earn(long treeWork) {
        budget += ratio * treeWork;
    }

    public void spend(long work) {
        budget = Math.max(-MOST_DEBT, budget - work);
    }

    /** Drops what it has earned, and owes so much instead. */
    public void standBack(long work) {
        budget = -work;
    }

    /** @param decay what a run that found nothing multiplies the ratio by */
    public void endRun(boolean improved, double decay) {
        ratio = improved ? mostRatio : Math.max(LEAST_RATIO, decay * ratio);
    }
}
