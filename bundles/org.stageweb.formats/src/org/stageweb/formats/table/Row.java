package org.stageweb.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One row of a table, with its cells trimmed.
 *
 * @param line where it starts in the file, from 1
 */
public record Row(long line, List<String> cells) {
    /** The cell; empty beyond the row's end, and for the column -1 that stands for none. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The same row with another cell in a column. */
    public Row with(int column, String cell) {
        List<String> changed = new ArrayList<>(cells);
        changed.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        changed.set(column, cell);
        return new Row(line, changed);
    }

    /** The number of cells up to the last that holds something. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The number of cells that hold something. */
    public int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
