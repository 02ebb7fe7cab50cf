package org.stageweb.papers;

import java.util.Optional;

/**
 * One number that a paper claims, beside the one measured here.
 *
 * @param published in the paper's own terms
 * @param measured a share is in percent; NaN if it was not measured
 * @param agrees with the paper
 * @param inRange of the independent implementation
 */
public record Claim(
        String id, String statement, String published, double measured, int replicates, Check agrees, Check inRange) {
    /**
     * A comparison of the measured value with a range.
     *
     * @param range in words; empty if there is nothing to compare with
     * @param passed empty if there is no range, or too few replicates to say
     */
    public record Check(String range, Optional<Boolean> passed) {
        static final Check NONE = new Check("", Optional.empty());

        public boolean is(boolean outcome) {
            return passed.equals(Optional.of(outcome));
        }
    }
}
