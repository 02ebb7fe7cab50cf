package org.stageweb.experiment.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Palette;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.experiment.statistics.Sample;

/** Figures of groups of values, whatever experiment they come from. */
public final class Plots {
    /** The place of grey in the {@link Palette}, for lines of reference. */
    public static final int GREY = 10;

    private static final int MAX_WHOLE_BARS = 40;

    private Plots() {}

    /** A column's name as words. */
    public static String words(String column) {
        return column.replace('_', ' ');
    }

    /** A column's name as words that start a title. */
    public static String title(String column) {
        return column.isEmpty()
                ? ""
                : column.substring(0, 1).toUpperCase(Locale.ROOT)
                        + words(column).substring(1);
    }

    /** A label with its unit in brackets, if it has one. */
    public static String labelled(String label, String unit) {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** A label for the middle of a sentence. A symbol or an abbreviation keeps its capital. */
    public static String lower(String label) {
        return label.matches("\\p{Lu}\\p{Ll}{2}.*") && !label.startsWith("Hill ")
                ? label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1)
                : label;
    }

    /** A change in percent, with its sign and two digits or so. Only a total loss is −100%. Empty if it is undefined. */
    static String percent(double change) {
        if (!Double.isFinite(change)) {
            return "";
        }
        if (change >= 1000) {
            return "×" + Numbers.text(1 + change / 100, 2);
        }
        double size = Math.abs(change) < 9.95 ? Math.rint(10 * Math.abs(change)) / 10 : Math.rint(Math.abs(change));
        size = change > -100 && change < -99 ? Math.min(99.9, Math.rint(-10 * change) / 10) : size;
        return (size == 0 ? "" : change < 0 ? "−" : "+") + Numbers.text(size) + "%";
    }

    /** The positions 0, 1, 2 and so on of an axis of categories. */
    public static double[] places(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    /** Estimates with their intervals. */
    public static Figure.Series estimates(String name, Figure.Style style, int colour, double[] x, List<Estimate> y) {
        return Figure.Series.of(
                        name,
                        style,
                        colour,
                        x,
                        y.stream().mapToDouble(Estimate::value).toArray())
                .withIntervals(
                        y.stream().mapToDouble(Estimate::low).toArray(),
                        y.stream().mapToDouble(Estimate::high).toArray());
    }

    /** Figures of lines on the same axes as one, by the names of their runs. Dashes tell the runs, so dashed lines become paler. */
    public static Figure overlaid(Map<String, Figure> byRun) {
        List<Figure.Series> all = new ArrayList<>();
        int pattern = 0;
        for (Map.Entry<String, Figure> run : byRun.entrySet()) {
            Map<Integer, Integer> dashed = new HashMap<>();
            int start = all.size();
            for (Figure.Series series : run.getValue().series().reversed()) {
                if (!series.look().group().isEmpty()) {
                    continue;
                }
                int shade = series.style() == Figure.Style.DASHED ? dashed.merge(series.colour(), 1, Integer::sum) : 0;
                all.add(
                        start,
                        new Figure.Series(
                                series.name(),
                                series.isLine() ? Figure.Style.LINE : series.style(),
                                series.colour(),
                                series.x(),
                                series.y(),
                                series.low(),
                                series.high(),
                                series.values(),
                                series.labels(),
                                new Figure.Look(run.getKey(), pattern, 1 / (1 + 0.6 * shade))));
            }
            pattern++;
        }
        Figure first = byRun.values().iterator().next();
        // Points that are in a group already, as observations are, belong to no run.
        first.series().stream()
                .filter(series -> !series.look().group().isEmpty())
                .forEach(all::add);
        return first.withSeries(all);
    }

    /** Histograms on common bins, each in percent of its group: bars for a few whole numbers, else outlines. */
    public static Figure histogram(String title, String caption, String label, Map<String, double[]> groups) {
        double[] all = groups.values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .toArray();
        Bins bins = Bins.covering(all, Math.max(1, groups.size()));
        List<Figure.Series> series = new ArrayList<>();
        groups.forEach((name, values) -> {
            double[] percent = bins.percent(values);
            series.add(
                    bins.whole() || groups.size() == 1
                            ? Figure.Series.of(name, Figure.Style.BARS, series.size(), bins.centres(), percent)
                            : outline(name, series.size(), bins, percent));
        });
        return new Figure(title, caption, bins.axis(label), Figure.Axis.linear("Share (%)"), series);
    }

    private static Figure.Series outline(String name, int colour, Bins bins, double[] percent) {
        double[] x = new double[2 * bins.count() + 2];
        double[] y = new double[x.length];
        Arrays.setAll(x, corner -> bins.at(corner / 2));
        Arrays.setAll(y, corner -> corner == 0 || corner == x.length - 1 ? 0 : percent[(corner - 1) / 2]);
        return Figure.Series.of(name, Figure.Style.LINE, colour, x, y);
    }

    private record Bins(double start, double width, int count, boolean whole, boolean logarithmic) {
        static Bins covering(double[] values, int groups) {
            double min = Arrays.stream(values).min().orElse(0);
            double max = Arrays.stream(values).max().orElse(0);
            int wanted = Math.clamp(Math.round(2 * StrictMath.cbrt((double) values.length / groups)), 5, 40);
            if (min == max || max - min < 1e3 && Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
                boolean few = max - min < MAX_WHOLE_BARS;
                double width = few ? 1 : Math.ceil((max - min + 1) / wanted);
                return new Bins(min - 0.5, width, (int) ((max - min) / width) + 1, few, false);
            }
            boolean log = min > 0 && max > 1e3 * min && max > 30 * new Sample(values).quantile(0.5);
            double low = log ? StrictMath.log10(min) : min;
            return new Bins(low, ((log ? StrictMath.log10(max) : max) - low) / wanted, wanted, false, log);
        }

        /** The value at a number of bins from the start. */
        double at(double bins) {
            return logarithmic ? StrictMath.pow(10, start + bins * width) : start + bins * width;
        }

        /** Whole numbers are categories, or the axis would be marked at halves. */
        Figure.Axis axis(String label) {
            List<String> names = IntStream.range(0, whole ? count : 0)
                    .mapToObj(bin -> Numbers.text(at(bin + 0.5), 6))
                    .toList();
            return new Figure.Axis(label, logarithmic, names);
        }

        double[] centres() {
            return Arrays.stream(places(count))
                    .map(bin -> whole ? bin : at(bin + 0.5))
                    .toArray();
        }

        double[] percent(double[] values) {
            double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
            double[] counts = new double[count];
            for (double value : finite) {
                double position = logarithmic ? StrictMath.log10(value) : value;
                counts[Math.clamp((long) ((position - start) / width), 0, count - 1)]++;
            }
            return Arrays.stream(counts)
                    .map(inBin -> 100 * inBin / finite.length)
                    .toArray();
        }
    }
}
