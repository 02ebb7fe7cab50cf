package org.stageweb.edit.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunResult;

/**
 * What a run made of each node.
 *
 * @param results by the name of a result, the value of each node by its name
 * @param losses a warning for each extinction, with its likely cause
 */
public record Outcome(Map<String, Map<String, String>> results, List<WebRules.Problem> losses) {
    public static final Outcome NONE = new Outcome(Map.of(), List.of());

    /** The rule of each of the losses. */
    public static final String EXTINCT = "extinct";

    private static final String EXTINCTIONS = "extinctions";
    private static final String NODE = "node";

    /** Reads the budgets of the run's model, so no other thread may use that meanwhile. */
    public static Outcome of(RunResult result) {
        Trajectory run = result.trajectory();
        Web web = run.web();
        Map<String, Map<String, String>> results = new LinkedHashMap<>();
        Map<String, String> last = new HashMap<>();
        Map<String, String> fates = new HashMap<>();
        double[] state = run.finalState();
        web.nodes().forEach(node -> {
            last.put(web.name(node), Numbers.text(state[node]));
            fates.put(web.name(node), "survived");
        });
        results.put("final biomass", last);
        results.put("fate", fates);
        List<Table> tables = new ArrayList<>(result.findings().tables());
        if (!run.extinctions().isEmpty() && tables.stream().noneMatch(table -> EXTINCTIONS.equals(table.name()))) {
            Plugins.find(Kind.ANALYSIS, EXTINCTIONS).map(Plugin::instance).ifPresent(analysis -> {
                Findings findings = new Findings(true);
                analysis.analyse(run, Settings.defaults(analysis.parameters()), findings);
                tables.addAll(findings.tables());
            });
        }
        List<WebRules.Problem> losses = new ArrayList<>();
        for (Table table : tables) {
            addColumns(table, results);
            if (EXTINCTIONS.equals(table.name())) {
                for (List<String> row : table.rows()) {
                    UnaryOperator<String> cell =
                            column -> row.get(table.columns().indexOf(column));
                    fates.put(cell.apply(NODE), cell.apply("cause"));
                    losses.add(new WebRules.Problem(
                            WebRules.Severity.WARNING, EXTINCT, explained(web, cell), List.of(cell.apply(NODE))));
                }
            }
        }
        return new Outcome(results, losses);
    }

    /** Takes the columns of a table that has one row to a node. */
    private static void addColumns(Table table, Map<String, Map<String, String>> results) {
        int names = table.columns().indexOf(NODE);
        if (names < 0
                || table.rows().stream().map(row -> row.get(names)).distinct().count()
                        < Math.max(1, table.rows().size())) {
            return;
        }
        IntStream.range(0, table.columns().size())
                .filter(column -> column != names)
                .forEach(column -> results.put(
                        table.name() + ": " + table.columns().get(column),
                        table.rows().stream()
                                .collect(Collectors.toMap(row -> row.get(names), row -> row.get(column)))));
    }

    private static String explained(Web web, UnaryOperator<String> cell) {
        String name = cell.apply(NODE);
        int node = web.find(name).orElseThrow();
        String why = switch (cell.apply("cause")) {
            case "starved" ->
                web.prey(node).length == 0
                        ? "it has no food"
                        : "0".equals(cell.apply("prey_left"))
                                ? "all its prey were gone"
                                : "it found too little food to cover its upkeep";
            case "eaten" ->
                "it was eaten faster than it grew, by "
                        + Notes.list(Arrays.stream(web.predators(node))
                                .mapToObj(web::name)
                                .toList());
            case "harvested" -> "it was harvested faster than it grew";
            case "no recruits" -> "too little came in from its other stages";
            case "removed" -> "an event took it away";
            default -> "the run does not tell why";
        };
        String before = cell.apply("lost_before");
        return "'" + name + "' died out at time "
                + Numbers.text(Numbers.parse(cell.apply("time")).orElse(Double.NaN), 4) + ": " + why
                + (before.isEmpty() ? "" : "; lost earlier among its " + before);
    }
}
