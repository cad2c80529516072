package org.evenhand.proof.steering;

import org.evenhand.fairness.Problem;

/**
 * Learns how much slack a branching takes away, as a multiple of what its multiplier suggests. Items that others can
 * stand in for have large multipliers and take away nothing, and a tree that branches on them never ends.
 */
public final class PseudoCosts {
    private static final double MEMORY = 0.9;
    private static final double COMMON_MEMORY = 0.995;
    private static final double PRIOR_WEIGHT = 0.5;

    /** An untried variable is expected to gain this multiple of the average, so that every variable gets tried. */
    private static final double OPTIMISM = 1.5;

    /**
     * What a refuted child counts as gaining, as a multiple of its parent's slack. Its true gain is at least that
     * slack.
     */
    private static final double GAIN_OF_A_REFUTATION = 1.5;

    /** Pairs of an heir and a value share this many variables. A clash only blurs an estimate. */
    private static final int COUNT_BUCKETS = 2039;

    /** @param estimate of the slack that one child loses, from the multipliers alone */
    public record Forecast(int variable, double estimate, double parentSlack) {}

    private final double[] gains = new double[2 * (Problem.MAX_ITEMS + Problem.MAX_HEIRS + COUNT_BUCKETS)];
    private final double[] estimates = new double[gains.length];
    private double allGains = 1e-9;
    private double allEstimates = 1e-9;

    public static int ofItem(int item, boolean first) {
        return 2 * (Problem.MAX_HEIRS + item) + (first ? 0 : 1);
    }

    public static int ofCount(int heir, long value, boolean fewer) {
        int bucket = (int) ((value * (Problem.MAX_HEIRS + 3) + heir) % COUNT_BUCKETS);
        return 2 * (Problem.MAX_HEIRS + Problem.MAX_ITEMS + bucket) + (fewer ? 0 : 1);
    }

    public static int ofTiers(int heir, boolean low) {
        return 2 * heir + (low ? 0 : 1);
    }

    public double expectedGain(int variable, double estimate) {
        double prior = PRIOR_WEIGHT * estimate + 1e-12;
        return estimate
                * (gains[variable] + prior * OPTIMISM * allGains / allEstimates)
                / (estimates[variable] + prior);
    }

    /** @param slack the child's; negative if it is infeasible */
    public void observe(Forecast forecast, double slack) {
        double gain =
                slack < 0 ? GAIN_OF_A_REFUTATION * forecast.parentSlack : Math.max(0, forecast.parentSlack - slack);
        gains[forecast.variable] = MEMORY * gains[forecast.variable] + gain;
        estimates[forecast.variable] = MEMORY * estimates[forecast.variable] + forecast.estimate;
        allGains = COMMON_MEMORY * allGains + gain;
        allEstimates = COMMON_MEMORY * allEstimates + forecast.estimate;
    }
}
