package org.stageweb.api.run;

import java.util.Map;
import org.stageweb.api.solver.RunFailure;

/**
 * A run like an earlier one, on the same web, for analyses that experiment. Each method returns a changed copy. Only
 * StageWeb implements it.
 */
public interface Rerun {
    /** Sets the value at an address, as {@code --set} does. */
    Rerun set(String key, String value);

    /** Starts from this state, by node, at time 0. */
    Rerun from(double[] state);

    /** Leaves out the scenario's events. */
    Rerun withoutEvents();

    /** Leaves out the events, but keeps what they had brought about by the end: settings, web and harvest rates. */
    Rerun asAtEnd();

    /**
     * Starts at a later time. Events that are due before it are acted out without solving any equation; then the
     * state of {@link #from} is put in place. Events that are due at that time act, and the model's step does not.
     */
    default Rerun resumedAt(double time) {
        throw new UnsupportedOperationException("this run cannot be resumed");
    }

    /** Without the model's rules for extinction and for ending early. */
    default Rerun withoutExtinctions() {
        throw new UnsupportedOperationException("this run keeps its model's rules");
    }

    /** The same run under each alternative of its preparations, such as other calibrations that fit as well, by label. */
    default Map<String, Rerun> alternatives() {
        return Map.of();
    }

    /**
     * Runs it, without analyses.
     *
     * @throws RunFailure if the solver fails
     */
    Trajectory run();
}
