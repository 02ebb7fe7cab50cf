package org.stageweb.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Web;
import org.stageweb.testing.Invocation;

class WorkbookTest {
    @TempDir
    Path dir;

    /** A workbook of sheets, each given as its name and then its rows, with bars between cells. */
    private Path workbook(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Workbook book = new Workbook(bytes, "test", null);
        for (String text : sheets) {
            List<String> lines = text.lines().toList();
            Worksheet sheet = book.newWorksheet(lines.getFirst());
            for (int row = 1; row < lines.size(); row++) {
                String[] cells = lines.get(row).split("\\|");
                for (int column = 0; column < cells.length; column++) {
                    if (Numbers.parse(cells[column]).isPresent()) {
                        sheet.value(row - 1, column, Double.valueOf(cells[column]));
                    } else if (!cells[column].isEmpty()) {
                        sheet.value(row - 1, column, cells[column]);
                    }
                }
            }
        }
        book.finish();
        return Samples.write(dir.resolve("book"), bytes.toByteArray());
    }

    @Test
    void linksNodesAndMassesComeFromTheirSheets() throws IOException {
        Path file = workbook(
                "About\nWho made this",
                "masses\nTaxon|Body mass (mg)\nB|1.234||a remark\nC|2,5\nZ|3",
                "species list\nName|Group\nA|Plant\nB|Zooplankton\nC|Fish\nD|Bird\nE|Plant",
                "web\nTable 1\n\n|PREDATOR|PREY\n1|B|A\n2|C |A\n3|C|B\n4|D|C");
        Web web = Samples.read(file);
        assertEquals(Samples.CHAIN, Samples.links(web));
        assertEquals(List.of("A", "E"), web.names(web::isProducer));
        assertEquals("1.234", Samples.trait(web, "B", "body_mass"));
        assertEquals("2.5", Samples.trait(web, "C", "body_mass"));
        assertEquals("mg", web.properties().get(Web.MASS_UNIT));
        Samples.assertHolds(Samples.notesOf(file), "sheet 'web'", "sheet 'About'", "name no node: 'Z'");
    }

    @Test
    void aMatrixMayStandAnywhereOnItsSheet() throws IOException {
        assertEquals(
                Samples.CHAIN, Samples.links(Samples.read(workbook("diet\n\n||||B|C|D\n|||A|1|1\n|||B||1\n|||C|||1"))));
    }

    @Test
    void severalSheetsOfLinksNeedAChoice() throws IOException {
        Path file = workbook("spring\npredator|prey\nH|P", "autumn\npredator|prey\nC|Q");
        Invocation.of("describe", file).refusedWith("'spring'", "'autumn'", "--sheet");
        Invocation.of("describe", file, "--sheet", "winter").refusedWith("no sheet 'winter'");
        assertEquals("C>Q", Samples.links(Samples.read(file, "sheet=Autumn")));
        assertEquals("H>P", Samples.links(Samples.read(file, "sheet=1")));
    }

    @Test
    void aFaultNamesSheetAndRow() throws IOException {
        Invocation.of("describe", workbook("diet\npredator|prey|diet share\n\nH|P|most"))
                .refusedWith("sheet 'diet', row 3", "'most'");
    }

    @Test
    void anOldWorkbookIsNamedAsSuch() {
        Path file = Samples.write(
                dir.resolve("old.xls"), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0, 0, 0, 0});
        Invocation.of("describe", file).refusedWith("save it as a plain .xlsx");
    }
}
