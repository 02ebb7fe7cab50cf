package org.stageweb.api.numerics;

/**
 * A matrix for feeding sums. Rows are taken {@link Lanes#BLOCK} at a time, and each such block stores only the columns
 * in which it has a value. So one layout is dense for a small web, banded for a size-ordered one, and sparse for a
 * large one, and a product never costs more than a vector operation a link.
 */
public final class BlockMatrix {
    /** Each row is summed in this many interleaved parts, which keeps the processor busy. */
    static final int PARTS = 4;

    private final BlockPattern pattern;
    private final double[] values;

    /** The matrix that has {@code values[i]} at {@code rows[i], columns[i]}, for each i below the count. */
    public BlockMatrix(int rowCount, int count, int[] rows, int[] columns, double[] values) {
        pattern = new BlockPattern(rowCount, count, rows, columns, PARTS);
        this.values = pattern.spread(values, 0);
    }

    /**
     * Writes this matrix times a vector.
     *
     * @param product padded to a multiple of {@link Lanes#BLOCK}
     */
    public void multiply(double[] vector, double[] product) {
        int[] starts = pattern.starts();
        int[] columns = pattern.columns();
        if (Lanes.engaged()) {
            VectorKernels.multiply(starts, columns, values, vector, product);
            return;
        }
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
