package org.stageweb.sirius.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DNodeList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Setting;
import org.stageweb.sirius.ui.Violation;
import org.stageweb.sirius.ui.files.Transactions;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.tests.driver.Bench;

class ScenarioDiagramTest extends ToolCase {
    private OpenDiagram cards;
    private Scenario scenario;

    private void openExample(String name) throws IOException {
        copy("lake.foodweb");
        file = open(copy(name));
        cards = diagram(file);
        scenario = (Scenario) file.root();
    }

    private DDiagramElement card(String mapping) {
        return drawn(cards, mapping).getFirst();
    }

    private List<String> lines(String mapping) {
        return ((DNodeList) card(mapping))
                .getOwnedElements().stream().map(DDiagramElement::getName).toList();
    }

    private void doubleClick(String mapping) {
        DDiagramElement card = card(mapping);
        cards.run(commands -> commands.buildDoubleClickOnElementCommandFromTool(
                card, card.getDiagramElementMapping().getDoubleClickDescription()));
    }

    private void delete(String mapping) {
        DDiagramElement card = card(mapping);
        cards.run(commands -> commands.buildDeleteDiagramElement(card));
    }

    private void choose(String tool, Kind<?> kind, String mapping) {
        String name = Plugins.all(kind).getLast().name();
        host.willChoose(name);
        step(() -> cards.use(tool));
        assertTrue(
                drawn(cards, mapping).stream().anyMatch(card -> card.getName().endsWith("\n" + name)), tool);
    }

    @Test
    void itShowsAnExperiment() throws IOException {
        openExample("fishing.scenario");
        assertEquals("Web\nlake.foodweb", card("Web").getName());
        assertEquals(List.of("halfSaturationInvertebrate = 5"), lines("Model"));
        assertEquals(List.of("until = 5400", "every = 9"), lines("Run"));
        assertEquals(List.of("harvest, targets = Perch juvenile"), lines("Treatment"));
        assertEquals(3, drawn(cards, "Variations to run").size());
        step(() -> delete("Sweep"));
        step(() -> delete("Treatment"));
        assertEquals(1, drawn(cards, "Variations to run").size());
    }

    @ParameterizedTest
    @CsvSource({"'', ''", "'Choose the ', 'Add an '"})
    void pluginsAreChosenFromThePaletteAndTheMenu(String choose, String add) throws IOException {
        openExample("lake.scenario");
        choose(choose + "Generator…", Kind.GENERATOR, "Web");
        choose(choose + "Structure…", Kind.STRUCTURE, "Structure");
        choose(choose + "Model…", Kind.MODEL, "Model");
        choose(choose + "Solver…", Kind.SOLVER, "Solver");
        choose(add + "Event…", Kind.EVENT, "Event");
        choose(add + "Analysis…", Kind.ANALYSIS, "Analysis");
        noStep(() -> cards.use(choose + "Model…"));
        host.willPickWeb("lake.foodweb");
        step(() -> cards.use(choose.isEmpty() ? "Web file…" : "Choose the Web File…"));
        for (String mapping : List.of("Structure", "Model", "Solver", "Event", "Analysis")) {
            step(() -> delete(mapping));
        }
        assertEquals("Structure\nnone", card("Structure").getName());
        assertEquals(1, drawn(cards, "Structure to model").size());
    }

    @Test
    void valuesAreSetAndChecked() throws IOException {
        openExample("lake.scenario");
        host.willSet(Map.of("seasonLength", "80"));
        step(() -> doubleClick("Model"));
        assertEquals(List.of("halfSaturationInvertebrate = 5", "seasonLength = 80"), lines("Model"));
        host.willSet(Map.of("until", "160"));
        step(() -> cards.use("Run Settings…"));
        Setting until = scenario.getSettings().getFirst();
        refused("until", () -> cards.rename(until, "never"));
        step(() -> cards.rename(until, "240"));
        step(() -> cards.delete(scenario.getSettings().getLast()));
        assertEquals(List.of("until = 240"), lines("Run"));
        host.willChoose(Plugins.get(Kind.EVENT, "harvest").name());
        step(() -> cards.use("Event…"));
        host.willSet(Map.of("targets", "Pike"));
        step(() -> doubleClick("Event"));
        assertEquals(List.of("targets = Pike"), lines("Event"));
        host.willChoose(Plugins.all(Kind.STRUCTURE).getFirst().name());
        step(() -> doubleClick("Structure"));
    }

    @Test
    void itRunsAndOpensItsWeb() throws IOException {
        openExample("lake.scenario");
        noStep(() -> doubleClick("Run"));
        Bench.await(
                "a full run",
                () -> Runs.get()
                        .run()
                        .filter(run -> !run.live() && run.webFile().equals(Optional.of(folder.resolve("lake.foodweb"))))
                        .isPresent());
        noStep(() -> doubleClick("Web"));
        Bench.await("the web", () -> Editors.isOpen(folder.resolve("lake.foodweb")));
    }

    @Test
    void aScenarioWithoutAWebIsMended() throws IOException {
        openExample("lake.scenario");
        Bench.ui(() -> Transactions.edit(file.domain(), "Clear", () -> {
            scenario.setWeb("");
            return true;
        }));
        Violation violation = Bench.get(() -> Violation.in(file)).getFirst();
        host.willPickWeb("lake.foodweb");
        host.willChoose(Plugins.all(Kind.GENERATOR).getFirst().name());
        for (var fix : violation.rule().getFixes()) {
            step(() -> Bench.ui(() -> violation.fix(fix)));
            assertEquals(List.of(), Bench.get(() -> Violation.in(file)));
        }
    }
}
