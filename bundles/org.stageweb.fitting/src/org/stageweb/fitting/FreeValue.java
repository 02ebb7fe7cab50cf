package org.stageweb.fitting;

import org.stageweb.api.Numbers;

/**
 * A value that the fit may move, and the scale on which it is searched. That is the logarithm of its distance from
 * {@code floor}; or, for a range that reaches 0 or below, asinh(value / unit), which is linear only near 0.
 *
 * @param unit 0 on the logarithmic scale
 * @param ranged whether the user gave its range
 */
record FreeValue(String address, double today, double low, double high, double floor, double unit, boolean ranged) {
    double toSearch(double value) {
        if (unit == 0) {
            return StrictMath.log(value - floor);
        }
        double size = Math.abs(value / unit);
        return Math.copySign(StrictMath.log(size + StrictMath.hypot(size, 1)), value);
    }

    double fromSearch(double x) {
        double value = unit == 0 ? floor + StrictMath.exp(x) : unit * StrictMath.sinh(x);
        double slack = 1e-12 * Math.abs(value - floor);
        return value <= low + slack ? low : value >= high - slack ? high : value;
    }

    /** The scale as a formula, for the table of estimates. */
    String scale() {
        if (unit != 0) {
            return "asinh(x/" + Numbers.text(unit, 6) + ")";
        }
        return floor == 0 ? "ln(x)" : "ln(x-" + Numbers.text(floor) + ")";
    }
}
