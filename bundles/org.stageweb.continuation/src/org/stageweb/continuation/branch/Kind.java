package org.stageweb.continuation.branch;

import java.util.Locale;

/** What happens at a special point. */
public enum Kind {
    /** Two states meet and vanish: a tipping point. */
    FOLD("fold"),
    /** An equilibrium gives birth to a cycle. */
    HOPF("Hopf"),
    /** Branches cross, as where a species is lost or can invade. */
    BRANCH("branch"),
    /** A state that repeats each period gives birth to one that repeats every second period. */
    PERIOD_DOUBLING("period doubling"),
    /** A state that repeats each period gives birth to slow swings from period to period. */
    TORUS("torus");

    private final String label;

    Kind(String label) {
        this.label = label;
    }

    /** For figures. */
    public String label() {
        return label;
    }

    /** For scripts. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
