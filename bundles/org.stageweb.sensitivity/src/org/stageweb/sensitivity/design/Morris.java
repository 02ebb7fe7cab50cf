package org.stageweb.sensitivity.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Morris's screening: paths on a grid of four levels that move one input at a time by two levels. The outer levels
 * are the quantiles 1% and 99%, so that an unbounded distribution has them too. An effect is the change of the output per
 * whole range of the input. A small Latin hypercube comes first, since a grid gives no quantiles.
 */
public final class Morris implements Design {
    private static final int LEVELS = 4;
    private static final double MARGIN = 0.01;
    private static final double STEP = (1 - 2 * MARGIN) / (LEVELS - 1);
    private static final int DRAWS = 200;

    private final int inputs;
    private final long seed;
    private final LatinHypercube sample;
    private final double[][] starts;
    /** For each path, the inputs in the order in which they move. */
    private final int[][] orders;

    public Morris(int inputs, int paths, long seed) {
        this.inputs = inputs;
        this.seed = seed;
        sample = new LatinHypercube(inputs, DRAWS, seed);
        SplittableRandom random = new SplittableRandom(seed).split();
        starts = new double[paths][inputs];
        orders = new int[paths][];
        for (int path = 0; path < paths; path++) {
            for (int input = 0; input < inputs; input++) {
                starts[path][input] = MARGIN + random.nextInt(LEVELS) * STEP;
            }
            orders[path] = LatinHypercube.shuffled(inputs, random);
        }
    }

    @Override
    public int size() {
        return DRAWS + starts.length * (inputs + 1);
    }

    @Override
    public int draws() {
        return DRAWS;
    }

    @Override
    public double[] point(int index) {
        if (index < DRAWS) {
            return sample.point(index);
        }
        int path = (index - DRAWS) / (inputs + 1);
        double[] point = starts[path].clone();
        for (int step = 0; step < (index - DRAWS) % (inputs + 1); step++) {
            point[orders[path][step]] += jump(path, orders[path][step]);
        }
        return point;
    }

    private double jump(int path, int input) {
        return starts[path][input] < 0.5 ? 2 * STEP : -2 * STEP;
    }

    @Override
    public List<String> measures() {
        return List.of("mu", "sigma", "mu_star");
    }

    @Override
    public List<List<Estimate>> analyse(double[] outputs) {
        List<List<double[]>> effects = new ArrayList<>();
        for (int input = 0; input < inputs; input++) {
            effects.add(new ArrayList<>());
        }
        for (int path = 0; path < starts.length; path++) {
            for (int step = 0; step < inputs; step++) {
                int before = DRAWS + path * (inputs + 1) + step;
                int input = orders[path][step];
                double effect = (outputs[before + 1] - outputs[before]) / jump(path, input);
                if (Double.isFinite(effect)) {
                    effects.get(input).add(new double[] {effect, effect * effect, Math.abs(effect)});
                }
            }
        }
        return effects.stream().map(this::summarise).toList();
    }

    private List<Estimate> summarise(List<double[]> effects) {
        double count = effects.size();
        if (count < 2) {
            return Collections.nCopies(3, Estimate.UNDEFINED);
        }
        return Bootstrap.of(
                effects,
                means -> new double[] {
                    means[0], Math.sqrt(Math.max(0, means[1] - means[0] * means[0]) * count / (count - 1)), means[2]
                },
                seed);
    }
}
