package org.stageweb.api.numerics;

import java.util.Arrays;

/**
 * A matrix for feeding sums. Rows are taken {@link Lanes#BLOCK} at a time, and each such block stores only the columns
 * in which it has a value. So one layout is dense for a small web, banded for a size-ordered one, and sparse for a
 * large one, and a product never costs more than a vector operation a link. It serves one thread.
 */
public final class BlockMatrix {
    /** Each row is summed in this many interleaved parts, which keeps the processor busy. */
    static final int PARTS = 4;

    /** Below this many rows, putting the results back in order costs more than sorting saves. */
    private static final int ROWS_WORTH_SORTING = 48;

    private final int[] starts;
    private final int[] columns;
    private final double[] values;
    /** By row, its place among the sorted rows; empty if they keep their order. */
    private final int[] places;

    private final double[] sortedProduct;

    /** The matrix that has {@code values[i]} at {@code rows[i], columns[i]}. No cell may come twice. */
    public BlockMatrix(int rowCount, int[] rows, int[] columns, double[] values) {
        BlockPattern pattern = new BlockPattern(rowCount, rows, columns, PARTS);
        int[] order = {};
        if (rowCount >= ROWS_WORTH_SORTING) {
            int[] similar = BlockPattern.placesBySimilarity(rowCount, rows, columns);
            BlockPattern sorted = new BlockPattern(
                    rowCount, Arrays.stream(rows).map(row -> similar[row]).toArray(), columns, PARTS);
            if (sorted.columns().length + rowCount < pattern.columns().length) {
                pattern = sorted;
                order = similar;
            }
        }
        places = order;
        sortedProduct = new double[Lanes.padded(order.length)];
        starts = pattern.starts();
        this.columns = pattern.columns();
        this.values = pattern.spread(values, 0);
    }

    /**
     * Writes this matrix times a vector.
     *
     * @param product padded to a multiple of {@link Lanes#BLOCK}
     */
    public void multiply(double[] vector, double[] product) {
        double[] target = places.length > 0 ? sortedProduct : product;
        if (Lanes.engaged()) {
            VectorKernels.multiply(starts, columns, values, vector, target);
        } else {
            multiplyRowByRow(vector, target);
        }
        for (int row = 0; row < places.length; row++) {
            product[row] = sortedProduct[places[row]];
        }
    }

    private void multiplyRowByRow(double[] vector, double[] product) {
        for (int row = 0; row < (starts.length - 1) * Lanes.BLOCK; row++) {
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            for (int entry = starts[row / Lanes.BLOCK]; entry < starts[row / Lanes.BLOCK + 1]; entry += PARTS) {
                int at = entry * Lanes.BLOCK + row % Lanes.BLOCK;
                first = Math.fma(values[at], vector[columns[entry]], first);
                second = Math.fma(values[at + Lanes.BLOCK], vector[columns[entry + 1]], second);
                third = Math.fma(values[at + 2 * Lanes.BLOCK], vector[columns[entry + 2]], third);
                fourth = Math.fma(values[at + 3 * Lanes.BLOCK], vector[columns[entry + 3]], fourth);
            }
            product[row] = (first + second) + (third + fourth);
        }
    }
}
