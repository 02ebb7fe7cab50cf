package org.stageweb.deroos;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.ExtinctionRule;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.api.web.Web;

/** One run of a de Roos model. */
final class CommunityDynamics implements Dynamics {
    private final Community community;
    private final LifeCycle cycle;
    private final Settings settings;
    private final double quietTime;
    private final double extinctionStart;
    private final int[][] stagesOfSpecies;
    /** Each species' frozen constant, and last whether they have been taken. */
    private final double[] memory;

    private @Nullable CommunityEquations current;

    CommunityDynamics(Community community, LifeCycle cycle, Settings settings) {
        this.community = community;
        this.cycle = cycle;
        this.settings = settings;
        quietTime = settings.get(DeRoosParameters.QUIET_TIME);
        extinctionStart = settings.get(DeRoosParameters.EXTINCTION_START);
        stagesOfSpecies = community.web().species().stream()
                .map(species -> species.stages().stream().mapToInt(node -> node).toArray())
                .toArray(int[][]::new);
        memory = new double[stagesOfSpecies.length + 1];
    }

    @Override
    public Web web() {
        return community.web();
    }

    @Override
    public double[] initialState() {
        return community.initial().clone();
    }

    @Override
    public CommunityEquations equations(double[] state) {
        IntPredicate living = i -> {
            for (int node : stagesOfSpecies[i]) {
                if (state[node] > 0) {
                    return true;
                }
            }
            return false;
        };
        CommunityEquations equations = current;
        if (equations == null || !equations.species().suit(living)) {
            int count = stagesOfSpecies.length;
            Slots species =
                    new Slots(count, IntStream.range(0, count).filter(living).toArray());
            equations = new CommunityEquations(community, cycle, settings, species, memory);
            if (cycle.freezes() && memory[count] == 0) {
                equations.freeze(state, memory);
                memory[count] = 1;
            }
            current = equations;
        }
        return equations;
    }

    @Override
    public List<ExtinctionRule> extinctionRules() {
        double interval = settings.get(DeRoosParameters.EXTINCTION_INTERVAL);
        double early = settings.get(DeRoosParameters.EARLY_REMOVAL);
        ExtinctionRule paper =
                ExtinctionRule.bySpecies(settings.get(DeRoosParameters.THRESHOLD), extinctionStart, interval);
        return early > 0 ? List.of(paper, ExtinctionRule.bySpecies(early, 0, interval)) : List.of(paper);
    }

    @Override
    public double quietEnd(double lastLoss) {
        return Math.max(lastLoss, extinctionStart) + quietTime;
    }

    @Override
    public double[] memory() {
        return memory;
    }

    @Override
    public Optional<Budget> budget(double time, double[] state) {
        return Optional.of(equations(state).budget(web(), state));
    }
}
