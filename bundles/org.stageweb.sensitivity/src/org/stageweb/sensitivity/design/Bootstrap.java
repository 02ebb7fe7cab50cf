package org.stageweb.sensitivity.design;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.moment.StandardDeviation;
import org.stageweb.sensitivity.design.Design.Estimate;

/** Intervals for functions of the means of some columns, from the spread over resampled rows. */
final class Bootstrap {
    static final double NORMAL_95 = 1.959963984540054;
    private static final int RESAMPLES = 200;

    private Bootstrap() {}

    /**
     * @param rows at least two
     * @param statistics from the means of the columns
     */
    static List<Estimate> of(List<double[]> rows, UnaryOperator<double[]> statistics, long seed) {
        double[][] table = rows.toArray(double[][]::new);
        int count = table.length;
        double[] values =
                statistics.apply(means(table, IntStream.range(0, count).toArray()));
        double[][] resampled = new double[values.length][RESAMPLES];
        SplittableRandom random = new SplittableRandom(seed);
        int[] chosen = new int[count];
        for (int resample = 0; resample < RESAMPLES; resample++) {
            for (int i = 0; i < count; i++) {
                chosen[i] = random.nextInt(count);
            }
            double[] again = statistics.apply(means(table, chosen));
            for (int s = 0; s < values.length; s++) {
                resampled[s][resample] = again[s];
            }
        }
        return IntStream.range(0, values.length)
                .mapToObj(s -> {
                    double[] defined =
                            Arrays.stream(resampled[s]).filter(Double::isFinite).toArray();
                    double half = NORMAL_95 * new StandardDeviation().evaluate(defined);
                    return new Estimate(values[s], values[s] - half, values[s] + half);
                })
                .toList();
    }

    private static double[] means(double[][] table, int[] chosen) {
        double[] sums = new double[table[0].length];
        for (int row : chosen) {
            for (int column = 0; column < sums.length; column++) {
                sums[column] += table[row][column];
            }
        }
        for (int column = 0; column < sums.length; column++) {
            sums[column] /= chosen.length;
        }
        return sums;
    }
}
