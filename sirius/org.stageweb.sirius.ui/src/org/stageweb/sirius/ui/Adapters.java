package org.stageweb.sirius.ui;

import java.util.Optional;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.stageweb.sirius.ui.files.OpenFile;
import org.stageweb.sirius.ui.files.OpenFiles;
import org.stageweb.workbench.parts.Editors;
import org.stageweb.workbench.parts.FileInput;
import org.stageweb.workbench.parts.ScenarioDocument;

/** How the workbench, which knows nothing of Sirius, finds its editors and the files in them. */
public final class Adapters implements IAdapterFactory {
    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Object object, Class<T> type) {
        Optional<?> adapter = Optional.empty();
        if (object instanceof FileInput input) {
            adapter = Optional.<Editors.Alternative>of(() -> Edition.openByDefault(input.file()));
        } else if (object instanceof IEditorPart editor) {
            Optional<OpenFile> file = OpenFiles.get().of(editor);
            adapter = type == FileInput.class
                    ? file.map(open -> new FileInput(open.path()))
                    : file.flatMap(OpenFile::scenario);
        }
        return adapter.filter(type::isInstance).map(type::cast).orElse(null);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {Editors.Alternative.class, FileInput.class, ScenarioDocument.class};
    }
}
