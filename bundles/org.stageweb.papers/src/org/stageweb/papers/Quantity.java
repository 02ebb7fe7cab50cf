package org.stageweb.papers;

import org.stageweb.api.Range;
import org.stageweb.experiment.statistics.Sample;

/**
 * Something measured on every replicate, with the mean that the independent implementation found for it.
 *
 * @param independent NaN if it gave none
 * @param rounding how far that mean can be off through being printed short
 */
record Quantity(double[] byReplicate, double independent, double rounding) {
    /** Both means are estimates, so five standard errors of one are three and a half of their difference. */
    private static final int ERRORS_TOLERATED = 5;

    static Quantity of(double[] byReplicate) {
        return new Quantity(byReplicate, Double.NaN, 0);
    }

    double mean() {
        return new Sample(byReplicate).mean();
    }

    double standardError() {
        Sample sample = new Sample(byReplicate);
        return sample.deviation() / Math.sqrt(sample.size());
    }

    Range independentRange() {
        return Claims.near(independent, ERRORS_TOLERATED * standardError() + rounding);
    }

    /** Paired by replicate. */
    Quantity minus(Quantity other) {
        return new Quantity(
                Evidence.combine(byReplicate, other.byReplicate, (a, b) -> a - b),
                independent - other.independent,
                rounding + other.rounding);
    }

    /** The ratio of the means. Its values are linearised about that ratio, so that they give its standard error. */
    Quantity over(Quantity other) {
        double divisor = other.mean();
        double ratio = mean() / divisor;
        double theirs = independent / other.independent;
        return new Quantity(
                Evidence.combine(byReplicate, other.byReplicate, (a, b) -> ratio + (a - ratio * b) / divisor),
                theirs,
                (rounding + theirs * other.rounding) / other.independent);
    }
}
