package org.stageweb.diagram.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Widget;
import org.stageweb.api.InputException;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Appraisal;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Snapshot;
import org.stageweb.edit.WebDocument;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.workbench.parts.Listeners;

/** What the pages and panes of one editor share: the document, the selection and the model's view of the web. */
public final class Editing {
    private final WebDocument document;
    private final StatusLine status;
    private final Listeners listeners = new Listeners();
    private List<EObject> selection = List.of();
    private Appraisal appraisal;

    public Editing(WebDocument document, StatusLine status) {
        this.document = document;
        this.status = status;
        appraisal = Appraisal.pending(web());
        document.onChange(_ -> {
            selection = selection.stream().filter(snapshot()::has).toList();
            status.forgive();
            listeners.fire();
        });
    }

    public WebDocument document() {
        return document;
    }

    public FoodWeb model() {
        return document.model();
    }

    public Snapshot snapshot() {
        return document.snapshot();
    }

    public Web web() {
        return snapshot().web();
    }

    public StatusLine status() {
        return status;
    }

    /** Hears of every change of the web, the selection or the appraisal, for as long as the owner lives. */
    public void listen(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }

    /** Makes one undoable step. If it is refused, the status line says why and the answer is false. */
    public boolean edit(String label, Runnable edit) {
        try {
            status.forgive();
            document.edit(label, edit);
            return true;
        } catch (InputException e) {
            status.complain(e.getMessage());
            return false;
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
            status.forgive();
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
}
