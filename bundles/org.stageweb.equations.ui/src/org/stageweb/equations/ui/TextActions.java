package org.stageweb.equations.ui;

import java.util.ListResourceBundle;
import java.util.Map;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.texteditor.FindReplaceAction;
import org.stageweb.workbench.widgets.Commands;

/** Connects the Edit menu to a text. Editors of one kind share their action bars, so each does this when it gets the focus. */
final class TextActions {
    private static final Map<ActionFactory, Integer> OPERATIONS = Map.of(
            ActionFactory.UNDO, ITextOperationTarget.UNDO,
            ActionFactory.REDO, ITextOperationTarget.REDO,
            ActionFactory.CUT, ITextOperationTarget.CUT,
            ActionFactory.COPY, ITextOperationTarget.COPY,
            ActionFactory.PASTE, ITextOperationTarget.PASTE,
            ActionFactory.DELETE, ITextOperationTarget.DELETE,
            ActionFactory.SELECT_ALL, ITextOperationTarget.SELECT_ALL);

    private static final class Labels extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return new String[][] {{"label", "&Find and Replace\u2026"}};
        }
    }

    private TextActions() {}

    static void install(IEditorPart editor, SourceViewer viewer) {
        IActionBars bars = editor.getEditorSite().getActionBars();
        OPERATIONS.forEach((item, operation) -> bars.setGlobalActionHandler(item.getId(), Commands.action("", () -> {
            if (viewer.canDoOperation(operation)) {
                viewer.doOperation(operation);
            }
        })));
        bars.setGlobalActionHandler(ActionFactory.FIND.getId(), new FindReplaceAction(new Labels(), "", editor));
        bars.updateActionBars();
    }
}
