package org.stageweb.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.observed.ObservedSeries;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Figure.Axis;
import org.stageweb.api.run.Figure.Guide;
import org.stageweb.api.run.Figure.Series;
import org.stageweb.api.run.Figure.Style;
import org.stageweb.api.run.Palette;
import org.stageweb.api.web.Web;
import org.stageweb.fitting.Evidence.Use;
import org.stageweb.fitting.search.Minimum;
import org.stageweb.fitting.search.Profile;

/** The figures of a fit. */
final class FitFigures {
    private static final int PANELS = 6;
    private static final Figure.Look HOLLOW = new Figure.Look("", 1, 1);

    private final Fit fit;
    private final Evidence evidence;
    private final Web web;
    private final String suffix;

    /** @param suffix what follows each title, to tell treatments apart */
    FitFigures(Fit fit, String suffix) {
        this.fit = fit;
        this.suffix = suffix;
        evidence = fit.evidence();
        web = fit.candidate().setup().prepare(new Notes()).web();
    }

    /** The best fit so far, from its residuals alone, for the first few series. */
    static Figure progress(String name, Evidence evidence, Minimum best) {
        List<Series> drawn = new ArrayList<>();
        int row = 0;
        for (int s = 0; s < Math.min(PANELS, evidence.series.size()); s++) {
            ObservedSeries one = evidence.series.get(s);
            double[] observed = new double[one.times().length];
            double[] fitted = new double[observed.length];
            for (int i = 0; i < observed.length; i++) {
                double residual = evidence.use(s, i).counts() ? best.residuals()[row++] : 0;
                observed[i] = evidence.use(s, i) == Use.FITTED ? one.values()[i] : Double.NaN;
                fitted[i] = observed[i] * StrictMath.exp(-residual / Math.sqrt(one.weights()[i]));
            }
            drawn.add(Series.of(one.name(), Style.LINE, s, one.times(), fitted));
            drawn.add(Series.of(one.name(), Style.POINTS, s, one.times(), observed));
        }
        return new Figure(
                "Best fit so far (" + name + "): sum of squares " + Numbers.text(best.sumOfSquares(), 5),
                "",
                Axis.linear(evidence.clock.label()),
                Axis.log("observed and fitted"),
                drawn);
    }

    /** Figures of a few panels each. */
    private List<Figure> paged(String title, String caption, int count, IntFunction<Figure> panel) {
        int pages = Math.ceilDiv(count, PANELS);
        return IntStream.range(0, pages)
                .mapToObj(page -> Figure.ofPanels(
                        title + suffix + (pages > 1 ? " (" + (page + 1) + " of " + pages + ")" : ""),
                        title + suffix + ". " + caption,
                        0,
                        IntStream.range(page * PANELS, Math.min(count, (page + 1) * PANELS))
                                .mapToObj(panel)
                                .toList()))
                .toList();
    }

    private int colour(int s) {
        return web.colour(web.select(evidence.series.get(s).target()).getFirst());
    }

    private Series points(int s, Use use, String name, IntToDoubleFunction y) {
        return Series.of(
                name,
                Style.POINTS,
                colour(s),
                evidence.places(s, use)
                        .mapToDouble(i -> evidence.series.get(s).times()[i])
                        .toArray(),
                evidence.places(s, use).mapToDouble(y).toArray());
    }

    private Figure panel(int s, Axis y, List<Series> lines, IntToDoubleFunction height, List<Guide> guides) {
        List<Series> drawn = new ArrayList<>(lines);
        drawn.add(points(s, Use.FITTED, "", height));
        List<Guide> all = new ArrayList<>(guides);
        if (evidence.cut < evidence.last) {
            drawn.add(points(s, Use.HELD_BACK, "", height).withLook(HOLLOW));
            all.add(Guide.betweenX("held back", evidence.cut, Double.POSITIVE_INFINITY));
        }
        return new Figure(evidence.series.get(s).name(), "", Axis.linear(evidence.clock.label()), y, drawn)
                .withGuides(all);
    }

    List<Figure> courses() {
        double t = fit.linear().quantile();
        return paged(
                "Observed and fitted",
                "Points are observed, and the line is fitted. The dark band holds the true course, and the pale one a"
                        + " new observation of weight 1, each with 95% confidence. Zeros are not drawn.",
                evidence.series.size(),
                s -> {
                    Curve curve = fit.curves().get(s);
                    double scatter = fit.linear().variance();
                    List<Series> lines = List.of(
                            Series.band(
                                    "",
                                    colour(s),
                                    curve.times(),
                                    curve.shifted(-t, scatter),
                                    curve.shifted(t, scatter)),
                            Series.of("", Style.LINE, colour(s), curve.times(), curve.shifted(0, 0))
                                    .withIntervals(curve.shifted(-t, 0), curve.shifted(t, 0)));
                    ObservedSeries one = evidence.series.get(s);
                    return panel(s, Axis.log(quantity(one)), lines, i -> one.values()[i], List.of());
                });
    }

    private String quantity(ObservedSeries one) {
        return switch (one.quantity()) {
            case BIOMASS ->
                one.index() ? "index" : fit.candidate().setup().scales().quantity();
            case COUNT -> one.index() ? "index of numbers" : "individuals";
            case CATCH -> one.index() ? "index of catch" : "catch";
        };
    }

    List<Figure> residuals() {
        return paged(
                "Residuals",
                "They should scatter evenly about 0. A run of points on one side shows something that the model misses.",
                evidence.series.size(),
                s -> panel(
                        s,
                        Axis.linear("ln(observed / fitted)"),
                        List.of(),
                        i -> fit.residual(s, i),
                        List.of(Guide.atY("", 0))));
    }

    List<Figure> profiles() {
        double threshold = Profile.threshold(fit.best(), fit.linear());
        return paged(
                "Profiles",
                "The least sum of squares when one value is held and the others are fitted again. The interval is where"
                        + " it lies below the line.",
                fit.profiles().size() / 2,
                i -> {
                    double[][] profile = FitTables.profile(fit, i);
                    FreeValue free = fit.candidate().free().get(i);
                    double[] sums = Arrays.stream(profile[1])
                            .map(sum -> sum < 4 * threshold - 3 * fit.best().sumOfSquares() ? sum : Double.NaN)
                            .toArray();
                    return new Figure(
                                    "",
                                    "",
                                    new Axis(free.address(), free.unit() == 0, List.of()),
                                    Axis.linear("sum of squares"),
                                    List.of(Series.of("", Style.LINE, 0, profile[0], sums)))
                            .withGuides(List.of(Guide.atY("95%", threshold)));
                });
    }

    Figure correlations() {
        int size = fit.size();
        List<String> names = fit.candidate().addresses();
        return new Figure(
                "Correlations of the estimates" + suffix,
                "Near 1 or -1, the data fix a combination of two values better than either.",
                Axis.of("", names),
                Axis.of("", names),
                List.of(Series.cells(
                        "correlation",
                        IntStream.range(0, size * size)
                                .mapToDouble(cell -> cell % size)
                                .toArray(),
                        IntStream.range(0, size * size)
                                .mapToDouble(cell -> Math.floorDiv(cell, size))
                                .toArray(),
                        IntStream.range(0, size * size)
                                .mapToDouble(cell -> fit.linear().correlation(cell % size, cell / size))
                                .toArray())));
    }

    Figure anomalies() {
        double[] edges = fit.candidate().anomalyTimes();
        int count = fit.candidate().anomalies();
        int first = fit.size() - count;
        Series factors = Series.of(
                        "",
                        Style.POINTS,
                        Palette.GREY,
                        IntStream.range(0, count)
                                .mapToDouble(i -> (edges[i] + edges[i + 1]) / 2)
                                .toArray(),
                        IntStream.range(first, fit.size())
                                .mapToDouble(fit::value)
                                .toArray())
                .withIntervals(
                        IntStream.range(first, fit.size())
                                .mapToDouble(i -> fit.limit(i, -1))
                                .toArray(),
                        IntStream.range(first, fit.size())
                                .mapToDouble(i -> fit.limit(i, 1))
                                .toArray());
        return new Figure(
                        "Anomalies" + suffix,
                        "The fitted factor in each period, with its 95% interval.",
                        Axis.linear(evidence.clock.label()),
                        Axis.log("factor"),
                        List.of(factors))
                .withGuides(List.of(Guide.atY("", 1)));
    }
}
