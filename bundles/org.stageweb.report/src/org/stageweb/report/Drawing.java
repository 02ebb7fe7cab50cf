package org.stageweb.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.stageweb.report.Shape.Anchor;
import org.stageweb.report.Shape.Dash;
import org.stageweb.report.Shape.Paint;

/** A picture as a list of shapes, from the back to the front. SVG, PDF, PNG and the screen are all made from one. */
public final class Drawing {
    /** The size of ordinary text, in the drawing's units. */
    public static final int FONT_SIZE = 12;

    private final String title;
    private final String description;
    private final double width;
    private final double height;
    private final List<Shape> shapes = new ArrayList<>();

    public Drawing(String title, String description, double width, double height) {
        this.title = title;
        this.description = description;
        this.width = width;
        this.height = height;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    public List<Shape> shapes() {
        return Collections.unmodifiableList(shapes);
    }

    public void add(Shape shape) {
        shapes.add(shape);
    }

    /** A solid line through x and y in turn. */
    void line(Paint paint, double lineWidth, double... points) {
        add(new Shape.Line(points, paint, lineWidth, Dash.SOLID));
    }

    /** A filled rectangle between two corners, in either order. */
    void box(double x1, double y1, double x2, double y2, Paint paint) {
        add(new Shape.Box(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1), 0, paint, 0));
    }

    void text(double x, double y, Anchor anchor, String text) {
        text(x, y, anchor, text, 0);
    }

    void text(double x, double y, Anchor anchor, String text, int degrees) {
        if (!text.isEmpty()) {
            add(new Shape.Text(text, x, y, anchor, FONT_SIZE, false, degrees, Paint.INK));
        }
    }
}
