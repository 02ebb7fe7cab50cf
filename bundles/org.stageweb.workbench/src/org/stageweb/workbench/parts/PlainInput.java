package org.stageweb.workbench.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** The input of an editor that has no file of its own. */
public interface PlainInput extends IEditorInput {
    @Override
    default boolean exists() {
        return true;
    }

    @Override
    default @Nullable ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    default @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    @NonNullByDefault({})
    default <T> T getAdapter(Class<T> adapter) {
        return null;
    }
}
