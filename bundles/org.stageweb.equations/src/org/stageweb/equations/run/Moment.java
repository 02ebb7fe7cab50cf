package org.stageweb.equations.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.equations.kernel.Evaluation;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.terms.Op;
import org.stageweb.equations.terms.Scope;
import org.stageweb.equations.terms.Term;

/** The time and the states, in the arrays that terms read. The engine holds them by node, with the pools after. */
final class Moment {
    private final Evaluation constants;
    private final int nodes;
    private final double[] time = new double[1];
    private final double[] ofNodes;
    private final double[][] ofPools;
    private final double[][] ofMemories;
    private final Map<Term, double[]> arrays = new HashMap<>();
    /** By state, where its values begin: in the engine's state, or in the memory. */
    private final Map<Term, Integer> offsets = new HashMap<>();

    private double[] memory;

    Moment(Setting setting) {
        constants = setting.constants();
        nodes = setting.layout().count(Scope.NODE);
        List<Blueprint.State> states = setting.model().blueprint().states();
        ofNodes = setting.layout().array(Scope.NODE);
        ofPools = new double[setting.model().compilation().moving().size() - 1][1];
        ofMemories = new double[states.size() - 1 - ofPools.length][ofNodes.length];
        memory = new double[ofMemories.length * nodes];
        int pools = 0;
        int memories = 0;
        for (Blueprint.State state : states) {
            Op kind = state.leaf().op();
            offsets.put(state.leaf(), kind == Op.STATE ? 0 : kind == Op.POOL ? nodes + pools : memories * nodes);
            arrays.put(
                    state.leaf(),
                    kind == Op.STATE ? ofNodes : kind == Op.POOL ? ofPools[pools++] : ofMemories[memories++]);
        }
    }

    /** The length of the engine's state. */
    int size() {
        return nodes + ofPools.length;
    }

    double[] memory() {
        return memory;
    }

    void shareMemory(Moment other) {
        memory = other.memory;
    }

    /** The live array of the time or of a state. */
    double[] array(Term leaf) {
        return arrays.getOrDefault(leaf, time);
    }

    /** Writes a term's values as those of a state: into the engine's state, or into the memory. NaN becomes 0. */
    void assign(Term leaf, Evaluation evaluation, Term values, double[] state) {
        double[] target = leaf.op() == Op.MEMORY ? memory : state;
        for (int place = 0; place < (leaf.op() == Op.POOL ? 1 : nodes); place++) {
            double value = evaluation.at(values, place);
            target[offsets.getOrDefault(leaf, 0) + place] = Double.isNaN(value) ? 0 : value;
        }
    }

    /** Moves to a state by node. The evaluation holds until the next move. */
    Evaluation at(double now, double[] state) {
        System.arraycopy(state, 0, ofNodes, 0, nodes);
        for (int pool = 0; pool < ofPools.length; pool++) {
            ofPools[pool][0] = state[nodes + pool];
        }
        moveTo(now);
        return constants.at(this::array);
    }

    /** Moves to a state by slot. Nodes without a slot are 0. */
    void load(double now, Slots slots, double[] state) {
        if (slots.size() == size()) {
            System.arraycopy(state, 0, ofNodes, 0, nodes);
        } else {
            for (int node = 0; node < nodes; node++) {
                ofNodes[node] = slots.slot(node) < 0 ? 0 : state[slots.slot(node)];
            }
        }
        for (int pool = 0; pool < ofPools.length; pool++) {
            ofPools[pool][0] = state[slots.size() - ofPools.length + pool];
        }
        moveTo(now);
    }

    private void moveTo(double now) {
        time[0] = now;
        for (int i = 0; i < ofMemories.length; i++) {
            System.arraycopy(memory, i * nodes, ofMemories[i], 0, nodes);
        }
    }

    boolean isEmpty(List<Integer> stages) {
        return stages.stream().allMatch(node -> ofNodes[node] == 0);
    }

    /** Puts 0 in place of each negative state, and says whether there was any. */
    boolean liftToZero() {
        boolean any = lift(ofNodes);
        for (double[] pool : ofPools) {
            any |= lift(pool);
        }
        return any;
    }

    private static boolean lift(double[] values) {
        boolean any = false;
        for (int i = 0; i < values.length; i++) {
            any |= values[i] < 0;
            values[i] = Math.max(values[i], 0);
        }
        return any;
    }

    /** Copies the state out by node, unless some of it is not finite. */
    boolean copyIfFinite(double[] state) {
        double total = 0;
        for (int node = 0; node < size(); node++) {
            total += node < nodes ? ofNodes[node] : ofPools[node - nodes][0];
        }
        for (int node = 0; Double.isFinite(total) && node < size(); node++) {
            state[node] = node < nodes ? ofNodes[node] : ofPools[node - nodes][0];
        }
        return Double.isFinite(total);
    }
}
