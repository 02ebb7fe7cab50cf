package org.stageweb.sirius.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.sirius.design.Representation;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.tests.driver.Bench;

class LifeCycleDiagramTest extends ToolCase {
    private OpenDiagram cycle;

    @BeforeEach
    void openThePerch() throws IOException {
        file = openLake();
        cycle = diagram(file, node("Perch adult").getSpecies(), Representation.LIFE_CYCLE);
    }

    private List<String> names(String mapping) {
        return drawn(cycle, mapping).stream()
                .map(DDiagramElement::getName)
                .sorted()
                .toList();
    }

    @Test
    void itShowsEachStageWithItsPreyAndPredators() {
        assertEquals(List.of("Perch adult", "Perch juvenile", "Perch larva"), names("LifeStage"));
        assertEquals(List.of("Copepods", "Mayfly nymphs", "Rotifers", "Water fleas"), names("Prey"));
        assertEquals(List.of("Pike"), names("Predator"));
        assertEquals(List.of("grows", "grows"), names("Growth"));
        assertEquals(List.of("gives birth"), names("Reproduction"));
        assertEquals(
                List.of(8, 2), List.of(names("Eats").size(), names("IsEaten").size()));
    }

    @Test
    void stagesAreEdited() {
        step(() -> cycle.use("Stage", cycle.shapeOf(node("Perch larva"))));
        step(() -> cycle.rename(node("Perch stage 2"), "Perch egg"));
        step(() -> cycle.use("Make Younger", cycle.shapeOf(node("Perch egg"))));
        step(() -> cycle.use("Make Older", cycle.shapeOf(node("Perch juvenile"))));
        step(() -> cycle.use("Make a Species of Its Own", cycle.shapeOf(node("Perch juvenile"))));
        step(() -> cycle.delete(node("Perch larva")));
        assertEquals(List.of("Perch egg", "Perch adult"), stagesWith("Perch egg"));
        assertEquals(List.of("Perch adult", "Perch egg"), names("LifeStage"));
    }

    @Test
    void linksAreEdited() {
        host.willChoose("Diatoms", "Water fleas");
        step(() -> cycle.use("Prey…", cycle.shapeOf(node("Perch larva"))));
        assertTrue(names("Prey").contains("Diatoms"));
        step(() -> cycle.link("Feeding link", node("Perch larva"), node("Pike")));
        FeedingLink link = link("Perch larva", "Diatoms").orElseThrow();
        step(() -> reconnect(cycle, "Change the eater", link, node("Perch larva"), node("Perch adult")));
        step(() -> cycle.delete(link));
        step(() -> cycle.delete(node("Copepods")));
        step(() -> cycle.delete(node("Pike")));
        step(() -> cycle.use("Predator…", cycle.shapeOf(node("Perch larva"))));
        assertEquals(List.of("Mayfly nymphs", "Rotifers", "Water fleas"), names("Prey"));
        assertEquals(List.of("Water fleas"), names("Predator"));
        assertTrue(link("Pike", "Mayfly nymphs").isPresent()
                && link("Copepods", "Rotifers").isPresent());
    }

    @Test
    void itLeadsToOtherDiagrams() {
        noStep(() -> cycle.doubleClick(node("Pike")));
        assertEquals(
                "Life cycle of Pike",
                Bench.get(() -> Editors.page().getActiveEditor().getTitle()));
        noStep(() -> cycle.use("Open the Food Web"));
        assertEquals("FoodWebDiagram", inFront());
    }
}
