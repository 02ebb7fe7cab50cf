package org.stageweb.api.web;

import java.util.random.RandomGenerator;
import org.stageweb.api.Contribution;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;

/** Gives species life stages, or takes them away. Extension point {@code org.stageweb.api.structures}. */
public interface Structure extends Contribution {
    /**
     * Returns the changed web, drawing only from the given stream.
     *
     * @throws UnsuitableWebException if the web lacks what the rule needs; a generated web is then drawn again
     */
    Web apply(Web web, Settings settings, RandomGenerator random, Notes notes);
}
