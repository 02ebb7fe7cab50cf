package org.stageweb.report;

import org.stageweb.api.run.Figure;
import org.stageweb.report.Shape.Paint;

/**
 * One plot, laid out for a size. It is drawn in three layers, so that the window can paint the lines between the other
 * two by its own means.
 */
public final class Chart {
    private static final double LEAST_FRAME = 20;

    /** The most of the height that the legend may take. */
    private static final double LEGEND_SHARE = 0.4;

    /** Which keys stand under a plot. */
    public enum Keys {
        ALL,
        /** Those of the groups, since the names are listed elsewhere. */
        GROUPS,
        NONE
    }

    /** The room around a frame. */
    record Margins(double left, double top, double right, double bottom) {
        static final Margins NONE = new Margins(0, 0, 0, 0);
    }

    private final Figure figure;
    private final Medium medium;
    private final Keys keys;
    private final double width;
    private final double height;
    private final Symbols symbols;
    private final Legend legend;
    private final Axes axes;
    private final Margins margins;
    private final Frame frame;
    private final Marks marks;

    public Chart(Figure figure, double width, double height, Medium medium, Keys keys) {
        this(figure, width, height, medium, keys, Margins.NONE);
    }

    /** @param least lets neighbouring panels line up */
    Chart(Figure figure, double width, double height, Medium medium, Keys keys, Margins least) {
        this.figure = figure;
        this.medium = medium;
        this.keys = keys;
        this.width = width;
        this.height = height;
        Room room = new Room(figure);
        symbols = new Symbols(figure, medium);
        legend = new Legend(figure, symbols, medium, keys != Keys.GROUPS);
        axes = new Axes(figure, room, medium, width - legend.rampWidth(), height - legendHeight());
        margins = new Margins(
                Math.max(least.left(), axes.left()),
                Math.max(least.top(), axes.top()),
                Math.max(axes.right(), legend.rampWidth()),
                Math.max(least.bottom(), axes.bottom() + legendHeight()));
        frame = new Frame(
                axes.x(),
                axes.y(),
                margins.left(),
                margins.top(),
                Math.max(margins.left() + LEAST_FRAME, width - margins.right()),
                Math.max(margins.top() + LEAST_FRAME, height - margins.bottom()));
        marks = new Marks(figure, room, frame, symbols);
    }

    private double legendHeight() {
        return keys == Keys.NONE ? 0 : legend.height(legendWidth(), LEGEND_SHARE * height);
    }

    private double legendWidth() {
        return width - 2 * legendIndent();
    }

    private double legendIndent() {
        return width < 450 ? 8 : 24;
    }

    /** The height that the legend and slanted names would take if they had all they need. */
    double footroom() {
        return axes.slant() + (keys == Keys.NONE ? 0 : legend.height(legendWidth(), Double.MAX_VALUE));
    }

    Margins margins() {
        return margins;
    }

    Legend legend() {
        return legend;
    }

    public Figure figure() {
        return figure;
    }

    public Frame frame() {
        return frame;
    }

    public Marks marks() {
        return marks;
    }

    public Symbols symbols() {
        return symbols;
    }

    private Drawing blank() {
        return new Drawing(figure.title(), figure.caption(), width, height);
    }

    /** All of it. */
    public Drawing drawing() {
        Drawing drawing = behindLines();
        marks.drawLines(drawing);
        drawFront(drawing);
        return drawing;
    }

    /** The grid, cells, guides, bands and bars. */
    public Drawing behindLines() {
        Drawing drawing = blank();
        axes.drawGrid(drawing, frame);
        marks.drawCells(drawing, legend);
        new Annotations(figure, frame, medium).drawGuides(drawing);
        marks.drawAreas(drawing);
        return drawing;
    }

    /** Points, labels, axes and legend, on margins that cover the lines where they leave the frame. */
    public Drawing beforeLines() {
        Drawing drawing = blank();
        drawing.box(0, 0, width, frame.top() - 1, Paint.PAPER);
        drawing.box(0, frame.bottom() + 1, width, height, Paint.PAPER);
        drawing.box(0, 0, frame.left(), height, Paint.PAPER);
        drawing.box(frame.right() + 1, 0, width, height, Paint.PAPER);
        drawFront(drawing);
        return drawing;
    }

    private void drawFront(Drawing drawing) {
        axes.draw(drawing, frame);
        marks.drawPoints(drawing);
        new Annotations(figure, frame, medium).drawLabels(drawing, marks);
        legend.drawRamp(drawing, frame);
        if (keys != Keys.NONE) {
            legend.draw(drawing, legendIndent(), frame.bottom() + axes.bottom(), legendWidth(), LEGEND_SHARE * height);
        }
    }
}
