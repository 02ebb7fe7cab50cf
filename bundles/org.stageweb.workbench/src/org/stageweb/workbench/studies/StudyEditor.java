package org.stageweb.workbench.studies;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stageweb.api.study.Study;
import org.stageweb.engine.Plugin;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.Overrides;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.FileInput;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.parts.PaneEditor;
import org.stageweb.workbench.parts.PlainInput;
import org.stageweb.workbench.parts.UndoActions;
import org.stageweb.workbench.widgets.Widgets;

/** A study's form beside its report; or, on a results folder, the report of the study that it holds. */
public final class StudyEditor extends PaneEditor {
    /**
     * @param scenario the file of the scenario that is studied; empty for a study that needs no web
     * @param trial whether that only holds the settings tried on a web
     */
    record Input(Plugin<Study> study, Optional<Path> scenario, boolean trial) implements PlainInput {
        Optional<ScenarioDocument> document() {
            return scenario.flatMap(file -> Documents.get().find(file, trial));
        }

        @Override
        public String getName() {
            return Widgets.sentence(study.id())
                    + scenario.map(file -> ": " + FileNames.stem(file)).orElse("");
        }

        @Override
        public String getToolTipText() {
            return study.name();
        }
    }

    private Optional<StudyPane> pane = Optional.empty();
    private Runnable onFocus = () -> {};

    Optional<StudyPane> pane() {
        return pane;
    }

    @Override
    protected Control createPane(Composite parent) {
        Composite page = Widgets.page(parent, 6);
        if (getEditorInput() instanceof Input input) {
            pane = Optional.of(new StudyPane(page, input));
            UndoActions steps = new UndoActions(() -> input.document().map(ScenarioDocument::history), () -> {});
            Documents.get().followSubject(page, steps::update);
            onFocus = () -> steps.install(getEditorSite().getActionBars());
        } else {
            showFolder(page, FileInput.fileOf(getEditorInput()));
        }
        return page;
    }

    @Override
    protected void focused() {
        onFocus.run();
    }

    /** A finished study is replayed from its journal, which gives its report back without any new run. */
    private static void showFolder(Composite page, Path folder) {
        StudyHead head = new StudyHead(page, FileNames.name(folder));
        ReportPane report = new ReportPane(page, Optional::empty);
        Runnable replay = () -> head.conduct(
                notes -> {
                    Experiment experiment = Experiment.load(folder, Overrides.NONE, notes);
                    return new StudyHead.Question(experiment, Optional.of(folder), Optional.empty());
                },
                report);
        head.onRun(replay);
        head.offerReport(Optional.of(folder));
        if (Files.exists(folder.resolve(ResultsFolder.REPORT))) {
            replay.run();
        } else {
            head.markStopped();
        }
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return type == ScenarioDocument.class && getEditorInput() instanceof Input input
                ? type.cast(input.document().orElse(null))
                : super.getAdapter(type);
    }
}
