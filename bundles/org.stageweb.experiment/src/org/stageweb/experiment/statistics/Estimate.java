package org.stageweb.experiment.statistics;

import org.stageweb.api.Numbers;

/** A number with its 95% interval; NaN where there are too few values to say. */
public record Estimate(double value, double low, double high) {
    public static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    static final double CONFIDENCE = 0.95;

    /** The normal quantile that leaves 2.5% above it. */
    static final double Z = 1.959963984540054;

    static Estimate around(double value, double halfWidth) {
        return new Estimate(value, value - halfWidth, value + halfWidth);
    }

    /** In other units; the factor is positive. */
    public Estimate times(double factor) {
        return new Estimate(value * factor, low * factor, high * factor);
    }

    /** For people to read, such as "1.52 (1.4 to 1.63)". */
    @Override
    public String toString() {
        String interval = " (" + Numbers.text(low, 3) + " to " + Numbers.text(high, 3) + ")";
        return Numbers.text(value, 4) + (high > low ? interval : "");
    }
}
