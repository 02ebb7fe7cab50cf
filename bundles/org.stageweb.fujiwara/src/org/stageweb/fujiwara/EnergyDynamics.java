package org.stageweb.fujiwara;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.ExtinctionRule;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** One run of the energy-budget model, or one step of an assembly. */
final class EnergyDynamics implements Dynamics {
    private final Bodies bodies;
    private final EnergyConstants constants;
    /** By node, the other stage of its species, or itself. */
    private final int[] partner;
    /** In this order the links of a size window lie in a band. */
    private final int[] bySize;

    /** The nodes, those of staged species first and in pairs. */
    private final int[] paired;

    private @Nullable EnergyEquations current;

    EnergyDynamics(Bodies bodies, EnergyConstants constants) {
        this.bodies = bodies;
        this.constants = constants;
        Web web = bodies.web();
        bySize = web.nodes()
                .boxed()
                .sorted(Comparator.comparingDouble(node -> bodies.length()[node]))
                .mapToInt(node -> node)
                .toArray();
        partner = new int[web.nodeCount()];
        paired = new int[web.nodeCount()];
        int front = 0;
        int back = paired.length;
        for (Species species : web.species()) {
            int youngest = species.stages().getFirst();
            partner[youngest] = species.adult();
            partner[species.adult()] = youngest;
            if (species.isStaged()) {
                paired[front++] = youngest;
                paired[front++] = species.adult();
            } else {
                paired[--back] = youngest;
            }
        }
    }

    @Override
    public Web web() {
        return bodies.web();
    }

    @Override
    public double[] initialState() {
        return bodies.initial().clone();
    }

    /** An empty stage of a living species keeps its slot, since the other stage refills it. */
    @Override
    public EnergyEquations equations(double[] state) {
        IntPredicate living = node -> state[node] > 0 || state[partner[node]] > 0;
        EnergyEquations equations = current;
        if (equations == null || !equations.slots().suit(living)) {
            equations = new EnergyEquations(
                    bodies,
                    constants,
                    new Slots(state.length, Arrays.stream(paired).filter(living).toArray()),
                    bySize);
            current = equations;
        }
        return equations;
    }

    @Override
    public List<ExtinctionRule> extinctionRules() {
        return List.of(constants.cutoff());
    }

    @Override
    public Optional<Budget> budget(double time, double[] state) {
        return Optional.of(equations(state).budget(web(), time, state));
    }
}
