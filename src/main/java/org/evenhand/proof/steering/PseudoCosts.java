package org.evenhand.proof.steering;

import org.evenhand.fairness.Problem;

/**
 * Learns how much slack a branching takes away, as a multiple of what was estimated for it. A split that has not been tried
 * is judged by the others on its heir, and an heir who has not been tried by all splits.
 */
public final class PseudoCosts {
    private static final double MEMORY = 0.9;
    private static final double HEIR_MEMORY = 0.95;
    private static final double COMMON_MEMORY = 0.995;
    private static final double PRIOR_WEIGHT = 0.5;

    /** What is untried is expected to gain this multiple of the average, so that everything gets tried. */
    private static final double OPTIMISM = 1.5;

    /**
     * What a refuted child counts as gaining, as a multiple of its parent's slack. Its true gain is at least that
     * slack.
     */
    private static final double GAIN_OF_A_REFUTATION = 1.5;

    /** All splits share this many counters. A clash only blurs an estimate. */
    private static final int BUCKETS = 8191;

    /**
     * One child of a split.
     *
     * @param more whether it gives the heir more than the other child does
     */
    public record Variable(int heir, int bucket, boolean more) {
        private int ownPlace() {
            return 2 * (Problem.MAX_HEIRS + bucket) + (more ? 0 : 1);
        }

        private int heirsPlace() {
            return 2 * heir + (more ? 0 : 1);
        }
    }

    /** @param estimate of the slack that the child loses, before anything was learnt */
    public record Forecast(Variable variable, double estimate, double parentSlack) {}

    private final double[] gains = new double[2 * (Problem.MAX_HEIRS + BUCKETS)];
    private final double[] estimates = new double[gains.length];
    private double allGains = 1e-9;
    private double allEstimates = 1e-9;

    public static Variable ofItem(int heir, int item, boolean taken) {
        return variable(heir, 1 + item, taken);
    }

    public static Variable ofCount(int heir, long value, boolean fewer) {
        return variable(heir, 1 + Problem.MAX_ITEMS + value, !fewer);
    }

    public static Variable ofTiers(int heir, boolean low) {
        return variable(heir, 0, !low);
    }

    private static Variable variable(int heir, long subject, boolean more) {
        return new Variable(heir, (int) ((subject * Problem.MAX_HEIRS + heir) % BUCKETS), more);
    }

    public double expectedGain(Forecast forecast) {
        double heirsRate = rate(forecast.variable.heirsPlace(), forecast.estimate, allGains / allEstimates);
        return forecast.estimate * rate(forecast.variable.ownPlace(), forecast.estimate, heirsRate);
    }

    private double rate(int place, double estimate, double usualRate) {
        double prior = PRIOR_WEIGHT * estimate + 1e-12;
        return (gains[place] + prior * OPTIMISM * usualRate) / (estimates[place] + prior);
    }

    /** @param slack the child's; negative if it is infeasible */
    public void observe(Forecast forecast, double slack) {
        double gain =
                slack < 0 ? GAIN_OF_A_REFUTATION * forecast.parentSlack : Math.max(0, forecast.parentSlack - slack);
        learn(forecast.variable.ownPlace(), MEMORY, gain, forecast.estimate);
        learn(forecast.variable.heirsPlace(), HEIR_MEMORY, gain, forecast.estimate);
        allGains = COMMON_MEMORY * allGains + gain;
        allEstimates = COMMON_MEMORY * allEstimates + forecast.estimate;
    }

    private void learn(int place, double memory, double gain, double estimate) {
        gains[place] = memory * gains[place] + gain;
        estimates[place] = memory * estimates[place] + estimate;
    }
}
