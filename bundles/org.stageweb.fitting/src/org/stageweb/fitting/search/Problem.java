package org.stageweb.fitting.search;

/**
 * A least-squares problem on the search's own scale, on which a step of 1 is large for every value.
 *
 * @param start the first guess
 * @param reach how far from the first guess other starts may lie
 */
public record Problem(Residuals residuals, double[] start, double[] lower, double[] upper, double[] reach) {
    /** What a point leaves unexplained. Called from several threads. */
    @FunctionalInterface
    public interface Residuals {
        /**
         * The weighted residuals, or an empty array if the run failed.
         *
         * @param horizon the share of the observed period to compare, from its beginning; 1 for all
         */
        double[] at(double[] point, double horizon);
    }

    public int size() {
        return start.length;
    }

    /** The nearest point within the bounds. */
    public double[] confine(double[] point) {
        double[] inside = new double[point.length];
        for (int i = 0; i < inside.length; i++) {
            inside[i] = Math.clamp(point[i], lower[i], upper[i]);
        }
        return inside;
    }

    /** The same problem with one value held. */
    Problem holding(int index, double value) {
        double[] low = lower.clone();
        double[] high = upper.clone();
        low[index] = value;
        high[index] = value;
        return new Problem(residuals, start, low, high, reach);
    }
}
