package org.stageweb.ecopath.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stageweb.ecopath.tests.Models.assertSays;
import static org.stageweb.ecopath.tests.Models.node;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stageweb.api.InputException;
import org.stageweb.api.web.Web;
import org.stageweb.ecopath.ui.Forms;
import org.stageweb.ecopath.ui.Standing;
import org.stageweb.edit.sheet.Block;
import org.stageweb.edit.sheet.Cell;
import org.stageweb.edit.sheet.Sheet;
import org.stageweb.edit.sheet.TabbedText;

/** The tables of the Ecopath view, without a window. */
class TablesTest {
    private Web web = Models.web("b");

    private Sheet table(String title) {
        return new Forms(Standing.of(web), changed -> web = changed).table(title);
    }

    private Block place(Sheet sheet, String row, String column) {
        return Block.of(
                IntStream.range(0, sheet.rows())
                        .filter(i -> sheet.cell(i, 0).text().equals(row))
                        .findFirst()
                        .orElseThrow(),
                sheet.titles().indexOf(column));
    }

    private void type(String title, String row, String column, String text) {
        table(title).fill(place(table(title), row, column), text);
    }

    private Cell cell(String title, String row, String column) {
        Block place = place(table(title), row, column);
        return table(title).cell(place.top(), place.left());
    }

    @Test
    void theBalanceAndTheStoredEstimatesFollowAnEdit() {
        type("Landings", "HerringAdult", "Seine", "4,5");
        assertEquals(new Cell("1.225", Cell.Origin.DERIVED), cell("Balance", "HerringAdult", "EE"));
        assertEquals("overdrawn", cell("Balance", "HerringAdult", "state").text());
        type("Balance", "HerringYoung", "biomass", "4");
        assertEquals(new Cell("11.89", Cell.Origin.DERIVED), cell("Balance", "HerringAdult", "biomass"));
        assertEquals(11.89, web.nodeTraits().number("biomass", node(web, "HerringAdult")), 0.01);
        assertFalse(Standing.of(web).isStale());
        assertTrue(Standing.of(Models.typed(web, "HerringYoung", Map.of("biomass", 5.0)))
                .isStale());
    }

    @Test
    void aFleetIsAddedFilledRenamedAndRemoved() {
        type("Fleets", "new fleet", "fleet", "Pots");
        type("Discards", "Benthos", "Pots", "2");
        type("Discards", "Benthos", "Pots: share that dies", "0.25");
        type("Pedigree", "Benthos", "Pots", "0.3");
        type("Fleets", "Pots", "fleet", "Creels");
        assertEquals("0.7", cell("Balance", "Benthos", "catch").text());
        assertEquals("0.3", cell("Pedigree", "Benthos", "Creels").text());
        assertSays(assertThrows(InputException.class, () -> type("Fleets", "Creels", "fleet", "Trawl")), "already");
        type("Fleets", "Creels", "fleet", "");
        assertEquals(Models.web("b").fleets(), web.fleets());
    }

    @Test
    void dietsFatesAndStanzasAreEdited() {
        type("Diets", "Zooplankton", "Seals", "0.1");
        assertEquals("1.1", cell("Diets", "Sum", "Seals").text());
        assertTrue(web.eats(node(web, "Seals"), node(web, "Zooplankton")));
        type("Dead matter", "Seals", "Offal", "");
        // Offal then gets only discards: 0.9 of the trawl's 0.275, and the seine's 0.111, over its biomass of 0.3.
        assertEquals("1.195", cell("Balance", "Offal", "PB").text());
        type("Stanzas", "CodYoung", "vbgf_k", "0.3");
        assertEquals("0.3", cell("Stanzas", "CodAdult", "vbgf_k").text());
    }

    @Test
    void aBadValueIsRefusedAndAMissingOneExplained() {
        Web before = web;
        assertSays(assertThrows(InputException.class, () -> type("Landings", "Seals", "Trawl", "-1")), "at least 0");
        assertEquals(before, web);
        type("Balance", "Seals", "biomass", "");
        assertSays(Standing.of(web).fault(), "a biomass or an EE for Seals");
    }

    @Test
    void pastingATablesOwnCopyChangesNothing() {
        Web before = web;
        for (String title : Forms.TITLES) {
            Sheet sheet = table(title);
            sheet.paste(Block.of(0, 0), TabbedText.read(sheet.copy(Block.all(sheet))));
            assertEquals(before, web, title);
        }
    }
}
