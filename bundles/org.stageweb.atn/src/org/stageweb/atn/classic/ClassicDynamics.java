package org.stageweb.atn.classic;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.ExtinctionRule;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.api.web.Web;

/** One run of the classic model. */
final class ClassicDynamics implements Dynamics {
    private final ClassicRates rates;
    private final Settings settings;
    private @Nullable ClassicEquations current;

    ClassicDynamics(ClassicRates rates, Settings settings) {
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
        if (equations == null || !equations.slots().suit(node -> state[node] > 0)) {
            Slots living = new Slots(
                    state.length, web().nodes().filter(node -> state[node] > 0).toArray());
            equations = new ClassicEquations(rates, settings, living);
            current = equations;
        }
        return equations;
    }

    @Override
    public List<ExtinctionRule> extinctionRules() {
        return List.of(ExtinctionRule.atOnce(settings.get(ClassicModel.THRESHOLD)));
    }

    @Override
    public Optional<Budget> budget(double time, double[] state) {
        return Optional.of(equations(state).budget(web(), state));
    }
}
