package org.stageweb.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IServiceLocator;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.running.Runs;

/** Makes the services that editors and views share. The window, its parts and the workbench all get the same ones. */
public final class Services extends AbstractServiceFactory {
    private final Documents documents = new Documents();
    private final Runs runs = new Runs(documents);
    private final NodeSelection selection = new NodeSelection(documents, runs);

    @Override
    @NonNullByDefault({})
    @SuppressWarnings("rawtypes") // Eclipse declares it so.
    public Object create(Class service, IServiceLocator parent, IServiceLocator locator) {
        if (service == Documents.class) {
            return documents;
        }
        return service == Runs.class ? runs : selection;
    }
}
