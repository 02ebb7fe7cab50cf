package org.stageweb.api.study;

import java.util.Map;
import java.util.Optional;
import org.stageweb.api.Contribution;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Web;

/**
 * A step between a scenario's values and its run, such as calibration. It is taken anew at each point of a sweep and
 * each draw of a study. Extension point {@code org.stageweb.api.preparations}.
 */
public interface Preparation extends Contribution {
    /**
     * Returns the run that is to be made in place of the given one.
     *
     * @param setup has every value set, and no preparation left to take
     */
    Setup apply(Setup setup, Settings settings, Notes notes);

    /** Other values of its parameters that the data allow as well, by label. Results show the range over them. */
    default Map<String, Map<String, String>> alternatives(Web web, Settings settings) {
        return Map.of();
    }

    /** For a web that is the stored outcome of this step, the values with which it was taken. */
    default Optional<Map<String, String>> takenOn(Web web) {
        return Optional.empty();
    }
}
