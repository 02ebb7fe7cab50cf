package org.stageweb.comparison;

import java.util.Arrays;
import java.util.Map;
import org.stageweb.api.web.Web;

/**
 * What a comparison asks.
 *
 * @param length the length of the runs, as a multiple of the usual
 * @param values by address; each goes to the models that know it
 */
record Question(Web web, int replicates, long seed, double length, Map<String, String> values) {
    /** The web without the producers that nothing eats, each of which would take all of a shared capacity. */
    Web linkedWeb() {
        return web.restrictedTo(node -> web.speciesOf(node).stages().stream()
                .anyMatch(stage -> !web.isProducer(stage)
                        || web.isDetritus(stage)
                        || Arrays.stream(web.predators(stage)).anyMatch(predator -> predator != stage)));
    }
}
