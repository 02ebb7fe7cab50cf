package org.stageweb.report;

import java.util.List;
import org.stageweb.api.run.Figure;
import org.stageweb.report.Shape.Anchor;
import org.stageweb.report.Shape.Paint;

/** The title, axes and tick labels of a plot, and the margins that they need. */
final class Axes {
    /** The distance between lines of text. */
    static final double LINE = 14;

    private static final double MAX_LABEL = 190;

    /** Labels up to this wide are numbers, of which some can be left out when they crowd. */
    private static final double SHORT_LABEL = 26;

    private static final int SLANT_DEGREES = -35;
    private static final double SLANT_SINE = 0.574;
    private static final double SLANT_COSINE = 0.82;
    private static final Paint GRID = Paint.of(0xECEEF1);

    private final Figure figure;
    private final Medium medium;
    private final Scale x;
    private final Scale y;
    private final double nameRoom;
    private final double slantRoom;
    private final List<String> title;
    private final List<String> xLabel;
    private final List<String> yLabel;
    private final boolean slanted;

    /** For a plot of about this size, margins included. */
    Axes(Figure figure, Room room, Medium medium, double width, double height) {
        this.figure = figure;
        this.medium = medium;
        nameRoom = Math.min(MAX_LABEL, 0.48 * width);
        double label = room.ofStyle(Figure.Style.BARS).stream()
                .flatMap(bars -> bars.labels().stream())
                .mapToDouble(text -> (figure.isSideways() ? medium.width(text) : LINE) + 6)
                .max()
                .orElse(0);
        y = room.scale(false, (int) Math.min(8, (height - 70) / 36), share(label, height - 80));
        // Panels with the same x get the same ticks, whatever the numbers on their y axes.
        double across = width - (figure.y().categories().isEmpty() ? 30 : Math.min(widest(y, medium), nameRoom)) - 50;
        double labelShare = figure.isSideways() ? share(label, across) : 0;
        Scale fine = room.scale(true, (int) Math.min(8, across / 62), labelShare);
        x = figure.x().categories().isEmpty() && widest(fine, medium) > 44
                ? room.scale(true, (int) Math.min(8, across / (widest(fine, medium) * 1.4 + 16)), labelShare)
                : fine;
        slantRoom = Math.min(MAX_LABEL, 0.5 * height);
        title = medium.wrap(figure.title(), (width - 12) / 1.17, 2);
        yLabel = medium.wrap(figure.y().label(), height - 44, 3);
        double length = width - sideOfY() - 20;
        xLabel = medium.wrap(figure.x().label(), length + 30, 2);
        slanted = !figure.x().categories().isEmpty()
                && widest(x, medium) + 4
                        > Math.max(SHORT_LABEL, length / x.ticks().size());
    }

    private static double share(double label, double length) {
        return Math.min(0.25, label / Math.max(1, length));
    }

    static double widest(Scale scale, Medium medium) {
        return scale.ticks().stream()
                .mapToDouble(tick -> medium.width(tick.label()))
                .max()
                .orElse(0);
    }

    Scale x() {
        return x;
    }

    Scale y() {
        return y;
    }

    private double sideOfY() {
        return Math.min(widest(y, medium), nameRoom) + yLabel.size() * LINE + 18;
    }

    double left() {
        return slanted
                ? Math.max(
                        sideOfY(),
                        SLANT_COSINE
                                * Math.min(medium.width(x.ticks().getFirst().label()), slantRoom))
                : sideOfY();
    }

    double top() {
        return 12 + title.size() * (LINE + 2) + (title.isEmpty() ? 0 : 4);
    }

    double right() {
        return slanted || x.ticks().isEmpty() || !figure.x().categories().isEmpty()
                ? 12
                : Math.max(12, medium.width(x.ticks().getLast().label()) / 2 + 4);
    }

    double bottom() {
        return 28 + slant() + xLabel.size() * LINE;
    }

    /** The height that slanted names add. */
    double slant() {
        return slanted ? SLANT_SINE * Math.min(widest(x, medium), slantRoom) : 0;
    }

    /** On a screen a grid; and a line at zero where an axis of values has both signs. */
    void drawGrid(Drawing drawing, Frame frame) {
        for (boolean onX : new boolean[] {true, false}) {
            Scale scale = onX ? x : y;
            boolean numbers = (onX ? figure.x() : figure.y()).categories().isEmpty();
            for (Scale.Tick tick : numbers ? scale.ticks() : List.<Scale.Tick>of()) {
                boolean zero = tick.position() == 0
                        && scale.min() < 0
                        && !scale.logarithmic()
                        && onX == figure.isSideways()
                        && figure.series().stream().noneMatch(series -> series.style() == Figure.Style.CELLS);
                if (zero || !medium.paper() && !tick.label().isEmpty()) {
                    double at = onX ? frame.acrossAt(tick.position()) : frame.upAt(tick.position());
                    drawing.line(
                            zero ? Paint.of(0xAAAAAA) : GRID,
                            1,
                            onX
                                    ? new double[] {at, frame.top(), at, frame.bottom()}
                                    : new double[] {frame.left(), at, frame.right(), at});
                }
            }
        }
    }

    void draw(Drawing drawing, Frame frame) {
        double widest = title.stream().mapToDouble(medium::width).max().orElse(0) * 1.17;
        double start = Math.max(6, Math.min(frame.left(), drawing.width() - widest - 6));
        for (int i = 0; i < title.size(); i++) {
            drawing.add(new Shape.Text(title.get(i), start, 18 + i * (LINE + 2), Anchor.START, 13, true, 0, Paint.INK));
        }
        drawing.line(
                Paint.INK, 1, frame.left(), frame.top(), frame.left(), frame.bottom(), frame.right(), frame.bottom());
        drawXTicks(drawing, frame);
        drawYTicks(drawing, frame);
        for (int i = 0; i < xLabel.size(); i++) {
            double half = medium.width(xLabel.get(i)) / 2;
            double middle = Math.min((frame.left() + frame.right()) / 2, drawing.width() - half - 2);
            drawing.text(middle, frame.bottom() + 22 + slant() + (i + 1) * LINE, Anchor.MIDDLE, xLabel.get(i));
        }
        for (int i = 0; i < yLabel.size(); i++) {
            double middle = Math.max((frame.top() + frame.bottom()) / 2, medium.width(yLabel.get(i)) / 2 + 2);
            drawing.text(frame.left() - sideOfY() + 2 + (i + 1) * LINE, middle, Anchor.MIDDLE, yLabel.get(i), -90);
        }
    }

    private void drawXTicks(Drawing drawing, Frame frame) {
        double foot = frame.bottom();
        double free = Double.NEGATIVE_INFINITY;
        boolean dense = x.ticks().size() > (frame.right() - frame.left()) / 4;
        for (Scale.Tick tick : x.ticks()) {
            double at = frame.acrossAt(tick.position());
            double half = slanted ? 9 : medium.width(tick.label()) / 2;
            boolean named = !tick.label().isEmpty() && at - half >= free;
            if (named || !dense) {
                drawing.line(Paint.INK, 1, at, foot, at, foot + (named ? 5 : 2.5));
            }
            if (named) {
                free = at + half + 3;
                if (slanted) {
                    drawing.text(at + 3, foot + 16, Anchor.END, medium.fit(tick.label(), slantRoom), SLANT_DEGREES);
                } else {
                    drawing.text(at, foot + 18, Anchor.MIDDLE, tick.label());
                }
            }
        }
    }

    private void drawYTicks(Drawing drawing, Frame frame) {
        double side = frame.left();
        double free = Double.POSITIVE_INFINITY;
        boolean dense = y.ticks().size() > (frame.bottom() - frame.top()) / 3;
        for (Scale.Tick tick : y.ticks()) {
            double at = frame.upAt(tick.position());
            boolean named = !tick.label().isEmpty() && at <= free;
            if (named || !dense) {
                drawing.line(Paint.INK, 1, side - (named ? 5 : 2.5), at, side, at);
            }
            if (named) {
                free = at - Drawing.FONT_SIZE + 1;
                drawing.text(side - 8, at + 4, Anchor.END, medium.fit(tick.label(), nameRoom));
            }
        }
    }
}
