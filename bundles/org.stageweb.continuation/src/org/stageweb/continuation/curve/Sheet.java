package org.stageweb.continuation.curve;

import org.stageweb.api.solver.RunFailure;

/**
 * Equations whose solutions form a curve or a surface. A point is an array: first as many positive unknowns as there
 * are equations, then the position of each parameter, which runs from 0 to 1 over its range.
 */
public interface Sheet {
    /** The number of equations, and of positive unknowns. */
    int size();

    /**
     * Zero at a solution.
     *
     * @throws RunFailure where it cannot be had
     */
    double[] residual(double[] point);

    /** The derivatives of the residual by the logarithms of the positive unknowns. */
    double[][] slopes(double[] point, double[] residual);

    /** The length of a unit change in each entry of a point. */
    double[] weights(double[] point);

    /** Whether each residual takes a run, so that it is noisy, and slopes are worth reusing. */
    boolean isCostly();
}
