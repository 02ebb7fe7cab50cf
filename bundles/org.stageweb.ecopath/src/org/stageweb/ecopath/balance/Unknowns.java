package org.stageweb.ecopath.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;

/** The linear system for the missing biomasses, and for a missing PB where biomass and EE are given. */
final class Unknowns {
    private static final double SINGULAR = 1e-11;

    private final Balance balance;
    private final Basics basics;
    private final int[] nodes;

    Unknowns(Balance balance) {
        this.balance = balance;
        basics = balance.basics;
        requireEnough();
        nodes = balance.web
                .nodes()
                .filter(node -> basics.isLiving(node) && Double.isNaN(balance.production(node)))
                .toArray();
    }

    private void requireEnough() {
        Map<String, List<String>> lacking = new LinkedHashMap<>();
        for (int node = 0; node < basics.size; node++) {
            String lack = basics.isLiving(node) ? lack(node) : "";
            if (!lack.isEmpty()) {
                lacking.computeIfAbsent(lack, _ -> new ArrayList<>()).add(balance.web.name(node));
            }
        }
        if (!lacking.isEmpty()) {
            throw new InputException("the balance needs more: "
                    + lacking.entrySet().stream()
                            .map(lack -> lack.getKey() + " for " + Notes.list(lack.getValue()))
                            .collect(Collectors.joining("; ")));
        }
    }

    private String lack(int node) {
        boolean noBiomass = Double.isNaN(balance.biomass[node]);
        boolean noEe = Double.isNaN(balance.ee[node]);
        if (noBiomass && noEe) {
            return "a biomass or an EE";
        }
        if (Double.isNaN(balance.pb[node]) && (noBiomass || noEe)) {
            return "a PB";
        }
        return Double.isNaN(balance.qb[node]) && !(basics.pq[node] > 0) ? "a QB or a PQ" : "";
    }

    /** Writes the estimates into the balance. */
    void solve() {
        if (nodes.length == 0) {
            return;
        }
        double[][] system = new double[nodes.length][nodes.length];
        double[] demand = new double[nodes.length];
        for (int row = 0; row < nodes.length; row++) {
            fill(row, system[row], demand);
        }
        RealMatrix matrix = new Array2DRowRealMatrix(system, false);
        DecompositionSolver solver = new LUDecomposition(matrix, SINGULAR).getSolver();
        if (!solver.isNonSingular()) {
            double[] idle = new SingularValueDecomposition(matrix).getV().getColumn(nodes.length - 1);
            throw new InputException(
                    "the balance has no single solution for " + names(row -> Math.abs(idle[row]) > 1e-6)
                            + ": what they produce for others is 0, or just what they eat of each other. Give one a biomass");
        }
        double[] productions = solver.solve(new ArrayRealVector(demand, false)).toArray();
        if (Arrays.stream(productions).anyMatch(value -> value < 0)) {
            throw new InputException(
                    "the balance gives a negative biomass or PB to " + names(row -> productions[row] < 0)
                            + cause(system, demand) + ". Give a biomass in place of an EE, or change those values");
        }
        for (int row = 0; row < nodes.length; row++) {
            int node = nodes[row];
            if (Double.isNaN(balance.biomass[node])) {
                balance.biomass[node] = productions[row] / balance.pb[node];
            } else {
                balance.pb[node] = productions[row] / balance.biomass[node];
                balance.qb[node] =
                        Double.isNaN(balance.qb[node]) ? balance.pb[node] / basics.pq[node] : balance.qb[node];
            }
        }
    }

    /** The unknowns are productions, so that the entries are pure numbers whatever the units. */
    private void fill(int row, double[] entries, double[] demand) {
        int node = nodes[row];
        if (balance.pb[node] == 0 || balance.biomass[node] == 0) {
            throw new InputException("nothing can be estimated for '" + balance.web.name(node) + "', whose "
                    + (balance.pb[node] == 0 ? "PB" : "biomass") + " is 0");
        }
        double perCapita = basics.amount(Traits.ACCUMULATION_RATE, node) + basics.amount(Traits.EMIGRATION_RATE, node);
        boolean weighed = !Double.isNaN(balance.biomass[node]);
        entries[row] = balance.ee[node] - (weighed ? 0 : perCapita / balance.pb[node]);
        demand[row] = balance.caught[node]
                + basics.amount(Traits.ACCUMULATION, node)
                + basics.amount(Traits.EMIGRATION, node)
                - basics.amount(Traits.IMMIGRATION, node)
                + (weighed ? perCapita * balance.biomass[node] : 0);
        for (int link : balance.web.predatorLinks(node)) {
            int predator = balance.web.consumer(link);
            if (Double.isNaN(balance.consumption(predator))) {
                double appetite = Double.isNaN(balance.qb[predator])
                        ? 1 / basics.pq[predator]
                        : balance.qb[predator] / balance.pb[predator];
                entries[Arrays.binarySearch(nodes, predator)] -= appetite * basics.share(link);
            } else {
                demand[row] += balance.consumption(predator) * basics.share(link);
            }
        }
    }

    private String cause(double[][] system, double[] demand) {
        String cannibals = names(row -> system[row][row] < 0);
        String shrinking = names(row -> demand[row] < 0);
        if (!cannibals.isEmpty()) {
            return ", because cannibalism or emigration takes more than the EE allows of " + cannibals;
        }
        return shrinking.isEmpty()
                ? ", because groups without a biomass eat more of each other than they produce"
                : ", because immigration or a falling stock supplies more than is taken of " + shrinking;
    }

    private String names(IntPredicate ofRow) {
        return Notes.list(IntStream.range(0, nodes.length)
                .filter(ofRow)
                .mapToObj(row -> balance.web.name(nodes[row]))
                .toList());
    }
}
