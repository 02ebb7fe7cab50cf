package org.stageweb.formats.edges;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.assembly.LinkTable;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Decimals;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Headings;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** A table of links whose header, if it has one, does not say who eats. */
public final class BareLinks {
    private static final int MOST_COLUMNS = 3;

    private BareLinks() {}

    /** The links of a grid: under a known header, or else in its first two columns. */
    public static LinkTable require(Grid grid, Reading reading) {
        return LinkTable.find(grid, reading)
                .orElseGet(() -> guess(grid, reading))
                .announced(reading);
    }

    private static LinkTable guess(Grid grid, Reading reading) {
        List<Row> rows = grid.head().stream()
                .dropWhile(row -> row.filled() < 2
                        || row.cell(0).startsWith("#")
                        || row.cell(0).startsWith("%"))
                .toList();
        if (grid.head().isEmpty()) {
            throw new InputException(grid.name() + ": it is empty");
        }
        if (rows.isEmpty() || 2 * rows.stream().filter(row -> row.filled() < 2).count() > rows.size()) {
            throw new InputException(
                    grid.name()
                            + ": expected two columns, such as consumer and resource; if it has them, name what separates them with --delimiter");
        }
        Row first = rows.getFirst();
        int width = rows.stream().mapToInt(Row::width).max().orElseThrow();
        boolean named = !reading.get(Options.CONSUMER_COLUMN).isEmpty()
                || !reading.get(Options.RESOURCE_COLUMN).isEmpty();
        Header header = new Header(first);
        boolean halfKnown =
                header.find(Headings.CONSUMER) != Header.NONE || header.find(Headings.RESOURCE) != Header.NONE;
        boolean headed = isHeader(first, grid, named ? width : 2);
        if (!named && (width > MOST_COLUMNS || headed && (halfKnown || Headings.namesNodes(header)))) {
            throw new InputException(grid.place(first) + ": cannot tell who eats whom from " + header.listing()
                    + "; name the columns with --consumer-column and --resource-column");
        }
        if (headed) {
            reading.notes()
                    .assume("Line " + first.line() + " was taken for a header, since no other line has its names.");
            return LinkTable.of(new DataTable(grid, header, reading), 1, 0, false, reading);
        }
        List<String> headings = IntStream.rangeClosed(1, width)
                .mapToObj(number -> "column_" + number)
                .toList();
        return LinkTable.of(
                new DataTable(from(first, grid), new Header(new Row(0, headings)), reading), 1, 0, false, reading);
    }

    /** Two nodes linked only to each other are rarer than a header in words we do not know. */
    private static boolean isHeader(Row first, Grid grid, int columns) {
        List<String> names = first.cells().stream()
                .limit(columns)
                .filter(cell -> !cell.isEmpty())
                .map(Words::spelling)
                .toList();
        int[] others = {0};
        boolean[] recurs = {false};
        grid.scan(row -> {
            if (row.line() > first.line()) {
                others[0]++;
                recurs[0] =
                        row.cells().stream().limit(columns).map(Words::spelling).anyMatch(names::contains);
            }
            return !recurs[0] && others[0] <= Limits.LINKS;
        });
        return !recurs[0] && others[0] > 1 && names.stream().noneMatch(Decimals::looksNumeric);
    }

    private static Grid from(Row first, Grid grid) {
        return new Grid() {
            @Override
            public String name() {
                return grid.name();
            }

            @Override
            public void scan(Predicate<Row> visitor) {
                grid.scan(row -> row.line() < first.line()
                        || row.cell(0).startsWith("#") && row.filled() == 1
                        || visitor.test(row));
            }
        };
    }
}
