package org.stageweb.experiment.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Table;
import org.stageweb.api.web.Web;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Results;

/** Each node's and species' biomass in the runs of an experiment on a fixed web. A statistic is read when first needed. */
final class Biomasses {
    static final String TABLE = "biomass";
    static final List<String> STATISTICS = List.of("mean", "minimum", "maximum", "final");

    private static final String NO_NODE = "NA";

    private final Results results;
    private final Optional<Web> web;

    /** A line of the table: a node, or the sum of a species' stages. */
    private record Line(String species, String node) {}

    /** By statistic, then by line in the order of the table, then by row of the design. */
    private final Map<String, Map<Line, double[]>> read = new HashMap<>();

    /** The line of each population, by its name. A stage that has its species' name is hidden by the species. */
    private final Map<String, Line> lines = new HashMap<>();

    private final List<Measure.Population> populations = new ArrayList<>();

    Biomasses(Results results, Optional<Web> web) {
        this.results = results;
        this.web = web;
    }

    static boolean isTheTable(String name, List<String> columns) {
        return TABLE.equals(name) && columns.containsAll(STATISTICS) && columns.containsAll(List.of("species", "node"));
    }

    private Map<Line, double[]> column(String statistic) {
        return read.computeIfAbsent(statistic, _ -> {
            Map<Line, double[]> values = new LinkedHashMap<>();
            if (isTheTable(TABLE, results.tables().getOrDefault(TABLE, List.of()))) {
                results.forEachOutcome(outcome -> outcome.tables().stream()
                        .filter(table -> isTheTable(table.name(), table.columns()))
                        .forEach(table -> add(table, statistic, outcome.row(), values)));
            }
            return values;
        });
    }

    private void add(Table table, String statistic, int row, Map<Line, double[]> values) {
        int speciesAt = table.columns().indexOf("species");
        int nodeAt = table.columns().indexOf("node");
        int valueAt = table.columns().indexOf(statistic);
        Map<String, Integer> sizes = new HashMap<>();
        table.rows().forEach(cells -> sizes.merge(cells.get(speciesAt), 1, Integer::sum));
        for (List<String> cells : table.rows()) {
            String species = cells.get(speciesAt);
            // A species is one line in every run, though a treatment may have split or merged its stages.
            Line line = new Line(species, sizes.get(species) == 1 ? NO_NODE : cells.get(nodeAt));
            lines.putIfAbsent(cells.get(nodeAt), line);
            values.computeIfAbsent(line, _ -> undefined())[row] =
                    Numbers.parse(cells.get(valueAt)).orElse(Double.NaN);
        }
    }

    private double[] undefined() {
        double[] values = new double[results.design().rows()];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** Every species, each followed by its stages if those are wanted. */
    List<Measure.Population> populations(boolean withStages) {
        if (populations.isEmpty()) {
            findPopulations();
        }
        return populations.stream()
                .filter(population -> withStages || population.pattern() == 0)
                .toList();
    }

    private void findPopulations() {
        Map<String, Integer> colours = new HashMap<>();
        web.ifPresent(drawn ->
                drawn.species().forEach(species -> colours.put(species.name(), drawn.colour(species.adult()))));
        Map<String, List<Line>> bySpecies = new LinkedHashMap<>();
        column(STATISTICS.getFirst())
                .keySet()
                .forEach(line -> bySpecies
                        .computeIfAbsent(line.species(), _ -> new ArrayList<>())
                        .add(line));
        bySpecies.forEach((species, own) -> {
            int colour = colours.computeIfAbsent(species, _ -> colours.size());
            lines.put(species, new Line(species, NO_NODE));
            populations.add(new Measure.Population(species, colour, 0));
            int stage = 0;
            for (Line line : own) {
                if (!NO_NODE.equals(line.node()) && !bySpecies.containsKey(line.node())) {
                    lines.put(line.node(), line);
                    populations.add(new Measure.Population(line.node(), colour, ++stage));
                }
            }
        });
    }

    /** The species of a node that is all of it, under another name. */
    Optional<String> speciesOf(String node) {
        return Optional.ofNullable(lines.get(node))
                .filter(line -> NO_NODE.equals(line.node()))
                .map(Line::species);
    }

    /** A population's values by replicate. */
    double[] values(String statistic, String name, int condition) {
        Design design = results.design();
        return Arrays.copyOfRange(
                column(statistic).computeIfAbsent(lines.get(name), _ -> undefined()),
                design.row(condition, 1),
                design.row(condition + 1, 1));
    }

    /** The value in one run of a line, by its two first cells. */
    double value(String statistic, String species, String node, int row) {
        double[] own = column(statistic).get(new Line(species, node));
        if (own != null && !Double.isNaN(own[row])) {
            return own[row];
        }
        double[] whole = column(statistic).get(new Line(species, NO_NODE));
        return whole != null && (own == null || node.equals(species)) ? whole[row] : Double.NaN;
    }
}
