package org.stageweb.atn.seasonal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.ExtinctionRule;
import org.stageweb.api.web.Web;

/** One run of the seasonal core: seasons of feeding, each followed by the yearly step. */
final class SeasonalDynamics implements Dynamics {
    private static final int CALM_YEARS = 3;

    private final SeasonalTraits traits;
    private final Settings settings;
    private final SeasonConstants constants;
    private final YearlyStep yearlyStep;
    private final boolean linked;
    private final double seasonLength;
    private final double steadyState;
    private final boolean stopWithoutFish;
    private final int nodes;

    /** The biomasses at the season's start, those at the last season's end, years without young, and two counters. */
    private final double[] memory;

    private final int lastEndAt;
    private final int orphanedAt;
    private final int seasonBegunAt;
    private final int calmYearsAt;

    private @Nullable SeasonEquations current;
    private final boolean[] builtForStart;

    SeasonalDynamics(SeasonalTraits traits, Settings settings) {
        this.traits = traits;
        this.settings = settings;
        constants = new SeasonConstants(traits, settings);
        yearlyStep = new YearlyStep(traits.web(), settings);
        linked = settings.get(SeasonalParameters.LINKED);
        seasonLength = settings.get(SeasonalParameters.SEASON_LENGTH);
        steadyState = settings.get(SeasonalParameters.STEADY_STATE);
        stopWithoutFish = settings.get(SeasonalParameters.STOP_WITHOUT_FISH);
        nodes = traits.web().nodeCount();
        lastEndAt = nodes;
        orphanedAt = 2 * nodes;
        seasonBegunAt = orphanedAt + yearlyStep.speciesCount();
        calmYearsAt = seasonBegunAt + 1;
        memory = new double[calmYearsAt + 1];
        builtForStart = new boolean[nodes];
    }

    @Override
    public Web web() {
        return traits.web();
    }

    @Override
    public double[] initialState() {
        double[] state = traits.initial().clone();
        if (settings.get(SeasonalParameters.ADULTS_ONLY)) {
            web().nodes().filter(node -> node != web().speciesOf(node).adult()).forEach(node -> state[node] = 0);
        }
        return state;
    }

    @Override
    public Equations equations(double[] state) {
        // The season starts from the state that the threshold and any events have left after the yearly step.
        if (memory[seasonBegunAt] == 0) {
            System.arraycopy(state, 0, memory, 0, nodes);
            memory[seasonBegunAt] = 1;
        }
        SeasonEquations equations = current;
        if (equations == null || !stillHold(equations, state)) {
            for (int node = 0; node < nodes; node++) {
                builtForStart[node] = memory[node] > 0;
            }
            equations = new SeasonEquations(
                    constants, node -> state[node] > 0 || memory[node] > 0, node -> memory[node] > 0);
            current = equations;
        }
        return equations;
    }

    private boolean stillHold(SeasonEquations equations, double[] state) {
        for (int node = 0; node < nodes; node++) {
            if (builtForStart[node] != memory[node] > 0 || state[node] > 0 && !equations.covers(node)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public List<ExtinctionRule> extinctionRules() {
        return List.of(ExtinctionRule.atOnce(settings.get(SeasonalParameters.THRESHOLD)));
    }

    @Override
    public double stepInterval() {
        return seasonLength;
    }

    @Override
    public void step(double time, double[] state) {
        if (linked) {
            yearlyStep.apply(state, memory, orphanedAt);
        }
        memory[seasonBegunAt] = 0;
    }

    @Override
    public boolean hasSettled(double time, double[] state) {
        boolean calm = steadyState > 0;
        boolean anyFish = false;
        for (int node = 0; node < nodes; node++) {
            calm &= Math.abs(state[node] - memory[lastEndAt + node]) <= steadyState * state[node];
            anyFish |= traits.guild()[node] == Guild.FISH && state[node] > 0;
        }
        // A species without young is about to be removed, however still it lies.
        for (int at = orphanedAt; at < seasonBegunAt; at++) {
            calm &= memory[at] == 0;
        }
        System.arraycopy(state, 0, memory, lastEndAt, nodes);
        memory[calmYearsAt] = calm ? memory[calmYearsAt] + 1 : 0;
        return memory[calmYearsAt] >= CALM_YEARS || stopWithoutFish && !anyFish;
    }

    @Override
    public double[] memory() {
        return memory;
    }

    /** As at the start of a season: preferences are shared among the prey that live in this state. */
    @Override
    public Optional<Budget> budget(double time, double[] state) {
        IntPredicate living = node -> state[node] > 0;
        return Optional.of(new SeasonEquations(constants, living, living).budget(state));
    }
}
