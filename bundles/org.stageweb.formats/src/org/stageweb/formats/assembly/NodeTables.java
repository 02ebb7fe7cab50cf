package org.stageweb.formats.assembly;

import java.util.function.Predicate;
import org.stageweb.api.InputException;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Headings;
import org.stageweb.formats.text.Words;

/** Finds a table with a row for each node. */
public final class NodeTables {
    private NodeTables() {}

    /** Whether a row heads a table of nodes, by the usual words or by the column that the user named. */
    public static Predicate<Header> headerTest(Reading reading) {
        String chosen = Words.key(reading.get(Options.NODE_COLUMN));
        return header -> Headings.namesNodes(header) || !chosen.isEmpty() && header.has(chosen);
    }

    /** The column of names; failing that, of ids. */
    public static int nameColumn(Header header) {
        int named = header.find(Headings.NODE_NAME);
        return named != Header.NONE ? named : header.find(Headings.NODE_ID);
    }

    public static DataTable require(Grid grid, Reading reading) {
        return DataTable.find(grid, headerTest(reading), reading)
                .orElseThrow(() -> new InputException(
                        grid.name() + ", line 1: expected a column headed node; name another with --node-column"));
    }
}
