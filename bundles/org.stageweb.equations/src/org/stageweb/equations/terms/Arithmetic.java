package org.stageweb.equations.terms;

import org.stageweb.api.numerics.Powers;

/** All that the code made from a file can call. Each gives the same bits on every machine. */
public final class Arithmetic {
    private static final double SMALLEST_BASE = 1e-300;
    private static final double LARGEST_BASE = 1e300;

    private Arithmetic() {}

    /** A power with R's results at the edges, where the quick one has its own. */
    public static double power(double base, double exponent) {
        if (exponent == 1) {
            return base;
        }
        if (exponent == 2) {
            return base * base;
        }
        return Double.isFinite(exponent)
                ? mended(base, exponent, Powers.pow(base, exponent))
                : StrictMath.pow(base, exponent);
    }

    /** {@link #power} of each of the first bases. The arrays are padded to whole blocks. */
    public static void raise(double[] bases, double exponent, double[] powers, int count) {
        if (exponent == 1 || exponent == 2 || !Double.isFinite(exponent)) {
            for (int i = 0; i < count; i++) {
                powers[i] = power(bases[i], exponent);
            }
            return;
        }
        Powers.raise(bases, exponent, powers);
        for (int i = 0; i < count; i++) {
            powers[i] = mended(bases[i], exponent, powers[i]);
        }
    }

    private static double mended(double base, double exponent, double quick) {
        return base > SMALLEST_BASE && base < LARGEST_BASE && quick > 0 && quick < LARGEST_BASE
                ? quick
                : StrictMath.pow(base, exponent);
    }

    /** For constants, so that 10 ^ 3 is 1000 to the last bit. */
    public static double exactpower(double base, double exponent) {
        return StrictMath.pow(base, exponent);
    }

    /** A product for the chain rule: what has no effect has none, even through an infinite slope. */
    public static double scale(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    public static double choose(double test, double yes, double no) {
        return test != 0 ? yes : no;
    }

    public static double modulo(double a, double b) {
        return a - b * Math.floor(a / b);
    }

    public static double otherwise(double a, double b) {
        return Double.isNaN(a) ? b : a;
    }

    public static double less(double a, double b) {
        return a < b ? 1 : 0;
    }

    public static double atmost(double a, double b) {
        return a <= b ? 1 : 0;
    }

    public static double equal(double a, double b) {
        return a == b ? 1 : 0;
    }

    public static double and(double a, double b) {
        return a != 0 && b != 0 ? 1 : 0;
    }

    public static double or(double a, double b) {
        return a != 0 || b != 0 ? 1 : 0;
    }

    public static double min(double a, double b) {
        return Math.min(a, b);
    }

    public static double max(double a, double b) {
        return Math.max(a, b);
    }

    public static double exp(double x) {
        return Powers.exp(x);
    }

    public static double expm1(double x) {
        return StrictMath.expm1(x);
    }

    public static double log(double x) {
        return StrictMath.log(x);
    }

    public static double log10(double x) {
        return StrictMath.log10(x);
    }

    public static double log1p(double x) {
        return StrictMath.log1p(x);
    }

    public static double sqrt(double x) {
        return Math.sqrt(x);
    }

    public static double abs(double x) {
        return Math.abs(x);
    }

    public static double sign(double x) {
        return Math.signum(x);
    }

    public static double sin(double x) {
        return StrictMath.sin(x);
    }

    public static double cos(double x) {
        return StrictMath.cos(x);
    }

    public static double tanh(double x) {
        return StrictMath.tanh(x);
    }

    public static double floor(double x) {
        return Math.floor(x);
    }

    public static double ceiling(double x) {
        return Math.ceil(x);
    }

    public static double not(double x) {
        return x == 0 ? 1 : 0;
    }
}
