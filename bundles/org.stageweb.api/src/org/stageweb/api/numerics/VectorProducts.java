package org.stageweb.api.numerics;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.F2D;
import static org.stageweb.api.numerics.BlockMatrix.column;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector twins of {@link BlockMatrix#multiply}, operation for operation: one for each way of storing values. The
 * length of {@code vector} is a power of two, so that a mask can stand in for the check of each index.
 */
final class VectorProducts {
    private static final int BLOCK = Lanes.BLOCK;
    private static final VectorSpecies<Double> S = VectorPowers.S;
    private static final VectorSpecies<Float> SHORT =
            VectorSpecies.of(float.class, VectorShape.forBitSize(S.vectorBitSize() / 2));
    private static final int WIDTH = S.length();
    /** A vector narrower than a block is paired with the next, and the two share the fetching of each factor. */
    private static final boolean PAIRED = WIDTH < BLOCK;

    private VectorProducts() {}

    static void multiply(int[] starts, long[] columns, double[] values, double[] vector, double[] product) {
        int mask = vector.length - 1;
        for (int row = 0; row < (starts.length - 1) * BLOCK; row += PAIRED ? 2 * WIDTH : WIDTH) {
            DoubleVector first = DoubleVector.zero(S);
            DoubleVector second = first;
            DoubleVector third = first;
            DoubleVector fourth = first;
            DoubleVector nextFirst = first;
            DoubleVector nextSecond = first;
            DoubleVector nextThird = first;
            DoubleVector nextFourth = first;
            int end = starts[row / BLOCK + 1] / BlockMatrix.PARTS;
            for (int group = starts[row / BLOCK] / BlockMatrix.PARTS; group < end; group++) {
                int at = group * BlockMatrix.PARTS * BLOCK + (row & (BLOCK - 1));
                long four = columns[group];
                DoubleVector a = broadcast(S, vector[column(four, 0) & mask]);
                DoubleVector b = broadcast(S, vector[column(four, 1) & mask]);
                DoubleVector c = broadcast(S, vector[column(four, 2) & mask]);
                DoubleVector d = broadcast(S, vector[column(four, 3) & mask]);
                first = fromArray(S, values, at).fma(a, first);
                second = fromArray(S, values, at + BLOCK).fma(b, second);
                third = fromArray(S, values, at + 2 * BLOCK).fma(c, third);
                fourth = fromArray(S, values, at + 3 * BLOCK).fma(d, fourth);
                if (PAIRED) {
                    nextFirst = fromArray(S, values, at + WIDTH).fma(a, nextFirst);
                    nextSecond = fromArray(S, values, at + WIDTH + BLOCK).fma(b, nextSecond);
                    nextThird = fromArray(S, values, at + WIDTH + 2 * BLOCK).fma(c, nextThird);
                    nextFourth = fromArray(S, values, at + WIDTH + 3 * BLOCK).fma(d, nextFourth);
                }
            }
            first.add(second).add(third.add(fourth)).intoArray(product, row);
            if (PAIRED) {
                nextFirst.add(nextSecond).add(nextThird.add(nextFourth)).intoArray(product, row + WIDTH);
            }
        }
    }

    static void multiply(int[] starts, long[] columns, float[] values, double[] vector, double[] product) {
        int mask = vector.length - 1;
        for (int row = 0; row < (starts.length - 1) * BLOCK; row += PAIRED ? 2 * WIDTH : WIDTH) {
            DoubleVector first = DoubleVector.zero(S);
            DoubleVector second = first;
            DoubleVector third = first;
            DoubleVector fourth = first;
            DoubleVector nextFirst = first;
            DoubleVector nextSecond = first;
            DoubleVector nextThird = first;
            DoubleVector nextFourth = first;
            int end = starts[row / BLOCK + 1] / BlockMatrix.PARTS;
            for (int group = starts[row / BLOCK] / BlockMatrix.PARTS; group < end; group++) {
                int at = group * BlockMatrix.PARTS * BLOCK + (row & (BLOCK - 1));
                long four = columns[group];
                DoubleVector a = broadcast(S, vector[column(four, 0) & mask]);
                DoubleVector b = broadcast(S, vector[column(four, 1) & mask]);
                DoubleVector c = broadcast(S, vector[column(four, 2) & mask]);
                DoubleVector d = broadcast(S, vector[column(four, 3) & mask]);
                first = ((DoubleVector) FloatVector.fromArray(SHORT, values, at).convertShape(F2D, S, 0)).fma(a, first);
                second = ((DoubleVector)
                                FloatVector.fromArray(SHORT, values, at + BLOCK).convertShape(F2D, S, 0))
                        .fma(b, second);
                third = ((DoubleVector) FloatVector.fromArray(SHORT, values, at + 2 * BLOCK)
                                .convertShape(F2D, S, 0))
                        .fma(c, third);
                fourth = ((DoubleVector) FloatVector.fromArray(SHORT, values, at + 3 * BLOCK)
                                .convertShape(F2D, S, 0))
                        .fma(d, fourth);
                if (PAIRED) {
                    nextFirst = ((DoubleVector) FloatVector.fromArray(SHORT, values, at + WIDTH)
                                    .convertShape(F2D, S, 0))
                            .fma(a, nextFirst);
                    nextSecond = ((DoubleVector) FloatVector.fromArray(SHORT, values, at + WIDTH + BLOCK)
                                    .convertShape(F2D, S, 0))
                            .fma(b, nextSecond);
                    nextThird = ((DoubleVector) FloatVector.fromArray(SHORT, values, at + WIDTH + 2 * BLOCK)
                                    .convertShape(F2D, S, 0))
                            .fma(c, nextThird);
                    nextFourth = ((DoubleVector) FloatVector.fromArray(SHORT, values, at + WIDTH + 3 * BLOCK)
                                    .convertShape(F2D, S, 0))
                            .fma(d, nextFourth);
                }
            }
            first.add(second).add(third.add(fourth)).intoArray(product, row);
            if (PAIRED) {
                nextFirst.add(nextSecond).add(nextThird.add(nextFourth)).intoArray(product, row + WIDTH);
            }
        }
    }
}
