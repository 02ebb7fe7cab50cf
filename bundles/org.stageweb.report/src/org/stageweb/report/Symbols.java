package org.stageweb.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Palette;
import org.stageweb.report.Shape.Dash;
import org.stageweb.report.Shape.Paint;

/**
 * How each series of a figure looks, in the plot and in the legend alike. On paper each colour also has a shape and
 * each series of bars a hatching, so that a figure can be read in grey.
 */
public final class Symbols {
    static final double RADIUS = 3.4;
    static final double BAND_OPACITY = 0.18;

    private static final int FEW_LINES = 24;
    private static final double HATCH_GAP = 4.5;

    /** For each colour after the first, which is a disc: its corners, the turn of the first, and how deep its notches are. */
    private static final double[][] SHAPES = {
        {4, 45, 1},
        {3, 0, 1},
        {4, 0, 1},
        {3, 180, 1},
        {4, 45, 0.4},
        {5, 0, 0.5},
        {3, 90, 1},
        {3, 270, 1},
        {4, 0, 0.4},
        {5, 0, 1},
        {6, 0, 0.5}
    };

    private final Map<Figure.Series, Dash> dashes = new IdentityHashMap<>();
    private final List<String> hatched;
    private final boolean shapedPoints;
    private final boolean markedLines;
    private final double lineWidth;

    Symbols(Figure figure, Medium medium) {
        Map<Integer, List<String>> dashedNames = new HashMap<>();
        for (Figure.Series series : figure.series()) {
            int pattern = series.look().pattern();
            if (pattern == 0 && series.style() == Figure.Style.DASHED) {
                List<String> names = dashedNames.computeIfAbsent(series.colour(), _ -> new ArrayList<>());
                if (!series.name().isEmpty() && !names.contains(series.name())) {
                    names.add(series.name());
                }
                pattern = 1 + Math.max(0, names.indexOf(series.name()));
            }
            dashes.put(series, Dash.of(pattern));
        }
        Set<Integer> lines =
                colours(figure, series -> isStroked(series) && !series.name().isEmpty());
        Set<Integer> points = colours(figure, series -> series.style() == Figure.Style.POINTS);
        // Shapes along a line would be taken for the filled points of its observations.
        boolean observed =
                colours(
                                figure,
                                series -> series.style() == Figure.Style.POINTS
                                        && series.look().pattern() == 0)
                        .stream()
                        .anyMatch(lines::contains);
        long count = figure.series().stream().filter(Symbols::isStroked).count();
        markedLines = medium.paper() && lines.size() > 1 && count <= 2 * FEW_LINES && !observed;
        shapedPoints = points.size() > 1;
        long groups = figure.series().stream()
                .filter(Figure.Series::isLine)
                .map(series -> series.look().group())
                .distinct()
                .count();
        lineWidth = count <= FEW_LINES * groups ? 1.6 : 1;
        hatched = figure.series().stream()
                .filter(series -> series.style() == Figure.Style.BARS
                        && (medium.paper() || !series.look().group().isEmpty()))
                .map(Symbols::key)
                .distinct()
                .toList();
    }

    private static Set<Integer> colours(Figure figure, Predicate<Figure.Series> among) {
        return figure.series().stream()
                .filter(among)
                .map(series -> Math.floorMod(series.colour(), Palette.SIZE))
                .collect(Collectors.toSet());
    }

    private static String key(Figure.Series bars) {
        return bars.look().group().isEmpty() ? bars.name() : bars.look().group();
    }

    /** Whether it has a line, and not only a band. */
    static boolean isStroked(Figure.Series series) {
        return series.isLine()
                && (series.low().length == 0 || Arrays.stream(series.y()).anyMatch(Double::isFinite));
    }

    public static Paint paint(Figure.Series series) {
        return new Paint(Palette.rgb(series.colour()), Math.clamp(series.look().strength(), 0, 1));
    }

    /** Dashed series of one colour and different names, such as the young stages of a species, get different dashes. */
    public Dash dash(Figure.Series series) {
        return dashes.getOrDefault(series, Dash.SOLID);
    }

    public double lineWidth() {
        return lineWidth;
    }

    /** Whether the series' line carries its colour's shape here and there. */
    boolean isMarked(Figure.Series series) {
        return markedLines && !series.name().isEmpty();
    }

    /** Draws the mark of a point, or one of those along a line. */
    void mark(Drawing drawing, Figure.Series series, double x, double y, double radius, Paint paint) {
        mark(drawing, series, x, y, radius, paint, true);
    }

    /** @param shaped false for a disc, which stands for every shape */
    void mark(Drawing drawing, Figure.Series series, double x, double y, double radius, Paint paint, boolean shaped) {
        int shape = shaped && (series.isLine() ? markedLines : shapedPoints)
                ? Math.floorMod(series.colour(), Palette.SIZE)
                : 0;
        drawing.add(shape(shape, x, y, radius, paint));
        if (!series.isLine() && series.look().pattern() > 0) {
            drawing.add(shape(shape, x, y, 0.6 * radius, Paint.PAPER));
        }
    }

    private static Shape shape(int shape, double x, double y, double radius, Paint paint) {
        if (shape == 0) {
            return new Shape.Box(x - radius, y - radius, 2 * radius, 2 * radius, radius, paint, 0);
        }
        double[] form = SHAPES[shape - 1];
        boolean star = form[2] < 1;
        int corners = (int) form[0] * (star ? 2 : 1);
        double reach = radius * (star ? 1.55 : corners == 3 ? 1.4 : 1.25);
        double[] points = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            double angle = Math.toRadians(form[1] + 360.0 * i / corners);
            double length = reach * (i % 2 == 1 ? form[2] : 1);
            points[2 * i] = x + length * StrictMath.sin(angle);
            points[2 * i + 1] = y - length * StrictMath.cos(angle);
        }
        return new Shape.Polygon(points, paint);
    }

    /** Fills a bar that lies within the frame, and hatches it if it is not of the first series. */
    void bar(Drawing drawing, Figure.Series series, Frame bar, Paint paint) {
        drawing.box(bar.left(), bar.top(), bar.right(), bar.bottom(), paint);
        int hatching = Math.max(0, hatched.indexOf(key(series))) % 5;
        double gap = hatching == 4 ? 2 * HATCH_GAP : HATCH_GAP;
        double height = bar.bottom() - bar.top();
        for (int slope : hatching == 0 ? new int[0] : hatching < 3 ? new int[] {hatching} : new int[] {1, 2}) {
            for (double at = bar.left() - height + gap / 2; at < bar.right(); at += gap) {
                bar.clipLine(
                                at,
                                slope == 1 ? bar.bottom() : bar.top(),
                                at + height,
                                slope == 1 ? bar.top() : bar.bottom())
                        .forEach(stroke -> drawing.line(Paint.PAPER, 0.8, stroke));
            }
        }
    }
}
