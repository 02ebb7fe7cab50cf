package org.stageweb.experiment.statistics;

import org.hipparchus.stat.regression.SimpleRegression;

/**
 * Pearson's correlation and the least-squares line, over the pairs in which both values are finite.
 *
 * @param r with the interval from Fisher's transformation
 */
public record Correlation(int size, Estimate r, double slope, double intercept) {
    public static Correlation of(double[] x, double[] y) {
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < x.length; i++) {
            if (Double.isFinite(x[i]) && Double.isFinite(y[i])) {
                line.addData(x[i], y[i]);
            }
        }
        int size = (int) line.getN();
        double r = size < 3 || Double.isNaN(line.getSlope()) ? Double.NaN : line.getR();
        // The addition rule of tanh, which also holds where r is 1.
        double reach = size > 3 ? StrictMath.tanh(Estimate.Z / Math.sqrt(size - 3)) : Double.NaN;
        Estimate estimate = new Estimate(r, (r - reach) / (1 - r * reach), (r + reach) / (1 + r * reach));
        return new Correlation(size, estimate, line.getSlope(), line.getIntercept());
    }

    /** Student's t for the hypothesis of no correlation. */
    public double t() {
        return r.value() * Math.sqrt((size - 2) / (1 - r.value() * r.value()));
    }
}
