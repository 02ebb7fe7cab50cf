package org.stageweb.sirius.ui.places;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gmf.runtime.notation.Anchor;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.IdentityAnchor;
import org.eclipse.gmf.runtime.notation.Location;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.gmf.runtime.notation.NotationFactory;
import org.eclipse.gmf.runtime.notation.NotationPackage;
import org.eclipse.gmf.runtime.notation.RelativeBendpoints;
import org.eclipse.gmf.runtime.notation.RoutingStyle;
import org.eclipse.gmf.runtime.notation.Smoothness;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.gmf.runtime.notation.datatype.RelativeBendpoint;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DDiagramElementContainer;
import org.eclipse.sirius.diagram.DNode;
import org.eclipse.sirius.diagram.DSemanticDiagram;
import org.eclipse.sirius.diagram.business.internal.dialect.NotYetOpenedDiagramAdapter;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager;
import org.eclipse.sirius.ui.tools.api.color.VisualBindingManager;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.sirius.design.OpenWeb;
import org.stageweb.sirius.design.layout.Arrangement;
import org.stageweb.sirius.design.layout.LifeCycleArrangement;
import org.stageweb.sirius.design.layout.ScenarioArrangement;
import org.stageweb.sirius.design.layout.WebArrangement;

/** The notation of one diagram. */
@SuppressWarnings("restriction") // Sirius has no public way to forgo its own layout at a diagram's first opening.
final class Shapes extends AdapterImpl {
    /** Where a container's own coordinates start. */
    private static final Spot INSET = new Spot(6, 6);

    private static final int PIXELS_PER_SIZE = 10;
    private static final String CENTRE = "(0.5,0.5)";

    private final DSemanticDiagram diagram;
    private final Diagram notation;
    /** Kept, so that its origin stays while the web changes. */
    private final Optional<WebArrangement> web;

    private Shapes(DSemanticDiagram diagram, Diagram notation) {
        this.diagram = diagram;
        this.notation = notation;
        web = diagram.getTarget() instanceof FoodWeb model
                ? Optional.of(WebArrangement.of(OpenWeb.of(model)))
                : Optional.empty();
    }

    /** Empty until Sirius has made the notation, and once the diagram's subject is deleted. */
    static Optional<Shapes> of(DSemanticDiagram diagram) {
        Diagram notation = isLive(diagram.getTarget()) ? SiriusGMFHelper.getGmfDiagram(diagram) : null;
        if (notation == null) {
            return Optional.empty();
        }
        for (var adapter : notation.eAdapters()) {
            if (adapter instanceof Shapes known) {
                return Optional.of(known);
            }
        }
        Shapes shapes = new Shapes(diagram, notation);
        notation.eAdapters().add(shapes);
        return Optional.of(shapes);
    }

    private static boolean isLive(@Nullable EObject object) {
        return object != null && object.eResource() != null;
    }

    Optional<Spot> placeAt(Spot pixel) {
        return web.map(arrangement -> arrangement.placeAt(pixel));
    }

    private Arrangement arrangement() {
        return switch (diagram.getTarget()) {
            case Species species -> new LifeCycleArrangement(species);
            case Scenario scenario ->
                new ScenarioArrangement(
                        scenario,
                        diagram.getDiagramElements().stream()
                                .map(DDiagramElement::getName)
                                .toList());
            default -> web.orElseThrow();
        };
    }

    /** Puts every shape where it belongs, and keeps Sirius from laying new ones out. */
    void place() {
        Arrangement arrangement = arrangement();
        nodes(notation).forEach(node -> place(node, arrangement));
        for (Object each : notation.getEdges()) {
            if (each instanceof Edge edge && isShape(edge) && isShape(edge.getSource()) && isShape(edge.getTarget())) {
                route(edge, arrangement);
            }
        }
        diagram.eAdapters().remove(NotYetOpenedDiagramAdapter.INSTANCE);
        SiriusLayoutDataManager.INSTANCE.removeLayoutViews(notation);
    }

    /** Writes the places of dragged stages into the web. */
    void storeMoves() {
        web.ifPresent(arrangement -> {
            Map<Stage, Spot> moved = new LinkedHashMap<>();
            for (Node node : nodes(notation)) {
                if (shown(node).getTarget() instanceof Stage stage
                        && centre(node).distance(room(node, arrangement).centre()) > 1) {
                    moved.put(stage, centre(node));
                }
            }
            if (!moved.isEmpty()) {
                arrangement.move(moved);
            }
        });
    }

    /** The nodes and containers in a view, each container before what it holds. */
    private static List<Node> nodes(View parent) {
        List<Node> nodes = new ArrayList<>();
        for (Object child : parent.getChildren()) {
            if (child instanceof Node node) {
                if (isShape(node)
                        && (shown(node) instanceof DNode || shown(node) instanceof DDiagramElementContainer)) {
                    nodes.add(node);
                }
                nodes.addAll(nodes(node));
            }
        }
        return nodes;
    }

    /** Labels, figures and compartments are views too, and a view may outlast its subject by a moment. */
    private static boolean isShape(@Nullable View view) {
        return view != null
                && view.isSetElement()
                && view.getElement() instanceof DDiagramElement element
                && isLive(element)
                && isLive(element.getTarget());
    }

    private static DDiagramElement shown(View view) {
        return (DDiagramElement) view.getElement();
    }

    private static Area room(Node node, Arrangement arrangement) {
        return arrangement.room(shown(node).getMapping().getName(), shown(node).getTarget());
    }

    private static void place(Node node, Arrangement arrangement) {
        Area room = room(node, arrangement);
        if (shown(node) instanceof DNode body) {
            room = room.grown(body.getWidth() * PIXELS_PER_SIZE / 2.0);
            placeLabel(node, body, arrangement.hasLabelAbove(body.getMapping().getName()));
        }
        Spot origin = origin(node);
        Bounds bounds = (Bounds) node.getLayoutConstraint();
        bounds.setX((int) Math.round(room.left() - origin.x()));
        bounds.setY((int) Math.round(room.top() - origin.y()));
        bounds.setWidth((int) Math.round(room.width()));
        bounds.setHeight((int) Math.round(room.height()));
        SiriusLayoutDataManager markers = SiriusLayoutDataManager.INSTANCE;
        node.eAdapters()
                .removeAll(List.of(
                        markers.getAdapterMarker(),
                        markers.getCenterAdapterMarker(),
                        markers.getReferenceAdapterMarker()));
    }

    private static void placeLabel(Node node, DNode body, boolean above) {
        Node label = SiriusGMFHelper.getLabelNode(node);
        if (label != null && label.getLayoutConstraint() instanceof Location place) {
            Dimension text = FigureUtilities.getTextExtents(
                    body.getName(), VisualBindingManager.getDefault().getFontFromLabelStyle(body.getOwnedStyle()));
            int side = body.getWidth() * PIXELS_PER_SIZE;
            place.setX((side - text.width) / 2);
            place.setY(above ? -text.height - 1 : side + 1);
        }
    }

    /** The pixel from which a node's coordinates count. */
    private static Spot origin(Node node) {
        for (EObject parent = node.eContainer(); parent instanceof Node outer; parent = parent.eContainer()) {
            if (outer.isSetElement() && outer.getLayoutConstraint() instanceof Bounds bounds) {
                return origin(outer).plus(bounds.getX(), bounds.getY()).plus(INSET);
            }
        }
        return new Spot(0, 0);
    }

    private static Spot centre(View view) {
        Node node = (Node) view;
        Bounds bounds = (Bounds) node.getLayoutConstraint();
        return origin(node).plus(bounds.getX() + bounds.getWidth() / 2.0, bounds.getY() + bounds.getHeight() / 2.0);
    }

    private static void route(Edge edge, Arrangement arrangement) {
        Spot from = centre(edge.getSource());
        Spot to = centre(edge.getTarget());
        List<Spot> course = new ArrayList<>(arrangement.bends(
                shown(edge).getMapping().getName(), shown(edge).getTarget(), from, to));
        course.addFirst(from);
        course.addLast(to);
        List<RelativeBendpoint> points = course.stream()
                .map(spot -> new RelativeBendpoint(
                        (int) Math.round(spot.x() - from.x()),
                        (int) Math.round(spot.y() - from.y()),
                        (int) Math.round(spot.x() - to.x()),
                        (int) Math.round(spot.y() - to.y())))
                .toList();
        if (edge.getBendpoints() instanceof RelativeBendpoints bends
                && !text(bends.getPoints()).equals(text(points))) {
            bends.setPoints(points);
        }
        if (edge.getStyle(NotationPackage.Literals.ROUTING_STYLE) instanceof RoutingStyle style) {
            boolean curved = course.size() > 2 && shown(edge).getTarget() instanceof FeedingLink;
            style.setSmoothness(curved ? Smoothness.NORMAL_LITERAL : Smoothness.NONE_LITERAL);
        }
        centred(edge.getSourceAnchor(), edge::setSourceAnchor);
        centred(edge.getTargetAnchor(), edge::setTargetAnchor);
    }

    /** A bend point has no equality of its own. */
    private static List<String> text(List<?> points) {
        return points.stream()
                .map(point -> ((RelativeBendpoint) point).convertToString())
                .toList();
    }

    private static void centred(@Nullable Anchor present, Consumer<Anchor> setter) {
        if (!(present instanceof IdentityAnchor known && CENTRE.equals(known.getId()))) {
            IdentityAnchor anchor = NotationFactory.eINSTANCE.createIdentityAnchor();
            anchor.setId(CENTRE);
            setter.accept(anchor);
        }
    }
}
