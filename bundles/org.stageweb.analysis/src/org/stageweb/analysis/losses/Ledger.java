package org.stageweb.analysis.losses;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;

/** The terms of each node's budget at the output rows of a run. Each row is worked out once, when first needed. */
final class Ledger {
    /** Rates per capita and unit time. Their balance is the rate at which the population grows. */
    record Terms(double growth, double recruitment, double upkeep, double predation, double harvest) {
        static final Terms UNKNOWN = new Terms(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

        /** The balance without predators and harvest. */
        double unmolested() {
            return growth + recruitment - upkeep;
        }

        double balance() {
            return unmolested() - predation - harvest;
        }
    }

    /** Arrays by node, in the order of the terms; empty where the model gives no budget. */
    private final Map<Integer, List<double[]>> byRow = new HashMap<>();

    private final Trajectory run;

    Ledger(Trajectory run) {
        this.run = run;
    }

    /** The time average for some nodes taken together, over rows at which they are alive. */
    Terms mean(List<Integer> nodes, int[] rows) {
        double[] sums = new double[5];
        for (int row : rows) {
            List<double[]> terms = byRow.computeIfAbsent(row, this::terms);
            if (terms.isEmpty()) {
                return Terms.UNKNOWN;
            }
            double total = sum(run.state(row), nodes);
            Arrays.setAll(sums, term -> sums[term] + sum(terms.get(term), nodes) / total);
        }
        Arrays.setAll(sums, term -> sums[term] / rows.length);
        return new Terms(sums[0], sums[1], sums[2], sums[3], sums[4]);
    }

    static double sum(double[] values, List<Integer> nodes) {
        return nodes.stream().mapToDouble(node -> values[node]).sum();
    }

    private List<double[]> terms(int row) {
        Web web = run.web(row);
        double[] state = run.state(row);
        return run.budget(row)
                .map(budget -> {
                    double[] predation = new double[state.length];
                    for (int link = 0; link < web.linkCount(); link++) {
                        predation[web.resource(link)] += budget.eaten()[link];
                    }
                    return List.of(
                            budget.growth(), budget.recruitment(), budget.upkeep(), predation, harvest(row, state));
                })
                .orElse(List.of());
    }

    /**
     * The harvest of the nodes that have a catch up to the next row. Where fleets fish, or no rate was in force at the row, the rate
     * is that catch over the mean stock of an exponential course between the two rows.
     */
    private double[] harvest(int row, double[] state) {
        int next = Math.min(row + 1, run.rowCount() - 1);
        double[] before = run.harvested(row);
        double[] after = run.harvested(next);
        double[] later = run.state(next);
        double[] rates = run.harvestRates(row);
        boolean hasFleets = run.dynamics().scheme().isPresent();
        double[] harvest = new double[state.length];
        for (int node = 0; node < state.length; node++) {
            if (after[node] > before[node] && rates[node] > 0 && !hasFleets) {
                harvest[node] = rates[node] * state[node];
            } else if (after[node] > before[node] && state[node] > 0) {
                double fall = StrictMath.log(state[node] / (later[node] > 0 ? later[node] : state[node] / 100));
                double meanShare = fall == 0 ? 1 : -StrictMath.expm1(-fall) / fall;
                harvest[node] = (after[node] - before[node]) / (run.time(next) - run.time(row)) / meanShare;
            }
        }
        return harvest;
    }
}
