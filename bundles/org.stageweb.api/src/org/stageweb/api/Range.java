package org.stageweb.api;

/** The finite numbers that a parameter or trait accepts. */
public record Range(double min, boolean includesMin, double max, boolean includesMax) {
    /** Every finite number. */
    public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);
    /** Above 0. */
    public static final Range POSITIVE = above(0);
    /** 0 and above. */
    public static final Range NOT_NEGATIVE = atLeast(0);
    /** From 0 to 1. */
    public static final Range SHARE = between(0, 1);
    /** Above 0, up to 1. */
    public static final Range POSITIVE_SHARE = new Range(0, false, 1, true);

    /** Every number above this one. */
    public static Range above(double min) {
        return new Range(min, false, Double.POSITIVE_INFINITY, false);
    }

    /** This number and all above it. */
    public static Range atLeast(double min) {
        return new Range(min, true, Double.POSITIVE_INFINITY, false);
    }

    /** Both ends included. */
    public static Range between(double min, double max) {
        return new Range(min, true, max, true);
    }

    /** Neither end included. */
    public static Range inside(double min, double max) {
        return new Range(min, false, max, false);
    }

    /** Whether the value is accepted. NaN never is. */
    public boolean contains(double value) {
        return (includesMin ? value >= min : value > min) && (includesMax ? value <= max : value < max);
    }

    /** In words that fit after "must be". */
    @Override
    public String toString() {
        String from = (includesMin ? "at least " : "above ") + Numbers.text(min);
        String to = (includesMax ? "at most " : "below ") + Numbers.text(max);
        if (Double.isInfinite(min)) {
            return Double.isInfinite(max) ? "any number" : to;
        }
        if (Double.isInfinite(max)) {
            return from;
        }
        return includesMin && includesMax
                ? "from " + Numbers.text(min) + " to " + Numbers.text(max)
                : from + " and " + to;
    }
}
