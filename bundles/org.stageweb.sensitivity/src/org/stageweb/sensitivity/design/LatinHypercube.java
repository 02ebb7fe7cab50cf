package org.stageweb.sensitivity.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws that put one point in each of the equal slices of every input. Influence is the partial rank correlation. */
public final class LatinHypercube implements Design {
    private final double[][] points;
    private Optional<RankCorrelations> last = Optional.empty();

    public LatinHypercube(int inputs, int samples, long seed) {
        this(inputs, samples, seed, List.of(new double[0]));
    }

    /** @param listed rows of further coordinates, of any size, which the points take in turn */
    public LatinHypercube(int inputs, int samples, long seed, List<double[]> listed) {
        SplittableRandom random = new SplittableRandom(seed);
        points = new double[samples][inputs + listed.getFirst().length];
        for (int sample = 0; sample < samples; sample++) {
            double[] row = listed.get(sample % listed.size());
            System.arraycopy(row, 0, points[sample], inputs, row.length);
        }
        for (int input = 0; input < inputs; input++) {
            int[] slices = shuffled(samples, random);
            for (int sample = 0; sample < samples; sample++) {
                points[sample][input] = (slices[sample] + random.nextDouble(1e-9, 1 - 1e-9)) / samples;
            }
        }
    }

    /** The numbers from 0, in random order. */
    static int[] shuffled(int count, SplittableRandom random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public int size() {
        return points.length;
    }

    @Override
    public int draws() {
        return points.length;
    }

    @Override
    public double[] point(int index) {
        return points[index].clone();
    }

    @Override
    public List<String> measures() {
        return List.of("prcc");
    }

    @Override
    public List<List<Estimate>> analyse(double[] outputs) {
        int[] rows = IntStream.range(0, points.length)
                .filter(row -> Double.isFinite(outputs[row]))
                .toArray();
        if (rows.length < points[0].length + 3) {
            return Collections.nCopies(points[0].length, List.of(Estimate.UNDEFINED));
        }
        RankCorrelations inputs =
                last.filter(known -> known.isFor(rows)).orElseGet(() -> new RankCorrelations(points, rows));
        last = Optional.of(inputs);
        return inputs.partial(outputs).stream().map(List::of).toList();
    }
}
