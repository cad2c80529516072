package org.evenhand.proof.tree;

import java.util.Arrays;
import org.evenhand.fairness.Limits;
import org.evenhand.fairness.Proportion;

/**
 * The Lagrange multipliers of a node as the whole numbers that the certificate lists. The bundle method works on
 * one unrounded vector: first the slots, then the {@link LimitRows}, each for one of its typical coefficients.
 */
final class Multipliers {
    /**
     * The knapsacks pick the items whose multipliers were rounded down, and a hard node's slack is a millionth of the
     * constant term. So the multipliers are nearly as fine as the certificate allows.
     */
    private static final double USUAL_CONSTANT = 1 << 25;

    /** The multipliers of the limits may grow by this factor at a node before the scale has to give way. */
    private static final double HEADROOM = 3;

    /** Just within what the certificate allows for the sum of one heir's costs. */
    private static final double MAX_SUM = 0.95 * (1 << 28);

    /** By slot. */
    final int[] ofItems;

    /** By row, the multiplier times the right-hand side. */
    final long[] charges;

    /** The constant term, for each slot. */
    final double mean;

    private final Subproblem subproblem;
    private final LimitRows rows;
    private final int[] ofHeir;

    Multipliers(Subproblem subproblem) {
        this.subproblem = subproblem;
        rows = subproblem.rows;
        ofItems = new int[subproblem.openItems.length];
        ofHeir = new int[ofItems.length];
        charges = new long[rows.size()];
        double[] start = vector(subproblem.domains.multipliers());
        double costsPerConstant = Math.max(1, weightedSum(start, rows.totals) / Math.max(1e-9, constant(start)));
        mean = Math.min(USUAL_CONSTANT, MAX_SUM / HEADROOM / costsPerConstant) / Math.max(1, ofItems.length);
    }

    /** The vector for what {@link Domains#multipliers} holds. */
    double[] vector(double[] stored) {
        double[] vector = new double[ofItems.length + charges.length];
        for (int slot = 0; slot < ofItems.length; slot++) {
            vector[slot] = stored[subproblem.openItems[slot]];
        }
        for (int row = 0; row < charges.length; row++) {
            vector[ofItems.length + row] = rows.hasCoefficients(row) ? stored[placeOf(row)] * rows.units[row] : 0;
        }
        return vector;
    }

    void store(double[] vector, double scale) {
        double[] stored = subproblem.domains.multipliers();
        for (int slot = 0; slot < ofItems.length; slot++) {
            stored[subproblem.openItems[slot]] = vector[slot] * scale;
        }
        for (int row = 0; row < charges.length; row++) {
            stored[placeOf(row)] = vector[ofItems.length + row] * scale / rows.units[row];
        }
    }

    private int placeOf(int row) {
        return subproblem.query.problem.items() + rows.limits[row];
    }

    /** The constant term of the Lagrangian: the multipliers weighted by their right-hand sides. */
    double constant(double[] vector) {
        return weightedSum(vector, rows.rooms);
    }

    private double weightedSum(double[] vector, long[] rowWeights) {
        double sum = 0;
        for (int slot = 0; slot < ofItems.length; slot++) {
            sum += vector[slot];
        }
        for (int row = 0; row < charges.length; row++) {
            sum += vector[ofItems.length + row] * rowWeights[row] / rows.units[row];
        }
        return sum;
    }

    /**
     * Scales the vector to a fixed constant term, since the slack must not shrink merely because all multipliers do, and
     * rounds it. Returns the constant term as rounded.
     */
    long round(double[] vector) {
        if (!(constant(vector) > 1e-9)) {
            Arrays.fill(vector, 0, ofItems.length, 1);
        }
        double scale = Math.min(mean * ofItems.length / constant(vector), MAX_SUM / weightedSum(vector, rows.totals));
        long sum = 0;
        for (int slot = 0; slot < ofItems.length; slot++) {
            vector[slot] *= scale;
            ofItems[slot] = (int) (vector[slot] + 0.5);
            sum += ofItems[slot];
        }
        for (int row = 0; row < charges.length; row++) {
            double multiplier = vector[ofItems.length + row] *= scale;
            // A row on a count loses nothing to rounding if each place costs a whole number.
            charges[row] = rows.units[row] == 1
                    ? (long) (multiplier + 0.5) * rows.rooms[row]
                    : (long) (multiplier * rows.rooms[row] / rows.units[row]);
            sum += charges[row];
        }
        return sum;
    }

    /** By slot, what the items that the heir may get cost them. Valid until the next call. */
    int[] costsFor(int heir) {
        if (charges.length == 0) {
            return ofItems;
        }
        for (int slot : subproblem.slots[heir]) {
            ofHeir[slot] = cost(heir, slot);
        }
        return ofHeir;
    }

    int cost(int heir, int slot) {
        int item = subproblem.openItems[slot];
        return ofItems[slot]
                + part(rows.countRow(heir, item), 1)
                + part(rows.moneyRow(heir), subproblem.query.problem.limits().amount(heir, item));
    }

    private int part(int row, long amount) {
        return row == Limits.NONE || charges[row] == 0 ? 0 : (int) Proportion.of(charges[row], amount, rows.rooms[row]);
    }
}
