package org.stageweb.ecopath.indices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.stageweb.api.Parameter;
import org.stageweb.api.Source;
import org.stageweb.api.run.Metric;
import org.stageweb.api.web.Web;
import org.stageweb.ecopath.balance.Basics;

/** The indices of a network of flows. One that the flows leave undefined is NaN. */
public final class Indices {
    private static final String FLOW = Metric.BIOMASS + " per unit of " + Metric.TIME;

    public static final List<Metric> METRICS = List.of(
            Metric.amount(
                    "throughput",
                    "Total system throughput",
                    FLOW,
                    "The sum of all flows: imports, flows between nodes, exports and respiration."),
            Metric.amount(
                    "throughflow",
                    "Total system throughflow",
                    FLOW,
                    "The sum of each node's inflow, which EwE calls throughput."),
            Metric.share(
                    "finn_cycling_index",
                    "Finn's cycling index",
                    "The share of the throughflow that has been through its node before."),
            Metric.amount(
                    "mean_path_length",
                    "Mean path length",
                    "",
                    "The number of nodes that a unit of import passes through."),
            Metric.amount(
                    "ascendency",
                    "Ascendency",
                    "bits times " + FLOW,
                    "Throughput times the average mutual information of the flows."),
            Metric.amount(
                    "development_capacity",
                    "Development capacity",
                    "bits times " + FLOW,
                    "Throughput times the entropy of the flows."),
            Metric.share("relative_ascendency", "Relative ascendency", "Ascendency over development capacity."),
            Metric.amount(
                    "system_omnivory",
                    "Mean omnivory",
                    "",
                    "The mean over consumers of the variance of their prey's trophic levels."),
            Metric.amount(
                    "transfer_efficiency",
                    "Transfer efficiency",
                    "",
                    "The geometric mean over trophic levels II to IV of the share of the intake that is eaten or caught."),
            Metric.amount(
                    "catch_trophic_level",
                    "Trophic level of the catch",
                    "",
                    "The mean trophic level of what is caught."));

    public static final Parameter<String> IMPACTS = Parameter.choice("impactRule", "ecopath", "ulanowicz")
            .help(
                    "In mixed trophic impacts, a predator harms by its share of all that is eaten and caught of the prey"
                            + " (ecopath), or of the prey's production, with flows to detritus counted too (ulanowicz, as in enaR).")
            .source(Source.ourChoice("most published impacts are Ecopath's"));

    /** Lindeman's chain is followed until less than this share of the base is left, and for at most so many levels. */
    private static final double TRACE = 1e-9;

    private static final int MOST_LEVELS = 12;

    /**
     * One whole trophic level, to which each node belongs in part.
     *
     * @param passed what is eaten from it, and {@code caught} what is caught
     */
    public record Level(int number, double throughflow, double passed, double caught) {
        public double efficiency() {
            return (passed + caught) / throughflow;
        }
    }

    public final Network network;
    public final double[] trophicLevels;
    public final double[] omnivory;
    public final List<Level> chain = new ArrayList<>();

    /** By prey and predator, the share of what the predator eats within the web. */
    private final double[][] diet;

    public Indices(Network network) {
        this.network = network;
        int size = network.size;
        double[] intake = IntStream.range(0, size).mapToDouble(network::intake).toArray();
        diet = new double[size][size];
        for (int prey = 0; prey < size; prey++) {
            for (int predator = 0; predator < size; predator++) {
                diet[prey][predator] = intake[predator] > 0 ? network.eaten[prey][predator] / intake[predator] : 0;
            }
        }
        double[][] paths = leontief(diet);
        trophicLevels = new double[size];
        omnivory = new double[size];
        Arrays.setAll(
                trophicLevels,
                node -> Arrays.stream(paths).mapToDouble(row -> row[node]).sum());
        for (int predator = 0; predator < size; predator++) {
            for (int prey = 0; prey < size; prey++) {
                double gap = trophicLevels[prey] - (trophicLevels[predator] - 1);
                omnivory[predator] += diet[prey][predator] * gap * gap;
            }
        }
        followChain(intake);
    }

    /** The inverse of I - M, which sums M's powers; all NaN where there is none. */
    static double[][] leontief(double[][] matrix) {
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(matrix.length);
        DecompositionSolver solver =
                new LUDecomposition(identity.subtract(new Array2DRowRealMatrix(matrix, false))).getSolver();
        return (solver.isNonSingular() ? solver.getInverse() : identity.scalarAdd(Double.NaN)).getData();
    }

    private void followChain(double[] intake) {
        RealMatrix diets = new Array2DRowRealMatrix(diet, false);
        double[] part = Arrays.stream(intake).map(eaten -> eaten > 0 ? 0 : 1).toArray();
        for (int number = 1; number <= MOST_LEVELS; number++) {
            double through = 0;
            double passed = 0;
            double caught = 0;
            for (int node = 0; node < part.length; node++) {
                through +=
                        part[node] * (intake[node] > 0 ? intake[node] + network.imports[node] : network.inflow(node));
                passed += part[node] * Basics.sum(network.eaten[node]);
                caught += part[node] * network.caught(node);
            }
            if (!(through > (number == 1 ? 0 : TRACE * chain.getFirst().throughflow))) {
                return;
            }
            chain.add(new Level(number, through, passed, caught));
            part = diets.preMultiply(part);
        }
    }

    /** By the names of {@link #METRICS}. */
    public Map<String, Double> values() {
        int size = network.size;
        double[] inflow = IntStream.range(0, size).mapToDouble(network::inflow).toArray();
        double throughflow = Basics.sum(inflow);
        double throughput = throughflow + Basics.sum(network.exports) + Basics.sum(network.respiration);
        double ascendency = information(throughput, inflow, true);
        double capacity = information(throughput, inflow, false);
        double[] caught = IntStream.range(0, size).mapToDouble(network::caught).toArray();
        double[] found = {
            throughput,
            throughflow,
            cycled(inflow) / throughflow,
            throughflow / Basics.sum(network.imports),
            ascendency,
            capacity,
            ascendency / capacity,
            IntStream.range(0, size)
                    .filter(node -> network.intake(node) > 0)
                    .mapToDouble(node -> omnivory[node])
                    .average()
                    .orElse(Double.NaN),
            chain.size() < 4
                    ? Double.NaN
                    : StrictMath.cbrt(chain.get(1).efficiency()
                            * chain.get(2).efficiency()
                            * chain.get(3).efficiency()),
            IntStream.range(0, size)
                            .mapToDouble(node -> caught[node] * trophicLevels[node])
                            .sum()
                    / Basics.sum(caught)
        };
        Map<String, Double> values = new LinkedHashMap<>();
        METRICS.forEach(metric -> values.put(metric.name(), found[values.size()]));
        return values;
    }

    private double cycled(double[] inflow) {
        double[][] shares = new double[inflow.length][inflow.length];
        for (int from = 0; from < inflow.length; from++) {
            for (int to = 0; to < inflow.length; to++) {
                shares[from][to] = inflow[to] > 0 ? network.flows[from][to] / inflow[to] : 0;
            }
        }
        double[][] visits = leontief(shares);
        return IntStream.range(0, inflow.length)
                .mapToDouble(node -> inflow[node] * Math.max(0, 1 - 1 / visits[node][node]))
                .sum();
    }

    /** Ulanowicz's ascendency, or his capacity. Imports have one source, and exports and respiration a sink each. */
    private double information(double total, double[] inflow, boolean mutual) {
        double imported = Basics.sum(network.imports);
        double exported = Basics.sum(network.exports);
        double respired = Basics.sum(network.respiration);
        double sum = 0;
        for (int from = 0; from < inflow.length; from++) {
            double out = network.outflow(from);
            sum += bits(network.imports[from], imported * inflow[from], total, mutual);
            sum += bits(network.exports[from], out * exported, total, mutual);
            sum += bits(network.respiration[from], out * respired, total, mutual);
            for (int to = 0; to < inflow.length; to++) {
                sum += bits(network.flows[from][to], out * inflow[to], total, mutual);
            }
        }
        return sum;
    }

    private static double bits(double flow, double margins, double total, boolean mutual) {
        double ratio = mutual ? flow * total / margins : total / flow;
        return flow > 0 && ratio > 0 && ratio < Double.POSITIVE_INFINITY
                ? flow * StrictMath.log(ratio) / StrictMath.log(2)
                : 0;
    }

    /** The nodes and then the fleets, as the rows and columns of {@link #impacts}. */
    public List<String> actors() {
        return Stream.concat(network.web.names(_ -> true).stream(), network.catches.keySet().stream())
                .toList();
    }

    /** The mixed trophic impacts of the row on the column, under a value of {@link #IMPACTS}. */
    public double[][] impacts(String rule) {
        boolean ofProduction = rule.equals("ulanowicz");
        int size = network.size;
        List<double[]> fleets = List.copyOf(network.catches.values());
        double[] totals = IntStream.range(0, size + fleets.size())
                .mapToDouble(taker -> taker < size ? network.inflow(taker) : Basics.sum(fleets.get(taker - size)))
                .toArray();
        double[][] net = new double[totals.length][totals.length];
        for (int prey = 0; prey < size; prey++) {
            double lost = ofProduction
                    ? network.inflow(prey) - network.respiration[prey]
                    : Basics.sum(network.eaten[prey]) + network.caught(prey);
            double[] toNodes = ofProduction ? network.flows[prey] : network.eaten[prey];
            for (int taker = 0; taker < totals.length; taker++) {
                double taken = taker < size ? toNodes[taker] : fleets.get(taker - size)[prey];
                if (taken > 0) {
                    net[prey][taker] += taken / totals[taker];
                    net[taker][prey] -=
                            lost > 0 && (taker >= size || !network.web.isDetritus(taker)) ? taken / lost : 0;
                }
            }
        }
        double[][] impacts = leontief(net);
        IntStream.range(0, totals.length).forEach(actor -> impacts[actor][actor] -= 1);
        return impacts;
    }

    /** By node, the root of the sum of its squared impacts on the other living nodes. */
    public double[] overallEffects(double[][] impacts) {
        Web web = network.web;
        return web.nodes()
                .mapToDouble(node -> Math.sqrt(web.nodes()
                        .filter(other -> other != node && !web.isDetritus(other))
                        .mapToDouble(other -> impacts[node][other] * impacts[node][other])
                        .sum()))
                .toArray();
    }

    /** By living node, Libralato's keystoneness: log10 of its overall effect times the others' share of the biomass. */
    public double[] keystoneness(double[] effects) {
        Web web = network.web;
        double total = web.nodes()
                .filter(node -> !web.isDetritus(node))
                .mapToDouble(node -> network.biomass[node])
                .sum();
        return web.nodes()
                .mapToDouble(node -> web.isDetritus(node) || effects[node] == 0
                        ? Double.NaN
                        : StrictMath.log10(effects[node] * (1 - network.biomass[node] / total)))
                .toArray();
    }

    public double throughflow(int node) {
        return network.inflow(node);
    }
}
