package org.stageweb.api.run;

import java.util.List;
import org.stageweb.api.Contribution;
import org.stageweb.api.Settings;

/** Draws findings from a finished run. Extension point {@code org.stageweb.api.analyses}. */
public interface Analysis extends Contribution {
    /** Adds its numbers, tables and figures to the findings. */
    void analyse(Trajectory run, Settings settings, Findings findings);

    /** The numbers that it reports. One that is not declared counts as an amount without a unit. */
    default List<Metric> metrics() {
        return List.of();
    }
}
