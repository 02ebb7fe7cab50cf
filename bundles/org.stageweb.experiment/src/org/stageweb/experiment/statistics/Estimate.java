package org.stageweb.experiment.statistics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.stageweb.api.Numbers;

/** A number with its 95% interval; NaN where there are too few values to say. */
public record Estimate(double value, double low, double high) {
    public static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    static final double CONFIDENCE = 0.95;

    /** The normal quantile that leaves 2.5% above it. */
    static final double Z = 1.959963984540054;

    private static final int DIGITS = 4;
    private static final int MAX_DECIMALS = 6;

    static Estimate around(double value, double halfWidth) {
        return new Estimate(value, value - halfWidth, value + halfWidth);
    }

    /** In other units; the factor is positive. */
    public Estimate times(double factor) {
        return new Estimate(value * factor, low * factor, high * factor);
    }

    /** A ratio as the change from 1, in percent. */
    public Estimate percentChange() {
        return new Estimate(100 * (value - 1), 100 * (low - 1), 100 * (high - 1));
    }

    /** With its interval cut off where the number cannot be. */
    public Estimate within(double least, double most) {
        return new Estimate(value, Math.clamp(low, least, most), Math.clamp(high, least, most));
    }

    /**
     * For people to read, rounded to two digits of the interval's half-width, such as "1.52 (1.40 to 1.63)". An interval
     * that is narrower than four digits can show is rounded outwards.
     */
    @Override
    public String toString() {
        if (!(high > low && Double.isFinite(value + high - low))) {
            return Numbers.text(value, DIGITS);
        }
        int supported = 1 - exponent((high - low) / 2);
        int decimals = Math.min(supported, DIGITS - 1 - exponent(Math.max(Math.abs(low), Math.abs(high))));
        boolean outwards = decimals < supported;
        return text(value, decimals, RoundingMode.HALF_EVEN) + " ("
                + text(low, decimals, outwards ? RoundingMode.FLOOR : RoundingMode.HALF_EVEN) + " to "
                + text(high, decimals, outwards ? RoundingMode.CEILING : RoundingMode.HALF_EVEN) + ")";
    }

    private static int exponent(double number) {
        return (int) Math.floor(StrictMath.log10(Math.max(Double.MIN_VALUE, number)));
    }

    private static String text(double number, int decimals, RoundingMode mode) {
        BigDecimal rounded = BigDecimal.valueOf(number).setScale(decimals, mode);
        return Math.abs(decimals) > MAX_DECIMALS ? Numbers.text(rounded.doubleValue()) : rounded.toPlainString();
    }
}
