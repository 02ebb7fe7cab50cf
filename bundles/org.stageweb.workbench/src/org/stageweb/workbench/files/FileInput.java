package org.stageweb.workbench.files;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;

/** A file or folder as the input of an editor. */
public record FileInput(Path file) implements IPathEditorInput {
    public FileInput {
        file = file.toAbsolutePath().normalize();
    }

    /** The file of an editor's input, which must be an {@link IPathEditorInput}. */
    public static Path fileOf(IEditorInput input) {
        return input instanceof FileInput own
                ? own.file
                : ((IPathEditorInput) input).getPath().toPath();
    }

    @Override
    public IPath getPath() {
        return IPath.fromPath(file);
    }

    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public @Nullable ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public String getName() {
        return FileNames.name(file);
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public String getToolTipText() {
        return file.toString();
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> adapter) {
        return null;
    }
}
