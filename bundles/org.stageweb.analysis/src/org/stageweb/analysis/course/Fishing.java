package org.stageweb.analysis.course;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.stageweb.analysis.Census;
import org.stageweb.analysis.Tail;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;

/**
 * What one run took and left, after its transient.
 *
 * @param rate the highest per-capita harvest rate of any node, at any row
 * @param yields by node, per unit time
 * @param total the yield of the harvest events, without that of any fleets
 * @param means by node
 * @param stock the mean total of the harvested species; NaN if there is none
 * @param swing the range of that total, as a share of its mean
 */
record Fishing(double rate, double[] yields, double total, double[] means, double stock, double swing) {
    static Fishing of(Trajectory run, Settings settings) {
        Tail tail = Tail.of(run, settings);
        double[] caught = run.harvested(tail.lastRow());
        double[] before = run.harvested(tail.firstRow());
        double[] yields = new double[caught.length];
        Arrays.setAll(yields, node -> (caught[node] - before[node]) / (tail.end() - tail.start()));
        double rate = IntStream.range(0, run.rowCount())
                .mapToDouble(row -> StatUtils.max(run.harvestRates(row)))
                .max()
                .orElse(0);
        List<Integer> aimedAt = Arrays.stream(run.harvestTargets()).boxed().toList();
        List<Species> stocks = (aimedAt.isEmpty() ? targets(run) : aimedAt)
                .stream().map(run.web()::speciesOf).distinct().toList();
        double[] total = tail.total(Census.stages(stocks));
        double stock = stocks.isEmpty() ? Double.NaN : StatUtils.mean(total);
        return new Fishing(
                Math.max(rate, StatUtils.max(run.harvestRates())),
                yields,
                run.dynamics().scheme().isPresent() ? takenByEvents(tail) : StatUtils.sum(yields),
                run.web()
                        .nodes()
                        .mapToDouble(node -> StatUtils.mean(tail.series(node)))
                        .toArray(),
                stock,
                (StatUtils.max(total) - StatUtils.min(total)) / stock);
    }

    /** A model with fleets counts their catch and that of the events together. */
    private static double takenByEvents(Tail tail) {
        Trajectory run = tail.run();
        return IntStream.rangeClosed(tail.firstRow(), tail.lastRow())
                .mapToDouble(row -> MathArrays.linearCombination(run.harvestRates(row), run.state(row)))
                .average()
                .orElseThrow();
    }

    /** The nodes that were caught, or aimed at. */
    static List<Integer> targets(Trajectory run) {
        double[] caught = run.harvested(run.rowCount() - 1);
        return IntStream.concat(
                        Arrays.stream(run.harvestTargets()), run.web().nodes().filter(node -> caught[node] > 0))
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }
}
