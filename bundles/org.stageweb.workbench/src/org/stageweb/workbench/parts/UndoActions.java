package org.stageweb.workbench.parts;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.stageweb.edit.History;
import org.stageweb.workbench.widgets.Commands;
import org.stageweb.workbench.widgets.Widgets;

/** Undo and Redo for a part, on whichever {@link History} it is about just now. */
public final class UndoActions {
    private final Supplier<Optional<History>> history;
    private final IAction undo;
    private final IAction redo;

    /** @param first is called before a step is taken */
    public UndoActions(Supplier<Optional<History>> history, Runnable first) {
        this.history = history;
        undo = step(History::undo, first);
        redo = step(History::redo, first);
    }

    private IAction step(Consumer<History> step, Runnable first) {
        return Commands.action("", () -> {
            first.run();
            history.get().ifPresent(step);
        });
    }

    public void install(IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        update();
        bars.updateActionBars();
    }

    /** Names the steps that they would take. */
    public void update() {
        name(undo, "&Undo", history.get().flatMap(History::undoLabel));
        name(redo, "&Redo", history.get().flatMap(History::redoLabel));
    }

    private static void name(IAction action, String verb, Optional<String> step) {
        action.setEnabled(step.isPresent());
        action.setText(verb + step.map(label -> " " + Widgets.literal(label)).orElse(""));
    }
}
