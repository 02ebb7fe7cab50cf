package org.stageweb.sirius.design.layout;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Spot;

/** The geometry of one diagram. A mapping is named as in {@code stageweb.odesign}. */
public interface Arrangement {
    /** The room of a container. Of a node's room only the centre counts: its style gives its size. */
    Area room(String mapping, EObject target);

    /** The corners of an edge that runs between two centres; none if it is straight. */
    List<Spot> bends(String mapping, EObject target, Spot from, Spot to);

    /** Whether a node's label stands above it, and not below. */
    default boolean hasLabelAbove(String mapping) {
        return true;
    }
}
