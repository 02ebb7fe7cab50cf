package org.stageweb.continuation.branch;

import java.util.Arrays;
import org.stageweb.continuation.curve.Vectors;

/**
 * The size that each node has been seen to reach, which gives steps a length in no unit. A node near that size counts
 * by its logarithm. A rare one counts by its value, so that a branch reaches 0 in a finite way.
 */
final class Sizes {
    private static final double BOUNDLESS = 1e7;

    private final double[] seen;
    private final double knee;
    private final double ceiling;

    /** @param usual a state in which all nodes live, such as the model's start */
    Sizes(double[] usual, double[] found, boolean fine) {
        double largest = Vectors.largest(found) > 0 ? Vectors.largest(found) : Vectors.largest(usual);
        seen = new double[usual.length];
        Arrays.setAll(seen, node -> Math.max(found[node], 0.1 * Math.min(usual[node], largest)));
        knee = fine ? 0.05 : 1;
        ceiling = BOUNDLESS * Math.max(largest, Vectors.largest(usual));
    }

    void see(double[] state) {
        Arrays.setAll(seen, node -> Math.max(seen[node], state[node]));
    }

    boolean isBoundless(double value) {
        return value > ceiling;
    }

    /** The weights of a point that starts with these nodes. Whatever follows them has weight 1. */
    double[] weights(int[] nodes, double[] point) {
        double[] weights = new double[point.length];
        double share = 0.25 / Math.sqrt(nodes.length);
        Arrays.setAll(weights, i -> i < nodes.length ? share / (point[i] + knee * seen[nodes[i]]) : 1);
        return weights;
    }
}
