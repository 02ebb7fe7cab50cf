package org.stageweb.api.run;

import java.util.List;

/** A plot as data. The workbench draws it with SWTChart and reports draw it as SVG. */
public record Figure(String title, String caption, Axis x, Axis y, List<Series> series) {
    public Figure {
        series = List.copyOf(series);
    }

    /**
     * An axis.
     *
     * @param categories if any, the labels of the positions 0, 1, 2 and so on
     */
    public record Axis(String label, boolean logarithmic, List<String> categories) {
        public static Axis linear(String label) {
            return new Axis(label, false, List.of());
        }

        public static Axis log(String label) {
            return new Axis(label, true, List.of());
        }

        public static Axis of(String label, List<String> categories) {
            return new Axis(label, false, List.copyOf(categories));
        }
    }

    /** How a series is drawn. */
    public enum Style {
        LINE,
        DASHED,
        POINTS,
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
        public static Series of(String name, Style style, int colour, double[] x, double[] y) {
            return new Series(name, style, colour, x, y, new double[0], new double[0], new double[0]);
        }

        public static Series cells(String name, double[] x, double[] y, double[] values) {
            return new Series(name, Style.CELLS, 0, x, y, new double[0], new double[0], values);
        }

        public Series withIntervals(double[] lows, double[] highs) {
            return new Series(name, style, colour, x, y, lows, highs, values);
        }
    }
}
