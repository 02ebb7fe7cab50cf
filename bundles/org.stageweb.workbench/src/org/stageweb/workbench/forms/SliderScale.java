package org.stageweb.workbench.forms;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;

/**
 * The values along a parameter's slider: its whole range if that is bounded, else a tenth to ten times its value.
 *
 * @param logarithmic whether equal steps multiply the value
 */
record SliderScale(Range range, double low, double high, boolean logarithmic, boolean whole) {
    static final int STEPS = 200;
    private static final int DIGITS = 3;
    private static final double SPAN = 10;

    /** None for what is no number, or has no value to start from. */
    static Optional<SliderScale> of(Parameter<?> parameter, String present) {
        boolean whole = parameter.type() == Parameter.Type.INTEGER;
        Range range = parameter.range();
        OptionalDouble start =
                Numbers.parse(present).isPresent() ? Numbers.parse(present) : Numbers.parse(parameter.defaultText());
        if (!whole && parameter.type() != Parameter.Type.NUMBER
                || start.isEmpty()
                || !range.contains(start.getAsDouble())) {
            return Optional.empty();
        }
        double value = start.getAsDouble();
        if (Double.isFinite(range.max() - range.min()) && (value <= 0 || range.max() <= 100 * value)) {
            return Optional.of(new SliderScale(range, range.min(), range.max(), false, whole));
        }
        boolean logarithmic = value > 0;
        double reach = Math.max(1, Math.abs(value));
        double low = Math.max(range.min(), logarithmic ? value / SPAN : value - reach);
        double high = Math.min(range.max(), logarithmic ? value * SPAN : value + reach * (whole ? SPAN : 1));
        return Optional.of(new SliderScale(range, low, high, logarithmic, whole));
    }

    /** The value at a step. Where that would leave the range, it is the nearest one inside. */
    String text(int step) {
        double share = (double) step / STEPS;
        double exact = logarithmic ? low * StrictMath.pow(high / low, share) : low + share * (high - low);
        String text = whole ? Numbers.text(Math.rint(exact)) : Numbers.text(exact, DIGITS);
        boolean inside = range.contains(Numbers.parse(text).orElse(Double.NaN));
        return inside || step == STEPS / 2 ? text : text(step < STEPS / 2 ? step + 1 : step - 1);
    }

    int step(double value) {
        double share =
                logarithmic ? StrictMath.log(value / low) / StrictMath.log(high / low) : (value - low) / (high - low);
        return Math.clamp(Math.round(share * STEPS), 0, STEPS);
    }
}
