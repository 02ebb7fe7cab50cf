package org.stageweb.analysis.course;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.hipparchus.stat.StatUtils;
import org.stageweb.analysis.Census;
import org.stageweb.analysis.Rows;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;

/** How many species last, and when the others were lost. */
public final class Persistence implements Analysis {
    @Override
    public String description() {
        return "The share of species and of stages that survive, and the times at which the others were lost.";
    }

    @Override
    public List<Metric> metrics() {
        return List.of(
                Metric.share(
                        "persistence",
                        "Persistence",
                        "The share of species that live at the end, of those that ever lived."),
                Metric.share("consumer_persistence", "Persistence of consumers", "The same among the consumers."),
                Metric.share(
                        "stage_persistence", "Persistence of stages", "The same with each stage counted by itself."),
                Metric.count("surviving_species", "Surviving species", "The species with a stage above 0 at the end."),
                Metric.count("surviving_nodes", "Surviving nodes", "The nodes that are above 0 at the end."),
                Metric.amount(
                        "first_extinction",
                        "First extinction",
                        Metric.TIME,
                        "The time at which the first species was lost."),
                Metric.amount(
                        "last_extinction",
                        "Last extinction",
                        Metric.TIME,
                        "The time at which the last species was lost."));
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        double[] last = run.finalState();
        double[] lostAt = new double[last.length];
        Arrays.fill(lostAt, Double.NaN);
        run.extinctions().forEach(loss -> lostAt[loss.node()] = loss.time());
        List<Species> living = Census.living(run, last);
        // Those absent from start to end neither survived nor were lost.
        List<Species> lost = Census.species(run).stream()
                .filter(species -> Census.total(species, last) == 0 && !Double.isNaN(timeOfLoss(species, lostAt)))
                .sorted(Comparator.comparingDouble(species -> timeOfLoss(species, lostAt)))
                .toList();
        double[] times = lost.stream()
                .mapToDouble(species -> timeOfLoss(species, lostAt))
                .toArray();
        Predicate<Species> consumer = species -> !run.web().isProducer(species.adult());
        long livingNodes =
                Census.stages(living).stream().filter(node -> last[node] > 0).count();
        findings.metric("persistence", share(living.size(), lost.size()));
        findings.metric(
                "consumer_persistence",
                share(
                        living.stream().filter(consumer).count(),
                        lost.stream().filter(consumer).count()));
        findings.metric(
                "stage_persistence", share(livingNodes, run.extinctions().size()));
        // A pool that the model keeps as dead matter cannot be lost, so it is in the counts and in no share.
        long pools = run.web()
                .nodes()
                .filter(node -> run.web().isDetritus(node) && !run.dynamics().isPopulation(node) && last[node] > 0)
                .count();
        findings.metric("surviving_species", living.size() + pools);
        findings.metric("surviving_nodes", livingNodes + pools);
        findings.metric("first_extinction", StatUtils.min(times));
        findings.metric("last_extinction", StatUtils.max(times));
        if (findings.isDetailed()) {
            Rows rows = new Rows("extinction_times", "species", "time");
            lost.forEach(species -> rows.text(species.name()).numbers(timeOfLoss(species, lostAt)));
            findings.add(rows.table());
            findings.add(figure(run, living.size(), times));
        }
    }

    private static double share(long living, long lost) {
        return living / (double) (living + lost);
    }

    private static double timeOfLoss(Species species, double[] lostAt) {
        return species.stages().stream()
                .mapToDouble(node -> lostAt[node])
                .filter(time -> !Double.isNaN(time))
                .max()
                .orElse(Double.NaN);
    }

    private static Figure figure(Trajectory run, int survivors, double[] losses) {
        double[] times = new double[2 * losses.length + 2];
        double[] counts = new double[times.length];
        for (int lost = 0; lost <= losses.length; lost++) {
            times[2 * lost] = lost == 0 ? 0 : losses[lost - 1];
            times[2 * lost + 1] = lost == losses.length ? run.time(run.rowCount() - 1) : losses[lost];
            Arrays.fill(counts, 2 * lost, 2 * lost + 2, survivors + losses.length - lost);
        }
        return new Figure(
                "Species left",
                "A species is lost with its last stage. If the line still falls near the end, run for longer.",
                Figure.Axis.linear(run.scales().time()),
                Figure.Axis.linear("species not yet lost"),
                List.of(Figure.Series.of("Species", Figure.Style.LINE, 1, times, counts)));
    }
}
