package org.stageweb.calibration;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;

/** The shortest solutions of J d = b, for a sparse J with a row for each condition and a column for each unknown. */
public final class Projection {
    /** The entries of one column that are not 0. */
    public record Column(int[] rows, double[] values) {}

    /** Added to the diagonal, so that conditions which repeat each other, or which nothing moves, do no harm. */
    private static final double RIDGE = 1e-13;

    private final List<Column> columns;
    private final int rowCount;
    private final DecompositionSolver normal;

    /** @param damping shortens the solution, as in the method of Levenberg and Marquardt; 0 for none */
    public Projection(int rowCount, List<Column> columns, double damping) {
        this.columns = columns;
        this.rowCount = rowCount;
        double[][] product = new double[rowCount][rowCount];
        for (Column column : columns) {
            for (int a = 0; a < column.rows().length; a++) {
                double[] row = product[column.rows()[a]];
                for (int b = 0; b < column.rows().length; b++) {
                    row[column.rows()[b]] += column.values()[a] * column.values()[b];
                }
            }
        }
        for (int row = 0; row < rowCount; row++) {
            product[row][row] += damping + RIDGE * (product[row][row] > 0 ? product[row][row] : 1);
        }
        normal = new CholeskyDecomposition(new Array2DRowRealMatrix(product, false), 1, 0).getSolver();
    }

    /** The λ for which J Jᵀ λ = J z − g, so that Jᵀ λ is the shortest point at which the linearised gaps g vanish. */
    public double[] multipliers(double[] z, double[] gaps) {
        double[] right = new double[rowCount];
        Arrays.setAll(right, row -> -gaps[row]);
        for (int k = 0; k < z.length; k++) {
            Column column = columns.get(k);
            for (int a = 0; a < column.rows().length; a++) {
                right[column.rows()[a]] += column.values()[a] * z[k];
            }
        }
        return normal.solve(new ArrayRealVector(right, false)).toArray();
    }

    /** Jᵀ λ. */
    public double[] point(double[] multipliers) {
        double[] point = new double[columns.size()];
        for (int k = 0; k < point.length; k++) {
            Column column = columns.get(k);
            for (int a = 0; a < column.rows().length; a++) {
                point[k] += column.values()[a] * multipliers[column.rows()[a]];
            }
        }
        return point;
    }

    /** The shortest step that closes the linearised gaps. */
    public double[] closing(double[] gaps) {
        return point(multipliers(new double[0], gaps));
    }

    /** z + t d. */
    public static double[] along(double[] z, double t, double[] d) {
        double[] sum = new double[z.length];
        Arrays.setAll(sum, k -> z[k] + t * d[k]);
        return sum;
    }

    /** The largest magnitude; NaN if there is one. */
    public static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    public static double squared(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
