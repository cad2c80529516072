package org.evenhand.proof;

import java.util.Arrays;

/**
 * What the linear relaxation of a question says about each gift: how many points are wasted when an item goes to
 * someone other than its highest bidder. A solution wastes no more than the slack in all.
 */
final class Waste {
    /** By heir, with a mean of one. */
    final double[] rates;
    /** By item and heir. */
    final double[][] points;
    /** By item, a bit for each heir worth trying. */
    final int[] takers;
    /** At this temperature, items handed out at random would waste a fair part of the slack. */
    final double temperature;
    /** Of a wanted item. */
    final double meanPrice;

    /**
     * @param slackToUse the part of the slack that items handed out at random should waste
     * @param hopeless a gift that wastes this many times the temperature is not worth trying
     */
    Waste(Question question, double slackToUse, double hopeless, Effort effort) {
        Options options = Options.all(question);
        Remainder remainder = new Remainder(question, options);
        takers = options.takers();
        rates = new double[question.heirs()];
        double slack = 0;
        if (!remainder.isEmpty()) {
            RateBound bound = new RateBound(remainder, effort);
            bound.refutes();
            Arrays.setAll(rates, heir -> bound.rate(heir) / bound.meanRate());
            slack = Math.max(0, bound.slack()) / bound.meanRate();
        }
        points = new double[takers.length][rates.length];
        meanPrice = Arrays.stream(remainder.open)
                .mapToDouble(item -> price(item, remainder))
                .average()
                .orElse(1);
        temperature = temperatureFor(slackToUse * slack, remainder.open);
        for (int item : remainder.open) {
            for (int heir = 0; heir < rates.length; heir++) {
                takers[item] &= points[item][heir] > hopeless * temperature ? ~(1 << heir) : ~0;
            }
        }
        effort.spend(remainder.work() + 100L * remainder.pairs);
    }

    private double price(int item, Remainder remainder) {
        double[] row = points[item];
        double price = 0;
        for (int heir = 0; heir < row.length; heir++) {
            row[heir] =
                    rates[heir] * Math.min(remainder.question.problem.value(heir, item), remainder.mostNeeded[heir]);
            price = Math.max(price, row[heir]);
        }
        for (int heir = 0; heir < row.length; heir++) {
            row[heir] = remainder.options.mayGet(heir, item) ? price - row[heir] : Double.POSITIVE_INFINITY;
        }
        return price;
    }

    private double temperatureFor(double budget, int[] open) {
        double low = 1e-4 * meanPrice + 1e-9;
        double high = 1e5 * low;
        for (int halvings = 0; halvings < 7; halvings++) {
            double middle = Math.sqrt(low * high);
            double expected = 0;
            for (int item : open) {
                expected += expectedWaste(points[item], middle);
            }
            low = expected < budget ? middle : low;
            high = expected < budget ? high : middle;
        }
        return low;
    }

    private static double expectedWaste(double[] row, double temperature) {
        double odds = 0;
        double sum = 0;
        for (double wasted : row) {
            if (wasted < 8 * temperature) {
                // Near enough to exp(-wasted / temperature), and the same on every machine.
                double chance = 1 - wasted / (8 * temperature);
                chance *= chance;
                chance *= chance;
                odds += chance * chance;
                sum += chance * chance * wasted;
            }
        }
        return sum / odds;
    }

    int highestBidder(int item) {
        int best = Integer.numberOfTrailingZeros(takers[item]);
        for (int bits = takers[item]; bits != 0; bits &= bits - 1) {
            int heir = Integer.numberOfTrailingZeros(bits);
            best = points[item][heir] < points[item][best] ? heir : best;
        }
        return best;
    }
}
