package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.edit.RunChoices;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.tests.driver.Bench;

/** The Parameters view puts first what matters, finds the rest, and keeps pins in the scenario. */
class SlidersTest extends WorkbenchCase {
    private static ScenarioDocument inHand() {
        return Bench.get(() -> Documents.get().subject().orElseThrow());
    }

    @Test
    void whatIsSweptComesFirstAndMovesTheChosenTreatment() throws IOException {
        Ui.lake(folder);
        Bench.ui(() -> Runs.get().setLive(false));
        Bench.open(Files.copy(Places.example("fishing.scenario"), folder.resolve("fishing.scenario")));
        Ui view = Ui.view(PARAMETERS);
        view.type("harvestRate", "0.07");
        assertEquals("harvestRate", view.keys().getFirst());
        List<Treatment> treatments = inHand().scenario().getTreatments();
        assertEquals(
                List.of(Optional.of("0.07"), Optional.empty()),
                Bench.get(() ->
                        treatments.stream().map(treatment -> inHand(treatment)).toList()));
    }

    private static Optional<String> inHand(Treatment treatment) {
        return Documents.get()
                .subject()
                .orElseThrow()
                .values(Optional.of(treatment))
                .get("harvestRate");
    }

    @Test
    void aTraitIsFoundMovedAndPinnedAndTheScenarioOpensWithJustItsPins() throws IOException {
        Path file = Ui.scenario(folder, "", "<model id='atn'/><settings key='until' value='5'/>");
        IEditorPart editor = Bench.open(file);
        Ui view = Ui.view(PARAMETERS);
        view.text("until");
        Text search = view.first(Text.class);
        Bench.ui(() -> search.setText("initial pike"));
        Ui.slide(view.after("initial[Pike]", Scale.class), 200);
        Trajectory run = finishedRun().result().trajectory();
        assertEquals(10, run.state(0)[run.web().find("Pike").orElseThrow()]);

        Text field = view.after("initial[Pike]", Text.class);
        Bench.ui(() -> Bench.find(field.getParent(), Label.class).stream()
                .filter(label -> String.valueOf(label.getToolTipText()).startsWith("Pin"))
                .forEach(pin -> pin.notifyListeners(SWT.MouseUp, new Event())));
        Bench.ui(() -> Editors.page().saveEditor(editor, false));
        Bench.start();
        Bench.open(file);
        assertEquals("10", Ui.view(PARAMETERS).text("initial[Pike]"));
        assertEquals(List.of("initial[Pike]"), Ui.view(PARAMETERS).keys());
    }

    @Test
    void targetsAreTakenFromTheSelection() throws IOException {
        Bench.open(Ui.scenario(folder, "", "<settings key='until' value='5'/><events id='harvest'/>"));
        Bench.awaitRun();
        Bench.ui(() -> NodeSelection.get().select(Set.of("Pike")));
        Ui.view(PARAMETERS).pick("targets", "Selected in the diagram: Pike");
        assertEquals("Pike", Ui.view(PARAMETERS).text("targets"));
    }

    @Test
    void trialSettingsOutlastTheirEditorAndAreOfferedForSaving() throws IOException {
        Ui.lake(folder);
        Path web = folder.resolve("lake.foodweb");
        Bench.open(web);
        Ui.view(PARAMETERS).type("until", "7");
        Bench.start();
        Bench.open(web);
        assertEquals("7", Ui.view(PARAMETERS).text("until"));
        assertTrue(Bench.get(() -> Documents.get().unsavedTrials()).contains(inHand()));

        Ui question =
                Ui.dialog(() -> Documents.get().editWeb(web, "Model", model -> RunChoices.setModel(model, "atn")));
        question.pressDefault();
        assertEquals("7", Ui.view(PARAMETERS).text("until"));
    }

    @Test
    void aPinLeavesTheNumbersOfAnOldScenarioAlone() throws IOException {
        for (String model : List.of("", "<model id='atn'/>")) {
            Path place = Files.createDirectory(folder.resolve("with" + model.length()));
            WebBuilder web = Webs.sketch("Flea>Algae").build().toBuilder();
            web.properties()
                    .putAll(Map.of(
                            "run.model",
                            model.isEmpty() ? "bland-2019" : "atn",
                            "run.carryingCapacity",
                            "3",
                            "run.every",
                            "1"));
            Path webFile = place.resolve("pond.foodweb");
            Files.writeString(
                    webFile, ModelFiles.toText(FoodWebs.toModel(web.build())).replace("foodweb:2", "foodweb:1"));
            Path file = Files.writeString(
                    place.resolve("pond.scenario"),
                    "<scenario:Scenario xmlns:scenario='urn:stageweb:scenario:1' web='pond.foodweb'>" + model
                            + "<settings key='until' value='5'/></scenario:Scenario>");
            Trajectory before = simulate(file).trajectory();
            IEditorPart editor = Bench.open(file);
            ScenarioDocument document = inHand();
            Bench.await("the web", () -> document.web().isPresent());
            Bench.ui(() -> {
                document.edit(() -> document.scenario().getPinned().add("until"));
                Editors.page().saveEditor(editor, false);
            });
            Trajectory after = simulate(file).trajectory();
            assertEquals(before.rowCount(), after.rowCount());
            assertArrayEquals(before.state(before.rowCount() - 1), after.state(after.rowCount() - 1));
        }
    }
}
