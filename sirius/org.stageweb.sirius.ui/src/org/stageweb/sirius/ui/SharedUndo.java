package org.stageweb.sirius.ui;

import java.util.Map;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.emf.workspace.IWorkspaceCommandStack;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.OperationHistoryActionHandler;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.stageweb.sirius.ui.files.OpenFiles;

/** Keeps Undo and Redo on the file in front while a view has the keyboard. */
final class SharedUndo {
    private SharedUndo() {}

    static void install(IViewSite site, Widget owner) {
        IUndoContext none = new UndoContext();
        Map<ActionFactory, OperationHistoryActionHandler> actions = Map.of(
                ActionFactory.UNDO, new UndoActionHandler(site, none),
                ActionFactory.REDO, new RedoActionHandler(site, none));
        actions.forEach((command, action) -> site.getActionBars().setGlobalActionHandler(command.getId(), action));
        Runnable follow = () -> {
            IUndoContext history = OpenFiles.get()
                    .inFront()
                    .map(file -> ((IWorkspaceCommandStack) file.domain().getCommandStack()).getDefaultUndoContext())
                    .orElse(none);
            actions.values().forEach(action -> action.setContext(history));
        };
        OpenFiles.get().listen(owner, follow);
        follow.run();
    }
}
