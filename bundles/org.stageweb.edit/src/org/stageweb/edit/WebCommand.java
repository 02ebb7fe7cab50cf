package org.stageweb.edit;

import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.stageweb.api.InputException;
import org.stageweb.model.foodweb.FoodWeb;

/**
 * One undoable step, made of any calls to {@link Nodes}, {@link Links}, {@link Stages} and their like. EMF records what
 * they change, so no edit needs an inverse of its own, and one that is refused half-way leaves no trace.
 */
public final class WebCommand extends AbstractCommand {
    private final ChangeDescription change;
    private boolean applied = true;

    private WebCommand(String label, ChangeDescription change) {
        super(label);
        this.change = change;
    }

    /**
     * Makes an edit. Executing the command afterwards only puts it on a stack.
     * @throws InputException if the edit is refused; the web is then as it was
     */
    public static WebCommand record(FoodWeb web, String label, Runnable edit) {
        if (web.eResource() == null) {
            // A change description adopts whatever it touches that has no home, and would take the web itself.
            new ResourceImpl().getContents().add(web);
        }
        ChangeRecorder recorder = new ChangeRecorder(web);
        try {
            edit.run();
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            recorder.dispose();
            throw e;
        }
        ChangeDescription change = recorder.endRecording();
        recorder.dispose();
        return new WebCommand(label, change);
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        redo();
    }

    @Override
    public void undo() {
        change.applyAndReverse();
        applied = false;
    }

    @Override
    public void redo() {
        if (!applied) {
            change.applyAndReverse();
            applied = true;
        }
    }
}
