package org.stageweb.solvers;

import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.solver.Tolerance;

/** The sums over stages that one-step methods are made of. Arrays are padded and of one length. */
final class Combinations {
    private Combinations() {}

    /** Writes base + scale * (weights[0] * terms[0] + weights[1] * terms[1] + ...). */
    static void combine(double[] base, double scale, double[] weights, double[][] terms, double[] result) {
        if (Lanes.engaged()) {
            VectorCombinations.combine(base, scale, weights, terms, result);
            return;
        }
        for (int i = 0; i < base.length; i++) {
            double sum = weights[0] * terms[0][i];
            for (int term = 1; term < weights.length; term++) {
                sum = Math.fma(terms[term][i], weights[term], sum);
            }
            result[i] = Math.fma(sum, scale, base[i]);
        }
    }

    /**
     * The largest error over its allowance; NaN or infinite if anything is. A mean would let a web's many quiet nodes
     * hide the error of one.
     */
    static double largestError(double[] errors, double[] before, double[] after, Tolerance tolerance) {
        if (Lanes.engaged()) {
            return VectorCombinations.largestError(errors, before, after, tolerance.relative(), tolerance.absolute());
        }
        double largest = 0;
        for (int i = 0; i < errors.length; i++) {
            double size = Math.max(Math.abs(before[i]), Math.abs(after[i]));
            largest =
                    Math.max(largest, Math.abs(errors[i]) / Math.fma(size, tolerance.relative(), tolerance.absolute()));
        }
        return largest;
    }
}
