package org.stageweb.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.stageweb.api.Numbers;

/** The quantiles of some draws, as R's {@code quantile} gives them. */
record Spread(
        double low, double lowerQuartile, double median, double upperQuartile, double high, double mean, int draws) {
    static final List<String> COLUMNS =
            List.of("low", "lower_quartile", "median", "upper_quartile", "high", "mean", "draws");

    /** NaN is left out. {@code low} and {@code high} hold 95% between them. */
    static Spread of(double[] values) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(known);
        return new Spread(
                percentile.evaluate(2.5),
                percentile.evaluate(25),
                percentile.evaluate(50),
                percentile.evaluate(75),
                percentile.evaluate(97.5),
                Arrays.stream(known).average().orElse(Double.NaN),
                known.length);
    }

    Stream<String> cells() {
        return Arrays.stream(new double[] {low, lowerQuartile, median, upperQuartile, high, mean, draws})
                .mapToObj(Numbers::text);
    }

    /** For people. */
    String range() {
        return Numbers.text(low, 3) + " to " + Numbers.text(high, 3);
    }
}
