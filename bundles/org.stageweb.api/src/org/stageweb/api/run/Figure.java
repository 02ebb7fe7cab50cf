package org.stageweb.api.run;

import java.util.List;

/** A plot as data. The workbench draws it with SWTChart and reports draw it as SVG. */
public record Figure(String title, String caption, Axis x, Axis y, List<Series> series) {
    /** Copies the list of series. */
    public Figure {
        series = List.copyOf(series);
    }

    /**
     * An axis.
     *
     * @param categories if any, the labels of the positions 0, 1, 2 and so on
     */
    public record Axis(String label, boolean logarithmic, List<String> categories) {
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
     * Points to draw. NaN leaves a gap.
     *
     * @param colour a place in the {@link Palette}
     * @param low with {@code high}, an interval around each y; or empty
     * @param values the value of each cell of a heat map; or empty
     */
    public record Series(
            String name,
            Style style,
            int colour,
            double[] x,
            double[] y,
            double[] low,
            double[] high,
            double[] values) {
        /** Points without intervals. The arrays are not copied. */
        public static Series of(String name, Style style, int colour, double[] x, double[] y) {
            return new Series(name, style, colour, x, y, new double[0], new double[0], new double[0]);
        }

        /** A heat map, given as the middle and the value of each cell. */
        public static Series cells(String name, double[] x, double[] y, double[] values) {
            return new Series(name, Style.CELLS, 0, x, y, new double[0], new double[0], values);
        }

        /** A copy with an interval around each y. */
        public Series withIntervals(double[] lows, double[] highs) {
            return new Series(name, style, colour, x, y, lows, highs, values);
        }
    }
}
