package org.stageweb.workbench.studies;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.stageweb.api.study.Study;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.widgets.Commands;
import org.stageweb.workbench.widgets.Dialogs;

/** Opens the forms of studies, on the web or scenario in hand. */
public final class Studies {
    private static final String EXPERIMENT = "experiment";

    private Studies() {}

    /** Adds an item for each installed study. */
    public static void fill(IMenuManager menu) {
        for (Plugin<Study> plugin : Plugins.all(Kind.STUDY)) {
            if (!EXPERIMENT.equals(plugin.id())) {
                Action item = Commands.named(
                        plugin.name() + (plugin.name().endsWith("?") ? "" : "\u2026"), () -> open(plugin.id()));
                item.setToolTipText(plugin.instance().description());
                menu.add(item);
            }
        }
    }

    /** Shows a study's form. */
    public static void open(String id) {
        show(id);
    }

    /** Shows a study's form with some values filled in, and starts it. */
    public static void start(String id, Map<String, String> values) {
        show(id).ifPresent(pane -> pane.start(values));
    }

    /** Whether a scenario asks for a study, and not for its own treatments, sweeps and replicates. */
    public static boolean isStudy(Scenario scenario) {
        return scenario.getStudy() != null
                && !EXPERIMENT.equals(scenario.getStudy().getId());
    }

    /** Starts the study that a scenario holds. */
    public static void startOwn(ScenarioDocument document) {
        Documents.get().turnTo(document);
        show(document.scenario().getStudy().getId()).ifPresent(pane -> {
            pane.takeStored();
            pane.start(Map.of());
        });
    }

    private static Optional<StudyPane> show(String id) {
        Optional<Plugin<Study>> plugin = Plugins.find(Kind.STUDY, id);
        Optional<ScenarioDocument> subject = Documents.get().subject();
        if (plugin.isEmpty()) {
            Dialogs.error("The study '" + id + "' is not installed.");
            return Optional.empty();
        }
        if (plugin.get().instance().subject().isPresent()) {
            subject = subject.filter(document -> document.scenario().getStudy() != null
                    && id.equals(document.scenario().getStudy().getId()));
        } else if (subject.isEmpty()) {
            Dialogs.inform("Open the food web or the scenario that you want to study first.");
            return Optional.empty();
        }
        return Editors.open(
                        new StudyEditor.Input(
                                plugin.get(),
                                subject.map(ScenarioDocument::file),
                                subject.filter(ScenarioDocument::isTrial).isPresent()),
                        Editors.STUDY)
                .flatMap(editor -> ((StudyEditor) editor).pane());
    }
}
