package org.stageweb.diagram.canvas;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Spot;

/** How the diagram lies under the screen: a pixel is a spot times the zoom, less the scroll. */
public record Viewport(double zoom, int left, int top) {
    private static final double LEAST_ZOOM = 0.03;
    private static final double MOST_ZOOM = 4;
    private static final double MOST_ZOOM_TO_FIT = 1.2;

    /** The view that shows all of an area in a window. */
    static Viewport fitting(Area area, Rectangle window) {
        double zoom = Math.min(window.width / area.width(), window.height / area.height());
        return new Viewport(Math.clamp(zoom, LEAST_ZOOM, MOST_ZOOM_TO_FIT), 0, 0).centredOn(area.centre(), window);
    }

    Viewport centredOn(Spot spot, Rectangle window) {
        return new Viewport(
                zoom, (int) (spot.x() * zoom - window.width / 2.0), (int) (spot.y() * zoom - window.height / 2.0));
    }

    Viewport scrolled(int right, int down) {
        return new Viewport(zoom, left + right, top + down);
    }

    /** Zooms about a pixel, which stays where it is. */
    Viewport zoomed(double factor, int x, int y) {
        double next = Math.clamp(zoom * factor, LEAST_ZOOM, MOST_ZOOM);
        Spot fixed = spot(x, y);
        return new Viewport(next, (int) Math.round(fixed.x() * next - x), (int) Math.round(fixed.y() * next - y));
    }

    public Spot spot(int x, int y) {
        return new Spot((x + left) / zoom, (y + top) / zoom);
    }

    Area area(Rectangle pixels) {
        return Area.between(spot(pixels.x, pixels.y), spot(pixels.x + pixels.width, pixels.y + pixels.height));
    }

    float x(Spot spot) {
        return (float) (spot.x() * zoom - left);
    }

    float y(Spot spot) {
        return (float) (spot.y() * zoom - top);
    }

    public Point pixel(Spot spot) {
        return new Point(Math.round(x(spot)), Math.round(y(spot)));
    }
}
