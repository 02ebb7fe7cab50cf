package org.stageweb.atn.classic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.ExtinctionRule;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** One run of the classic model. */
final class ClassicDynamics implements Dynamics {
    private final ClassicRates rates;
    private final Settings settings;
    private final double[] harvest;
    private @Nullable ClassicEquations current;

    ClassicDynamics(ClassicRates rates, Settings settings, double[] harvest) {
        this.harvest = harvest;
        this.rates = rates;
        this.settings = settings;
    }

    @Override
    public Web web() {
        return rates.web();
    }

    @Override
    public double[] initialState() {
        return rates.initial().clone();
    }

    @Override
    public ClassicEquations equations(double[] state) {
        ClassicEquations equations = current;
        IntPredicate changing = changing(state);
        if (equations == null || !equations.slots().suit(changing)) {
            Slots slots = new Slots(state.length, web().nodes().filter(changing).toArray());
            equations = new ClassicEquations(rates, settings, slots, harvest);
            current = equations;
        }
        return equations;
    }

    /** The nodes that are above 0 or can refill: pools, and the stages of a living species with a life cycle. */
    private IntPredicate changing(double[] state) {
        boolean[] refills = new boolean[state.length];
        Arrays.stream(rates.pools().nodes()).forEach(pool -> refills[pool] = true);
        for (Species species : rates.cycles().species()) {
            if (species.stages().stream().anyMatch(node -> state[node] > 0)) {
                species.stages().forEach(node -> refills[node] = true);
            }
        }
        return node -> state[node] > 0 || refills[node];
    }

    @Override
    public boolean isPopulation(int node) {
        return !web().isDetritus(node);
    }

    @Override
    public Dynamics underHarvest(double[] harvestRates) {
        return rates.cycles().species().isEmpty() ? this : new ClassicDynamics(rates, settings, harvestRates.clone());
    }

    @Override
    public List<ExtinctionRule> extinctionRules() {
        double threshold = settings.get(ClassicModel.THRESHOLD);
        // Stages that were cut refill each other from below the threshold, so their total is tested too, about once
        // in the time that the slowest of them takes to turn over.
        OptionalDouble slowest = rates.cycles().species().stream()
                .flatMap(species -> species.stages().stream())
                .mapToDouble(node -> rates.metabolism()[node])
                .filter(rate -> rate > 0)
                .min();
        if (rates.cycles().species().isEmpty()) {
            return List.of(ExtinctionRule.atOnce(threshold));
        }
        double interval = Math.scalb(1.0, -Math.getExponent(slowest.orElse(1)) - 1);
        return List.of(ExtinctionRule.atOnce(threshold), ExtinctionRule.bySpecies(threshold, 0, interval));
    }

    @Override
    public Optional<Budget> budget(double time, double[] state) {
        return Optional.of(equations(state).budget(web(), state));
    }
}
