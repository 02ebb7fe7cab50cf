package org.stageweb.api.web;

import java.util.random.RandomGenerator;
import org.stageweb.api.Contribution;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;

/** Makes random webs. Extension point {@code org.stageweb.api.generators}. */
public interface Generator extends Contribution {
    /**
     * Makes one web, drawing only from the given stream.
     *
     * @throws InputException if the request cannot be met, naming the condition that failed
     */
    Web generate(Settings settings, RandomGenerator random, Notes notes);
}
