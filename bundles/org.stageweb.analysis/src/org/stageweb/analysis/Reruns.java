package org.stageweb.analysis;

import org.stageweb.api.Numbers;
import org.stageweb.api.run.Rerun;

/** Further runs of a finished one. */
public final class Reruns {
    private Reruns() {}

    /** A run of this length that keeps only its first and last rows. */
    public static Rerun lasting(Rerun rerun, double duration) {
        return withRows(rerun, duration, duration > 0 ? duration : 1);
    }

    /** A run of this length that keeps all its rows. */
    public static Rerun withRows(Rerun rerun, double duration, double every) {
        return rerun.set("run.until", Numbers.text(duration))
                .set("run.every", Numbers.text(every))
                .set("run.window", "");
    }
}
