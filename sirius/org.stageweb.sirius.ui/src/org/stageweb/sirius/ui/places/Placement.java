package org.stageweb.sirius.ui.places;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.transaction.NotificationFilter;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.NotationPackage;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.session.ModelChangeTrigger;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.diagram.DSemanticDiagram;
import org.eclipse.sirius.diagram.DiagramPackage;
import org.eclipse.sirius.ext.base.Option;
import org.eclipse.sirius.ext.base.Options;
import org.eclipse.sirius.viewpoint.ViewpointPackage;
import org.eclipse.sirius.viewpoint.description.DescriptionPackage;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.foodweb.FoodWebPackage;
import org.stageweb.model.scenario.ScenarioPackage;

/** Places the shapes at the end of each transaction, so that an edit and its layout are one step to undo. */
public final class Placement implements ModelChangeTrigger {
    /** After Sirius has refreshed its diagrams and made their shapes. */
    private static final int LAST = 100;

    private final Session session;

    private Placement(Session session) {
        this.session = session;
    }

    /** Call it before the session has any diagram. */
    public static void install(Session session) {
        session.getEventBroker().addLocalTrigger(NotificationFilter.NOT_TOUCH, new Placement(session));
        Clicks.watch();
    }

    /** The place in the file that the user last clicked, if that was on a food-web diagram. */
    public static Optional<Spot> pointer() {
        return Clicks.last();
    }

    @Override
    public int priority() {
        return LAST;
    }

    @Override
    @NonNullByDefault({})
    @SuppressWarnings({"deprecation", "removal"}) // The interface still asks for an Option.
    public Option<Command> localChangesAboutToCommit(Collection<Notification> changes) {
        boolean edited = changes.stream().anyMatch(Placement::changesWhatIsShown);
        if (!edited && changes.stream().noneMatch(change -> change.getNotifier() instanceof Bounds)) {
            return Options.newNone();
        }
        return Options.newSome(new RecordingCommand(session.getTransactionalEditingDomain()) {
            @Override
            protected void doExecute() {
                List.copyOf(DialectManager.INSTANCE.getAllLoadedRepresentations(session)).stream()
                        .filter(DSemanticDiagram.class::isInstance)
                        .flatMap(diagram -> Shapes.of((DSemanticDiagram) diagram).stream())
                        .forEach(edited ? Shapes::place : Shapes::storeMoves);
            }
        });
    }

    private static boolean changesWhatIsShown(Notification change) {
        Object feature = change.getFeature();
        return change.getNotifier() instanceof EObject owner
                && (owner.eClass().getEPackage() == FoodWebPackage.eINSTANCE
                        || owner.eClass().getEPackage() == ScenarioPackage.eINSTANCE
                        || feature == NotationPackage.Literals.VIEW__PERSISTED_CHILDREN
                        || feature == NotationPackage.Literals.DIAGRAM__PERSISTED_EDGES
                        || feature == DiagramPackage.Literals.DNODE__WIDTH
                        || feature == DiagramPackage.Literals.DNODE__OWNED_STYLE
                        || feature == ViewpointPackage.Literals.DREPRESENTATION_ELEMENT__NAME
                        || feature == DescriptionPackage.Literals.ANNOTATION_ENTRY__DATA
                        || feature == ViewpointPackage.Literals.DREPRESENTATION__OWNED_ANNOTATION_ENTRIES);
    }
}
