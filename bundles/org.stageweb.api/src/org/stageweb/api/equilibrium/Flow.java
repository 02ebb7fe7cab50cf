package org.stageweb.api.equilibrium;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.api.numerics.Lanes;

/** A model's differential equations at one time, less a harvest, on states by node. */
final class Flow extends Motion {
    private static final double DIFFERENCE_STEP = 1e-5;

    /** The equations that hold while these nodes are above 0. */
    private record Layout(boolean[] present, Equations equations, Slots slots) {
        boolean suits(double[] state) {
            for (int node = 0; node < present.length; node++) {
                if (present[node] != state[node] > 0) {
                    return false;
                }
            }
            return true;
        }
    }

    private final double time;
    private final double[] harvest;
    private @Nullable Layout latest;

    Flow(Dynamics dynamics, double[] harvest, double time) {
        super(dynamics);
        this.harvest = harvest.clone();
        this.time = time;
    }

    private Layout layout(double[] state) {
        Layout layout = latest;
        if (layout == null || !layout.suits(state)) {
            boolean[] present = new boolean[state.length];
            IntStream.range(0, state.length).forEach(node -> present[node] = state[node] > 0);
            Equations equations = equationsOfNewSeason(state);
            int[] nodes =
                    IntStream.range(0, equations.size()).map(equations::node).toArray();
            layout = new Layout(present, equations, new Slots(state.length, nodes));
            latest = layout;
        }
        return layout;
    }

    /** A model with steps may fix its links for a season. Others share the model, so its memory is put back. */
    private Equations equationsOfNewSeason(double[] state) {
        Dynamics dynamics = dynamics();
        if (!Double.isFinite(dynamics.stepInterval())) {
            return dynamics.equations(state);
        }
        double[] memory = dynamics.memory().clone();
        dynamics.step(time, state.clone());
        Equations equations = dynamics.equations(state);
        System.arraycopy(memory, 0, dynamics.memory(), 0, memory.length);
        return equations;
    }

    /** Whether the model says that its rates could change with time. */
    boolean mayDependOnTime(double[] state) {
        return layout(state).equations().dependsOnTime();
    }

    @Override
    public double period() {
        return 0;
    }

    @Override
    public int[] living(double[] state) {
        Slots slots = layout(state).slots();
        return Arrays.stream(super.living(state))
                .filter(node -> slots.slot(node) >= 0)
                .toArray();
    }

    @Override
    public double[] change(double[] state) {
        return changeAt(time, state);
    }

    double[] changeAt(double when, double[] state) {
        Layout layout = layout(state);
        Slots slots = layout.slots();
        double[] rates = new double[Lanes.padded(slots.size())];
        layout.equations().rates(when, slots.gather(state), rates);
        double[] change = new double[state.length];
        for (int slot = 0; slot < slots.size(); slot++) {
            int node = slots.node(slot);
            change[node] = rates[slot] - harvest[node] * state[node];
        }
        return change;
    }

    @Override
    public double[][] jacobian(double[] state, int[] nodes) {
        Layout layout = layout(state);
        Slots slots = layout.slots();
        double[] values = slots.gather(state);
        double[][] bySlot = new double[values.length][values.length];
        // At 0 a model may count a node as absent, which would hide how it grows when rare.
        if (Arrays.stream(nodes).anyMatch(node -> state[node] == 0 || slots.slot(node) < 0)
                || !layout.equations().jacobian(time, values, bySlot)) {
            return differences(state, nodes, DIFFERENCE_STEP, true);
        }
        double[][] jacobian = new double[nodes.length][nodes.length];
        for (int row = 0; row < nodes.length; row++) {
            double[] source = bySlot[slots.slot(nodes[row])];
            for (int column = 0; column < nodes.length; column++) {
                jacobian[row][column] = source[slots.slot(nodes[column])];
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
    double trace() {
        return 1e-70;
    }

    @Override
    double traceRatio() {
        return 1e-60;
    }

    @Override
    double runaway() {
        return 1e6;
    }

    @Override
    int stepLimit() {
        return 200;
    }
}
