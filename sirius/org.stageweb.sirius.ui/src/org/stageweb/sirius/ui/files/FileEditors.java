package org.stageweb.sirius.ui.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.ui.business.api.editor.ISiriusEditor;
import org.eclipse.sirius.ui.business.api.session.IEditingSession;
import org.eclipse.sirius.ui.business.api.session.factory.UISessionFactory;
import org.eclipse.sirius.ui.business.internal.session.EditingSession;
import org.eclipse.ui.ISaveablePart2;

/** The editors of one file. They are saved as one, and the file closes with the last of them. */
@SuppressWarnings("restriction") // Sirius's own saving runs in a job, and lets an editor close although it failed.
public final class FileEditors extends EditingSession {
    /** Registered in plugin.xml. */
    public static final class Factory implements UISessionFactory {
        @Override
        @NonNullByDefault({})
        public IEditingSession createUISession(Session session) {
            return FileSession.fileOf(session)
                    .<IEditingSession>map(file -> new FileEditors(session, file))
                    .orElseGet(() -> new EditingSession(session));
        }
    }

    private final OpenFile file;

    private FileEditors(Session session, OpenFile file) {
        super(session);
        this.file = file;
        saveable = new FileSaveable(file);
    }

    /** The workbench asks, when the last editor closes. */
    @Override
    public int promptToSaveOnClose() {
        return ISaveablePart2.DEFAULT;
    }

    @Override
    public void detachEditor(@Nullable ISiriusEditor editor) {
        super.detachEditor(editor);
        if (file.representations().areAllClosed()) {
            file.release();
        }
    }
}
