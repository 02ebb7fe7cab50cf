package org.stageweb.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Table;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;

/** The metrics that every run has, so that a scenario needs no analysis to be of use, and the declarations of all. */
public final class RunMetrics {
    public static final List<Metric> BASIC = List.of(
            Metric.count("surviving_nodes", "Surviving nodes", "The nodes that are above 0 at the end."),
            Metric.count("surviving_species", "Surviving species", "The species with a stage above 0 at the end."),
            Metric.amount("total_biomass", "Total biomass", Metric.BIOMASS, "The sum over all nodes at the end."),
            Metric.amount("end_time", "End of the run", Metric.TIME, "The time of the last row."));

    /** Of each node and species, in the order of the columns of {@link #biomass}. */
    public static final List<Metric> OF_NODES = List.of(
            Metric.amount(
                    "mean_biomass[*", "Mean biomass", Metric.BIOMASS, "The mean over the rows after the transient."),
            Metric.amount(
                    "minimum_biomass[*",
                    "Lowest biomass",
                    Metric.BIOMASS,
                    "The least of the rows after the transient."),
            Metric.amount(
                    "maximum_biomass[*",
                    "Highest biomass",
                    Metric.BIOMASS,
                    "The most of the rows after the transient."),
            Metric.amount("final_biomass[*", "Final biomass", Metric.BIOMASS, "The value at the end of the run."));

    /** The name of the table that {@link #biomass} makes. */
    public static final String BIOMASS = "biomass";

    private static final List<String> KEYS =
            OF_NODES.stream().map(metric -> metric.name().replace("[*", "")).toList();

    private RunMetrics() {}

    /** Adds the {@link #BASIC} metrics, unless an analysis has used their names. */
    public static void addBasics(Trajectory run, Findings findings) {
        double[] state = run.finalState();
        BitSet species = new BitSet();
        int nodes = 0;
        double total = 0;
        for (int node = 0; node < state.length; node++) {
            if (state[node] > 0
                    && (run.dynamics().isPopulation(node) || run.web().isDetritus(node))) {
                nodes++;
                total += state[node];
                species.set(run.web().speciesIndex(node));
            }
        }
        double[] values = {nodes, species.cardinality(), total, run.time(run.rowCount() - 1)};
        for (int i = 0; i < values.length; i++) {
            if (!findings.metrics().containsKey(BASIC.get(i).name())) {
                findings.metric(BASIC.get(i).name(), values[i]);
            }
        }
    }

    /** A row for each node and then, with the node {@code NA}, one for the total of each species that has stages. */
    public static Table biomass(Trajectory run, Settings runSettings) {
        Web web = run.web();
        double[][] states = tail(run, runSettings);
        List<List<String>> rows = new ArrayList<>();
        web.nodes()
                .forEach(node ->
                        rows.add(row(web.speciesOf(node).name(), web.name(node), summary(states, new int[] {node}))));
        web.species().stream()
                .filter(one -> one.isStaged())
                .forEach(one -> rows.add(row(
                        one.name(),
                        "NA",
                        summary(
                                states,
                                one.stages().stream().mapToInt(node -> node).toArray()))));
        return new Table(BIOMASS, List.of("species", "node", "mean", "minimum", "maximum", "final"), rows);
    }

    private static List<String> row(String species, String node, double[] values) {
        return List.of(
                species,
                node,
                Numbers.text(values[0]),
                Numbers.text(values[1]),
                Numbers.text(values[2]),
                Numbers.text(values[3]));
    }

    private static double[][] tail(Trajectory run, Settings runSettings) {
        int first = run.rowCount() - 1;
        double from = runSettings.get(RunSettings.TRANSIENT) * run.time(first);
        while (first > 0 && run.time(first - 1) >= from) {
            first--;
        }
        return IntStream.range(first, run.rowCount()).mapToObj(run::state).toArray(double[][]::new);
    }

    private static double[] summary(double[][] states, int[] nodes) {
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        double total = 0;
        for (double[] state : states) {
            total = 0;
            for (int node : nodes) {
                total += state[node];
            }
            sum += total;
            least = Math.min(least, total);
            most = Math.max(most, total);
        }
        return new double[] {Math.clamp(sum / states.length, least, most), least, most, total};
    }

    /** Whether a name is that of a metric of a node or species. */
    public static boolean isOfNodes(String name) {
        return name.contains("[")
                && KEYS.contains(name.substring(0, name.indexOf('[')).strip());
    }

    static double ofNodes(String name, Trajectory run, Settings runSettings) {
        Address address = Address.parse(name);
        if (address.isOnLinks()) {
            throw new InputException(name + ": " + address.key() + " is measured on a node or species, not on a link");
        }
        int place = KEYS.indexOf(address.key());
        double[][] states = place == KEYS.size() - 1 ? new double[][] {run.finalState()} : tail(run, runSettings);
        return summary(states, address.requireRows(run.web()))[place];
    }

    /** The metrics of each node and species of a web. */
    static List<Metric> ofNodes(Web web) {
        List<String> names = Stream.concat(web.species().stream().map(one -> one.name()), web.names(_ -> true).stream())
                .distinct()
                .toList();
        return KEYS.stream()
                .flatMap(key -> names.stream()
                        .map(name ->
                                Metric.among(OF_NODES, Address.ofNode(key, name).toString())))
                .toList();
    }

    /** The declarations for {@link Metric#among}, with the names that tell analyses apart. */
    public static List<Metric> declared(RunPlan plan) {
        List<Metric> metrics = new ArrayList<>();
        List<Configured<Analysis>> all = plan.analyses();
        Set<String> taken = new HashSet<>();
        for (int place = all.size() - 1; place >= 0; place--) {
            String qualifier = Analyses.qualifier(all, place);
            boolean named = !all.get(place).name().isEmpty();
            metrics.addAll(
                    0,
                    all.get(place).plugin().call(Analysis::metrics).stream()
                            .map(metric -> !named && taken.add(metric.name())
                                    ? metric
                                    : new Metric(
                                            qualifier + "." + metric.name(),
                                            metric.label() + " (" + qualifier + ")",
                                            metric.definition(),
                                            metric.unit(),
                                            metric.kind()))
                            .toList());
        }
        BASIC.stream().filter(metric -> !taken.contains(metric.name())).forEach(metrics::add);
        metrics.addAll(OF_NODES);
        return metrics;
    }
}
