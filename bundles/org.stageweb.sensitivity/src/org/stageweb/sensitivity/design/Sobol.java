package org.stageweb.sensitivity.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Sobol's indices by Saltelli's scheme: two samples A and B, and for each input a copy of A with that column from B.
 * The first-order estimator is that of Saltelli et al. (2010), and the total one is Jansen's.
 */
public final class Sobol implements Design {
    private static final int BITS = 32;

    private final int inputs;
    private final int samples;
    private final long seed;
    /** For each sample the row of A, then that of B. */
    private final double[][] rows;

    public Sobol(int inputs, int samples, long seed) {
        this.inputs = inputs;
        this.samples = samples;
        this.seed = seed;
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(2 * inputs);
        long[] keys = new SplittableRandom(seed).longs(2L * inputs).toArray();
        rows = new double[samples][];
        for (int sample = 0; sample < samples; sample++) {
            rows[sample] = sequence.nextVector();
            for (int column = 0; column < keys.length; column++) {
                rows[sample][column] = scramble(rows[sample][column], keys[column]);
            }
        }
    }

    /** Owen's scrambling: each binary digit is flipped by a coin that depends on all the digits before it. */
    private static double scramble(double value, long key) {
        long digits = (long) Math.scalb(value, BITS);
        long flips = 0;
        for (int place = BITS - 1; place >= 0; place--) {
            long before = (digits | 1L << BITS) >>> place + 1;
            flips |= new SplittableRandom(key + before).nextLong() >>> 63 << place;
        }
        return Math.scalb((digits ^ flips) + 0.5, -BITS);
    }

    @Override
    public int size() {
        return samples * (inputs + 2);
    }

    @Override
    public int draws() {
        return 2 * samples;
    }

    @Override
    public double[] point(int index) {
        if (index < draws()) {
            return Arrays.copyOfRange(rows[index / 2], index % 2 * inputs, (index % 2 + 1) * inputs);
        }
        double[] row = rows[(index - draws()) / inputs];
        int input = (index - draws()) % inputs;
        double[] point = Arrays.copyOf(row, inputs);
        point[input] = row[inputs + input];
        return point;
    }

    @Override
    public List<String> measures() {
        return List.of("first", "total");
    }

    @Override
    public List<List<Estimate>> analyse(double[] outputs) {
        // Without centring, the first-order estimator's error grows with the output's mean.
        double mean = Arrays.stream(outputs).filter(Double::isFinite).average().orElse(0);
        return IntStream.range(0, inputs)
                .mapToObj(input -> indices(outputs, mean, input))
                .toList();
    }

    private List<Estimate> indices(double[] outputs, double mean, int input) {
        List<double[]> terms = new ArrayList<>();
        for (int sample = 0; sample < samples; sample++) {
            double a = outputs[2 * sample] - mean;
            double b = outputs[2 * sample + 1] - mean;
            double change = outputs[draws() + sample * inputs + input] - mean - a;
            if (Double.isFinite(b + change)) {
                terms.add(new double[] {b * change, change * change / 2, (a + b) / 2, (a * a + b * b) / 2});
            }
        }
        if (terms.size() < 2) {
            return List.of(Estimate.UNDEFINED, Estimate.UNDEFINED);
        }
        return Bootstrap.of(
                terms,
                means -> {
                    double variance = means[3] - means[2] * means[2];
                    return variance > 1e-12 * means[3]
                            ? new double[] {means[0] / variance, means[1] / variance}
                            : new double[] {Double.NaN, Double.NaN};
                },
                seed);
    }
}
