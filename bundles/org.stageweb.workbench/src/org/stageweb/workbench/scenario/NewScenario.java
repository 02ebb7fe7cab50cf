package org.stageweb.workbench.scenario;

import java.nio.file.Path;
import java.util.Optional;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.workbench.parts.Background;
import org.stageweb.workbench.parts.Dialogs;
import org.stageweb.workbench.parts.Editors;
import org.stageweb.workbench.parts.FileNames;
import org.stageweb.workbench.parts.ScenarioDocument;
import org.stageweb.workbench.parts.Session;
import org.stageweb.workbench.parts.UserState;

/** Starts a scenario file. */
public final class NewScenario {
    private NewScenario() {}

    /** Asks for a file, fills it from the web or scenario in hand, or else with a generator, and opens it. */
    public static void create() {
        Optional<ScenarioDocument> subject = Session.get().subject();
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
