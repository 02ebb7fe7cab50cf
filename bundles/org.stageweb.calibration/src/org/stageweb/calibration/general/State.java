package org.stageweb.calibration.general;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.calibration.Measured;

/** The state to be held, by node of the model's web. What was not measured is unknown. */
final class State {
    private final double[] first;
    private final boolean[] measured;
    private final int[] unknown;
    /** The stages of each measured species that the model split. Only their total is known. */
    private final List<List<Integer>> split;

    /** @param own the web as the user has it */
    State(Dynamics dynamics, Web own) {
        Web web = dynamics.web();
        double[] given = Measured.biomasses(web);
        double[] start = dynamics.initialState();
        first = Measured.filled(web, given);
        measured = new boolean[given.length];
        Arrays.setAll(
                first,
                node -> given[node] > 0 || dynamics.isPopulation(node) || start[node] <= 0 ? first[node] : start[node]);
        web.nodes().forEach(node -> measured[node] = given[node] > 0);
        split = web.species().stream()
                .map(Species::stages)
                .filter(stages -> stages.size() > 1
                        && stages.stream()
                                .allMatch(node -> measured[node]
                                        && own.find(web.name(node)).isEmpty()))
                .toList();
        unknown = IntStream.concat(
                        web.nodes().filter(node -> !measured[node]),
                        split.stream().flatMap(List::stream).mapToInt(node -> node))
                .toArray();
    }

    int unknownCount() {
        return unknown.length;
    }

    boolean isMeasured(int node) {
        return measured[node];
    }

    boolean isPartOfSplit(int node) {
        return split.stream().anyMatch(stages -> stages.contains(node));
    }

    double first(int node) {
        return first[node];
    }

    /** @param z ends with this state's unknowns */
    double[] at(double[] z) {
        double[] state = first.clone();
        for (int k = 0; k < unknown.length; k++) {
            state[unknown[k]] *= StrictMath.exp(Measured.SPREAD_OF_GUESS * z[z.length - unknown.length + k]);
        }
        for (List<Integer> stages : split) {
            double ratio = stages.stream().mapToDouble(node -> first[node]).sum()
                    / stages.stream().mapToDouble(node -> state[node]).sum();
            stages.forEach(node -> state[node] *= ratio);
        }
        return state;
    }
}
