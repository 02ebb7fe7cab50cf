package org.stageweb.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.stageweb.analysis.Census;
import org.stageweb.analysis.Plots;
import org.stageweb.analysis.Rows;
import org.stageweb.analysis.Tail;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.equilibrium.Equilibrium;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** Finds the equilibrium that a run approaches, and asks whether small disturbances of it fade. */
public final class Stability implements Analysis {
    private static final Parameter<Double> NEAR = Parameter.number("equilibriumDistance", 0.05, Range.POSITIVE)
            .label("Counts as reached within")
            .unit("share of the equilibrium")
            .help("The run has reached the equilibrium when every species' final total is this close to it.")
            .source(Source.ourChoice("wide enough for the noise of a loose solver tolerance"));

    private static final Parameter<OptionalDouble> LOOK_AHEAD = Parameter.optionalNumber(
                    "lookAhead", Range.between(0, 1e6))
            .label("Look ahead")
            .unit("lengths of the run")
            .help(
                    "If no equilibrium is found, run on for this long and look again. By default 10 for a single run, and 0"
                            + " for replicates.")
            .source(Source.ourChoice("a web that is still losing species has not yet chosen its equilibrium"));

    private static final Parameter<Integer> MOST_NODES = Parameter.integer(
                    "mostNodesInReplicates", 300, Range.atLeast(1))
            .label("Most nodes in replicates")
            .help("A replicate that ends with more living nodes than this is not examined. A single run always is.")
            .source(Source.ourChoice("the work grows with the cube of the nodes, and takes minutes for a thousand"));

    private static final double USUAL_LOOK_AHEAD = 10;

    @Override
    public String description() {
        return "Finds the equilibrium that the run approaches and its eigenvalues: those of the Jacobian, the community"
                + " matrix and the structure matrix, or the multipliers of a state that repeats each year or period.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Tail.TRANSIENT, NEAR, LOOK_AHEAD, MOST_NODES);
    }

    @Override
    public List<Metric> metrics() {
        return StabilityMetrics.ALL;
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        long living = Arrays.stream(run.finalState()).filter(value -> value > 0).count();
        if (!findings.isDetailed() && living > settings.get(MOST_NODES)) {
            findings.notes().warn("Stability is not examined where more than mostNodesInReplicates nodes are alive.");
            findings.verdict("equilibrium", "not examined");
            Stream.of(
                            "equilibrium_found",
                            "stable",
                            "locally_stable",
                            "equilibrium_reached",
                            "equilibrium_distance",
                            "forcing_period")
                    .forEach(name -> findings.metric(name, Double.NaN));
            Linearisation.NONE.report(findings);
            return;
        }
        double lookAhead = settings.get(LOOK_AHEAD).orElse(findings.isDetailed() ? USUAL_LOOK_AHEAD : 0);
        Search search = Search.of(run, settings, lookAhead, findings.notes());
        Optional<Equilibrium> found = search.found();
        Linearisation linear =
                found.map(equilibrium -> Linearisation.at(equilibrium, run)).orElse(Linearisation.NONE);
        double distance = search.distance(run.web());
        boolean complete = found.isPresent() && search.dwindling().isEmpty();
        boolean reached = complete && distance <= settings.get(NEAR);
        boolean stable = found.filter(Equilibrium::isStable).isPresent();
        findings.verdict("equilibrium", found.map(Stability::verdict).orElse("none"));
        findings.metric("equilibrium_found", complete);
        findings.metric("stable", reached && stable);
        findings.metric("locally_stable", stable);
        findings.metric("equilibrium_reached", reached);
        findings.metric("equilibrium_distance", distance);
        findings.metric(
                "forcing_period",
                found.map(equilibrium -> equilibrium.motion().period())
                        .filter(period -> period > 0)
                        .orElse(Double.NaN));
        linear.report(findings);
        if (found.isEmpty() && findings.isDetailed()) {
            findings.add(restlessness(Tail.of(run, settings)));
        } else if (findings.isDetailed()) {
            describe(run.web(), search, findings);
        }
        if (stable && !reached) {
            findings.notes().warn(notReached(findings.isDetailed(), complete, distance, linear));
        }
    }

    private static String verdict(Equilibrium equilibrium) {
        return equilibrium.isStable() ? "stable" : equilibrium.isNeutral() ? "neutral" : "unstable";
    }

    /** Why the verdict is "stable" and the metric of that name 0. Replicates share one sentence, without numbers. */
    private static String notReached(boolean detailed, boolean complete, double distance, Linearisation linear) {
        String reason = "The equilibrium is stable, but the run has not come to rest there, which is what the metric"
                + " 'stable' asks";

        if (!detailed) {
            return reason + ". 'locally_stable' tells of the equilibrium alone.";
        }
        if (!complete) {
            return reason + ": it still has nodes that the equilibrium lacks.";
        }
        return reason + ": it ends " + Numbers.text(100 * distance, 3)
                + "% away from it. Either it needs longer (near the equilibrium a gap halves in "
                + Numbers.text(
                        StrictMath.log(0.5) / linear.jacobian().dominant().real(), 3)
                + " time units), or it is held by a cycle that exists beside the equilibrium.";
    }

    /** With no eigenvalues to plot, this shows who keeps the web from resting. */
    private static Figure restlessness(Tail tail) {
        Trajectory run = tail.run();
        double[] times = Arrays.copyOfRange(Plots.times(run), tail.firstRow(), run.rowCount());
        List<Figure.Series> series = new ArrayList<>();
        for (Species species : Census.living(run, run.finalState())) {
            double[] total = tail.total(species.stages());
            double mean = StatUtils.mean(total);
            Arrays.setAll(total, row -> total[row] / mean);
            series.add(Figure.Series.of(
                    species.name(), Figure.Style.LINE, run.web().colour(species.adult()), times, total));
        }
        return new Figure(
                "No equilibrium",
                "Each living species' total over its own mean. At an equilibrium all lines would lie at 1.",
                Figure.Axis.linear(run.scales().time()),
                Figure.Axis.linear("share of the mean"),
                series);
    }

    private static void describe(Web web, Search search, Findings findings) {
        double[] state = search.found().orElseThrow().state();
        double[] last = search.last();
        List<Integer> dwindling = search.dwindling();
        Rows rows = new Rows("equilibrium", "node", "species", "equilibrium", "final");
        web.nodes()
                .filter(node -> last[node] > 0 || state[node] > 0)
                .forEach(node ->
                        rows.text(web.name(node), web.speciesOf(node).name()).numbers(state[node], last[node]));
        findings.add(rows.table());
        if (!dwindling.isEmpty()) {
            findings.notes()
                    .warn("The equilibrium lacks nodes that are alive at the end of the run, but are on their way"
                            + " out and could not return to it: "
                            + Notes.list(web.names(dwindling::contains)) + ".");
        }
    }
}
