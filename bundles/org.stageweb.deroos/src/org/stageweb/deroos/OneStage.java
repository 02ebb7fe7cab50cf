package org.stageweb.deroos;

import java.util.List;
import org.stageweb.api.numerics.Lanes;

/** Eq. 6: dC/dt = (ν - d) C. Hunger is a loss. */
final class OneStage implements LifeCycle {
    @Override
    public List<String> stageNames() {
        return List.of("");
    }

    @Override
    public double[] foraging() {
        return new double[] {1};
    }

    @Override
    public double[] exposure() {
        return new double[] {1};
    }

    @Override
    public void rates(Conditions living, double[] state, double[] rates) {
        if (Lanes.engaged()) {
            VectorPasses.oneStage(living, state, rates);
            return;
        }
        for (int i = 0; i < living.count(); i++) {
            rates[i] = (living.netProduction(i, 1) - living.deathRate(i, 1)) * state[i];
        }
    }

    @Override
    public double ownGrowth(int stage, double netProduction) {
        return netProduction;
    }
}
