package org.stageweb.report;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Palette;

/** Draws the series of a figure into its frame. */
final class Marks {
    private static final double BAR_FILL = 0.84;
    private static final int CROWD = 150;

    private final Figure figure;
    private final Frame frame;
    private final Drawing drawing;

    Marks(Figure figure, Frame frame, Drawing drawing) {
        this.figure = figure;
        this.frame = frame;
        this.drawing = drawing;
    }

    static String stroke(Figure.Style style) {
        return " stroke-width=\"1.6\" stroke-linejoin=\"round\""
                + (style == Figure.Style.DASHED ? " stroke-dasharray=\"5 3\"" : "");
    }

    /** The smallest gap between positions, which is the room of a bar or a cell. */
    static double spacing(Figure.Axis axis, DoubleStream values) {
        double[] positions = values.map(value -> Scale.position(axis.logarithmic(), value))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        return axis.categories().isEmpty()
                ? IntStream.range(1, positions.length)
                        .mapToDouble(i -> positions[i] - positions[i - 1])
                        .min()
                        .orElse(1)
                : 1;
    }

    static Stream<Figure.Series> ofStyle(Figure figure, Figure.Style style) {
        return figure.series().stream().filter(series -> series.style() == style);
    }

    static double columnWidth(Figure figure, Figure.Style style) {
        return spacing(figure.x(), ofStyle(figure, style).flatMapToDouble(series -> Arrays.stream(series.x())));
    }

    static double rowHeight(Figure figure) {
        return spacing(
                figure.y(), ofStyle(figure, Figure.Style.CELLS).flatMapToDouble(series -> Arrays.stream(series.y())));
    }

    static ColourRamp ramp(Figure figure) {
        return ColourRamp.covering(ofStyle(figure, Figure.Style.CELLS)
                .flatMapToDouble(series -> Arrays.stream(series.values()))
                .toArray());
    }

    void draw() {
        for (Figure.Series series : figure.series()) {
            String colour = Drawing.colour(Palette.rgb(series.colour()));
            switch (series.style()) {
                case LINE, DASHED -> line(series, colour);
                case POINTS -> points(series, colour);
                case BARS -> bars(series, colour);
                case CELLS -> cells(series);
            }
        }
    }

    private void line(Figure.Series series, String colour) {
        band(series, colour);
        StringBuilder steps = new StringBuilder();
        String last = "";
        for (int i = 0; i < series.x().length; i++) {
            if (!isPlaced(series, i)) {
                last = "";
                continue;
            }
            double x = frame.across(series.x()[i]);
            double y = frame.up(series.y()[i]);
            String point = Drawing.place(x) + " " + Drawing.place(y);
            if (last.isEmpty() && !isPlaced(series, i + 1)) {
                drawing.dot(x, y, 2, colour, 1);
            } else if (!point.equals(last)) {
                steps.append(last.isEmpty() ? 'M' : 'L').append(point);
            }
            last = point;
        }
        drawing.path(steps, colour, stroke(series.style()));
    }

    private boolean isPlaced(Figure.Series series, int i) {
        return i < series.x().length && !Double.isNaN(frame.across(series.x()[i]) + frame.up(series.y()[i]));
    }

    private boolean hasInterval(Figure.Series series, int i) {
        return i < series.low().length
                && !Double.isNaN(frame.across(series.x()[i])
                        + frame.upOrFoot(series.low()[i])
                        + frame.upOrFoot(series.high()[i]));
    }

    private void band(Figure.Series series, String colour) {
        Deque<String> outline = new ArrayDeque<>();
        for (int i = 0; i <= series.low().length; i++) {
            if (hasInterval(series, i)) {
                String x = Drawing.place(frame.across(series.x()[i])) + " ";
                outline.addFirst(x + Drawing.place(frame.upOrFoot(series.low()[i])));
                outline.addLast(x + Drawing.place(frame.upOrFoot(series.high()[i])));
            } else if (!outline.isEmpty()) {
                drawing.band("M" + String.join("L", outline), colour);
                outline.clear();
            }
        }
    }

    private void points(Figure.Series series, String colour) {
        boolean crowded = series.x().length > CROWD;
        double shift = figure.x().categories().isEmpty()
                ? 0
                : 0.6 * pixels(1) * slot(series).centre();
        for (int i = 0; i < series.x().length; i++) {
            double x = frame.across(series.x()[i]) + shift;
            whisker(series, i, x, colour);
            if (isPlaced(series, i)) {
                drawing.dot(x, frame.up(series.y()[i]), crowded ? 1.8 : 3.4, colour, crowded ? 0.45 : 1);
            }
        }
    }

    private void bars(Figure.Series series, String colour) {
        double room = BAR_FILL * pixels(columnWidth(figure, Figure.Style.BARS));
        Slot slot = slot(series);
        double half = room * slot.width() / 2;
        for (int i = 0; i < series.x().length; i++) {
            if (isPlaced(series, i)) {
                double x = frame.across(series.x()[i]) + room * slot.centre();
                box(x - half, frame.upOrFoot(0), x + half, frame.up(series.y()[i]), colour);
                whisker(series, i, x, Drawing.INK);
            }
        }
    }

    /** A series' part of the room at one position, as shares of that room. */
    private record Slot(double centre, double width) {}

    /** Series of one style stand side by side if any two would otherwise share a position. */
    private Slot slot(Figure.Series series) {
        List<Figure.Series> peers = ofStyle(figure, series.style()).toList();
        double[] taken = peers.stream()
                .flatMapToDouble(peer -> IntStream.range(0, peer.x().length)
                        .filter(i -> !Double.isNaN(peer.y()[i]))
                        .mapToDouble(i -> peer.x()[i])
                        .distinct())
                .toArray();
        return Arrays.stream(taken).distinct().count() == taken.length
                ? new Slot(0, 1)
                : new Slot((peers.indexOf(series) + 0.5) / peers.size() - 0.5, 1.0 / peers.size());
    }

    private double pixels(double positions) {
        return Math.min(1, positions / (frame.x().max() - frame.x().min())) * (frame.right() - frame.left());
    }

    private void whisker(Figure.Series series, int i, double x, String colour) {
        if (hasInterval(series, i)) {
            String low = Drawing.place(frame.upOrFoot(series.low()[i]));
            String high = Drawing.place(frame.upOrFoot(series.high()[i]));
            String cap = "M" + Drawing.place(x - 3) + " ";
            drawing.path(
                    cap + low + "h6" + cap + high + "h6M" + Drawing.place(x) + " " + low + "V" + high,
                    colour,
                    " stroke-width=\"1.2\"");
        }
    }

    private void box(double x1, double y1, double x2, double y2, String fill) {
        drawing.box(
                Math.clamp(x1, frame.left(), frame.right()),
                Math.clamp(y1, frame.top(), frame.bottom()),
                Math.clamp(x2, frame.left(), frame.right()),
                Math.clamp(y2, frame.top(), frame.bottom()),
                fill);
    }

    private void cells(Figure.Series series) {
        ColourRamp ramp = ramp(figure);
        // Cells overlap a little, or viewers show hairlines between them.
        double halfWidth = pixels(columnWidth(figure, Figure.Style.CELLS)) / 2 + 0.3;
        double halfHeight =
                rowHeight(figure) / (frame.y().max() - frame.y().min()) * (frame.bottom() - frame.top()) / 2 + 0.3;
        for (int i = 0; i < series.x().length; i++) {
            if (isPlaced(series, i)) {
                double x = frame.across(series.x()[i]);
                double y = frame.up(series.y()[i]);
                String fill = Drawing.colour(ramp.rgb(series.values()[i]));
                box(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight, fill);
            }
        }
    }
}
