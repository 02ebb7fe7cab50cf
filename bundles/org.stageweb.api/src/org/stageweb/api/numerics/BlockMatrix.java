package org.stageweb.api.numerics;

import java.util.Arrays;
import org.stageweb.api.InputException;

/**
 * A matrix for feeding sums. Rows are taken {@link Lanes#BLOCK} at a time, and each such block stores only the columns
 * in which it has a value. So one layout is dense for a small web, banded for a size-ordered one, and sparse for a
 * large one, and a product never costs more than a vector operation a link. It serves one thread. Values that single precision
 * holds exactly are faster.
 */
public final class BlockMatrix {
    /** Each row is summed in this many interleaved parts, which keeps the processor busy. */
    static final int PARTS = 4;

    private static final int COLUMN_BITS = Long.SIZE / PARTS;
    private static final int LAST_COLUMN = (1 << COLUMN_BITS) - 1;

    /** Below this many rows, putting the results back in order costs more than sorting saves. */
    private static final int ROWS_WORTH_SORTING = 48;

    private final int[] starts;
    /** The columns of {@link #PARTS} entries in each number, so that one load fetches them all. */
    private final long[] columns;

    private final double[] values;
    /** The same values, if single precision holds them all exactly, since those load faster; else empty. */
    private final float[] shortValues;

    /** By row, its place among the sorted rows; empty if they keep their order. */
    private final int[] places;

    private final double[] sortedProduct;
    private final int columnCount;
    /** A copy of the vector, in an array whose length is a power of two. */
    private final double[] factors;

    /**
     * The matrix that has {@code values[i]} at {@code rows[i], columns[i]}. No cell may come twice.
     *
     * @throws InputException if there are more than 65,536 columns
     */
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
        this.columns = pack(pattern.columns());
        this.values = pattern.spread(values, 0);
        shortValues = shortened(this.values);
        columnCount = Arrays.stream(columns).max().orElse(-1) + 1;
        factors = new double[Integer.highestOneBit(columnCount | 1) * 2];
    }

    private static long[] pack(int[] columns) {
        long[] packed = new long[columns.length / PARTS];
        for (int entry = 0; entry < columns.length; entry++) {
            if (columns[entry] > LAST_COLUMN) {
                throw new InputException(
                        "a web of more than " + (LAST_COLUMN + 1) + " living nodes is too large to run");
            }
            packed[entry / PARTS] |= (long) columns[entry] << entry % PARTS * COLUMN_BITS;
        }
        return packed;
    }

    static int column(long packed, int part) {
        return (int) (packed >>> part * COLUMN_BITS) & LAST_COLUMN;
    }

    private static float[] shortened(double[] values) {
        float[] shortened = new float[values.length];
        for (int cell = 0; cell < values.length; cell++) {
            shortened[cell] = (float) values[cell];
            if (shortened[cell] != values[cell]) {
                return new float[0];
            }
        }
        return shortened;
    }

    /**
     * Writes this matrix times a vector.
     *
     * @param product padded to a multiple of {@link Lanes#BLOCK}
     */
    public void multiply(double[] vector, double[] product) {
        double[] target = places.length > 0 ? sortedProduct : product;
        if (!Lanes.engaged()) {
            multiplyRowByRow(vector, target);
        } else {
            System.arraycopy(vector, 0, factors, 0, columnCount);
            if (shortValues.length > 0) {
                VectorProducts.multiply(starts, columns, shortValues, factors, target);
            } else {
                VectorProducts.multiply(starts, columns, values, factors, target);
            }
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
                long four = columns[entry / PARTS];
                first = Math.fma(values[at], vector[column(four, 0)], first);
                second = Math.fma(values[at + Lanes.BLOCK], vector[column(four, 1)], second);
                third = Math.fma(values[at + 2 * Lanes.BLOCK], vector[column(four, 2)], third);
                fourth = Math.fma(values[at + 3 * Lanes.BLOCK], vector[column(four, 3)], fourth);
            }
            product[row] = (first + second) + (third + fourth);
        }
    }
}
