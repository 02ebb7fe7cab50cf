package org.stageweb.api.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A plot as data. The window, reports and figures for print all draw it with the same scales, ticks and legend.
 *
 * @param guides reference lines and shaded regions, behind the series
 * @param panels if any, the figure is these side by side, and its own axes and series are not drawn
 * @param columns how many panels stand in a row; 0 leaves it to whoever draws them
 */
public record Figure(
        String title,
        String caption,
        Axis x,
        Axis y,
        List<Series> series,
        List<Guide> guides,
        List<Figure> panels,
        int columns) {
    /** Copies the lists. */
    public Figure {
        series = List.copyOf(series);
        guides = List.copyOf(guides);
        panels = panels.stream().flatMap(panel -> panel.plots().stream()).toList();
    }

    /** One plot, without guides. */
    public Figure(String title, String caption, Axis x, Axis y, List<Series> series) {
        this(title, caption, x, y, series, List.of(), List.of(), 0);
    }

    /**
     * Several plots as one figure, lettered (a), (b) and so on.
     *
     * @param columns how many stand in a row, or 0 for any
     */
    public static Figure ofPanels(String title, String caption, int columns, List<Figure> panels) {
        return new Figure(title, caption, Axis.linear(""), Axis.linear(""), List.of(), List.of(), panels, columns);
    }

    /**
     * Horizontal bars, ranked by the first series with its largest value on top.
     *
     * @param label what the values are
     * @param bars series whose x are places among the names and whose y are the values, as for upright bars
     */
    public static Figure ranked(String title, String caption, String label, List<String> names, List<Series> bars) {
        double[] size = new double[names.size()];
        Arrays.fill(size, Double.NEGATIVE_INFINITY);
        for (Series some : bars.reversed()) {
            for (int i = 0; i < some.x.length; i++) {
                if (!Double.isNaN(some.y[i])) {
                    size[(int) some.x[i]] = some.y[i];
                }
            }
        }
        List<Integer> order = IntStream.range(0, size.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(place -> size[place])
                        .thenComparing(Comparator.reverseOrder()))
                .toList();
        double[] rank = new double[size.length];
        IntStream.range(0, size.length).forEach(place -> rank[order.get(place)] = place);
        return new Figure(
                title,
                caption,
                Axis.linear(label),
                Axis.of("", order.stream().map(names::get).toList()),
                bars.stream()
                        .map(some -> some.at(
                                some.y,
                                Arrays.stream(some.x)
                                        .map(place -> rank[(int) place])
                                        .toArray()))
                        .toList());
    }

    /** The panels, or else this figure alone. */
    public List<Figure> plots() {
        return panels.isEmpty() ? List.of(this) : panels;
    }

    /** A copy with these reference lines and shaded regions. */
    public Figure withGuides(List<Guide> lines) {
        return new Figure(title, caption, x, y, series, lines, panels, columns);
    }

    /** A copy with other axes. */
    public Figure withAxes(Axis across, Axis up) {
        return new Figure(title, caption, across, up, series, guides, panels, columns);
    }

    /** A copy with other series. */
    public Figure withSeries(List<Series> others) {
        return new Figure(title, caption, x, y, others, guides, panels, columns);
    }

    /** A copy with another title and caption. */
    public Figure withWords(String newTitle, String newCaption) {
        return new Figure(newTitle, newCaption, x, y, series, guides, panels, columns);
    }

    /** Whether only y has categories. Bars and the intervals of bars and points then run along x. */
    public boolean isSideways() {
        return x.categories.isEmpty() && !y.categories.isEmpty();
    }

    /**
     * An axis.
     *
     * @param categories if any, the labels of the positions 0, 1, 2 and so on
     * @param from with {@code to}, the values at its ends; NaN fits that end to the data
     */
    public record Axis(String label, boolean logarithmic, List<String> categories, double from, double to) {
        /** An axis that fits the data. */
        public Axis(String label, boolean logarithmic, List<String> categories) {
            this(label, logarithmic, categories, Double.NaN, Double.NaN);
        }

        /** An axis of evenly spaced numbers. */
        public static Axis linear(String label) {
            return new Axis(label, false, List.of());
        }

        /** An axis of powers of ten. */
        public static Axis log(String label) {
            return new Axis(label, true, List.of());
        }

        /** An axis of named categories, at the positions 0, 1, 2 and so on. */
        public static Axis of(String label, List<String> categories) {
            return new Axis(label, false, List.copyOf(categories));
        }

        /** A copy with fixed ends, beyond which nothing is drawn. NaN fits that end to the data. */
        public Axis withRange(double low, double high) {
            return new Axis(label, logarithmic, categories, low, high);
        }
    }

    /**
     * A reference line, or a shaded region where its ends differ. It spans the plot, and an infinite end reaches the edge.
     *
     * @param label written beside it; may be empty
     * @param onX whether {@code from} and {@code to} are values of x, as opposed to y
     */
    public record Guide(String label, boolean onX, double from, double to) {
        /** An upright line. */
        public static Guide atX(String label, double x) {
            return new Guide(label, true, x, x);
        }

        /** A level line. */
        public static Guide atY(String label, double y) {
            return new Guide(label, false, y, y);
        }

        /** An upright stripe. */
        public static Guide betweenX(String label, double from, double to) {
            return new Guide(label, true, from, to);
        }

        /** A level stripe. */
        public static Guide betweenY(String label, double from, double to) {
            return new Guide(label, false, from, to);
        }
    }

    /** How a series is drawn. */
    public enum Style {
        /** A line through the points. */
        LINE,
        /** A dashed line through the points. */
        DASHED,
        /** A mark at each point. */
        POINTS,
        /** A bar up to each point. */
        BARS,
        /** Cells of a heat map, coloured by {@link Series#values}. */
        CELLS
    }

    /**
     * What sets a series apart from others of its colour.
     *
     * @param group the run or treatment that it belongs to, which the legend lists apart from the names; or empty
     * @param pattern 0 is plain; 1 to 4 are the dashes of a line, and make points hollow
     * @param strength from 0, invisible, to 1, the full colour
     */
    public record Look(String group, int pattern, double strength) {
        /** In no group, unbroken and in full colour. */
        public static final Look PLAIN = new Look("", 0, 1);
    }

    /**
     * Points to draw. NaN leaves a gap. Series of one name share an entry of the legend; one without a name has none.
     *
     * @param colour a place in the {@link Palette}
     * @param low with {@code high}, an interval around each y, which is a band around a line; or empty
     * @param values the value of each cell of a heat map; or empty
     * @param labels a text to write beside each point, or empty; for cells, the names that the values 0, 1, 2 and so on
     *     stand for, which makes a map of regions
     */
    public record Series(
            String name,
            Style style,
            int colour,
            double[] x,
            double[] y,
            double[] low,
            double[] high,
            double[] values,
            List<String> labels,
            Look look) {
        /** Copies the labels, but not the arrays. */
        public Series {
            labels = List.copyOf(labels);
        }

        /** A plain series without labels. */
        public Series(
                String name,
                Style style,
                int colour,
                double[] x,
                double[] y,
                double[] low,
                double[] high,
                double[] values) {
            this(name, style, colour, x, y, low, high, values, List.of(), Look.PLAIN);
        }

        /** Points without intervals. The arrays are not copied. */
        public static Series of(String name, Style style, int colour, double[] x, double[] y) {
            return new Series(name, style, colour, x, y, new double[0], new double[0], new double[0]);
        }

        /** A heat map, given as the middle and the value of each cell. */
        public static Series cells(String name, double[] x, double[] y, double[] values) {
            return new Series(name, Style.CELLS, 0, x, y, new double[0], new double[0], values);
        }

        /** A band without a line. Bands that overlap are darker, as nested quantiles should be. */
        public static Series band(String name, int colour, double[] x, double[] lows, double[] highs) {
            double[] none = new double[x.length];
            Arrays.fill(none, Double.NaN);
            return of(name, Style.LINE, colour, x, none).withIntervals(lows, highs);
        }

        /** A copy with an interval around each y. */
        public Series withIntervals(double[] lows, double[] highs) {
            return new Series(name, style, colour, x, y, lows, highs, values, labels, look);
        }

        /** A copy with a text beside each point. An empty text writes nothing. */
        public Series withLabels(List<String> texts) {
            return new Series(name, style, colour, x, y, low, high, values, texts, look);
        }

        /** A copy with another look. */
        public Series withLook(Look other) {
            return new Series(name, style, colour, x, y, low, high, values, labels, other);
        }

        /** A copy with other points. */
        public Series at(double[] xs, double[] ys) {
            return new Series(name, style, colour, xs, ys, low, high, values, labels, look);
        }

        /** Whether it is drawn as a line, solid or dashed. */
        public boolean isLine() {
            return style == Style.LINE || style == Style.DASHED;
        }
    }
}
