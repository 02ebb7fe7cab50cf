package org.stageweb.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as text, the same under every locale. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern COMMA_OR_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private Numbers() {}

    /** The shortest text that reads back to the same number; {@code NA} for NaN. */
    public static String text(double value) {
        if (Double.isNaN(value)) {
            return "NA";
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "Inf" : "-Inf";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** The number rounded to some significant digits, for people to read. */
    public static String text(double value, int digits) {
        return text(
                Double.isFinite(value)
                        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                        : value);
    }

    /** Reads a finite number written with a decimal point. */
    public static OptionalDouble parse(String text) {
        String digits = text.strip().replace('\u2212', '-');
        if (!PLAIN.matcher(digits).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(digits);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /**
     * Reads a number that a person typed, with a decimal point or comma.
     *
     * @param name what the number is, for the message
     * @throws InputException if it is no number, or could be two, as 1,000 can
     */
    public static double typed(String name, String text) {
        String digits = text.strip();
        if (COMMA_OR_THOUSANDS.matcher(digits).matches()) {
            throw new InputException(name + ": '" + digits + "' is ambiguous; write " + digits.replace(",", "") + " or "
                    + digits.replace(',', '.'));
        }
        return parse(digits.replace(',', '.'))
                .orElseThrow(() -> new InputException(name + " must be a number, not '" + digits + "'"));
    }
}
