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

    /**
     * The publications that a report of its results should cite, each as "Dunne, J. A. and Williams, R. J. (2002). Title.
     * Journal 5, 558–567. doi:10.1/x". By default, the papers that its parameters' sources name.
     */
    default List<String> references() {
        return parameters().stream()
                .map(Parameter::source)
                .filter(source -> source.origin() == Source.Origin.PAPER)
                .map(Source::detail)
                .distinct()
                .toList();
    }

    /** The values it reads from the nodes and links of a web. */
    default List<Trait> traits() {
        return List.of();
    }
}
