package org.stageweb.formats.matrix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Interaction;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Reading;
import org.stageweb.formats.assembly.Biology;
import org.stageweb.formats.assembly.LinkTable;
import org.stageweb.formats.assembly.NodeTable;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.table.Totals;
import org.stageweb.formats.text.Words;

/** A matrix of who eats whom, turned into a table of links and a table of nodes. */
public final class Matrix {
    /** How the corner cell of a matrix that StageWeb wrote starts. */
    static final String OWN_CORNER = "resource \\ consumer";
    /** What the corner cell of a matrix that holds diet shares may say. */
    static final String SHARES = "diet shares";

    private static final int MOST_MARGINS = 50;
    private static final int DECISIVE_DIETS = 5;

    @FunctionalInterface
    private interface LinkAction {
        void accept(Row source, int row, int column, double value);
    }

    private final MatrixLayout layout;
    private final DataTable table;
    private final Reading reading;
    private final boolean rowsEat;
    private final int nameColumn;
    private final List<Axes.Line> rows = new ArrayList<>();
    private final List<Axes.Line> columns = new ArrayList<>();
    private final Axes axes;
    private Sums sums;
    private boolean traces;
    private long negatives;

    public Matrix(Grid grid, MatrixLayout layout, Reading reading) {
        this.layout = layout;
        this.reading = reading;
        Row header = layout.header();
        table = new DataTable(grid, new Header(header), reading).withTotals();
        table.at(header, () -> Limits.requireAtMost(header.width() - layout.firstColumn(), Limits.NODES, "nodes"));
        if (corner().startsWith(OWN_CORNER)) {
            reading.takeLiterally();
        }
        nameColumn = nameColumn();
        header.cells()
                .subList(layout.firstColumn(), header.width())
                .forEach(name -> columns.add(new Axes.Line(List.of(name), name)));
        table.forEach(row -> survey(layout.arranged(row)));
        if (layout.firstColumn() == 0 && rows.size() != columns.size()) {
            throw new InputException(table.name() + ": the matrix has " + Notes.count(rows.size(), "row") + " and "
                    + Notes.count(columns.size(), "column") + ", and no names in its first column to match them by");
        }
        axes = new Axes(rows, columns, reading.notes());
        axes.sort(reading.isLiteral());
        if (axes.isSigned()) {
            reading.notes()
                    .assume(
                            "Its gains and losses mirror each other, so a cell was taken for the effect of its column on its row.");
        }
        rowsEat = reading.consumerFirst(
                axes.isSigned() || Words.key(corner()).matches("(predator|consumer)s?((prey|resource).*)?"));
        sums = sum();
        setTotalsApart();
        axes.nameUnnamed(layout.firstColumn());
    }

    private String corner() {
        return layout.header().cell(layout.firstColumn() - 1);
    }

    /** Of several columns of labels, the last that has words for every row, each its own, and that are no codes. */
    private int nameColumn() {
        List<Row> sample = table.sample().stream().map(layout::arranged).toList();
        return IntStream.iterate(layout.firstColumn() - 1, column -> column >= 0, column -> column - 1)
                .filter(column -> layout.firstColumn() > 1
                        && sample.stream()
                                                .map(row -> DataTable.text(row, column))
                                                .filter(cell -> cell.length() < 80
                                                        && cell.chars().anyMatch(Character::isLowerCase))
                                                .distinct()
                                                .count()
                                        * 10
                                >= 9L * sample.size())
                .findFirst()
                .orElse(layout.firstColumn() - 1);
    }

    private void survey(Row row) {
        Limits.requireAtMost(rows.size() + 1L, Limits.NODES + MOST_MARGINS, "rows of a matrix");
        List<String> labels = layout.firstColumn() == 0
                ? List.of(layout.header().cell(rows.size()))
                : IntStream.range(0, layout.firstColumn()).mapToObj(row::cell).toList();
        String name =
                layout.firstColumn() == 0 || row.cell(nameColumn).isEmpty() ? labels.getLast() : row.cell(nameColumn);
        Axes.Line line =
                new Axes.Line(labels, name.isEmpty() && Totals.isWord(labels.getFirst()) ? labels.getFirst() : name);
        rows.add(line);
        for (int column = 0; column < row.cells().size() - layout.firstColumn(); column++) {
            String cell = row.cell(layout.firstColumn() + column);
            if (!"0".equals(cell) && !Words.isMissing(cell)) {
                while (column >= columns.size()) {
                    Limits.requireAtMost(columns.size() + 1L, Limits.NODES + MOST_MARGINS, "nodes");
                    columns.add(new Axes.Line(List.of(""), ""));
                }
                double value = value(cell, column).orElse(Double.NaN);
                line.count(value);
                columns.get(column).count(value);
            } else if ("0".equals(cell) && column < columns.size()) {
                columns.get(column).count(0);
            }
        }
    }

    /** Diet tables write a trace as "<0.01". */
    private OptionalDouble value(String cell, int column) {
        return Numbers.parse(MatrixLayout.numeral(table.number(MatrixLayout.withoutBound(cell), inFile(column))));
    }

    private int inFile(int column) {
        return layout.firstColumn() + column - (layout.movedNames() == 0 ? 0 : 1);
    }

    private void forEachRow(BiConsumer<Row, Integer> action) {
        int[] index = {0};
        table.forEach(row -> action.accept(layout.arranged(row), index[0]++));
    }

    private void forEachLink(LinkAction action) {
        negatives = 0;
        forEachRow((row, index) -> {
            for (int column = 0; column < columns.size() && rows.get(index).isNode(); column++) {
                String cell = row.cell(layout.firstColumn() + column);
                if (!"0".equals(cell)
                        && !Words.isMissing(cell)
                        && columns.get(column).isNode()) {
                    String heading = columns.get(column).labels().getFirst();
                    double value = value(cell, column)
                            .orElseThrow(() -> new InputException("the cell under " + Words.quote(heading)
                                    + " must be a number, not " + Words.quote(cell)));
                    traces |= cell.charAt(0) == '<';
                    negatives += value < 0 ? 1 : 0;
                    if (value > 0) {
                        action.accept(row, index, column, value);
                    }
                }
            }
        });
    }

    private Sums sum() {
        Sums found = new Sums(rows.size(), columns.size(), lastNode(rows), lastNode(columns));
        forEachLink((_, row, column, value) -> found.add(row, column, value));
        return found;
    }

    private static int lastNode(List<Axes.Line> lines) {
        return IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).isNode())
                .max()
                .orElse(-1);
    }

    /** A last row or column that is the sum of the others is no node, whatever it is called. */
    private void setTotalsApart() {
        List<Axes.Line> totals = Stream.of(true, false)
                .filter(sums::endsInTotal)
                .map(row -> row ? rows.get(lastNode(rows)) : columns.get(lastNode(columns)))
                .filter(line -> !Biology.namesBase(line.name()))
                .toList();
        if (!totals.isEmpty()) {
            totals.forEach(line -> line.setKind(Axes.Kind.TOTAL));
            sums = sum();
        }
        forEachRow((_, index) -> {
            if (rows.get(index).isNode() && rows.get(index).name().isEmpty()) {
                throw new InputException("this row holds links but has no name");
            }
        });
    }

    /** The nodes: those of the rows, then those that only head a column. The matrix's facts are their columns. */
    public NodeTable nodes() {
        Map<String, Map<String, String>> facts = new LinkedHashMap<>();
        Stream.concat(rows.stream(), columns.stream())
                .filter(Axes.Line::isNode)
                .forEach(line -> facts.putIfAbsent(line.name(), new HashMap<>()));
        Set<String> headings = new LinkedHashSet<>();
        if (layout.firstColumn() > 1
                || Stream.concat(rows.stream(), columns.stream()).anyMatch(line -> line.kind() == Axes.Kind.FACT)) {
            forEachRow((row, index) -> gatherFacts(row, rows.get(index), facts, headings));
        }
        List<String> all = Stream.concat(Stream.of("node"), headings.stream()).toList();
        DataTable nodes = DataTable.of(
                table.name(),
                all,
                sink -> facts.forEach((name, values) -> sink.accept(new Row(
                        Math.max(1, layout.header().line()),
                        Stream.concat(
                                        Stream.of(name),
                                        headings.stream().map(heading -> values.getOrDefault(heading, "")))
                                .toList()))));
        return new NodeTable(nodes, 0, 0, _ -> true);
    }

    private void gatherFacts(Row row, Axes.Line line, Map<String, Map<String, String>> facts, Set<String> headings) {
        for (int label = 0; label < layout.firstColumn() && line.isNode(); label++) {
            String heading = layout.header().cell(label);
            if (label != nameColumn && !heading.isEmpty()) {
                headings.add(heading);
                facts.get(line.name()).put(heading, DataTable.text(row, label));
            }
        }
        for (int index = 0; index < columns.size(); index++) {
            Axes.Line column = columns.get(index);
            Axes.Line node = line.isNode() ? line : column;
            Axes.Line fact = line.isNode() ? column : line;
            if (node.isNode() && fact.kind() == Axes.Kind.FACT) {
                String heading = fact.name().isEmpty() ? "column_" + (layout.firstColumn() + index + 1) : fact.name();
                headings.add(heading);
                facts.get(node.name())
                        .put(heading, table.number(row.cell(layout.firstColumn() + index), inFile(index)));
            }
        }
    }

    /** The links, with notes on how they were read. */
    public LinkTable links() {
        boolean stated = corner().contains(SHARES);
        boolean percent = !stated && sums.addUpTo(100, rowsEat);
        String trait = stated || percent || sums.addUpTo(1, rowsEat)
                ? Trait.DIET_SHARE.name()
                : sums.isBinary() ? "" : holdsFlows() ? Interaction.FLOW : "matrix_value";
        report(trait);
        DataTable cells = DataTable.of(
                table.name(),
                Stream.concat(LinkTable.MATRIX_ENDS.stream(), Stream.of(trait)).toList(),
                sink -> forEachLink((source, row, column, value) -> {
                    double kept =
                            percent ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue() : value;
                    sink.accept(new Row(
                            source.line(),
                            List.of(rows.get(row).name(), columns.get(column).name(), Numbers.text(kept))));
                }));
        return new LinkTable(cells, rowsEat ? 0 : 1, rowsEat ? 1 : 0, false);
    }

    /** Whether the matrix says that it holds flows, or has the margins that network analysis gives one. */
    private boolean holdsFlows() {
        return Pattern.compile("(?i)flow|flux|consumption")
                        .matcher(corner() + table.label())
                        .find()
                || Stream.concat(rows.stream(), columns.stream())
                        .anyMatch(line -> Words.key(line.name()).matches("respiration|exports?|isalive"));
    }

    private void report(String trait) {
        Notes notes = reading.notes();
        notes.assume("Links were read with the rows as " + (rowsEat ? "consumers" : "resources")
                + " and the columns as " + (rowsEat ? "resources" : "consumers") + "; " + reading.howToReverse());
        if (sums.wholeDiets(rowsEat) > 1) {
            reading.confirm();
        } else if (sums.wholeDiets(!rowsEat) > 1 && !Trait.DIET_SHARE.name().equals(trait)) {
            reading.doubt(
                    "the cells add up to a whole for each resource, and not for each consumer",
                    sums.wholeDiets(!rowsEat) >= DECISIVE_DIETS);
        }
        if (!sums.isBinary()) {
            notes.assume("Every cell above 0 is a link. The values are kept as " + trait + ".");
        }
        if (layout.firstColumn() == 0) {
            notes.assume("The rows have no names, so they were taken to be in the order of the columns.");
        }
        axes.report();
        if (traces) {
            notes.assume("A cell such as <0.01 is a link, with its bound as its value.");
        }
        if (negatives > 0 && !axes.isSigned()) {
            notes.warn("Left out " + Notes.count(negatives, "negative cell") + ".");
        }
    }
}
