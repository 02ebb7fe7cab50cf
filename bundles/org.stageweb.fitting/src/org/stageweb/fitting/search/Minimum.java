package org.stageweb.fitting.search;

import java.util.Arrays;

/**
 * Where a descent ended.
 *
 * @param residuals empty if no run succeeded
 * @param converged false if the descent ran out of steps
 * @param runs how many runs it took
 * @param failures how many of them failed
 */
public record Minimum(double[] point, double[] residuals, boolean converged, int runs, int failures) {
    private static final int HEAD = 4;

    public boolean isFailed() {
        return residuals.length == 0;
    }

    public double sumOfSquares() {
        return sumOfSquares(residuals);
    }

    /** Infinite for a failed run. */
    static double sumOfSquares(double[] residuals) {
        double sum = 0;
        for (double residual : residuals) {
            sum += residual * residual;
        }
        return residuals.length == 0 ? Double.POSITIVE_INFINITY : sum;
    }

    /** With the effort of an earlier descent added. */
    Minimum after(Minimum earlier) {
        return new Minimum(point, residuals, converged, runs + earlier.runs, failures + earlier.failures);
    }

    /** As a task's result. */
    double[] pack() {
        double[] packed = Arrays.copyOf(
                new double[] {point.length, converged ? 1 : 0, runs, failures}, HEAD + point.length + residuals.length);
        System.arraycopy(point, 0, packed, HEAD, point.length);
        System.arraycopy(residuals, 0, packed, HEAD + point.length, residuals.length);
        return packed;
    }

    static Minimum unpack(double[] packed) {
        int end = HEAD + (int) packed[0];
        return new Minimum(
                Arrays.copyOfRange(packed, HEAD, end),
                Arrays.copyOfRange(packed, end, packed.length),
                packed[1] == 1,
                (int) packed[2],
                (int) packed[3]);
    }
}
