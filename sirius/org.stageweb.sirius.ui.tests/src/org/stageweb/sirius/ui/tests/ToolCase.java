package org.stageweb.sirius.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.EdgeTarget;
import org.eclipse.sirius.diagram.description.tool.ReconnectEdgeDescription;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.stageweb.edit.Links;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.sirius.ui.files.OpenFile;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.tests.driver.Bench;

/** Tests of the viewpoint's tools on one open file. */
abstract class ToolCase extends SiriusCase {
    OpenFile file;

    /** Live runs at every edit would only slow these tests. */
    @BeforeEach
    void pauseLiveRuns() {
        Bench.ui(() -> Runs.get().setLive(false));
    }

    @AfterEach
    void resumeLiveRuns() {
        Bench.ui(() -> Editors.page().closeAllEditors(false));
        Bench.ui(() -> Runs.get().setLive(true));
    }

    String text() {
        return Bench.get(() -> ModelFiles.toText(file.root()));
    }

    /** Uses a tool, which must change the file in one step that can be undone and redone. */
    void step(Runnable tool) {
        String before = text();
        tool.run();
        String after = text();
        assertNotEquals(before, after, () -> "the tool changed nothing; refusals: " + host.refusals());
        Bench.ui(() -> file.domain().getCommandStack().undo());
        assertEquals(before, text());
        Bench.ui(() -> file.domain().getCommandStack().redo());
        assertEquals(after, text());
        settle();
    }

    /** Uses a tool, which must change nothing and leave no step to undo. */
    void noStep(Runnable tool) {
        String before = text();
        Object last = Bench.get(
                () -> Optional.ofNullable(file.domain().getCommandStack().getUndoCommand()));
        tool.run();
        assertEquals(before, text());
        assertEquals(
                last,
                Bench.get(() ->
                        Optional.ofNullable(file.domain().getCommandStack().getUndoCommand())));
    }

    void refused(String reason, Runnable tool) {
        int earlier = host.refusals().size();
        noStep(tool);
        assertEquals(earlier + 1, host.refusals().size());
        assertTrue(host.refusals().getLast().contains(reason), host.refusals()::toString);
    }

    Stage node(String name) {
        return stage(file, name);
    }

    List<String> stagesWith(String name) {
        return node(name).getSpecies().getStages().stream().map(Stage::getName).toList();
    }

    Optional<FeedingLink> link(String consumer, String resource) {
        return Bench.get(() -> new Links((FoodWeb) file.root()).find(node(consumer), node(resource)));
    }

    /** What a mapping has drawn, unless a layer or filter hides it. */
    static List<DDiagramElement> drawn(OpenDiagram diagram, String mapping) {
        return Bench.get(() -> diagram.diagram().getDiagramElements().stream()
                .filter(element ->
                        element.isVisible() && element.getMapping().getName().equals(mapping))
                .toList());
    }

    static void reconnect(OpenDiagram diagram, String tool, FeedingLink link, EObject from, EObject to) {
        DEdge edge = (DEdge) diagram.shapeOf(link);
        EdgeTarget oldEnd = (EdgeTarget) diagram.shapeOf(from);
        EdgeTarget newEnd = (EdgeTarget) diagram.shapeOf(to);
        diagram.run(commands -> commands.buildReconnectEdgeCommandFromTool(
                diagram.tool(tool, ReconnectEdgeDescription.class), edge, oldEnd, newEnd));
    }

    /** The name of the description of the representation in front. */
    static String inFront() {
        return Bench.get(() -> DialectManager.INSTANCE
                .getDescription(((DialectEditor) Editors.page().getActiveEditor()).getRepresentation())
                .getName());
    }
}
