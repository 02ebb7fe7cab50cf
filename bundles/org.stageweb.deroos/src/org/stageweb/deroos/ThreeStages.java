package org.stageweb.deroos;

import java.util.List;
import org.stageweb.api.numerics.Powers;

/**
 * The stage-structured biomass model, with m the rate of maturation.
 *
 * <pre>
 * dJ/dt = ν_A+ A + (ν_J - d_J - m_J) J
 * dS/dt = m_J J + (ν_S - d_S - m_S) S
 * dA/dt = m_S S + (min(ν_A, 0) - d_A) A
 * </pre>
 */
record ThreeStages(double[] foraging, double[] exposure, double logSizeRatio) implements LifeCycle {
    private static final double NOBODY_MATURES = 700;
    private static final double NEAR_LIMIT = 0.01;

    @Override
    public List<String> stageNames() {
        return List.of("juvenile", "immature", "adult");
    }

    @Override
    public void rates(Conditions living, double[] state, double[] rates) {
        int count = living.count();
        for (int i = 0; i < count; i++) {
            double adults = state[2 * count + i];
            double births = living.surplus(i, foraging[2]) * adults;
            double arriving = births;
            for (int stage = 0; stage < 2; stage++) {
                double production = living.netProduction(i, foraging[stage]);
                double deaths = living.deathRate(i, exposure[stage]);
                double biomass = state[stage * count + i];
                double maturing = maturation(production, deaths) * biomass;
                rates[stage * count + i] = arriving + (production - deaths) * biomass - maturing;
                arriving = maturing;
            }
            rates[2 * count + i] = arriving
                    + (living.netProduction(i, foraging[2]) - living.deathRate(i, exposure[2])) * adults
                    - births;
        }
    }

    /** m = (ν - d) / (1 - z^(1 - d/ν)), written with u = (1 - d/ν) ln z so that it stays exact where ν nears d. */
    private double maturation(double production, double deaths) {
        double u = (1 - deaths / production) * logSizeRatio;
        if (!(production > 0) || u > NOBODY_MATURES) {
            return 0;
        }
        double shape =
                Math.abs(u) < NEAR_LIMIT ? 1 - u / 2 + u * u * (1 / 12.0 - u * u / 720) : u / (Powers.exp(u) - 1);
        return -production / logSizeRatio * shape;
    }

    @Override
    public double ownGrowth(int stage, double netProduction) {
        return netProduction;
    }
}
