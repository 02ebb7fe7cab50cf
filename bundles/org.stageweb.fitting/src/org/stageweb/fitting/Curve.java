package org.stageweb.fitting;

/**
 * The fitted course of one series, in its own unit.
 *
 * @param atObservations the logarithm of the prediction at each observation; NaN where the run did not get so far
 * @param logs the logarithm of the prediction at each of the times
 * @param variances the variance of each of those
 * @param scale what an index is per unit of what it measures; 1 for other series
 * @param vanished whether the prediction is 0 at some fitted observation
 */
record Curve(
        double[] atObservations, double[] times, double[] logs, double[] variances, double scale, boolean vanished) {
    /** The curve moved by so many standard deviations, of its own variance plus another. */
    double[] shifted(double deviations, double moreVariance) {
        double[] values = new double[logs.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = StrictMath.exp(logs[i] + deviations * Math.sqrt(variances[i] + moreVariance));
        }
        return values;
    }
}
