package org.stageweb.continuation.branch;

/**
 * How widely and finely to look.
 *
 * @param everyBranch whether to follow the branches too that an absent species could invade
 * @param fine whether to take short steps where small populations change, and where a test function nears 0
 * @param steps the fewest steps across the range
 * @param starts how many further states to search from
 * @param mostPoints the limit on the steps of one diagram
 * @param cancellation throws if the work is to stop
 */
public record Scope(
        boolean everyBranch, boolean fine, int steps, int starts, int mostPoints, long seed, Runnable cancellation) {
    double longestStep() {
        return 1.0 / steps;
    }

    double sharpestTurn() {
        return fine ? 0.25 : 0.7;
    }
}
