package org.stageweb.diagram.canvas;

import java.util.function.UnaryOperator;
import org.eclipse.swt.graphics.Rectangle;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Ink;
import org.stageweb.edit.scene.Pen;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.Spot;

/** A small map in the corner while part of the web is out of view. Dragging on it pans. */
record Overview(Surface surface) {
    private static final int WIDTH = 120;
    private static final int HEIGHT = 76;

    private Rectangle pixels() {
        Rectangle window = surface.window();
        return new Rectangle(window.width - WIDTH - 8, window.height - HEIGHT - 8, WIDTH, HEIGHT);
    }

    private boolean isShown() {
        Area visible = surface.view().area(surface.window());
        return !surface.scene().spots().stream().allMatch(visible::contains);
    }

    /** The size of the map over that of the web. */
    private double scale(Area map, Area web) {
        return 0.9 * Math.min(map.width() / web.width(), map.height() / web.height());
    }

    boolean isAt(int x, int y) {
        return pixels().contains(x, y) && isShown();
    }

    void panTo(Spot onMap) {
        Area map = surface.view().area(pixels());
        Area web = surface.scene().bounds();
        Spot inside = new Spot(
                Math.clamp(onMap.x(), map.left(), map.right()), Math.clamp(onMap.y(), map.top(), map.bottom()));
        Spot target = web.centre().plus(inside.minus(map.centre()).times(1 / scale(map, web)));
        surface.show(surface.view().centredOn(target, surface.window()));
    }

    void draw(Pen pen) {
        if (!isShown()) {
            return;
        }
        double pixel = 1 / surface.view().zoom();
        Scene scene = surface.scene();
        Area map = surface.view().area(pixels());
        Area web = scene.bounds();
        UnaryOperator<Spot> onMap =
                spot -> map.centre().plus(spot.minus(web.centre()).times(scale(map, web)));
        pen.fill(map, 4 * pixel, Ink.PAPER.faded(0.94));
        pen.outline(map, 4 * pixel, Ink.QUIET.faded(0.5), pixel);
        scene.web()
                .nodes()
                .forEach(node -> pen.fill(
                        Area.around(onMap.apply(scene.spot(node)), (scene.isDense() ? 1 : 2) * pixel),
                        0,
                        surface.look().nodeInk(node)));
        Area visible = surface.view().area(surface.window());
        Area seen = Area.between(
                onMap.apply(new Spot(visible.left(), visible.top())),
                onMap.apply(new Spot(visible.right(), visible.bottom())));
        if (seen.overlaps(map)) {
            Area cut = new Area(
                    Math.max(seen.left(), map.left()),
                    Math.max(seen.top(), map.top()),
                    Math.min(seen.right(), map.right()),
                    Math.min(seen.bottom(), map.bottom()));
            pen.fill(cut, 0, Ink.SELECTED.faded(0.1));
            pen.outline(cut, 0, Ink.SELECTED, pixel);
        }
    }
}
