package org.stageweb.diagram.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Widget;
import org.stageweb.api.InputException;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.edit.Appraisal;
import org.stageweb.edit.EditedWeb;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Snapshot;
import org.stageweb.edit.WebDocument;
import org.stageweb.edit.scene.Measures;
import org.stageweb.edit.scene.Outcome;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Listeners;

/** What the pages and panes on one web share: the selection, the model's view of the web, and a way to edit it. */
public abstract class EditContext implements EditedWeb {
    private final EditedWeb edited;
    private final Listeners listeners = new Listeners();
    private final List<Consumer<WebDocument.Change>> changeListeners = new ArrayList<>();
    private List<EObject> selection = List.of();
    private Appraisal appraisal;
    private Outcome outcome = Outcome.NONE;

    protected EditContext(EditedWeb edited) {
        this.edited = edited;
        appraisal = Appraisal.pending(edited.snapshot().web());
    }

    /**
     * Makes one undoable step, and calls {@link #changed} if it changed anything.
     *
     * @throws InputException if the edit is refused
     */
    protected abstract void apply(String label, Runnable edit);

    /** Tells the user what went wrong. */
    public abstract void complain(String message);

    /** Says what an edit did, where the editor has a place for that. Empty text says nothing. */
    public void tell(String message) {}

    /** Takes back a complaint that is still on show. */
    protected abstract void forgive();

    protected final void changed(WebDocument.Change change) {
        selection = selection.stream().filter(snapshot()::has).toList();
        outcome = change.layoutOnly() ? outcome : Outcome.NONE;
        forgive();
        listeners.fire();
        changeListeners.forEach(listener -> listener.accept(change));
    }

    /** Hears of each edit, undo and redo. */
    public void onChange(Consumer<WebDocument.Change> listener) {
        changeListeners.add(listener);
    }

    @Override
    public FoodWeb model() {
        return edited.model();
    }

    @Override
    public Snapshot snapshot() {
        return edited.snapshot();
    }

    public Web web() {
        return snapshot().web();
    }

    /** Hears of every change of the web, the selection or the appraisal, for as long as the owner lives. */
    public void listen(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }

    /** Makes one undoable step. If it is refused, the user is told why and the answer is false. */
    public boolean edit(String label, Runnable edit) {
        try {
            forgive();
            apply(label, edit);
            return true;
        } catch (InputException e) {
            complain(e.getMessage());
            return false;
        }
    }

    /** Makes one undoable step that was asked for elsewhere in the window, so a refusal gets a dialog. */
    public void change(String label, Consumer<FoodWeb> edit) {
        try {
            apply(label, () -> edit.accept(model()));
        } catch (InputException e) {
            Dialogs.error(e.getMessage());
        }
    }

    /** Makes one undoable step, and selects what it returns. */
    public boolean create(String label, Supplier<List<? extends EObject>> edit) {
        List<EObject> made = new ArrayList<>();
        boolean done = edit(label, () -> made.addAll(edit.get()));
        if (done) {
            select(made);
        }
        return done;
    }

    /** Stages, species and links. */
    public List<EObject> selection() {
        return selection;
    }

    public <T extends EObject> List<T> selected(Class<T> type) {
        return selection.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The selected stages, with those of the selected species. */
    public List<Stage> selectedStages() {
        return Nodes.stagesOf(selection);
    }

    public void select(List<? extends EObject> objects) {
        List<EObject> chosen = objects.stream()
                .filter(snapshot()::has)
                .distinct()
                .map(EObject.class::cast)
                .toList();
        if (!chosen.equals(selection)) {
            selection = chosen;
            forgive();
            listeners.fire();
        }
    }

    public Appraisal appraisal() {
        return appraisal;
    }

    public void setAppraisal(Appraisal newer) {
        appraisal = newer;
        listeners.fire();
    }

    /** Takes what the last run made of the web. It is forgotten at the next edit that could change a run. */
    public void setOutcome(Outcome newer) {
        if (!newer.equals(outcome)) {
            outcome = newer;
            listeners.fire();
        }
    }

    public Measures measures() {
        return new Measures(web(), appraisal.derived(), outcome);
    }

    /** What is wrong with the web, and then the extinctions of its last run. */
    public List<WebRules.Problem> problems() {
        return Stream.concat(appraisal.problems().stream(), outcome.losses().stream())
                .toList();
    }
}
