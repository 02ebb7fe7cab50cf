package org.stageweb.api.web;

import java.util.Locale;

/** How a node gets its energy. */
public enum Role {
    PRODUCER,
    CONSUMER;

    /** The word used in tables. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
