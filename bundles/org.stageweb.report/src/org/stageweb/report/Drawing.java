package org.stageweb.report;

import java.util.HexFormat;
import org.stageweb.api.Numbers;

/** SVG elements with plain attributes and no style sheet, which every drawing program reads alike. */
final class Drawing {
    static final String INK = "#222222";
    static final int FONT_SIZE = 12;

    private final StringBuilder svg = new StringBuilder();

    static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }

    static String place(double coordinate) {
        return Numbers.text(Math.rint(coordinate * 10) / 10);
    }

    /** An estimate on the wide side, since the reader's font is unknown. */
    static double width(String text) {
        return text.codePoints()
                        .mapToDouble(c -> c > 0x2E80 ? 1 : Character.isUpperCase(c) ? 0.7 : 0.55)
                        .sum()
                * FONT_SIZE;
    }

    /** The text, cut short with an ellipsis if it is wider than the room. */
    static String fit(String text, double room) {
        if (width(text) <= room) {
            return text;
        }
        int characters = (int) (text.codePointCount(0, text.length()) * room / width(text));
        return text.substring(0, text.offsetByCodePoints(0, Math.max(0, characters - 1))) + "…";
    }

    void raw(String markup) {
        svg.append(markup).append('\n');
    }

    void line(double x1, double y1, double x2, double y2, String stroke) {
        path("M" + place(x1) + " " + place(y1) + "L" + place(x2) + " " + place(y2), stroke, "");
    }

    void path(CharSequence steps, String stroke, String attributes) {
        if (!steps.isEmpty()) {
            raw("<path d=\"" + steps + "\" fill=\"none\" stroke=\"" + stroke + "\"" + attributes + "/>");
        }
    }

    void band(CharSequence steps, String fill) {
        raw("<path d=\"" + steps + "Z\" fill=\"" + fill + "\" fill-opacity=\"0.18\"/>");
    }

    /** A rectangle between two corners, in either order. */
    void box(double x1, double y1, double x2, double y2, String fill) {
        raw("<rect x=\"" + place(Math.min(x1, x2)) + "\" y=\"" + place(Math.min(y1, y2)) + "\" width=\""
                + place(Math.abs(x2 - x1)) + "\" height=\"" + place(Math.abs(y2 - y1)) + "\" fill=\"" + fill + "\"/>");
    }

    void dot(double x, double y, double radius, String fill, double opacity) {
        raw("<circle cx=\"" + place(x) + "\" cy=\"" + place(y) + "\" r=\"" + place(radius) + "\" fill=\"" + fill
                + (opacity < 1 ? "\" fill-opacity=\"" + Numbers.text(opacity) : "") + "\"/>");
    }

    /** @param anchor start, middle or end */
    void text(double x, double y, String anchor, String text) {
        text(x, y, anchor, text, "");
    }

    void turnedText(double x, double y, String anchor, String text, int degrees) {
        text(x, y, anchor, text, " transform=\"rotate(" + degrees + " " + place(x) + " " + place(y) + ")\"");
    }

    void text(double x, double y, String anchor, String text, String attributes) {
        if (!text.isEmpty()) {
            raw("<text x=\"" + place(x) + "\" y=\"" + place(y) + "\" text-anchor=\"" + anchor + "\"" + attributes + ">"
                    + Markup.escape(text) + "</text>");
        }
    }

    @Override
    public String toString() {
        return svg.toString();
    }
}
