package org.stageweb.workbench.scenario;

import java.nio.file.Path;
import java.util.Optional;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Dialogs;

/** Starts a scenario file. */
public final class NewScenario {
    private NewScenario() {}

    /** Asks for a file, fills it from the web or scenario in hand, or else with a generator, and opens it. */
    public static void create() {
        Optional<ScenarioDocument> subject = Documents.get().subject();
        Path suggestion = subject.map(document -> FileNames.unused(
                        document.file().getParent(), FileNames.stem(document.file()), FileNames.SCENARIO))
                .orElseGet(() -> FileNames.unused(UserState.get().workFolder(), "experiment", FileNames.SCENARIO));
        Dialogs.saveFile("New scenario", suggestion, "scenario").ifPresent(file -> {
            if (Editors.isOpen(file)) {
                Dialogs.error(file + " is open in an editor. Close that first.");
                return;
            }
            Scenario scenario = subject.map(document -> document.copyFor(file)).orElseGet(NewScenario::generated);
            Background.run(
                    "Saving " + FileNames.name(file),
                    () -> {
                        ModelFiles.save(scenario, file);
                        return file;
                    },
                    Editors::open);
        });
    }

    private static Scenario generated() {
        Scenario scenario = ScenarioFactory.eINSTANCE.createScenario();
        Plugins.all(Kind.GENERATOR).stream()
                .findFirst()
                .ifPresent(first -> scenario.setGenerator(Scenarios.component(first.id())));
        return scenario;
    }
}
