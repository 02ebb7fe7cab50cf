package org.stageweb.api.web;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.stageweb.api.Numbers;

/**
 * A link between two nodes that is not feeding. A model reads the kinds that it knows.
 *
 * @param kind a word, such as {@link #DEAD_MATTER}
 * @param traits values by name, as text
 */
public record Interaction(String kind, int source, int target, Map<String, String> traits) {
    /** What dies, is egested or settles from the source goes to the target, a pool of detritus. */
    public static final String DEAD_MATTER = "dead-matter";

    /** The trait that holds an amount for each unit of time. It is added up when nodes are merged. */
    public static final String FLOW = "flow";

    /** Copies the traits, in their order. */
    public Interaction {
        traits = Collections.unmodifiableMap(new LinkedHashMap<>(traits));
    }

    /** A trait as a number; NaN when it is missing or no number. */
    public double number(String trait) {
        return Numbers.parse(traits.getOrDefault(trait, "")).orElse(Double.NaN);
    }
}
