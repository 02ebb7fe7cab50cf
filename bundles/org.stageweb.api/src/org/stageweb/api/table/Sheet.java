package org.stageweb.api.table;

import java.util.List;
import java.util.OptionalDouble;
import org.stageweb.api.InputException;

/** The cells of one text file, or of one sheet of a workbook. */
public interface Sheet {
    /** One row that is not empty. Its cells are trimmed, and columns count from 0. */
    interface Line {
        /** Where it starts in the file or sheet, from 1. */
        long line();

        /** The cells as they stand, up to the last that holds something. */
        List<String> cells();

        /** A cell; empty if it is missing, as {@code NA} and {@code -999} are, or lies outside the row. */
        String text(int column);

        /** Whether a cell is a number under some convention. */
        boolean isNumber(int column);

        /**
         * A cell's number, read as the rest of the table suggests; nothing if it is missing.
         *
         * @throws InputException with file and line, if it is no number or could be two
         */
        OptionalDouble number(int column);

        /** A fault in this row, with its file and line. */
        InputException fault(String cause);
    }

    /** The file, and the sheet of a workbook, for messages. */
    String name();

    /** The name of a workbook's sheet, or that of a text file without its ending. */
    String title();

    /** Every row, titles and headings included. */
    List<Line> lines();

    /**
     * The rows under a header, without comments and repeats of the header. Rows of units or totals and footnotes are
     * left out with a note.
     *
     * @throws InputException if a row of a text file has more cells than the header
     */
    List<Line> linesUnder(Line header);
}
