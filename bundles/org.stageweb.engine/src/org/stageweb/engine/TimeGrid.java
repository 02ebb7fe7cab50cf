package org.stageweb.engine;

import java.math.BigDecimal;

/** The multiples of an interval. Each is worked out from its index, in decimal, so three times 0.1 is 0.3. */
final class TimeGrid {
    private static final int MAX_DIGITS = 7;
    private static final int MAX_DECIMALS = 22;

    private final double numerator;
    private final double denominator;

    TimeGrid(double interval) {
        BigDecimal decimal =
                Double.isFinite(interval) ? BigDecimal.valueOf(interval).stripTrailingZeros() : BigDecimal.ONE;
        boolean shortDecimal =
                decimal.scale() > 0 && decimal.scale() <= MAX_DECIMALS && decimal.precision() <= MAX_DIGITS;
        numerator = shortDecimal ? decimal.unscaledValue().doubleValue() : interval;
        denominator = shortDecimal ? BigDecimal.TEN.pow(decimal.scale()).doubleValue() : 1;
    }

    double at(long index) {
        return index == 0 ? 0 : index * numerator / denominator;
    }

    /** The index of the first multiple that is later than a time. */
    long indexAfter(double time) {
        long index = Math.max(0, (long) (time * denominator / numerator) - 1);
        while (reached(time, at(index))) {
            index++;
        }
        return index;
    }

    double after(double time) {
        return at(indexAfter(time));
    }

    /** Whether a time is at or past a mark, allowing for the rounding of times from different grids. */
    static boolean reached(double time, double mark) {
        return mark <= time + 1e-13 * Math.abs(time);
    }
}
