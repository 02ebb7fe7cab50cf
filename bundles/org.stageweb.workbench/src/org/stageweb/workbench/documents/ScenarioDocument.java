package org.stageweb.workbench.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Widget;
import org.stageweb.api.InputException;
import org.stageweb.api.web.Web;
import org.stageweb.edit.FormatChange;
import org.stageweb.edit.History;
import org.stageweb.edit.ScenarioEdits;
import org.stageweb.edit.ScenarioValues;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.References;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.widgets.Listeners;

/** A scenario being edited, with undo. Its objects keep their identity through undo and redo. */
public final class ScenarioDocument {

    private final Scenario scenario;
    private final boolean trial;
    private final Listeners listeners = new Listeners();
    private final ScenarioEdits edits;
    private Path file;
    private int treatment;
    private boolean answered;
    private Optional<Web> simulated = Optional.empty();
    private Optional<BiConsumer<String, Runnable>> editor = Optional.empty();

    /** @param trial whether it only holds the settings tried on a web, and has no file yet */
    public ScenarioDocument(Scenario scenario, Path file, boolean trial) {
        this.scenario = scenario;
        this.file = file;
        this.trial = trial;
        edits = new ScenarioEdits(scenario, listeners::fire);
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

    /** A copy to save or to run, which finds the same files from another place. */
    public Scenario copyFor(Path target) {
        Scenario copy = edits.stored();
        if (!target.getParent().equals(file.getParent())) {
            Scenarios.moveFiles(copy, path -> moved(path, target));
        }
        Scenarios.house(copy, target);
        return copy;
    }

    private String moved(String path, Path target) {
        try {
            return FileNames.relative(target.getParent(), FileNames.typed(file.getParent(), path));
        } catch (InputException _) {
            return path;
        }
    }

    /** All that the user would call its content, to tell whether it has unsaved changes. */
    public String text() {
        return edits.text();
    }

    /** Gives it another file. Its history ends, since earlier paths of its web would lead astray. */
    public void moveTo(Path target) {
        edits.forget();
        Scenarios.moveFiles(scenario, path -> moved(path, target));
        file = target;

        listeners.fire();
    }

    /** The place of the treatment that single runs use. */
    public int treatment() {
        return Math.max(0, Math.min(treatment, scenario.getTreatments().size() - 1));
    }

    public Optional<Treatment> chosenTreatment() {
        return scenario.getTreatments().stream().skip(treatment()).findFirst();
    }

    /** Its values by address, as it stands now. */
    public ScenarioValues values(Optional<Treatment> under) {
        return new ScenarioValues(scenario, under, file, web());
    }

    /** The names that its lists of nodes may choose from: those of its web, and of the last run that was made of it. */
    public List<String> nodeNames() {
        return Stream.concat(web().stream(), simulated.stream())
                .flatMap(web -> web.species().stream()
                        .flatMap(species -> Stream.concat(
                                Stream.of(species.name()),
                                species.stages().stream().map(web::name))))
                .distinct()
                .toList();
    }

    /** Notes the web of a run, which a generator or a stage structure may have given other nodes. */
    public void ranOn(Web web) {
        simulated = Optional.of(web);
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
        edit("Change the Scenario", field, change);
    }

    /** Makes a change under a name of its own in the Edit menu. */
    public void step(String label, Runnable change) {
        edit(label, "", change);
    }

    private void edit(String label, String field, Runnable change) {
        Runnable whole = () -> FormatChange.keepingNumbers(scenario, file, web(), change);
        editor.ifPresentOrElse(
                other -> other.accept(field, () -> edits.changeAndBind(whole)), () -> edits.edit(label, field, whole));
    }

    /** Takes the content that its file has now, as a step that can be undone. */
    public void reload(Scenario read) {
        answered = false;
        edits.reload(read);
    }

    /** Keeps its names on their nodes, now that the web is as given. */
    void follow(Web web) {
        if (editor.isEmpty()) {
            edits.follow(web);
            return;
        }
        Optional<Web> before = edits.web();
        Scenario copy = EcoreUtil.copy(scenario);
        before.ifPresent(old -> new References(copy, old).bind());
        if (!new References(copy, web).follow().isEmpty()) {
            editor.get().accept("", () -> {
                before.ifPresent(edits::catchUp);
                edits.catchUp(web);
            });
        }
        edits.see(web);
    }

    /** Its web, once that has been read. */
    public Optional<Web> web() {
        return edits.web();
    }

    /** The names that may not mean what they meant. */
    public List<References.Doubt> doubts() {
        return edits.web().map(web -> new References(scenario, web).doubts()).orElse(List.of());
    }

    /** Whether the user has said what a name means since it was saved, which its {@link #text} does not show. */
    public boolean hasUnsavedAnswer() {
        return answered && history().isDirty();
    }

    public void markSaved() {
        answered = false;
        history().markSaved();
    }

    public void settle(References.Doubt doubt, String meant) {
        answered = true;
        edits.web()
                .ifPresent(web ->
                        step("Choose the Node", () -> new References(scenario, web).settle(doubt.name(), meant)));
    }

    public History history() {
        return edits.history();
    }

    public void listen(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }

    Listeners listeners() {
        return listeners;
    }
}
