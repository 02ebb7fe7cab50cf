package org.stageweb.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stageweb.formats.tests.Samples.assertHolds;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.table.Sheet;
import org.stageweb.api.table.Tables;
import org.stageweb.engine.WebFiles;

/** Tables as another plug-in reads them. */
class TableApiTest {
    private static final Settings NONE = Settings.defaults(List.of());

    @TempDir
    Path folder;

    @Test
    void aTextTableIsReadAsTheImportersReadIt() {
        Path file = Samples.write(
                folder.resolve("pelts.txt"),
                "Pelts\r\n\r\nyear;lièvre\r\n1900;30,5\r\n1901;NA\r\n1902;1.250\r\n1903;few\r\nTotal;9\r\n"
                        .getBytes(StandardCharsets.UTF_16));
        Notes notes = new Notes();
        Sheet sheet = Tables.reader().read(file, NONE, notes).getFirst();
        assertEquals("pelts", sheet.title());
        Sheet.Line header = sheet.lines().get(1);
        assertEquals(List.of("year", "lièvre"), header.cells());
        List<Sheet.Line> lines = sheet.linesUnder(header);
        assertEquals(4, lines.size());
        assertEquals(30.5, lines.get(0).number(1).orElseThrow());
        assertTrue(lines.get(1).number(1).isEmpty());
        assertEquals(1250, lines.get(2).number(1).orElseThrow());
        assertHolds(
                assertThrows(InputException.class, () -> lines.get(3).number(1)).getMessage(),
                "pelts.txt, line 7",
                "'few'");
        assertHolds(notes.all().toString(), "line 8", "totals");
    }

    @Test
    void aWorkbookGivesItsSheets() {
        Path book = folder.resolve("pond.xlsx");
        WebFiles.write(Samples.read(Samples.folder(folder, Samples.NODES, Samples.LINKS)), book, "", new Notes());
        List<Sheet> sheets = Tables.reader().read(book, NONE, new Notes());
        assertEquals(
                List.of("nodes", "links", "properties"),
                sheets.stream().map(Sheet::title).toList());
        assertEquals(2.125, sheets.get(1).lines().getLast().number(2).orElseThrow());
        assertEquals(3, Tables.reader().glance(book, NONE).size());
    }

    @Test
    void whatIsNoTableIsRefusedButCanBeGlancedAt() {
        Path picture = Samples.write(folder.resolve("a.png"), new byte[] {1, 0, 0, 2, 0, 0, 3, 4});
        for (Path path : List.of(picture, folder, folder.resolve("absent.csv"))) {
            assertEquals(List.of(), Tables.reader().glance(path, NONE));
            assertThrows(InputException.class, () -> Tables.reader().read(path, NONE, new Notes()));
        }
    }

    @Test
    void pastedTextIsATable() {
        Sheet sheet = Tables.reader().parse("the pasted table", "t\tx\n0\t0,5\n", new Notes());
        assertEquals(0.5, sheet.lines().getLast().number(1).orElseThrow());
    }
}
