package org.stageweb.analysis.losses;

import java.util.Locale;

/** The likely reason why a node was lost. */
enum Cause {
    /** Want of food cost it more than predators did, or it had no prey left. */
    STARVED,
    EATEN,
    HARVESTED,
    /** Too little came in from the other stages of its species. */
    NO_RECRUITS,
    /** An event took it away at a stroke. */
    REMOVED,
    /** The model gives no budget, or no row of its decline was kept. */
    UNKNOWN;

    String metric() {
        return "lost_" + name().toLowerCase(Locale.ROOT);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
