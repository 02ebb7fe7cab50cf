package org.stageweb.continuation.curve;

import java.util.Arrays;
import org.stageweb.api.numerics.LinearSystem;

/** Arithmetic on plain arrays. Each result is a new one. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** a + factor b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    public static double[] times(double factor, double[] a) {
        return plus(new double[a.length], factor, a);
    }

    public static double[] unit(int length, int index) {
        double[] unit = new double[length];
        unit[index] = 1;
        return unit;
    }

    /** The largest absolute entry; NaN if one is. */
    public static double largest(double[] a) {
        double largest = 0;
        for (double entry : a) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** The eigenvector whose eigenvalue is nearest to a shift, by inverse iteration. Its largest entry is 1 or -1. */
    public static double[] eigenvector(double[][] matrix, double shift, double[] start) {
        double[][] shifted = new double[matrix.length][];
        for (int row = 0; row < shifted.length; row++) {
            shifted[row] = times(-1, matrix[row]);
            shifted[row][row] += shift;
        }
        LinearSystem system = new LinearSystem(shifted);
        system.factor(shifted.length);
        double[] vector = start.clone();
        for (int round = 0; round < 3; round++) {
            system.solve(vector);
            vector = times(1 / largest(vector), vector);
        }
        return vector;
    }

    /** A vector with something of every direction, since a symmetric one would miss what breaks a symmetry. */
    public static double[] uneven(int length) {
        double[] vector = new double[length];
        Arrays.setAll(vector, i -> Math.sqrt(i + 2.0) % 1 + 0.1);
        return vector;
    }
}
