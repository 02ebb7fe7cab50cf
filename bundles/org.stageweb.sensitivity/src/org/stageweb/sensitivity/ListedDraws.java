package org.stageweb.sensitivity;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.table.Sheet;
import org.stageweb.api.table.Tables;

/** Sets of values that belong together, such as a fit's: a column for each address, and a row for each draw. */
record ListedDraws(List<String> addresses, List<double[]> rows) {
    static final ListedDraws NONE = new ListedDraws(List.of(), List.of(new double[0]));

    static ListedDraws read(Path file, Notes notes) {
        List<Sheet> sheets = Tables.reader().read(file, Settings.defaults(List.of()), notes);
        if (sheets.size() != 1) {
            throw InputException.in(file, "draws must be one table, and it has " + sheets.size());
        }
        Sheet.Line header = sheets.getFirst().lines().stream()
                .filter(line -> !line.text(0).startsWith("#"))
                .findFirst()
                .orElseThrow(() -> InputException.in(file, "it is empty"));
        // R writes its row names under an empty heading.
        int[] columns = IntStream.range(
                        header.text(0).isEmpty() ? 1 : 0, header.cells().size())
                .toArray();
        if (columns[0] == 1) {
            notes.assume(file + ": the first column has no heading, and is not used.");
        }
        List<double[]> rows = sheets.getFirst().linesUnder(header).stream()
                .map(line -> IntStream.of(columns)
                        .mapToDouble(column -> line.number(column)
                                .orElseThrow(() -> line.fault("there is no value for " + header.text(column))))
                        .toArray())
                .toList();
        if (rows.size() < 2) {
            throw InputException.in(file, "it needs a row of addresses and two or more rows of values");
        }
        return new ListedDraws(
                IntStream.of(columns)
                        .mapToObj(column -> CsvWriter.unguard(header.text(column)))
                        .toList(),
                rows);
    }
}
