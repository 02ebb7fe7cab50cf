package org.stageweb.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Palette;
import org.stageweb.report.Shape.Anchor;
import org.stageweb.report.Shape.Paint;

/** The key to a plot: its groups and then its names in rows below it, and a ramp beside a heat map. */
final class Legend {
    static final double ROW_HEIGHT = 17;

    private static final int MAX_ENTRIES = 40;
    private static final double SYMBOL_WIDTH = 32;
    private static final double GAP = 12;
    private static final int RAMP_STEPS = 48;
    private static final double PALE = 0.3;

    @FunctionalInterface
    private interface Symbol {
        /** Draws it from a left edge, at a height. */
        void draw(Drawing drawing, double x, double y);
    }

    private record Key(String label, Symbol symbol) {}

    private record Entry(Key key, double x, int row) {}

    private final Symbols symbols;
    private final Medium medium;
    private final List<Key> groups = new ArrayList<>();
    private final List<Key> names = new ArrayList<>();
    private final Optional<Figure.Series> heat;
    private final ColourRamp ramp;
    private final String identity;

    /** @param named false where the names are listed elsewhere */
    Legend(Figure figure, Symbols symbols, Medium medium, boolean named) {
        this.symbols = symbols;
        this.medium = medium;
        List<Figure.Series> cells = figure.series().stream()
                .filter(series ->
                        series.style() == Figure.Style.CELLS && series.labels().isEmpty())
                .toList();
        heat = cells.stream().findFirst();
        ramp = ColourRamp.covering(cells.stream()
                .flatMapToDouble(series -> Arrays.stream(series.values()))
                .toArray());
        by(figure, series -> series.look().group()).forEach((group, members) -> {
            Figure.Series first =
                    members.stream().filter(Symbols::isStroked).findFirst().orElse(members.getFirst());
            boolean oneColour = first.style() == Figure.Style.BARS
                    && members.stream().allMatch(series -> series.colour() == first.colour());
            Paint paint =
                    oneColour ? Symbols.paint(first) : first.style() == Figure.Style.BARS ? Paint.QUIET : Paint.INK;
            groups.add(new Key(group, (drawing, x, y) -> symbol(drawing, first, x, y, paint, false)));
        });
        for (Figure.Series series : figure.series()) {
            for (int i = 0;
                    series.style() == Figure.Style.CELLS && i < series.labels().size();
                    i++) {
                Paint paint = cell(series, i);
                names.add(new Key(
                        series.labels().get(i), (drawing, x, y) -> drawing.box(x + 14, y - 6, x + 27, y + 6, paint)));
            }
        }
        StringBuilder looks = new StringBuilder();
        if (named && figure.series().size() > 1) {
            by(figure, Figure.Series::name).forEach((name, members) -> {
                List<Figure.Series> shown = kinds(members);
                shown.forEach(series -> looks.append(List.of(series.style(), series.colour(), series.look())));
                names.add(new Key(
                        name,
                        (drawing, x, y) ->
                                shown.forEach(series -> symbol(drawing, series, x, y, Symbols.paint(series), true))));
            });
        }
        groups.forEach(key -> looks.append(key.label()).append('\n'));
        names.forEach(key -> looks.append(key.label()).append('\n'));
        identity = looks.toString();
    }

    private static Map<String, List<Figure.Series>> by(Figure figure, Function<Figure.Series, String> label) {
        Map<String, List<Figure.Series>> found = new LinkedHashMap<>();
        for (Figure.Series series : figure.series()) {
            if (series.style() != Figure.Style.CELLS && !label.apply(series).isBlank()) {
                found.computeIfAbsent(label.apply(series), _ -> new ArrayList<>())
                        .add(series);
            }
        }
        return found;
    }

    /** The first band, the first line, and the first series of points or bars. */
    private static List<Figure.Series> kinds(List<Figure.Series> members) {
        Map<Integer, Figure.Series> first = new TreeMap<>();
        members.forEach(series -> first.putIfAbsent(Symbols.isStroked(series) ? 1 : series.isLine() ? 0 : 2, series));
        // Hollow points of a group have that group's key, and would hide the shape on the line.
        return first.values().stream()
                .filter(series -> !first.containsKey(1)
                        || series.isLine()
                        || series.look().group().isEmpty()
                        || series.look().pattern() == 0)
                .toList();
    }

    /** Whether the other shows the same, so that one will do for two panels. */
    boolean isLike(Legend other) {
        return identity.equals(other.identity);
    }

    /** The colour of a cell: by its value, or pale and by its place if the values stand for names. */
    Paint cell(Figure.Series cells, double value) {
        if (cells.labels().isEmpty() || !Double.isFinite(value)) {
            return Paint.of(ramp.rgb(value));
        }
        return Paint.of(
                ColourRamp.mix(0xFFFFFF, Palette.rgb((int) value), PALE + 0.15 * Math.floorMod((int) value, 3)));
    }

    private List<Entry> entries(double room, int mostRows) {
        List<Entry> entries = new ArrayList<>();
        int row = -1;
        for (List<Key> keys : List.of(groups, names)) {
            double x = Double.POSITIVE_INFINITY;
            for (int i = 0; i < keys.size(); i++) {
                String label = medium.fit(keys.get(i).label(), room - SYMBOL_WIDTH);
                double width = SYMBOL_WIDTH + medium.width(label);
                if (x + width > room) {
                    x = 0;
                    row++;
                }
                boolean full = i == MAX_ENTRIES || row >= mostRows - 1 && x + width + 100 > room;
                if (full && i < keys.size() - 1 || row >= mostRows) {
                    entries.add(new Entry(
                            new Key("and " + (keys.size() - i) + " more", (_, _, _) -> {}), x - SYMBOL_WIDTH + 4, row));
                    break;
                }
                entries.add(new Entry(new Key(label, keys.get(i).symbol()), x, row));
                x += width + GAP;
            }
        }
        return entries;
    }

    /** The height that it takes in a given room. What does not fit is counted. */
    double height(double width, double most) {
        List<Entry> entries = entries(width, rows(most));
        return entries.isEmpty() ? 0 : (entries.getLast().row() + 1) * ROW_HEIGHT + 4;
    }

    private static int rows(double height) {
        return (int) Math.clamp(height / ROW_HEIGHT, 1, 2 * MAX_ENTRIES);
    }

    void draw(Drawing drawing, double left, double top, double width, double most) {
        for (Entry entry : entries(width, rows(most))) {
            double x = left + entry.x();
            double y = top + (entry.row() + 0.5) * ROW_HEIGHT;
            entry.key().symbol().draw(drawing, x, y);
            drawing.text(x + SYMBOL_WIDTH, y + 4, Anchor.START, entry.key().label());
        }
    }

    /** @param ofName whether it stands for the series' name, which leaves out what its group's key shows */
    private void symbol(Drawing drawing, Figure.Series series, double x, double y, Paint paint, boolean ofName) {
        boolean plain = ofName && !series.look().group().isEmpty();
        if (series.style() == Figure.Style.POINTS) {
            symbols.mark(drawing, series, x + 14, y, Symbols.RADIUS, paint, ofName);
        } else if (!series.isLine()) {
            Scale any = new Scale(false, 0, 1, List.of());
            symbols.bar(drawing, series, new Frame(any, any, x + 12, y - 6, x + 27, y + 6), paint);
        } else if (!Symbols.isStroked(series)) {
            drawing.box(x, y - 5, x + 27, y + 5, paint.faded(Symbols.BAND_OPACITY));
        } else {
            drawing.add(new Shape.Line(
                    new double[] {x, y, x + 27, y}, paint, 1.6, plain ? Shape.Dash.SOLID : symbols.dash(series)));
            if (ofName && symbols.isMarked(series)) {
                symbols.mark(drawing, series, x + 13.5, y, 0.85 * Symbols.RADIUS, paint);
            }
        }
    }

    private Scale rampScale() {
        return Scale.covering(Figure.Axis.linear(""), DoubleStream.of(ramp.min(), ramp.max()), 0, 5);
    }

    /** The room that the ramp takes to the right of the frame; 0 without one. */
    double rampWidth() {
        return heat.isEmpty() ? 0 : 64 + Axes.widest(rampScale(), medium);
    }

    void drawRamp(Drawing drawing, Frame frame) {
        heat.ifPresent(cells -> {
            Scale scale = rampScale();
            double x = frame.right() + 12;
            double height = frame.bottom() - frame.top();
            for (int step = 0; step < RAMP_STEPS; step++) {
                double value = scale.min() + (step + 0.5) / RAMP_STEPS * (scale.max() - scale.min());
                drawing.box(
                        x, frame.top(), x + 12, frame.bottom() - height * step / RAMP_STEPS, Paint.of(ramp.rgb(value)));
            }
            for (Scale.Tick tick : scale.ticks()) {
                drawing.text(
                        x + 16, frame.bottom() - height * scale.share(tick.position()) + 4, Anchor.START, tick.label());
            }
            List<String> lines = medium.wrap(cells.name(), height + 30, 2);
            for (int i = 0; i < lines.size(); i++) {
                drawing.text(
                        frame.right() + rampWidth() - 19 + i * Axes.LINE,
                        frame.top() + height / 2,
                        Anchor.MIDDLE,
                        lines.get(i),
                        -90);
            }
        });
    }
}
