package org.stageweb.api.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.stageweb.api.Numbers;

/**
 * Writes the CSV that R reads as it is: commas, decimal points, {@code NA}. Text that a spreadsheet would run as a
 * formula gets an apostrophe in front, which {@link #unguard} takes off again.
 */
public final class CsvWriter {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\t\r].*", Pattern.DOTALL);

    private final Appendable out;
    private boolean startOfRow = true;

    /** Writes to a sink, which it neither flushes nor closes. */
    public CsvWriter(Appendable out) {
        this.out = out;
    }

    /** Adds a cell of text. */
    public CsvWriter text(String text) {
        String cell = guard(text);
        try {
            FORMAT.print(cell, out, startOfRow);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        startOfRow = false;
        return this;
    }

    /** Adds a number with all its digits. */
    public CsvWriter number(double value) {
        append(startOfRow ? Numbers.text(value) : "," + Numbers.text(value));
        startOfRow = false;
        return this;
    }

    /** Ends the row with a line feed, on every platform. */
    public void endRow() {
        append("\n");
        startOfRow = true;
    }

    /** Adds cells of text and ends the row. */
    public void row(List<String> cells) {
        cells.forEach(this::text);
        endRow();
    }

    private void append(String text) {
        try {
            out.append(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text with an apostrophe in front, if a spreadsheet would run it as a formula. */
    public static String guard(String text) {
        return isFormula(text) ? "'" + text : text;
    }

    /** The text of a cell as it was before it was written. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean isFormula(String text) {
        return FORMULA.matcher(text).matches() && Numbers.parse(text).isEmpty();
    }
}
