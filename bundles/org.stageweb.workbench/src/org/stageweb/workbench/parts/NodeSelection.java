package org.stageweb.workbench.parts;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.stageweb.api.run.Trajectory;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.widgets.Listeners;

/**
 * The selection provider of StageWeb's views and editors. It also follows the selection service, so any other part
 * selects nodes by offering their names.
 */
public final class NodeSelection implements ISelectionProvider {
    private final Documents documents;
    private final Runs runs;
    private final List<ISelectionChangedListener> sites = new CopyOnWriteArrayList<>();
    private final Listeners listeners = new Listeners();
    private Set<String> names = Set.of();

    public NodeSelection(Documents documents, Runs runs) {
        this.documents = documents;
        this.runs = runs;
    }

    public static NodeSelection get() {
        return PlatformUI.getWorkbench().getService(NodeSelection.class);
    }

    /** Joins a window's selection service, for as long as the window lives. */
    public void join(IWorkbenchWindow window) {
        window.getSelectionService().addSelectionListener((_, selection) -> {
            if (!(selection instanceof WebSelection)) {
                setSelection(selection);
            }
        });
        documents.onSubject(window.getShell(), this::announce);
        documents.onWebs(window.getShell(), this::announce);
        runs.onRun(window.getShell(), this::announce);
    }

    /** The names of the selected nodes. */
    public Set<String> names() {
        return names;
    }

    public void select(Set<String> chosen) {
        if (!chosen.equals(names)) {
            names = Set.copyOf(chosen);
            listeners.fire();
            announce();
        }
    }

    /** Hears that other nodes are selected, for as long as the owner lives. */
    public void onChange(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }

    private void announce() {
        if (!PlatformUI.getWorkbench().isClosing()) {
            SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
            sites.forEach(site -> site.selectionChanged(event));
        }
    }

    @Override
    public ISelection getSelection() {
        Optional<Path> file = documents.subject().flatMap(ScenarioDocument::webFile);
        Optional<Trajectory> trajectory = runs.run()
                .filter(run -> documents.subject().isPresent() && run.webFile().equals(file))
                .map(run -> run.result().trajectory());
        return new WebSelection(
                names.stream().sorted().toList(),
                file.flatMap(documents::editedWeb).or(() -> trajectory.map(Trajectory::web)),
                trajectory);
    }

    /** A selection that holds no names is about something else, and leaves the nodes as they are. */
    @Override
    public void setSelection(@Nullable ISelection selection) {
        if (selection instanceof IStructuredSelection items
                && !items.isEmpty()
                && items.stream().allMatch(String.class::isInstance)) {
            select(items.stream().map(String.class::cast).collect(Collectors.toSet()));
        }
    }

    @Override
    @NonNullByDefault({})
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        sites.add(listener);
    }

    @Override
    @NonNullByDefault({})
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        sites.remove(listener);
    }
}
