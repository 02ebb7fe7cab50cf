package org.stageweb.workbench;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.wizards.Opener;

/** Opens files that are dropped on the window. */
final class FileDrop extends DropTargetAdapter {
    @Override
    @NonNullByDefault({})
    public void dragEnter(DropTargetEvent event) {
        // A move would have the file manager delete the original.
        event.detail = DND.DROP_COPY;
    }

    @Override
    @NonNullByDefault({})
    public void dragOperationChanged(DropTargetEvent event) {
        dragEnter(event);
    }

    @Override
    @NonNullByDefault({})
    public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] files) {
            Background.onUiThread(() -> Arrays.stream(files).map(Path::of).forEach(Opener::open));
        }
    }
}
