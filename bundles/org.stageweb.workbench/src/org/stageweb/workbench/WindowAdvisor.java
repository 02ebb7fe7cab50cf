package org.stageweb.workbench;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.stageweb.workbench.commands.Menus;
import org.stageweb.workbench.commands.WindowCommand;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileDrop;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.wizards.Opener;

/** The window: its size, its title, files dropped on it, and which web or scenario is in hand. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final String TITLE = "StageWeb";
    private static final Point LARGEST = new Point(1920, 1200);

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    @NonNullByDefault({})
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(new Point(Math.min(screen.width, LARGEST.x), Math.min(screen.height, LARGEST.y)));
        configurer.setTitle(TITLE);
        configurer.setShowCoolBar(true);
        configurer.setShowStatusLine(true);
        configurer.setShowProgressIndicator(true);
        configurer.setShowPerspectiveBar(false);
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(new FileDrop(files -> files.forEach(Opener::open)));
    }

    @Override
    public void postWindowCreate() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        shell.setImage(Icons.WEB.image());
        WindowCommand.handleIn(getWindowConfigurer().getWindow());
        NodeSelection.get().join(getWindowConfigurer().getWindow());
        FileDrop.onto(shell, files -> files.forEach(Opener::open));
        shell.addListener(SWT.Activate, _ -> Background.onUiThread(Documents.get()::checkDisk));
        shell.setMaximized(shell.getMonitor().getClientArea().width <= LARGEST.x);
    }

    @Override
    public void postWindowOpen() {
        getWindowConfigurer().getWindow().getPartService().addPartListener(new IPartListener2() {
            @Override
            @NonNullByDefault({})
            public void partActivated(IWorkbenchPartReference part) {
                follow(part);
            }

            @Override
            @NonNullByDefault({})
            public void partBroughtToTop(IWorkbenchPartReference part) {
                follow(part);
            }

            @Override
            @NonNullByDefault({})
            public void partClosed(IWorkbenchPartReference part) {
                Background.onUiThread(WindowAdvisor.this::followActiveEditor);
            }

            @Override
            @NonNullByDefault({})
            public void partInputChanged(IWorkbenchPartReference part) {
                follow(part);
            }
        });
    }

    private void follow(IWorkbenchPartReference part) {
        if (part instanceof IEditorReference && !PlatformUI.getWorkbench().isClosing()) {
            turnTo(part.getPart(false) instanceof IEditorPart editor ? Optional.of(editor) : Optional.empty());
        }
    }

    private void followActiveEditor() {
        turnTo(Optional.ofNullable(Editors.page().getActiveEditor()));
    }

    private void turnTo(Optional<IEditorPart> active) {
        getWindowConfigurer()
                .setTitle(active.map(editor -> editor.getTitle() + " \u2013 ").orElse("") + TITLE);
        active.ifPresent(editor -> {
            if (editor.getAdapter(ScenarioDocument.class) instanceof ScenarioDocument document) {
                Documents.get().turnTo(document);
            } else {
                Editors.fileOf(editor).ifPresent(Documents.get()::turnToWeb);
            }
        });
    }
}
