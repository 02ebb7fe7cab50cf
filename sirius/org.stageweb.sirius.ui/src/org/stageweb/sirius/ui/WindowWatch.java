package org.stageweb.sirius.ui;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.stageweb.sirius.ui.files.OpenFile;
import org.stageweb.sirius.ui.files.OpenFiles;
import org.stageweb.workbench.jobs.Background;

/** Follows the editor in front, and what is selected in it. */
final class WindowWatch implements IPartListener2 {
    private WindowWatch() {}

    static void install(IWorkbenchWindow window) {
        window.getPartService().addPartListener(new WindowWatch());
        window.getSelectionService().addSelectionListener(WindowWatch::selected);
    }

    private static void selected(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {
        if (selection instanceof IStructuredSelection items) {
            OpenFiles.get()
                    .of(part)
                    .flatMap(OpenFile::web)
                    .ifPresent(web -> web.select(Arrays.stream(items.toArray())
                            .flatMap(item -> target(item).stream())
                            .toList()));
        }
    }

    /** What a selected shape or line of a table stands for. */
    static Optional<EObject> target(Object item) {
        Object element = item instanceof IGraphicalEditPart shape ? shape.resolveSemanticElement() : item;
        return element instanceof DSemanticDecorator decorator
                ? Optional.ofNullable(decorator.getTarget())
                : Optional.empty();
    }

    @Override
    public void partOpened(@Nullable IWorkbenchPartReference part) {
        if (part != null && part.getPart(false) instanceof DialectEditor editor) {
            EditorTrim.apply(editor);
        }
    }

    @Override
    public void partActivated(@Nullable IWorkbenchPartReference part) {
        partBroughtToTop(part);
    }

    @Override
    public void partBroughtToTop(@Nullable IWorkbenchPartReference part) {
        if (part instanceof IEditorReference) {
            Background.onUiThread(() -> {
                OpenFiles.get().changed();
                updateSaveAs();
            });
        }
    }

    /** Its menu item learns of the command's other handler only when someone asks whether it is enabled. */
    private static void updateSaveAs() {
        PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(IWorkbenchCommandConstants.FILE_SAVE_AS)
                .isEnabled();
    }
}
