package org.stageweb.continuation.branch;

import org.stageweb.api.Parameter;

/**
 * An address with its range. A position runs from 0 at the low end to 1 at the high one.
 *
 * @param today its value in the scenario; NaN if it has none
 */
public record Varied(
        String address, Parameter<?> declaration, double low, double high, double today, boolean logarithmic) {
    public double value(double position) {
        if (position == 1) {
            return high;
        }
        return logarithmic ? low * StrictMath.pow(high / low, position) : low + position * (high - low);
    }

    /** Today's position, or the middle if today's value is out of the range. */
    public double start() {
        if (!(today >= low && today <= high)) {
            return 0.5;
        }
        return logarithmic ? StrictMath.log(today / low) / StrictMath.log(high / low) : (today - low) / (high - low);
    }
}
