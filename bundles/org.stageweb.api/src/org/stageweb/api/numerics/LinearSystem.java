package org.stageweb.api.numerics;

/**
 * Solves a square system by LU decomposition with row pivoting. It is our own, since it must not allocate at each step
 * of a solver. A singular matrix gives solutions that are not finite.
 */
public final class LinearSystem {
    private final double[][] factors;
    private final int[] pivots;
    private int size;

    /** Takes over a matrix, whose rows it will overwrite and exchange. It may be filled and factored again and again. */
    public LinearSystem(double[][] matrix) {
        factors = matrix;
        pivots = new int[matrix.length];
    }

    /** Decomposes the matrix's first rows and columns. */
    public void factor(int order) {
        size = order;
        for (int k = 0; k < size; k++) {
            int pivot = k;
            for (int i = k + 1; i < size; i++) {
                if (Math.abs(factors[i][k]) > Math.abs(factors[pivot][k])) {
                    pivot = i;
                }
            }
            pivots[k] = pivot;
            double[] top = factors[pivot];
            factors[pivot] = factors[k];
            factors[k] = top;
            top[k] = 1 / top[k];
            for (int i = k + 1; i < size; i++) {
                double[] row = factors[i];
                if (row[k] != 0) {
                    row[k] *= top[k];
                    subtract(row[k], top, row, k + 1);
                }
            }
        }
    }

    private void subtract(double multiple, double[] top, double[] row, int from) {
        for (int j = from; j < size; j++) {
            row[j] -= multiple * top[j];
        }
    }

    /** Replaces a right-hand side by the solution. */
    public void solve(double[] vector) {
        for (int i = 0; i < size; i++) {
            double value = vector[pivots[i]];
            vector[pivots[i]] = vector[i];
            vector[i] = value - dot(factors[i], vector, 0, i);
        }
        for (int i = size - 1; i >= 0; i--) {
            vector[i] = (vector[i] - dot(factors[i], vector, i + 1, size)) * factors[i][i];
        }
    }

    private static double dot(double[] row, double[] vector, int from, int to) {
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += row[j] * vector[j];
        }
        return sum;
    }
}
