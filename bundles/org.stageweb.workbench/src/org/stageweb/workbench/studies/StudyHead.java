package org.stageweb.workbench.studies;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.stageweb.api.Notes;
import org.stageweb.api.run.Figure;
import org.stageweb.api.study.Report;
import org.stageweb.experiment.Conclusion;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.ExperimentRun;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.Shard;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.jobs.Task;
import org.stageweb.workbench.preferences.Choices;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Commands;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The head of a study's page. It has the study conducted in a job, shows how far that is, and stops and resumes it. */
final class StudyHead {
    private static final int STEPS = 1000;

    /**
     * @param folder empty if nothing is to be kept
     * @param recipe the scenario as it stood; empty where a results folder is replayed
     */
    record Question(Experiment experiment, Optional<Path> folder, Optional<Recipe> recipe) {}

    /** @param notes what was assumed before the study began */
    record Answered(Question question, Report report, Notes notes) {}

    private final Composite row;
    private final Label status;
    private final ProgressBar bar;
    private final Button run;
    private final Button stop;
    private final Button report;
    private Optional<Job> job = Optional.empty();
    private Optional<Path> folder = Optional.empty();

    StudyHead(Composite parent, String title) {
        row = Widgets.grid(parent, 6);
        Composite words = Widgets.grid(row, 1);
        ((GridLayout) words.getLayout()).verticalSpacing = 0;
        Widgets.title(words, title);
        status = Widgets.hint(words, "");
        bar = Widgets.sized(new ProgressBar(row, SWT.SMOOTH), 180);
        bar.setMaximum(STEPS);
        run = Widgets.button(row, "Run", () -> {});
        run.setImage(Icons.RUN.image());
        stop = Widgets.button(row, "Stop", () -> job.ifPresent(Job::cancel));
        stop.setImage(Icons.STOP.image());
        report = Widgets.button(
                row,
                "Open report",
                () -> folder.ifPresent(kept -> Commands.launch(kept.resolve(ResultsFolder.REPORT))));
        row.addListener(SWT.Dispose, _ -> job.ifPresent(Job::cancel));
        showButtons();
    }

    /** Where one more button may go. */
    Composite row() {
        return row;
    }

    void onRun(Runnable action) {
        run.addListener(SWT.Selection, _ -> action.run());
    }

    void say(String text, Color colour) {
        Widgets.say(status, text, colour);
    }

    void offerReport(Optional<Path> kept) {
        folder = kept;
        showButtons();
    }

    void markStopped() {
        say(folder.map(kept -> "Stopped. What is done is kept in " + kept).orElse("Stopped."), Colours.WARNING);
        label(folder.isPresent() ? "Resume" : "Run");
    }

    /** With other values it is another question, which does not resume the last. */
    void markChanged() {
        label("Run");
    }

    private void label(String text) {
        run.setText(text);
        Widgets.reflow(run);
    }

    private void showButtons() {
        Widgets.show(bar, job.isPresent());
        Widgets.show(stop, job.isPresent());
        Widgets.show(run, job.isEmpty());
        Widgets.show(
                report,
                job.isEmpty()
                        && folder.filter(kept -> Files.exists(kept.resolve(ResultsFolder.REPORT)))
                                .isPresent());
    }

    /** @param question is called in the job */
    void conduct(Function<Notes, Question> question, ReportPane page) {
        if (job.isPresent()) {
            return;
        }
        folder = Optional.empty();
        bar.setSelection(0);
        label("Run");
        say("Starting\u2026", Colours.MUTED);
        page.clear();
        job = Optional.of(Background.watch(
                "Running a study",
                task -> sit(question, task, page),
                answer -> end(() -> answer.ifPresentOrElse(
                        answered -> {
                            say(
                                    folder.map(kept -> "Finished. The results are in " + kept)
                                            .orElse("Finished."),
                                    Colours.MUTED);
                            page.show(answered);
                        },
                        this::markStopped)),
                fault -> end(() -> say(Widgets.sentence(fault), Colours.ERROR))));
        showButtons();
    }

    private Optional<Answered> sit(Function<Notes, Question> source, Task task, ReportPane page) {
        Notes notes = new Notes();
        Question question = source.apply(notes);
        whileOpen(() -> folder = question.folder());
        AtomicReference<Optional<Figure>> unseen = new AtomicReference<>(Optional.empty());
        try (ExperimentRun sitting = question.folder()
                .map(kept -> ExperimentRun.open(question.experiment(), kept, Shard.WHOLE, notes))
                .orElseGet(() -> ExperimentRun.withoutFolder(question.experiment()))) {
            return sitting.conduct(
                            Choices.threads(),
                            tally -> {
                                task.tell(tally.toString());
                                if (!task.proceed(tally.share())) {
                                    sitting.cancel();
                                }
                                whileOpen(() -> {
                                    bar.setSelection((int) (STEPS * tally.share()));
                                    say(Widgets.sentence(tally.toString()), Colours.MUTED);
                                    unseen.getAndSet(Optional.empty()).ifPresent(page::showLive);
                                });
                            },
                            Optional.of(figure -> unseen.set(Optional.of(figure))))
                    .flatMap(Conclusion::report)
                    .map(found -> new Answered(question, found, notes));
        }
    }

    private void whileOpen(Runnable action) {
        Background.onUiThread(() -> {
            if (!row.isDisposed()) {
                action.run();
            }
        });
    }

    private void end(Runnable last) {
        job = Optional.empty();
        if (!row.isDisposed()) {
            last.run();
            showButtons();
            Documents.get().checkDisk();
        }
    }
}
