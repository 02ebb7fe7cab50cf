package org.stageweb.solvers;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.stageweb.api.numerics.Lanes;

/** The vector twin of {@link Combinations}, operation for operation. */
final class VectorCombinations {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED.length() > Lanes.BLOCK
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;

    private VectorCombinations() {}

    /** For up to seven terms. They are written out because a loop over them would cost more than the arithmetic. */
    static void combine(double[] base, double scale, double[] weights, double[][] terms, double[] result) {
        int count = weights.length;
        for (int i = 0; i < base.length; i += S.length()) {
            DoubleVector sum = fromArray(S, terms[0], i).mul(weights[0]);
            if (count > 1) {
                sum = fromArray(S, terms[1], i).fma(broadcast(S, weights[1]), sum);
            }
            if (count > 2) {
                sum = fromArray(S, terms[2], i).fma(broadcast(S, weights[2]), sum);
            }
            if (count > 3) {
                sum = fromArray(S, terms[3], i).fma(broadcast(S, weights[3]), sum);
            }
            if (count > 4) {
                sum = fromArray(S, terms[4], i).fma(broadcast(S, weights[4]), sum);
            }
            if (count > 5) {
                sum = fromArray(S, terms[5], i).fma(broadcast(S, weights[5]), sum);
            }
            if (count > 6) {
                sum = fromArray(S, terms[6], i).fma(broadcast(S, weights[6]), sum);
            }
            sum.fma(broadcast(S, scale), fromArray(S, base, i)).intoArray(result, i);
        }
    }

    /** Magnitudes order as their bits do, NaN above all, and integer maxima are much the quicker. */
    static double largestError(double[] errors, double[] before, double[] after, double relative, double absolute) {
        LongVector largest = DoubleVector.zero(S).reinterpretAsLongs();
        for (int i = 0; i < errors.length; i += S.length()) {
            DoubleVector allowed = fromArray(S, before, i)
                    .abs()
                    .reinterpretAsLongs()
                    .max(fromArray(S, after, i).abs().reinterpretAsLongs())
                    .reinterpretAsDoubles()
                    .fma(broadcast(S, relative), broadcast(S, absolute));
            largest = largest.max(fromArray(S, errors, i).div(allowed).abs().reinterpretAsLongs());
        }
        return Double.longBitsToDouble(largest.reduceLanes(VectorOperators.MAX));
    }
}
