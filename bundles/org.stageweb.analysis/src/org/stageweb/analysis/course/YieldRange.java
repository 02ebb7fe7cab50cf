package org.stageweb.analysis.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.stageweb.analysis.Census;
import org.stageweb.analysis.Plots;
import org.stageweb.analysis.Rows;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;

/**
 * Shows a yield curve, and who gains and loses, with their range over other calibrations that fit the site as well.
 *
 * @param versions by label, with the run's own first
 */
record YieldRange(Trajectory run, Map<String, YieldCurve> versions) {
    /** Peaks further apart than this need a logarithmic axis. */
    private static final double WIDE = 4;

    private static final int MOST_BARS = 30;

    private YieldCurve own() {
        return versions.values().iterator().next();
    }

    /** Over all versions. */
    DoubleSummaryStatistics spread(ToDoubleFunction<YieldCurve> measure) {
        return versions.values().stream().mapToDouble(measure).summaryStatistics();
    }

    void showCurve(Findings findings) {
        Rows rows = new Rows("yield_curve", "version", "harvest_rate", "yield", "stock_relative");
        versions.forEach((label, curve) -> curve.points()
                .forEach(point -> rows.text(label)
                        .numbers(
                                point.rate(),
                                point.total(),
                                point.stock() / curve.unfished().stock())));
        findings.add(rows.table());

        DoubleSummaryStatistics peaks = spread(curve -> curve.peak().rate());
        boolean logarithmic = peaks.getMax() > WIDE * peaks.getMin();
        double[] rates = versions.values().stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(Fishing::rate)
                .filter(rate -> !logarithmic || rate > 0 && rate >= peaks.getMin() / 20)
                .sorted()
                .distinct()
                .toArray();
        List<Figure.Series> series = new ArrayList<>();
        if (versions.size() > 1) {
            List<DoubleSummaryStatistics> range = Arrays.stream(rates)
                    .mapToObj(rate -> spread(curve -> between(curve.points(), rate)))
                    .toList();
            series.add(Figure.Series.band(
                    "Range",
                    1,
                    rates,
                    values(range, DoubleSummaryStatistics::getMin),
                    values(range, DoubleSummaryStatistics::getMax)));
        }
        versions.forEach((label, curve) -> {
            List<Fishing> drawn = curve.points().stream()
                    .filter(point -> point.rate() >= rates[0])
                    .toList();
            series.add(Figure.Series.of(
                    label,
                    curve == own() ? Figure.Style.LINE : Figure.Style.DASHED,
                    curve == own() ? 1 : series.size(),
                    values(drawn, Fishing::rate),
                    values(drawn, Fishing::total)));
        });
        // The run's own curve goes on top.
        series.add(series.remove(series.size() - versions.size()));
        Fishing peak = own().peak();
        String label = run.scales().labelled("Harvest rate", "per unit of " + Metric.TIME);
        findings.add(new Figure(
                        "Yield curve",
                        "Each point is the mean yield of a run, after its transient."
                                + (versions.size() > 1
                                        ? " The dashed curves come from calibrations that fit the site just as well."
                                        : ""),
                        logarithmic ? Figure.Axis.log(label) : Figure.Axis.linear(label),
                        Figure.Axis.linear(run.scales().labelled("Yield", Yield.PER_TIME)),
                        series)
                .withGuides(own().hasPeak() ? List.of(Figure.Guide.atX("greatest yield", peak.rate())) : List.of()));
    }

    private static <T> double[] values(Collection<T> items, ToDoubleFunction<T> measure) {
        return items.stream().mapToDouble(measure).toArray();
    }

    /** The yield at a rate, on the straight line between two points; beyond the last, that of the last. */
    private static double between(List<Fishing> points, double rate) {
        for (int i = 1; i < points.size(); i++) {
            Fishing low = points.get(i - 1);
            Fishing high = points.get(i);
            if (rate <= high.rate() && high.rate() > low.rate()) {
                return low.total() + (high.total() - low.total()) * (rate - low.rate()) / (high.rate() - low.rate());
            }
        }
        return points.getLast().total();
    }

    /** @param level of the harvest, as the curves count it */
    void showEffects(double level, Findings findings) {
        List<Species> present = run.web().species().stream()
                .filter(species -> Census.total(species, own().unfished().means()) > 0)
                .toList();
        Rows rows = new Rows(
                "yield_effects", "species", "unfished", "fished", "change_percent", "change_low", "change_high");
        for (Species species : present) {
            DoubleSummaryStatistics range = spread(curve -> change(curve, level, species));
            rows.text(species.name())
                    .numbers(
                            Census.total(species, own().unfished().means()),
                            Census.total(species, own().at(level).means()),
                            change(own(), level, species),
                            range.getMin(),
                            range.getMax());
        }
        findings.add(rows.table());
        List<Species> drawn = present.stream()
                .sorted(Comparator.comparingDouble(species -> -Math.abs(change(own(), level, species))))
                .limit(MOST_BARS)
                .toList();
        Figure.Series bars = Figure.Series.of(
                "",
                Figure.Style.BARS,
                1,
                Plots.positions(drawn.size()),
                values(drawn, species -> change(own(), level, species)));
        if (versions.size() > 1) {
            bars = bars.withIntervals(
                    values(
                            drawn,
                            species -> spread(curve -> change(curve, level, species))
                                    .getMin()),
                    values(
                            drawn,
                            species -> spread(curve -> change(curve, level, species))
                                    .getMax()));
        }
        findings.add(Figure.ranked(
                "Who gains and who loses",
                "Mean biomass after the transient at a harvest rate of "
                        + Numbers.text(own().at(level).rate(), 3)
                        + ", against the same run unfished."
                        + (versions.size() > 1
                                ? " The lines span the calibrations that fit the site just as well."
                                : "")
                        + (drawn.size() < present.size()
                                ? " Only the " + MOST_BARS + " largest changes are drawn."
                                : ""),
                "Change from unfished (%)",
                Census.names(drawn),
                List.of(bars)));
    }

    private static double change(YieldCurve curve, double level, Species species) {
        return 100
                * (Census.total(species, curve.at(level).means())
                                / Census.total(species, curve.unfished().means())
                        - 1);
    }
}
