package org.stageweb.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stageweb.diagram.tests.Drafts.links;
import static org.stageweb.diagram.tests.Drafts.node;
import static org.stageweb.diagram.tests.Drafts.refused;
import static org.stageweb.diagram.tests.Drafts.stages;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.edit.Appraisal;
import org.stageweb.edit.Names;
import org.stageweb.edit.RunChoices;
import org.stageweb.edit.Values;
import org.stageweb.edit.WebDocument;
import org.stageweb.edit.sheet.Block;
import org.stageweb.edit.sheet.Cell;
import org.stageweb.edit.sheet.Clipping;
import org.stageweb.edit.sheet.DietSheet;
import org.stageweb.edit.sheet.NodeSheet;
import org.stageweb.edit.sheet.PropertySheet;
import org.stageweb.edit.sheet.Sheet;
import org.stageweb.edit.sheet.TabbedText;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.foodweb.TraitValue;
import org.stageweb.model.io.ModelFiles;

class SheetsTest {
    private static final String RATE = "metabolic_rate";

    private static Appraisal appraisal(WebDocument document) {
        return Appraisal.of(document.snapshot().web());
    }

    private static Sheet nodes(WebDocument document) {
        return new NodeSheet(document, appraisal(document));
    }

    private static Block place(WebDocument document, String node, String column) {
        return Block.of(
                document.snapshot().number(node(document, node)),
                nodes(document).titles().indexOf(column));
    }

    private static Cell cell(WebDocument document, String node, String column) {
        Block place = place(document, node, column);
        return nodes(document).cell(place.top(), place.left());
    }

    private static Runnable typing(WebDocument document, String node, String column, String text) {
        Sheet sheet = nodes(document);
        Block place = place(document, node, column);
        return () -> sheet.fill(place, text);
    }

    private static void type(WebDocument document, String node, String column, String text) {
        document.edit("Type", typing(document, node, column, text));
    }

    private static Runnable pasting(Sheet sheet, int row, int column, String text) {
        return () -> sheet.paste(Block.of(row, column), TabbedText.read(text));
    }

    @Test
    void aTypedRateStaysWhileDerivedRatesFollowTheMass(@TempDir Path folder) {
        WebDocument first = Drafts.of("H>P G>P");
        type(first, "P", "body_mass", "1");
        type(first, "H", RATE, "0,25");
        type(first, "H", "initial", "3");
        Path file = folder.resolve("web.foodweb");
        ModelFiles.save(first.model(), file);

        WebDocument web = new WebDocument(ModelFiles.loadWeb(file));
        type(web, "H", "body_mass", "16");
        type(web, "G", "body_mass", "16");
        Cell light = cell(web, "G", RATE);
        Cell lightFeeding = cell(web, "H", "max_feeding");
        type(web, "H", "body_mass", "256");
        type(web, "G", "body_mass", "256");
        Cell heavy = cell(web, "G", RATE);

        assertEquals(new Cell("0.25", Cell.Origin.TYPED), cell(web, "H", RATE));
        assertEquals(Cell.Origin.DERIVED, heavy.origin());
        assertEquals(Cell.Origin.DERIVED, lightFeeding.origin());
        assertEquals(
                0.5,
                Double.parseDouble(heavy.text()) / Double.parseDouble(light.text()),
                1e-3,
                "16 times the mass, to the power -1/4");
        assertEquals(
                List.of("body_mass"),
                node(web, "G").getTraits().stream().map(TraitValue::getName).toList());
        Web simulated = appraisal(web).derived().orElseThrow();
        assertEquals(
                0.25, simulated.nodeTraits().number(RATE, simulated.find("H").orElseThrow()));

        type(web, "H", RATE, "");
        assertEquals(heavy, cell(web, "H", RATE));
    }

    @Test
    void aTypedRateBelongsToItsModel() {
        WebDocument web = Drafts.of("H>P");
        type(web, "H", RATE, "0.777");
        assertEquals("atn", web.snapshot().web().properties().get(Web.RATES_MODEL));
        web.edit("Model", () -> RunChoices.setModel(web.model(), "bland-2019"));
        assertEquals(Cell.Origin.DERIVED, cell(web, "H", RATE).origin());
        assertNotEquals("0.777", cell(web, "H", RATE).text());
        refused(web, "units of model atn", typing(web, "H", RATE, "0.1"));
        web.edit("Model", () -> RunChoices.setModel(web.model(), "atn"));
        assertEquals(new Cell("0.777", Cell.Origin.TYPED), cell(web, "H", RATE));
    }

    @Test
    void badValuesAreRefusedByName() {
        WebDocument web = Drafts.of("H>P");
        refused(web, "body_mass must be above 0", typing(web, "H", "body_mass", "-1"));
        refused(web, "ambiguous", typing(web, "H", "body_mass", "1,000"));
        refused(web, "one of producer, invertebrate, vertebrate", typing(web, "H", "metabolic_type", "bird"));
        refused(
                web,
                "pasted row 3: body_mass must be a number",
                pasting(nodes(web), 0, 0, "node\tbody_mass\nNew\t1\nH\theavy\n"));
        refused(web, "two rows are named 'H'", pasting(nodes(web), 0, 0, "node\tbody_mass\nH\t1\nH\t2\n"));
        refused(web, "numbered 1, 2, 3", pasting(nodes(web), 0, 0, "node\tspecies\tstage\nA1\tA\t1\nA3\tA\t3\n"));
    }

    @Test
    void onePropertySetsSeveralNodes() {
        WebDocument lake = Drafts.lake();
        List<Stage> two = List.of(node(lake, "Pike"), node(lake, "Rotifers"));
        Sheet sheet = new PropertySheet(lake, appraisal(lake), two);
        int row = IntStream.range(0, sheet.rows())
                .filter(each -> sheet.cell(each, 0).text().equals("body_mass"))
                .findFirst()
                .orElseThrow();
        assertEquals(Cell.Origin.MIXED, sheet.cell(row, PropertySheet.VALUE).origin());
        assertTrue(sheet.help(row, PropertySheet.VALUE).endsWith("Unit: g. Must be above 0."));
        lake.edit("Set", () -> sheet.fill(Block.of(row, PropertySheet.VALUE), "7"));
        assertEquals("7", cell(lake, "Pike", "body_mass").text());
        assertEquals("7", cell(lake, "Rotifers", "body_mass").text());
    }

    @Test
    void aTitledTableIsMatchedByNameInAnyRowOrder() {
        WebDocument web = Drafts.of("H>P");
        web.edit(
                "Paste",
                pasting(
                        nodes(web),
                        1,
                        3,
                        "Node\tSpecies\tStage\tRole\tBody mass\tsource\r\nA2\tA\t2\tfish\t9,5\tnets\r\nH\tH\t1\tinvertebrate\tNA\t\r\nA1\tA\t1\tfish\t1\t\r\n"));
        assertEquals(List.of("A1", "A2"), stages(web.snapshot().web(), "A"));
        assertEquals(4, web.snapshot().web().nodeCount());
        assertEquals("9.5", cell(web, "A2", "body_mass").text());
        assertEquals("vertebrate", cell(web, "A2", "metabolic_type").text());
        assertEquals("nets", cell(web, "A2", "source").text());
        assertEquals(Cell.Origin.DERIVED, cell(web, "H", "body_mass").origin());
    }

    @Test
    void bareCellsRunOnFromTheCurrentOneAndNamesAddNodes() {
        WebDocument web = Drafts.of("H>P");
        web.edit("Paste", pasting(nodes(web), 2, 0, "X\nY\n"));
        web.edit("Paste", pasting(nodes(web), 2, nodes(web).titles().indexOf("body_mass"), "3\t0.1\n4\t0.2\n"));
        assertEquals("4", cell(web, "Y", "body_mass").text());
        assertEquals("0.1", cell(web, "X", "initial").text());
    }

    @Test
    void copyingTheTableBackStoresNoDerivedValue() {
        WebDocument lake = Drafts.lake();
        Sheet sheet = nodes(lake);
        lake.edit("Paste", pasting(sheet, 0, 0, sheet.copy(Block.all(sheet))));
        assertFalse(lake.history().isDirty());
    }

    @Test
    void aMatrixIsReadTheWayItIsShown() {
        String matrix = "\tA\tB\tC\nA\t0\t0\t0\nB\t1\t0\t0\nC\t2.5\tx\t\n";
        WebDocument rowsEat = Drafts.of("A");
        rowsEat.edit("Paste", pasting(new DietSheet(rowsEat, appraisal(rowsEat), true), 0, 1, matrix));
        assertEquals(Set.of("B>A", "C>A", "C>B"), links(rowsEat));
        assertEquals(
                "2.5",
                new DietSheet(rowsEat, appraisal(rowsEat), true).cell(2, 1).text());

        WebDocument columnsEat = Drafts.of("A");
        columnsEat.edit("Paste", pasting(new DietSheet(columnsEat, appraisal(columnsEat), false), 0, 1, matrix));
        assertEquals(Set.of("A>B", "A>C", "B>C"), links(columnsEat));

        rowsEat.edit("Paste", pasting(new DietSheet(rowsEat, appraisal(rowsEat), true), 2, 1, "0\t1\t1\n"));
        assertEquals(Set.of("B>A", "C>B", "C>C"), links(rowsEat));
        refused(rowsEat, "past the edge", pasting(new DietSheet(rowsEat, appraisal(rowsEat), true), 2, 2, "0\t1\t1\n"));
    }

    @Test
    void aCopiedMatrixSaysWhichWayItReads() {
        WebDocument lake = Drafts.lake();
        Sheet shown = new DietSheet(lake, appraisal(lake), false);
        WebDocument other = Drafts.of("Pike");
        other.edit("Paste", pasting(new DietSheet(other, appraisal(other), true), 0, 1, shown.copy(Block.all(shown))));
        assertEquals(links(lake), links(other));
    }

    @Test
    void copiedNodesKeepTheirStagesLinksAndAwkwardNames() {
        WebDocument lake = Drafts.lake();
        String awkward = "=Cod, \"adult\" é";
        lake.edit("Rename", () -> Names.rename(node(lake, "Pike"), awkward));
        String clip = Clipping.copy(
                lake.snapshot(), lake.snapshot().stages(), appraisal(lake).model());
        assertTrue(clip.contains("'=Cod"), "a spreadsheet must not run the name");

        WebDocument other = Drafts.of("Z");
        other.edit("Paste", () -> Clipping.paste(other, appraisal(other), clip));
        assertEquals(links(lake), links(other));
        assertEquals(
                stages(lake.snapshot().web(), "Perch"), stages(other.snapshot().web(), "Perch"));
        assertEquals("1500", cell(other, awkward, "body_mass").text());

        int links = links(lake).size();
        lake.edit("Paste", () -> Clipping.paste(lake, appraisal(lake), clip));
        assertEquals(2 * links, links(lake).size());
        assertEquals(
                List.of("Perch 2 larva", "Perch 2 juvenile", "Perch 2 adult"),
                stages(lake.snapshot().web(), "Perch 2"));
    }

    @Test
    void copiedRatesStayBehindWhenTheModelDiffers() {
        WebDocument scaled = Drafts.of("H>P");
        type(scaled, "H", RATE, "0.777");
        String clip = Clipping.copy(
                scaled.snapshot(), scaled.snapshot().stages(), appraisal(scaled).model());
        WebDocument daily = Drafts.of("Z");
        daily.edit("Model", () -> RunChoices.setModel(daily.model(), "bland-2019"));
        daily.edit("Paste", () -> Clipping.paste(daily, appraisal(daily), clip));
        assertEquals("", Values.get(node(daily, "H").getTraits(), RATE));
    }

    @Test
    void problemsNameTheirNodes() {
        WebDocument web = Drafts.of("H>P X>Y Y>X");
        assertEquals(
                List.of(List.of("X", "Y")),
                appraisal(web).problems().stream().map(WebRules.Problem::nodes).toList());
    }
}
