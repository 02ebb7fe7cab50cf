package org.stageweb.edit.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.stageweb.api.InputException;
import org.stageweb.api.format.CsvWriter;

/** Cells as spreadsheets put them on the clipboard: tabs between them, a line for each row. */
public final class TabbedText {
    private static final CSVFormat FORMAT = CSVFormat.EXCEL
            .builder()
            .setDelimiter('\t')
            .setRecordSeparator('\n')
            .setLenientEof(true)
            .get();

    private TabbedText() {}

    /** The rows, with {@code NA} read as an empty cell. There is at least one cell. */
    public static List<List<String>> read(String text) {
        try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
            List<List<String>> rows = parser.stream()
                    .map(row -> row.stream()
                            .map(cell -> cell.equals("NA")
                                    ? ""
                                    : CsvWriter.unguard(cell).strip())
                            .toList())
                    .toList();
            return rows.isEmpty() ? List.of(List.of("")) : rows;
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("the clipboard does not hold a table", e);
        }
    }

    static String write(List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, FORMAT)) {
            for (List<String> row : rows) {
                printer.printRecord(row.stream().map(CsvWriter::guard));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static boolean isOneCell(List<List<String>> rows) {
        return rows.size() == 1 && rows.getFirst().size() == 1;
    }

    static boolean isBlank(List<String> row) {
        return row.stream().allMatch(String::isEmpty);
    }

    /** A cell of a row that may be too short to have it. */
    static String cell(List<String> row, int column) {
        return column >= 0 && column < row.size() ? row.get(column) : "";
    }

    /** Does something for each row that is not blank, and names the row in any fault. */
    static void eachRow(List<List<String>> rows, int first, IntConsumer action) {
        for (int row = first; row < rows.size(); row++) {
            try {
                if (!isBlank(rows.get(row))) {
                    action.accept(row);
                }
            } catch (InputException e) {
                throw e.within("pasted row " + (row + 1));
            }
        }
    }
}
