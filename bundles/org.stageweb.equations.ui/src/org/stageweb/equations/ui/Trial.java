package org.stageweb.equations.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.ui.PlatformUI;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Installation;
import org.stageweb.engine.WrittenModels;
import org.stageweb.equations.meaning.Quantity;
import org.stageweb.equations.syntax.Statement;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.running.ShownRun;

/**
 * Keeps the plot on the model that is being typed. A scenario that uses the file is run as it is. Otherwise the model is
 * tried on the web in hand, or on the example lake, and no scenario is changed.
 */
final class Trial {
    private static final String LAKE = "lake.foodweb";

    private final Path file;
    private Optional<String> text = Optional.empty();
    private Map<String, Double> defaults = Map.of();

    Trial(Path file) {
        this.file = file;
    }

    /** The scenario in hand, if it runs this file. */
    Optional<ScenarioDocument> inHand() {
        return Documents.get()
                .subject()
                .filter(document -> document.scenario().getModel() instanceof Component model
                        && WrittenModels.isFile(model.getId())
                        && document.file()
                                .resolveSibling(model.getId())
                                .normalize()
                                .equals(file));
    }

    /** Takes up a text that has no mistakes. */
    void follow(EquationsPane.Checked checked) {
        text = Optional.of(checked.text());
        WrittenModels.edited(file, text);
        Map<String, Double> earlier = defaults;
        defaults = new HashMap<>();
        for (Quantity parameter : checked.blueprint().quantities(Statement.Kind.PARAMETER)) {
            defaults.put(parameter.name(), parameter.term().argument(1).number());
        }
        if (inHand().isPresent()) {
            ScenarioDocument document = inHand().orElseThrow();
            if (document.isTrial() && !earlier.isEmpty()) {
                // A slider must not hide a value that was just typed, nor outlive its parameter.
                document.edit(() -> document.scenario()
                        .getModel()
                        .getSettings()
                        .removeIf(setting -> earlier.containsKey(setting.getKey())
                                && !earlier.get(setting.getKey()).equals(defaults.get(setting.getKey()))));
            }
            document.changed();
            Runs.get().preview();
        } else if (Editors.inFront().equals(Optional.of(file))) {
            begin();
        }
    }

    private void begin() {
        Path copy = UserState.get().folder().resolve("examples").resolve(LAKE);
        Path web = Documents.get()
                .subject()
                .flatMap(ScenarioDocument::webFile)
                .orElse(
                        Files.exists(copy)
                                ? copy
                                : Installation.examples().resolve(LAKE).toAbsolutePath());
        Scenario scenario = ScenarioFactory.eINSTANCE.createScenario();
        scenario.setTitle(FileNames.stem(file) + " on " + FileNames.stem(web));
        scenario.setWeb(FileNames.name(web));
        scenario.setModel(Scenarios.component(file.toString()));
        Editors.reveal(Runs.PLOT_VIEW);
        Documents.get().tryOn(web, scenario);
    }

    /** Where the model runs, in a sentence. */
    String account() {
        return inHand().map(document -> "No mistakes. It runs on "
                        + document.webFile().map(FileNames::name).orElse("generated webs")
                        + "; to try another web, open that and come back. Ctrl+Space completes a name.")
                .orElse("No mistakes. Click in the text, and the plot shows this model.");
    }

    /** The run that the plot shows, if it is of this model. */
    Optional<ShownRun> shownRun() {
        return Runs.get()
                .run()
                .filter(run -> run.result()
                                .plan()
                                .model()
                                .plugin()
                                .text()
                                .map(WrittenModels.Text::text)
                                .equals(text)
                        && text.isPresent());
    }

    /** From now on the file counts again. */
    void close() {
        WrittenModels.edited(file, Optional.empty());
        if (!PlatformUI.getWorkbench().isClosing()) {
            inHand().ifPresent(document -> {
                document.changed();
                Runs.get().preview();
            });
        }
    }
}
