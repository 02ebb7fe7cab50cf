package org.stageweb.edit.scene;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a diagram as SVG. */
public final class SvgPen implements Pen {
    private final StringBuilder svg = new StringBuilder();

    private SvgPen() {}

    /** The whole diagram at full size. */
    public static String document(Look look) {
        Picture picture = new Picture(look, 1);
        Legend legend = new Legend(look);
        Area all = legend.under(Picture.bounds(look.scene(), 1));
        SvgPen pen = new SvgPen();
        pen.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        pen.write(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" viewBox=\"%.1f %.1f %.1f %.1f\""
                        + " font-family=\"sans-serif\" text-anchor=\"middle\" stroke-linejoin=\"round\">",
                all.width(), all.height(), all.left(), all.top(), all.width(), all.height());
        pen.write("<title>%s</title>", escaped(look.scene().web().title()));
        pen.fill(all, 0, Ink.PAPER);
        new Haze(look, 1).draw(pen);
        picture.draw(pen, all);
        legend.draw(pen, all);
        pen.write("</svg>");
        return pen.svg.toString();
    }

    private void write(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cntrl}", " ");
    }

    private static String paint(String part, Ink ink) {
        String colour = String.format(Locale.ROOT, "%s=\"#%06x\"", part, ink.rgb());
        return ink.opacity() == 1
                ? colour
                : String.format(Locale.ROOT, "%s %s-opacity=\"%.3f\"", colour, part, ink.opacity());
    }

    private static String points(List<Spot> spots) {
        return spots.stream()
                .map(spot -> String.format(Locale.ROOT, "%.1f,%.1f", spot.x(), spot.y()))
                .collect(Collectors.joining(" "));
    }

    private static String rectangle(Area area, double cornerRadius) {
        return String.format(
                Locale.ROOT,
                "rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%.1f\"",
                area.left(),
                area.top(),
                area.width(),
                area.height(),
                cornerRadius);
    }

    @Override
    public void line(List<Spot> spots, Ink ink, double width, boolean dashed) {
        write(
                "<polyline points=\"%s\" fill=\"none\" %s stroke-width=\"%.1f\"%s/>",
                points(spots), paint("stroke", ink), width, dashed ? " stroke-dasharray=\"4 3\"" : "");
    }

    @Override
    public void fill(List<Spot> corners, Ink ink) {
        write("<polygon points=\"%s\" %s/>", points(corners), paint("fill", ink));
    }

    @Override
    public void fill(Area area, double cornerRadius, Ink ink) {
        write("<%s %s/>", rectangle(area, cornerRadius), paint("fill", ink));
    }

    @Override
    public void outline(Area area, double cornerRadius, Ink ink, double width) {
        write(
                "<%s fill=\"none\" %s stroke-width=\"%.1f\"/>",
                rectangle(area, cornerRadius), paint("stroke", ink), width);
    }

    @Override
    public void text(String text, Spot centre, double size, boolean bold, Ink ink) {
        write(
                "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.1f\"%s %s>%s</text>",
                centre.x(),
                centre.y() + 0.35 * size,
                size,
                bold ? " font-weight=\"bold\"" : "",
                paint("fill", ink),
                escaped(text));
    }
}
