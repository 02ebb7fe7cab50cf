package org.stageweb.solvers;

/** Powers to a few percent, in a nanosecond. That is enough to choose a step size. */
final class RoughPowers {
    private static final long ONE = Double.doubleToRawLongBits(1);

    private RoughPowers() {}

    /** The bits of a positive number, less those of 1, are nearly proportional to its logarithm. */
    static double pow(double base, double exponent) {
        return Double.longBitsToDouble(ONE + (long) (exponent * (Double.doubleToRawLongBits(base) - ONE)));
    }
}
