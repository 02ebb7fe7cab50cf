package org.stageweb.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.stageweb.api.InputException;
import org.stageweb.api.web.Web;
import org.stageweb.edit.scene.Layering;
import org.stageweb.edit.scene.Ranking;
import org.stageweb.edit.scene.Scene;
import org.stageweb.model.foodweb.FoodWeb;

/** A web that is open for editing, with its undo history. Used by one thread. */
public final class WebDocument implements EditedWeb {
    /**
     * What an edit, an undo or a redo did.
     *
     * @param layoutOnly whether it did no more than move nodes
     *
     */
    public record Change(boolean layoutOnly) {}

    private final FoodWeb model;
    private final History history;
    private final List<Consumer<Change>> listeners = new ArrayList<>();
    private Snapshot snapshot;

    /** The width over the height of the canvas; NaN until it is known. */
    private double shape = Double.NaN;

    /** @throws InputException if names clash or a link lacks an end */
    public WebDocument(FoodWeb model) {
        this.model = model;
        snapshot = new Snapshot(model);
        history = new History(() -> {}, () -> changed(new Snapshot(model, this::scene)));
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
        RecordedCommand command = RecordedCommand.recordPlaced(this, label, edit);
        Snapshot after = new Snapshot(model);
        if (after.looksTheSameAs(before)) {
            command.undo();
        } else {
            history.add(command, "");
            changed(after);
        }
    }

    /** Takes the content that its file has now, as a step that can be undone. */
    public void reload(FoodWeb read) {
        history.add(RecordedCommand.record(model, "Reload", () -> Contents.replace(model, read, _ -> true)), "");
        history.markSaved();
        changed(new Snapshot(model, this::scene));
    }

    /** Lays a large web out anew for a canvas of some width over height, unless its file has places. This is no edit. */
    public void fill(double newShape) {
        if (followsCanvas(snapshot.web()) && !(Math.abs(newShape / shape - 1) < 0.1)) {
            shape = newShape;
            changed(new Snapshot(model, this::scene));
        }
    }

    private static boolean followsCanvas(Web web) {
        return Layering.isLarge(web) && !web.nodeTraits().has(Web.POSITION.getFirst());
    }

    private Scene scene(Web web) {
        return followsCanvas(web) && !Double.isNaN(shape)
                ? new Scene(web, Layering.of(web, Ranking.TROPHIC_LEVEL, shape))
                : Scene.of(web);
    }

    public History history() {
        return history;
    }

    private void changed(Snapshot after) {
        Snapshot before = snapshot;
        snapshot = after;
        Change change = new Change(snapshot.meansTheSameAs(before));
        listeners.forEach(listener -> listener.accept(change));
    }
}
