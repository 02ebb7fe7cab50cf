package org.stageweb.solvers;

import org.stageweb.api.numerics.LinearSystem;

/** The linear systems of an implicit step. */
final class ShiftedSystem {
    private final double[][] jacobian;
    private final double[][] factors;
    private final LinearSystem system;

    ShiftedSystem(int capacity) {
        jacobian = new double[capacity][capacity];
        factors = new double[capacity][capacity];
        system = new LinearSystem(factors);
    }

    /** J, to be filled in. */
    double[][] jacobian() {
        return jacobian;
    }

    /** Decomposes shift * I - J. A singular matrix gives infinities, and so a rejected step. */
    void factor(int size, double shift) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                factors[i][j] = -jacobian[i][j];
            }
            factors[i][i] += shift;
        }
        system.factor(size);
    }

    /** Replaces a right-hand side by the solution. */
    void solve(double[] vector) {
        system.solve(vector);
    }
}
