package org.stageweb.analysis.course;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.stageweb.analysis.Plots;
import org.stageweb.analysis.Rows;
import org.stageweb.analysis.Tail;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;

/** What the harvest events took, and the most that they could take. */
public final class Yield implements Analysis {
    static final String PER_TIME = Metric.BIOMASS + " per unit of " + Metric.TIME;

    private static final Parameter<String> CURVE = Parameter.choice("yieldCurve", "single-runs", "always", "never")
            .label("Search for the greatest yield")
            .help(
                    "When to search for the greatest yield, which takes about 35 further runs: in single runs, in sweeps and replicates too, or never. With never, the run for the unfished stock is spared as well.")
            .source(Source.ourChoice("a sweep of the harvest rate makes its own curve"));

    private static final List<Metric> OF_CURVE = List.of(
            Metric.amount(
                    "yield_stock_relative",
                    "Stock relative to unfished",
                    "",
                    "The stock over that of the same run at a harvest rate of 0."),
            Metric.amount(
                    "yield_max",
                    "Greatest yield",
                    PER_TIME,
                    "The greatest yield at any harvest rate. In sweeps and replicates it needs yieldCurve=always."),
            Metric.amount(
                    "yield_max_rate",
                    "Harvest rate of the greatest yield",
                    "per unit of " + Metric.TIME,
                    "The per-capita rate that gives it, on the node that is fished hardest."),
            Metric.amount(
                    "yield_max_stock",
                    "Stock at the greatest yield",
                    "",
                    "The stock at that rate, relative to unfished."),
            Metric.amount(
                    "yield_max_low",
                    "Greatest yield, low end",
                    PER_TIME,
                    "Its least value among the calibrations that fit the site equally, in a single run."),
            Metric.amount(
                    "yield_max_high",
                    "Greatest yield, high end",
                    PER_TIME,
                    "Its largest value among the calibrations that fit the site equally, in a single run."));

    /** A stock whose range is wider than this share of its mean has not settled. */
    private static final double RESTLESS = 0.05;
    /** The search starts at a rate that takes this many stocks in the course of the run. */
    private static final double FIRST_TRY = 10;

    @Override
    public String description() {
        return "The catch of fleets and harvest events, and the stock left relative to unfished; the yield curve with its peak;"
                + " and who gains and loses.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Tail.TRANSIENT, CURVE);
    }

    @Override
    public List<Metric> metrics() {
        List<Metric> all = new ArrayList<>(List.of(
                Metric.amount("yield", "Yield", PER_TIME, "The catch per unit time after the transient."),
                Metric.amount("yield_total", "Total catch", Metric.BIOMASS, "The catch since time 0."),
                Metric.amount(
                        "yield_stock",
                        "Stock",
                        Metric.BIOMASS,
                        "The mean total of the harvested species after the transient.")));
        all.addAll(OF_CURVE);
        all.addAll(FleetCatches.METRICS);
        return all;
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        Fishing fishing = Fishing.of(run, settings);
        double[] caught = run.harvested(run.rowCount() - 1);
        List<Integer> harvested = Fishing.targets(run);
        findings.metric("yield", StatUtils.sum(fishing.yields()));
        findings.metric("yield_total", StatUtils.sum(caught));
        findings.metric("yield_stock", fishing.stock());
        boolean searches = "always".equals(settings.get(CURVE))
                || "single-runs".equals(settings.get(CURVE)) && findings.isDetailed() && !findings.isOneOfMany();
        OF_CURVE.forEach(metric -> findings.metric(metric.name(), Double.NaN));
        if (findings.isDetailed() && harvested.isEmpty()) {
            findings.notes().warn("Nothing was harvested. The event 'harvest' gives this analysis its catch.");
        } else if (findings.isDetailed()) {
            Rows rows = new Rows("yield", "node", "yield", "total_catch", "mean_stock");
            harvested.forEach(node -> rows.text(run.web().name(node))
                    .numbers(fishing.yields()[node], caught[node], fishing.means()[node]));
            findings.add(rows.table());
        }
        if (run.harvestTargets().length > 0
                && !"never".equals(settings.get(CURVE))
                && Double.isFinite(fishing.total())) {
            try {
                compare(run, settings, fishing, searches, findings);
            } catch (InputException | RunFailure e) {
                findings.notes().warn("The harvest rate could not be varied: " + e.getMessage());
            }
        }
        if (findings.isDetailed() && !harvested.isEmpty()) {
            findings.add(figure(run, harvested));
        }
        FleetCatches.report(run, findings);
    }

    private static void compare(
            Trajectory run, Settings settings, Fishing fishing, boolean searches, Findings findings) {
        boolean fished = fishing.rate() > 0;
        YieldCurve own = new YieldCurve(run.rerun(), settings, fished);
        findings.metric("yield_stock_relative", fishing.stock() / (fished ? own.unfished() : fishing).stock());
        if (!searches) {
            return;
        }
        double start = FIRST_TRY / run.time(run.rowCount() - 1) / (fished ? fishing.rate() : 1);
        if (own.search(start).peak().total() == 0) {
            findings.notes().warn("Nothing is caught after the transient at any harvest rate.");
            return;
        }
        Map<String, YieldCurve> versions = new LinkedHashMap<>(Map.of("this run", own));
        Map<String, Rerun> others = findings.isDetailed() ? run.rerun().alternatives() : Map.of();
        others.forEach((label, other) -> alternative(label, new YieldCurve(other, settings, fished), own, findings)
                .ifPresent(curve -> versions.put(label, curve)));
        YieldRange range = new YieldRange(run, versions);
        reportPeak(own, findings);
        if (versions.size() > 1 && own.hasPeak()) {
            findings.metric(
                    "yield_max_low", range.spread(curve -> curve.peak().total()).getMin());
            findings.metric(
                    "yield_max_high",
                    range.spread(curve -> curve.peak().total()).getMax());
        }
        if (findings.isDetailed()) {
            versions.values().forEach(YieldCurve::smooth);
            range.showCurve(findings);
            range.showEffects(fished ? 1 : own.peakLevel(), findings);
        }
    }

    private static Optional<YieldCurve> alternative(String label, YieldCurve curve, YieldCurve own, Findings findings) {
        try {
            return Optional.of(curve.search(own.peakLevel()));
        } catch (InputException | RunFailure e) {
            findings.notes().warn("The range leaves out " + label + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    private static void reportPeak(YieldCurve own, Findings findings) {
        Fishing peak = own.peak();
        if (!own.hasPeak()) {
            findings.notes()
                    .warn("The yield does not fall at any harvest rate, so it has no peak. It levels off at "
                            + Numbers.text(peak.total(), 3) + ".");
            return;
        }
        findings.metric("yield_max", peak.total());
        findings.metric("yield_max_rate", peak.rate());
        findings.metric("yield_max_stock", peak.stock() / own.unfished().stock());
        if (peak.swing() > RESTLESS) {
            findings.notes()
                    .warn("At the greatest yield the stock still moves after the transient. Unless it cycles, that"
                            + " yield may not last: run for longer.");
        }
    }

    private static Figure figure(Trajectory run, List<Integer> harvested) {
        List<double[]> byRow =
                IntStream.range(0, run.rowCount()).mapToObj(run::harvested).toList();
        double[] times = Plots.times(run);
        List<Figure.Series> series = new ArrayList<>();
        for (int node : harvested) {
            series.add(Figure.Series.of(
                    run.web().name(node),
                    Figure.Style.LINE,
                    series.size(),
                    times,
                    byRow.stream().mapToDouble(caught -> caught[node]).toArray()));
        }
        return new Figure(
                "Catch so far",
                "A straight line is a steady yield; a line that levels off is a failing stock.",
                Figure.Axis.linear(run.scales().time()),
                Figure.Axis.linear(run.scales().quantity()),
                series);
    }
}
