package org.stageweb.nutrients;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.ExtinctionRule;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.web.Web;

/** One run of either unscaled model: production, feeding and metabolism. Every node has its slot. */
final class UnscaledDynamics implements Dynamics, Equations {
    private final Web web;
    private final double[] metabolism;
    private final Production production;
    private final Feeding feeding;
    private final double threshold;

    /** @param metabolism by population, at 20 degrees; the nodes after these are nutrients */
    UnscaledDynamics(Web web, Settings settings, double[] metabolism, Production production, Feeding feeding) {
        this.web = web;
        this.metabolism = Unscaled.warmed(metabolism, settings, Unscaled.METABOLISM_ENERGY);
        this.production = production;
        this.feeding = feeding;
        threshold = settings.get(Unscaled.THRESHOLD);
    }

    @Override
    public Web web() {
        return web;
    }

    @Override
    public double[] initialState() {
        return web.nodes()
                .mapToDouble(node -> web.nodeTraits().number(Trait.INITIAL, node))
                .toArray();
    }

    @Override
    public Equations equations(double[] state) {
        return this;
    }

    @Override
    public List<ExtinctionRule> extinctionRules() {
        return List.of(ExtinctionRule.atOnce(threshold));
    }

    @Override
    public boolean isPopulation(int node) {
        return node < metabolism.length;
    }

    @Override
    public int size() {
        return web.nodeCount();
    }

    @Override
    public void rates(double time, double[] state, double[] rates) {
        Arrays.fill(rates, 0);
        for (int node = 0; node < metabolism.length; node++) {
            rates[node] -= metabolism[node] * state[node];
        }
        production.addRates(state, rates);
        feeding.addRates(state, rates);
    }

    @Override
    public boolean jacobian(double time, double[] state, double[][] jacobian) {
        for (int node = 0; node < metabolism.length; node++) {
            jacobian[node][node] -= metabolism[node];
        }
        production.addJacobian(state, jacobian);
        feeding.addJacobian(state, jacobian);
        return true;
    }

    @Override
    public Optional<Budget> budget(double time, double[] state) {
        Budget budget = Budget.empty(web);
        for (int node = 0; node < metabolism.length; node++) {
            budget.upkeep()[node] = metabolism[node] * state[node];
        }
        production.addRates(state, budget.growth());
        feeding.addBudget(Arrays.copyOf(state, Lanes.padded(state.length)), budget);
        return Optional.of(budget);
    }
}
