package org.stageweb.api.run;

import org.stageweb.api.solver.RunFailure;

/**
 * A run like an earlier one, on the same web, for analyses that experiment. Each method returns a changed copy. Only
 * StageWeb implements it.
 */
public interface Rerun {
    /** Sets a parameter, as {@code --set} does. */
    Rerun set(String key, String value);

    /** Starts from this state, by node, at time 0. */
    Rerun from(double[] state);

    /** Leaves out the scenario's events. */
    Rerun withoutEvents();

    /** Leaves out the events, but keeps what they had brought about by the end: settings, web and harvest rates. */
    Rerun asAtEnd();

    /**
     * Runs it, without analyses.
     *
     * @throws RunFailure if the solver fails
     */
    Trajectory run();
}
