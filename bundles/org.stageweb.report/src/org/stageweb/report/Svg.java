package org.stageweb.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.run.Figure;

/** Draws a {@link Figure} as SVG that stands alone or inside a page. Text stays text, so a journal can restyle it. */
public final class Svg {
    private static final int WIDTH = 560;
    private static final int HEIGHT = 360;
    private static final double MAX_LABEL = 150;

    /** Labels up to this wide are numbers, of which some can be left out when they crowd. */
    private static final double SHORT_LABEL = 26;

    private static final double MARGIN = 0.04;
    private static final int RAMP_STEPS = 48;
    private static final int SLANT_DEGREES = -35;

    private final Figure figure;
    private final Drawing drawing = new Drawing();
    private final boolean heatMap;

    private Svg(Figure figure) {
        this.figure = figure;
        heatMap = Marks.ofStyle(figure, Figure.Style.CELLS).findAny().isPresent();
    }

    /** The figure at a size whose text is legible in one column of a journal. */
    public static String of(Figure figure) {
        return of(figure, WIDTH, HEIGHT);
    }

    /** The figure at a size in pixels. A legend and slanted labels add to the height. */
    public static String of(Figure figure, int width, int height) {
        return new Svg(figure).draw(Math.max(width, 320), Math.max(height, 200));
    }

    /** Writes the figure to a file, atomically. */
    public static void write(Figure figure, Path file) {
        AtomicFiles.writeText(file, out -> out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + of(figure)));
    }

    private String draw(int width, int height) {
        Scale x = Scale.covering(figure.x(), figure.series().stream().flatMapToDouble(this::xExtent), xMargin());
        Scale y = Scale.covering(
                figure.y(), figure.series().stream().flatMapToDouble(this::yExtent), heatMap ? 0 : MARGIN);
        double left = Math.min(y.widestLabel(), MAX_LABEL) + 34;
        double right = width - (heatMap ? 96 : 22);
        boolean slanted = !figure.x().categories().isEmpty()
                && x.widestLabel() + 4
                        > Math.max(SHORT_LABEL, (right - left) / x.ticks().size());
        double slant = slanted ? Math.min(x.widestLabel(), MAX_LABEL) : 0;
        if (slanted) {
            left = Math.max(
                    left, 0.82 * Math.min(Drawing.width(x.ticks().getFirst().label()), MAX_LABEL));
        }
        Frame frame = new Frame(x, y, left, figure.title().isEmpty() ? 12 : 32, right, height - 44);
        double foot = height + 0.57 * slant;
        Legend legend = new Legend(figure, width - left - 8);

        drawing.text(
                left,
                18,
                "start",
                Drawing.fit(figure.title(), (width - left) / 1.1),
                " font-size=\"13\" font-weight=\"bold\"");
        if (y.min() < 0
                && y.max() > 0
                && !y.logarithmic()
                && figure.y().categories().isEmpty()
                && !heatMap) {
            drawing.line(left, frame.up(0), right, frame.up(0), "#aaaaaa");
        }
        new Marks(figure, frame, drawing).draw();
        drawXAxis(frame, slanted);
        drawYAxis(frame);
        drawing.text(
                (left + right) / 2, foot - 8, "middle", Drawing.fit(figure.x().label(), width - left));
        if (heatMap) {
            drawRamp(frame, width);
        }
        legend.draw(drawing, left, foot);
        return document(width, (int) Math.ceil(foot + legend.height()));
    }

    private String document(int width, int height) {
        String size = "width=\"" + width + "\" height=\"" + height + "\"";
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" " + size + " viewBox=\"0 0 " + width + " "
                + height + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"" + Drawing.FONT_SIZE
                + "\" fill=\"" + Drawing.INK + "\">\n<title>" + Markup.escape(figure.title()) + "</title>\n<desc>"
                + Markup.escape(figure.caption()) + "</desc>\n<rect " + size + " fill=\"#ffffff\"/>\n" + drawing
                + "</svg>\n";
    }

    private double xMargin() {
        return Marks.ofStyle(figure, Figure.Style.POINTS).findAny().isPresent() && !heatMap ? MARGIN : 0;
    }

    private DoubleStream xExtent(Figure.Series series) {
        return series.style() == Figure.Style.BARS || series.style() == Figure.Style.CELLS
                ? edges(figure.x(), series.x(), Marks.columnWidth(figure, series.style()))
                : Arrays.stream(series.x());
    }

    private DoubleStream yExtent(Figure.Series series) {
        if (series.style() == Figure.Style.CELLS) {
            return edges(figure.y(), series.y(), Marks.rowHeight(figure));
        }
        double[] base = series.style() == Figure.Style.BARS ? new double[1] : new double[0];
        return Stream.of(series.y(), series.low(), series.high(), base).flatMapToDouble(Arrays::stream);
    }

    private static DoubleStream edges(Figure.Axis axis, double[] centres, double room) {
        double factor = StrictMath.pow(10, room / 2);
        return Arrays.stream(centres)
                .flatMap(centre -> axis.logarithmic()
                        ? DoubleStream.of(centre / factor, centre * factor)
                        : DoubleStream.of(centre - room / 2, centre + room / 2));
    }

    private void drawXAxis(Frame frame, boolean slanted) {
        double y = frame.bottom();
        drawing.line(frame.left(), y, frame.right(), y, Drawing.INK);
        double free = Double.NEGATIVE_INFINITY;
        for (Scale.Tick tick : frame.x().ticks()) {
            double x = frame.acrossAt(tick.position());
            double half = slanted ? 8 : Drawing.width(tick.label()) / 2;
            drawing.line(x, y, x, y + (tick.label().isEmpty() ? 2.5 : 5), Drawing.INK);
            if (!tick.label().isEmpty() && x - half >= free) {
                free = x + half + 3;
                if (slanted) {
                    drawing.turnedText(x + 3, y + 16, "end", Drawing.fit(tick.label(), MAX_LABEL), SLANT_DEGREES);
                } else {
                    drawing.text(x, y + 18, "middle", tick.label());
                }
            }
        }
    }

    private void drawYAxis(Frame frame) {
        double x = frame.left();
        drawing.line(x, frame.top(), x, frame.bottom(), Drawing.INK);
        double free = Double.POSITIVE_INFINITY;
        for (Scale.Tick tick : frame.y().ticks()) {
            double y = frame.upAt(tick.position());
            drawing.line(x - (tick.label().isEmpty() ? 2.5 : 5), y, x, y, Drawing.INK);
            if (!tick.label().isEmpty() && y <= free) {
                free = y - Drawing.FONT_SIZE;
                drawing.text(x - 8, y + 4, "end", Drawing.fit(tick.label(), MAX_LABEL));
            }
        }
        upright(16, frame, figure.y().label());
    }

    private void upright(double x, Frame frame, String label) {
        drawing.turnedText(x, (frame.top() + frame.bottom()) / 2, "middle", Drawing.fit(label, frame.bottom()), -90);
    }

    private void drawRamp(Frame frame, int width) {
        ColourRamp ramp = Marks.ramp(figure);
        Scale scale = Scale.covering(Figure.Axis.linear(""), DoubleStream.of(ramp.min(), ramp.max()), 0);
        double x = frame.right() + 12;
        double height = frame.bottom() - frame.top();
        for (int step = 0; step < RAMP_STEPS; step++) {
            double value = scale.min() + (step + 0.5) / RAMP_STEPS * (scale.max() - scale.min());
            drawing.box(
                    x,
                    frame.top(),
                    x + 12,
                    frame.bottom() - height * step / RAMP_STEPS,
                    Drawing.colour(ramp.rgb(value)));
        }
        for (Scale.Tick tick : scale.ticks()) {
            drawing.text(x + 16, frame.bottom() - height * scale.shareAt(tick.position()) + 4, "start", tick.label());
        }
        Marks.ofStyle(figure, Figure.Style.CELLS)
                .findFirst()
                .ifPresent(cells -> upright(width - 6, frame, cells.name()));
    }
}
