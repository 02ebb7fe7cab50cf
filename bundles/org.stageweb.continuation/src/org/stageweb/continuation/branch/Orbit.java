package org.stageweb.continuation.branch;

import java.util.Arrays;
import org.stageweb.api.equilibrium.Motion;
import org.stageweb.api.equilibrium.PeriodMap;
import org.stageweb.continuation.curve.Sheet;
import org.stageweb.continuation.curve.Vectors;

/**
 * Cycles, by single shooting. A point holds the nodes at the moment when one of them peaks, then the period, then the
 * position. The equations ask that one period brings the nodes back, and that this one is at its peak.
 *
 * @param anchor the place among the nodes of the one that peaks
 */
record Orbit(Community community, int anchor) implements Sheet {
    private static final double PERIOD_WEIGHT = 0.1;

    @Override
    public int size() {
        return community.size() + 1;
    }

    double period(double[] point) {
        return point[community.size()];
    }

    PeriodMap map(double[] point) {
        return community.family().over(period(point), point[size()]);
    }

    private Motion flow(double[] point) {
        return community.family().at(point[size()]);
    }

    @Override
    public double[] residual(double[] point) {
        double[] state = community.state(point);
        double[] residual = Arrays.copyOf(Community.residual(map(point), state, community.nodes()), size());
        residual[size() - 1] = period(point) * Community.residual(flow(point), state, community.nodes())[anchor];
        return residual;
    }

    @Override
    public double[][] slopes(double[] point, double[] residual) {
        int[] nodes = community.nodes();
        double[] state = community.state(point);
        PeriodMap map = map(point);
        Motion flow = flow(point);
        double[][] ofReturn = Community.slopes(map, map.jacobian(state, nodes), point, residual);
        double[][] ofGrowth =
                Community.slopes(flow, flow.jacobian(state, nodes), point, Community.residual(flow, state, nodes));
        double[] after = point.clone();
        Arrays.setAll(after, i -> i < nodes.length ? point[i] * StrictMath.exp(residual[i]) : point[i]);
        double[] growthAfter = Community.residual(flow, community.state(after), nodes);
        double[][] slopes = new double[size()][];
        for (int row = 0; row < size(); row++) {
            boolean last = row == nodes.length;
            slopes[row] = Arrays.copyOf(last ? Vectors.times(period(point), ofGrowth[anchor]) : ofReturn[row], size());
            slopes[row][nodes.length] = last ? residual[row] : period(point) * growthAfter[row];
        }
        return slopes;
    }

    @Override
    public double[] weights(double[] point) {
        double[] weights = community.weights(point);
        weights[community.size()] = PERIOD_WEIGHT / period(point);
        return weights;
    }

    @Override
    public boolean isCostly() {
        return true;
    }
}
