package org.stageweb.sirius.design.layout;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.Fleet;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.sirius.design.OpenWeb;

/**
 * The food-web diagram, at the places that the file gives its stages.
 *
 * @param origin the pixel at which the file's place (0, 0) lies
 */
public record WebArrangement(OpenWeb web, Spot origin) implements Arrangement {
    /** Pixels to a unit of the file. Sirius's shapes and labels need more room than the built-in editor's. */
    private static final double SCALE = 1.15;

    private static final double MARGIN = 36;
    private static final double BIRTH_DEPTH = 32;

    /** With the web as it is now in the top left corner. */
    public static WebArrangement of(OpenWeb web) {
        Area all = web.snapshot().scene().bounds();
        return new WebArrangement(
                web, new Spot(Math.rint(MARGIN - all.left() * SCALE), Math.rint(MARGIN - all.top() * SCALE)));
    }

    /** The place in the file that a pixel stands for. */
    public Spot placeAt(Spot pixel) {
        return pixel.minus(origin).times(1 / SCALE);
    }

    private Spot pixel(Spot place) {
        return place.times(SCALE).plus(origin);
    }

    @Override
    public Area room(String mapping, EObject target) {
        Scene scene = web.snapshot().scene();
        if (target instanceof Stage) {
            return Area.around(pixel(scene.spot(web.number(target))), 0);
        }
        if (target instanceof Fleet fleet) {
            return Area.around(
                    pixel(scene.harbour().spot(web.model().getFleets().indexOf(fleet))), 0);
        }
        Area frame = scene.frame(web.number(target));
        return Area.between(pixel(new Spot(frame.left(), frame.top())), pixel(new Spot(frame.right(), frame.bottom())));
    }

    @Override
    public List<Spot> bends(String mapping, EObject target, Spot from, Spot to) {
        if (target instanceof FeedingLink link) {
            return link.getConsumer() == link.getResource()
                    ? Bends.loop(from)
                    : Bends.of(web.snapshot().scene().route(web.number(link))).stream()
                            .map(this::pixel)
                            .toList();
        }
        return mapping.equals(Bends.REPRODUCTION) ? Bends.birth(from, to, BIRTH_DEPTH) : List.of();
    }

    /** Stores the places of stages that were dragged to these pixels. */
    public void move(Map<Stage, Spot> centres) {
        web.edit(() -> centres.forEach((stage, centre) -> Nodes.place(stage, placeAt(centre))));
    }
}
