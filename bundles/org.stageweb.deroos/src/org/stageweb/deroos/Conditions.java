package org.stageweb.deroos;

import org.stageweb.api.numerics.Lanes;

/**
 * What the life cycle needs to know of each living species. The last two change at every evaluation.
 *
 * @param assimilation γ
 * @param maintenance T
 * @param mortality μ
 * @param frozen the constant of a frozen variant
 * @param feeding F, the functional response
 * @param pressure M, the death rate from predators at exposure 1
 */
record Conditions(
        int count,
        double[] assimilation,
        double[] maintenance,
        double[] mortality,
        double[] frozen,
        double[] feeding,
        double[] pressure) {

    /** Whether to take the passes of {@link VectorPasses}, which need a whole vector of species. */
    boolean suitVectors() {
        return count >= Lanes.BLOCK && Lanes.engaged();
    }

    /** ν = γ f F - T */
    double netProduction(int i, double foraging) {
        return assimilation[i] * foraging * feeding[i] - maintenance[i];
    }

    /** ν, or 0 where it is negative. */
    double surplus(int i, double foraging) {
        double production = netProduction(i, foraging);
        return (production + Math.abs(production)) * 0.5;
    }

    /** d = μ + v M */
    double deathRate(int i, double exposure) {
        return mortality[i] + exposure * pressure[i];
    }
}
