package org.stageweb.api.dynamics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** Checks that a model keeps the contract that the solvers and analyses rely on. */
public final class Conformance {
    private static final int TRIALS = 8;
    private static final double TIME = 0.03;
    private static final double NUDGE = 1e-6;

    private final Dynamics dynamics;
    private final Web web;
    private final Equations equations;
    private final double[] state;
    private final Map<String, String> faults;

    private Conformance(Dynamics dynamics, int seed, Map<String, String> faults) {
        this.dynamics = dynamics;
        this.faults = faults;
        web = dynamics.web();
        state = new SplittableRandom(seed).doubles(web.nodeCount(), 0.05, 4).toArray();
        equations = dynamics.equations(state.clone());
    }

    /** The faults of a model at its defaults, on a small web with life stages; empty if it conforms. */
    public static List<String> check(Model model) {
        return check(model, sampleWeb(), Settings.defaults(model.parameters()));
    }

    /**
     * The faults of a model on a web, a sentence for each kind. At seeded random states its rates must be finite, an
     * empty node must lose nothing and an empty species gain nothing, any Jacobian and budget must fit the rates, and
     * runs on several threads at once must not disturb each other.
     */
    public static List<String> check(Model model, Web web, Settings settings) {
        Map<String, String> faults = new LinkedHashMap<>();
        IntFunction<Conformance> trial =
                seed -> new Conformance(model.prepare(web, settings, new Notes()), seed, faults);
        for (int seed = 0; seed < TRIALS; seed++) {
            Conformance at = trial.apply(seed);
            at.checkEmptyNodes(new SplittableRandom(-seed));
            at.checkJacobian();
            at.checkBudget();
        }
        IntFunction<String> outcome = seed -> Arrays.toString(trial.apply(seed).drift());
        List<String> alone = IntStream.range(0, TRIALS).mapToObj(outcome).toList();
        List<CompletableFuture<String>> together = IntStream.range(0, TRIALS)
                .mapToObj(seed -> CompletableFuture.supplyAsync(() -> outcome.apply(seed), Thread.ofPlatform()::start))
                .toList();
        if (!alone.equals(together.stream().map(CompletableFuture::join).toList())) {
            faults.put(
                    "threads",
                    "the same run gives other rates on another thread: keep no state in the model's fields, and draw no random numbers");
        }
        return List.copyOf(faults.values());
    }

    private static Web sampleWeb() {
        WebBuilder web = new WebBuilder("conformance");
        int adult = web.addStage("adult fish", "fish", 2);
        int algae = web.addNode("algae");
        int grazer = web.addNode("grazer");
        int larva = web.addStage("larval fish", "fish", 1);
        int weed = web.addNode("weed");
        int hunter = web.addNode("hunter");
        int[][] links = {
            {grazer, algae},
            {grazer, weed},
            {larva, algae},
            {larva, grazer},
            {adult, grazer},
            {adult, larva},
            {hunter, grazer},
            {hunter, hunter},
            {adult, hunter}
        };
        Arrays.stream(links).forEach(link -> web.addLink(link[0], link[1]));
        return web.build();
    }

    private double[] slots(double[] byNode) {
        double[] slots = new double[Lanes.padded(equations.size())];
        IntStream.range(0, equations.size()).forEach(slot -> slots[slot] = byNode[equations.node(slot)]);
        return slots;
    }

    private double[] rates(double[] slots) {
        double[] rates = new double[slots.length];
        equations.rates(TIME, slots, rates);
        return rates;
    }

    private String name(int slot) {
        return "'" + web.name(equations.node(slot)) + "'";
    }

    /** Many evaluations, each of which depends on all before it. */
    private double[] drift() {
        double[] slots = slots(state);
        for (int step = 0; step < 2000; step++) {
            double[] rates = rates(slots);
            Arrays.setAll(slots, slot -> Math.abs(slots[slot] + 1e-6 * rates[slot]));
        }
        return slots;
    }

    private void checkEmptyNodes(RandomGenerator random) {
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] some = Arrays.stream(state)
                    .map(value -> random.nextBoolean() ? value : 0)
                    .toArray();
            double[] rates = rates(slots(some));
            double[] overshot =
                    rates(slots(Arrays.stream(some).map(value -> value - 1e-9).toArray()));
            for (int slot = 0; slot < equations.size(); slot++) {
                int node = equations.node(slot);
                boolean gone = dynamics.isPopulation(node)
                        && web.speciesOf(node).stages().stream().allMatch(stage -> some[stage] == 0);
                if (!Double.isFinite(rates[slot] + overshot[slot])) {
                    faults.putIfAbsent(
                            "finite",
                            "the rate of " + name(slot) + " is not finite when some nodes are 0, or slightly below");
                } else if (some[node] == 0 && (rates[slot] < 0 || gone && rates[slot] > 0)) {
                    faults.putIfAbsent(
                            "zero",
                            name(slot) + " changes at rate " + Numbers.text(rates[slot], 3)
                                    + " when it is 0; zero must stay zero");
                }
            }
        }
    }

    private void checkJacobian() {
        double[] slots = slots(state);
        double[][] jacobian = new double[slots.length][slots.length];
        if (!equations.jacobian(TIME, slots, jacobian)) {
            return;
        }
        for (int j = 0; j < equations.size(); j++) {
            double[] moved = slots.clone();
            moved[j] += NUDGE;
            double[] above = rates(moved);
            moved[j] -= 2 * NUDGE;
            double[] below = rates(moved);
            for (int i = 0; i < equations.size(); i++) {
                double slope = (above[i] - below[i]) / (2 * NUDGE);
                if (!(Math.abs(slope - jacobian[i][j]) <= 1e-6 * Math.abs(slope) + 1e-7 * (Math.abs(above[i]) + 1))) {
                    faults.putIfAbsent(
                            "jacobian",
                            "the Jacobian of " + name(i) + " by " + name(j) + " is " + Numbers.text(jacobian[i][j], 6)
                                    + ", but finite differences give " + Numbers.text(slope, 6));
                }
            }
        }
    }

    private void checkBudget() {
        double[] rates = rates(slots(state));
        dynamics.budget(TIME, state)
                .ifPresent(budget -> IntStream.range(0, equations.size()).forEach(slot -> {
                    int node = equations.node(slot);
                    double losses = budget.upkeep()[node] + budget.predation(web, node);
                    double sum = budget.growth()[node] + budget.recruitment()[node] - losses;
                    if (!(Math.abs(sum - rates[slot]) <= 1e-11 * (Math.abs(losses) + Math.abs(rates[slot])))) {
                        faults.putIfAbsent(
                                "budget",
                                "the budget of " + name(slot) + " adds up to " + Numbers.text(sum, 6)
                                        + ", but its rate is " + Numbers.text(rates[slot], 6));
                    }
                }));
    }
}
