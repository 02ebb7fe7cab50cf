package org.stageweb.analysis.course;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.stageweb.analysis.Census;
import org.stageweb.analysis.Plots;
import org.stageweb.analysis.Rows;
import org.stageweb.analysis.Tail;
import org.stageweb.analysis.stability.Regime;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;

/** How much the survivors fluctuate, and whether the run has come to rest. */
public final class Variability implements Analysis {
    @Override
    public String description() {
        return "The coefficient of variation of each species and of the whole community, and a verdict: equilibrium,"
                + " cycle or undecided.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Tail.TRANSIENT, Regime.STEADY);
    }

    @Override
    public List<Metric> metrics() {
        return List.of(
                Metric.amount(
                        "total_abundance",
                        "Total abundance",
                        Metric.BIOMASS,
                        "The mean total of the surviving species after the transient."),
                Metric.amount(
                        "cv_total",
                        "Variability of the total",
                        "",
                        "The standard deviation of that total over its mean."),
                Metric.amount(
                        "cv_species",
                        "Variability of species",
                        "",
                        "The mean coefficient of variation of the surviving species."),
                Metric.amount("cv_nodes", "Variability of stages", "", "The same with each stage counted by itself."),
                Metric.amount("cv_consumers", "Variability of consumers", "", "The same among the consumer species."));
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        Tail tail = Tail.of(run, settings);
        double[] last = run.finalState();
        List<Species> living = Census.living(run, last);
        List<double[]> totals =
                living.stream().map(species -> tail.total(species.stages())).toList();
        double[] cvs = totals.stream().mapToDouble(Variability::cv).toArray();
        double[] community = tail.total(Census.stages(living));
        findings.verdict("regime", Regime.of(tail, settings, findings.notes()).label());
        findings.metric("total_abundance", StatUtils.mean(community));
        findings.metric("cv_total", cv(community));
        findings.metric("cv_species", StatUtils.mean(cvs));
        findings.metric(
                "cv_nodes",
                StatUtils.mean(Census.stages(living).stream()
                        .filter(node -> last[node] > 0)
                        .mapToDouble(node -> cv(tail.series(node)))
                        .toArray()));
        findings.metric(
                "cv_consumers",
                IntStream.range(0, cvs.length)
                        .filter(i -> !run.web().isProducer(living.get(i).adult()))
                        .mapToDouble(i -> cvs[i])
                        .average()
                        .orElse(Double.NaN));
        if (findings.isDetailed() && !living.isEmpty()) {
            Rows rows = new Rows("variability", "species", "mean", "minimum", "maximum", "cv");
            for (int i = 0; i < cvs.length; i++) {
                double[] total = totals.get(i);
                rows.text(living.get(i).name())
                        .numbers(StatUtils.mean(total), StatUtils.min(total), StatUtils.max(total), cvs[i]);
            }
            findings.add(rows.table());
            findings.add(Plots.bars(
                    "Variability",
                    "Standard deviation over mean of each surviving species' total, " + tail.span() + ".",
                    Census.names(living),
                    "coefficient of variation",
                    cvs));
        }
    }

    private static double cv(double[] series) {
        if (series.length < 2) {
            return Double.NaN;
        }
        // The squares of a dwindling species' values would underflow.
        double mean = StatUtils.mean(series);
        return Math.sqrt(StatUtils.variance(
                Arrays.stream(series).map(value -> value / mean).toArray()));
    }
}
