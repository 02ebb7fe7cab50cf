package org.stageweb.api.numerics;

/**
 * Powers built from exact operations alone, right to about 1e-15. {@code Math.pow} and the Vector API's own
 * {@code EXP} and {@code LOG} may change their last bits when the JIT compiles them, and in a chaotic web that changes
 * who survives.
 */
public final class Powers {
    static final long SQRT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));
    /** Adding this rounds a number to a whole one, and leaves that in the low bits. */
    static final double ROUNDER = 0x1.8p52;

    static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);
    static final int MANTISSA_BITS = 52;
    static final double SMALLEST_BASE = 1e-300;
    static final double LARGEST_LOG2 = 1000;

    static final double LN2 = 0.6931471805599453;

    // log2(m) = s (L0 + L1 s^2 + L2 s^4 + ...), with s = (m - 1) / (m + 1)
    static final double L0 = 2 / LN2;
    static final double L1 = L0 / 3;
    static final double L2 = L0 / 5;
    static final double L3 = L0 / 7;
    static final double L4 = L0 / 9;
    static final double L5 = L0 / 11;
    static final double L6 = L0 / 13;
    static final double L7 = L0 / 15;
    static final double L8 = L0 / 17;

    // 2^r = 1 + E1 r + E2 r^2 + ...
    static final double E1 = LN2;
    static final double E2 = E1 * LN2 / 2;
    static final double E3 = E2 * LN2 / 3;
    static final double E4 = E3 * LN2 / 4;
    static final double E5 = E4 * LN2 / 5;
    static final double E6 = E5 * LN2 / 6;
    static final double E7 = E6 * LN2 / 7;
    static final double E8 = E7 * LN2 / 8;
    static final double E9 = E8 * LN2 / 9;
    static final double E10 = E9 * LN2 / 10;
    static final double E11 = E10 * LN2 / 11;
    static final double E12 = E11 * LN2 / 12;

    private Powers() {}

    /**
     * Raises every base to one exponent, as {@link #pow} does.
     *
     * @param powers its length is a multiple of {@link Lanes#BLOCK}, and {@code bases} is no shorter
     */
    public static void raise(double[] bases, double exponent, double[] powers) {
        if (Lanes.engaged()) {
            VectorPowers.raise(bases, exponent, powers);
            return;
        }
        for (int i = 0; i < powers.length; i++) {
            powers[i] = pow(bases[i], exponent);
        }
    }

    /** A power. A base that is zero or negative, as a solver's trial state can be, gives 0. */
    public static double pow(double base, double exponent) {
        if (!(base > SMALLEST_BASE)) {
            return 0;
        }
        // base = m 2^e, with m between the square roots of 1/2 and 2
        long bits = Double.doubleToRawLongBits(base);
        long shift = (bits - SQRT_HALF_BITS) >> MANTISSA_BITS;
        double m = Double.longBitsToDouble(bits - (shift << MANTISSA_BITS));
        double e = shift;
        double s = (m - 1) / (m + 1);
        double s2 = s * s;
        double s4 = s2 * s2;
        double even = Math.fma(Math.fma(Math.fma(Math.fma(s4, L8, L6), s4, L4), s4, L2), s4, L0);
        double odd = Math.fma(Math.fma(Math.fma(s4, L7, L5), s4, L3), s4, L1);
        double ofMantissa = Math.fma(odd, s2, even) * (s * exponent);
        double log2 = Math.fma(e, exponent, ofMantissa);
        if (Math.abs(log2) > LARGEST_LOG2) {
            return log2 < 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double rounded = log2 + ROUNDER;
        double r = Math.fma(e, exponent, ROUNDER - rounded) + ofMantissa;
        return scaled(r, rounded);
    }

    /** The exponential function, a few times faster than {@code StrictMath.exp} and as repeatable. */
    public static double exp(double x) {
        double log2 = x * (1 / LN2);
        if (!(Math.abs(log2) <= LARGEST_LOG2)) {
            return StrictMath.exp(x);
        }
        double rounded = log2 + ROUNDER;
        return scaled(Math.fma(x, 1 / LN2, ROUNDER - rounded), rounded);
    }

    /** 2^r for r within 1/2 of 0, times 2 to the whole number in the low bits of the second argument. */
    private static double scaled(double r, double rounded) {
        double r2 = r * r;
        double even = Math.fma(Math.fma(Math.fma(Math.fma(Math.fma(r2, E12, E10), r2, E8), r2, E6), r2, E4), r2, E2);
        double odd = Math.fma(Math.fma(Math.fma(Math.fma(Math.fma(r2, E11, E9), r2, E7), r2, E5), r2, E3), r2, E1);
        double fraction = Math.fma(odd, r, Math.fma(even, r2, 1));
        return Double.longBitsToDouble(
                Double.doubleToRawLongBits(fraction) + (Double.doubleToRawLongBits(rounded) << MANTISSA_BITS));
    }
}
