package org.stageweb.diagram.canvas;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.stageweb.diagram.common.Editing;
import org.stageweb.edit.LinkOffer;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Ink;
import org.stageweb.edit.scene.Route;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.Spot;

/** Draws a feeding link from a node, saying all the while what it would make or why it cannot. */
final class Linking implements Gesture {
    private final Editing editing;
    private final Surface surface;
    private final Runnable renameNew;
    private final int source;
    private Optional<LinkOffer> offer = Optional.empty();

    /** @param renameNew called when the link has brought a new node */
    Linking(Editing editing, Surface surface, int source, Runnable renameNew) {
        this.editing = editing;
        this.surface = surface;
        this.source = source;
        this.renameNew = renameNew;
    }

    /** Whether the pointer has left the node yet. Coming back to it makes a cannibal. */
    boolean hasLeft() {
        return offer.isPresent();
    }

    @Override
    public void move(Spot to, int keys) {
        // Inside a species' frame there is no room for a new node, so the link goes to the nearest one.
        boolean inFrame = surface.scene().frameAt(to, _ -> true).isPresent();
        OptionalInt target =
                surface.scene().nodeAt(to, inFrame ? Double.POSITIVE_INFINITY : Pointer.ringWidth(surface) + 2);
        if (hasLeft() || !target.equals(OptionalInt.of(source))) {
            offer = Optional.of(LinkOffer.of(editing.snapshot(), source, target, to, (keys & SWT.MOD1) != 0));
        }
        editing.status()
                .hint(
                        "Drop on a node to link it, or on empty canvas for a new predator (above) or prey (below). Ctrl turns the arrow round.");
    }

    @Override
    public void end() {
        offer.filter(made -> surface.view().area(surface.window()).contains(made.end()))
                .ifPresent(made -> {
                    if (editing.create("Add Link", () -> List.of(made.accept(editing.model())))
                            && made.target().isEmpty()) {
                        renameNew.run();
                    } else if (made.fault().isEmpty()) {
                        // A selected link would dim the nodes that are to be linked next.
                        editing.select(List.of());
                    }
                });
    }

    @Override
    public void draw(ScreenPen pen) {
        offer.ifPresent(made -> {
            Ink ink = made.fault().isPresent() ? Ink.ERROR : Ink.SELECTED;
            Spot start = surface.scene().spot(source);
            Spot end = made.target().isPresent()
                    ? surface.scene().spot(made.target().getAsInt())
                    : made.end();
            Route route = start.equals(end)
                    ? Route.loop(start)
                    : made.sourceEats() ? Route.bent(end, start, 0) : Route.bent(start, end, 0);
            pen.arrow(
                    route.trimmed(Scene.RADIUS + 2, Scene.RADIUS + 4),
                    ink,
                    2,
                    made.fault().isPresent());
            pen.outline(Area.around(end, Scene.RADIUS + 3), Scene.RADIUS + 3, ink, 2);
            pen.tag(
                    made.fault().orElse(made.description()),
                    end,
                    end.y() < start.y(),
                    made.fault().isPresent() ? Ink.ERROR : Ink.TEXT,
                    surface.window());
        });
    }
}
