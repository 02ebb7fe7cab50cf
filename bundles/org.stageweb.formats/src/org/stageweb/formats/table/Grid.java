package org.stageweb.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.stageweb.formats.Limits;

/** Rows of cells from a text file, a sheet or a graph. They are streamed, so a large file is never held in memory. */
public interface Grid {
    /** How many rows are looked at to find a header. */
    int HEAD_ROWS = 40;

    /** The file, and the sheet if it has several, for messages. */
    String name();

    /** The file or sheet alone, for notes. */
    default String label() {
        return name().replaceFirst(".*[/\\\\]", "");
    }

    /** The name of the sheet, or of the file without its ending. */
    default String title() {
        return label().replaceFirst("(?<=.)\\.\\w+$", "");
    }

    /** Visits the rows that are not empty, from the first, until the visitor returns false. */
    void scan(Predicate<Row> visitor);

    /** Whether the file itself marks cells and numbers, as a workbook does, so that neither can be misread. */
    default boolean isTyped() {
        return false;
    }

    /** Whether commas separate the cells, which makes a comma within one an unlikely decimal mark. */
    default boolean isCommaSeparated() {
        return false;
    }

    /** Where a row is, for messages. */
    default String place(Row row) {
        return name() + ", line " + row.line();
    }

    /** The first rows. */
    default List<Row> head() {
        List<Row> rows = new ArrayList<>();
        long[] cells = {0};
        scan(row -> {
            cells[0] += row.cells().size();
            return rows.add(row) && rows.size() < HEAD_ROWS && cells[0] < Limits.ROW_LENGTH / 4;
        });
        return rows;
    }

    /** The first rows, for recognising a format: those before a fault, if there is one. */
    default List<Row> glance() {
        return head();
    }

    /** Another grid's rows, changed or chosen from. */
    interface View extends Grid {
        Grid source();

        @Override
        default String name() {
            return source().name();
        }

        @Override
        default String label() {
            return source().label();
        }

        @Override
        default String title() {
            return source().title();
        }

        @Override
        default boolean isTyped() {
            return source().isTyped();
        }

        @Override
        default boolean isCommaSeparated() {
            return source().isCommaSeparated();
        }

        @Override
        default String place(Row row) {
            return source().place(row);
        }
    }
}
