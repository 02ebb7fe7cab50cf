package org.stageweb.analysis.stability;

import java.util.Arrays;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.run.Trajectory;

/** The differential equations that held at the end of a run, less its harvest, on states by node. */
final class Flow implements Motion {
    private static final double DIFFERENCE_STEP = 1e-5;
    /** Shares of the run that no period of a forcing is likely to divide. */
    private static final double[] OTHER_TIMES = {0.6180339887, 0.8660254038};

    private final Equations equations;
    private final double time;
    private final double[] harvest;
    private final int[] slotOfNode;
    private double[][] bySlot = {};

    Flow(Trajectory run) {
        equations = run.dynamics().equations(run.finalState());
        time = run.time(run.rowCount() - 1);
        harvest = run.harvestRates();
        slotOfNode = new int[harvest.length];
        Arrays.fill(slotOfNode, -1);
        for (int slot = 0; slot < equations.size(); slot++) {
            slotOfNode[equations.node(slot)] = slot;
        }
    }

    /** Whether the node has an equation. One without stays as it is. */
    boolean governs(int node) {
        return slotOfNode[node] >= 0;
    }

    /** Whether the rates really change with time. A model may only say that they could. */
    boolean isForced(double[] state) {
        return equations.dependsOnTime()
                && Arrays.stream(OTHER_TIMES)
                        .anyMatch(share -> !Arrays.equals(changeAt(share * (time + 1), state), change(state)));
    }

    @Override
    public double[] change(double[] state) {
        return changeAt(time, state);
    }

    private double[] changeAt(double when, double[] state) {
        double[] rates = new double[Lanes.padded(equations.size())];
        equations.rates(when, slots(state), rates);
        double[] change = new double[state.length];
        for (int slot = 0; slot < equations.size(); slot++) {
            int node = equations.node(slot);
            change[node] = rates[slot] - harvest[node] * state[node];
        }
        return change;
    }

    private double[] slots(double[] state) {
        double[] slots = new double[Lanes.padded(equations.size())];
        for (int slot = 0; slot < equations.size(); slot++) {
            slots[slot] = state[equations.node(slot)];
        }
        return slots;
    }

    @Override
    public double[][] jacobian(double[] state, int[] nodes) {
        double[] slots = slots(state);
        if (bySlot.length == 0) {
            bySlot = new double[slots.length][slots.length];
        }
        for (double[] row : bySlot) {
            Arrays.fill(row, 0);
        }
        // At 0 a model may count a node as absent, which would hide how it grows when rare.
        if (Arrays.stream(nodes).anyMatch(node -> state[node] == 0) || !equations.jacobian(time, slots, bySlot)) {
            return differences(state, nodes, DIFFERENCE_STEP, true);
        }
        double[][] jacobian = new double[nodes.length][nodes.length];
        for (int row = 0; row < nodes.length; row++) {
            for (int column = 0; column < nodes.length; column++) {
                jacobian[row][column] = bySlot[slotOfNode[nodes[row]]][slotOfNode[nodes[column]]];
            }
            jacobian[row][row] -= harvest[nodes[row]];
        }
        return jacobian;
    }

    @Override
    public double precision() {
        return 1e-11;
    }

    @Override
    public double runaway() {
        return 1e6;
    }

    @Override
    public int stepLimit() {
        return 200;
    }
}
