package org.stageweb.api.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;

/** The range that follows an address: {@code FROM..TO}, or {@code 20%} for that far either side of today's value. */
public record Span(double from, double to) {
    private static final Pattern ENDS = Pattern.compile("(.*?[^.])\\.\\.([^.].*)");

    /** Whether the text is a percentage, which applies to each match of an address by itself. */
    public static boolean isRelative(String text) {
        return text.strip().endsWith("%");
    }

    /**
     * Reads a range, whose ends may come in either order.
     *
     * @param address for messages
     * @param today the value at the address, which a percentage needs; NaN if it has none
     * @throws InputException if it is no range, or its ends are equal
     */
    public static Span parse(String address, String text, double today) {
        String range = text.strip();
        if (isRelative(range)) {
            double percent = Numbers.typed(
                    "the percentage of " + address,
                    range.substring(0, range.length() - 1).replaceFirst("^±", ""));
            if (percent <= 0) {
                throw new InputException("the percentage of " + address + " must be above 0, not " + range);
            }
            if (today == 0 || !Double.isFinite(today)) {
                throw new InputException(address + (today == 0 ? " is 0" : " has no single value") + ", so " + range
                        + " of it is no range; write LOW..HIGH");
            }
            double half = Math.abs(today) * percent / 100;
            return new Span(today - half, today + half);
        }
        Matcher ends = ENDS.matcher(range);
        if (!ends.matches()) {
            throw new InputException(address + " needs a range, such as " + address + "=0.5..2 or " + address + "=20%"
                    + (range.isEmpty() ? "" : "; not '" + range + "'"));
        }
        Span span = new Span(
                Numbers.typed("the start of the range of " + address, String.valueOf(ends.group(1))),
                Numbers.typed("the end of the range of " + address, String.valueOf(ends.group(2))));
        if (span.from == span.to) {
            throw new InputException("the range of " + address + " is empty: " + range);
        }
        return span;
    }

    /** The lesser end. */
    public double low() {
        return Math.min(from, to);
    }

    /** The greater end. */
    public double high() {
        return Math.max(from, to);
    }

    /** As it is typed. */
    @Override
    public String toString() {
        return Numbers.text(from) + ".." + Numbers.text(to);
    }
}
