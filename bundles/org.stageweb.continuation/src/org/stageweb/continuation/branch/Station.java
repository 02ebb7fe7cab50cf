package org.stageweb.continuation.branch;

import java.util.Locale;

/**
 * A point of a branch.
 *
 * @param position in the range of what is varied
 * @param state by node; under a period, at its start
 * @param growth the rate at which the least damped disturbance of its living nodes grows
 * @param frequency that at which the same disturbance turns
 * @param invasion the largest growth rate of an absent node when rare; NaN if none is absent
 */
public record Station(
        double position, double[] state, Verdict verdict, double growth, double frequency, double invasion) {
    /** How small disturbances fare. */
    public enum Verdict {
        STABLE,
        /** Stable among its living nodes, but an absent one could invade. */
        INVADABLE,
        UNSTABLE,
        /** Some neither grow nor fade, all along the branch. */
        NEUTRAL,
        /** A special point, with one verdict on each side. */
        CRITICAL;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Station critical() {
        return new Station(position, state, Verdict.CRITICAL, growth, frequency, invasion);
    }

    /** Whether the stretch from here to a neighbour attracts, or at least does not repel. */
    public boolean holdsUpTo(Station next) {
        Verdict between = verdict == Verdict.CRITICAL ? next.verdict : verdict;
        return between == Verdict.STABLE || between == Verdict.NEUTRAL;
    }
}
