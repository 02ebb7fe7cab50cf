package org.stageweb.formats.matrix;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.formats.assembly.Quantity;
import org.stageweb.formats.table.Decimals;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Headings;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/**
 * Where the names and the cells of a matrix lie.
 *
 * @param header the names of the columns, each above its cells; its line is 0 if the file has none
 * @param firstColumn the first column of cells; the one before it, if any, holds the names of the rows
 * @param sharesNames whether some row has the name of a column, which leaves little doubt that this is a matrix
 * @param movedNames the last column if it holds the names of the rows, and so counts as the first; else 0
 */
public record MatrixLayout(Row header, int firstColumn, boolean sharesNames, int movedNames) {
    private static final Set<String> PRESENT = Set.of("x", "true", "yes", "y", "t", "+");
    private static final Set<String> ABSENT = Set.of("false", "no", "n", "f");
    private static final int MOST_LABEL_COLUMNS = 3;

    /** The layout of the matrix that starts in these rows, if one does. */
    public static Optional<MatrixLayout> find(List<Row> head) {
        Row sample = head.isEmpty() ? new Row(0, List.of()) : head.getLast();
        int last = sample.width() - 1;
        if (last > 1
                && !isValue(sample.cell(last))
                && sample.cells().stream().limit(last).allMatch(MatrixLayout::isValue)) {
            Optional<MatrixLayout> moved = withNamesFirst(
                    head.stream().map(row -> moveToFront(row, last)).toList());
            if (moved.filter(MatrixLayout::sharesNames).isPresent()) {
                return moved.map(layout -> new MatrixLayout(layout.header, layout.firstColumn, true, last));
            }
        }
        return withNamesFirst(head);
    }

    /** A row of the file with its name in front. */
    Row arranged(Row row) {
        return movedNames == 0 ? row : moveToFront(row, movedNames);
    }

    private static Row moveToFront(Row row, int column) {
        return new Row(
                row.line(),
                Stream.concat(Stream.of(row.cell(column)), row.cells().stream().limit(column))
                        .toList());
    }

    private static Optional<MatrixLayout> withNamesFirst(List<Row> head) {
        for (int i = 0; i < head.size(); i++) {
            Row row = head.get(i);
            List<Row> below = head.subList(i + 1, head.size());
            if (row.width() > 1 || below.size() == 1 && below.getFirst().width() == 2) {
                Optional<MatrixLayout> layout = under(row, below);
                if (layout.isPresent()
                        || Headings.namesEnds(new Header(row))
                        || row.cells().stream().skip(1).anyMatch(Decimals::looksNumeric)) {
                    return layout;
                }
            }
        }
        return Optional.empty();
    }

    /** A mark such as x or TRUE as a number; any other cell as it is. */
    static String numeral(String cell) {
        if (cell.isEmpty() || Character.isDigit(cell.charAt(0))) {
            return cell;
        }
        String word = cell.toLowerCase(Locale.ROOT);
        return PRESENT.contains(word) ? "1" : ABSENT.contains(word) ? "0" : cell;
    }

    private static boolean isValue(String cell) {
        return "0".equals(cell) || Words.isMissing(cell) || Decimals.looksNumeric(numeral(withoutBound(cell)));
    }

    static String withoutBound(String cell) {
        return cell.length() > 1 && cell.charAt(0) == '<' ? cell.substring(1).strip() : cell;
    }

    private static boolean isBinary(List<Row> rows, int from) {
        return rows.stream()
                .flatMap(row -> row.cells().stream().skip(from))
                .allMatch(cell -> cell.isEmpty()
                        || "0".equals(cell)
                        || "1".equals(cell)
                        || "0.0".equals(cell)
                        || "1.0".equals(cell));
    }

    private static Optional<MatrixLayout> under(Row row, List<Row> below) {
        if (below.isEmpty()) {
            return Optional.empty();
        }
        if (isBare(row, below)) {
            List<String> numbers = IntStream.rangeClosed(1, row.width())
                    .mapToObj(Integer::toString)
                    .toList();
            return Optional.of(new MatrixLayout(new Row(0, numbers), 0, false, 0));
        }
        int margin = below.stream()
                .mapToInt(next ->
                        (int) next.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        int labels = margin + 1;
        for (int column = margin + 1; column < margin + MOST_LABEL_COLUMNS; column++) {
            int candidate = column;
            if (2
                            * below.stream()
                                    .filter(next -> !isValue(next.cell(candidate)))
                                    .count()
                    > below.size()) {
                labels = column + 1;
            }
        }
        // R's write.table leaves out the corner cell.
        boolean cornerless = labels == 1
                && !row.cell(0).isEmpty()
                && below.stream()
                        .allMatch(next -> next.cells().size() == row.cells().size() + 1);
        Row header = cornerless
                ? new Row(
                        row.line(),
                        Stream.concat(Stream.of(""), row.cells().stream()).toList())
                : row;
        BitSet facts = new BitSet();
        IntStream.range(labels, header.width())
                .filter(column -> Quantity.namesFact(header.cell(column)))
                .forEach(facts::set);
        List<Row> body = facts.isEmpty()
                ? below
                : below.stream().map(next -> without(facts, next)).toList();
        if (header.width() - facts.cardinality() <= labels || !holdsValues(header, body, labels)) {
            return Optional.empty();
        }
        return labelled(header, body, labels, facts.cardinality());
    }

    private static Row without(BitSet columns, Row row) {
        return new Row(
                row.line(),
                IntStream.range(0, row.cells().size())
                        .mapToObj(column -> columns.get(column) ? "" : row.cell(column))
                        .toList());
    }

    /** Rows of numbers alone are a matrix if they are all 0 or 1, or make a square that is too wide for a list. */
    private static boolean isBare(Row row, List<Row> below) {
        if (row.filled() < row.width()) {
            return false;
        }
        boolean square = row.width() > MOST_LABEL_COLUMNS
                && (below.size() + 1 == row.width() || below.size() + 1 == Grid.HEAD_ROWS && row.width() > below.size())
                && Stream.concat(Stream.of(row), below.stream())
                        .allMatch(next -> next.width() == row.width()
                                && next.cells().stream().allMatch(MatrixLayout::isValue))
                && row.cells().stream().distinct().count() < row.width();
        return square || isBinary(List.of(row), 0) && isBinary(below, 0);
    }

    /** A stray word among many cells is a fault to report, and no reason to doubt that this is a matrix. */
    private static boolean holdsValues(Row header, List<Row> below, int labels) {
        Row first = below.getFirst();
        long cells = below.stream()
                .mapToLong(row -> Math.max(0, row.width() - labels))
                .sum();
        long words = below.stream()
                .flatMap(row -> row.cells().stream().skip(labels))
                .filter(cell -> !isValue(cell))
                .count();
        boolean headerFollows = 2
                        * first.cells().stream()
                                .skip(labels)
                                .filter(cell -> !isValue(cell))
                                .count()
                > Math.max(1, first.width() - labels);
        return cells > words && words * 5 <= cells && !headerFollows && 2 * header.filled() > header.width() - labels;
    }

    /** R heads unnamed columns V1, V2 and so on, whether they are a matrix's or the two ends of a list. */
    private static boolean headsList(Row header, List<Row> below, int labels) {
        boolean unnamed = header.cell(labels).equals("V1")
                && (isBinary(below, labels) || below.size() <= header.width() - labels);
        return !unnamed && Headings.namesEnds(new Header(header));
    }

    /** Names do not repeat, and values do. */
    private static boolean lacksRowNames(Row header, List<Row> below) {
        return header.filled() == header.width()
                && below.stream().allMatch(row -> isValue(row.cell(0)))
                && below.stream().map(row -> row.cell(0)).distinct().count() < below.size();
    }

    private static Optional<MatrixLayout> labelled(Row header, List<Row> below, int labels, int facts) {
        Set<String> columns = header.cells().stream()
                .skip(labels)
                .map(Words::key)
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toSet());
        boolean numberedCorner = Decimals.looksNumeric(header.cell(0));
        long sharedRows = below.stream()
                .filter(row -> row.cells().stream()
                        .limit(labels)
                        .map(Words::key)
                        .anyMatch(key -> columns.contains(key) || columns.contains("x" + key)))
                .count();
        boolean shared = !numberedCorner && sharedRows > 0;
        // A table of traits may have a column for a few of its rows, as Rpath's has for detritus and fleets.
        boolean ofTraits = facts > 0 && 2 * sharedRows <= below.size() && 4 * facts >= columns.size();
        if (ofTraits || !shared && headsList(header, below, labels)) {
            return Optional.empty();
        }
        if (labels == 1 && !numberedCorner && lacksRowNames(header, below)) {
            return isBinary(below, 0) || header.width() > 3
                    ? Optional.of(new MatrixLayout(header, 0, false, 0))
                    : Optional.empty();
        }
        boolean severalColumns = header.width() > labels + 1;
        boolean matrix = shared
                ? severalColumns || labels == 1
                : severalColumns && !numberedCorner && isTwoSided(header, below, labels);
        return matrix ? Optional.of(new MatrixLayout(header, labels, shared, 0)) : Optional.empty();
    }

    /** Tells a matrix whose rows and columns share no name from a table of traits, and its header from a row of values. */
    private static boolean isTwoSided(Row header, List<Row> below, int labels) {
        boolean traits = Headings.namesNodes(new Header(header)) && !isBinary(below, labels);
        long numbers = header.cells().stream()
                .skip(labels)
                .filter(Decimals::looksNumeric)
                .count();
        boolean named = 2 * numbers < header.filled() - 1
                || header.cell(labels - 1).isEmpty() && header.cell(labels).equals("1");
        return named && !traits && (labels == 1 || header.cell(0).isEmpty());
    }
}
