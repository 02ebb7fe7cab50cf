package org.stageweb.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.Numbers;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.ExtinctionRule;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.Web;

/** Applies a model's extinction rules, and keeps the time at which each node was lost. */
final class Extinctions {
    private final boolean mortal;
    private Dynamics dynamics;
    private List<ExtinctionRule> allRules = List.of();
    private ExtinctionRule[] timedRules = {};
    private TimeGrid[] grids = {};
    private long[] testNumbers = {};
    private double[] nextTests = {};
    private double floor;

    private final int[] speciesOfNode;
    private final boolean[] population;
    private final double[] totals;
    private final boolean[] alive;
    private final double[] lostAt;
    private final int[] livingStages;
    private double lastLoss;

    /** @param mortal false to leave out the rules */
    Extinctions(Dynamics dynamics, boolean mortal) {
        this.mortal = mortal;
        this.dynamics = dynamics;
        Web web = dynamics.web();
        speciesOfNode = web.nodes().map(web::speciesIndex).toArray();
        population = new boolean[web.nodeCount()];
        web.nodes().forEach(node -> population[node] = dynamics.isPopulation(node));
        totals = new double[web.species().size()];
        livingStages = new int[totals.length];
        alive = new boolean[web.nodeCount()];
        lostAt = new double[web.nodeCount()];
        Arrays.fill(lostAt, Double.NaN);
        adopt(dynamics.extinctionRules(), 0);
    }

    /** Takes up the rules of a model whose settings may have changed. */
    void follow(Dynamics current, double time) {
        if (current != dynamics) {
            dynamics = current;
            if (!current.extinctionRules().equals(allRules)) {
                adopt(current.extinctionRules(), time);
            }
        }
    }

    private void adopt(List<ExtinctionRule> declared, double time) {
        allRules = declared;
        List<ExtinctionRule> rules = mortal ? declared : List.of();
        floor = rules.stream()
                .filter(rule -> rule.interval() == 0)
                .mapToDouble(ExtinctionRule::threshold)
                .max()
                .orElse(0);
        timedRules = rules.stream().filter(rule -> rule.interval() > 0).toArray(ExtinctionRule[]::new);
        grids = Arrays.stream(timedRules)
                .map(rule -> new TimeGrid(rule.interval()))
                .toArray(TimeGrid[]::new);
        testNumbers = new long[timedRules.length];
        nextTests = new double[timedRules.length];
        skipTestsUntil(time);
    }

    void skipTestsUntil(double time) {
        Arrays.setAll(testNumbers, i -> grids[i].indexAfter(Math.max(time, timedRules[i].after())));
        Arrays.setAll(nextTests, i -> grids[i].at(testNumbers[i]));
    }

    /** The level below which a node is extinct at once; 0 if there is none. */
    double floor(int node) {
        return population[node] ? floor * dynamics.thresholdFactor(node) : 0;
    }

    /** Whether no stage of the node's species lives, so that only an event can bring it back. */
    boolean isGone(int node) {
        return population[node] && livingStages[speciesOfNode[node]] == 0 && !dynamics.refills(node);
    }

    double nextTest() {
        double next = Double.POSITIVE_INFINITY;
        for (double test : nextTests) {
            next = Math.min(next, test);
        }
        return next;
    }

    /** Runs the tests that are due on a state held in slots, and says whether they cut anything. */
    boolean test(double time, int[] nodes, double[] slots) {
        boolean cut = false;
        for (int i = 0; i < timedRules.length; i++) {
            if (TimeGrid.reached(time, nextTests[i])) {
                cut |= cut(timedRules[i], nodes, slots);
                nextTests[i] = grids[i].at(++testNumbers[i]);
                if (TimeGrid.reached(time, nextTests[i])) {
                    testNumbers[i] = grids[i].indexAfter(time);
                    nextTests[i] = grids[i].at(testNumbers[i]);
                }
            }
        }
        return cut;
    }

    private boolean cut(ExtinctionRule rule, int[] nodes, double[] slots) {
        if (rule.wholeSpecies()) {
            for (int node : nodes) {
                totals[speciesOfNode[node]] = 0;
            }
            for (int slot = 0; slot < nodes.length; slot++) {
                totals[speciesOfNode[nodes[slot]]] += slots[slot];
            }
        }
        boolean cut = false;
        for (int slot = 0; slot < nodes.length; slot++) {
            double tested = rule.wholeSpecies() ? totals[speciesOfNode[nodes[slot]]] : slots[slot];
            if (slots[slot] != 0
                    && tested < rule.threshold() * dynamics.thresholdFactor(nodes[slot])
                    && population[nodes[slot]]) {
                slots[slot] = 0;
                cut = true;
            }
        }
        return cut;
    }

    /** Checks a state that the model or an event has set, and applies the continuous rule to it. */
    void afterJump(double time, double[] state) {
        for (int node = 0; node < state.length; node++) {
            if (!Double.isFinite(state[node])) {
                throw new RunFailure("'" + dynamics.web().name(node) + "' became " + Numbers.text(state[node])
                        + " at time " + Numbers.text(time, 6));
            }
            if (state[node] < floor(node)) {
                state[node] = 0;
            }
        }
        takeCensus(time, state);
    }

    /** Notes which nodes have died or come back. */
    void takeCensus(double time, double[] state) {
        for (int node = 0; node < state.length; node++) {
            if (state[node] > 0 != alive[node] && population[node]) {
                alive[node] = !alive[node];
                lostAt[node] = alive[node] ? Double.NaN : time;
                livingStages[speciesOfNode[node]] += alive[node] ? 1 : -1;
                if (livingStages[speciesOfNode[node]] == 0) {
                    lastLoss = time;
                }
            }
        }
    }

    /** When a species was last lost; 0 if none was. */
    double lastLoss() {
        return lastLoss;
    }

    List<Trajectory.Extinction> list() {
        return IntStream.range(0, lostAt.length)
                .filter(node -> !Double.isNaN(lostAt[node]))
                .mapToObj(node -> new Trajectory.Extinction(node, lostAt[node]))
                .sorted(Comparator.comparingDouble(Trajectory.Extinction::time))
                .toList();
    }
}
