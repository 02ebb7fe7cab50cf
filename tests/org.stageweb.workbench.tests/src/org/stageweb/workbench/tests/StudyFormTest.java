package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Calibrated;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.edit.Names;
import org.stageweb.edit.Nodes;
import org.stageweb.engine.Mentions;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.studies.Studies;
import org.stageweb.workbench.tests.driver.Bench;

/** A study gets its form from its parameters, whoever wrote it. */
class StudyFormTest extends WorkbenchCase {
    private static Ui openStudy(String name) {
        Bench.choose("Studies", name);
        Bench.await(
                "the form",
                () -> Editors.STUDY.equals(
                        Editors.page().getActiveEditor().getSite().getId()));
        return Ui.ofEditorInFront();
    }

    private Path shortScenario() throws IOException {
        return Ui.scenario(folder, "", "<model id='atn'/><settings key='until' value='5'/>");
    }

    @Test
    void aStrangersStudyIsFilledInStoppedResumedAdoptedAndSaved() throws IOException {
        Path file = shortScenario();
        Bench.open(file);
        ScenarioDocument document = Bench.get(() -> Documents.get().subject().orElseThrow());
        Ui form = openStudy("Doubling");
        form.tick("Choose", "carryingCapacity", "initial[Pike]");
        assertEquals("carryingCapacity\ninitial[Pike]", form.text("Values to double"));

        System.setProperty("doubling.tasks", "");
        System.setProperty("doubling.held", "true");
        try {
            form.press("Run");
            form.awaitText("Waiting");
            form.entry("So far");
            form.press("Stop");
            form.awaitText("Stopped. What is done is kept");
        } finally {
            System.clearProperty("doubling.held");
        }
        form.press("Resume");
        form.awaitText("Doubled {carryingCapacity=20, initial[Pike]=2}");
        assertEquals("|", System.getProperty("doubling.tasks"));

        String before = Bench.get(document::text);
        form.press("Adopt the doubled values");
        Trajectory run = finishedRun().result().trajectory();
        assertEquals(2, run.state(0)[run.web().find("Pike").orElseThrow()]);
        Bench.ui(() -> document.history().undo());
        assertEquals(before, Bench.get(document::text));

        form.press("Save in the scenario");
        assertTrue(Invocation.of("run", file, "--out", folder.resolve("again"))
                .succeeded()
                .out()
                .contains("Doubled {carryingCapacity=20"));

        Bench.start();
        Ui.of(Bench.open(folder.resolve("lake-doubling"))).awaitText("Doubled {carryingCapacity=20");
    }

    @Test
    void aClickOnAnOfferedPointRunsFromThere() throws IOException {
        Bench.open(shortScenario());
        Ui form = openStudy("Doubling");
        form.press("Run");
        form.entry("Steps (click to run)");
        Chart chart = form.first(Chart.class);
        Bench.await("the figure", () -> chart.getPlotArea().getSize().x > 100);
        Bench.ui(() -> {
            Control area = chart.getPlotArea().getControl() instanceof Control control ? control : chart;
            chart.update();
            Event click = new Event();
            click.button = 1;
            click.x = area.getSize().x * 3 / 4;
            click.y = area.getSize().y / 4;
            area.notifyListeners(SWT.MouseDown, click);
            area.notifyListeners(SWT.MouseUp, click);
        });
        Bench.await(
                "the offered run",
                () -> Runs.get()
                        .run()
                        .filter(run -> run.title().startsWith("From the point"))
                        .isPresent());
        Trajectory run = finishedRun().result().trajectory();
        assertEquals(2, run.state(0)[0]);
        assertEquals(3, run.time(run.rowCount() - 1));
    }

    @Test
    void fittedValuesGoIntoTheTreatmentThatFitsBest() throws IOException {
        Files.copy(Places.example("equations/lotka-volterra.equations"), folder.resolve("lv.equations"));
        ModelFiles.save(FoodWebs.toModel(Webs.sketch("Lynx>Hare").build()), folder.resolve("pair.foodweb"));
        // Without lynx the hares grow as exp(alpha t), and these are the values for alpha = 0.5.
        Files.writeString(folder.resolve("seen.csv"), "time,Hare\n0,1\n1,1.6487\n2,2.7183\n3,4.4817\n4,7.3891\n");
        Bench.open(Files.writeString(folder.resolve("pair.scenario"), """
   <scenario:Scenario xmlns:scenario="urn:stageweb:scenario:2" web="pair.foodweb">
   <model id="lv.equations"/><settings key="initial[Hare]" value="1"/><treatments name="hunted"/>
   <treatments name="alone"><settings key="beta" value="0"/></treatments></scenario:Scenario>"""));
        Bench.ui(() -> Studies.open("fit"));
        Ui form = Ui.ofEditorInFront();
        form.type("observed", "seen.csv");
        form.type("free", "alpha;");
        form.press("Run");
        form.press("Adopt the fitted values");
        Trajectory run = finishedRun().result().trajectory();
        assertEquals(
                7.3891, run.state(run.rowCount() - 1)[run.web().find("Hare").orElseThrow()], 1e-3);
        assertEquals(Optional.empty(), Bench.get(() -> {
            ScenarioDocument document = Documents.get().subject().orElseThrow();
            return document.values(
                            Optional.of(document.scenario().getTreatments().getFirst()))
                    .get("alpha");
        }));
    }

    @Test
    void theFormAndItsProposalFollowNodesThatSwapNames() throws IOException {
        Bench.open(shortScenario());
        Path web = folder.resolve("lake.foodweb");
        Ui form = openStudy("Doubling");
        form.type("vary", "initial[Pike]");
        form.press("Run");
        form.awaitText("Doubled");
        IEditorPart study = Bench.get(() -> Editors.page().getActiveEditor());
        Bench.ui(() -> Documents.get().editWeb(web, "Rename", model -> {
            Names.rename(Nodes.find(model, "Pike").orElseThrow(), "Esox");
            Names.rename(Nodes.find(model, "Rotifers").orElseThrow(), "Pike");
        }));
        Bench.await(
                "the edit",
                () -> Documents.get()
                        .editedWeb(web)
                        .filter(now -> now.find("Esox").isPresent())
                        .isPresent());
        Bench.ui(() -> Editors.page().activate(study));
        Text field = form.after("vary", Text.class);
        Bench.await("the new name", () -> "initial[Esox]".equals(field.getText()));
        form.press("Adopt");
        assertEquals(
                Set.of("Esox"),
                Bench.get(() ->
                        Mentions.in(Documents.get().subject().orElseThrow().scenario())));
    }

    private Path pool() {
        Path file = folder.resolve("pool.foodweb");
        WebBuilder web = Webs.sketch("Young>Algae Old>Algae");
        web.setStage(web.find("Young").orElseThrow(), "Fish", 1);
        web.setStage(web.find("Old").orElseThrow(), "Fish", 2);
        Map.of("Algae", "10", "Young", "0.5", "Old", "1")
                .forEach((name, biomass) ->
                        web.nodeTraits().set("biomass", web.find(name).orElseThrow(), biomass));
        ModelFiles.save(FoodWebs.toModel(web.build()), file);
        Bench.open(file);
        Bench.await("the web", () -> Documents.get().editedWeb(file).isPresent());
        return file;
    }

    @Test
    void calibrateProposesAWebThatIsAdoptedInOneStep() {
        Path file = pool();
        IEditorPart editor = Bench.get(() -> Editors.page().getActiveEditor());
        Bench.choose("Run", "Calibrate");
        Bench.await("the form", () -> Editors.page().getActiveEditor() != editor);
        Ui.ofEditorInFront().press("Adopt the web");
        assertTrue(Calibrated.is(Bench.get(() -> Documents.get().editedWeb(file).orElseThrow())));
        Trajectory run = finishedRun().result().trajectory();
        assertEquals(10, run.state(run.rowCount() - 1)[run.web().find("Algae").orElseThrow()], 0.01);
        Bench.ui(() -> editor.getEditorSite()
                .getActionBars()
                .getGlobalActionHandler(ActionFactory.UNDO.getId())
                .run());
        assertFalse(Bench.get(editor::isDirty));
    }

    @Test
    void compareGivesWhatItsCommandGives() throws IOException {
        Path file = pool();
        Bench.ui(() -> Studies.start("compare", Map.of("replicates", "2")));
        Ui.ofEditorInFront().awaitText("Finished");
        Invocation.of("compare", file, "--replicates", 2, "--out", folder.resolve("typed"))
                .succeeded();
        assertEquals(
                Files.readString(folder.resolve("typed/answer.json")),
                Files.readString(folder.resolve("pool-compare/answer.json")));
    }

    @Test
    void badInputIsSaidInTheFormAndLeavesNoResults() throws IOException {
        Bench.open(shortScenario());
        Ui form = openStudy("Doubling");
        form.type("Values to double", "body_mass[Pikke]");
        form.press("Run");
        form.awaitText("'Pike'?");
        assertFalse(Files.exists(folder.resolve("lake-doubling/run.json")));
    }
}
