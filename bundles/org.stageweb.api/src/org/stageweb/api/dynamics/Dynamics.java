package org.stageweb.api.dynamics;

import java.util.List;
import java.util.Optional;
import org.stageweb.api.web.Web;

/**
 * A model set up for one run, used by one thread. The state is an array with one value per node of {@link #web()}.
 * Only the first three methods must be written.
 */
public interface Dynamics {
    /** The web as it is simulated: with derived traits filled in, and stages merged or added if the model needs that. */
    Web web();

    /** A new array that holds the state at time 0. */
    double[] initialState();

    /**
     * The equations that hold from this state on. They are asked for at the start and after every jump of the state.
     * A model may leave out nodes that are 0 and cannot refill before the next jump. Returning the same object again
     * saves the solver its set-up.
     */
    Equations equations(double[] state);

    /** When a population counts as extinct. With no rule, none ever does. */
    default List<ExtinctionRule> extinctionRules() {
        return List.of();
    }

    /** False for a node that the model added for something not alive, such as a nutrient. It never goes extinct. */
    default boolean isPopulation(int node) {
        return true;
    }

    /**
     * Whether the equations themselves can fill this node when its whole species is at 0, as immigration or an inflow
     * does. The engine then does not hold it at 0.
     */
    default boolean refills(int node) {
        return false;
    }

    /** What the thresholds of the extinction rules are multiplied by at this node, such as the mass of one individual. */
    default double thresholdFactor(int node) {
        return 1;
    }

    /**
     * Asked when the solver gives up: why the rates were just now not finite, with the quantity, the node and the time,
     * if the model knows.
     */
    default Optional<String> fault() {
        return Optional.empty();
    }

    /**
     * The time at which the run ends early if no species is lost before it; infinite to run to the horizon.
     *
     * @param lastLoss the time of the latest loss of a species, or 0
     */
    default double quietEnd(double lastLoss) {
        return Double.POSITIVE_INFINITY;
    }

    /** The time between calls of {@link #step}, such as a year; infinite for a model without steps. */
    default double stepInterval() {
        return Double.POSITIVE_INFINITY;
    }

    /** Changes the state in no time, at each multiple of the step interval. Output shows the state before it. */
    default void step(double time, double[] state) {}

    /**
     * Asked just before each step: whether a shortcut that the user turned on ends the run here. The remaining output
     * rows then repeat this state. It is not asked while an event is still to come.
     */
    default boolean hasSettled(double time, double[] state) {
        return false;
    }

    /**
     * The live array of all that the model remembers beside the state, such as the biomasses at the start of the
     * season. The engine copies it out and in, to resume a run or to carry on under changed parameters.
     */
    default double[] memory() {
        return new double[0];
    }

    /**
     * The same model, told the per-capita harvest rates by node, for terms that depend on the death rate, such as
     * maturation. The caller still takes the harvest off. It shares the memory of this one, and a later call replaces
     * the rates.
     */
    default Dynamics underHarvest(double[] rates) {
        return this;
    }

    /**
     * The flows behind the rates at a state, for models that can tell them. What fleets catch is left out, as harvests
     * are: {@code Trajectory.harvested} has both.
     */
    default Optional<Budget> budget(double time, double[] state) {
        return Optional.empty();
    }

    /** The fixed steps that are part of the model, if it has such. The run's solver and tolerances then go unused. */
    default Optional<Scheme> scheme() {
        return Optional.empty();
    }

    /** A model that is only equations and rules for extinction. */
    static Dynamics of(Web web, double[] initialState, Equations equations, List<ExtinctionRule> rules) {
        return new Dynamics() {
            @Override
            public Web web() {
                return web;
            }

            @Override
            public double[] initialState() {
                return initialState.clone();
            }

            @Override
            public Equations equations(double[] state) {
                return equations;
            }

            @Override
            public List<ExtinctionRule> extinctionRules() {
                return rules;
            }
        };
    }
}
