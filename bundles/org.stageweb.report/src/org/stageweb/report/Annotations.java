package org.stageweb.report;

import java.util.ArrayList;
import java.util.List;
import org.stageweb.api.run.Figure;
import org.stageweb.report.Shape.Anchor;
import org.stageweb.report.Shape.Paint;

/** Draws a figure's guides, and writes their labels and those of points where they hide no other. */
final class Annotations {
    private static final double HEIGHT = 11;
    private static final double GAP = 6;
    private static final int RINGS = 4;

    /** Among more labels than this, one that finds no free place is left to the tooltip and the figure's data. */
    private static final int CROWD = 30;

    private record Patch(double left, double top, double right, double bottom) {
        boolean overlaps(Patch other) {
            return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
        }
    }

    private final Figure figure;
    private final Frame frame;
    private final Medium medium;
    private final List<Patch> taken = new ArrayList<>();

    Annotations(Figure figure, Frame frame, Medium medium) {
        this.figure = figure;
        this.frame = frame;
        this.medium = medium;
    }

    void drawGuides(Drawing drawing) {
        for (Figure.Guide guide : figure.guides()) {
            Patch at = span(guide);
            if (guide.from() == guide.to()) {
                frame.clipLine(at.left(), at.top(), at.right(), at.bottom())
                        .forEach(line -> drawing.add(new Shape.Line(line, Paint.QUIET, 1, Shape.Dash.DASH)));
            } else {
                frame.box(drawing, at.left(), at.top(), at.right(), at.bottom(), Paint.QUIET.faded(0.15));
            }
        }
    }

    private Patch span(Figure.Guide guide) {
        double from = frame.reach(guide.onX(), guide.from());
        double to = frame.reach(guide.onX(), guide.to());
        return guide.onX()
                ? new Patch(Math.min(from, to), frame.top(), Math.max(from, to), frame.bottom())
                : new Patch(frame.left(), Math.min(from, to), frame.right(), Math.max(from, to));
    }

    void drawLabels(Drawing drawing, Marks marks) {
        taken.clear();
        List<Figure.Series> labelled = figure.series().stream()
                .filter(series ->
                        series.style() != Figure.Style.CELLS && !series.labels().isEmpty())
                .toList();
        List<Runnable> labels = new ArrayList<>();
        for (Figure.Series series : labelled) {
            for (int i = 0; i < Math.min(series.x().length, series.labels().size()); i++) {
                double x = marks.across(series, i);
                double y = marks.up(series, i);
                String text = series.labels().get(i);
                if (!text.isEmpty() && frame.contains(x, y)) {
                    int point = i;
                    taken.add(new Patch(x - 3, y - 3, x + 3, y + 3));
                    labels.add(
                            series.style() == Figure.Style.BARS
                                    ? () -> beyond(drawing, series, point, x, y)
                                    : () -> beside(drawing, text, x, y, labels.size() <= CROWD));
                }
            }
        }
        for (Figure.Guide guide : figure.guides()) {
            Patch at = span(guide);
            double x = Math.max(at.left(), frame.left());
            double y = Math.max(at.top(), frame.top());
            if (!guide.label().isEmpty() && frame.contains(x, y) && at.right() >= x && at.bottom() >= y) {
                beside(drawing, guide.label(), x, y, true);
            }
        }
        labels.forEach(Runnable::run);
    }

    /** Past the end of a bar and of its interval. */
    private void beyond(Drawing drawing, Figure.Series bars, int i, double x, double y) {
        boolean sideways = figure.isSideways();
        double value = sideways ? bars.x()[i] : bars.y()[i];
        double limit = i < bars.low().length ? (value < 0 ? bars.low() : bars.high())[i] : value;
        double end = frame.reach(sideways, Double.isFinite(limit) ? limit : value);
        String text = bars.labels().get(i);
        if (sideways) {
            double left = value < 0 ? end - 4 - width(text) : end + 4;
            write(drawing, text, Math.max(frame.left() + 2, Math.min(left, frame.right() - width(text))), y + 4);
        } else {
            write(
                    drawing,
                    text,
                    x - width(text) / 2,
                    Math.clamp(value < 0 ? end + 13 : end - 4, frame.top(), frame.bottom()));
        }
    }

    private void beside(Drawing drawing, String text, double x, double y, boolean anyway) {
        double width = width(text);
        for (int tried = 0; tried < 4 * RINGS; tried++) {
            double rise = GAP / 2 + tried / 4 * HEIGHT;
            double left = tried % 2 == 0 ? x + GAP : x - GAP - width;
            double top = tried % 4 < 2 ? y - rise - HEIGHT : y + rise;
            Patch patch = new Patch(left, top, left + width, top + HEIGHT);
            if (frame.contains(left, top)
                    && frame.contains(patch.right(), patch.bottom())
                    && taken.stream().noneMatch(patch::overlaps)) {
                if (tried >= 4) {
                    drawing.line(
                            Paint.QUIET, 0.6, x, y, tried % 2 == 0 ? left - 1 : patch.right() + 1, top + HEIGHT / 2);
                }
                taken.add(patch);
                write(drawing, text, left, top + HEIGHT - 2);
                return;
            }
        }
        if (anyway) {
            write(drawing, text, Math.max(frame.left(), Math.min(x + GAP, frame.right() - width)), y - GAP / 2);
        }
    }

    /** A screen has one size of text. */
    private double size() {
        return medium.paper() ? HEIGHT : Drawing.FONT_SIZE;
    }

    private double width(String text) {
        return medium.width(text) * size() / Drawing.FONT_SIZE;
    }

    private void write(Drawing drawing, String text, double left, double baseline) {
        drawing.add(new Shape.Text(text, left, baseline, Anchor.START, size(), false, 0, Paint.INK));
    }
}
