package org.stageweb.sirius.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Values;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.sirius.design.OpenWeb;
import org.stageweb.sirius.design.services.LinkTools;
import org.stageweb.sirius.design.services.NodeTools;
import org.stageweb.sirius.design.services.TableServices;
import org.stageweb.sirius.design.services.WebServices;
import org.stageweb.sirius.design.services.WindowServices;

class WebToolsTest extends OnTheLake {
    private final NodeTools nodes = new NodeTools();
    private final LinkTools links = new LinkTools();

    @Test
    void aNewNodeStandsWhereTheUserClicked() {
        host.pointer = Optional.of(new Spot(900, 300));
        nodes.addProducer(lake);
        assertEquals(
                List.of(900.0, 300.0),
                List.of(node("Producer").getX(), node("Producer").getY()));
        assertEquals(DeclaredRole.PRODUCER, node("Producer").getRole());
        nodes.addConsumer(lake);
        assertNotEquals(900.0, node("Consumer").getX());
        nodes.addStagedSpecies(lake);
        assertEquals(3, node("Fish larva").getSpecies().getStages().size());
    }

    @Test
    void aRefusedNameChangesNothing() {
        assertRefused("'Diatoms' is taken", () -> nodes.rename(node("Rotifers"), "Diatoms"));
        assertRefused("cannot be empty", () -> nodes.rename(perch(), " "));
        assertCancelled(() -> nodes.rename(node("Rotifers"), "Rotifers"));
        nodes.rename(perch(), "Zander");
        assertEquals("Zander", node("Zander larva").getSpecies().getName());
    }

    @Test
    void splittingKeepsTheDiet() {
        assertCancelled(() -> nodes.askToSplit(node("Copepods")));
        host.answer("stages=4");
        nodes.askToSplit(node("Copepods"));
        assertTrue(link("Copepods stage 1", "Diatoms").isPresent());
        assertRefused("has stages already", () -> nodes.splitInto(node("Perch adult"), 2));
    }

    @Test
    void stagesJoinMoveAndLeave() {
        nodes.growInto(node("Perch larva"), node("Rotifers"));
        assertEquals(List.of("Perch larva", "Rotifers", "Perch juvenile", "Perch adult"), names(perch().getStages()));
        nodes.growInto(node("Perch juvenile"), node("Perch larva"));
        assertEquals(List.of("Rotifers", "Perch juvenile", "Perch larva", "Perch adult"), names(perch().getStages()));
        nodes.age(node("Perch larva"), -1);
        host.pointer = Optional.of(new Spot(700, 10));
        nodes.dropOnCanvas(node("Rotifers"));
        assertEquals(List.of("Perch larva", "Perch juvenile", "Perch adult"), names(perch().getStages()));
        assertEquals(700.0, node("Rotifers").getX());
        assertRefused("cannot grow into itself", () -> nodes.growInto(node("Rotifers"), node("Rotifers")));
    }

    @Test
    void deletingASpeciesAndThenItsLinkIsNoFault() {
        FeedingLink link = link("Rotifers", "Green algae").orElseThrow();
        nodes.delete(node("Rotifers"));
        nodes.delete(link);
        assertTrue(Nodes.find(lake, "Rotifers").isEmpty());
        assertFalse(lake.getLinks().contains(link));
    }

    @Test
    void onlyLegalLinksCanBeDrawn() {
        assertFalse(links.canLink(node("Green algae"), node("Diatoms")));
        assertFalse(links.canLink(node("Green algae"), node("Rotifers")));
        links.link(node("Perch adult"), node("Diatoms"));
        assertTrue(link("Perch adult", "Diatoms").isPresent());
        assertCancelled(() -> links.choosePrey(node("Perch adult")));
        assertTrue(host.offered.contains("Green algae") && !host.offered.contains("Diatoms"));
        assertRefused("no other node can become a prey", () -> links.choosePrey(node("Diatoms")));
    }

    @Test
    void aReconnectedLinkKeepsItsValues() {
        FeedingLink link = link("Rotifers", "Green algae").orElseThrow();
        Values.put(link.getTraits(), "weight", "3");
        assertRefused("producers do not eat", () -> links.reverseLink(link));
        assertRefused("already eats", () -> links.reconnect(link, node("Water fleas"), node("Green algae")));
        links.reconnect(link, node("Perch adult"), node("Green algae"));
        assertEquals(
                "3",
                new TableServices()
                        .weightText(link("Perch adult", "Green algae").orElseThrow()));
    }

    @Test
    void removingAPreyFromALifeCycleKeepsTheNode() {
        WebServices web = new WebServices();
        Stage prey = web.prey(perch()).getFirst();
        links.removePrey(perch(), prey);
        assertFalse(web.prey(perch()).contains(prey));
        assertSame(prey, node(prey.getName()));
    }

    @Test
    void aLayoutKeepsItsCornerAndPutsProducersLowest() {
        nodes.layOutByBodyMass(lake);
        Nodes.move(FoodWebs.nodes(lake), new Spot(500, 500));
        Area before = OpenWeb.of(lake).snapshot().scene().bounds();
        nodes.layOutByTrophicLevel(lake);
        Area after = OpenWeb.of(lake).snapshot().scene().bounds();
        assertEquals(before.left(), after.left(), 1);
        assertEquals(before.top(), after.top(), 1);
        assertTrue(node("Diatoms").getY() > node("Rotifers").getY());
    }

    @Test
    void runningAndOpeningChangeNothing() {
        WindowServices window = new WindowServices();
        assertCancelled(() -> window.run(node("Diatoms")));
        assertCancelled(() -> window.openLifeCycle(node("Perch larva")));
        assertEquals(List.of("run", "LifeCycleDiagram"), host.requests);
        assertEquals(List.of(lake, perch()), host.subjects);
    }

    @Test
    void anyRunOfToolsLeavesAWebThatSavesAndCanBeDrawn() {
        Random random = new Random(7);
        for (int step = 0; step < 300; step++) {
            List<Stage> all = FoodWebs.nodes(lake);
            Stage one = all.get(random.nextInt(all.size()));
            Stage other = all.get(random.nextInt(all.size()));
            List<Runnable> tools = List.of(
                    () -> nodes.addConsumer(lake),
                    () -> nodes.addStage(one),
                    () -> nodes.growInto(one, other),
                    () -> nodes.joinSpecies(one, other.getSpecies()),
                    () -> nodes.dropOnCanvas(one),
                    () -> nodes.ungroup(one.getSpecies()),
                    () -> nodes.rename(one, other.getSpecies().getName()),
                    () -> nodes.delete(all.size() > 8 ? one : lake.getLinks().getFirst()),
                    () -> links.link(one, other));
            String before = ModelFiles.toText(lake);
            try {
                tools.get(random.nextInt(tools.size())).run();
            } catch (org.eclipse.core.runtime.OperationCanceledException e) {
                assertEquals(before, ModelFiles.toText(lake));
            }
            Web reread = FoodWebs.toWeb(ModelFiles.parseWeb(ModelFiles.toText(lake), Path.of("lake.foodweb")));
            assertEquals(reread.names(_ -> true), OpenWeb.of(lake).web().names(_ -> true));
        }
    }
}
