package org.stageweb.solvers;

import java.util.Arrays;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.solver.Tolerance;

/** The equations' rates at one state, and their derivatives by the state and by time. */
final class Linearisation {
    private static final double NUDGE = 1.5e-8;

    private final double[][] jacobian;
    private final ShiftedSystem system;
    private final double[] rates;
    private final double[] drift;
    private final double[] nudged;
    private final double[] nudgedRates;
    private int size;
    private boolean exact = true;
    private boolean drifting;

    Linearisation(int length) {
        system = new ShiftedSystem(length);
        jacobian = system.jacobian();
        rates = new double[length];
        drift = new double[length];
        nudged = new double[length];
        nudgedRates = new double[length];
    }

    double[] rates() {
        return rates;
    }

    /** Whether the model gave its own Jacobian. */
    boolean isExact() {
        return exact;
    }

    void update(Equations equations, double time, double[] state, Tolerance tolerance) {
        size = equations.size();
        Arrays.fill(rates, 0);
        equations.rates(time, state, rates);
        for (double[] row : jacobian) {
            Arrays.fill(row, 0);
        }
        exact = equations.jacobian(time, state, jacobian);
        if (!exact) {
            differentiate(equations, time, state, tolerance.absolute() / tolerance.relative());
        }
        drifting = equations.dependsOnTime();
        if (drifting) {
            double later = time + NUDGE * Math.sqrt(Math.max(1e-2, Math.abs(time)));
            equations.rates(later, state, nudgedRates);
            for (int i = 0; i < size; i++) {
                drift[i] = (nudgedRates[i] - rates[i]) / (later - time);
            }
        }
    }

    private void differentiate(Equations equations, double time, double[] state, double small) {
        System.arraycopy(state, 0, nudged, 0, nudged.length);
        for (int j = 0; j < size; j++) {
            nudged[j] += NUDGE * Math.max(Math.abs(state[j]), Math.min(small, 1e-3));
            equations.rates(time, nudged, nudgedRates);
            for (int i = 0; i < size; i++) {
                jacobian[i][j] = (nudgedRates[i] - rates[i]) / (nudged[j] - state[j]);
            }
            nudged[j] = state[j];
        }
    }

    /** The largest own growth rate among the populations too small for the relative tolerance to watch. */
    double fastestGrowth(double[] state, Tolerance tolerance) {
        double fastest = 0;
        for (int i = 0; i < size; i++) {
            if (state[i] > 0 && state[i] * tolerance.relative() < tolerance.absolute()) {
                fastest = Math.max(fastest, jacobian[i][i]);
            }
        }
        return fastest;
    }

    /** Adds a multiple of the rates' derivative by time. */
    void addDrift(double scale, double[] vector) {
        for (int i = 0; drifting && i < size; i++) {
            vector[i] += scale * drift[i];
        }
    }

    /** Decomposes shift * I - J. */
    void factor(double shift) {
        system.factor(size, shift);
    }

    /** Replaces a right-hand side by the solution. */
    void solve(double[] vector) {
        system.solve(vector);
    }
}
