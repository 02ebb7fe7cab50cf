package org.stageweb.workbench.documents;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Widget;
import org.stageweb.api.InputException;
import org.stageweb.edit.History;
import org.stageweb.edit.RecordedCommand;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.widgets.Listeners;

/** A scenario being edited, with undo. Its objects keep their identity through undo and redo. */
public final class ScenarioDocument {

    private final Scenario scenario;
    private final boolean trial;
    private final Listeners listeners = new Listeners();
    private final History history = new History(listeners::fire);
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
        history.clear();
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
        RecordedCommand step = RecordedCommand.record(scenario, "Change the Scenario", change);
        if (step.replacesParts() || !before.equals(ModelFiles.toText(scenario))) {
            history.add(step, field);
            listeners.fire();
        }
    }

    public History history() {
        return history;
    }

    public void listen(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }

    Listeners listeners() {
        return listeners;
    }
}
