package org.stageweb.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Appraisal;
import org.stageweb.edit.Names;
import org.stageweb.edit.Values;
import org.stageweb.edit.WebDocument;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Caption;
import org.stageweb.edit.scene.Emphasis;
import org.stageweb.edit.scene.Folding;
import org.stageweb.edit.scene.Ink;
import org.stageweb.edit.scene.Lens;
import org.stageweb.edit.scene.Look;
import org.stageweb.edit.scene.Measures;
import org.stageweb.edit.scene.Pen;
import org.stageweb.edit.scene.Picture;
import org.stageweb.edit.scene.SavedView;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.Shading;
import org.stageweb.edit.scene.Spot;
import org.stageweb.edit.scene.SvgPen;
import org.stageweb.edit.sheet.Arrangement;
import org.stageweb.edit.sheet.Block;
import org.stageweb.edit.sheet.DietSheet;
import org.stageweb.edit.sheet.NodeSheet;
import org.stageweb.edit.sheet.PropertySheet;
import org.stageweb.edit.sheet.Sheet;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;

class LargeWebTest {
    /** Notes where nodes and text are drawn. */
    private static final class Tracing implements Pen {
        final List<String> texts = new ArrayList<>();
        final List<Area> areas = new ArrayList<>();

        @Override
        public void line(List<Spot> spots, Ink ink, double width, boolean dashed) {}

        @Override
        public void fill(List<Spot> corners, Ink ink) {}

        @Override
        public void fill(Area area, double cornerRadius, Ink ink) {}

        @Override
        public void outline(Area area, double cornerRadius, Ink ink, double width) {}

        @Override
        public void text(String text, Spot centre, double size, boolean bold, Ink ink) {
            double half = new Caption(List.of(text)).width() * size / Caption.FONT_SIZE / 2;
            texts.add(text);
            areas.add(Area.between(centre.plus(-half, -size / 2), centre.plus(half, size / 2)));
        }
    }

    @Test
    void labelsAreWholeAndCoverNothingAtAnyZoom() {
        Scene scene = Scene.of(Drafts.cascade(300, 4000, 1));
        int before = 0;
        for (double zoom : new double[] {0.25, 0.5, 1}) {
            Tracing pen = new Tracing();
            new Picture(Look.plain(scene), zoom).draw(pen, Picture.bounds(scene, zoom));
            List<Area> names = IntStream.range(0, pen.texts.size())
                    .filter(i -> scene.web().find(pen.texts.get(i)).isPresent())
                    .mapToObj(pen.areas::get)
                    .toList();
            assertTrue(pen.texts.stream().noneMatch(text -> text.endsWith("…")));
            for (Area name : names) {
                assertTrue(scene.spots().stream()
                        .noneMatch(spot -> Area.around(spot, Scene.RADIUS).overlaps(name)));
                assertEquals(1, names.stream().filter(name::overlaps).count());
            }
            assertTrue(names.size() > before || before == 300, names.size() + " labels at zoom " + zoom);
            before = names.size();
        }
        assertEquals(300, before);
    }

    @Test
    void aLargeWebWithoutPlacesTakesTheShapeOfTheCanvas() {
        WebDocument document = new WebDocument(FoodWebs.toModel(Drafts.cascade(300, 4000, 1)));
        for (double shape : new double[] {1, 2.6}) {
            document.fill(shape);
            Area bounds = document.snapshot().scene().bounds();
            assertEquals(shape, bounds.width() / bounds.height(), 0.2 * shape);
        }
        assertEquals(Optional.empty(), document.history().undoLabel());
    }

    @Test
    void colourAndSizeFollowAMeasureAndHaveAKey() {
        Web web = Drafts.of("H>P G>P C>H C>G").snapshot().web();
        Shading shading = new Shading(new Lens("level", "prey"), Measures.of(web));
        Look look = new Look(Scene.of(web), Emphasis.NONE, List.of(), Optional.empty(), shading);
        int h = web.find("H").orElseThrow();
        int c = web.find("C").orElseThrow();
        assertEquals(look.nodeInk(h), look.nodeInk(web.find("G").orElseThrow()));
        assertNotEquals(look.nodeInk(h), look.nodeInk(c));
        assertTrue(look.radius(c) > look.radius(h));
        assertTrue(SvgPen.document(look).contains(">level:<"));
    }

    @Test
    void similarNodesFoldIntoOne() {
        Web web = Drafts.of("H>P H>Q G>P G>Q C>H C>G D>H D>G").snapshot().web();
        Web folded = Folding.web(web, Folding.groups(Measures.of(web), "similarity", 3), new Notes());
        assertEquals(Set.of("H +1>P +1", "C +1>H +1"), Drafts.links(folded));
        assertEquals(
                2, Set.copyOf(Folding.groups(Measures.of(web), "similarity", 1)).size());
        Web levels = Folding.web(web, Folding.groups(Measures.of(web), "level", 12), new Notes());
        assertEquals(Set.of("level 2>level 1", "level 3>level 2"), Drafts.links(levels));
    }

    @Test
    void aSavedViewFollowsARenameAndCanBeUndone() {
        WebDocument document = Drafts.of("H>P C>H");
        SavedView view = new SavedView("Grazer", new Lens("level", "prey"), List.of("H"));
        document.edit("Save View", () -> view.addTo(document.model()));
        assertEquals(Optional.of("Save View"), document.history().undoLabel());
        document.edit("Rename", () -> Names.rename(Drafts.node(document, "H"), "Snail"));
        FoodWeb read = ModelFiles.parseWeb(Drafts.text(document), Path.of("a.foodweb"));
        assertEquals(List.of(view), SavedView.all(read));
        Web web = FoodWebs.toWeb(read);
        assertEquals(List.of(web.find("Snail").orElseThrow()), view.nodes(web));
    }

    private static List<String> column(Sheet sheet, int column) {
        return IntStream.range(0, sheet.rows())
                .mapToObj(row -> sheet.cell(row, column).text())
                .toList();
    }

    @Test
    void anEditOfASortedAndFilteredTableReachesTheRowOnShow() {
        WebDocument document = Drafts.of("H>P G>P C>H");
        Map.of("H", "9", "G", "100", "C", "20", "P", "1")
                .forEach((name, mass) -> document.edit(
                        "Mass", () -> Values.put(Drafts.node(document, name).getTraits(), "body_mass", mass)));
        Appraisal appraisal = Appraisal.pending(document.snapshot().web());
        Sheet nodes = Arrangement.NONE
                .sorted("body_mass", true)
                .filtered("body_mass", "> 5")
                .apply(new NodeSheet(document, appraisal));
        assertEquals(List.of("G", "C", "H", "new node…"), column(nodes, 0));
        Sheet diets = Arrangement.NONE
                .sorted("rows eat columns", false)
                .filtered("P", "1")
                .apply(new DietSheet(document, appraisal, true));
        assertEquals(List.of("G", "H"), column(diets, 0));
        document.edit("Unlink", () -> diets.fill(Block.of(0, diets.titles().indexOf("P")), "0"));
        assertEquals(Set.of("H>P", "C>H"), Drafts.links(document));
        document.edit("Delete", () -> nodes.fill(Block.of(1, 0), ""));
        assertEquals(Set.of("G", "H", "P"), Set.copyOf(document.snapshot().web().names(_ -> true)));
    }

    @Test
    void propertiesListLevelPreyAndPredators() {
        WebDocument document = Drafts.of("H>P C>H");
        Sheet sheet = new PropertySheet(
                document, Appraisal.pending(document.snapshot().web()), List.of(Drafts.node(document, "H")));
        assertEquals(List.of("2", "1", "1"), column(sheet, 1).subList(4, 7));
        assertEquals(List.of("P", "C"), column(sheet, 1).subList(sheet.rows() - 2, sheet.rows()));
    }
}
