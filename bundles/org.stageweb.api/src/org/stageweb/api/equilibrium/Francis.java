package org.stageweb.api.equilibrium;

import java.util.ArrayList;
import java.util.List;
import org.stageweb.api.solver.RunFailure;

/**
 * Francis's double-shift QR method, for the eigenvalues alone. Hipparchus always builds the whole Schur form with its
 * vectors, which takes several times as long, and a branch of equilibria needs the eigenvalues at every point.
 */
final class Francis {
    private static final int MOST_SWEEPS = 120;
    /** Every so many sweeps without success, an odd shift breaks a stalemate. */
    private static final int PATIENCE = 10;

    private final double[][] h;

    /** Takes over a matrix whose entries are at most about 1. */
    Francis(double[][] matrix) {
        h = matrix;
        for (int column = 0; column < h.length - 2; column++) {
            clearBelow(column);
        }
    }

    /** One step towards Hessenberg form: elimination with pivoting, as a similarity. */
    private void clearBelow(int column) {
        int top = column + 1;
        int pivot = top;
        for (int row = top + 1; row < h.length; row++) {
            pivot = Math.abs(h[row][column]) > Math.abs(h[pivot][column]) ? row : pivot;
        }
        double[] leading = h[pivot];
        if (leading[column] == 0) {
            return;
        }
        h[pivot] = h[top];
        h[top] = leading;
        for (double[] row : h) {
            double entry = row[pivot];
            row[pivot] = row[top];
            row[top] = entry;
        }
        double[] multiples = new double[h.length];
        for (int row = top + 1; row < h.length; row++) {
            multiples[row] = h[row][column] / leading[column];
            h[row][column] = 0;
            subtract(multiples[row], leading, h[row], top);
        }
        for (double[] row : h) {
            row[top] += dot(multiples, row, top + 1);
        }
    }

    private static void subtract(double multiple, double[] source, double[] target, int from) {
        for (int j = from; j < target.length; j++) {
            target[j] -= multiple * source[j];
        }
    }

    private static double dot(double[] one, double[] other, int from) {
        double sum = 0;
        for (int j = from; j < one.length; j++) {
            sum += one[j] * other[j];
        }
        return sum;
    }

    /** Each is multiplied by a scale. */
    List<Eigenvalue> eigenvalues(double scale) {
        List<Eigenvalue> values = new ArrayList<>();
        int sweeps = 0;
        for (int last = h.length - 1; last >= 0; ) {
            // Repeated eigenvalues, as of species with the same traits, may settle only to less than full precision.
            int first = startOfBlock(last, Math.scalb(Math.ulp(1.0), Math.max(0, sweeps - 2 * PATIENCE) / 5));
            if (first < last - 1) {
                if (++sweeps > MOST_SWEEPS) {
                    throw new RunFailure("the eigenvalues did not converge");
                }
                sweep(first, last, sweeps % PATIENCE == 0);
                continue;
            }
            if (first == last) {
                values.add(new Eigenvalue(h[last][last] * scale, 0));
            } else {
                addPair(first, scale, values);
            }
            last = first - 1;
            sweeps = 0;
        }
        return values;
    }

    private int startOfBlock(int last, double precision) {
        int first = last;
        while (first > 0
                && !(Math.abs(h[first][first - 1])
                        <= precision * (Math.abs(h[first - 1][first - 1]) + Math.abs(h[first][first]) + 1e-3))) {
            first--;
        }
        if (first > 0) {
            h[first][first - 1] = 0;
        }
        return first;
    }

    private void addPair(int i, double scale, List<Eigenvalue> values) {
        double mean = (h[i][i] + h[i + 1][i + 1]) / 2;
        double half = h[i][i] - mean;
        double square = half * half + h[i + 1][i] * h[i][i + 1];
        double real = Math.sqrt(Math.max(square, 0));
        double imaginary = Math.sqrt(Math.max(-square, 0));
        values.add(new Eigenvalue((mean + real) * scale, imaginary * scale));
        values.add(new Eigenvalue((mean - real) * scale, 0 - imaginary * scale));
    }

    /** Shifts by the eigenvalues of the last two rows, and chases the bulge that this makes down the block. */
    private void sweep(int first, int last, boolean odd) {
        double size = Math.abs(h[last][last - 1]) + Math.abs(h[last - 1][last - 2]);
        double one = h[last][last] + (odd ? 0.75 * size : 0);
        double other = odd ? one : h[last - 1][last - 1];
        double coupling = odd ? -0.4375 * size * size : h[last][last - 1] * h[last - 1][last];
        double top = h[first][first];
        double below = h[first + 1][first];
        reflect(
                first,
                first,
                last,
                (one - top) * (other - top) - coupling + h[first][first + 1] * below,
                (h[first + 1][first + 1] - top - (one - top) - (other - top)) * below,
                h[first + 2][first + 1] * below);
        for (int k = first + 1; k < last; k++) {
            reflect(k, first, last, h[k][k - 1], h[k + 1][k - 1], k + 2 <= last ? h[k + 2][k - 1] : 0);
        }
    }

    /** Applies, from both sides, the reflection of rows k to k + 2 that turns (x, y, z) into the first axis. */
    private void reflect(int k, int first, int last, double x, double y, double z) {
        double size = Math.abs(x) + Math.abs(y) + Math.abs(z);
        if (size == 0) {
            return;
        }
        double length = Math.copySign(
                size * Math.sqrt(x / size * (x / size) + y / size * (y / size) + z / size * (z / size)), x);
        double second = y / (x + length);
        double third = z / (x + length);
        double factor = (x + length) / length;
        // In the last step there is no third row, and the second stands in for it with a weight of 0.
        int end = Math.min(k + 2, last);
        if (k > first) {
            h[k][k - 1] = -length;
            h[k + 1][k - 1] = 0;
            h[end][k - 1] = 0;
        }
        reflectRows(h[k], h[k + 1], h[end], k, last, factor, second, third);
        reflectColumns(k, end, first, Math.min(k + 3, last), factor, second, third);
    }

    private static void reflectRows(
            double[] a, double[] b, double[] c, int from, int to, double factor, double second, double third) {
        for (int j = from; j <= to; j++) {
            double sum = factor * (a[j] + second * b[j] + third * c[j]);
            a[j] -= sum;
            b[j] -= sum * second;
            c[j] -= sum * third;
        }
    }

    private void reflectColumns(int k, int end, int from, int to, double factor, double second, double third) {
        for (int i = from; i <= to; i++) {
            double[] row = h[i];
            double sum = factor * (row[k] + second * row[k + 1] + third * row[end]);
            row[k] -= sum;
            row[k + 1] -= sum * second;
            row[end] -= sum * third;
        }
    }
}
