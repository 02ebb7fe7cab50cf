package org.stageweb.edit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.stageweb.api.InputException;
import org.stageweb.edit.scene.Scene;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.io.FoodWebs;

/**
 * One undoable step, made of any calls to {@link Nodes}, {@link Links}, {@link Stages} and their like. EMF records what
 * they change, so no edit needs an inverse of its own, and one that is refused half-way leaves no trace.
 */
public final class RecordedCommand extends AbstractCommand {
    private final List<ChangeDescription> changes = new ArrayList<>();
    private boolean applied = true;

    private RecordedCommand(String label, ChangeDescription change) {
        super(label);
        changes.add(change);
    }

    /** Takes in the step that followed it. */
    void append(RecordedCommand next) {
        changes.addAll(next.changes);
    }

    /** Takes in the step that came before it. */
    void prepend(RecordedCommand earlier) {
        changes.addAll(0, earlier.changes);
    }

    /** Whether it put objects in or took them out. */
    public boolean replacesParts() {
        return changes.stream().anyMatch(change -> !change.getObjectsToAttach().isEmpty());
    }

    /**
     * Makes an edit of a web or a scenario. Executing the command afterwards only puts it on a stack.
     * @throws InputException if the edit is refused; all is then as it was
     */
    public static RecordedCommand record(EObject root, String label, Runnable edit) {
        if (root.eResource() == null) {
            // A change description adopts whatever it touches that has no home, and would take the root itself.
            new ResourceImpl().getContents().add(root);
        }
        ChangeRecorder recorder = new ChangeRecorder(root);
        try {
            edit.run();
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            recorder.dispose();
            throw e;
        }
        ChangeDescription change = recorder.endRecording();
        recorder.dispose();
        return new RecordedCommand(label, change);
    }

    /** Makes an edit that also keeps identities, and stores the layout on show so that nothing jumps. */
    public static RecordedCommand recordPlaced(EditedWeb web, String label, Runnable edit) {
        FoodWeb model = web.model();
        Snapshot before = web.snapshot();
        return record(model, label, () -> {
            Nodes.place(before.stages(), before.scene().spots());
            edit.run();
            Identities.keep(before, model);
            Nodes.place(FoodWebs.nodes(model), Scene.of(FoodWebs.toWeb(model)).spots());
        });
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
        changes.reversed().forEach(ChangeDescription::applyAndReverse);
        applied = false;
    }

    @Override
    public void redo() {
        if (!applied) {
            changes.forEach(ChangeDescription::applyAndReverse);
            applied = true;
        }
    }
}
