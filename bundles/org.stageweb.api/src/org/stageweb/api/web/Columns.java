package org.stageweb.api.web;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;

/**
 * The traits of a web's nodes, or of its links: named columns in which any cell may be missing. Those of a built
 * {@link Web} are read-only; those of a {@link WebBuilder} can be set.
 */
public final class Columns {
    /** Cells are numbers until one is not; only then is text stored. */
    private static final class Column {
        private double[] numbers = new double[0];
        private String[] texts = new String[0];
        private BitSet calibrated = new BitSet(0);

        boolean hasText(int row) {
            return row < texts.length && texts[row] != null;
        }

        void setText(int row, @Nullable String text) {
            if (text != null && row >= texts.length) {
                texts = Arrays.copyOf(texts, Math.max(row + 1, texts.length + texts.length / 2 + 16));
            }
            if (row < texts.length) {
                texts[row] = text;
            }
        }

        void set(int row, double value) {
            if (row >= numbers.length) {
                int known = numbers.length;
                numbers = Arrays.copyOf(numbers, Math.max(row + 1, known + known / 2 + 16));
                Arrays.fill(numbers, known, numbers.length, Double.NaN);
            }
            numbers[row] = value;
            calibrated.clear(row);
        }

        Column copy() {
            Column copy = new Column();
            copy.numbers = numbers.clone();
            copy.texts = texts.clone();
            copy.calibrated = (BitSet) calibrated.clone();
            return copy;
        }
    }

    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final boolean readOnly;

    Columns() {
        readOnly = false;
    }

    Columns(Columns original, boolean readOnly) {
        original.columns.forEach((name, column) -> columns.put(name, column.copy()));
        this.readOnly = readOnly;
    }

    /** The columns' names, in the order they were first set. */
    public List<String> names() {
        return List.copyOf(columns.keySet());
    }

    /** Whether there is a column of this name. Its cells may still be missing. */
    public boolean has(String column) {
        return columns.containsKey(column);
    }

    /** Whether there is a column for this trait. Its cells may still be missing. */
    public boolean has(Trait trait) {
        return has(trait.name());
    }

    /** The cell as a number; NaN when it is missing or no number. */
    public double number(String column, int row) {
        Column cells = columns.get(column);
        return cells == null || row >= cells.numbers.length ? Double.NaN : cells.numbers[row];
    }

    /** The cell as a number; NaN when it is missing or no number. */
    public double number(Trait trait, int row) {
        return number(trait.name(), row);
    }

    /** The cell as a number, or the fallback when it is missing. */
    public double number(Trait trait, int row, double fallback) {
        double value = number(trait, row);
        return Double.isNaN(value) ? fallback : value;
    }

    /** The cell as text; empty when it is missing. */
    public String text(String column, int row) {
        Column cells = columns.get(column);
        if (cells != null && cells.hasText(row)) {
            return cells.texts[row];
        }
        double value = number(column, row);
        return Double.isNaN(value) ? "" : Numbers.text(value);
    }

    /** The cell as text; empty when it is missing. */
    public String text(Trait trait, int row) {
        return text(trait.name(), row);
    }

    /** Whether the cell holds text that is not a number. */
    public boolean isText(String column, int row) {
        return has(column) && columns.get(column).hasText(row) && Double.isNaN(number(column, row));
    }

    /** Sets a cell to a number. NaN makes it missing. */
    public void set(String column, int row, double value) {
        requireWritable();
        if (!Double.isNaN(value) || has(column)) {
            Column cells = columns.computeIfAbsent(column, _ -> new Column());
            cells.set(row, value);
            cells.setText(row, null);
        }
    }

    /** Sets a cell to a number. NaN makes it missing. */
    public void set(Trait trait, int row, double value) {
        set(trait.name(), row, value);
    }

    /** Sets a cell from text, which counts as a number if it reads as one. Empty text makes it missing. */
    public void set(String column, int row, String text) {
        double value = Numbers.parse(text).orElse(Double.NaN);
        set(column, row, value);
        // Identifiers such as 007 keep their spelling.
        boolean padded = text.length() > 1 && text.charAt(0) == '0' && Character.isDigit(text.charAt(1));
        if (!text.isEmpty() && (Double.isNaN(value) || padded)) {
            columns.computeIfAbsent(column, _ -> new Column()).setText(row, text);
        }
    }

    /** Sets a cell from text. */
    public void set(Trait trait, int row, String text) {
        set(trait.name(), row, text);
    }

    /** Sets a cell to a number that calibration chose. Setting the cell in any other way makes it typed again. */
    public void setCalibrated(String column, int row, double value) {
        set(column, row, value);
        if (!Double.isNaN(value)) {
            columns.get(column).calibrated.set(row);
        }
    }

    /** Whether calibration chose the cell's value, and so may choose another. */
    public boolean isCalibrated(String column, int row) {
        return has(column) && columns.get(column).calibrated.get(row);
    }

    /** Copies every cell of a row of other columns into a row of these. */
    public void copyRow(Columns from, int fromRow, int toRow) {
        from.columns.forEach((name, cells) -> {
            if (cells.hasText(fromRow)) {
                set(name, toRow, cells.texts[fromRow]);
            } else {
                set(name, toRow, from.number(name, fromRow));
                if (cells.calibrated.get(fromRow)) {
                    setCalibrated(name, toRow, from.number(name, fromRow));
                }
            }
        });
    }

    /** Drops a whole column, if there is one of this name. */
    public void remove(String column) {
        requireWritable();
        columns.remove(column);
    }

    private void requireWritable() {
        if (readOnly) {
            throw new UnsupportedOperationException("A built web cannot change; use Web.toBuilder()");
        }
    }
}
