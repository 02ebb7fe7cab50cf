package org.stageweb.sirius.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DNode;
import org.eclipse.sirius.diagram.DragAndDropTarget;
import org.eclipse.sirius.diagram.Ellipse;
import org.eclipse.sirius.diagram.LineStyle;
import org.eclipse.sirius.diagram.Square;
import org.eclipse.sirius.diagram.description.tool.ContainerDropDescription;
import org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.sirius.viewpoint.description.tool.OperationAction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stageweb.api.run.Palette;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Values;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Species;
import org.stageweb.sirius.ui.Violation;
import org.stageweb.sirius.ui.files.Transactions;
import org.stageweb.workbench.tests.driver.Bench;

class FoodWebDiagramTest extends ToolCase {
    private OpenDiagram web;
    private FoodWeb lake;

    @BeforeEach
    void openTheLake() throws IOException {
        file = openLake();
        web = diagram(file);
        lake = (FoodWeb) file.root();
    }

    private Species perch() {
        return node("Perch adult").getSpecies();
    }

    private DNode body(String name) {
        return (DNode) web.shapeOf(node(name));
    }

    private Bounds bounds(EObject object) {
        DDiagramElement shape = web.shapeOf(object);
        return Bench.get(() -> (Bounds) SiriusGMFHelper.getGmfNode(shape).getLayoutConstraint());
    }

    private List<Integer> counts(String... mappings) {
        return Stream.of(mappings).map(mapping -> drawn(web, mapping).size()).toList();
    }

    @Test
    void itDrawsTheWebInItsColours() {
        assertEquals(
                List.of(7, 1, 3, lake.getLinks().size(), 2, 1),
                counts("Node", "Species", "Stage", "Feeding", "Growth", "Reproduction"));
        assertInstanceOf(Square.class, body("Diatoms").getOwnedStyle());
        var colour = ((Ellipse) body("Rotifers").getOwnedStyle()).getColor();
        assertEquals(Palette.rgb(2), colour.getRed() << 16 | colour.getGreen() << 8 | colour.getBlue());
        assertTrue(body("Pike").getWidth() > body("Rotifers").getWidth());
        assertTrue(bounds(node("Pike")).getY() < bounds(node("Diatoms")).getY());
        assertFalse(file.isDirty());
    }

    @Test
    void nodesAreAddedRenamedAndDeleted() {
        step(() -> web.use("Producer"));
        step(() -> web.use("Consumer"));
        step(() -> web.use("Staged species"));
        assertEquals(List.of(9, 2, 6), counts("Node", "Species", "Stage"));
        step(() -> web.rename(node("Producer"), "Moss {wet} 'n' green"));
        assertSame(
                node("Moss {wet} 'n' green"),
                lake.getSpecies().get(8).getStages().getFirst());
        refused("is taken", () -> web.rename(node("Consumer"), "Pike"));
        step(() -> web.rename(node("Fish adult").getSpecies(), "Roach"));
        step(() -> web.delete(node("Roach larva")));
        assertEquals(List.of("Roach juvenile", "Roach adult"), stagesWith("Roach adult"));
        step(() -> web.delete(perch()));
        step(() -> web.delete(node("Rotifers")));
        assertEquals(List.of(8, 1, 2, lake.getLinks().size()), counts("Node", "Species", "Stage", "Feeding"));
    }

    @Test
    void rolesChangeTheShape() {
        step(() -> web.use("Make a Consumer", body("Diatoms")));
        assertInstanceOf(Ellipse.class, body("Diatoms").getOwnedStyle());
        step(() -> web.use("Make a Producer", body("Diatoms")));
        assertInstanceOf(Square.class, body("Diatoms").getOwnedStyle());
        refused("producers do not eat", () -> web.use("Make a Producer", body("Pike")));
    }

    @Test
    void linksAreDrawnReconnectedReversedAndDeleted() {
        step(() -> web.link("Feeding link", node("Rotifers"), node("Pike")));
        FeedingLink link = link("Pike", "Rotifers").orElseThrow();
        step(() -> reconnect(web, "Change the food", link, node("Rotifers"), node("Perch larva")));
        step(() -> reconnect(web, "Change the eater", link, node("Pike"), node("Mayfly nymphs")));
        assertSame(link, link("Mayfly nymphs", "Perch larva").orElseThrow());
        assertEquals(
                LineStyle.DOT_LITERAL,
                ((DEdge) web.shapeOf(link)).getOwnedStyle().getLineStyle());
        refused(
                "producers do not eat",
                () -> reconnect(web, "Change the eater", link, node("Mayfly nymphs"), node("Diatoms")));
        step(() -> web.use("Reverse Link", web.shapeOf(link)));
        assertSame(body("Perch larva"), ((DEdge) web.shapeOf(link)).getTargetNode());
        assertEquals(
                LineStyle.SOLID_LITERAL,
                ((DEdge) web.shapeOf(link)).getOwnedStyle().getLineStyle());
        step(() -> web.delete(link));
        host.willChoose("Pike", "Pike");
        step(() -> web.use("Prey…", body("Pike")));
        step(() -> web.use("Predator…", body("Diatoms")));
        noStep(() -> web.use("Prey…", body("Pike")));
        assertTrue(link("Pike", "Pike").isPresent() && link("Pike", "Diatoms").isPresent());
        assertEquals(List.of(lake.getLinks().size()), counts("Feeding"));
    }

    @Test
    void speciesAreSplitIntoStages() {
        step(() -> web.use("Split into Juvenile and Adult", body("Pike")));
        step(() -> web.use("Split into Larva, Juvenile and Adult", body("Copepods")));
        host.willSet(Map.of("stages", "4"));
        step(() -> web.use("Split…", body("Rotifers")));
        step(() -> web.use("Stage", body("Diatoms")));
        step(() -> web.use("Stage", web.shapeOf(perch())));
        assertEquals(List.of(5, 15, 10, 5), counts("Species", "Stage", "Growth", "Reproduction"));
        assertEquals(List.of(lake.getLinks().size()), counts("Feeding"));
    }

    @Test
    void stagesAreOrderedGroupedAndSetFree() {
        step(() -> web.use("Make Older", body("Perch larva")));
        step(() -> web.use("Make Younger", body("Perch adult")));
        step(() -> web.link("Growth link", node("Perch larva"), node("Pike")));
        assertEquals(List.of("Perch juvenile", "Perch adult", "Perch larva", "Pike"), stagesWith("Pike"));
        step(() -> web.use("Make a Species of Its Own", body("Pike")));
        step(() -> web.use("Ungroup into Separate Species", web.shapeOf(perch())));
        List<DSemanticDecorator> two = List.of(body("Copepods"), body("Rotifers"));
        step(() -> web.run(commands ->
                commands.buildOperationActionFromTool(web.tool("Group into a Species", OperationAction.class), two)));
        assertEquals(List.of("Rotifers", "Copepods"), stagesWith("Copepods"));
        assertEquals(List.of(8, 1, 2), counts("Node", "Species", "Stage"));
    }

    @Test
    void stagesAreDraggedIntoAndOutOfAFrame() {
        step(() -> drop("Join a species", body("Pike"), (DragAndDropTarget) web.shapeOf(perch())));
        assertSame(perch(), node("Pike").getSpecies());
        step(() -> drop("Leave a species", body("Perch larva"), web.diagram()));
        assertEquals(List.of("Perch larva"), stagesWith("Perch larva"));
        assertEquals(List.of(7, 1, 3, lake.getLinks().size()), counts("Node", "Species", "Stage", "Feeding"));
    }

    private void drop(String tool, DDiagramElement shape, DragAndDropTarget place) {
        web.run(commands -> commands.buildDropInContainerCommandFromTool(
                place, shape, web.tool(tool, ContainerDropDescription.class)));
    }

    @Test
    void aMovedFrameTakesItsStagesAlongInTheFile() {
        step(() -> web.use("Rows by mass"));
        double larva = node("Perch larva").getX();
        double pike = node("Pike").getX();
        Bounds frame = bounds(perch());
        int left = frame.getX();
        step(() -> change(() -> frame.setX(left + 230)));
        assertEquals(larva + 200, node("Perch larva").getX(), 1);
        assertEquals(pike, node("Pike").getX());
        assertEquals(left + 230, frame.getX(), 1);
        step(() -> web.use("Lay Out by Trophic Level"));
        step(() -> web.use("Lay Out by Body Mass"));
        step(() -> web.use("Rows by level"));
        assertTrue(bounds(perch()).getY() < bounds(node("Copepods")).getY());
    }

    private void change(Runnable change) {
        Bench.ui(() -> Transactions.edit(file.domain(), "Change", () -> {
            change.run();
            return true;
        }));
        settle();
    }

    private void toggleLayer(String name) {
        var layer = web.diagram().getDescription().getAdditionalLayers().stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        web.run(_ -> new ChangeLayerActivationCommand(file.domain(), web.diagram(), layer, new NullProgressMonitor()));
    }

    private void filter(String name) {
        change(() -> {
            web.diagram().getActivatedFilters().clear();
            web.diagram().getDescription().getFilters().stream()
                    .filter(each -> each.getName().equals(name))
                    .forEach(web.diagram().getActivatedFilters()::add);
        });
    }

    @Test
    void layersAndFiltersHideWithoutEditing() {
        toggleLayer("LifeHistory");
        assertEquals(List.of(0, 0), counts("Growth", "Reproduction"));
        filter("No cannibalism");
        assertEquals(List.of(lake.getLinks().size() - 1), counts("Feeding"));
        filter("No feeding links");
        assertEquals(List.of(0, 7), counts("Feeding", "Node"));
        filter("Staged species and their neighbours");
        assertEquals(List.of(5), counts("Node"));
        assertFalse(file.isDirty());
    }

    @Test
    void theResultsLayerShowsARun() {
        change(() -> Values.put(node("Pike").getTraits(), "initial", "0"));
        noStep(() -> web.use("Run"));
        DNode pike = body("Pike");
        Bench.await("the results", () -> pike.getTooltipText().endsWith("extinct"));
        assertEquals(2, body("Pike").getWidth());
        assertEquals(255, ((Ellipse) body("Pike").getOwnedStyle()).getColor().getBlue());
        assertTrue(drawn(web, "Feeding").stream()
                .anyMatch(edge -> ((DEdge) edge).getOwnedStyle().getSize() > 2));
        filter("Survivors of the run");
        assertEquals(List.of(6), counts("Node"));
        toggleLayer("Results");
        assertEquals(4, body("Pike").getWidth());
    }

    @Test
    void theOtherRepresentationsOpenFromHere() {
        noStep(() -> web.doubleClick(node("Perch larva")));
        assertEquals("LifeCycleDiagram", inFront());
        noStep(() -> web.use("Open the Diet Table"));
        assertEquals("DietTable", inFront());
        noStep(() -> web.use("Open the Trait Table"));
        assertEquals("TraitTable", inFront());
        noStep(() -> web.use("Open the Life Cycle", body("Pike")));
        assertEquals("LifeCycleDiagram", inFront());
    }

    @Test
    void theMenuFixesProblems() {
        step(() -> web.use("Consumer"));
        host.willChoose("Pike", "Diatoms");
        step(() -> web.use("Give It a Predator…", body("Consumer")));
        step(() -> web.use("Give It a Prey…", body("Consumer")));
        change(() ->
                Stream.of("Rotifers", "Consumer").forEach(name -> node(name).setRole(DeclaredRole.PRODUCER)));
        step(() -> web.use("Make It a Consumer", body("Rotifers")));
        step(() -> web.use("Make It a Producer That Eats Nothing", body("Consumer")));
        change(() -> Values.put(node("Pike").getTraits(), "body_mass", "heavy"));
        step(() -> web.use("Clear the Bad Values", body("Pike")));
        assertEquals(List.of(), Bench.get(() -> Violation.in(file)));
    }

    @Test
    void everyQuickFixMendsItsRule() {
        Map<String, Runnable> faults = new LinkedHashMap<>();
        faults.put(
                "no-producer",
                () -> Stream.of("Diatoms", "Green algae")
                        .forEach(name -> node(name).setRole(DeclaredRole.CONSUMER)));
        faults.put("producer-eats", () -> node("Rotifers").setRole(DeclaredRole.PRODUCER));
        faults.put("trait-value", () -> Values.put(node("Pike").getTraits(), "initial", "-1"));
        faults.put("isolated", () -> Nodes.add(lake, "Moss", DeclaredRole.PRODUCER));
        faults.put("no-food-path", () -> Nodes.add(lake, "Otter", DeclaredRole.CONSUMER));
        faults.put("model", () -> Values.put(lake.getProperties(), "run.model", "absent"));
        host.willChoose("Pike", "Pike", Plugins.get(Kind.MODEL, "atn").name());
        for (var rule : web.diagram().getDescription().getValidationSet().getOwnedRules()) {
            for (var fix : rule.getFixes()) {
                change(faults.get(rule.getName()));
                Supplier<Optional<Violation>> found = () -> Violation.in(file).stream()
                        .filter(each -> each.rule() == rule)
                        .findFirst();
                Violation violation = Bench.get(found::get).orElseThrow();
                step(() -> Bench.ui(() -> violation.fix(fix)));
                assertEquals(Optional.empty(), Bench.get(found::get), fix.getName());
                Bench.ui(() -> file.domain().getCommandStack().undo());
                Bench.ui(() -> file.domain().getCommandStack().undo());
            }
        }
    }
}
