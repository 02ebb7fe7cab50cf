package org.stageweb.formats.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.text.Words;

/** The rows below a header. Titles above it, comments and repeats of the header are passed over. */
public final class DataTable {
    private static final int SAMPLED_CELLS = 50_000;
    private static final int MOST_REMARKS = 5;
    private static final int LONGEST_REMARK = 1000;
    private static final Pattern UNIT = Pattern.compile("\\(.*\\)|\\[.*]|[kmu\\u00B5]?g(/.+)?|[cm]m|[%-]");
    /** What marks a lone cell as prose and not as a name. */
    private static final Pattern PROSE =
            Pattern.compile("(?i)^(\\*|(sources?|notes?|end of \\w+)$)|: |\\d (rows|records)|(\\S++\\s++){5}");

    private final Grid grid;
    private final Header header;
    private final Decimals decimals;
    private final Notes notes;
    private long remarks;
    private boolean keepsTotals;
    private boolean renamed;
    private Optional<List<Row>> sample = Optional.empty();

    /** A table whose header need not be a row of the grid: one with the line 0 comes before them all. */
    public DataTable(Grid grid, Header header, Reading reading) {
        this(grid, header, new Decimals(grid, header.row().line(), reading), reading.notes());
    }

    private DataTable(Grid grid, Header header, Decimals decimals, Notes notes) {
        this.notes = notes;
        this.grid = grid;
        this.header = header;
        this.decimals = decimals;
    }

    /** A table of rows that a reader makes, whose numbers have decimal points. It may be asked for them again. */
    public static DataTable of(String name, List<String> headings, Consumer<Consumer<Row>> rows) {
        Grid grid = new Grid() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public boolean isTyped() {
                return true;
            }

            @Override
            public void scan(Predicate<Row> visitor) {
                boolean[] wanted = {true};
                rows.accept(row -> wanted[0] = wanted[0] && visitor.test(row));
            }
        };
        return new DataTable(
                grid,
                new Header(new Row(0, headings)),
                new Decimals(
                        grid,
                        0,
                        Reading.quiet(Settings.defaults(List.of(Options.DECIMAL_MARK))
                                .with(Options.DECIMAL_MARK.name(), "point"))),
                new Notes());
    }

    /** A table that has no header. Its columns are called column_1, column_2 and so on. */
    public static DataTable numbered(Grid grid, int width, Reading reading) {
        List<String> headings = IntStream.rangeClosed(1, width)
                .mapToObj(number -> "column_" + number)
                .toList();
        return new DataTable(grid, new Header(new Row(0, headings)), reading);
    }

    /** The same table for a reader that tells totals from nodes by itself. */
    public DataTable withTotals() {
        DataTable table = new DataTable(grid, header, decimals, notes);
        table.keepsTotals = true;
        return table;
    }

    /** The same table with its rows changed. Each pass over them gets a new editor, which may remember earlier rows. */
    public DataTable edited(Supplier<UnaryOperator<Row>> editors) {
        Grid changed = new Grid.View() {
            @Override
            public Grid source() {
                return grid;
            }

            @Override
            public void scan(Predicate<Row> visitor) {
                UnaryOperator<Row> editor = editors.get();
                grid.scan(row -> visitor.test(row.line() > header.row().line() ? editor.apply(row) : row));
            }
        };
        return new DataTable(changed, header, decimals, notes);
    }

    /** The first rows under the header, by which to judge what the columns hold. */
    public List<Row> sample() {
        if (sample.isEmpty()) {
            List<Row> rows = new ArrayList<>();
            long[] cells = {0};
            grid.scan(row -> {
                if (row.line() > header.row().line() && !isAside(row)) {
                    rows.add(row);
                }
                cells[0] += row.cells().size();
                return cells[0] < SAMPLED_CELLS;
            });
            sample = Optional.of(rows);
        }
        return sample.get();
    }

    /** The same rows under other headings. A column whose heading becomes empty is ignored. */
    public DataTable renamed(UnaryOperator<String> rename) {
        Row row = new Row(
                header.row().line(), header.row().cells().stream().map(rename).toList());
        DataTable table = new DataTable(grid, new Header(row), decimals, notes);
        table.renamed = true;
        return table;
    }

    /** The table under the first row that passes for a header. */
    public static Optional<DataTable> find(Grid grid, Predicate<Header> test, Reading reading) {
        return findHeader(grid.head(), test).map(header -> new DataTable(grid, header, reading));
    }

    /** The first of some rows that passes for a header. */
    public static Optional<Header> findHeader(List<Row> head, Predicate<Header> test) {
        for (int i = 0; i < head.size(); i++) {
            Header header = new Header(head.get(i));
            List<Row> below = head.subList(i + 1, head.size());
            if (test.test(header) && !isTitle(header, below, test)) {
                return Optional.of(hasRowNames(header, below) ? shifted(header) : header);
            }
        }
        return Optional.empty();
    }

    /** A title such as "Species" can pass for a header, but then a wider one follows it. */
    private static boolean isTitle(Header header, List<Row> below, Predicate<Header> test) {
        return below.stream()
                .limit(5)
                .anyMatch(row -> row.filled() > header.row().filled()
                        && row.width() > header.size()
                        && test.test(new Header(row)));
    }

    /** R's write.table numbers the rows and gives that column no heading. */
    private static boolean hasRowNames(Header header, List<Row> below) {
        return !below.isEmpty()
                && below.getFirst().width() > header.size()
                && below.stream()
                        .allMatch(row ->
                                row.cells().size() == header.row().cells().size() + 1
                                        && row.cell(0).matches("\\d+"));
    }

    private static Header shifted(Header header) {
        List<String> cells = new ArrayList<>(header.row().cells());
        cells.addFirst("");
        return new Header(new Row(header.row().line(), cells));
    }

    public Header header() {
        return header;
    }

    /** The file, for messages. */
    public String name() {
        return grid.name();
    }

    /** The file or sheet alone, for notes. */
    public String label() {
        return grid.label();
    }

    /** Visits the rows. A fault that the action finds is given its file and line. */
    public void forEach(Consumer<Row> action) {
        long[] lastLine = {header.row().line()};
        grid.scan(row -> {
            if (row.line() > header.row().line() && !isAside(row) && !isRemark(row, lastLine[0])) {
                lastLine[0] = row.line();
                at(row, () -> {
                    if (!grid.isTyped() && row.width() > header.row().cells().size()) {
                        throw new InputException("this row has " + row.width() + " cells and the header "
                                + header.row().cells().size()
                                + "; a name or number that holds the delimiter needs quotation marks");
                    }
                    action.accept(row);
                });
            }
            return true;
        });
    }

    private boolean isAside(Row row) {
        boolean tooShort = !grid.isTyped() && row.cells().size() < header.size();
        boolean comment = row.cell(0).startsWith("# ")
                ? tooShort || row.filled() == 1
                : row.cell(0).startsWith("#") && tooShort && row.filled() == 1;
        return header.row().line() > 0
                && (comment
                        || header.size() > 1 && row.cells().equals(header.row().cells()));
    }

    /** A row of units under the header, a row of totals, or prose set off by an empty row. The user is told of it. */
    private boolean isRemark(Row row, long lastLine) {
        if (header.row().line() == 0 || header.size() < 2) {
            return false;
        }
        String first = row.cell(0);
        boolean units = lastLine == header.row().line()
                && Words.isMissing(first)
                && row.cells().stream()
                        .allMatch(cell -> cell.isEmpty() || UNIT.matcher(cell).matches());
        boolean totals = !keepsTotals && holdsTotals(row);
        boolean prose = row.line() > lastLine + 1
                && row.width() == 1
                && first.length() < LONGEST_REMARK
                && PROSE.matcher(first).find();
        boolean remark = units || totals || prose;
        if (remark && remarks++ < MOST_REMARKS) {
            notes.assume("Left out line " + row.line() + " of " + grid.label() + ", which holds "
                    + (units ? "units" : totals ? "totals" : "a remark") + ".");
        }
        return remark;
    }

    private static boolean holdsTotals(Row row) {
        int words = 0;
        String word = "";
        for (int column = 0; column < row.cells().size() && words < 2; column++) {
            if (!Words.isMissing(row.cell(column)) && !Decimals.looksNumeric(row.cell(column))) {
                words++;
                word = row.cell(column);
            }
        }
        return words == 1
                && (word.equals(row.cell(0)) || row.cell(0).isEmpty() && word.equals(row.cell(1)))
                && Totals.isWord(word);
    }

    /** Does something with a row, and gives any fault the row's file and line. */
    public void at(Row row, Runnable action) {
        try {
            action.run();
        } catch (InputException e) {
            throw String.valueOf(e.getMessage())
                            .matches("(?s)(" + Pattern.quote(grid.name() + ",") + "|"
                                    + Pattern.quote(grid.place(row) + ":") + ").*")
                    ? e
                    : e.within(grid.place(row));
        }
    }

    public InputException fault(Row row, String cause) {
        return new InputException(grid.place(row) + ": " + cause);
    }

    /** The column that an option names, or else the usual one. */
    public int column(Parameter<String> option, int usual, Reading reading) {
        String choice = reading.get(option);
        int column = choice.isEmpty() ? usual : header.named(choice);
        if (column == Header.NONE && !choice.isEmpty()) {
            throw new InputException(name() + ": " + option.name() + " is " + Words.quote(choice)
                    + ", but the columns are " + header.listing());
        }
        return column;
    }

    /** Refuses a header that has too many columns, or one heading twice. */
    public void requireDistinctHeadings() {
        at(header.row(), () -> {
            Limits.requireAtMost(header.size(), Limits.COLUMNS, "columns");
            Set<String> seen = new HashSet<>();
            for (String name : header.row().cells()) {
                if (!name.isEmpty() && !seen.add(name)) {
                    throw new InputException("two columns are headed " + Words.quote(name));
                }
            }
        });
    }

    /**
     * A cell that should be a number, with a decimal point; empty if it is missing.
     *
     * @throws InputException if it could be two numbers
     */
    public String number(Row row, int column) {
        return number(row.cell(column), column);
    }

    public String number(String cell, int column) {
        return Words.isMissing(cell) ? "" : decimals.plain(cell, column);
    }

    /** A number that need not be one: where it could be two, it stays as it stands. */
    public String likelyNumber(Row row, int column) {
        try {
            return number(row, column);
        } catch (InputException e) {
            notes.warn(grid.place(row) + ": " + e.getMessage() + ".");
            return row.cell(column);
        }
    }

    /** Names the columns that hold something but have no heading. The numbers that R gives its rows are nothing. */
    public void reportUnheaded(Collection<Integer> taken) {
        if (header.row().line() == 0 || renamed) {
            return;
        }
        List<String> columns = IntStream.range(
                        0, sample().stream().mapToInt(Row::width).max().orElse(0))
                .filter(column -> header.name(column).isEmpty() && !taken.contains(column))
                .filter(column -> sample().stream()
                        .anyMatch(row -> !row.cell(column).matches(column == 0 ? "\\d*" : "")
                                && !taken.stream().map(row::cell).toList().contains(row.cell(column))))
                .mapToObj(column -> Integer.toString(column + 1))
                .toList();
        if (!columns.isEmpty()) {
            notes.assume("Left out what has no heading in " + grid.label() + ": column " + Notes.list(columns) + ".");
        }
    }

    /** A cell of unknown meaning: a number with a decimal point where it clearly is one, else its text. */
    public String value(Row row, int column) {
        String cell = text(row, column);
        return decimals.isClear(cell, column) ? decimals.plain(cell, column) : cell;
    }

    /** A cell that holds words; empty if it is missing. */
    public static String text(Row row, int column) {
        return Words.isMissing(row.cell(column)) ? "" : row.cell(column);
    }
}
