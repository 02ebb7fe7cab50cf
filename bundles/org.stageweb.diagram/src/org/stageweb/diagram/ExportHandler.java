package org.stageweb.diagram;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** File, Export the Diagram. */
public final class ExportHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof WebEditor editor) {
            editor.exportDiagram();
        }
        return null;
    }
}
