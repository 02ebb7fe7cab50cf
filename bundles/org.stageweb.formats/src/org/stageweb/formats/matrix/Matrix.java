package org.stageweb.formats.matrix;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Reading;
import org.stageweb.formats.assembly.LinkTable;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** A matrix of who eats whom, turned into a table of links. Rows and columns are matched by name. */
public final class Matrix {
    /** What the corner cell of a matrix that holds diet shares may say. */
    static final String SHARES = "diet shares";

    private static final double SLACK = 0.1;

    private final MatrixLayout layout;
    private final DataTable table;
    private final Reading reading;
    private final boolean rowsEat;
    /** By row, and by column: the node's name, or nothing for a margin. */
    private final List<String> rowNames = new ArrayList<>();

    private final List<String> columnNames = new ArrayList<>();
    private final Map<String, String> rowByLabel = new HashMap<>();
    private final List<Double> rowSums = new ArrayList<>();
    private final double[] columnSums;
    private final Set<String> margins = new LinkedHashSet<>();
    private boolean binary = true;
    private boolean traces;
    private long links;
    private long negatives;

    public Matrix(Grid grid, MatrixLayout layout, Reading reading) {
        this.layout = layout;
        this.reading = reading;
        table = new DataTable(grid, new Header(layout.header()), reading);
        table.at(
                layout.header(),
                () -> Limits.requireAtMost(layout.header().width() - layout.firstColumn(), Limits.NODES, "nodes"));
        rowsEat = reading.consumerFirst(Words.key(corner()).matches("(predator|consumer)s?((prey|resource).*)?"));
        columnSums = new double[layout.header().width()];
        table.forEach(row -> survey(layout.arranged(row)));
        if (layout.firstColumn() == 0 && rowNames.size() != columnSums.length) {
            throw new InputException(table.name() + ": the matrix has " + Notes.count(rowNames.size(), "row") + " and "
                    + Notes.count(columnSums.length, "column") + ", and no names in its first column to match them by");
        }
        matchColumns();
    }

    private String corner() {
        return layout.header().cell(layout.firstColumn() - 1);
    }

    private boolean isMargin(String name) {
        boolean margin = MatrixLayout.MARGINS.contains(Words.key(name));
        if (margin) {
            margins.add(name);
        }
        return margin;
    }

    private void survey(Row row) {
        String name =
                layout.firstColumn() == 0 ? layout.header().cell(rowNames.size()) : row.cell(layout.firstColumn() - 1);
        Limits.requireAtMost(rowNames.size() + 1L, Limits.NODES + MatrixLayout.MARGINS.size(), "rows of a matrix");
        double[] sum = {0};
        if (isMargin(name)) {
            name = "";
        } else if (name.isEmpty() && layout.firstColumn() > 0) {
            forEachLink(row, (_, _) -> {
                throw new InputException("this row holds links but has no name");
            });
        } else {
            forEachLink(row, (column, value) -> {
                Limits.requireAtMost(++links, Limits.LINKS, "links");
                binary &= value == 1;
                sum[0] += value;
                columnSums[column] += value;
            });
            for (int label = 0; label < layout.firstColumn(); label++) {
                rowByLabel.putIfAbsent(Words.key(row.cell(label)), name);
            }
        }
        rowNames.add(name);
        rowSums.add(sum[0]);
    }

    private void forEachLink(Row row, BiConsumer<Integer, Double> action) {
        for (int column = layout.firstColumn(); column < row.cells().size(); column++) {
            String cell = row.cell(column);
            if (cell.isEmpty()
                    || "0".equals(cell)
                    || MatrixLayout.MARGINS.contains(table.header().key(column))) {
                continue;
            }
            // Diet tables write a trace as "<0.01".
            traces |= cell.charAt(0) == '<';
            String number = MatrixLayout.numeral(
                    table.number(MatrixLayout.withoutBound(cell), column - (layout.movedNames() == 0 ? 0 : 1)));
            String heading = layout.header().cell(column);
            double value = number.isEmpty()
                    ? 0
                    : Numbers.parse(number)
                            .orElseThrow(() -> new InputException("the cell under " + Words.quote(heading)
                                    + " must be a number, not " + Words.quote(cell)));
            if (value > 0 && column >= columnSums.length) {
                throw new InputException("column " + (column + 1) + " holds a link but has no name");
            }
            negatives += value < 0 ? 1 : 0;
            if (value > 0) {
                action.accept(column, value);
            }
        }
    }

    /** R turns "Adult hake" into "Adult.hake" in a header, and Ecopath heads its columns with the rows' numbers. */
    private void matchColumns() {
        Set<String> rows = new HashSet<>(rowNames);
        Set<String> columns = new HashSet<>(layout.header().cells());
        for (int column = 0; column < columnSums.length; column++) {
            String name =
                    column < layout.firstColumn() || isMargin(layout.header().cell(column))
                            ? ""
                            : layout.header().cell(column);
            if (layout.header().cell(column).isEmpty() && columnSums[column] > 0) {
                name = "unnamed column " + (column + 1);
                reading.notes()
                        .warn("Column " + (column + 1) + " holds links but has no name, so it is called '" + name
                                + "'.");
            }
            String key = Words.key(name);
            String row = key.isEmpty()
                    ? name
                    : rowByLabel.getOrDefault(
                            key, key.matches("x\\d.*") ? rowByLabel.getOrDefault(key.substring(1), name) : name);
            columnNames.add(rows.contains(name) || columns.contains(row) ? name : row);
        }
    }

    /** The nodes: those of the rows, then those that only head a column. */
    public DataTable nodes() {
        List<String> names = Stream.concat(rowNames.stream(), columnNames.stream())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        return DataTable.of(
                table.name(),
                List.of("node"),
                sink -> names.forEach(
                        name -> sink.accept(new Row(Math.max(1, layout.header().line()), List.of(name)))));
    }

    /** The links, with notes on how they were read. */
    public LinkTable links() {
        double[] byRow = rowSums.stream().mapToDouble(Double::doubleValue).toArray();
        double[] diets = rowsEat ? byRow : columnSums;
        boolean percent = !binary && addsUpTo(diets, 100);
        boolean shares = corner().contains(SHARES) || percent || !binary && addsUpTo(diets, 1);
        report(shares, !binary && !shares && addsUpTo(rowsEat ? columnSums : byRow, 1));
        List<String> headings =
                List.of("row", "column", shares ? Trait.DIET_SHARE.name() : binary ? "" : "matrix_value");
        DataTable cells = DataTable.of(table.name(), headings, sink -> {
            int[] index = {0};
            table.forEach(row -> {
                String name = rowNames.get(index[0]++);
                if (!name.isEmpty()) {
                    forEachLink(layout.arranged(row), (column, value) -> {
                        double kept = percent && !corner().contains(SHARES)
                                ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue()
                                : value;
                        sink.accept(new Row(row.line(), List.of(name, columnNames.get(column), Numbers.text(kept))));
                    });
                }
            });
        });
        return new LinkTable(cells, rowsEat ? 0 : 1, rowsEat ? 1 : 0, false);
    }

    private static boolean addsUpTo(double[] sums, double whole) {
        long near = Arrays.stream(sums)
                .filter(sum -> Math.abs(sum / whole - 1) <= SLACK)
                .count();
        return 4 * near >= 3 * Arrays.stream(sums).filter(sum -> sum > 0).count();
    }

    private void report(boolean shares, boolean sharesOtherWay) {
        Notes notes = reading.notes();
        notes.assume("Links were read with the rows as " + (rowsEat ? "consumers" : "resources")
                + " and the columns as " + (rowsEat ? "resources" : "consumers") + "; " + reading.howToReverse());
        if (sharesOtherWay) {
            notes.warn(
                    "The links look upside down: the cells add up to 1 for each resource, and not for each consumer; "
                            + reading.howToReverse());
        }
        if (!binary) {
            notes.assume("Every cell above 0 is a link. The values are kept as "
                    + (shares ? Trait.DIET_SHARE.name() : "matrix_value") + ".");
        }
        if (layout.firstColumn() == 0) {
            notes.assume("The rows have no names, so they were taken to be in the order of the columns.");
        } else if (Collections.disjoint(
                new HashSet<>(rowNames),
                columnNames.stream().filter(name -> !name.isEmpty()).toList())) {
            notes.warn("No name heads both a row and a column, so the web has two levels only.");
        }
        if (!margins.isEmpty()) {
            notes.assume("Left out the rows and columns headed " + Notes.list(margins) + ".");
        }
        if (traces) {
            notes.assume("A cell such as <0.01 is a link, with its bound as its value.");
        }
        if (negatives > 0) {
            notes.warn("Left out " + Notes.count(negatives, "negative cell") + ".");
        }
        for (List<String> names : List.of(rowNames, columnNames)) {
            Set<String> seen = new HashSet<>();
            List<String> twice = names.stream()
                    .filter(name -> !name.isEmpty() && !seen.add(name))
                    .toList();
            if (!twice.isEmpty()) {
                notes.warn("Rows or columns of the same name count as one node: " + Notes.list(twice) + ".");
            }
        }
    }
}
