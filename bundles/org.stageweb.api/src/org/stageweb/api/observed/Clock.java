package org.stageweb.api.observed;

/**
 * How a table's times relate to a run's.
 *
 * @param label for an axis of the table's times, such as "year"
 * @param start the table's time at which the run starts
 * @param scale the model time in one unit of the table's
 */
public record Clock(String label, double start, double scale) {
    /** The run's time at a time of the table. */
    public double runTime(double tableTime) {
        return (tableTime - start) * scale;
    }

    /** The table's time at a time of the run. */
    public double tableTime(double runTime) {
        return start + runTime / scale;
    }
}
