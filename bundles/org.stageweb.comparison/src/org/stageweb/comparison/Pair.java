package org.stageweb.comparison;

import java.util.Arrays;
import java.util.BitSet;
import org.stageweb.api.run.Findings;
import org.stageweb.api.study.Evaluator;

/** The two runs of one replicate, which share their body masses and starting totals. */
record Pair(int replicate, Arm with, Arm without) {
    static Pair read(int replicate, Evaluator.Result result) {
        Arm failed = new Arm(result.failure(), new BitSet(), Double.NaN, Double.NaN, "");
        return result.hasFailed()
                ? new Pair(replicate, failed, failed)
                : new Pair(replicate, Arm.read("with", result.findings()), Arm.read("without", result.findings()));
    }

    void write(Findings findings) {
        with.write("with", findings);
        without.write("without", findings);
    }

    /**
     * What came of one run.
     *
     * @param failure why it could not be finished; empty if it was
     * @param alive by species of the user's web
     * @param variability the survivors' mean coefficient of variation
     */
    record Arm(String failure, BitSet alive, double persistence, double variability, String regime) {
        private static Arm read(String key, Findings findings) {
            BitSet alive = new BitSet();
            Arrays.stream(findings.kept().get(key + "_alive")).forEach(species -> alive.set((int) species));
            double[] values = findings.kept().get(key);
            return new Arm(
                    findings.verdicts().get(key + "_failure"),
                    alive,
                    values[0],
                    values[1],
                    findings.verdicts().get(key + "_regime"));
        }

        private void write(String key, Findings findings) {
            findings.keep(key, new double[] {persistence, variability});
            findings.keep(key + "_alive", alive.stream().asDoubleStream().toArray());
            findings.verdict(key + "_failure", failure);
            findings.verdict(key + "_regime", regime);
        }

        static Arm failed(RuntimeException cause) {
            return new Arm(String.valueOf(cause.getMessage()), new BitSet(), Double.NaN, Double.NaN, "");
        }
    }

    /** Only whole pairs count: a failure is no extinction, and half a pair would bias the difference. */
    boolean isWhole() {
        return with.failure().isEmpty() && without.failure().isEmpty();
    }
}
