package org.stageweb.sirius.ui;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.sirius.ui.files.OpenFiles;
import org.stageweb.workbench.widgets.Dialogs;

/** File, Save As, which Sirius's editors lack. */
public final class SaveAsHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        OpenFiles.get()
                .inFront()
                .ifPresent(file -> Dialogs.saveFile("Save As", file.path(), file.extension())
                        .ifPresent(file::saveAs));
        return null;
    }
}
