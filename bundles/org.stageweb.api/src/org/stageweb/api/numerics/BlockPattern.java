package org.stageweb.api.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where the cells of a sparse matrix lie when its rows are taken {@link Lanes#BLOCK} at a time. An <em>entry</em> is
 * one column of one block: a vector's worth of cells. Models with a feeding kernel of their own lay out their link
 * values with it.
 */
public final class BlockPattern {
    private final int[] starts;
    private final int[] columns;
    private final int[] places;

    /**
     * The pattern of the cells {@code rows[i], columns[i]}. No cell may come twice.
     *
     * @param multiple each block is filled up with empty entries until their number is a multiple of this
     */
    public BlockPattern(int rowCount, int[] rows, int[] columns, int multiple) {
        int blocks = Lanes.padded(rowCount) / Lanes.BLOCK;
        int width = 0;
        for (int column : columns) {
            width = Math.max(width, column + 1);
        }
        // First a mark for each column that a block uses, then the number of its entry.
        int[] entries = new int[blocks * width];
        starts = new int[blocks + 1];
        for (int cell = 0; cell < rows.length; cell++) {
            int block = rows[cell] / Lanes.BLOCK;
            starts[block + 1] += 1 - entries[block * width + columns[cell]];
            entries[block * width + columns[cell]] = 1;
        }
        for (int block = 0; block < blocks; block++) {
            starts[block + 1] = starts[block] + Math.ceilDiv(starts[block + 1], multiple) * multiple;
        }
        this.columns = new int[starts[blocks]];
        for (int block = 0; block < blocks; block++) {
            int next = starts[block];
            for (int column = 0; column < width; column++) {
                if (entries[block * width + column] == 1) {
                    this.columns[next] = column;
                    entries[block * width + column] = next++;
                }
            }
        }
        places = new int[rows.length];
        for (int cell = 0; cell < rows.length; cell++) {
            places[cell] =
                    entries[rows[cell] / Lanes.BLOCK * width + columns[cell]] * Lanes.BLOCK + rows[cell] % Lanes.BLOCK;
        }
    }

    /**
     * By row, a new place for it, such that the rows of a block share many columns. Each block starts with the widest
     * row left, and takes the rows that widen it least and fill it most.
     */
    public static int[] placesBySimilarity(int rowCount, int[] rows, int[] columns) {
        int words = Arrays.stream(columns).max().orElse(0) / Long.SIZE + 1;
        long[][] used = new long[rowCount][words];
        int[] widths = new int[rowCount];
        for (int cell = 0; cell < rows.length; cell++) {
            used[rows[cell]][columns[cell] / Long.SIZE] |= 1L << columns[cell];
            widths[rows[cell]]++;
        }
        int[] places = new int[rowCount];
        int[] left = IntStream.range(0, rowCount).toArray();
        long[] block = new long[words];
        for (int place = 0; place < rowCount; place++) {
            boolean opening = place % Lanes.BLOCK == 0;
            if (opening) {
                Arrays.fill(block, 0);
            }
            int best = place;
            int bestScore = Integer.MIN_VALUE;
            for (int i = place; i < rowCount; i++) {
                int score = widths[left[i]] - (opening ? 0 : 3 * countOutside(used[left[i]], block));
                if (score > bestScore) {
                    best = i;
                    bestScore = score;
                }
            }
            int row = left[best];
            left[best] = left[place];
            places[row] = place;
            Arrays.setAll(block, word -> block[word] | used[row][word]);
        }
        return places;
    }

    private static int countOutside(long[] row, long[] block) {
        int count = 0;
        for (int word = 0; word < block.length; word++) {
            count += Long.bitCount(row[word] & ~block[word]);
        }
        return count;
    }

    /** The first entry of each block, and last the number of entries. Do not change the array. */
    public int[] starts() {
        return starts;
    }

    /** The column of each entry. Do not change the array. */
    public int[] columns() {
        return columns;
    }

    /** The cells' values, entry by entry, with a filler wherever there is no cell. */
    public double[] spread(double[] values, double filler) {
        double[] spread = new double[columns.length * Lanes.BLOCK];
        if (filler != 0) {
            Arrays.fill(spread, filler);
        }
        for (int cell = 0; cell < places.length; cell++) {
            spread[places[cell]] = values[cell];
        }
        return spread;
    }
}
