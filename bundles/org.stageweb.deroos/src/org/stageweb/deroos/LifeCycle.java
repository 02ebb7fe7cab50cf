package org.stageweb.deroos;

import java.util.List;

/** How a species' stages change, given its food and the pressure of its predators. Species do not interact here. */
interface LifeCycle {
    /** Youngest first. A species of one stage has one empty name. */
    List<String> stageNames();

    /** f, by stage. */
    double[] foraging();

    /** v, by stage. */
    double[] exposure();

    /** Writes the rates of all living species. Stage s of species i is in slot {@code s * count + i}. */
    void rates(Conditions living, double[] state, double[] rates);

    /** Whether it takes a constant for each species from the state at time 0. */
    default boolean freezes() {
        return false;
    }

    /** That constant, from the conditions at time 0. */
    default double frozenValue(Conditions living, int i, double[] state) {
        return 0;
    }

    /** The rate at which a stage adds to its species' total by production, per unit of itself. */
    double ownGrowth(int stage, double netProduction);
}
