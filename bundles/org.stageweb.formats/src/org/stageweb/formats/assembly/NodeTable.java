package org.stageweb.formats.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Decimals;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Headings;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/**
 * Someone else's table with a row for each node.
 *
 * @param key the column by which links refer to its rows
 * @param name the column of names, which may be the same
 * @param wanted whether a key is one of the web's; a table may serve several webs
 */
public record NodeTable(DataTable table, int key, int name, Predicate<String> wanted) {
    private static final int ROWS_COMPARED = 5 * Limits.NODES;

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

    /** A table whose headings tell its ids and names. */
    public static NodeTable of(DataTable table, Reading reading) {
        int id = table.header().find(Headings.NODE_ID);
        int name = table.column(Options.NODE_COLUMN, nameColumn(table.header()), reading);
        return new NodeTable(table, id == Header.NONE ? name : id, name, _ -> true);
    }

    /** The same table without the rows that none of these names refers to. */
    public NodeTable limitedTo(Set<String> ends) {
        return new NodeTable(table, key, name, cell -> ends.contains(Words.loose(cell)));
    }

    /**
     * The table in a grid, if one of its columns holds the names that the links use. Its content decides, whatever its
     * headings.
     *
     * @param ends those names, as {@link Words#loose} has them
     * @param general whether nothing else ties the table to this web, so that it must hold half of them
     */
    public static Optional<NodeTable> describing(Set<String> ends, boolean general, Grid grid, Reading reading) {
        Optional<DataTable> headed = DataTable.find(grid, headerTest(reading), reading);
        return headed.or(() -> unheaded(ends, grid, reading)).flatMap(table -> {
            Header header = table.header();
            List<Set<String>> found = new ArrayList<>();
            IntStream.range(0, Math.min(header.size(), Limits.COLUMNS)).forEach(_ -> found.add(new HashSet<>()));
            int[] rows = {0};
            grid.scan(row -> {
                for (int column = 0;
                        column < found.size() && row.line() > header.row().line();
                        column++) {
                    String cell = Words.loose(row.cell(column));
                    if (ends.contains(cell) && (mayHoldIds(header, column) || !Decimals.looksNumeric(cell))) {
                        found.get(column).add(cell);
                    }
                }
                return ++rows[0] < ROWS_COMPARED;
            });
            int id = header.find(Headings.NODE_ID);
            int chosen = header.named(reading.get(Options.NODE_COLUMN));
            int name = chosen != Header.NONE ? chosen : header.find(Headings.NODE_NAME);
            // Of columns that fit equally well, the first of these is taken.
            Optional<Integer> key = Stream.concat(
                            Stream.of(id, name),
                            IntStream.range(0, found.size())
                                    .boxed()
                                    .sorted(Comparator.comparing(
                                            column -> header.name(column).isEmpty())))
                    .filter(column -> column >= 0 && column < found.size())
                    .max(Comparator.comparingInt(column -> found.get(column).size()));
            return key.filter(column -> !general && (column == id || column == name)
                            ? !found.get(column).isEmpty()
                            : 2 * found.get(column).size() >= Math.max(2, ends.size()))
                    .map(column -> new NodeTable(
                            table, column, chosen != Header.NONE ? chosen : nameFor(column, name, table), _ -> true));
        });
    }

    private static boolean mayHoldIds(Header header, int column) {
        return header.row().line() == 0
                || column == nameColumn(header)
                || header.key(column).matches("|.*(id|code|num|number|no|index|key)|nr|n|x|v1|node|species");
    }

    /** A key that is no number or code is the name itself, unless the table has a column that is headed as names. */
    private static int nameFor(int key, int headed, DataTable table) {
        List<Row> rows = table.sample();
        boolean coded = 10
                        * rows.stream()
                                .filter(row -> row.cell(key).matches("[^\\p{Ll}]*|\\w{0,3}\\d+"))
                                .count()
                >= 9L * rows.size();
        IntPredicate names = column -> rows.stream()
                                .map(row -> DataTable.text(row, column))
                                .filter(cell -> !cell.isEmpty() && !Decimals.looksNumeric(cell))
                                .distinct()
                                .count()
                        * 2
                > rows.size();
        if (headed != Header.NONE
                && headed != key
                && (coded || key == table.header().find(Headings.NODE_ID))) {
            return headed;
        }
        boolean numbered =
                rows.stream().allMatch(row -> row.cell(key).isEmpty() || Decimals.looksNumeric(row.cell(key)));
        return !coded || headed == key && !numbered
                ? key
                : IntStream.range(0, table.header().size())
                        .filter(column -> column != key && names.test(column))
                        .filter(column ->
                                table.header().key(column).matches(".*(name|label|taxon|species|description).*")
                                        || numbered
                                                && !Quantity.namesFact(
                                                        table.header().name(column)))
                        .boxed()
                        .min(Comparator.comparing(
                                column -> !table.header().key(column).contains("name")))
                        .orElse(key);
    }

    /** A file of two columns without a header, such as masses.csv, says by its name what the second holds. */
    private static DataTable numbered(Grid grid, int width, Reading reading) {
        DataTable table = DataTable.numbered(grid, width, reading);
        String last = grid.title().replaceFirst(".*[ _.-]", "");
        Optional<Quantity> named = Quantity.of(last)
                .filter(quantity -> width == 2 && !quantity.trait().isEmpty());
        named.ifPresent(quantity -> reading.notes()
                .assume("By its name, the second column of " + grid.label() + " holds " + quantity.trait() + "."));
        return named.isEmpty() ? table : table.renamed(heading -> "column_2".equals(heading) ? last : heading);
    }

    /** A table whose header is in words that we do not know, or which has none. */
    private static Optional<DataTable> unheaded(Set<String> ends, Grid grid, Reading reading) {
        Predicate<Row> listed = row -> row.cells().stream().map(Words::loose).anyMatch(ends::contains);
        return grid.head().stream()
                .filter(row -> row.filled() > 1)
                .findFirst()
                .map(first -> listed.test(first)
                        ? numbered(grid, first.width(), reading)
                        : DataTable.find(grid, header -> header.row().equals(first), reading)
                                .orElseThrow());
    }
}
