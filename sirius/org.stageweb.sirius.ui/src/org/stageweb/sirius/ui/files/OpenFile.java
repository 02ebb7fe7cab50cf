package org.stageweb.sirius.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.transaction.NotificationFilter;
import org.eclipse.emf.transaction.ResourceSetChangeEvent;
import org.eclipse.emf.transaction.ResourceSetListenerImpl;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.stageweb.api.InputException;
import org.stageweb.diagram.common.EditContext;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.sirius.ui.places.Placement;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileInput;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.Recovery;
import org.stageweb.workbench.files.WatchedFile;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Dialogs;

/** A {@code .foodweb} or {@code .scenario} that is open in Sirius editors. Use it on the UI thread only. */
public final class OpenFile implements WatchedFile.Content {
    private final Path path;
    private final EObject root;
    /** Never shown. The window's listeners last as long as some widget, and this one lives as long as the file. */
    private final Widget owner = new Menu(Editors.page().getWorkbenchWindow().getShell(), SWT.POP_UP);

    private final Session session;
    private final Representations representations;
    private final Link link;
    private final WatchedFile watched;
    private volatile String savedText;
    private volatile boolean dirty;

    /** @param recovered whether it holds work brought back after a crash, which is unsaved from the start */
    OpenFile(Path path, EObject root, boolean recovered) {
        this.path = path;
        this.root = root;
        watched = new WatchedFile(path, this);
        Documents.get().onDiskCheck(owner, watched::check);
        savedText = recovered ? "" : ModelFiles.toText(root);
        dirty = recovered;
        session = FileSession.open(this);
        Placement.install(session);
        representations = new Representations(session, path, root);
        link = root instanceof Scenario scenario ? new ScenarioLink(this, scenario) : new WebLink(this, owner);
        domain().addResourceSetListener(new ResourceSetListenerImpl(NotificationFilter.NOT_TOUCH) {
            @Override
            @NonNullByDefault({})
            public void resourceSetChanged(ResourceSetChangeEvent event) {
                if (event.getNotifications().stream().anyMatch(OpenFile.this::isOfContent)) {
                    changed();
                }
            }
        });
    }

    /** The file whose session holds an object or a part of a representation. */
    public static Optional<OpenFile> of(EObject part) {
        return Session.of(part).flatMap(FileSession::fileOf);
    }

    public Path path() {
        return path;
    }

    /** The food web or the scenario. */
    public EObject root() {
        return root;
    }

    public String extension() {
        return (root instanceof FoodWeb ? FileNames.WEB : FileNames.SCENARIO).substring(1);
    }

    public Session session() {
        return session;
    }

    public TransactionalEditingDomain domain() {
        return session.getTransactionalEditingDomain();
    }

    public Representations representations() {
        return representations;
    }

    public Optional<EditContext> web() {
        return link instanceof WebLink web ? Optional.of(web) : Optional.empty();
    }

    public Optional<ScenarioDocument> scenario() {
        return link instanceof ScenarioLink scenario ? Optional.of(scenario.document()) : Optional.empty();
    }

    public boolean isOpen() {
        return !owner.isDisposed();
    }

    @Override
    public boolean isDirty() {
        return dirty;
    }

    private boolean isOfContent(Notification change) {
        return change.getNotifier() instanceof EObject object && EcoreUtil.isAncestor(root, object);
    }

    /** Comes at the end of a transaction, on whichever thread made it. */
    private void changed() {
        dirty = !savedText.equals(ModelFiles.toText(root));
        if (Display.getCurrent() != null && isOpen()) {
            // The properties may be painted before the rest has caught up, and must not read what was deleted.
            web().ifPresent(web -> web.select(web.selection()));
        }
        Background.onUiThread(() -> {
            if (isOpen()) {
                representations.followTargets();
                link.catchUp();
                announce();
            }
        });
    }

    private void announce() {
        if (dirty) {
            Recovery.keep(path, () -> ModelFiles.toText(root));
        } else {
            Recovery.drop(path);
        }
        FileSession.announceStatus(session);
        OpenFiles.get().changed();
    }

    /** Saves the file, or tells the user why it cannot. */
    public boolean save() {
        if (!watched.mayOverwrite() || !write(root, path)) {
            return false;
        }
        watched.saved(path);
        savedText = ModelFiles.toText(root);
        dirty = false;
        announce();
        return true;
    }

    /** Goes on under another name, with an empty undo history. */
    public void saveAs(Path target) {
        if (new FileInput(target).file().equals(path)) {
            save();
        } else if (Editors.isOpen(target)) {
            Dialogs.error(target + " is open in another editor. Close that first.");
        } else if (write(link.contentFor(target), target)) {
            close(false);
            Editors.open(target);
        }
    }

    private static boolean write(EObject content, Path target) {
        try {
            ModelFiles.save(content, target);
            return true;
        } catch (InputException e) {
            Dialogs.error(e.getMessage());
            return false;
        }
    }

    @Override
    public void reload() {
        OpenFiles.get().reload(this);
    }

    @Override
    public void saveCopy(Path target) {
        ModelFiles.save(link.contentFor(target), target);
    }

    @Override
    public void markUnsaved() {
        savedText = "";
        dirty = true;
        announce();
    }

    /** @return false if the user was asked about unsaved changes, and cancelled */
    public boolean close(boolean ask) {
        IWorkbenchPage page = Editors.page();
        return page.closeEditors(
                representations.editors().stream().map(page::getReference).toArray(IEditorReference[]::new), ask);
    }

    /** Called as the last editor goes, which still uses the session. */
    void release() {
        if (!isOpen()) {
            return;
        }
        owner.dispose();
        Recovery.drop(path);
        OpenFiles.get().forget(this);
        if (!PlatformUI.getWorkbench().isClosing()) {
            link.close();
        }
        Background.onUiThread(() -> session.close(new NullProgressMonitor()));
    }
}
