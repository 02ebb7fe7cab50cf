package org.stageweb.api.run;

import org.stageweb.api.Contribution;
import org.stageweb.api.Settings;

/** Draws findings from a finished run. Extension point {@code org.stageweb.api.analyses}. */
public interface Analysis extends Contribution {
    /** Adds its numbers, tables and figures to the findings. */
    void analyse(Trajectory run, Settings settings, Findings findings);
}
