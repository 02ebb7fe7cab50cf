package org.stageweb.api.run;

import java.util.OptionalDouble;
import org.stageweb.api.Contribution;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;

/** Something done to a run from outside the model. Extension point {@code org.stageweb.api.events}. */
public interface Event extends Contribution {
    /**
     * Sets the event up for one run, before time 0.
     *
     * @throws InputException if the settings do not fit the run's web or model
     */
    Schedule start(Run run, Settings settings, Notes notes);

    /** The length of the run, for an event that is a whole protocol. It counts when the user gives no {@code until}. */
    default OptionalDouble horizon(Settings settings) {
        return OptionalDouble.empty();
    }

    /** When and how an event acts in one run. */
    interface Schedule {
        /** The first time later than the given one at which it acts; infinite when it is over. Asked first with -1. */
        double nextTime(double after);

        /** Acts on the run. The solver has stopped exactly here, and output shows the state before. */
        void act(Run run);

        /** Goes on under other values, as when another event drives one of its parameters. False if it cannot. */
        default boolean change(Run run, Settings settings) {
            return false;
        }

        /**
         * How it drives a run that ends at this time. By default it counts as irregular while it has acted and has more
         * to do, so an event that repeats itself should say so here.
         */
        default Forcing forcing(double end) {
            double first = nextTime(-1);
            if (first >= end) {
                return Forcing.steady(0, first);
            }
            return Double.isFinite(nextTime(end)) ? Forcing.IRREGULAR : Forcing.steady(end, Double.POSITIVE_INFINITY);
        }
    }
}
