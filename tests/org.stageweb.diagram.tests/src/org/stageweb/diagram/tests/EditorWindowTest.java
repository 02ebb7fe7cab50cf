package org.stageweb.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stageweb.diagram.tests.Drafts.links;
import static org.stageweb.diagram.tests.Drafts.stages;

import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;
import org.stageweb.diagram.canvas.PictureFiles;
import org.stageweb.diagram.canvas.Tool;
import org.stageweb.diagram.common.Clipboards;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Legend;
import org.stageweb.edit.scene.Look;
import org.stageweb.edit.scene.Picture;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.Spot;
import org.stageweb.edit.sheet.Cell;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.FoodWebFactory;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.testing.Webs;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.tests.driver.Bench;
import org.stageweb.workbench.widgets.Colours;

/** The editor in the real window, under the real mouse and keyboard. */
class EditorWindowTest {
    private final Hand hand = new Hand();

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        Bench.start();
    }

    @AfterEach
    void finish() {
        List<String> errors = Bench.loggedErrors();
        Bench.start();
        assertEquals(List.of(), errors);
    }

    private Path save(FoodWeb web) {
        Path file = folder.resolve("pond.foodweb");
        ModelFiles.save(web, file);
        return file;
    }

    @Test
    void aWebIsDrawnSplitUndoneRedoneSavedReopenedAndRun() {
        Bench.ui(() -> Runs.get().setLive(false));
        Path file = save(FoodWebFactory.eINSTANCE.createFoodWeb());
        OpenEditor editor = OpenEditor.on(file);

        hand.click(editor.tool(Tool.PRODUCER));
        hand.click(editor.canvas(0.3, 0.88));
        hand.enter("algae");
        hand.drag(editor.knob("algae"), editor.canvas(0.3, 0.6));
        hand.enter("fleas");
        hand.drag(editor.tool(Tool.CONSUMER), editor.canvas(0.6, 0.3));
        hand.enter("roach");
        hand.click(editor.tool(Tool.LINK));
        hand.drag(editor.node("fleas"), editor.node("roach"));
        Set<String> chain = Set.of("fleas>algae", "roach>fleas");
        assertEquals(chain, links(editor.web()));

        assertEquals(Tool.LINK, Bench.get(editor.pages().diagram().palette()::active));
        hand.click(editor.tool(Tool.SELECT));
        hand.drag(editor.knob("fleas"), editor.node("algae"));
        assertEquals(chain, links(editor.web()));
        assertEquals(
                "'fleas' already eats 'algae'.",
                Bench.get(editor.pages().editing().status()::complaint));

        hand.choose(editor.node("roach"), KeyEvent.VK_S, KeyEvent.VK_J);
        editor.await("the split", web -> web.nodeCount() == 4);
        hand.control(KeyEvent.VK_Z);
        editor.await("the undo", web -> links(web).equals(chain));
        hand.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_Z);
        editor.await("the redo", web -> web.nodeCount() == 4);

        assertTrue(Bench.get(editor.part()::isDirty));
        List<Spot> spots =
                Bench.get(() -> editor.pages().editing().snapshot().scene().spots());
        hand.control(KeyEvent.VK_S);
        Bench.await("the save", () -> !editor.part().isDirty());
        hand.control(KeyEvent.VK_W);
        Bench.await("the editor to close", () -> editor.surface().canvas().isDisposed());

        OpenEditor reopened = OpenEditor.on(file);
        Web web = reopened.web();
        assertEquals(Set.of("fleas>algae", "roach juvenile>fleas", "roach adult>fleas"), links(web));
        assertEquals(List.of("roach juvenile", "roach adult"), stages(web, "roach"));
        assertEquals(List.of("algae"), web.names(web::isProducer));
        assertEquals(spots, Scene.of(web).spots());

        hand.control(KeyEvent.VK_R);
        Bench.await(
                "the run",
                () -> Runs.get()
                        .run()
                        .filter(run -> run.webFile().equals(Optional.of(file)))
                        .isPresent());
        Trajectory expected = Webs.run(Webs.plan(web, "atn")).trajectory();
        Map<String, double[]> plotted = Bench.plotted();
        assertEquals(Set.copyOf(web.names(_ -> true)), plotted.keySet());
        assertArrayEquals(expected.series(web.find("algae").orElseThrow()), plotted.get("algae"), 1e-9);
    }

    @Test
    void nodesAreMovedNestedCopiedAndDeleted() {
        OpenEditor editor = OpenEditor.on(save(Drafts.lake().model()));
        int links = editor.web().linkCount();
        Point target = editor.canvas(0.85, 0.3);
        hand.drag(editor.node("Pike"), target);
        assertEquals(target.x, editor.node("Pike").x, 7);
        assertEquals(target.y, editor.node("Pike").y, 7);

        Point adult = editor.node("Perch adult");
        hand.drag(editor.node("Pike"), new Point(adult.x + 6, adult.y));
        assertEquals(List.of("Perch larva", "Perch juvenile", "Perch adult", "Pike"), stages(editor.web(), "Perch"));

        hand.control(KeyEvent.VK_A);
        hand.control(KeyEvent.VK_C);
        hand.control(KeyEvent.VK_V);
        editor.await("the paste", web -> web.linkCount() == 2 * links);
        hand.keys(KeyEvent.VK_DELETE);
        editor.await(
                "the deletion",
                web -> web.linkCount() == links && web.find("Pike").isPresent());
    }

    @Test
    void editsReachTheLivePlotAndTheRunComesBackToTheDiagram() {
        OpenEditor editor = OpenEditor.on(save(Drafts.of("h>p").model()));
        hand.drag(editor.knob("h"), new Point(editor.canvas(0.8, 0).x, editor.node("h").y));
        hand.enter("c");
        Bench.await(
                "the live run",
                () -> Runs.get()
                        .run()
                        .filter(run -> run.result().trajectory().web().find("c").isPresent())
                        .isPresent());
        assertEquals(Set.of("p", "h", "c"), Bench.plotted().keySet());
        assertEquals(Set.of("c"), Bench.get(NodeSelection.get()::names));

        Bench.awaitRun();
        Bench.ui(() -> {
            NodeSelection.get().select(Set.of("p"));
            Runs.get().replay(OptionalInt.of(40));
        });
        Bench.await("the replay", () -> editor.surface().look().moment().isPresent());
        Look look = Bench.get(editor.surface()::look);
        assertArrayEquals(
                Bench.get(() ->
                        Runs.get().run().orElseThrow().result().trajectory().state(40)),
                look.moment().orElseThrow().biomass());
        assertEquals(List.of("c"), editor.web().names(look::isDimmed));
    }

    @Test
    void propertiesAndTablesEditTheSameWeb() {
        OpenEditor editor = OpenEditor.on(save(Drafts.of("h>p").model()));
        hand.click(editor.node("h"));
        Bench.await("a derived mass", () -> !editor.valueOf("body_mass").text().isEmpty());
        assertEquals(
                Cell.Origin.DERIVED, Bench.get(() -> editor.valueOf("body_mass").origin()));
        hand.click(editor.property("body_mass"));
        hand.enter("2.5");
        assertEquals(new Cell("2.5", Cell.Origin.TYPED), Bench.get(() -> editor.valueOf("body_mass")));

        hand.click(editor.tab(1));
        Bench.ui(() -> Clipboards.put("node\trole\nc\tconsumer\n"));
        hand.click(editor.cell(0, 1));
        hand.control(KeyEvent.VK_V);
        editor.await("the pasted node", web -> web.find("c").isPresent());

        hand.click(editor.tab(2));
        hand.click(editor.cell(2, 1));
        hand.keys(KeyEvent.VK_SPACE);
        editor.await("the link", web -> links(web).equals(Set.of("h>p", "c>h")));
    }

    @Test
    void theDiagramIsExportedAsPng() {
        OpenEditor editor = OpenEditor.on(save(Drafts.of("h>p").model()));
        Path png = folder.resolve("pond.png");
        AtomicBoolean done = new AtomicBoolean();
        Look look = Bench.get(editor.surface()::look);
        Bench.ui(() -> PictureFiles.export(look, png, () -> done.set(true)));
        Bench.await("the export", done::get);
        ImageData image = Bench.get(() -> new ImageLoader().load(png.toString())[0]);
        Area all = new Legend(look).under(Picture.bounds(look.scene(), 1));
        Spot node = look.scene().spot(1).plus(-all.left(), -all.top()).times(image.width / all.width());
        assertEquals(
                Bench.get(() -> Colours.species(1).getRGB()),
                image.palette.getRGB(image.getPixel((int) node.x(), (int) node.y())));
    }
}
