package org.stageweb.workbench.running;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.preferences.Choices;
import org.stageweb.workbench.widgets.Listeners;

/** The workbench's service for single runs: it previews what is in hand, and keeps the latest. For the UI thread only. */
public final class Runs {
    public static final String PLOT_VIEW = "org.stageweb.workbench.plot";

    private final Documents documents;
    private final Listeners runListeners = new Listeners();
    private final Listeners replayListeners = new Listeners();
    private final Listeners statusListeners = new Listeners();
    private final Runner runner =
            new Runner(finished -> show(Optional.of(finished)), this::failed, statusListeners::fire);
    private Optional<ShownRun> run = Optional.empty();
    private OptionalInt replayRow = OptionalInt.empty();
    private boolean live = Choices.isLive();

    public Runs(Documents documents) {
        this.documents = documents;
        documents.onStale(this::preview);
    }

    public static Runs get() {
        return PlatformUI.getWorkbench().getService(Runs.class);
    }

    /** Hears that another run is shown, for as long as the owner lives. */
    public void onRun(Widget owner, Runnable listener) {
        runListeners.add(owner, listener);
    }

    public void onReplay(Widget owner, Runnable listener) {
        replayListeners.add(owner, listener);
    }

    /** Hears that a run began or ended, or that live mode was switched. */
    public void onStatus(Widget owner, Runnable listener) {
        statusListeners.add(owner, listener);
    }

    /** Runs an open web under the scenario in hand if that is about it, and else under the settings tried on it. */
    public void runWeb(Path file) {
        documents.turnToWeb(file);
        runSubject();
    }

    /** Runs the scenario in hand once, in full, and shows the plot. */
    public void runSubject() {
        Editors.reveal(PLOT_VIEW);
        runChanged(false, plan -> plan);
    }

    /** Gives the scenario in hand another model, as an undoable step, and runs it. */
    public void runUnder(String model) {
        documents.subject().ifPresent(document -> {
            Scenario scenario = document.scenario();
            if (scenario.getModel() == null || !scenario.getModel().getId().equals(model)) {
                document.edit(() -> scenario.setModel(Scenarios.component(model)));
            }
            runSubject();
        });
    }

    /** Runs the scenario in hand quickly, if live mode is on. Call it when something that it reads has changed. */
    public void preview() {
        if (documents.subject().isEmpty()) {
            runner.stop();
        } else if (live) {
            runChanged(true, plan -> plan);
        }
    }

    /**
     * Runs the scenario in hand with a change that holds for this run only.
     *
     * @param quick whether it is a preview
     * @param change is called in the job
     */
    public void runChanged(boolean quick, UnaryOperator<RunPlan> change) {
        if (!quick) {
            documents.checkDisk();
        }
        documents.subject().ifPresent(document -> {
            Recipe recipe = documents.recipe(document);
            runner.start(new Runner.Request(
                    recipe.title(),
                    document.webFile(),
                    notes -> {
                        Replicate base = recipe.replicate(notes);
                        return new Replicate(change.apply(base.plan()), base.seed(), base.number());
                    },
                    quick));
        });
    }

    public Runner runner() {
        return runner;
    }

    /** Whether every edit starts a preview. */
    public boolean isLive() {
        return live;
    }

    public void setLive(boolean on) {
        live = on;
        preview();
        statusListeners.fire();
    }

    public Optional<ShownRun> run() {
        return run;
    }

    /** The names of the nodes and species in the run that is shown; none without a run. */
    public List<String> nodeNames() {
        return run.map(shown -> shown.result().trajectory().web().names(_ -> true))
                .orElse(List.of());
    }

    /** An earlier run of the same thing stays, so that a passing fault does not blank the plot. */
    private void failed(Runner.Request request) {
        if (run.filter(shown -> !shown.title().equals(request.title())
                        || !shown.webFile().equals(request.webFile()))
                .isPresent()) {
            show(Optional.empty());
        }
    }

    private void show(Optional<ShownRun> shown) {
        run = shown;
        shown.ifPresent(one -> documents
                .subject()
                .filter(subject -> subject.webFile().equals(one.webFile()))
                .ifPresent(subject -> subject.ranOn(one.result().trajectory().web())));
        boolean replaying = replayRow.isPresent();
        replayRow = OptionalInt.empty();
        runListeners.fire();
        if (replaying) {
            replayListeners.fire();
        }
    }

    /** The row of the run that is being replayed, if any. */
    public OptionalInt replayRow() {
        return replayRow;
    }

    public void replay(OptionalInt row) {
        if (!row.equals(replayRow)) {
            replayRow = row;
            replayListeners.fire();
        }
    }
}
