package org.stageweb.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;
import org.stageweb.api.Numbers;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.run.Figure;
import org.stageweb.report.Shape.Paint;

/**
 * Writes a {@link Drawing} as SVG that stands alone or inside a page. It has plain attributes and no style sheet, which
 * every drawing program reads alike, and text stays text, so a journal can restyle it.
 */
public final class Svg {
    /** What a file starts with. */
    public static final String PROLOGUE = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private final StringBuilder svg = new StringBuilder();

    private Svg() {}

    /** The figure at the size that suits a report. */
    public static String of(Figure figure) {
        return of(Page.of(figure));
    }

    /** The drawing with one pixel to its unit. */
    public static String of(Drawing drawing) {
        return new Svg().document(drawing, place(drawing.width()), place(drawing.height()));
    }

    /** The drawing at a size on paper. */
    static String of(Drawing drawing, double widthMm) {
        return new Svg()
                .document(drawing, place(widthMm) + "mm", place(widthMm * drawing.height() / drawing.width()) + "mm");
    }

    /** Writes the figure to a file, atomically. */
    public static void write(Figure figure, Path file) {
        AtomicFiles.writeText(file, out -> out.write(PROLOGUE + of(figure)));
    }

    private String document(Drawing drawing, String width, String height) {
        open("svg").set("xmlns", "http://www.w3.org/2000/svg").set("role", "img");
        set("width", width).set("height", height);
        set("viewBox", "0 0 " + place(drawing.width()) + " " + place(drawing.height()));
        set("font-family", "Helvetica, Arial, sans-serif").set("font-size", Drawing.FONT_SIZE);
        set("stroke-linejoin", "round");
        svg.append(">\n<title>" + Markup.escape(drawing.title()) + "</title>\n<desc>"
                + Markup.escape(drawing.description()) + "</desc>\n");
        box(new Shape.Box(0, 0, drawing.width(), drawing.height(), 0, Paint.PAPER, 0));
        drawing.shapes().forEach(this::shape);
        return svg.append("</svg>\n").toString();
    }

    private void shape(Shape shape) {
        switch (shape) {
            case Shape.Line line -> {
                open("polyline").set("points", points(line.points())).stroke(line.paint(), line.width());
                if (line.dash() != Shape.Dash.SOLID) {
                    set(
                            "stroke-dasharray",
                            Arrays.stream(line.dash().lengths())
                                    .mapToObj(Svg::place)
                                    .collect(Collectors.joining(" ")));
                }
                close();
            }
            case Shape.Polygon polygon ->
                open("polygon")
                        .set("points", points(polygon.points()))
                        .paint("fill", polygon.paint())
                        .close();
            case Shape.Box box -> box(box);
            case Shape.Text text -> text(text);
            case Shape.Inset inset -> {
                open("g")
                        .set(
                                "transform",
                                "translate(" + place(inset.left()) + " " + place(inset.top()) + ")"
                                        + (inset.scale() == 1 ? "" : " scale(" + Numbers.text(inset.scale(), 5) + ")"));
                svg.append(">\n");
                inset.drawing().shapes().forEach(this::shape);
                svg.append("</g>\n");
            }
        }
    }

    private void box(Shape.Box box) {
        if (box.radius() > 0 && 2 * box.radius() >= Math.max(box.width(), box.height()) - 1e-9) {
            open("circle").set("cx", box.left() + box.width() / 2).set("cy", box.top() + box.height() / 2);
            set("r", box.width() / 2);
        } else {
            open("rect").set("x", box.left()).set("y", box.top());
            set("width", box.width()).set("height", box.height());
            if (box.radius() > 0) {
                set("rx", box.radius());
            }
        }
        (box.outline() > 0 ? stroke(box.paint(), box.outline()) : paint("fill", box.paint())).close();
    }

    private void text(Shape.Text text) {
        open("text").set("x", text.x()).set("y", text.y());
        set("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT)).paint("fill", text.paint());
        if (text.size() != Drawing.FONT_SIZE) {
            set("font-size", text.size());
        }
        if (text.bold()) {
            set("font-weight", "bold");
        }
        if (text.degrees() != 0) {
            set("transform", "rotate(" + text.degrees() + " " + place(text.x()) + " " + place(text.y()) + ")");
        }
        svg.append('>').append(Markup.escape(text.text())).append("</text>\n");
    }

    /** Points that round to the one before are left out. */
    private static String points(double[] points) {
        StringBuilder text = new StringBuilder();
        String last = "";
        for (int i = 0; i < points.length; i += 2) {
            String point = place(points[i]) + "," + place(points[i + 1]);
            if (!point.equals(last)) {
                text.append(last.isEmpty() ? "" : " ").append(point);
            }
            last = point;
        }
        return text.toString();
    }

    private static String place(double coordinate) {
        return Numbers.text(Math.rint(coordinate * 10) / 10);
    }

    private Svg open(String tag) {
        svg.append('<').append(tag);
        return this;
    }

    private void close() {
        svg.append("/>\n");
    }

    private Svg set(String attribute, double value) {
        return set(attribute, place(value));
    }

    private Svg set(String attribute, String value) {
        svg.append(' ').append(attribute).append("=\"").append(value).append('"');
        return this;
    }

    private Svg stroke(Paint paint, double width) {
        set("fill", "none").paint("stroke", paint);
        return width == 1 ? this : set("stroke-width", width);
    }

    private Svg paint(String part, Paint paint) {
        set(part, "#" + HexFormat.of().toHexDigits(paint.rgb()).substring(2));
        return paint.opacity() < 1 ? set(part + "-opacity", Numbers.text(paint.opacity(), 3)) : this;
    }
}
