package org.stageweb.analysis.course;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.stageweb.analysis.Rows;
import org.stageweb.analysis.Tail;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Table;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;

/** What passes along each link, and what the producers put in. */
public final class Flows implements Analysis {
    /** Budgets are taken at no more rows than this, since each costs a pass over all links. */
    private static final int SAMPLES = 100;
    /** Steps of this share, wrapped around, fill an interval evenly and fall in with no cycle. */
    private static final double GOLDEN = 0.6180339887498949;

    @Override
    public String description() {
        return "Primary production, the mean flow along each link, and how unevenly the flows are spread.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Tail.TRANSIENT);
    }

    @Override
    public List<Metric> metrics() {
        return List.of(
                Metric.amount(
                        "primary_production",
                        "Primary production",
                        Yield.PER_TIME,
                        "The producers' mean growth, before metabolism and grazing where the model tells them apart."),
                Metric.amount(
                        "flow_total",
                        "Total flow",
                        Yield.PER_TIME,
                        "The sum of the mean losses of resources along links."),
                Metric.count("flow_links", "Links with a flow", "The links whose mean flow is above 0."),
                Metric.amount(
                        "flow_log_sd",
                        "Spread of flows",
                        "decades",
                        "The standard deviation of log10 of the links' flows."),
                Metric.share("flow_gini", "Unevenness of flows", "The Gini coefficient of the links' flows."));
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        Tail tail = Tail.of(run, settings);
        Web web = run.web();
        Optional<Budget> found = meanBudget(tail);
        if (found.isEmpty()) {
            findings.notes().warn("This model does not give its flows.");
        }
        Budget mean = found.orElseGet(() -> Budget.empty(web));
        double[] ranked =
                Arrays.stream(mean.eaten()).filter(flow -> flow > 0).sorted().toArray();
        double total = found.isPresent() ? Arrays.stream(ranked).sum() : Double.NaN;
        double production = web.nodes()
                .filter(node -> web.isProducer(node) && run.dynamics().isPopulation(node))
                .mapToDouble(node -> mean.growth()[node])
                .sum();
        findings.metric("primary_production", found.isPresent() ? production : Double.NaN);
        findings.metric("flow_total", total);
        findings.metric("flow_links", found.isPresent() ? ranked.length : Double.NaN);
        findings.metric(
                "flow_log_sd",
                Math.sqrt(StatUtils.variance(
                        Arrays.stream(ranked).map(StrictMath::log10).toArray())));
        findings.metric(
                "flow_gini",
                IntStream.range(0, ranked.length)
                                .mapToDouble(rank -> (2 * rank + 1 - ranked.length) * ranked[rank])
                                .sum()
                        / (ranked.length * total));
        if (findings.isDetailed() && ranked.length > 0) {
            findings.add(table(web, mean));
            findings.add(figure(tail, ranked));
        }
    }

    private static Optional<Budget> meanBudget(Tail tail) {
        Trajectory run = tail.run();
        int[] rows = IntStream.rangeClosed(tail.firstRow(), tail.lastRow())
                .filter(row -> run.web(row).linkCount() == run.web().linkCount())
                .toArray();
        int samples = Math.min(rows.length, SAMPLES);
        Budget mean = Budget.empty(run.web());
        for (int sample = 0; sample < samples; sample++) {
            int row = rows[samples == rows.length ? sample : (int) (sample * GOLDEN % 1 * rows.length)];
            Optional<Budget> budget = run.budget(row);
            if (budget.isEmpty()) {
                return budget;
            }
            addShare(mean.growth(), budget.get().growth(), samples);
            addShare(mean.eaten(), budget.get().eaten(), samples);
            addShare(mean.gained(), budget.get().gained(), samples);
        }
        return Optional.of(mean);
    }

    private static void addShare(double[] mean, double[] values, int count) {
        for (int i = 0; i < mean.length; i++) {
            mean[i] += values[i] / count;
        }
    }

    private static Table table(Web web, Budget mean) {
        Rows rows = new Rows("flows", "consumer", "resource", "eaten", "assimilated");
        IntStream.range(0, web.linkCount())
                .filter(link -> mean.eaten()[link] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(link -> -mean.eaten()[link]))
                .forEach(link -> rows.text(web.name(web.consumer(link)), web.name(web.resource(link)))
                        .numbers(mean.eaten()[link], mean.gained()[link]));
        return rows.table();
    }

    private static Figure figure(Tail tail, double[] ranked) {
        double[] ranks = IntStream.range(0, ranked.length)
                .mapToDouble(i -> ranked.length - i)
                .toArray();
        return new Figure(
                "Flows by rank",
                "What the resource loses on each link, " + tail.span() + ". The steeper the fall, the more a few links"
                        + " carry.",
                Figure.Axis.linear("links, strongest first"),
                Figure.Axis.log(tail.run().scales().quantity() + " per unit time"),
                List.of(Figure.Series.of("Links", Figure.Style.POINTS, 1, ranks, ranked)));
    }
}
