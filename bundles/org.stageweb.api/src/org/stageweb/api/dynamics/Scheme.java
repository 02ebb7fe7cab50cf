package org.stageweb.api.dynamics;

import java.util.List;

/**
 * A model's own way of moving in fixed steps, such as months. The engine uses it in place of a solver.
 *
 * <p>Output between the ends of a step is interpolated linearly. Where an event changes anything within a step, the
 * engine takes the step once under each set of conditions, from the same state and {@link Dynamics#memory}, and weighs
 * the results by the time for which each held. So a step may depend on nothing else, and changes nothing else.
 */
public interface Scheme {
    /** How many steps make one unit of time. */
    int stepsPerUnit();

    /**
     * Takes one whole step, changing the state and the model's memory. A node that is 0 stays so unless it is refilled.
     *
     * @param time the start of the step
     * @param harvestRates by node, what the events take per capita and unit time
     * @param caught all zero on entry; gets, by node, all that is harvested or fished in the step
     * @return how often it evaluated its rates
     * @throws org.stageweb.api.solver.RunFailure if the step blows up
     */
    int advance(double time, double[] state, double[] harvestRates, double[] caught);

    /** Told that the step which began at this time is over, and that the memory holds its result. It may keep a log. */
    default void stepped(double time) {}

    /** Takes over the log of the scheme that ran until now, under other settings. */
    default void follow(Scheme earlier) {}

    /**
     * Whether the steps merely integrate {@link Dynamics#equations}. If not, as with age classes, the equilibria and
     * eigenvalues of those equations are not the model's.
     */
    default boolean integratesEquations() {
        return false;
    }

    /** The catches of the run so far, earliest first. */
    default List<Haul> hauls() {
        return List.of();
    }

    /**
     * What one fleet took from one node in one unit of time.
     *
     * @param year from 1; year 1 ends at time 1
     * @param fleet empty for what events took
     */
    record Haul(int year, String fleet, int node, double landings, double discards) {}
}
