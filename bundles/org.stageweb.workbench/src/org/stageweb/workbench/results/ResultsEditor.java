package org.stageweb.workbench.results;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stageweb.experiment.ExperimentRun;
import org.stageweb.workbench.files.FileInput;
import org.stageweb.workbench.parts.PaneEditor;

/** Shows a results folder, also while it fills. Closing it stops its experiment, which keeps what is done. */
public final class ResultsEditor extends PaneEditor {
    private Optional<ResultsPane> pane = Optional.empty();

    @Override
    protected Control createPane(Composite parent) {
        ResultsPane created = new ResultsPane(parent, FileInput.fileOf(getEditorInput()));
        pane = Optional.of(created);
        return created.control();
    }

    void drive(ExperimentRun run) {
        pane.orElseThrow().progress().drive(run);
    }

    boolean isRunning() {
        return pane.filter(shown -> shown.progress().isRunning()).isPresent();
    }
}
