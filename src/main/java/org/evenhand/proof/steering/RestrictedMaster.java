package org.evenhand.proof.steering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evenhand.proof.core.WorkCounter;

/**
 * The restricted master problem of the column generation in {@code LpBound}. It is a zero-sum matrix game: mix the
 * columns so that the worst row is as high as possible. A revised simplex on "minimise the sum of x, with (payoffs +
 * SHIFT) x at least 1". It only ever guides the search.
 */
public final class RestrictedMaster {
    /** Payoffs are at least -1, and the formulation needs them positive. */
    private static final double SHIFT = 2;

    private static final double TOLERANCE = 1e-11;
    private static final int PIVOTS_PER_ROW = 10;

    private final int rows;
    /** First a surplus column for each row, then the shifted payoffs. */
    private final List<double[]> columns = new ArrayList<>();

    private final int[] basis;
    private final double[][] basisInverse;
    private final double[] basicValues;
    private final double[] duals;

    public RestrictedMaster(int rows) {
        this.rows = rows;
        basis = new int[rows];
        basisInverse = new double[rows][rows];
        basicValues = new double[rows];
        duals = new double[rows];
        for (int row = 0; row < rows; row++) {
            double[] surplus = new double[rows];
            surplus[row] = -1;
            columns.add(surplus);
            basis[row] = row;
            basisInverse[row][row] = -1;
            basicValues[row] = -1;
        }
    }

    public void addColumn(double[] payoffs, WorkCounter workCounter) {
        double[] column = new double[rows];
        int worst = 0;
        for (int row = 0; row < rows; row++) {
            column[row] = payoffs[row] + SHIFT;
            worst = column[row] < column[worst] ? row : worst;
        }
        columns.add(column);
        if (columns.size() == rows + 1) {
            pivot(rows, worst, direction(rows));
        }
        for (int pivots = 0; pivots < PIVOTS_PER_ROW * rows && simplexStep(); pivots++) {
            workCounter.add((long) rows * (columns.size() + 4 * rows));
        }
    }

    /** What the best mix of the columns so far guarantees every row. */
    public double value() {
        return 1 / Arrays.stream(duals).sum() - SHIFT;
    }

    /** The mix of rows against which no column so far does better than the value. */
    public double[] normalizedDuals() {
        double sum = Arrays.stream(duals).sum();
        double[] weights = new double[rows];
        Arrays.setAll(weights, row -> Math.max(0, duals[row] / sum));
        return weights;
    }

    /** By column, in the order in which they were added: its part of the best mix. */
    public double[] mix() {
        double[] parts = new double[columns.size() - rows];
        double scale = value() + SHIFT;
        for (int row = 0; row < rows; row++) {
            if (basis[row] >= rows) {
                parts[basis[row] - rows] = basicValues[row] * scale;
            }
        }
        return parts;
    }

    private boolean simplexStep() {
        int entering = -1;
        double lowest = -TOLERANCE;
        for (int index = 0; index < columns.size(); index++) {
            double reducedCost = (index < rows ? 0 : 1) - dot(duals, columns.get(index));
            if (reducedCost < lowest) {
                lowest = reducedCost;
                entering = index;
            }
        }
        if (entering < 0) {
            return false;
        }
        double[] direction = direction(entering);
        int leaving = -1;
        for (int row = 0; row < rows; row++) {
            if (direction[row] > 1e-9
                    && (leaving < 0 || basicValues[row] * direction[leaving] < basicValues[leaving] * direction[row])) {
                leaving = row;
            }
        }
        if (leaving >= 0) {
            pivot(entering, leaving, direction);
        }
        return leaving >= 0;
    }

    private double[] direction(int entering) {
        double[] direction = new double[rows];
        for (int row = 0; row < rows; row++) {
            direction[row] = dot(basisInverse[row], columns.get(entering));
        }
        return direction;
    }

    private void pivot(int entering, int leaving, double[] direction) {
        basis[leaving] = entering;
        basicValues[leaving] /= direction[leaving];
        for (int at = 0; at < rows; at++) {
            basisInverse[leaving][at] /= direction[leaving];
        }
        Arrays.fill(duals, 0);
        for (int row = 0; row < rows; row++) {
            double factor = row == leaving ? 0 : direction[row];
            basicValues[row] = Math.max(0, basicValues[row] - factor * basicValues[leaving]);
            for (int at = 0; at < rows; at++) {
                basisInverse[row][at] -= factor * basisInverse[leaving][at];
                duals[at] += basis[row] < rows ? 0 : basisInverse[row][at];
            }
        }
    }

    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int at = 0; at < left.length; at++) {
            sum += left[at] * right[at];
        }
        return sum;
    }
}
