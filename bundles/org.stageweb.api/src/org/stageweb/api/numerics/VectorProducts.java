package org.stageweb.api.numerics;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.F2D;
import static org.stageweb.api.numerics.BlockMatrix.column;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The vector twins of {@link BlockMatrix#multiply}, operation for operation: one for each way of storing values. */
final class VectorProducts {
    private static final int BLOCK = Lanes.BLOCK;
    private static final VectorSpecies<Double> S = VectorPowers.S;
    private static final VectorSpecies<Float> SHORT =
            VectorSpecies.of(float.class, VectorShape.forBitSize(S.vectorBitSize() / 2));

    private VectorProducts() {}

    static void multiply(int[] starts, long[] columns, double[] values, double[] vector, double[] product) {
        for (int row = 0; row < (starts.length - 1) * BLOCK; row += S.length()) {
            DoubleVector first = DoubleVector.zero(S);
            DoubleVector second = first;
            DoubleVector third = first;
            DoubleVector fourth = first;
            int end = starts[row / BLOCK + 1] / BlockMatrix.PARTS;
            for (int group = starts[row / BLOCK] / BlockMatrix.PARTS; group < end; group++) {
                int at = group * BlockMatrix.PARTS * BLOCK + (row & (BLOCK - 1));
                long four = columns[group];
                first = fromArray(S, values, at).fma(broadcast(S, vector[column(four, 0)]), first);
                second = fromArray(S, values, at + BLOCK).fma(broadcast(S, vector[column(four, 1)]), second);
                third = fromArray(S, values, at + 2 * BLOCK).fma(broadcast(S, vector[column(four, 2)]), third);
                fourth = fromArray(S, values, at + 3 * BLOCK).fma(broadcast(S, vector[column(four, 3)]), fourth);
            }
            first.add(second).add(third.add(fourth)).intoArray(product, row);
        }
    }

    static void multiply(int[] starts, long[] columns, float[] values, double[] vector, double[] product) {
        for (int row = 0; row < (starts.length - 1) * BLOCK; row += S.length()) {
            DoubleVector first = DoubleVector.zero(S);
            DoubleVector second = first;
            DoubleVector third = first;
            DoubleVector fourth = first;
            int end = starts[row / BLOCK + 1] / BlockMatrix.PARTS;
            for (int group = starts[row / BLOCK] / BlockMatrix.PARTS; group < end; group++) {
                int at = group * BlockMatrix.PARTS * BLOCK + (row & (BLOCK - 1));
                long four = columns[group];
                first = ((DoubleVector) FloatVector.fromArray(SHORT, values, at).convertShape(F2D, S, 0))
                        .fma(broadcast(S, vector[column(four, 0)]), first);
                second = ((DoubleVector)
                                FloatVector.fromArray(SHORT, values, at + BLOCK).convertShape(F2D, S, 0))
                        .fma(broadcast(S, vector[column(four, 1)]), second);
                third = ((DoubleVector) FloatVector.fromArray(SHORT, values, at + 2 * BLOCK)
                                .convertShape(F2D, S, 0))
                        .fma(broadcast(S, vector[column(four, 2)]), third);
                fourth = ((DoubleVector) FloatVector.fromArray(SHORT, values, at + 3 * BLOCK)
                                .convertShape(F2D, S, 0))
                        .fma(broadcast(S, vector[column(four, 3)]), fourth);
            }
            first.add(second).add(third.add(fourth)).intoArray(product, row);
        }
    }
}
