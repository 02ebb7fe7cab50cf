package org.stageweb.api.numerics;

import java.util.Arrays;
import java.util.BitSet;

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
     * The pattern of the cells {@code rows[i], columns[i]}, for each i below the count. No cell may come twice.
     *
     * @param multiple each block is filled up with empty entries until their number is a multiple of this
     */
    public BlockPattern(int rowCount, int count, int[] rows, int[] columns, int multiple) {
        BitSet[] used = new BitSet[Lanes.padded(rowCount) / Lanes.BLOCK];
        Arrays.setAll(used, _ -> new BitSet());
        for (int cell = 0; cell < count; cell++) {
            used[rows[cell] / Lanes.BLOCK].set(columns[cell]);
        }
        starts = new int[used.length + 1];
        int[] ends = new int[used.length];
        for (int block = 0; block < used.length; block++) {
            starts[block + 1] = starts[block] + Math.ceilDiv(used[block].cardinality(), multiple) * multiple;
        }
        this.columns = new int[starts[used.length]];
        for (int block = 0; block < used.length; block++) {
            ends[block] = starts[block];
            for (int column = used[block].nextSetBit(0); column >= 0; column = used[block].nextSetBit(column + 1)) {
                this.columns[ends[block]++] = column;
            }
        }
        places = new int[count];
        for (int cell = 0; cell < count; cell++) {
            int block = rows[cell] / Lanes.BLOCK;
            int entry = Arrays.binarySearch(this.columns, starts[block], ends[block], columns[cell]);
            places[cell] = entry * Lanes.BLOCK + rows[cell] % Lanes.BLOCK;
        }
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
        Arrays.fill(spread, filler);
        for (int cell = 0; cell < places.length; cell++) {
            spread[places[cell]] = values[cell];
        }
        return spread;
    }
}
