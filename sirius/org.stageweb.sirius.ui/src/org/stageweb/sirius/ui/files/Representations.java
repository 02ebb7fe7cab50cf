package org.stageweb.sirius.ui.files;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.query.DRepresentationQuery;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.ui.business.api.session.IEditingSession;
import org.eclipse.sirius.ui.business.api.session.SessionUIManager;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.DRepresentationDescriptor;
import org.eclipse.sirius.viewpoint.description.RepresentationDescription;
import org.eclipse.ui.IEditorPart;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.sirius.design.Representation;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;

/** The diagrams and tables of one open file, each made when it is first shown. */
public final class Representations {
    private record Key(EObject target, Representation kind) {}

    private final Session session;
    private final Path path;
    private final EObject root;
    private final Map<Key, DRepresentation> made = new LinkedHashMap<>();
    private boolean betweenEditors;

    Representations(Session session, Path path, EObject root) {
        this.session = session;
        this.path = path;
        this.root = root;
    }

    private Representation mainKind() {
        return root instanceof FoodWeb ? Representation.FOOD_WEB : Representation.SCENARIO;
    }

    /** The diagram of the whole file. */
    public DDiagram main() {
        return (DDiagram) of(root, mainKind());
    }

    public IEditorPart showMain() {
        return show(root, mainKind());
    }

    public IEditorPart show(EObject target, Representation kind) {
        DRepresentation representation = of(target, kind);
        IEditorPart open = editorsOfSession().getEditor(representation);
        if (open != null) {
            Editors.page().activate(open);
            return open;
        }
        // Only open representations follow the edits.
        refresh(List.of(representation));
        return DialectUIManager.INSTANCE.openEditor(session, representation, new NullProgressMonitor());
    }

    private DRepresentation of(EObject target, Representation kind) {
        Key key = new Key(target, kind);
        if (!made.containsKey(key)) {
            RepresentationDescription description = session.getSelectedViewpoints(false).stream()
                    .flatMap(viewpoint -> viewpoint.getOwnedRepresentations().stream())
                    .filter(candidate -> candidate.getName().equals(kind.id()))
                    .findFirst()
                    .orElseThrow();
            Transactions.redraw(
                    session.getTransactionalEditingDomain(),
                    () -> made.put(
                            key,
                            DialectManager.INSTANCE.createRepresentation(
                                    title(key), target, description, session, new NullProgressMonitor())));
        }
        return made.get(key);
    }

    private String title(Key key) {
        return switch (key.kind()) {
            case FOOD_WEB, SCENARIO -> FileNames.name(path);
            case LIFE_CYCLE -> "Life cycle of " + ((Species) key.target()).getName();
            case DIET_TABLE -> "Diets in " + FileNames.stem(path);
            case TRAIT_TABLE -> "Traits in " + FileNames.stem(path);
        };
    }

    private IEditingSession editorsOfSession() {
        return SessionUIManager.INSTANCE.getOrCreateUISession(session);
    }

    public List<DialectEditor> editors() {
        return List.copyOf(editorsOfSession().getEditors());
    }

    /** The open representations of the whole file, with the one in front last. */
    List<Representation> shownOfRoot() {
        return made.keySet().stream()
                .filter(key -> key.target() == root && editorOf(key).isPresent())
                .sorted(Comparator.comparing(
                        key -> editorOf(key).orElseThrow() == Editors.page().getActiveEditor()))
                .map(Key::kind)
                .toList();
    }

    private Optional<IEditorPart> editorOf(Key key) {
        return Optional.ofNullable(editorsOfSession().getEditor(made.get(key)));
    }

    /** Closes the life cycles of deleted species, without closing the file, and retitles those of renamed ones. */
    void followTargets() {
        for (Key key : List.copyOf(made.keySet())) {
            if (EcoreUtil.isAncestor(root, key.target())) {
                retitle(key);
            } else {
                editorOf(key).ifPresent(this::giveWay);
                made.remove(key);
            }
        }
    }

    /** Sirius cannot open an editor while a deleted object is selected, so the old one goes first. */
    private void giveWay(IEditorPart orphan) {
        betweenEditors = true;
        Editors.page().closeEditor(orphan, false);
        showMain();
        betweenEditors = false;
    }

    /** Whether the last editor has gone for good. */
    boolean areAllClosed() {
        return !betweenEditors && editorsOfSession().getEditors().isEmpty();
    }

    private void retitle(Key key) {
        DRepresentationDescriptor descriptor = new DRepresentationQuery(made.get(key)).getRepresentationDescriptor();
        if (!title(key).equals(descriptor.getName())) {
            Transactions.redraw(session.getTransactionalEditingDomain(), () -> descriptor.setName(title(key)));
        }
    }

    void refreshDiagrams() {
        refresh(editors().stream()
                .map(DialectEditor::getRepresentation)
                .filter(DDiagram.class::isInstance)
                .toList());
    }

    private void refresh(List<DRepresentation> representations) {
        Transactions.redraw(
                session.getTransactionalEditingDomain(),
                () -> representations.forEach(one -> DialectManager.INSTANCE.refresh(one, new NullProgressMonitor())));
    }

    /** Selects what stands for these objects in the open diagrams. */
    public void select(List<? extends EObject> objects) {
        for (DialectEditor editor : editors()) {
            if (editor.getRepresentation() instanceof DDiagram diagram) {
                DialectUIManager.INSTANCE.selectAndReveal(
                        editor,
                        diagram.getRepresentationElements().stream()
                                .filter(element -> objects.contains(element.getTarget()))
                                .filter(element -> !(element instanceof DEdge && element.getTarget() instanceof Stage))
                                .toList());
            }
        }
    }
}
