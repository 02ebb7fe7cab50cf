package org.stageweb.deroos;

import java.util.List;

/**
 * Eqs. 9 to 12. Hunger stops maturation and births, but kills nobody.
 *
 * <pre>
 * dJ/dt = ν_A+ A - ν_J+ J - d_J J
 * dA/dt = ν_J+ J - d_A A
 * </pre>
 */
record TwoStages(double q, double phi, Frozen frozen) implements LifeCycle {
    /** What the reduced models of Fig. 4C hold at its starting value. */
    enum Frozen {
        NONE,
        FRACTIONS,
        MATURATION
    }

    @Override
    public List<String> stageNames() {
        return List.of("juvenile", "adult");
    }

    @Override
    public double[] foraging() {
        return new double[] {q, 2 - q};
    }

    @Override
    public double[] exposure() {
        return new double[] {phi, 2 - phi};
    }

    @Override
    public void rates(Conditions living, double[] state, double[] rates) {
        int count = living.count();
        if (frozen == Frozen.FRACTIONS) {
            ratesAtFixedFractions(living, state, rates);
            return;
        }
        if (frozen == Frozen.NONE && living.suitVectors()) {
            VectorPasses.twoStages(living, q, phi, state, rates);
            return;
        }
        for (int i = 0; i < count; i++) {
            double juveniles = state[i];
            double adults = state[count + i];
            double maturing = (frozen == Frozen.MATURATION ? living.frozen()[i] : living.surplus(i, q)) * juveniles;
            rates[i] = living.surplus(i, 2 - q) * adults - maturing - living.deathRate(i, phi) * juveniles;
            rates[count + i] = maturing - living.deathRate(i, 2 - phi) * adults;
        }
    }

    /** Both stages grow at the per-capita rate of the total, so their ratio stays. */
    private void ratesAtFixedFractions(Conditions living, double[] state, double[] rates) {
        int count = living.count();
        for (int i = 0; i < count; i++) {
            double z = living.frozen()[i];
            double growth =
                    (1 - z) * (living.surplus(i, 2 - q) - living.deathRate(i, 2 - phi)) - z * living.deathRate(i, phi);
            rates[i] = growth * state[i];
            rates[count + i] = growth * state[count + i];
        }
    }

    @Override
    public boolean freezes() {
        return frozen != Frozen.NONE;
    }

    @Override
    public double frozenValue(Conditions living, int i, double[] state) {
        return frozen == Frozen.MATURATION ? living.surplus(i, q) : state[i] / (state[i] + state[living.count() + i]);
    }

    /** The state counts individuals, so only births add to the total. */
    @Override
    public double ownGrowth(int stage, double netProduction) {
        return stage == 0 ? 0 : Math.max(netProduction, 0);
    }
}
