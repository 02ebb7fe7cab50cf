package org.stageweb.sensitivity.design;

import java.util.List;

/** Points in the unit cube, and the measures of influence that their outputs give. Used from several threads. */
public interface Design {
    /** A measure with its 95% interval. All are NaN where it is undefined. */
    record Estimate(double value, double low, double high) {
        static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.NaN, Double.NaN);
    }

    /** The number of points. */
    int size();

    /** A new array with a point's coordinates, each strictly between 0 and 1. */
    double[] point(int index);

    /** How many of the points, the first ones, are plain draws from the whole cube, fit for quantiles. */
    int draws();

    /** The names of the measures, as columns. Inputs are ranked by the size of the last. */
    List<String> measures();

    /**
     * For each input, its measures.
     *
     * @param outputs by point; NaN where the run failed or was rejected
     */
    List<List<Estimate>> analyse(double[] outputs);
}
