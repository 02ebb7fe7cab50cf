package org.stageweb.workbench.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.stageweb.api.Notes;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.ExperimentRun;
import org.stageweb.experiment.Overrides;
import org.stageweb.experiment.Tally;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.Shard;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.preferences.Choices;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Commands;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The head of the results editor: how far the experiment is, and the buttons that stop and resume it. */
final class ProgressRow {
    private static final int STEPS = 1000;

    private final Path folder;
    private final Runnable changed;
    private final Label title;
    private final Label status;
    private final ProgressBar bar;
    private final Button stop;
    private final Button resume;
    private final Button report;
    private Optional<ExperimentRun> running = Optional.empty();
    private Optional<String> fault = Optional.empty();

    /** @param changed is called when a run of the experiment begins or ends */
    ProgressRow(Composite parent, Path folder, Runnable changed) {
        this.folder = folder;
        this.changed = changed;
        Composite row = Widgets.grid(parent, 5);
        Composite words = Widgets.grid(row, 1);
        ((GridLayout) words.getLayout()).verticalSpacing = 0;
        title = Widgets.title(words, FileNames.name(folder));
        status = Widgets.hint(words, "Reading\u2026");
        bar = Widgets.sized(new ProgressBar(row, SWT.SMOOTH), 220);
        bar.setMaximum(STEPS);
        stop = Widgets.button(row, "Stop", () -> running.ifPresent(ExperimentRun::cancel));
        stop.setImage(Icons.STOP.image());
        stop.setToolTipText("Stop, and keep what is done");
        resume = Widgets.button(row, "Resume", this::resume);
        resume.setImage(Icons.RUN.image());
        report = Widgets.button(row, "Open report", () -> Commands.launch(folder.resolve(ResultsFolder.REPORT)));
        List.of(bar, stop, resume, report).forEach(control -> Widgets.show(control, false));
        row.addListener(SWT.Dispose, _ -> running.ifPresent(ExperimentRun::cancel));
    }

    boolean isRunning() {
        return running.isPresent();
    }

    private void resume() {
        Experiments.sit(() -> Experiment.load(folder, Overrides.NONE, new Notes()), folder);
    }

    void drive(ExperimentRun run) {
        running = Optional.of(run);
        fault = Optional.empty();
        Background.watch(
                "Running " + FileNames.name(folder),
                task -> {
                    try (run) {
                        return run.run(Choices.threads(), tally -> {
                            task.tell(tally.toString());
                            if (!task.proceed(tally.share())) {
                                run.cancel();
                            }
                            Background.onUiThread(() -> show(tally));
                        });
                    }
                },
                _ -> end(Optional.empty()),
                message -> end(Optional.of(message)));
        changed.run();
    }

    private void end(Optional<String> cause) {
        running = Optional.empty();
        fault = cause;
        if (!bar.isDisposed()) {
            changed.run();
        }
    }

    private void show(Tally tally) {
        if (!bar.isDisposed()) {
            bar.setSelection((int) (STEPS * tally.share()));
            Widgets.say(status, tally + (tally.isComplete() ? ". Writing the report\u2026" : ""), Colours.MUTED);
            showButtons(false, false);
        }
    }

    void show(Results results) {
        Widgets.say(
                title,
                results.manifest().title().isBlank()
                        ? FileNames.name(folder)
                        : results.manifest().title(),
                title.getParent().getForeground());
        boolean reported = Files.exists(folder.resolve(ResultsFolder.REPORT));
        if (!isRunning()) {
            String failed = results.failedCount() > 0 ? ", " + results.failedCount() + " failed" : "";
            String count = results.isComplete()
                    ? "Finished: " + Notes.count(results.doneCount(), "run")
                    : results.doneCount() + " of " + results.plannedCount() + " runs are done";
            Widgets.say(
                    status,
                    fault.orElse(count + failed + ". In " + folder),
                    fault.isPresent() ? Colours.ERROR : failed.isEmpty() ? Colours.MUTED : Colours.WARNING);
        }
        showButtons(!reported && results.manifest().shard().equals(Shard.WHOLE), reported);
    }

    void showFault(String message) {
        Widgets.say(status, fault.orElse(message), Colours.ERROR);
        showButtons(false, false);
    }

    private void showButtons(boolean resumable, boolean reported) {
        Widgets.show(bar, isRunning());
        Widgets.show(stop, isRunning());
        Widgets.show(resume, resumable && !isRunning());
        Widgets.show(report, reported && !isRunning());
    }
}
