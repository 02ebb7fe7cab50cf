package org.stageweb.papers;

import java.util.List;
import java.util.Optional;
import org.stageweb.api.Range;

/**
 * One number that a paper claims, beside the one measured here.
 *
 * @param published in the paper's own terms
 * @param measured a share is in percent; NaN if it was not measured
 * @param agrees with the paper
 * @param inRange of the independent implementation
 * @param rule the values that agree with the paper, if there is a rule
 * @param wrong what a wrong result would measure: the effect reversed, absent, or taken from another treatment
 */
public record Claim(
        String id,
        String statement,
        String published,
        double measured,
        int replicates,
        Check agrees,
        Check inRange,
        Basis basis,
        Optional<Range> rule,
        List<Double> wrong) {
    /** What an agreement is worth. */
    public enum Basis {
        TEST("test"),
        /** Another reading of the paper, tried because the first did not fit. It is counted apart. */
        SECOND_READING("second reading"),
        /** It could not have come out otherwise. */
        CONSTRUCTION("by construction"),
        /** A value or a formula was chosen with this claim in view. It can still disagree. */
        FITTED("guided a fit"),
        /** The published value is also that of the main experiment, within noise. */
        INDISTINCT("cannot tell");

        private final String label;

        Basis(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        boolean canConfirm() {
            return this == TEST || this == SECOND_READING;
        }
    }

    /**
     * A comparison of the measured value with a range.
     *
     * @param range in words; empty if there is nothing to compare with
     * @param passed empty if there is no range, or the runs cannot say
     */
    public record Check(String range, Optional<Boolean> passed) {
        static final Check NONE = new Check("", Optional.empty());

        public boolean is(boolean outcome) {
            return passed.equals(Optional.of(outcome));
        }
    }
}
