package org.stageweb.api.web;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Something that takes from a web and is no node of it.
 *
 * @param name unique among the web's fleets
 * @param traits values by name, as text
 */
public record Fleet(String name, Map<String, String> traits, List<Catch> catches) {
    /**
     * What a fleet takes from one node today, in the web's units of biomass and time.
     *
     * @param traits further values by name, such as a price
     */
    public record Catch(int node, double landings, double discards, Map<String, String> traits) {
        /** Copies the traits, in their order. */
        public Catch {
            traits = Collections.unmodifiableMap(new LinkedHashMap<>(traits));
        }
    }

    /** Copies the traits, in their order, and the catches. */
    public Fleet {
        traits = Collections.unmodifiableMap(new LinkedHashMap<>(traits));
        catches = List.copyOf(catches);
    }
}
