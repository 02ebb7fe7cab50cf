package org.stageweb.analysis.stability;

import java.util.Arrays;
import org.stageweb.analysis.Seasons;
import org.stageweb.api.run.Trajectory;

/** How a state, by node, changes: per unit time, or from one year to the next. It is zero at an equilibrium. */
interface Motion {
    /** The change of each node. */
    double[] change(double[] state);

    /** The derivatives of the given nodes' changes by the same nodes' values. */
    double[][] jacobian(double[] state, int[] nodes);

    /** The smallest relative change that can be told from numerical noise. */
    double precision();

    /** The factor by which a population may move before it counts as being on its way to 0, or to infinity. */
    double runaway();

    /** How many Newton steps, over all attempts, are worth their cost. */
    int stepLimit();

    /** The map from year to year where the model has a yearly step that matters; otherwise its equations. */
    static Motion of(Trajectory run) {
        return Seasons.matter(run) ? new YearMap(run) : new Flow(run);
    }

    /**
     * The Jacobian by finite differences, with steps relative to each value.
     *
     * @param central whether to step both ways where the value allows it, at twice the cost
     */
    default double[][] differences(double[] state, int[] nodes, double relativeStep, boolean central) {
        double[][] jacobian = new double[nodes.length][nodes.length];
        double[] here = change(state);
        double rarest = Arrays.stream(state).filter(value -> value > 0).min().orElse(1);
        for (int column = 0; column < nodes.length; column++) {
            int node = nodes[column];
            double step = relativeStep * (state[node] > 0 ? state[node] : rarest);
            boolean both = central && state[node] > 0;
            double[] above = change(moved(state, node, step));
            double[] below = both ? change(moved(state, node, -step)) : here;
            for (int row = 0; row < nodes.length; row++) {
                jacobian[row][column] = (above[nodes[row]] - below[nodes[row]]) / (both ? 2 * step : step);
            }
        }
        return jacobian;
    }

    private static double[] moved(double[] state, int node, double step) {
        double[] moved = state.clone();
        moved[node] += step;
        return moved;
    }
}
