package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Source;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Sweep;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.Recovery;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.forms.ParameterDialog;
import org.stageweb.workbench.forms.ParameterForm;
import org.stageweb.workbench.tests.driver.Bench;
import org.stageweb.workbench.widgets.Dialogs;

/** The scenario editor's forms change the scenario, and lose nothing. */
class ScenarioEditorTest extends WorkbenchCase {
    private static void save(IEditorPart editor) {
        assertTrue(Bench.get(() -> Editors.page().saveEditor(editor, false)));
        assertFalse(Bench.get(editor::isDirty));
    }

    private static void command(IEditorPart editor, ActionFactory command) {
        Bench.ui(() -> editor.getEditorSite()
                .getActionBars()
                .getGlobalActionHandler(command.getId())
                .run());
    }

    @Test
    void aValueIsTypedUndoneRedoneAndSaved() throws IOException {
        Path file = Ui.scenario(folder, "", "");
        IEditorPart editor = Bench.open(file);
        Ui ui = Ui.of(editor);
        ui.tab("Model");
        String usual = ui.text("carryingCapacity");
        ui.type("carryingCapacity", "2");
        ui.type("carryingCapacity", "2.5");
        assertTrue(Bench.get(editor::isDirty));
        command(editor, ActionFactory.UNDO);
        assertEquals(usual, ui.text("carryingCapacity"));
        assertFalse(Bench.get(editor::isDirty));
        command(editor, ActionFactory.REDO);
        assertEquals("2.5", ui.text("carryingCapacity"));
        save(editor);
        assertEquals(
                "2.5",
                Scenarios.find(ModelFiles.loadScenario(file).getModel().getSettings(), "carryingCapacity")
                        .orElseThrow()
                        .getValue());
    }

    @Test
    void aValueOutOfRangeIsExplainedAndCanBeReset() throws IOException {
        IEditorPart editor = Bench.open(Ui.scenario(folder, "", "<model id='atn'/>"));
        Ui ui = Ui.of(editor);
        ui.tab("Model");
        ui.type("carryingCapacity", "-1");
        ui.awaitText("carryingCapacity must be above 0, not -1");
        Text field = ui.after("carryingCapacity", Text.class);
        Bench.ui(() -> {
            List<Control> row = List.of(field.getParent().getChildren());
            row.get(row.indexOf(field) + 1).notifyListeners(SWT.MouseUp, new Event());
        });
        assertFalse(Bench.get(editor::isDirty));
        ui.awaitText("one run");
    }

    @Test
    void anotherModelStartsFromItsOwnDefaults() throws IOException {
        Path file = Ui.scenario(folder, "", "<model id='atn'><settings key='carryingCapacity' value='3'/></model>");
        IEditorPart editor = Bench.open(file);
        Ui.of(editor).tab("Model");
        Ui.of(editor).choose("(bland-2019)");
        Ui.of(editor).text("seasonLength");
        save(editor);
        assertEquals("bland-2019", ModelFiles.loadScenario(file).getModel().getId());
        assertEquals(List.of(), ModelFiles.loadScenario(file).getModel().getSettings());
    }

    @Test
    void shortcutsAndSoftValuesAreMarked() throws IOException {
        Ui ui = Ui.of(Bench.open(Ui.scenario(folder, "", "<model id='atn'/>")));
        ui.tab("Horizon");
        ui.awaitText("SHORTCUT");
        List<Parameter<?>> soft = List.of(
                Parameter.number("a", 1, Range.SHARE)
                        .unit("per day")
                        .help("Of a.")
                        .source(Source.fitted("to figure 2")),
                Parameter.flag("b", true).source(Source.reconstructed("from the text")));
        Ui dialog = Ui.dialog(() -> ParameterDialog.ask(Dialogs.shell(), "Soft", "", soft));
        dialog.awaitText("Of a.\nFITTED \u00B7 per day \u00B7 from 0 to 1 \u00B7 to figure 2");
        dialog.awaitText("RECONSTRUCTED \u00B7 from the text");
        dialog.type("a", "2");
        assertFalse(dialog.canPress("OK"));
    }

    @Test
    void aDialogOffersTheNodesOfTheWebThatIsShown() throws IOException {
        Bench.open(Ui.lake(folder));
        Bench.awaitRun();
        Ui dialog =
                Ui.dialog(() -> ParameterDialog.ask(Dialogs.shell(), "Cull", "", List.of(Parameter.nodes("targets"))));
        dialog.pick("targets", "Pike");
        assertEquals("Pike", dialog.text("targets"));
    }

    @Test
    void aMissingPluginIsNamedAndKeepsItsSettings() throws IOException {
        Path file = Ui.scenario(
                folder,
                "",
                "<model id='kelp'><settings key='urchins' value='7'/></model><settings key='swell' value='2'/>");
        String before = ModelFiles.toText(ModelFiles.loadScenario(file));
        IEditorPart editor = Bench.open(file);
        Ui ui = Ui.of(editor);
        ui.type("Title", "Forest");
        List.of("Horizon", "Events", "Analyses", "Treatments", "Sweeps", "Values", "Site", "Study", "Model")
                .forEach(ui::tab);
        ui.awaitText("The model 'kelp' is not installed");
        assertEquals("7", ui.text("urchins"));
        save(editor);
        assertEquals(before.replace(" web=", " title=\"Forest\" web="), Files.readString(file));
    }

    @Test
    void treatmentsAndReplicatesMakeAnExperiment() throws IOException {
        Path file = Ui.scenario(folder, "", "<sweeps key='carryingCapacity' values='1; 2'/>");
        IEditorPart editor = Bench.open(file);
        Ui ui = Ui.of(editor);
        ui.tab("Treatments");
        ui.press("Add treatment");
        ui.awaitText("Treatment 1");
        ui.press("Add treatment");
        ui.tab("Sweeps");
        ui.type("Replicates", "0");
        ui.awaitText("replicates must be at least 1");
        ui.type("Replicates", "5");
        ui.type("Seed", "42");
        ui.type("Values", "1; 2; 3");
        ui.awaitText("= 30 runs");
        save(editor);
        assertEquals(42, ModelFiles.loadScenario(file).getSeed());
    }

    @Test
    void aBrokenFileSaysWhereAndStaysAsItIs() throws IOException {
        Path file = Files.writeString(folder.resolve("broken.scenario"), "<scenario");
        IEditorPart editor = Bench.open(file);
        Ui.of(editor).awaitText("broken.scenario, line 1");
        assertFalse(Bench.get(editor::isSaveAsAllowed));
    }

    @Test
    void theDraftOfADeadWindowComesBack() throws IOException {
        Path file = Ui.lake(folder);
        Ui.of(Bench.open(file)).type("Title", "Unsaved thought");
        Path drafts = UserState.get().folder().resolve("recovery");
        Bench.await(
                "the draft",
                () -> files(drafts).stream().anyMatch(kept -> text(kept).contains("Unsaved thought")));
        Recovery.flush();
        assertEquals(List.of(), Recovery.abandoned());
        Path dead = Files.createDirectory(drafts.resolve("dead"));
        for (Path kept : files(drafts)) {
            Files.writeString(dead.resolve(kept.getFileName()), text(kept));
        }
        Bench.start();
        Recovery.Draft draft = Recovery.abandoned().getFirst();
        assertEquals(file, draft.original());
        Recovery.flush();
        Bench.ui(() -> Recovery.restore(draft));
        IEditorPart editor = Bench.open(file);
        assertEquals("Unsaved thought", Ui.of(editor).text("Title"));
        assertTrue(Bench.get(editor::isDirty));
        assertEquals(List.of(), Recovery.abandoned());
    }

    private static List<Path> files(Path drafts) {
        return Stream.ofNullable(drafts.toFile().listFiles())
                .flatMap(Arrays::stream)
                .flatMap(window -> Arrays.stream(window.listFiles()))
                .map(File::toPath)
                .toList();
    }

    private static String text(Path file) {
        try {
            return file.endsWith("lock") ? "" : Files.readString(file);
        } catch (IOException e) {
            return "";
        }
    }

    @Test
    void noSliderLeavesItsParametersRange() {
        Set<Parameter<?>> parameters = new HashSet<>(List.of(
                Parameter.number("open", 0.5, Range.inside(0, 1)), Parameter.integer("few", 1, Range.atLeast(1))));
        Plugins.all(Kind.MODEL)
                .forEach(model -> parameters.addAll(model.instance().parameters()));
        Bench.ui(() -> {
            Shell shell = new Shell();
            for (Parameter<?> parameter : parameters) {
                Map<String, String> values = new HashMap<>();
                ParameterForm form = new ParameterForm(
                        shell, List.of(parameter), ParameterForm.Values.of(values), ParameterForm.Look.SLIDERS);
                for (Scale slider : Bench.find(form, Scale.class)) {
                    Set<String> texts = new HashSet<>();
                    for (int position : List.of(0, 1, slider.getMaximum() / 3, slider.getMaximum())) {
                        slider.setSelection(position);
                        slider.notifyListeners(SWT.Selection, new Event());
                        texts.add(values.getOrDefault(parameter.name(), parameter.defaultText()));
                    }
                    texts.forEach(text -> assertDoesNotThrow(() -> parameter.read(text)));
                    assertTrue(texts.size() > 1, parameter.name());
                }
                form.dispose();
            }
            shell.dispose();
        });
    }

    @Test
    void addressesAreChosenForSweepsAndTreatmentsAndFollowAnEventsName() throws IOException {
        Path file = Ui.scenario(
                folder,
                "",
                "<model id='atn'/><settings key='until' value='5'/><treatments name='rich'/><events id='harvest' name='net'><settings key='targets' value='Pike'/></events>");
        IEditorPart editor = Bench.open(file);
        Ui ui = Ui.of(editor);
        ui.tab("Sweeps");
        ui.tick("Add sweep", "net.harvestRate", "factor:initial[Perch]");
        ui.awaitText("= 25 runs");
        ui.tab("Treatments");
        ui.tick("Set values", "initial[Pike]");
        ui.type("initial[Pike]", "4");
        ui.tab("Events");
        ui.type("Name", "");
        ui.awaitText("it needs a name of its own");
        ui.type("Name", "trawl");
        save(editor);
        Scenario saved = ModelFiles.loadScenario(file);
        assertEquals(
                List.of("trawl.harvestRate", "factor:initial[Perch]"),
                saved.getSweeps().stream().map(Sweep::getKey).toList());
        assertEquals(
                "4", saved.getTreatments().getFirst().getSettings().getFirst().getValue());
    }

    @Test
    void pointsAreTypedALineEach() throws IOException {
        Ui ui = Ui.of(Bench.open(Ui.scenario(folder, "", "<model id='atn'/>")));
        ui.tab("Sweeps");
        ui.type("Combinations", "carryingCapacity=1; initial[Pike]=2\nhillExponent");
        ui.awaitText("line 2: write 'hillExponent' as ADDRESS=VALUE");
        ui.type("Combinations", "carryingCapacity=1; initial[Pike]=2\ncarryingCapacity=3; initial[Pike]=1");
        ui.awaitText("= 2 runs");
    }

    @Test
    void aCopyElsewhereFindsTheSameFiles() throws IOException {
        Bench.open(
                Ui.scenario(
                        folder,
                        "",
                        "<model id='mine.equations'/><observations file='seen.csv'/><study id='fit'><settings key='observed' value='more.csv'/></study>"));
        Scenario copy =
                Bench.get(() -> Documents.get().subject().orElseThrow().copyFor(folder.resolve("below/copy.scenario")));
        assertEquals(
                List.of("../lake.foodweb", "../mine.equations", "../seen.csv", "../more.csv"),
                List.of(
                        copy.getWeb(),
                        copy.getModel().getId(),
                        copy.getObservations().getFirst().getFile(),
                        copy.getStudy().getSettings().getFirst().getValue()));
    }
}
