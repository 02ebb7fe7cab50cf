package org.stageweb.analysis.robustness;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.analysis.Reruns;
import org.stageweb.analysis.Rows;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.equilibrium.Seasons;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Trajectory;

/** Removes species one by one, and counts those that follow (Dunne, Williams and Martinez 2002). */
public final class Robustness implements Analysis {
    private static final Parameter<String> METHOD = Parameter.choice("robustnessBy", "both", "topology", "dynamics")
            .label("Method")
            .help("By topology a species follows when it has no food path left. By dynamics the model runs on after"
                    + " each removal, which costs one run each.")
            .source(Source.ourChoice("topology alone misses most secondary extinctions"));
    private static final Parameter<Boolean> EVERY_STAGE = Parameter.flag("everyStageMustFeed", true)
            .help("By topology, a species is lost as soon as one of its feeding stages has no food; otherwise only"
                    + " when all have none.")
            .source(Source.ourChoice("a life cycle breaks at its weakest stage"));
    private static final Parameter<OptionalDouble> RECOVERY = Parameter.optionalNumber("recoveryTime", Range.POSITIVE)
            .label("Time after each removal")
            .unit("model time")
            .help("How long the model runs after each removal. By default, as long as the run itself.")
            .source(Source.ourChoice(""));

    @Override
    public String description() {
        return "Removes the surviving species in a chosen order and counts the secondary extinctions, by topology and"
                + " by dynamics.";
    }

    @Override
    public List<String> references() {
        return List.of("Dunne, J. A., Williams, R. J. and Martinez, N. D. (2002). Network structure and biodiversity"
                + " loss in food webs: robustness increases with connectance. Ecology Letters 5, 558–567."
                + " doi:10.1046/j.1461-0248.2002.00354.x");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.<Parameter<?>>concat(RemovalOrder.PARAMETERS.stream(), Stream.of(METHOD, EVERY_STAGE, RECOVERY))
                .toList();
    }

    @Override
    public List<Metric> metrics() {
        return List.of(
                Metric.share(
                        "robustness_topology",
                        "Robustness by topology",
                        "The share of species that must be removed before half have no food path or are gone."),
                Metric.count(
                        "secondary_extinctions_topology",
                        "Secondary extinctions by topology",
                        "The species left without a food path by the removals."),
                Metric.share(
                        "robustness_dynamics",
                        "Robustness by dynamics",
                        "The share of species that must be removed before half are lost as the model runs on."),
                Metric.count(
                        "secondary_extinctions_dynamics",
                        "Secondary extinctions by dynamics",
                        "The species that died out after the removals."));
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        double[] start = Seasons.nextStart(run);
        RemovalOrder order = new RemovalOrder(run, settings);
        List<Cascade> cascades = new ArrayList<>();
        if (!"dynamics".equals(settings.get(METHOD))) {
            cascades.add(
                    Cascade.of("topology", run, start, order, new FoodPaths(run, settings.get(EVERY_STAGE))::prune));
        }
        if (!"topology".equals(settings.get(METHOD))) {
            double end = run.time(run.rowCount() - 1);
            Rerun recovery = Reruns.lasting(
                    run.rerun().asAtEnd(),
                    settings.get(RECOVERY).orElse(end > 0 ? end : run.scales().horizon()));
            cascades.add(Cascade.of(
                    "dynamics",
                    run,
                    start,
                    order,
                    state -> Seasons.nextStart(recovery.from(state).run())));
        }
        cascades.forEach(cascade -> cascade.summarise(findings));
        if (findings.isDetailed()) {
            Rows rows = new Rows("robustness", "method", "removal", "species", "secondary", "left", "secondary_names");
            cascades.forEach(cascade -> cascade.addTo(rows));
            findings.add(rows.table());
            findings.add(new Figure(
                    "Secondary extinctions",
                    "Species are removed in the order '" + order + "'. A curve ends when no species is left to remove.",
                    Figure.Axis.linear("species removed"),
                    Figure.Axis.linear("species that followed"),
                    IntStream.range(0, cascades.size())
                            .mapToObj(i -> cascades.get(i).curve(1 + 3 * i))
                            .toList()));
        }
    }
}
