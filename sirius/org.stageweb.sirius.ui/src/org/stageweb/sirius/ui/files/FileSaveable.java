package org.stageweb.sirius.ui.files;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.Saveable;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.widgets.Icons;

/** What the workbench saves, and names when it asks whether to. */
final class FileSaveable extends Saveable {
    private final OpenFile file;

    FileSaveable(OpenFile file) {
        this.file = file;
    }

    @Override
    public String getName() {
        return FileNames.name(file.path());
    }

    @Override
    public String getToolTipText() {
        return file.path().toString();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return (file.root() instanceof FoodWeb ? Icons.WEB : Icons.SCENARIO).descriptor();
    }

    @Override
    public boolean isDirty() {
        return file.isDirty();
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {
        if (!file.save()) {
            // This keeps a closing editor open, with its work.
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileSaveable saveable && saveable.file == file;
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}
