package org.stageweb.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.table.Sheet;
import org.stageweb.api.table.Tables;
import org.stageweb.formats.assembly.Recasting;
import org.stageweb.formats.excel.ExcelFormat;
import org.stageweb.formats.table.DelimitedText;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.HeldSheet;
import org.stageweb.formats.text.TextFile;
import org.stageweb.formats.text.Words;

/** The importers' way of reading tables, as the API offers it. */
public final class TableReader implements Tables {
    @Override
    public List<Parameter<?>> options() {
        return Options.TEXT_TABLE;
    }

    @Override
    public List<Sheet> read(Path file, Settings settings, Notes notes) {
        Reading reading = new Reading(settings, notes);
        if (Files.isDirectory(file)) {
            throw InputException.in(file, "this is a folder, and no table");
        }
        if (ExcelFormat.isWorkbook(file)) {
            return sheets(file, grid -> HeldSheet.whole(grid, reading));
        }
        if (TextFile.firstBytes(file, 1).length > 0
                && TextFile.headOf(file, reading).isEmpty()) {
            throw InputException.in(file, "this is no table; save it as CSV or .xlsx");
        }
        return List.of(HeldSheet.whole(DelimitedText.open(file, reading), reading));
    }

    @Override
    public List<Sheet> glance(Path file, Settings settings) {
        Reading reading = Reading.quiet(settings);
        try {
            if (ExcelFormat.isWorkbook(file)) {
                return sheets(file, grid -> HeldSheet.head(grid, reading));
            }
            return DelimitedText.glance(file, reading).isEmpty()
                    ? List.of()
                    : List.of(HeldSheet.head(DelimitedText.unchecked(file, reading), reading));
        } catch (InputException _) {
            // The format that reads the file reports the fault.
            return List.of();
        }
    }

    private static List<Sheet> sheets(Path workbook, Function<Grid, Sheet> hold) {
        return ExcelFormat.withSheets(
                workbook,
                grids -> grids.stream()
                        .map(hold)
                        .filter(sheet -> !sheet.lines().isEmpty())
                        .toList());
    }

    @Override
    public Sheet parse(String name, String text, Notes notes) {
        Reading reading = new Reading(Settings.defaults(List.of()), notes);
        return HeldSheet.whole(DelimitedText.of(name, text, reading), reading);
    }

    @Override
    public String text(Path file, Settings settings, Notes notes) {
        return TextFile.open(file, new Reading(settings, notes)).whole();
    }

    @Override
    public Optional<List<List<String>>> recast(
            List<List<String>> cells, Set<String> known, Map<String, String> properties, Notes notes) {
        return Recasting.recast(cells, known, properties, new Reading(Settings.defaults(List.of()), notes));
    }

    @Override
    public String spelling(String name) {
        return Words.spelling(Words.clean(name));
    }

    @Override
    public String key(String heading) {
        return Words.key(heading);
    }
}
