package org.stageweb.report;

import java.util.List;
import org.stageweb.api.Numbers;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.run.Figure;

/** The numbers behind a figure. */
public final class FigureData {
    private static final int DIGITS = 4;

    private FigureData() {}

    /** Writes a tidy table with a row for each point. The columns are the same for every figure. */
    public static void write(Figure figure, Appendable out) {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("panel", "series", "group", "x", "y", "low", "high", "value", "label", "x_axis", "y_axis"));
        for (Figure plot : Page.lettered(figure)) {
            for (Figure.Series series : plot.series()) {
                for (int i = 0; i < series.x().length; i++) {
                    csv.text(plot.title())
                            .text(series.name())
                            .text(series.look().group());
                    csv.text(cell(plot.x(), series.x()[i], 0)).text(cell(plot.y(), series.y()[i], 0));
                    for (double[] extra : List.of(series.low(), series.high(), series.values())) {
                        csv.number(i < extra.length ? extra[i] : Double.NaN);
                    }
                    csv.row(List.of(label(series, i), plot.x().label(), plot.y().label()));
                }
            }
        }
    }

    /** One point in words, for a tooltip. */
    public static String describe(Figure plot, Figure.Series series, int i) {
        String group = series.look().group();
        String label = label(series, i);
        String name = (series.name() + (group.isEmpty() ? "" : " (" + group + ")") + " "
                        + (label.isEmpty() && i < series.values().length
                                ? Numbers.text(series.values()[i], DIGITS)
                                : label))
                .strip();
        String interval = i < series.low().length && !Double.isNaN(series.low()[i])
                ? " (" + Numbers.text(series.low()[i], DIGITS) + " to " + Numbers.text(series.high()[i], DIGITS) + ")"
                : "";
        String x = cell(plot.x(), series.x()[i], plot.isSideways() ? DIGITS : DIGITS + 2);
        String y = cell(plot.y(), series.y()[i], DIGITS);
        return (name.isEmpty() ? "" : name + ": ")
                + (plot.isSideways() ? x + interval + " for " + y : y + interval + " at " + x);
    }

    private static String label(Figure.Series series, int point) {
        double place = series.style() != Figure.Style.CELLS
                ? point
                : point < series.values().length ? series.values()[point] : -1;
        return place >= 0 && place < series.labels().size() ? series.labels().get((int) place) : "";
    }

    /** @param digits 0 for all */
    private static String cell(Figure.Axis axis, double value, int digits) {
        if (value == Math.rint(value) && value >= 0 && value < axis.categories().size()) {
            return axis.categories().get((int) value);
        }
        return digits == 0 ? Numbers.text(value) : Numbers.text(value, digits);
    }
}
