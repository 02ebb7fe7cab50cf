package org.stageweb.formats.edges;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.assembly.LinkTable;
import org.stageweb.formats.assembly.Verbs;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Decimals;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Headings;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** A table of links whose header, if it has one, does not say who eats. Its content must then show that it is one. */
public final class BareLinks {
    private static final int MOST_COLUMNS = 3;

    private final Grid grid;
    private final Reading reading;
    /** The first rows, from the header or the first link. */
    private final List<Row> rows;

    private BareLinks(Grid grid, Reading reading) {
        this.grid = grid;
        this.reading = reading;
        rows = grid.head().stream()
                .dropWhile(row -> row.filled() < 2
                        || row.cell(0).startsWith("#")
                        || row.cell(0).startsWith("%"))
                .toList();
    }

    /** The links of a grid: under a known header, or else where its content shows them. */
    public static LinkTable require(Grid grid, Reading reading) {
        return LinkTable.find(grid, reading)
                .orElseGet(() -> new BareLinks(grid, reading).guess())
                .announced(reading);
    }

    /** Whether a grid without a known header can be read as links, among which some node both eats and is eaten. */
    public static boolean showsLinks(Grid grid, Reading reading) {
        try {
            if (DietLists.find(grid, reading).isPresent()) {
                return true;
            }
            LinkTable links = new BareLinks(grid, reading).guess();
            return overlap(links.table().sample(), links.consumer(), links.resource());
        } catch (InputException _) {
            return false;
        }
    }

    private LinkTable guess() {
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
        int verbs = Verbs.column(rows);
        boolean headed = isHeader(first, named ? width : Math.min(width, verbs == Header.NONE ? 2 : 3), verbs);
        DataTable table = headed
                ? DataTable.find(grid, header -> header.row().equals(first), reading)
                        .orElseThrow()
                : DataTable.numbered(from(first), width, reading);
        if (named) {
            return LinkTable.of(table, 1, 0, false, reading);
        }
        return choose(table, nameColumns(table, width, verbs), width);
    }

    private LinkTable choose(DataTable table, List<Integer> names, int width) {
        Row first = rows.getFirst();
        boolean headed = table.header().row().line() > 0;
        if (headed
                && table.header().has("attribute", "property", "key")
                && table.header().has("value")) {
            throw new InputException(
                    grid.place(first)
                            + ": this table has a row for each attribute; give each link one row, with a column for each attribute");
        }
        if (headed) {
            Optional<LinkTable> half = halfKnown(table, names);
            if (half.isPresent()) {
                return half.get();
            }
        }
        boolean ofNodes = headed && Headings.namesNodes(table.header());
        if (names.size() < 2
                || !isPlausible(
                        table.sample(),
                        names.get(0),
                        names.get(1),
                        names.size() == 2 && width <= MOST_COLUMNS && !ofNodes)
                || width > MOST_COLUMNS && !headed && names.get(1) > 2) {
            throw new InputException(grid.place(first) + ": cannot tell who eats whom from "
                    + new Header(first).listing() + "; name the columns with --consumer-column and --resource-column");
        }
        if (headed) {
            reading.notes()
                    .assume("Line " + first.line() + " was taken for a header, since no other line has its names.");
        }
        return LinkTable.ofArcs(table, new Headings.Ends(names.get(0), names.get(1)), reading);
    }

    /** The columns that can hold nodes: those of words or, if there are none, of whole numbers. */
    private static List<Integer> nameColumns(DataTable table, int width, int verbs) {
        List<Integer> columns = IntStream.range(0, Math.min(width, Limits.COLUMNS))
                .filter(column ->
                        column != verbs && !table.header().name(column).isEmpty())
                .boxed()
                .toList();
        List<Integer> words = columns.stream()
                .filter(column -> mostly(table, column, cell -> !Words.isMissing(cell) && !Decimals.looksNumeric(cell)))
                .toList();
        List<Integer> ids = columns.stream()
                .filter(column ->
                        mostly(table, column, cell -> Words.spelling(cell).matches("\\d+")))
                .toList();
        if (words.size() < 2 && columns.size() > 1 && overlap(table.sample(), columns.get(0), columns.get(1))) {
            // Names and numbers may be mixed, and ids may be followed by a label.
            List<Integer> both = columns.subList(0, 2);
            return both.stream()
                                    .allMatch(column ->
                                            mostly(table, column, cell -> !cell.matches("-.*|\\d*[.,]\\d*[1-9].*")))
                            && (width <= MOST_COLUMNS + 1 || ids.size() < width)
                    ? both
                    : List.of();
        }
        return words.isEmpty() && ids.containsAll(List.of(0, 1)) && width <= MOST_COLUMNS ? List.of(0, 1) : words;
    }

    private static boolean mostly(DataTable table, int column, Predicate<String> test) {
        return 2
                        * table.sample().stream()
                                .map(row -> row.cell(column))
                                .filter(test)
                                .count()
                > table.sample().size();
    }

    /** Where one heading names its end, the other is the only other column of names, or the only one that shares some. */
    private Optional<LinkTable> halfKnown(DataTable table, List<Integer> names) {
        int consumer = Headings.consumer(table.header());
        int known = consumer != Header.NONE ? consumer : Headings.resource(table.header());
        if (known == Header.NONE) {
            return Optional.empty();
        }
        List<Integer> others = names.stream().filter(column -> column != known).toList();
        if (others.size() > 1) {
            // A second column about the same end agrees with it within rows, and not only across them.
            others = others.stream()
                    .filter(column -> overlap(table.sample(), known, column)
                            && 20
                                            * table.sample().stream()
                                                    .filter(row ->
                                                            row.cell(known).equalsIgnoreCase(row.cell(column)))
                                                    .count()
                                    < Math.max(21, table.sample().size()))
                    .toList();
        }
        if (others.size() != 1 || !names.contains(known)) {
            throw new InputException(grid.place(table.header().row()) + ": cannot tell who eats whom from "
                    + table.header().listing() + "; name the columns with --consumer-column and --resource-column");
        }
        int other = others.getFirst();
        reading.notes()
                .assume("The column " + Words.quote(table.header().name(other)) + " was taken for the "
                        + (known == consumer ? "resource; --resource-column" : "consumer; --consumer-column")
                        + " names another.");
        return Optional.of(LinkTable.of(
                table, known == consumer ? known : other, known == consumer ? other : known, true, reading));
    }

    /** Whether some name stands in both columns, in different rows. */
    private static boolean overlap(List<Row> rows, int one, int other) {
        List<Row> unlike = rows.stream()
                .filter(row -> !Words.loose(row.cell(one)).equals(Words.loose(row.cell(other))))
                .toList();
        Set<String> names = unlike.stream()
                .map(row -> Words.spelling(DataTable.text(row, one)))
                .collect(Collectors.toSet());
        names.remove("");
        return unlike.stream().anyMatch(row -> names.contains(Words.spelling(row.cell(other))));
    }

    /**
     * Two columns that share no name may be plants and their herbivores, but then names repeat in both. Otherwise they
     * are a list of species with their common names or their families.
     *
     * @param alone whether the table has nothing else that it could be about
     */
    private static boolean isPlausible(List<Row> rows, int one, int other, boolean alone) {
        IntPredicate repeats =
                column -> rows.stream().map(row -> row.cell(column)).distinct().count() < rows.size();
        boolean star = Stream.of(one, other)
                .anyMatch(column ->
                        rows.stream().map(row -> row.cell(column)).distinct().count() == 1);
        return overlap(rows, one, other)
                || alone && (rows.size() < 3 || star || repeats.test(one) && repeats.test(other));
    }

    /** Two nodes linked only to each other are rarer than a header in words we do not know. */
    private boolean isHeader(Row first, int columns, int verbs) {
        List<String> names = IntStream.range(0, columns)
                .filter(column -> column != verbs)
                .mapToObj(first::cell)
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
        return !recurs[0] && others[0] > 1 && first.cells().stream().noneMatch(Decimals::looksNumeric);
    }

    private Grid from(Row first) {
        return new Grid.View() {
            @Override
            public Grid source() {
                return grid;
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
