package org.stageweb.api.web;

import java.util.Locale;

/** How a node gets its energy. */
public enum Role {
    /** Grows without eating other nodes. */
    PRODUCER,
    /** Lives on what it, or another stage of its species, eats. */
    CONSUMER;

    /** The word used in tables. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
