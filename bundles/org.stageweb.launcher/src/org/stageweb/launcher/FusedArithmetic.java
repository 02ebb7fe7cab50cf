package org.stageweb.launcher;

/** Without the processor's fused multiply-add, Java works it out in decimals: the same bits, a hundred times slower. */
final class FusedArithmetic {
    private static final int CALLS = 100;
    private static final int ROUNDS = 5;
    private static final long SLOW_NANOS = 500L * CALLS;

    private FusedArithmetic() {}

    /** Asking Java for its settings would slow every start more than this trial does. */
    static void warnIfSlow() {
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            double sum = 0.1;
            for (int call = 0; call < CALLS; call++) {
                sum = Math.fma(sum, 0.7, 0.3);
            }
            if (System.nanoTime() - start < SLOW_NANOS && sum > 0) {
                return;
            }
        }
        System.err.println(
                "Warning: this processor lacks fused multiply-add (FMA), so runs will be very slow, though their"
                        + " results are the same. In a virtual machine, pass the host's processor type through to it.");
    }
}
