package org.stageweb.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.stageweb.api.InputException;
import org.stageweb.model.foodweb.FoodWeb;

/** A web that is open for editing, with its undo history. Used by one thread. */
public final class WebDocument implements EditedWeb {
    /**
     * What an edit, an undo or a redo did.
     *
     * @param layoutOnly whether it did no more than move nodes
     * @param renamed from old name to new, for nodes and species
     */
    public record Change(boolean layoutOnly, Map<String, String> renamed) {}

    private final FoodWeb model;
    private final BasicCommandStack stack = new BasicCommandStack();
    private final List<Consumer<Change>> listeners = new ArrayList<>();
    private Snapshot snapshot;

    /** @throws InputException if names clash or a link lacks an end */
    public WebDocument(FoodWeb model) {
        this.model = model;
        snapshot = new Snapshot(model);
    }

    @Override
    public FoodWeb model() {
        return model;
    }

    @Override
    public Snapshot snapshot() {
        return snapshot;
    }

    public void onChange(Consumer<Change> listener) {
        listeners.add(listener);
    }

    /**
     * Makes one undoable step, unless it changes nothing.
     *
     * @throws InputException if the edit is refused; nothing has changed then
     */
    public void edit(String label, Runnable edit) {
        Snapshot before = snapshot;
        WebCommand command = WebCommand.recordPlaced(this, label, edit);
        Snapshot after = new Snapshot(model);
        if (after.looksTheSameAs(before)) {
            command.undo();
        } else {
            stack.execute(command);
            changed(after);
        }
    }

    /** The name of the step that {@link #undo} would take back. */
    public Optional<String> undoLabel() {
        return stack.canUndo() ? Optional.of(stack.getUndoCommand().getLabel()) : Optional.empty();
    }

    public Optional<String> redoLabel() {
        return stack.canRedo() ? Optional.of(stack.getRedoCommand().getLabel()) : Optional.empty();
    }

    public void undo() {
        stack.undo();
        changed(new Snapshot(model));
    }

    public void redo() {
        stack.redo();
        changed(new Snapshot(model));
    }

    public boolean isDirty() {
        return stack.isSaveNeeded();
    }

    public void markSaved() {
        stack.saveIsDone();
    }

    private void changed(Snapshot after) {
        Snapshot before = snapshot;
        snapshot = after;
        Change change = new Change(snapshot.meansTheSameAs(before), snapshot.renamedSince(before));
        listeners.forEach(listener -> listener.accept(change));
    }
}
