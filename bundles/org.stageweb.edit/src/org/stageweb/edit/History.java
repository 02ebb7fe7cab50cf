package org.stageweb.edit;

import java.util.Optional;
import org.eclipse.emf.common.command.BasicCommandStack;

/** The undo history of a web or a scenario: EMF's command stack, holding {@link RecordedCommand}s. */
public final class History {
    private final BasicCommandStack stack = new BasicCommandStack();
    private final Runnable moving;
    private final Runnable moved;
    private String field = "";

    /** The first is called before each undo and redo, and the second after. */
    public History(Runnable moving, Runnable moved) {
        this.moving = moving;
        this.moved = moved;
    }

    /**
     * Adds a step that has been made.
     *
     * @param of the field that it changed, or empty. Steps on one field, one after another, are undone as one
     */
    public void add(RecordedCommand step, String of) {
        if (!of.isEmpty() && of.equals(field) && stack.getUndoCommand() instanceof RecordedCommand last) {
            last.append(step);
        } else {
            stack.execute(step);
        }
        field = of;
    }

    /** The name of the step that {@link #undo} would take back. */
    public Optional<String> undoLabel() {
        return stack.canUndo() ? Optional.of(stack.getUndoCommand().getLabel()) : Optional.empty();
    }

    public Optional<String> redoLabel() {
        return stack.canRedo() ? Optional.of(stack.getRedoCommand().getLabel()) : Optional.empty();
    }

    public void undo() {
        field = "";
        moving.run();
        stack.undo();
        moved.run();
    }

    public void redo() {
        field = "";
        moving.run();
        stack.redo();
        moved.run();
    }

    public boolean isDirty() {
        return stack.isSaveNeeded();
    }

    public void markSaved() {
        field = "";
        stack.saveIsDone();
    }

    public void clear() {
        field = "";
        stack.flush();
    }
}
