package org.stageweb.workbench.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.stageweb.workbench.jobs.Background;

/** Takes the files that are dropped on a control. */
public final class FileDrop extends DropTargetAdapter {
    private final Consumer<List<Path>> take;

    public FileDrop(Consumer<List<Path>> take) {
        this.take = take;
    }

    public static void onto(Control control, Consumer<List<Path>> take) {
        DropTarget drops = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        drops.setTransfer(FileTransfer.getInstance());
        drops.addDropListener(new FileDrop(take));
    }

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
            Background.onUiThread(
                    () -> take.accept(Arrays.stream(files).map(Path::of).toList()));
        }
    }
}
