package org.stageweb.experiment.statistics;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.interval.BinomialProportion;

/** Summary statistics of the finite values among some. Each is NaN where there are too few. */
public final class Sample {
    /** Inverting Student's distribution is slow, and a sweep asks for the same sizes again and again. */
    private static final Map<Integer, Double> STUDENT_BY_SIZE = new ConcurrentHashMap<>();

    private final double[] values;

    public Sample(double[] values) {
        this.values = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    }

    public int size() {
        return values.length;
    }

    public double mean() {
        // A compensated sum gives 0.4 for 24 in 60; equal values must give themselves, whatever the rounding.
        return size() == 0
                ? Double.NaN
                : Math.clamp(Arrays.stream(values).sum() / size(), values[0], values[size() - 1]);
    }

    /** The sample standard deviation. */
    public double deviation() {
        return size() < 2 ? Double.NaN : Math.sqrt(Math.max(0, StatUtils.variance(values, mean())));
    }

    /** The quantile at a share from 0 to 1, as R computes it by default. */
    public double quantile(double share) {
        if (size() == 0) {
            return Double.NaN;
        }
        double place = share * (size() - 1);
        int below = (int) place;
        return below == size() - 1
                ? values[below]
                : values[below] + (place - below) * (values[below + 1] - values[below]);
    }

    /** How many standard errors a 95% interval reaches from the mean of so many values. */
    static double student(int size) {
        return size < 2
                ? Double.NaN
                : STUDENT_BY_SIZE.computeIfAbsent(
                        size,
                        n -> new TDistribution(n - 1).inverseCumulativeProbability((1 + Estimate.CONFIDENCE) / 2));
    }

    /** The mean with Student's interval. */
    public Estimate meanEstimate() {
        return Estimate.around(mean(), student(size()) * deviation() / Math.sqrt(size()));
    }

    /** For values that are 0 or 1: the share of ones with Wilson's interval, which holds near 0 and 1 too. */
    public Estimate shareEstimate() {
        if (size() == 0) {
            return Estimate.UNDEFINED;
        }
        double share = mean();
        var wilson = BinomialProportion.getWilsonScoreInterval(size(), share, Estimate.CONFIDENCE);
        return new Estimate(share, share == 0 ? 0 : wilson.getLowerBound(), share == 1 ? 1 : wilson.getUpperBound());
    }

    /** {@link #shareEstimate} for a share, else {@link #meanEstimate}. */
    public Estimate estimate(boolean isShare) {
        return isShare ? shareEstimate() : meanEstimate();
    }
}
