package org.stageweb.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stageweb.api.run.Figure;
import org.stageweb.report.Shape.Paint;

/** Places the series of a figure in its frame, and draws them. */
public final class Marks {
    private static final double BAR_FILL = 0.84;
    private static final double POINT_FILL = 0.6;
    private static final int CROWD = 150;
    private static final double CAP = 3;

    /** The distance between the shapes along a line. */
    private static final double SHAPE_GAP = 70;

    /** A series' part of the room at one position, in units of the page. */
    private record Slot(double shift, double width) {}

    private final Figure figure;
    private final Room room;
    private final Frame frame;
    private final Symbols symbols;
    private final Map<Figure.Series, Slot> slots = new IdentityHashMap<>();

    Marks(Figure figure, Room room, Frame frame, Symbols symbols) {
        this.figure = figure;
        this.room = room;
        this.frame = frame;
        this.symbols = symbols;
        boolean sideways = figure.isSideways();
        Scale along = sideways ? frame.y() : frame.x();
        double length = sideways ? frame.bottom() - frame.top() : frame.right() - frame.left();
        double perUnit = length / (along.max() - along.min());
        share(room.ofStyle(Figure.Style.BARS), BAR_FILL * Math.min(length, room.barSpacing() * perUnit));
        if (sideways || !figure.x().categories().isEmpty()) {
            share(room.ofStyle(Figure.Style.POINTS), POINT_FILL * Math.min(length, perUnit));
        }
    }

    /** Series of one style, or their groups, stand side by side if any two would otherwise share a position. */
    private void share(List<Figure.Series> peers, double width) {
        boolean sideways = figure.isSideways();
        double[] taken = peers.stream()
                .flatMapToDouble(peer -> IntStream.range(0, peer.x().length)
                        .filter(i -> !Double.isNaN(peer.x()[i] + peer.y()[i]))
                        .mapToDouble(i -> sideways ? peer.y()[i] : peer.x()[i])
                        .distinct())
                .toArray();
        boolean apart = Arrays.stream(taken).distinct().count() == taken.length;
        boolean grouped = peers.stream().noneMatch(peer -> peer.look().group().isEmpty());
        List<String> groups =
                peers.stream().map(peer -> peer.look().group()).distinct().toList();
        int count = apart ? 1 : grouped && groups.size() > 1 ? groups.size() : peers.size();
        for (int i = 0; i < peers.size(); i++) {
            int place = apart
                    ? 0
                    : grouped && groups.size() > 1
                            ? groups.indexOf(peers.get(i).look().group())
                            : i;
            slots.put(peers.get(i), new Slot(width * ((place + 0.5) / count - 0.5), width / count));
        }
    }

    private Slot slot(Figure.Series series) {
        return slots.getOrDefault(series, new Slot(0, 0));
    }

    /** Where a point is drawn; NaN if nowhere. */
    public double across(Figure.Series series, int point) {
        return frame.across(series.x()[point])
                + (figure.isSideways() ? 0 : slot(series).shift());
    }

    /** Where a point is drawn; NaN if nowhere. */
    public double up(Figure.Series series, int point) {
        return frame.up(series.y()[point]) + (figure.isSideways() ? slot(series).shift() : 0);
    }

    /** Whether a point has a place, inside the frame or not. */
    public boolean isPlaced(Figure.Series series, int point) {
        return point >= 0 && point < series.x().length && !Double.isNaN(across(series, point) + up(series, point));
    }

    void drawCells(Drawing drawing, Legend legend) {
        for (Figure.Series series : room.ofStyle(Figure.Style.CELLS)) {
            for (int i = 0; i < series.values().length; i++) {
                if (isPlaced(series, i)) {
                    double x = frame.x().position(series.x()[i]);
                    double y = frame.y().position(series.y()[i]);
                    // Cells overlap a little, or viewers show hairlines between them.
                    frame.box(
                            drawing,
                            frame.acrossAt(room.columns().edge(x, -1)) - 0.3,
                            frame.upAt(room.rows().edge(y, 1)) - 0.3,
                            frame.acrossAt(room.columns().edge(x, 1)) + 0.3,
                            frame.upAt(room.rows().edge(y, -1)) + 0.3,
                            legend.cell(series, series.values()[i]));
                }
            }
        }
    }

    /** Draws bands and bars. */
    void drawAreas(Drawing drawing) {
        for (Figure.Series series : figure.series()) {
            if (series.isLine()) {
                band(drawing, series);
            } else if (series.style() == Figure.Style.BARS) {
                IntStream.range(0, series.x().length)
                        .filter(i -> isPlaced(series, i))
                        .forEach(i -> bar(drawing, series, i));
            }
        }
    }

    private void band(Drawing drawing, Figure.Series series) {
        int from = 0;
        for (int to = 0; to <= series.low().length; to++) {
            if (!hasInterval(series, to)) {
                DoubleStream.Builder outline = DoubleStream.builder();
                for (int i = from; i < to; i++) {
                    outline.add(across(series, i)).add(frame.reach(false, series.high()[i]));
                }
                for (int i = to - 1; i >= from; i--) {
                    outline.add(across(series, i)).add(frame.reach(false, series.low()[i]));
                }
                double[] inside = frame.clipPolygon(outline.build().toArray());
                if (to == from + 1) {
                    whisker(drawing, series, from, Symbols.paint(series));
                } else if (inside.length > 0) {
                    drawing.add(new Shape.Polygon(inside, Symbols.paint(series).faded(Symbols.BAND_OPACITY)));
                }
                from = to + 1;
            }
        }
    }

    private boolean hasInterval(Figure.Series series, int i) {
        return i < series.low().length
                && !Double.isNaN(series.low()[i] - series.high()[i])
                && !Double.isNaN(room.runsAlongX(series) ? up(series, i) : across(series, i));
    }

    private void bar(Drawing drawing, Figure.Series series, int i) {
        boolean sideways = figure.isSideways();
        double half = Math.max(0.3, slot(series).width() / 2);
        double x = across(series, i);
        double y = up(series, i);
        double base = frame.reach(sideways, 0);
        double left = Math.max(frame.left(), sideways ? Math.min(x, base) : x - half);
        double right = Math.min(frame.right(), sideways ? Math.max(x, base) : x + half);
        double top = Math.max(frame.top(), sideways ? y - half : Math.min(y, base));
        double bottom = Math.min(frame.bottom(), sideways ? y + half : Math.max(y, base));
        if (left <= right && top <= bottom) {
            symbols.bar(
                    drawing, series, new Frame(frame.x(), frame.y(), left, top, right, bottom), Symbols.paint(series));
        }
        whisker(drawing, series, i, Paint.INK);
    }

    private void whisker(Drawing drawing, Figure.Series series, int i, Paint paint) {
        if (hasInterval(series, i)) {
            boolean level = room.runsAlongX(series);
            double at = level ? up(series, i) : across(series, i);
            double low = frame.reach(level, series.low()[i]);
            double high = frame.reach(level, series.high()[i]);
            double cap = series.style() == Figure.Style.BARS
                    ? Math.min(CAP, slot(series).width() / 3)
                    : CAP;
            for (double[] line : new double[][] {
                {at, low, at, high}, {at - cap, low, at + cap, low}, {at - cap, high, at + cap, high}
            }) {
                frame.clipLine(level ? new double[] {line[1], line[0], line[3], line[2]} : line)
                        .forEach(stretch -> drawing.line(paint, 1.1, stretch));
            }
        }
    }

    void drawLines(Drawing drawing) {
        List<Figure.Series> lines =
                figure.series().stream().filter(Symbols::isStroked).toList();
        List<Runnable> shapes = new ArrayList<>();
        for (int place = 0; place < lines.size(); place++) {
            Figure.Series series = lines.get(place);
            double[] points = new double[2 * series.x().length];
            Arrays.setAll(points, i -> i % 2 == 0 ? across(series, i / 2) : up(series, i / 2));
            List<double[]> stretches = frame.clipLine(points);
            stretches.forEach(stretch -> drawing.add(
                    new Shape.Line(stretch, Symbols.paint(series), symbols.lineWidth(), symbols.dash(series))));
            if (symbols.isMarked(series)) {
                double first = SHAPE_GAP * (place + 0.5) / lines.size();
                shapes.add(() -> shapesAlong(drawing, series, stretches, first));
            }
        }
        shapes.forEach(Runnable::run);
    }

    /** Shapes stand on points of the data, so that none is taken for a value that was never computed. */
    private void shapesAlong(Drawing drawing, Figure.Series series, List<double[]> stretches, double first) {
        double due = first;
        for (double[] stretch : stretches) {
            for (int i = 2; i < stretch.length; i += 2) {
                due -= Math.abs(stretch[i] - stretch[i - 2]);
                if (due <= 0) {
                    symbols.mark(
                            drawing, series, stretch[i], stretch[i + 1], 0.85 * Symbols.RADIUS, Symbols.paint(series));
                    due = due % SHAPE_GAP + SHAPE_GAP;
                }
            }
        }
    }

    /** Draws points with their intervals, and those points of a line that have no neighbour. */
    void drawPoints(Drawing drawing) {
        for (Figure.Series series : figure.series()) {
            boolean points = series.style() == Figure.Style.POINTS;
            boolean crowded = series.x().length > CROWD;
            Paint paint = Symbols.paint(series).faded(points && crowded ? 0.45 : 1);
            for (int i = 0; i < series.x().length && (points || series.isLine()); i++) {
                if (points) {
                    whisker(drawing, series, i, Symbols.paint(series));
                }
                boolean marked = points || isAlone(series, i);
                if (marked && frame.contains(across(series, i), up(series, i))) {
                    double radius = points && !crowded ? Symbols.RADIUS : 1.9;
                    symbols.mark(drawing, series, across(series, i), up(series, i), radius, paint);
                }
            }
        }
    }

    private boolean isAlone(Figure.Series series, int i) {
        return !hasValue(series, i - 1) && !hasValue(series, i + 1);
    }

    /** As {@link #isPlaced}, without a logarithm. */
    private boolean hasValue(Figure.Series series, int i) {
        return i >= 0
                && i < series.x().length
                && Double.isFinite(series.x()[i])
                && Double.isFinite(series.y()[i])
                && (series.x()[i] > 0 || !frame.x().logarithmic())
                && (series.y()[i] > 0 || !frame.y().logarithmic());
    }
}
