package org.stageweb.edit.sheet;

import java.util.stream.IntStream;

/** A rectangle of cells, with both its last row and its last column included. */
public record Block(int top, int left, int bottom, int right) {
    public static Block of(int row, int column) {
        return new Block(row, column, row, column);
    }

    public static Block all(Sheet sheet) {
        return new Block(0, 0, sheet.rows() - 1, sheet.titles().size() - 1);
    }

    public Block union(Block other) {
        return new Block(
                Math.min(top, other.top),
                Math.min(left, other.left),
                Math.max(bottom, other.bottom),
                Math.max(right, other.right));
    }

    public boolean contains(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }

    public IntStream rows() {
        return IntStream.rangeClosed(top, bottom);
    }

    public IntStream columns() {
        return IntStream.rangeClosed(left, right);
    }
}
