package org.stageweb.sirius.design.layout;

import java.util.List;
import org.stageweb.edit.scene.Route;
import org.stageweb.edit.scene.Spot;

/** The corners of the edges that cannot be straight. */
final class Bends {
    static final String REPRODUCTION = "Reproduction";

    private Bends() {}

    /** Back from the adult to the youngest, underneath the stages between. */
    static List<Spot> birth(Spot adult, Spot young, double depth) {
        double low = Math.max(adult.y(), young.y()) + depth;
        return List.of(new Spot(adult.x(), low), new Spot(young.x(), low));
    }

    /** A cannibal's link: out of the node's right side and back. */
    static List<Spot> loop(Spot node) {
        return List.of(node.plus(32, -16), node.plus(44, -7), node.plus(44, 7), node.plus(32, 16));
    }

    /** Two corners on a curve, which are enough to clear what it bends round. */
    static List<Spot> of(Route route) {
        List<Spot> spots = route.spots();
        int third = spots.size() / 3;
        return third == 0 ? List.of() : List.of(spots.get(third), spots.get(spots.size() - 1 - third));
    }
}
