package org.stageweb.formats.excel;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Sheet;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.Numbers;
import org.stageweb.formats.Limits;
import org.stageweb.formats.table.Decimals;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** One sheet of a workbook. A formula counts by its stored result, and is never worked out. */
record SheetGrid(Path file, Sheet sheet, List<Archive.Merge> merges) implements Grid {
    /** How a workbook writes a character that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A text in which nothing will be taken for an escape. */
    static String escape(String text) {
        return text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
    }

    private static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                        .replace("\r\n", "\n")
                : text;
    }

    @Override
    public String name() {
        return file + ", " + label();
    }

    @Override
    public String label() {
        return "sheet " + Words.quote(title());
    }

    @Override
    public String title() {
        return Objects.toString(sheet.getName(), "").strip();
    }

    @Override
    public boolean isTyped() {
        return true;
    }

    @Override
    public String place(Row row) {
        return name() + ", row " + row.line();
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        try (var rows = Workbooks.guarded(name(), sheet::openStream)) {
            var iterator = rows.iterator();
            Deque<Archive.Merge> coming = new ArrayDeque<>(merges);
            Map<Archive.Merge, String> open = new HashMap<>();
            while (Workbooks.guarded(name(), iterator::hasNext)) {
                Row row = Workbooks.guarded(name(), () -> {
                    var next = iterator.next();
                    return new Row(
                            Math.max(1, next.getRowNum()),
                            next.stream().map(cell -> text(cell)).toList());
                });
                if (row.width() > 0 && !visitor.test(unmerged(row, coming, open))) {
                    return;
                }
            }
        }
    }

    /** A merged cell belongs to each of its rows. Across columns only a number does, since words there are titles. */
    private static Row unmerged(Row read, Deque<Archive.Merge> coming, Map<Archive.Merge, String> open) {
        while (!coming.isEmpty() && coming.getFirst().firstRow() <= read.line()) {
            Archive.Merge merge = coming.removeFirst();
            open.put(merge, merge.firstRow() == read.line() ? read.cell(merge.firstColumn()) : "");
        }
        open.entrySet()
                .removeIf(merge -> merge.getKey().lastRow() < read.line()
                        || merge.getValue().isEmpty());
        Row row = read;
        for (Map.Entry<Archive.Merge, String> merge : open.entrySet()) {
            int first = merge.getKey().firstColumn();
            int last = Decimals.looksNumeric(merge.getValue())
                    ? Math.min(merge.getKey().lastColumn(), first + Limits.COLUMNS)
                    : first;
            for (int column = first; column <= last; column++) {
                row = row.with(column, merge.getValue());
            }
        }
        return row;
    }

    private static String text(@Nullable Cell cell) {
        if (cell != null && cell.getType() == CellType.ERROR) {
            return Objects.toString(cell.getRawValue(), "");
        }
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return Numbers.text(number.doubleValue());
        }
        return Words.clean(unescape(cell.getValue().toString()));
    }
}
