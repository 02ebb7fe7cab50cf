package org.stageweb.analysis.losses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stageweb.analysis.Rows;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Table;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;

/** Why each lost node died, and what went before it. */
public final class Extinctions implements Analysis {
    @Override
    public String description() {
        return "For each lost node, the likely cause from its own budget (starved, eaten, harvested, no recruits,"
                + " removed), and which of its prey, predators and stages were lost before it.";
    }

    @Override
    public List<Metric> metrics() {
        return Arrays.stream(Cause.values()).map(Cause::declaration).toList();
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        Inquest inquest = new Inquest(run);
        List<Inquest.Finding> losses =
                run.extinctions().stream().map(inquest::examine).toList();
        for (Cause cause : Cause.values()) {
            findings.metric(
                    cause.metric(),
                    losses.stream().filter(loss -> loss.cause() == cause).count());
        }
        if (losses.stream().anyMatch(loss -> loss.cause() == Cause.UNKNOWN)) {
            findings.notes()
                    .warn("Some causes are unknown: a cause needs the model's budget, and output rows from the time of"
                            + " the decline. A smaller every, or a wider window, gives more rows.");
        }
        if (findings.isDetailed()) {
            findings.add(table(run.web(), inquest, losses));
            findings.add(timeline(run, losses));
        }
    }

    private static Table table(Web web, Inquest inquest, List<Inquest.Finding> losses) {
        Rows rows = new Rows(
                "extinctions",
                "node",
                "time",
                "cause",
                "growth",
                "recruitment",
                "upkeep",
                "predation",
                "harvest",
                "prey_left",
                "lost_before");
        for (Inquest.Finding loss : losses) {
            int node = loss.node();
            Ledger.Terms terms = loss.terms();
            List<String> prey = inquest.lostBefore(Arrays.stream(web.prey(node)), loss.time());
            Map<String, List<String>> before = new LinkedHashMap<>();
            before.put("prey", prey);
            before.put(
                    "stages",
                    inquest.lostBefore(web.speciesOf(node).stages().stream().mapToInt(stage -> stage), loss.time()));
            before.put("predators", inquest.lostBefore(Arrays.stream(web.predators(node)), loss.time()));
            rows.text(web.name(node))
                    .numbers(loss.time())
                    .text(loss.cause().label())
                    .numbers(terms.growth(), terms.recruitment(), terms.upkeep(), terms.predation(), terms.harvest())
                    .numbers(web.prey(node).length - prey.size())
                    .text(before.entrySet().stream()
                            .filter(group -> !group.getValue().isEmpty())
                            .map(group -> group.getKey() + ": " + Notes.list(group.getValue()))
                            .collect(Collectors.joining("; ")));
        }
        return rows.table();
    }

    private static Figure timeline(Trajectory run, List<Inquest.Finding> losses) {
        double end = run.time(run.rowCount() - 1);
        List<Figure.Series> series = new ArrayList<>();
        for (Cause cause : Cause.values()) {
            int[] ranks = IntStream.range(0, losses.size())
                    .filter(rank -> losses.get(rank).cause() == cause)
                    .toArray();
            if (ranks.length > 0) {
                series.add(Figure.Series.of(
                        cause.label(),
                        Figure.Style.POINTS,
                        cause.ordinal(),
                        Arrays.stream(ranks)
                                .mapToDouble(rank -> losses.get(rank).time())
                                .toArray(),
                        Arrays.stream(ranks).mapToDouble(rank -> rank + 1).toArray()));
            }
        }
        if (losses.isEmpty()) {
            series.add(Figure.Series.of("none lost", Figure.Style.LINE, 0, new double[] {0, end}, new double[2]));
        }
        return new Figure(
                "Extinctions and their causes",
                losses.isEmpty()
                        ? "No node was lost."
                        : "Each point is a lost node. The cause is read from its mean budget while it declined.",
                Figure.Axis.linear(run.scales().time()),
                Figure.Axis.linear("nodes lost so far"),
                series);
    }
}
