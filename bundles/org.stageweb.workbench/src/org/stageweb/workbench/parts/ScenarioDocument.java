package org.stageweb.workbench.parts;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Widget;
import org.stageweb.api.InputException;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;

/** A scenario being edited, with undo. Its objects keep their identity through undo and redo. */
public final class ScenarioDocument {
    /** @param field edits of the same field, one after another, are undone as one */
    private record Step(String field, List<ChangeDescription> changes) {}

    private final Scenario scenario;
    private final boolean trial;
    private final Deque<Step> undone = new ArrayDeque<>();
    private final Deque<Step> done = new ArrayDeque<>();
    private final Listeners listeners = new Listeners();
    private Path file;
    private int treatment;
    private Optional<BiConsumer<String, Runnable>> editor = Optional.empty();

    /** @param trial whether it only holds the settings tried on a web, and has no file yet */
    public ScenarioDocument(Scenario scenario, Path file, boolean trial) {
        this.scenario = scenario;
        this.file = file;
        this.trial = trial;
    }

    /** The scenario, to read. Change it only within {@link #edit}. */
    public Scenario scenario() {
        return scenario;
    }

    public Path file() {
        return file;
    }

    public String title() {
        return scenario.getTitle().isBlank() ? FileNames.stem(file) : scenario.getTitle();
    }

    public boolean isTrial() {
        return trial;
    }

    public Optional<Path> webFile() {
        try {
            return scenario.getWeb().isEmpty()
                    ? Optional.empty()
                    : Optional.of(FileNames.typed(file.getParent(), scenario.getWeb()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** A copy of the scenario that finds the same web from another place. */
    public Scenario copyFor(Path target) {
        Scenario copy = EcoreUtil.copy(scenario);
        webFile().ifPresent(web -> copy.setWeb(FileNames.relative(target.getParent(), web)));
        return copy;
    }

    /** Gives it another file. Its history ends, since earlier paths of its web would lead astray. */
    public void moveTo(Path target) {
        scenario.setWeb(copyFor(target).getWeb());
        file = target;
        done.clear();
        undone.clear();
        listeners.fire();
    }

    /** The place of the treatment that single runs use. */
    public int treatment() {
        return Math.max(0, Math.min(treatment, scenario.getTreatments().size() - 1));
    }

    public void chooseTreatment(int index) {
        treatment = index;
        listeners.fire();
    }

    /** Leaves every change to an editor that keeps its own history, and that then calls {@link #changed}. */
    public void editThrough(BiConsumer<String, Runnable> other) {
        editor = Optional.of(other);
    }

    public void changed() {
        listeners.fire();
    }

    public void edit(Runnable change) {
        edit("", change);
    }

    /** Makes a change that joins the one before it, if that was to the same field. */
    public void edit(String field, Runnable change) {
        if (editor.isPresent()) {
            editor.get().accept(field, change);
            return;
        }
        String before = ModelFiles.toText(scenario);
        ChangeRecorder recorder = new ChangeRecorder(scenario);
        ChangeDescription description;
        try {
            change.run();
            description = recorder.endRecording();
        } finally {
            recorder.dispose();
        }
        if (before.equals(ModelFiles.toText(scenario))
                && description.getObjectsToAttach().isEmpty()) {
            return;
        }
        if (field.isEmpty()
                || done.isEmpty()
                || !undone.isEmpty()
                || !done.peek().field().equals(field)) {
            done.push(new Step(field, new ArrayList<>()));
        }
        done.element().changes().add(description);
        undone.clear();
        listeners.fire();
    }

    public boolean canUndo() {
        return !done.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    public void undo() {
        reverse(done, undone);
    }

    public void redo() {
        reverse(undone, done);
    }

    private void reverse(Deque<Step> from, Deque<Step> to) {
        if (!from.isEmpty()) {
            List<ChangeDescription> changes = List.copyOf(from.pop().changes().reversed());
            changes.forEach(ChangeDescription::applyAndReverse);
            to.push(new Step("", changes));
            listeners.fire();
        }
    }

    public void listen(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }

    Listeners listeners() {
        return listeners;
    }
}
