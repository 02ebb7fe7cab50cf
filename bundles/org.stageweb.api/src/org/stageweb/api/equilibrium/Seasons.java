package org.stageweb.api.equilibrium;

import java.util.Arrays;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.run.Trajectory;

/** The yearly step of a model, as analyses meet it. */
public final class Seasons {
    /** The share of a year within which two times count as the same day. */
    private static final double SAME_DAY = 1e-9;

    private Seasons() {}

    /** Whether the model has a step that acts on what lives at the end of this run. */
    public static boolean matter(Trajectory run) {
        return actOn(run, run.finalState());
    }

    /** Whether the model has a step that acts on what lives in this state. */
    public static boolean actOn(Trajectory run, double[] state) {
        // Stages of equal size could trade equal amounts, and seem to be left alone.
        double[] uneven = run.web()
                .nodes()
                .mapToDouble(node -> state[node] * run.web().stage(node))
                .toArray();
        return Double.isFinite(run.dynamics().stepInterval()) && !Arrays.equals(stepped(run, uneven), uneven);
    }

    /** Whether a duration is a whole number of years; never for a model without steps. */
    public static boolean isWholeYears(Trajectory run, double duration) {
        double year = run.dynamics().stepInterval();
        return Double.isFinite(year) && Math.abs(duration / year - Math.rint(duration / year)) < SAME_DAY;
    }

    /** The state from which a further run carries on: the last row, after the step if one is due there. */
    public static double[] nextStart(Trajectory run) {
        double end = run.time(run.rowCount() - 1);
        return end > 0 && isWholeYears(run, end) ? stepped(run, run.finalState()) : run.finalState();
    }

    /** Other analyses and a study's threads share the model, so its memory is put back. */
    private static double[] stepped(Trajectory run, double[] before) {
        Dynamics dynamics = run.dynamics();
        double[] state = before.clone();
        synchronized (dynamics) {
            double[] memory = dynamics.memory().clone();
            dynamics.step(run.time(run.rowCount() - 1), state);
            System.arraycopy(memory, 0, dynamics.memory(), 0, memory.length);
        }

        return state;
    }
}
