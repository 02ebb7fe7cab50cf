package org.stageweb.fujiwara;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Table;
import org.stageweb.api.run.Trajectory;

/** The course of an assembly, step by step, and its late averages. */
public final class AssemblyAnalysis implements Analysis {
    private static final Parameter<Integer> LATE_STEPS = Parameter.integer("lateSteps", 100, Range.atLeast(1))
            .label("Last steps averaged")
            .help("The metrics are means over this many last steps.")
            .source(Source.ourChoice("the paper gives no window for its Figure 6"));

    @Override
    public String description() {
        return "Species, biomass, turnover, production and trophic level at the end of each step of invasion. For model fujiwara-2016.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FujiwaraParameters.STEP_DURATION, LATE_STEPS);
    }

    @Override
    public List<Metric> metrics() {
        return List.of(
                Metric.amount(
                        "consumers",
                        "Consumer species",
                        "",
                        "Alive at the end of a step, averaged over the late steps."),
                Metric.amount(
                        "producers",
                        "Producer species",
                        "",
                        "Alive at the end of a step, averaged over the late steps."),
                Metric.amount(
                        "consumer_biomass",
                        "Consumer biomass",
                        "",
                        "Density times length cubed, summed over consumers and averaged over the late steps."),
                Metric.amount(
                        "producer_biomass",
                        "Producer biomass",
                        "",
                        "Density times length cubed, summed over producers and averaged over the late steps."),
                Metric.amount(
                        "extinctions",
                        "Extinctions",
                        "per step",
                        "Resident consumer species lost in a step, averaged over the late steps."),
                Metric.amount(
                        "invasions",
                        "Successful invasions",
                        "per step",
                        "New consumer species alive at the end of a step, averaged over the late steps."),
                Metric.amount(
                        "net_primary_production",
                        "Net primary production",
                        "per unit time",
                        "The producers' logistic growth, averaged over the late steps."),
                Metric.amount(
                        "trophic_level",
                        "Mean trophic level",
                        "",
                        "The prey-averaged level of the nodes that feed, averaged over the late steps."),
                Metric.amount(
                        "diet_trophic_level",
                        "Mean trophic level by diet",
                        "",
                        "The same, with each prey weighted by how much of it is eaten."),
                Metric.amount(
                        "links_per_node",
                        "Links per node",
                        "",
                        "Among the living nodes, averaged over the late steps."),
                Metric.share(
                        "extinction_rate",
                        "Extinction rate per step",
                        "The share of resident consumer species that are lost in a late step."));
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        if (!(run.dynamics() instanceof EnergyDynamics)) {
            throw new InputException("analysis fujiwara-2016 needs model " + FujiwaraParameters.MODEL_ID);
        }
        double capacity = EnergyConstants.meanCapacity(run.modelSettings());
        List<double[]> steps = new ArrayList<>();
        List<Integer> atRisk = new ArrayList<>();
        double[] before = run.initialState();
        for (int row : run.rowsAtMultiplesOf(settings.get(FujiwaraParameters.STEP_DURATION), "stepDuration")) {
            double[] earlier = before;
            before = run.state(row);
            steps.add(StepMetrics.of(run.web(row), earlier, before, capacity));
            atRisk.add(StepMetrics.consumersLiving(run.web(row), earlier, earlier));
        }
        int firstLate = Math.max(0, steps.size() - settings.get(LATE_STEPS));
        for (String name : StepMetrics.NAMES) {
            findings.metric(
                    name,
                    series(steps, name)
                            .skip(firstLate)
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN));
        }
        double lost = series(steps, "extinctions").skip(firstLate).sum();
        findings.metric(
                "extinction_rate",
                lost / atRisk.stream().skip(firstLate).mapToLong(count -> count).sum());

        List<List<String>> rows = IntStream.range(0, steps.size())
                .mapToObj(step -> DoubleStream.concat(DoubleStream.of(step + 1), Arrays.stream(steps.get(step)))
                        .mapToObj(Numbers::text)
                        .toList())
                .toList();
        findings.add(new Table(
                "steps",
                Stream.concat(Stream.of("step"), StepMetrics.NAMES.stream()).toList(),
                rows));
        if (findings.isDetailed()) {
            double[] numbers =
                    IntStream.rangeClosed(1, steps.size()).asDoubleStream().toArray();
            findings.add(new Figure(
                    "Assembly",
                    "Species alive at the end of each step.",
                    Figure.Axis.linear("step"),
                    Figure.Axis.linear("species"),
                    List.of(
                            Figure.Series.of(
                                    "producers",
                                    Figure.Style.LINE,
                                    0,
                                    numbers,
                                    series(steps, "producers").toArray()),
                            Figure.Series.of(
                                    "consumers",
                                    Figure.Style.LINE,
                                    1,
                                    numbers,
                                    series(steps, "consumers").toArray()))));
        }
    }

    private static DoubleStream series(List<double[]> steps, String name) {
        return steps.stream().mapToDouble(step -> step[StepMetrics.NAMES.indexOf(name)]);
    }
}
