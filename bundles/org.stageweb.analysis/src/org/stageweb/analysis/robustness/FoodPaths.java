package org.stageweb.analysis.robustness;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import org.stageweb.analysis.Census;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** Takes out of a state every species that has no food path to a producer, until all that are left have one. */
final class FoodPaths {
    private final Web web;
    private final boolean everyStage;
    private final int[][] predators;

    FoodPaths(Trajectory run, boolean everyStage) {
        web = run.web();
        this.everyStage = everyStage;
        predators = web.nodes().mapToObj(web::predators).toArray(int[][]::new);
    }

    double[] prune(double[] state) {
        List<Species> starved;
        do {
            boolean[] fed = fed(state);
            starved = web.species().stream()
                    .filter(species -> Census.total(species, state) > 0 && !survives(species, fed, state))
                    .toList();
            Census.stages(starved).forEach(node -> state[node] = 0);
        } while (!starved.isEmpty());
        return state;
    }

    /** A stage that never feeds, such as a pupa, lives on what the others ate. */
    private boolean survives(Species species, boolean[] fed, double[] state) {
        return species.stages().stream().anyMatch(node -> fed[node])
                && (!everyStage
                        || species.stages().stream()
                                .allMatch(node -> fed[node] || state[node] == 0 || !web.eatsOthers(node)));
    }

    private boolean[] fed(double[] state) {
        boolean[] fed = new boolean[state.length];
        Deque<Integer> reached = new ArrayDeque<>();
        IntConsumer reach = node -> {
            if (!fed[node] && state[node] > 0) {
                fed[node] = true;
                reached.add(node);
            }
        };
        web.nodes().filter(web::isProducer).forEach(reach);
        while (!reached.isEmpty()) {
            int node = reached.remove();
            Arrays.stream(predators[node]).forEach(reach);
            web.speciesOf(node).stages().stream()
                    .filter(stage -> !web.eatsOthers(stage))
                    .forEach(reach::accept);
        }
        return fed;
    }
}
