package org.stageweb.calibration.general;

import java.util.Arrays;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.web.Web;
import org.stageweb.calibration.Measured;

/** The state to be held, by node of the model's web. What was not measured is unknown. */
final class State {
    private final double[] first;
    private final boolean[] measured;
    private final int[] unknown;

    State(Dynamics dynamics) {
        Web web = dynamics.web();
        double[] given = Measured.biomasses(web);
        double[] start = dynamics.initialState();
        first = Measured.filled(web, given);
        measured = new boolean[given.length];
        Arrays.setAll(
                first,
                node -> given[node] > 0 || dynamics.isPopulation(node) || start[node] <= 0 ? first[node] : start[node]);
        web.nodes().forEach(node -> measured[node] = given[node] > 0);
        unknown = web.nodes().filter(node -> !measured[node]).toArray();
    }

    int unknownCount() {
        return unknown.length;
    }

    boolean isMeasured(int node) {
        return measured[node];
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
        return state;
    }
}
