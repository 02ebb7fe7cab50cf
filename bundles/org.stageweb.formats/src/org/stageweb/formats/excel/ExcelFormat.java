package org.stageweb.formats.excel;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Importer;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.text.TextFile;

/** Excel's {@code .xlsx} workbooks. */
public final class ExcelFormat extends Importer {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    /** The container of .xls files, and of workbooks with a password. */
    private static final byte[] COMPOUND = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    @Override
    public String description() {
        return "An .xlsx workbook with a sheet of links or a matrix. Other sheets that name its nodes give them their traits.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.with(
                List.of(Options.SHEET),
                Options.LINK_TABLE,
                Options.NODE_TABLE,
                List.of(Options.DECIMAL_MARK, Options.WEB_NAME, Options.SPLIT_STAGES, Options.MERGE_SPELLINGS));
    }

    @Override
    public Match recognise(Path source, Settings settings) {
        return isWorkbook(source) ? Match.LIKELY : Match.NONE;
    }

    /** Whether a file starts as a workbook does, be it one that cannot be read. */
    public static boolean isWorkbook(Path file) {
        return startsWith(file, ZIP) || startsWith(file, COMPOUND);
    }

    /** Does something with the sheets of a workbook, which is open meanwhile. */
    public static <T> T withSheets(Path file, Function<List<Grid>, T> action) {
        requireXlsx(file);
        return Workbooks.withSheets(file, action);
    }

    private static boolean startsWith(Path file, byte[] mark) {
        return Files.isRegularFile(file) && Arrays.equals(TextFile.firstBytes(file, mark.length), mark);
    }

    @Override
    protected Web read(Path source, Reading reading) {
        requireXlsx(source);
        return Workbooks.read(source, reading);
    }

    private static void requireXlsx(Path source) {
        if (startsWith(source, COMPOUND)) {
            throw InputException.in(
                    source, "this is an old .xls workbook, or one with a password; save it as a plain .xlsx");
        }
        if (!startsWith(source, ZIP)) {
            throw InputException.in(source, "this is no .xlsx workbook");
        }
    }

    @Override
    public List<String> writes() {
        return List.of("xlsx");
    }

    @Override
    public void write(Web web, Path target, Notes notes) {
        WorkbookWriter.write(web, target, notes);
    }
}
