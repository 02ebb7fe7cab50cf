package org.stageweb.sirius.ui;

import java.util.Optional;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.sirius.ui.files.OpenFile;
import org.stageweb.sirius.ui.files.OpenFiles;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileInput;
import org.stageweb.workbench.parts.NodeSelection;

/** How the workbench, which knows nothing of Sirius, finds its editors, their files and their selections. */
public final class Adapters implements IAdapterFactory {
    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Object object, Class<T> type) {
        Optional<?> adapter = Optional.empty();
        if (object instanceof FileInput input) {
            adapter = Optional.<Editors.Alternative>of(() -> Edition.openByDefault(input.file()));
        } else if (object instanceof IStructuredSelection items) {
            boolean ofSirius =
                    items.stream().anyMatch(item -> WindowWatch.target(item).isPresent());
            adapter = Optional.ofNullable(
                    ofSirius && NodeSelection.get().getSelection() instanceof IAdaptable nodes
                            ? nodes.getAdapter(type)
                            : null);
        } else if (type == String.class) {
            adapter =
                    WindowWatch.target(object).filter(Stage.class::isInstance).map(stage -> ((Stage) stage).getName());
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
        return new Class<?>[] {
            Editors.Alternative.class,
            FileInput.class,
            ScenarioDocument.class,
            Web.class,
            Trajectory.class,
            String.class
        };
    }
}
