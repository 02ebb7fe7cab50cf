package org.stageweb.api.run;

import java.util.List;
import org.stageweb.api.Numbers;

/**
 * A tidy table.
 *
 * @param name its file name, without {@code .csv}
 * @param rows cells as text; write numbers with {@link Numbers#text(double)}
 */
public record Table(String name, List<String> columns, List<List<String>> rows) {
    /** Copies the lists, and refuses a row that does not have a cell for each column. */
    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        for (List<String> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("A row of " + name + " does not match the columns " + columns);
            }
        }
    }
}
