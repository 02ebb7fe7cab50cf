package org.stageweb.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Appraisal;
import org.stageweb.edit.WebDocument;
import org.stageweb.edit.sheet.Block;
import org.stageweb.edit.sheet.DietSheet;
import org.stageweb.edit.sheet.NodeSheet;
import org.stageweb.edit.sheet.Sheet;
import org.stageweb.edit.sheet.TabbedText;

/** Pasted tables are read by the importers' rules. */
class PastingTest {
    private final WebDocument pond = Drafts.of("Daphnia_pulex>alga roach>Daphnia_pulex");

    private Web web() {
        return pond.snapshot().web();
    }

    private String paste(Sheet sheet, int row, String text) {
        pond.edit("Paste", () -> sheet.paste(Block.of(row, 0), TabbedText.read(text)));
        return sheet.pasteSummary();
    }

    private String paste(int row, String text) {
        return paste(new NodeSheet(pond, Appraisal.of(web())), row, text);
    }

    private String trait(String node, String name) {
        return web().nodeTraits().text(name, web().find(node).orElseThrow());
    }

    @Test
    void namesMatchInAnySpellingAndTheUserIsTold() {
        String said = paste(0, """
                Lake survey
                Taxon name\tBody Mass (mg)\tBiomass (g/m2)\tRole\tDepth
                Daphnia Pulex\t0,5\t1,25\tzooplankton\t3
                mud\t-999\t40\tDetritus\tn/a
                Total\t\t41,25
                """);
        assertEquals(4, web().nodeCount());
        assertEquals("0.5", trait("Daphnia_pulex", "body_mass"));
        assertEquals("1.25", trait("Daphnia_pulex", "biomass"));
        assertEquals("invertebrate", trait("Daphnia_pulex", "metabolic_type"));
        assertTrue(web().isDetritus(web().find("mud").orElseThrow()));
        assertEquals(Map.of(Web.MASS_UNIT, "mg", Web.BIOMASS_UNIT, "g/m2"), web().properties());
        for (String part :
                List.of("Matched 1 node ('Daphnia Pulex' is Daphnia_pulex)", "Added 1 node: mud", "Depth", "totals")) {
            assertTrue(said.contains(part), said);
        }
        assertTrue(paste(0, "name\tmass (kg)\nroach\t0.2\n").contains("from kg to mg"));
        assertEquals("200000", trait("roach", "body_mass"));
    }

    @Test
    void aSingleColumnWithItsHeadingRunsDownTheNodes() {
        List<String> names = web().names(_ -> true);
        paste(2, "Body mass\n1\n2,5\n3\n");
        assertEquals(
                List.of("1", "2.5", "3"),
                names.stream().map(name -> trait(name, "body_mass")).toList());
        paste(1, "initial\n7\n");
        assertEquals(
                List.of("", "7", ""),
                names.stream().map(name -> trait(name, "initial")).toList());
        Drafts.refused(
                pond,
                "pasted row 3",
                () -> new NodeSheet(pond, Appraisal.of(web()))
                        .paste(Block.of(2, 0), TabbedText.read("initial\n1\n2\n")));
    }

    @Test
    void linksFollowTheirHeadingsAndVerbs() {
        String said = paste(0, "Prey name\tPredator name\t% of diet\nROACH\tpike\t80\n");
        assertTrue(said.contains("Added 1 link"), said);
        assertEquals(
                0.8,
                web().linkTraits()
                        .number(
                                Trait.DIET_SHARE,
                                web().dietLinks(web().find("pike").orElseThrow())[0]));
        paste(
                new DietSheet(pond, Appraisal.of(web()), false),
                0,
                "source\tverb\ttarget\nalga\teaten by\troach\npike\tcompetes with\troach\n");
        assertEquals(
                Set.of("Daphnia_pulex>alga", "roach>Daphnia_pulex", "roach>alga", "pike>roach"), Drafts.links(pond));
    }
}
