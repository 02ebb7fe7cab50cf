package org.stageweb.edit.scene;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.stageweb.report.Drawing;
import org.stageweb.report.Shape;
import org.stageweb.report.Svg;

/** Turns a diagram into the shapes from which SVG, and the pictures of reports, are written. */
public final class SvgPen implements Pen {
    private final Drawing drawing;
    private final UnaryOperator<Ink> recolour;

    private SvgPen(Drawing drawing, UnaryOperator<Ink> recolour) {
        this.drawing = drawing;
        this.recolour = recolour;
    }

    /** The whole diagram at full size. */
    public static String document(Look look) {
        return Svg.PROLOGUE + Svg.of(drawing(look, look.scene().web().title(), "", ink -> ink, _ -> {}));
    }

    /**
     * The whole diagram at full size.
     *
     * @param recolour changes every ink of the diagram
     * @param overlay draws over it, in its own inks
     */
    public static Drawing drawing(
            Look look, String title, String caption, UnaryOperator<Ink> recolour, Consumer<Pen> overlay) {
        Legend legend = new Legend(look);
        Area all = legend.under(Picture.bounds(look.scene(), 1));
        Drawing shapes = new Drawing("", "", all.width(), all.height());
        SvgPen pen = new SvgPen(shapes, recolour);
        new Haze(look, 1).draw(pen);
        new Picture(look, 1).draw(pen, all);
        legend.draw(pen, all);
        overlay.accept(new SvgPen(shapes, ink -> ink));
        Drawing page = new Drawing(title, caption, Math.ceil(all.width()), Math.ceil(all.height()));
        page.add(new Shape.Inset(shapes, -all.left(), -all.top(), 1));
        return page;
    }

    private Shape.Paint paint(Ink ink) {
        Ink used = recolour.apply(ink);
        return new Shape.Paint(used.rgb(), used.opacity());
    }

    private static double[] points(List<Spot> spots) {
        return spots.stream()
                .flatMapToDouble(spot -> DoubleStream.of(spot.x(), spot.y()))
                .toArray();
    }

    @Override
    public void line(List<Spot> spots, Ink ink, double width, boolean dashed) {
        drawing.add(new Shape.Line(points(spots), paint(ink), width, dashed ? Shape.Dash.DASH : Shape.Dash.SOLID));
    }

    @Override
    public void fill(List<Spot> corners, Ink ink) {
        drawing.add(new Shape.Polygon(points(corners), paint(ink)));
    }

    @Override
    public void fill(Area area, double cornerRadius, Ink ink) {
        outline(area, cornerRadius, ink, 0);
    }

    @Override
    public void outline(Area area, double cornerRadius, Ink ink, double width) {
        drawing.add(
                new Shape.Box(area.left(), area.top(), area.width(), area.height(), cornerRadius, paint(ink), width));
    }

    @Override
    public void text(String text, Spot centre, double size, boolean bold, Ink ink) {
        drawing.add(new Shape.Text(
                text, centre.x(), centre.y() + 0.35 * size, Shape.Anchor.MIDDLE, size, bold, 0, paint(ink)));
    }
}
