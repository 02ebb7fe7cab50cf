package org.stageweb.comparison;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/** A mean with Student's 95% interval. */
record Estimate(double value, double low, double high) {
    /** Of the values that are defined. The interval needs two. */
    static Estimate of(double[] all) {
        double[] values = Arrays.stream(all).filter(Double::isFinite).sorted().toArray();
        double mean = values.length == 0
                ? Double.NaN
                : Math.clamp(Arrays.stream(values).sum() / values.length, values[0], values[values.length - 1]);
        double half = values.length < 2
                ? Double.NaN
                : new TDistribution(values.length - 1).inverseCumulativeProbability(0.975)
                        * Math.sqrt(Math.max(0, StatUtils.variance(values, mean)))
                        / Math.sqrt(values.length);
        return new Estimate(mean, mean - half, mean + half);
    }
}
