package org.stageweb.api.run;

/**
 * How a run is driven in time when it ends. That decides what can come to rest: an equilibrium if nothing drives it, a
 * state that repeats if the forcing does, and nothing otherwise.
 *
 * @param period the time after which the forcing repeats; 0 if there is none, and infinite if it does not repeat
 * @param since the time from which this holds
 * @param until the time up to which it would hold if the run went on
 */
public record Forcing(double period, double since, double until) {
    /** Nothing acts, at any time. */
    public static final Forcing NONE = steady(0, Double.POSITIVE_INFINITY);

    /** A trend, noise or a series: something that goes on, and does not repeat. */
    public static final Forcing IRREGULAR = new Forcing(Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);

    /** Enough for a daily and a yearly cycle. */
    private static final int MOST_REPEATS = 400;

    private static final double ROUNDING = 1e-9;

    /** Nothing changes from one time up to another. */
    public static Forcing steady(double since, double until) {
        return new Forcing(0, since, until);
    }

    /** Whether nothing changes any more. */
    public boolean isSteady() {
        return period == 0;
    }

    /** Whether it goes on without repeating. */
    public boolean isIrregular() {
        return period == Double.POSITIVE_INFINITY;
    }

    /** Both at once. Two periods give their least common multiple, or irregular forcing if they have none in reach. */
    public Forcing and(Forcing other) {
        return new Forcing(
                common(Math.min(period, other.period), Math.max(period, other.period)),
                Math.max(since, other.since),
                Math.min(until, other.until));
    }

    private static double common(double shorter, double longer) {
        if (shorter == 0) {
            return longer;
        }
        for (int count = 1;
                count == 1 || count * longer <= MOST_REPEATS * shorter && Double.isFinite(longer);
                count++) {
            double repeats = count * longer / shorter;
            if (Math.abs(repeats - Math.rint(repeats)) < ROUNDING * repeats) {
                return count * longer;
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
