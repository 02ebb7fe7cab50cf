package org.stageweb.comparison;

import java.util.BitSet;

/** The two runs of one replicate, which share their body masses and starting totals. */
record Pair(Paper paper, int replicate, Arm with, Arm without) {
    /**
     * What came of one run.
     *
     * @param failure why it could not be finished; empty if it was
     * @param alive by species of the user's web
     * @param variability the survivors' mean coefficient of variation
     */
    record Arm(String failure, BitSet alive, double persistence, double variability, String regime) {
        static Arm failed(RuntimeException cause) {
            return new Arm(String.valueOf(cause.getMessage()), new BitSet(), Double.NaN, Double.NaN, "");
        }
    }

    /** Only whole pairs count: a failure is no extinction, and half a pair would bias the difference. */
    boolean isWhole() {
        return with.failure().isEmpty() && without.failure().isEmpty();
    }
}
