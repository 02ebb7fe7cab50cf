package org.stageweb.engine;

import org.stageweb.api.solver.Integrator;

/**
 * One step of a model's own scheme, or the part of one between two stops. All changes evenly along it.
 *
 * @param before the state at the start, by node
 * @param caught by node, what is taken from the start to the end
 */
record Stride(double start, double end, double[] before, double[] state, double[] caught) implements Integrator.Step {
    @Override
    public void interpolate(double time, double[] values) {
        double share = (time - start) / (end - start);
        for (int node = 0; node < state.length; node++) {
            values[node] = before[node] + share * (state[node] - before[node]);
        }
    }

    /** Adds what is caught between two times to the totals by node. */
    void addCatch(double from, double to, double[] totals) {
        double share = (to - from) / (end - start);
        for (int node = 0; node < totals.length; node++) {
            totals[node] += share * caught[node];
        }
    }
}
