package org.stageweb.ecopath.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.table.Sheet;
import org.stageweb.api.table.Tables;

/**
 * A table of one of Ecopath's CSV files.
 *
 * @param start the first column that counts; those before it hold row numbers
 */
record Page(Sheet sheet, Sheet.Line header, int start) {
    /** @param first the usual headings of the first column; without one, the header is the first wide row */
    static Page read(Path file, Settings settings, Notes notes, String... first) {
        List<Sheet> sheets = Tables.reader().read(file, settings, notes);
        for (Sheet sheet : sheets) {
            for (Sheet.Line line : sheet.lines()) {
                int start = start(line, first);
                if (start >= 0 && line.cells().size() > start + 1) {
                    return new Page(sheet, line, start);
                }
            }
        }
        Sheet sheet = sheets.stream().findFirst().orElseThrow(() -> InputException.in(file, "it is empty"));
        int width = sheet.lines().stream()
                .mapToInt(line -> line.cells().size())
                .max()
                .orElse(0);
        Sheet.Line header = sheet.lines().stream()
                .filter(line -> line.cells().size() > Math.max(1, width / 2))
                .findFirst()
                .orElseThrow(() -> InputException.in(file, "it holds no table"));
        boolean numbered = header.text(0).isEmpty()
                && sheet.lines().stream()
                        .anyMatch(line ->
                                line.line() > header.line() && line.text(0).equals("1"));
        return new Page(sheet, header, numbered ? 1 : 0);
    }

    /** Where among its first columns a line has one of these headings; -1 if nowhere. */
    static int start(Sheet.Line line, String... headings) {
        return IntStream.range(0, 3)
                .filter(column -> Stream.of(headings).map(Page::key).anyMatch(key(line.text(column))::equals))
                .findFirst()
                .orElse(-1);
    }

    static String key(String heading) {
        return Tables.reader().key(heading);
    }

    /** The number of columns from the start. */
    int width() {
        return header.cells().size() - start;
    }

    /** The width without the last columns that hold words and no number, which are named as unused. */
    int widthWithoutRemarks(Notes notes) {
        int width = width();
        while (width > 1 && holdsRemarks(start + width - 1)) {
            notes.warn(
                    "The column '" + heading(--width) + "' of " + sheet.name() + " holds no numbers, and is not read.");
        }
        return width;
    }

    private boolean holdsRemarks(int column) {
        List<Sheet.Line> filled =
                allRows().stream().filter(line -> !line.text(column).isEmpty()).toList();
        return !filled.isEmpty() && filled.stream().noneMatch(line -> line.isNumber(column));
    }

    /** A cell that names a group by its number, spelled one way however a spreadsheet has written it. */
    String id(Sheet.Line line, int column) {
        return start + column >= 0 && line.isNumber(start + column)
                ? Numbers.text(line.number(start + column).orElseThrow())
                : name(line, column);
    }

    String heading(int column) {
        return name(header, column);
    }

    /** The column, counted from the start, whose heading begins like one of these; -1 if there is none. */
    int column(String... headings) {
        for (String heading : headings) {
            for (int column = 0; column < width(); column++) {
                if (key(heading(column)).startsWith(key(heading))) {
                    return column;
                }
            }
        }
        return -1;
    }

    int required(String heading) {
        if (column(heading) < 0) {
            throw header.fault("the column " + heading + " is missing");
        }
        return column(heading);
    }

    /** A cell as it stands, since a group may be called NA. */
    String name(Sheet.Line line, int column) {
        return start + column >= 0 && start + column < line.cells().size()
                ? CsvWriter.unguard(line.cells().get(start + column))
                : "";
    }

    /** NaN where the cell or the column is missing. */
    double number(Sheet.Line line, int column) {
        double value = column < 0 ? Double.NaN : line.number(start + column).orElse(Double.NaN);
        return value == EweRow.MISSING ? Double.NaN : value;
    }

    /** The rows of data. */
    List<Sheet.Line> rows() {
        return sheet.linesUnder(header);
    }

    /** All rows under the header, sums included. */
    List<Sheet.Line> allRows() {
        return sheet.lines().stream()
                .filter(line -> line.line() > header.line())
                .toList();
    }
}
