package org.stageweb.api.dynamics;

/**
 * When the engine sets a population to exactly 0. Output at such a time shows the state after the cut.
 *
 * @param threshold a population below this is extinct
 * @param wholeSpecies whether the sum over a species' stages is tested, not each node
 * @param after tests happen only later than this time
 * @param interval tests happen at multiples of this; 0 is all the time, from the start
 */
public record ExtinctionRule(double threshold, boolean wholeSpecies, double after, double interval) {
    /** Refuses a continuous rule that tests whole species, or starts late. */
    public ExtinctionRule {
        if (interval == 0 && (wholeSpecies || after != 0)) {
            throw new IllegalArgumentException("A continuous rule tests single nodes from time 0");
        }
    }

    /** A node is extinct from the moment it falls below the threshold. */
    public static ExtinctionRule atOnce(double threshold) {
        return new ExtinctionRule(threshold, false, 0, 0);
    }

    /** Each node is tested at multiples of the interval. */
    public static ExtinctionRule byNode(double threshold, double interval) {
        return new ExtinctionRule(threshold, false, 0, interval);
    }

    /** Each species' total is tested at the multiples of the interval that lie after a time. */
    public static ExtinctionRule bySpecies(double threshold, double after, double interval) {
        return new ExtinctionRule(threshold, true, after, interval);
    }
}
