package org.stageweb.deroos;

import java.util.Arrays;
import java.util.List;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** The tests of Fig. 4C: is a stable community held together by the changing shares of its stages? */
public final class FollowUpAnalysis implements Analysis {
    private static final Parameter<Double> DURATION = Parameter.number("followUpTime", 20_000, Range.POSITIVE)
            .label("Length of a follow-up")
            .unit("time")
            .help("The length of each follow-up run.")
            .source(DeRoosParameters.PAPER);
    private static final Parameter<Double> NUDGE = Parameter.number("followUpNudge", 1e-6, Range.SHARE)
            .label("Nudge from equilibrium")
            .help("The frozen runs start this share above and below the equilibrium, species by species in turn.")
            .source(Source.ourChoice("the paper leaves the departure to rounding errors"));

    /** A loose solver would damp the very departure that is being tested. */
    private static final String TOLERANCE = "1e-7";

    @Override
    public String description() {
        return "Reruns a stable two-stage community with its shares of juveniles frozen, with maturation frozen, and with all"
                + " densities halved. It comes after analysis stability, whose verdict it uses.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DURATION, NUDGE);
    }

    @Override
    public List<Metric> metrics() {
        return List.of(
                Metric.count(
                        "size_before",
                        "Consumers before the tests",
                        "The consumer species of a stable community with stages."),
                Metric.count(
                        "size_frozen_fractions",
                        "Consumers with shares frozen",
                        "Those left when each species' share of juveniles is held fixed."),
                Metric.count(
                        "size_frozen_maturation",
                        "Consumers with maturation frozen",
                        "Those left when each species' rate of maturation is held fixed."),
                Metric.count("size_halved", "Consumers after halving", "Those left after all densities are halved."));
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        if (!findings.metrics().containsKey("stable")
                || run.modelSettings().find("frozen").isEmpty()) {
            throw new InputException("the follow-ups need model de-roos-2021, and analysis stability before them");
        }
        List<String> names = List.of("size_before", "size_frozen_fractions", "size_frozen_maturation", "size_halved");
        double[] sizes = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
        if (findings.metrics().get("stable") == 1
                && run.web().species().getFirst().isStaged()) {
            sizes = followUp(run, settings);
            if (findings.isDetailed()) {
                findings.add(new Figure(
                        "Follow-ups",
                        "Consumers left after each test.",
                        Figure.Axis.of("", List.of("before", "shares frozen", "maturation frozen", "halved")),
                        Figure.Axis.linear("consumer species"),
                        List.of(Figure.Series.of(
                                "consumers", Figure.Style.BARS, 1, new double[] {0, 1, 2, 3}, sizes))));
            }
        }
        for (int i = 0; i < sizes.length; i++) {
            findings.metric(names.get(i), sizes[i]);
        }
    }

    private static double[] followUp(Trajectory run, Settings settings) {
        Rerun again = run.rerun()
                .asAtEnd()
                .set("until", settings.text(DURATION))
                .set("every", settings.text(DURATION))
                .set("quietTime", settings.text(DURATION))
                .set("extinctionStart", "0")
                .set("looseTolerance", "")
                .set("tolerance", TOLERANCE);
        Trajectory settled = again.from(run.finalState()).run();
        double[] equilibrium = settled.finalState();
        double[] nudged = equilibrium.clone();
        double sign = 1;
        for (Species species : run.web().species()) {
            if (equilibrium[species.adult()] > 0) {
                for (int node : species.stages()) {
                    nudged[node] *= 1 + sign * settings.get(NUDGE);
                }
                sign = -sign;
            }
        }
        return new double[] {
            consumers(settled),
            consumers(again.set("frozen", "fractions").from(nudged).run()),
            consumers(again.set("frozen", "maturation").from(nudged).run()),
            consumers(again.from(Arrays.stream(equilibrium)
                            .map(density -> density / 2)
                            .toArray())
                    .run())
        };
    }

    private static long consumers(Trajectory run) {
        double[] end = run.finalState();
        Web web = run.web();
        return web.nodes()
                .filter(node -> end[node] > 0 && !web.isProducer(node))
                .map(web::speciesIndex)
                .distinct()
                .count();
    }
}
