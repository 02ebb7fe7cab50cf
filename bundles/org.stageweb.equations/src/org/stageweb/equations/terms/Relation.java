package org.stageweb.equations.terms;

import java.util.Locale;

/** The nodes or links that are reached from a place. A neighbouring stage is a set of one node, or of none. */
public enum Relation {
    NODES(Scope.WEB, Scope.NODE),
    PRODUCERS(Scope.WEB, Scope.NODE),
    CONSUMERS(Scope.WEB, Scope.NODE),
    DETRITUS(Scope.WEB, Scope.NODE),
    LINKS(Scope.WEB, Scope.LINK),
    PREY(Scope.NODE, Scope.LINK),
    PREDATORS(Scope.NODE, Scope.LINK),
    STAGES(Scope.NODE, Scope.NODE),
    FIRST(Scope.NODE, Scope.NODE),
    LAST(Scope.NODE, Scope.NODE),
    PREVIOUS(Scope.NODE, Scope.NODE),
    NEXT(Scope.NODE, Scope.NODE),
    CONSUMER(Scope.LINK, Scope.NODE),
    RESOURCE(Scope.LINK, Scope.NODE);

    private final Scope from;
    private final Scope to;

    Relation(Scope from, Scope to) {
        this.from = from;
        this.to = to;
    }

    public Scope from() {
        return from;
    }

    public Scope to() {
        return to;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a file sums over it, as opposed to writing it before a dot. */
    public boolean isSet() {
        return compareTo(STAGES) <= 0;
    }

    /** Whether it leads from a node to stages of its own species. */
    public boolean isWithinSpecies() {
        return from == Scope.NODE && to == Scope.NODE;
    }

    /** For prey and predators: the end of each link at which the node itself stands. */
    public Relation ownEnd() {
        return this == PREY ? CONSUMER : RESOURCE;
    }

    /** For prey and predators: the far end of each link. */
    public Relation farEnd() {
        return this == PREY ? RESOURCE : CONSUMER;
    }
}
