package org.stageweb.api.solver;

import java.util.function.Predicate;
import org.stageweb.api.dynamics.Equations;

/** Advances equations step by step. It may remember its step size from one call to the next. */
public interface Integrator {
    /**
     * Integrates until {@code to} is reached exactly, or the watcher says stop.
     *
     * @param state by slot and padded, at time {@code from}; it is not changed, since results go to the watcher
     * @param watcher shown every accepted step; returns whether to go on
     * @throws RunFailure if no step can meet the tolerance
     */
    void integrate(Equations equations, double from, double[] state, double to, Predicate<Step> watcher);

    /** One accepted step. It is valid only while the watcher is looking at it. */
    interface Step {
        /** The time at which the step began. */
        double start();

        /** The time that the step reached. */
        double end();

        /** The state at the end. Do not change it. */
        double[] state();

        /** Writes the state at a time within the step. */
        void interpolate(double time, double[] state);
    }
}
