package org.stageweb.formats.matrix;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.formats.assembly.Biology;
import org.stageweb.formats.assembly.Quantity;
import org.stageweb.formats.table.Totals;
import org.stageweb.formats.text.Words;

/** What the rows and columns of a matrix are: nodes, totals, or facts about the nodes. They are matched by name. */
final class Axes {
    /** What a row or column holds. */
    enum Kind {
        NODE,
        TOTAL,
        FACT,
        BLANK
    }

    private static final Pattern UNNAMED = Pattern.compile("(?i)(?:v|x|var|col|column|\\[,)?\\W*(\\d{1,5})\\W*");

    /** The labels of one row or column, and what is known of its cells. */
    static final class Line {
        private final List<String> labels;
        private String name;
        private Kind kind = Kind.NODE;
        private int words;
        private int numbers;
        private int positive;
        private int negative;
        private boolean binary = true;

        Line(List<String> labels, String name) {
            this.labels = labels;
            this.name = name;
        }

        String name() {
            return name;
        }

        List<String> labels() {
            return labels;
        }

        Kind kind() {
            return kind;
        }

        boolean isNode() {
            return kind == Kind.NODE;
        }

        void setKind(Kind kind) {
            this.kind = kind;
        }

        /** @param value NaN for a word */
        void count(double value) {
            words += Double.isNaN(value) ? 1 : 0;
            numbers += Double.isNaN(value) ? 0 : 1;
            positive += value > 0 ? 1 : 0;
            negative += value < 0 ? 1 : 0;
            binary &= value == 0 || value == 1;
        }
    }

    private final List<Line> rows;
    private final List<Line> columns;
    private final Notes notes;
    private final Set<Line> matched = new HashSet<>();

    Axes(List<Line> rows, List<Line> columns, Notes notes) {
        this.rows = rows;
        this.columns = columns;
        this.notes = notes;
    }

    /** Names the lines and tells their kinds, as far as their labels and their own cells show. */
    void sort(boolean literal) {
        match();
        for (List<Line> lines : List.of(rows, columns)) {
            for (Line line : lines) {
                boolean alone = !matched.contains(line);
                if (line.name.isEmpty() && line.positive == 0) {
                    line.kind = Kind.BLANK;
                } else if (Totals.isWord(line.name) && (alone || !literal)) {
                    line.kind = Kind.TOTAL;
                } else if (alone && (namesFact(line, lines == rows) || lines == columns && line.words > line.numbers)) {
                    line.kind = Kind.FACT;
                }
            }
        }
        matchByPlace();
        findUnnamedFacts(rows, columns);
        findUnnamedFacts(columns, rows);
    }

    /** A row of imports is a resource, which is set apart later, like any other that lies outside the web. */
    private static boolean namesFact(Line line, boolean row) {
        return Quantity.namesFact(line.name) && !(row && Quantity.of(line.name).equals(Optional.of(Quantity.IMPORT)));
    }

    /** R turns "Adult hake" into "Adult.hake" in a header, and Ecopath heads its columns with the rows' numbers. */
    private void match() {
        Map<String, Line> byName = new HashMap<>();
        // Two rows may bear one code by mistake. Then the first column of that code is the first's.
        Map<String, Deque<Line>> byLabel = new HashMap<>();
        for (Line row : rows) {
            byName.putIfAbsent(row.name, row);
            row.labels.stream()
                    .map(Words::key)
                    .distinct()
                    .forEach(key -> byLabel.computeIfAbsent(key, _ -> new ArrayDeque<>())
                            .add(row));
        }
        byName.remove("");
        byLabel.remove("");
        Set<String> headings = columns.stream().map(Line::name).collect(Collectors.toSet());
        for (Line column : columns) {
            String key = Words.key(column.name);
            Line row = byName.get(column.name);
            if (row == null) {
                Deque<Line> labelled = byLabel.getOrDefault(
                        key, byLabel.getOrDefault(key.replaceFirst("^x(?=\\d)|^v(?=\\d+$)", ""), new ArrayDeque<>()));
                row = labelled.size() > 1 ? labelled.poll() : labelled.peek();
                row = row == null || headings.contains(row.name) ? null : row;
            }
            if (row != null) {
                column.name = row.name;
                matched.addAll(List.of(row, column));
            }
        }
    }

    /** R calls unnamed columns V1, V2 and so on, and unnamed rows 1, 2. Then the other side's names count for both. */
    private void matchByPlace() {
        List<Line> across = columns.stream().filter(Line::isNode).toList();
        List<Line> down = rows.stream().filter(Line::isNode).toList();
        if (across.size() != down.size() || across.stream().anyMatch(matched::contains)) {
            return;
        }
        boolean columnsCounted = isCounted(across);
        if (columnsCounted || isCounted(down)) {
            for (int i = 0; i < across.size(); i++) {
                String name = (columnsCounted ? down : across).get(i).name;
                across.get(i).name = name;
                down.get(i).name = name;
            }
            matched.addAll(across);
            matched.addAll(down);
            notes.assume("The " + (columnsCounted ? "columns" : "rows")
                    + " are only numbered, so they were taken to be in the order of the "
                    + (columnsCounted ? "rows." : "columns."));
        }
    }

    private static boolean isCounted(List<Line> lines) {
        return IntStream.of(0, 1)
                .anyMatch(start -> IntStream.range(0, lines.size()).allMatch(i -> {
                    Matcher number = UNNAMED.matcher(lines.get(i).name);
                    return number.matches() && Integer.parseInt(number.group(1)) == start + i;
                }));
    }

    /** Beside a square of nodes, a line is a fact if its cells are of another sort, or if it alone has one for every node. */
    private void findUnnamedFacts(List<Line> lines, List<Line> crossing) {
        List<Line> square = lines.stream()
                .filter(line -> line.isNode() && matched.contains(line))
                .toList();
        long width = crossing.stream()
                .filter(line -> line.isNode() && matched.contains(line))
                .count();
        List<Line> extra = lines.stream()
                .filter(line -> line.isNode() && !matched.contains(line))
                .toList();
        if (width < 3
                || crossing.stream().anyMatch(line -> line.isNode() && !matched.contains(line) && !isOutside(line))) {
            return;
        }
        for (Line line : extra) {
            boolean full = line.positive >= width
                    && !line.binary
                    && square.stream().allMatch(other -> other.positive - extra.size() < width);
            if (full && !isOutside(line) && !Biology.namesBase(line.name)) {
                line.kind = Kind.FACT;
            }
        }
    }

    private static boolean isOutside(Line line) {
        return Biology.namesOutside(line.name);
    }

    /** Whether it is a community matrix, in which each gain of one node from another is mirrored by a loss. */
    boolean isSigned() {
        Map<String, Integer> losses = new HashMap<>();
        columns.stream()
                .filter(Line::isNode)
                .forEach(column -> losses.merge(column.name, column.negative, Integer::sum));
        List<Line> gaining =
                rows.stream().filter(row -> row.isNode() && row.positive > 0).toList();
        long mirrored = gaining.stream()
                .filter(row -> losses.getOrDefault(row.name, 0) >= row.positive)
                .count();
        return gaining.size() > 1 && 10 * mirrored >= 9L * gaining.size();
    }

    /** Gives a name to each column that holds links and has none. */
    void nameUnnamed(int firstColumn) {
        for (int i = 0; i < columns.size(); i++) {
            Line column = columns.get(i);
            if (column.isNode() && column.name.isEmpty()) {
                column.name = "unnamed column " + (firstColumn + i + 1);
                notes.warn("Column " + (firstColumn + i + 1) + " holds links but has no name, so it is called '"
                        + column.name + "'.");
            }
        }
    }

    /** Tells what was set apart, and what looks wrong. */
    void report() {
        List<String> totals = names(Kind.TOTAL);
        if (!totals.isEmpty()) {
            notes.assume("Left out the rows and columns headed " + Notes.list(totals) + ".");
        }
        List<String> facts = names(Kind.FACT);
        if (!facts.isEmpty()) {
            notes.assume(
                    "These rows and columns hold facts about the nodes, and are no nodes: " + Notes.list(facts) + ".");
        }
        if (columns.stream().noneMatch(column -> column.isNode() && matched.contains(column))) {
            notes.warn("No name heads both a row and a column, so the web has two levels only.");
        }
        for (List<Line> lines : List.of(rows, columns)) {
            Set<String> seen = new HashSet<>();
            List<String> twice = lines.stream()
                    .filter(Line::isNode)
                    .map(Line::name)
                    .filter(name -> !seen.add(name))
                    .toList();
            if (!twice.isEmpty()) {
                notes.warn("Rows or columns of the same name count as one node: " + Notes.list(twice) + ".");
            }
        }
    }

    private List<String> names(Kind kind) {
        return Stream.concat(rows.stream(), columns.stream())
                .filter(line -> line.kind == kind)
                .map(line -> line.name.isEmpty() ? "(none)" : line.name)
                .distinct()
                .toList();
    }
}
