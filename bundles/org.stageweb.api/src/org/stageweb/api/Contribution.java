package org.stageweb.api;

import java.util.List;

/**
 * What every extension has in common. Its id and name are attributes in {@code plugin.xml}.
 *
 * <p>One instance serves all runs on all threads, so a contribution keeps no state in its fields.
 */
public interface Contribution {
    /** A sentence or two for lists and forms. */
    String description();

    /** The settings it accepts. Forms, {@code --set}, validation and the reference pages all derive from these. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** The values it reads from the nodes and links of a web. */
    default List<Trait> traits() {
        return List.of();
    }
}
