package org.stageweb.diagram;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Widget;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;
import org.stageweb.diagram.common.EditContext;
import org.stageweb.edit.Appraisal;
import org.stageweb.edit.Snapshot;
import org.stageweb.edit.WebDocument;
import org.stageweb.edit.scene.Outcome;
import org.stageweb.edit.scene.Replay;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.jobs.Latest;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.running.ShownRun;

/** Keeps an editor in step with the rest of the window: live runs, scenarios, the shared selection and the replay. */
public final class WindowLink {
    /** Where the web is drawn. */
    public interface Drawing {
        /** Brings the selection into view. */
        void reveal();

        void replay(Optional<Replay.Moment> moment);

        /** The row of a run to show while its replay is off. */
        default OptionalInt restingRow(ShownRun run) {
            return OptionalInt.empty();
        }
    }

    private record Shown(Snapshot snapshot, Replay.Moment moment) {}

    private record Judged(Snapshot snapshot, Outcome outcome) {}

    private final EditContext editing;
    private final Widget owner;
    private final Drawing drawing;
    private final Supplier<Path> file;
    private final Latest<Appraisal> appraisals;
    private final Latest<Shown> moments;
    private final Latest<Judged> outcomes;
    private final Set<ScenarioDocument> watched = Collections.newSetFromMap(new WeakHashMap<>());
    /** Used only by the job that reads moments, of which there is one at a time. */
    private volatile Optional<Replay> replay = Optional.empty();

    private Set<String> shared = Set.of();

    /** @param owner the link lasts as long as this lives */
    public WindowLink(Widget owner, EditContext editing, Drawing drawing, Supplier<Path> file) {
        this.owner = owner;
        this.editing = editing;
        this.drawing = drawing;
        this.file = file;
        appraisals = new Latest<>("Checking the web", owner, editing::setAppraisal, editing::complain);
        moments = new Latest<>("Reading the run", owner, this::show, editing::complain);
        outcomes = new Latest<>("Explaining the run", owner, this::show, editing::complain);
        editing.onChange(this::changed);
        editing.listen(owner, this::shareSelection);
        NodeSelection.get().onChange(owner, () -> {
            if (!NodeSelection.get().names().equals(shared)) {
                List<Stage> stages =
                        editing.snapshot().named(NodeSelection.get().names());
                shared = names(stages);
                editing.select(stages);
                drawing.reveal();
            }
        });
        Runs.get().onRun(owner, this::replay);
        Runs.get().onRun(owner, this::judge);
        Runs.get().onReplay(owner, this::replay);
        Documents.get().onSubject(owner, this::appraise);
        Documents.get().webEditable(file.get(), editing::change);
        publish();
    }

    private void publish() {
        Documents.get().webChanged(file.get(), editing.web());
        appraise();
    }

    private void changed(WebDocument.Change change) {
        if (!change.layoutOnly()) {

            publish();
        }
        replay();
    }

    private static Set<String> names(List<Stage> stages) {
        return stages.stream().map(Stage::getName).collect(Collectors.toSet());
    }

    private void shareSelection() {
        Set<String> names = names(editing.selectedStages());
        if (!names.equals(shared)) {
            shared = names;
            NodeSelection.get().select(names);
        }
    }

    /** Derived values are those of the model that Run would use. */
    private void appraise() {
        Web web = editing.web();
        Optional<ScenarioDocument> scenario =
                Documents.get().subject().filter(subject -> subject.webFile().equals(Optional.of(file.get())));
        scenario.filter(watched::add).ifPresent(subject -> subject.listen(owner, this::appraise));
        Optional<Recipe> recipe = scenario.map(Documents.get()::recipe);
        appraisals.ask(() -> recipe.isPresent()
                ? Appraisal.of(web, notes -> recipe.get().replicate(notes).plan())
                : Appraisal.of(web));
    }

    private void judge() {
        Snapshot snapshot = editing.snapshot();
        Runs.get()
                .run()
                .filter(run -> run.webFile().equals(Optional.of(file.get())))
                .ifPresent(run -> outcomes.ask(() -> {
                    // The replay reads the same model, which is for one thread at a time.
                    synchronized (run.result().trajectory()) {
                        return new Judged(snapshot, Outcome.of(run.result()));
                    }
                }));
    }

    private void show(Judged judged) {
        if (judged.snapshot().meansTheSameAs(editing.snapshot())) {
            editing.setOutcome(judged.outcome());
        }
    }

    private OptionalInt row() {
        return Runs.get().replayRow().isPresent()
                ? Runs.get().replayRow()
                : Runs.get().run().map(drawing::restingRow).orElse(OptionalInt.empty());
    }

    private Optional<Trajectory> replayed() {
        return Runs.get()
                .run()
                .filter(run -> row().isPresent() && run.webFile().equals(Optional.of(file.get())))
                .map(run -> run.result().trajectory());
    }

    private void replay() {
        Snapshot snapshot = editing.snapshot();
        replayed()
                .ifPresentOrElse(
                        run -> {
                            int row = row().orElseThrow();
                            if (!moments.isBusy()) {
                                moments.ask(() -> {
                                    synchronized (run) {
                                        replay = replay.filter(known -> known.isOf(run))
                                                .or(() -> Optional.of(new Replay(run)));
                                        return new Shown(
                                                snapshot, replay.orElseThrow().at(row, snapshot.web()));
                                    }
                                });
                            }
                        },
                        () -> drawing.replay(Optional.empty()));
    }

    /** Shows a moment even if the slider has moved on, or a slider in motion would never get a picture. */
    private void show(Shown shown) {
        replayed().ifPresent(run -> {
            boolean fits = shown.snapshot() == editing.snapshot()
                    && replay.filter(known -> known.isOf(run)).isPresent();
            if (fits) {
                drawing.replay(Optional.of(shown.moment()));
            }
            if (!fits || shown.moment().time() != run.time(row().orElseThrow())) {
                replay();
            }
        });
    }
}
