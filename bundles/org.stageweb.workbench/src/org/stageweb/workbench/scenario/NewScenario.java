package org.stageweb.workbench.scenario;

import java.nio.file.Path;
import java.util.Optional;
import org.stageweb.api.InputException;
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
import org.stageweb.workbench.widgets.Dialogs;

/** Starts a scenario file. */
public final class NewScenario {
    private NewScenario() {}

    /** Asks for a file, fills it from the web or scenario in hand, or else with a generator, and opens it. */
    public static void create() {
        save(Documents.get().subject()).ifPresent(Editors::open);
    }

    /** Asks about trial settings that are about to be dropped. The answer is false if the user would rather stay. */
    public static boolean offerToSave(ScenarioDocument trial) {
        int answer = Dialogs.choose(
                "The values that you tried on " + trial.scenario().getWeb() + " are in no file.",
                "Save as a Scenario\u2026",
                "Drop Them",
                "Cancel");
        return answer == 1 || answer == 0 && save(Optional.of(trial)).isPresent();
    }

    private static Optional<Path> save(Optional<ScenarioDocument> source) {
        Path suggestion = source.map(document -> FileNames.unused(
                        document.file().getParent(), FileNames.stem(document.file()), FileNames.SCENARIO))
                .orElseGet(() -> FileNames.unused(UserState.get().workFolder(), "experiment", FileNames.SCENARIO));
        return Dialogs.saveFile("New scenario", suggestion, "scenario").filter(file -> write(source, file));
    }

    private static boolean write(Optional<ScenarioDocument> source, Path file) {
        try {
            if (Editors.isOpen(file)) {
                throw InputException.in(file, "it is open in an editor; close that first");
            }
            ModelFiles.save(source.map(document -> document.copyFor(file)).orElseGet(NewScenario::generated), file);
        } catch (InputException e) {
            Dialogs.error(e.getMessage());
            return false;
        }
        source.filter(ScenarioDocument::isTrial)
                .ifPresent(trial -> trial.history().markSaved());
        return true;
    }

    private static Scenario generated() {
        Scenario scenario = ScenarioFactory.eINSTANCE.createScenario();
        Plugins.all(Kind.GENERATOR).stream()
                .findFirst()
                .ifPresent(first -> scenario.setGenerator(Scenarios.component(first.id())));
        return scenario;
    }
}
