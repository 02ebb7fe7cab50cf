package org.stageweb.sirius.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.Settings;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.sirius.design.Host;
import org.stageweb.sirius.design.Representation;
import org.stageweb.sirius.ui.files.OpenFile;
import org.stageweb.sirius.ui.places.Placement;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.forms.ParameterDialog;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.studies.Studies;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;
import org.stageweb.workbench.wizards.Opener;

/** Answers the viewpoint's tools with the workbench's dialogs and editors. */
public final class WindowHost implements Host {
    @Override
    public void refuse(String reason) {
        Background.onUiThread(() -> Dialogs.error(Widgets.sentence(reason)));
    }

    @Override
    public OptionalInt choose(String title, List<Choice> choices) {
        return ChoiceDialog.ask(title, choices);
    }

    @Override
    public Optional<Settings> askSettings(String title, String description, Settings present) {
        return ParameterDialog.change(Dialogs.shell(), title, description, present);
    }

    @Override
    public Optional<String> askWebFile(Scenario scenario) {
        Path folder = OpenFile.of(scenario).orElseThrow().path().getParent();
        return Dialogs.openFile("Choose the Web", folder).map(web -> FileNames.relative(folder, web));
    }

    @Override
    public void run(EObject root) {
        later(root, file -> {
            file.scenario().ifPresent(Documents.get()::turnTo);
            Documents.get().turnToWeb(file.path());
            Runs.get().runSubject();
        });
    }

    @Override
    public void calibrate(EObject web) {
        later(web, file -> {
            Documents.get().turnToWeb(file.path());
            Studies.start("calibrate", Map.of());
        });
    }

    @Override
    public void open(EObject target, Representation representation) {
        later(target, file -> file.representations().show(target, representation));
    }

    @Override
    public void openWebOf(Scenario scenario) {
        later(
                scenario,
                file -> file.scenario().flatMap(ScenarioDocument::webFile).ifPresent(Opener::open));
    }

    @Override
    public Optional<Spot> pointer() {
        return Placement.pointer();
    }

    /** Waits until the tool's transaction has ended. */
    private static void later(EObject part, Consumer<OpenFile> action) {
        Background.onUiThread(() -> OpenFile.of(part).filter(OpenFile::isOpen).ifPresent(action));
    }
}
