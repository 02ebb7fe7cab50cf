package org.stageweb.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.diagram.common.Editing;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Ink;
import org.stageweb.edit.scene.Spot;

/** Selects the nodes in a rectangle, beside those selected before. */
final class Marquee implements Gesture {
    private final Editing editing;
    private final Surface surface;
    private final Spot start;
    private Area area;

    Marquee(Editing editing, Surface surface, Spot start) {
        this.editing = editing;
        this.surface = surface;
        this.start = start;
        area = Area.around(start, 0);
    }

    @Override
    public void move(Spot to, int keys) {
        area = Area.between(start, to);
    }

    @Override
    public void end() {
        List<EObject> chosen = new ArrayList<>(editing.selection());
        editing.web()
                .nodes()
                .filter(node -> area.contains(surface.scene().spot(node)))
                .forEach(node -> chosen.add(editing.snapshot().stages().get(node)));
        editing.select(chosen);
    }

    @Override
    public void draw(ScreenPen pen) {
        pen.fill(area, 0, Ink.SELECTED.faded(0.08));
        pen.outline(area, 0, Ink.SELECTED, 1 / surface.view().zoom());
    }
}
