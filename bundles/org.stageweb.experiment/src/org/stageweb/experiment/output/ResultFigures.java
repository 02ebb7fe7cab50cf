package org.stageweb.experiment.output;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Figure;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.SweepAxis;
import org.stageweb.experiment.statistics.Effect;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.experiment.statistics.Sample;

/**
 * The figures of an experiment. A treatment keeps its colour in all of them. Each takes the sweep point at which the
 * sweeps that it does not show are held; that is 0 where there are no sweeps.
 */
public final class ResultFigures {
    private static final String INTERVALS = " with 95% intervals";

    private final Results results;
    private final Design design;

    public ResultFigures(Results results) {
        this.results = results;
        design = results.design();
    }

    /** The figures that suit the design best: heat maps with two sweeps, a curve with one, else a distribution. */
    public List<Figure> of(String metric, int point) {
        return switch (design.sweeps().size()) {
            case 0 -> List.of(distribution(metric, point));
            case 1 -> List.of(sweepCurve(metric, 0, point));
            default ->
                Stream.concat(
                                treatments().mapToObj(treatment -> heatMap(metric, treatment, 0, 1, point)),
                                IntStream.range(2, design.sweeps().size())
                                        .mapToObj(sweep -> sweepCurve(metric, sweep, point)))
                        .toList();
        };
    }

    /** A histogram for each treatment; {@link #means} for a share, or where there is one replicate. */
    public Figure distribution(String metric, int point) {
        if (results.isShare(metric) || design.replicates() == 1) {
            return means(metric, point);
        }
        Map<String, double[]> groups = new LinkedHashMap<>();
        treatments().forEach(treatment -> groups.put(name(treatment), values(metric, treatment, point)));
        String sizes = groups.values().stream()
                .map(values -> Integer.toString(new Sample(values).size()))
                .collect(Collectors.joining(", "));
        String caption = "Distribution of " + Plots.words(metric) + " over replicates (n = " + sizes + ")";
        return Plots.histogram(Plots.title(metric), caption + held(point, _ -> true), Plots.words(metric), groups);
    }

    /** A bar for each treatment. */
    public Figure means(String metric, int point) {
        boolean share = results.isShare(metric);
        List<Figure.Series> bars = treatments()
                .mapToObj(treatment -> Plots.estimates(
                        "",
                        Figure.Style.BARS,
                        treatment,
                        new double[] {treatment},
                        List.of(estimate(metric, share, treatment, point))))
                .toList();
        return new Figure(
                Plots.title(metric),
                statistic(metric, share) + " by treatment" + intervals() + held(point, _ -> true),
                Figure.Axis.of("treatment", design.treatments()),
                Figure.Axis.linear(axisLabel(metric, share)),
                bars);
    }

    /** The share of each of a verdict's words, by treatment. */
    public Figure verdict(String verdict, int point) {
        List<String> words = results.words(verdict);
        List<Figure.Series> bars = treatments()
                .mapToObj(treatment -> Plots.estimates(
                        name(treatment),
                        Figure.Style.BARS,
                        treatment,
                        Plots.places(words.size()),
                        words.stream()
                                .map(word -> new Sample(
                                                results.matches(verdict, word, design.condition(treatment, point)))
                                        .shareEstimate()
                                        .times(100))
                                .toList()))
                .toList();
        return new Figure(
                Plots.title(verdict),
                "Share of runs by " + Plots.words(verdict) + INTERVALS + held(point, _ -> true),
                Figure.Axis.of(Plots.words(verdict), words),
                Figure.Axis.linear("share of runs (%)"),
                bars);
    }

    /** The effect of a treatment against the first. */
    public Effect effect(String metric, int treatment, int point) {
        return Effect.paired(values(metric, treatment, point), values(metric, 0, point));
    }

    /** The standardised effect of each later treatment against the first, on these metrics. */
    public Figure effects(List<String> metrics, int point) {
        List<Figure.Series> points = treatments()
                .skip(1)
                .mapToObj(treatment -> Plots.estimates(
                        name(treatment),
                        Figure.Style.POINTS,
                        treatment,
                        Plots.places(metrics.size()),
                        metrics.stream()
                                .map(metric -> effect(metric, treatment, point).standardised())
                                .toList()))
                .toList();
        return new Figure(
                "Effect of " + contrast(),
                "Difference of means, " + contrast() + ", in pooled standard deviations, with 95% bootstrap intervals"
                        + held(point, _ -> true),
                Figure.Axis.of("", metrics.stream().map(Plots::words).toList()),
                Figure.Axis.linear("standardised difference"),
                withZeroLine(points, new double[] {-0.5, metrics.size() - 0.5}));
    }

    /** The effect of each later treatment against the first, along a sweep. */
    public Figure effectCurve(String metric, int sweep, int point) {
        SweepAxis axis = design.sweeps().get(sweep);
        List<Figure.Series> curves = curves(
                treatments().skip(1),
                sweep,
                point,
                (treatment, at) -> effect(metric, treatment, at).difference());
        return new Figure(
                "Effect on " + Plots.words(metric),
                "Difference of means, " + contrast() + ", against " + axis.key()
                        + (design.replicates() > 1 ? ", with 95% bootstrap intervals" : "")
                        + held(point, other -> other != sweep),
                axis(axis),
                Figure.Axis.linear("difference in " + Plots.words(metric)),
                withZeroLine(curves, positions(axis)));
    }

    private static List<Figure.Series> withZeroLine(List<Figure.Series> series, double[] x) {
        Figure.Series zero = Figure.Series.of("", Figure.Style.DASHED, Plots.GREY, x, new double[x.length]);
        return Stream.concat(Stream.of(zero), series.stream()).toList();
    }

    /** The mean along one sweep, for each treatment. */
    public Figure sweepCurve(String metric, int sweep, int point) {
        SweepAxis axis = design.sweeps().get(sweep);
        boolean share = results.isShare(metric);
        return new Figure(
                Plots.title(metric),
                statistic(metric, share) + " against " + axis.key() + intervals()
                        + held(point, other -> other != sweep),
                axis(axis),
                Figure.Axis.linear(axisLabel(metric, share)),
                curves(treatments(), sweep, point, (treatment, at) -> estimate(metric, share, treatment, at)));
    }

    private List<Figure.Series> curves(
            IntStream treatments, int sweep, int point, BiFunction<Integer, Integer, Estimate> estimate) {
        SweepAxis axis = design.sweeps().get(sweep);
        List<Integer> order = IntStream.range(0, axis.values().size())
                .boxed()
                .sorted(Comparator.comparingDouble(place -> axis.isNumeric() ? axis.number(place) : place))
                .toList();
        Figure.Style style = axis.isNumeric() && order.size() > 1 ? Figure.Style.LINE : Figure.Style.POINTS;
        return treatments
                .mapToObj(treatment -> Plots.estimates(
                        name(treatment),
                        style,
                        treatment,
                        positions(axis),
                        order.stream()
                                .map(place -> estimate.apply(treatment, design.moved(point, sweep, place)))
                                .toList()))
                .toList();
    }

    private static double[] positions(SweepAxis axis) {
        int count = axis.values().size();
        return axis.isNumeric()
                ? IntStream.range(0, count).mapToDouble(axis::number).sorted().toArray()
                : Plots.places(count);
    }

    private static Figure.Axis axis(SweepAxis axis) {
        return axis.isNumeric()
                ? new Figure.Axis(axis.label(), axis.logarithmic(), List.of())
                : Figure.Axis.of(axis.label(), axis.values());
    }

    /** One treatment's mean over two sweeps, on a colour scale of its own. Cells are evenly spaced. */
    public Figure heatMap(String metric, int treatment, int xSweep, int ySweep, int point) {
        SweepAxis across = design.sweeps().get(xSweep);
        SweepAxis up = design.sweeps().get(ySweep);
        int columns = across.values().size();
        double[] x = new double[columns * up.values().size()];
        double[] y = new double[x.length];
        double[] means = new double[x.length];
        boolean share = results.isShare(metric);
        for (int cell = 0; cell < x.length; cell++) {
            x[cell] = cell % columns;
            y[cell] = cell / columns;
            int at = design.moved(design.moved(point, xSweep, cell % columns), ySweep, cell / columns);
            means[cell] = estimate(metric, share, treatment, at).value();
        }
        return new Figure(
                Plots.title(metric) + (design.treatments().size() > 1 ? ", " + name(treatment) : ""),
                statistic(metric, share) + " over " + across.key() + " and " + up.key()
                        + held(point, other -> other != xSweep && other != ySweep)
                        + (Arrays.stream(means).anyMatch(Double::isNaN) ? " Grey cells have no value." : "")
                        + (design.treatments().size() > 1 ? " Each treatment has its own colour scale." : ""),
                categories(across),
                categories(up),
                List.of(Figure.Series.cells(axisLabel(metric, share), x, y, means)));
    }

    private static Figure.Axis categories(SweepAxis axis) {
        return Figure.Axis.of(
                axis.label(),
                IntStream.range(0, axis.values().size())
                        .mapToObj(place ->
                                axis.logarithmic() ? Numbers.text(axis.number(place), 3) : axis.shortText(place))
                        .toList());
    }

    private Estimate estimate(String metric, boolean share, int treatment, int point) {
        Sample sample = new Sample(values(metric, treatment, point));
        return (design.replicates() == 1 ? sample.meanEstimate() : sample.estimate(share)).times(share ? 100 : 1);
    }

    private double[] values(String metric, int treatment, int point) {
        return results.values(metric, design.condition(treatment, point));
    }

    private IntStream treatments() {
        return IntStream.range(0, design.treatments().size());
    }

    private String name(int treatment) {
        return design.treatments().get(treatment);
    }

    private String contrast() {
        return (design.treatments().size() == 2 ? name(1) : "each treatment") + " against " + name(0);
    }

    private String statistic(String metric, boolean share) {
        return share
                ? "Share of runs in which “" + Plots.words(metric) + "” holds"
                : design.replicates() == 1 ? Plots.title(metric) : "Mean " + Plots.words(metric);
    }

    private static String axisLabel(String metric, boolean share) {
        return Plots.words(metric) + (share ? " (% of runs)" : "");
    }

    private String intervals() {
        return design.replicates() > 1 ? "," + INTERVALS : "";
    }

    /** Ends a caption. */
    private String held(int point, IntPredicate sweeps) {
        String values = design.pointLabel(point, sweeps);
        return values.isEmpty() ? "." : ", at " + values + ".";
    }
}
