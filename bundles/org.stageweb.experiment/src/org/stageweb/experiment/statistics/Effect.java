package org.stageweb.experiment.statistics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How much a treatment changes a metric's mean.
 *
 * @param difference the mean under the treatment minus the mean under the reference
 * @param deviation the standard deviation within the two, pooled
 */
public record Effect(Estimate difference, double deviation) {
    public static final int DRAWS = 1000;

    /** Beyond this many replicates the bootstrap is slow, and its normal limit is used. */
    public static final int MAX_RESAMPLED = 5000;

    /** The same data must give the same interval. */
    private static final long SEED = 1;

    /**
     * For values by replicate. Whole replicates are resampled, which keeps the pairing; an undefined value is left out
     * of its own mean only.
     */
    public static Effect paired(double[] treated, double[] reference) {
        int[] replicates = IntStream.range(0, treated.length)
                .filter(i -> Double.isFinite(treated[i]) || Double.isFinite(reference[i]))
                .toArray();
        Sample first = new Sample(treated);
        Sample second = new Sample(reference);
        if (replicates.length > MAX_RESAMPLED) {
            double[] influence = influence(treated, first);
            double[] opposed = influence(reference, second);
            double variance = Arrays.stream(replicates)
                    .mapToDouble(i -> (influence[i] - opposed[i]) * (influence[i] - opposed[i]))
                    .sum();
            return of(first, second, difference -> Estimate.around(difference, Estimate.Z * Math.sqrt(variance)));
        }
        RandomGenerator random = new SplittableRandom(SEED);
        int[] drawn = new int[replicates.length];
        return of(
                first,
                second,
                difference -> percentiles(difference, DRAWS, () -> {
                    Arrays.setAll(drawn, _ -> replicates[random.nextInt(replicates.length)]);
                    return mean(treated, drawn) - mean(reference, drawn);
                }));
    }

    /**
     * For values by replicate: the mean under the treatment over the mean under the reference, which must be above 0.
     * Its interval is Fieller's for pairs, and there is none where the reference's own interval reaches 0.
     */
    public static Estimate ratio(double[] treated, double[] reference) {
        Sample first = new Sample(treated);
        Sample second = new Sample(reference);
        double base = second.mean();
        if (!(base > 0)) {
            return Estimate.UNDEFINED;
        }
        double ratio = first.mean() / base;
        double[] influence = influence(treated, first);
        double[] opposed = influence(reference, second);
        int size = Math.min(first.size(), second.size());
        double reach = Sample.student(size) * Math.sqrt(size / (size - 1.0)) / base;
        // The ends lie a distance d from the ratio where (1 - own) d^2 + 2 shared d - residual = 0.
        double residual = 0;
        double shared = 0;
        double own = 0;
        for (int i = 0; i < treated.length; i++) {
            double error = reach * (influence[i] - ratio * opposed[i]);
            residual += error * error;
            shared += error * reach * opposed[i];
            own += reach * opposed[i] * reach * opposed[i];
        }
        if (residual == 0 || !(own < 1)) {
            return Estimate.around(ratio, residual == 0 ? 0 : Double.NaN);
        }
        double root = Math.sqrt(shared * shared + (1 - own) * residual);
        Estimate found = new Estimate(ratio, ratio - (shared + root) / (1 - own), ratio + (root - shared) / (1 - own));
        return first.quantile(0) >= 0 ? found.within(0, Double.POSITIVE_INFINITY) : found;
    }

    /** With each group's finite values resampled on their own. */
    public static Effect unpaired(double[] treated, double[] reference, int draws) {
        double[] first = Arrays.stream(treated).filter(Double::isFinite).toArray();
        double[] second = Arrays.stream(reference).filter(Double::isFinite).toArray();
        RandomGenerator random = new SplittableRandom(SEED);
        return of(
                new Sample(first),
                new Sample(second),
                difference -> percentiles(
                        difference, draws, () -> resampledMean(first, random) - resampledMean(second, random)));
    }

    private static Effect of(Sample first, Sample second, DoubleFunction<Estimate> interval) {
        double difference = first.mean() - second.mean();
        if (first.size() < 2 || second.size() < 2) {
            return new Effect(Estimate.around(difference, Double.NaN), Double.NaN);
        }
        double deviation = Math.sqrt((squares(first) + squares(second)) / (first.size() + second.size() - 2));
        return new Effect(deviation == 0 ? Estimate.around(difference, 0) : interval.apply(difference), deviation);
    }

    private static double squares(Sample sample) {
        return (sample.size() - 1) * sample.deviation() * sample.deviation();
    }

    private static Estimate percentiles(double difference, int draws, DoubleSupplier draw) {
        Sample drawn = new Sample(DoubleStream.generate(draw).limit(draws).toArray());
        return new Estimate(
                difference,
                drawn.quantile((1 - Estimate.CONFIDENCE) / 2),
                drawn.quantile((1 + Estimate.CONFIDENCE) / 2));
    }

    /** How far each value moves the mean. */
    private static double[] influence(double[] values, Sample sample) {
        double mean = sample.mean();
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? (value - mean) / sample.size() : 0)
                .toArray();
    }

    private static double mean(double[] values, int[] drawn) {
        double sum = 0;
        int count = 0;
        for (int i : drawn) {
            if (Double.isFinite(values[i])) {
                sum += values[i];
                count++;
            }
        }
        return sum / count;
    }

    private static double resampledMean(double[] values, RandomGenerator random) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[random.nextInt(values.length)];
        }
        return sum / values.length;
    }

    /** The difference in pooled standard deviations (Cohen's d), so that metrics can share an axis. */
    public Estimate standardised() {
        return deviation > 0 ? difference.times(1 / deviation) : Estimate.UNDEFINED;
    }
}
