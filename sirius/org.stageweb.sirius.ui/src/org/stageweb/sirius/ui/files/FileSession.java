package org.stageweb.sirius.ui.files;

import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionListener;
import org.eclipse.sirius.business.api.session.SessionStatus;
import org.eclipse.sirius.business.internal.session.SessionFactoryImpl;
import org.eclipse.sirius.business.internal.session.danalysis.DAnalysisSessionImpl;
import org.eclipse.sirius.ui.business.api.viewpoint.ViewpointSelectionCallback;
import org.eclipse.sirius.viewpoint.DAnalysis;
import org.eclipse.sirius.viewpoint.description.Viewpoint;
import org.stageweb.sirius.design.Representation;

/**
 * A Sirius session on one file. Its representations live in memory and are made anew at each opening, so only a change
 * of the file's own content counts as unsaved, and Sirius itself never reads or writes the disk.
 */
@SuppressWarnings("restriction") // Sirius has no public way to say what is unsaved.
final class FileSession extends DAnalysisSessionImpl {
    private final OpenFile file;

    private FileSession(DAnalysis analysis, OpenFile file) {
        super(analysis);
        this.file = file;
    }

    /** Opens a session with the viewpoint on the file's content. */
    static Session open(OpenFile file) {
        URI folder = URI.createURI("memory:/" + UUID.randomUUID());
        Session session = create(folder.appendSegment("representations.aird"), file);
        IProgressMonitor monitor = new NullProgressMonitor();
        session.open(monitor);
        Resource content = file.root().eResource();
        content.setURI(folder.appendSegment("content." + file.extension()));
        TransactionalEditingDomain domain = session.getTransactionalEditingDomain();
        Transactions.redraw(domain, () -> {
            domain.getResourceSet().getResources().add(content);
            session.addSemanticResource(content.getURI(), monitor);
            Viewpoint viewpoint = ViewpointRegistry.getInstance().getViewpoint(URI.createURI(Representation.VIEWPOINT));
            new ViewpointSelectionCallback().selectViewpoint(viewpoint, session, false, monitor);
        });
        return session;
    }

    private static Session create(URI address, OpenFile file) {
        try {
            return new SessionFactoryImpl() {
                @Override
                @NonNullByDefault({})
                protected Session createSession(DAnalysis analysis, TransactionalEditingDomain domain) {
                    return new FileSession(analysis, file);
                }
            }.createSession(address, new NullProgressMonitor());
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }

    static Optional<OpenFile> fileOf(Session session) {
        return session instanceof FileSession own ? Optional.of(own.file) : Optional.empty();
    }

    /** Has the editors mark or unmark their tabs. */
    static void announceStatus(Session session) {
        ((FileSession) session).notifyListeners(SessionListener.DIRTY);
    }

    @Override
    public SessionStatus getStatus() {
        return file.isDirty() ? SessionStatus.DIRTY : SessionStatus.SYNC;
    }

    @Override
    public void notifyListeners(int event) {
        if (event == SessionListener.DIRTY || event == SessionListener.SYNC) {
            super.notifyListeners(file.isDirty() ? SessionListener.DIRTY : SessionListener.SYNC);
        } else {
            super.notifyListeners(event);
        }
    }

    /** {@link FileEditors} saves when the user asks. Sirius also calls this unasked, as after making a diagram. */
    @Override
    public void save(@Nullable Map<?, ?> options, @Nullable IProgressMonitor monitor) {
        announceStatus(this);
    }
}
