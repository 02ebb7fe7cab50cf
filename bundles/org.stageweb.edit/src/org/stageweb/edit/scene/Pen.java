package org.stageweb.edit.scene;

import java.util.List;

/** What a diagram is drawn with: the screen, an image or an SVG file. All sizes are in the diagram's units. */
public interface Pen {
    void line(List<Spot> spots, Ink ink, double width, boolean dashed);

    void fill(List<Spot> corners, Ink ink);

    /** Fills a rectangle with round corners. A square whose corner radius is half its side is a disc. */
    void fill(Area area, double cornerRadius, Ink ink);

    void outline(Area area, double cornerRadius, Ink ink, double width);

    /** Writes one line, centred on a spot. */
    void text(String text, Spot centre, double size, boolean bold, Ink ink);

    /** Draws a line with a solid head at its last spot. */
    default void arrow(List<Spot> spots, Ink ink, double width, boolean dashed) {
        if (spots.size() < 2) {
            return;
        }
        double length = 6 + 2 * width;
        Spot tip = spots.getLast();
        List<Spot> shaft = Route.through(spots).trimmed(0, length);
        Spot neck = shaft.isEmpty() ? tip.towards(spots.getFirst(), length) : shaft.getLast();
        Spot barb = tip.minus(neck).turned().times(0.42);
        if (!shaft.isEmpty()) {
            line(shaft, ink, width, dashed);
        }
        fill(List.of(tip, neck.plus(barb), neck.minus(barb)), ink);
    }
}
