package org.stageweb.ecopath.indices;

import java.util.LinkedHashMap;
import java.util.Map;
import org.stageweb.api.InputException;
import org.stageweb.api.web.Web;
import org.stageweb.ecopath.balance.Basics;

/** The flows among a web's nodes and across its border, per unit time. Matrices run from row to column. */
public final class Network {
    public final Web web;
    public final int size;

    /** What is eaten, and all flows between nodes: what is eaten, dead matter, and growth from stage to stage. */
    final double[][] eaten;

    final double[][] flows;

    /** By node. Imports include primary production, and exports the catch. */
    final double[] imports;

    final double[] exports;
    final double[] respiration;

    /** NaN where it is not known. */
    final double[] biomass;

    /** By fleet, or other taker from outside, what it takes of each node. */
    final Map<String, double[]> catches = new LinkedHashMap<>();

    Network(Web web) {
        this.web = web;
        size = web.nodeCount();
        if (size > Basics.MOST_GROUPS) {
            throw new InputException(
                    "flow indices are for webs of up to " + Basics.MOST_GROUPS + " nodes, and this has " + size);
        }
        eaten = new double[size][size];
        flows = new double[size][size];
        imports = new double[size];
        exports = new double[size];
        respiration = new double[size];
        biomass = new double[size];
    }

    void eat(int link, double amount) {
        eaten[web.resource(link)][web.consumer(link)] += amount;
        flows[web.resource(link)][web.consumer(link)] += amount;
    }

    void take(String fleet, int node, double amount) {
        if (amount > 0) {
            catches.computeIfAbsent(fleet, _ -> new double[size])[node] += amount;
        }
    }

    double inflow(int node) {
        return imports[node] + column(flows, node);
    }

    double outflow(int node) {
        return exports[node] + respiration[node] + Basics.sum(flows[node]);
    }

    double intake(int node) {
        return column(eaten, node);
    }

    double caught(int node) {
        return catches.values().stream().mapToDouble(taken -> taken[node]).sum();
    }

    private static double column(double[][] matrix, int column) {
        double sum = 0;
        for (double[] row : matrix) {
            sum += row[column];
        }
        return sum;
    }

    /** Makes each node's budget even: what it lacks is imported, and what is left over goes to the given losses. */
    void close(double[] losses) {
        for (int node = 0; node < size; node++) {
            double surplus = inflow(node) - outflow(node);
            losses[node] += Math.max(0, surplus);
            imports[node] += Math.max(0, -surplus);
        }
    }
}
