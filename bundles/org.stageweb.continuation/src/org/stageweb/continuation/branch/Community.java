package org.stageweb.continuation.branch;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stageweb.api.equilibrium.Motion;
import org.stageweb.api.equilibrium.PeriodMap;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.continuation.curve.Sheet;
import org.stageweb.continuation.curve.Spot;

/**
 * The equilibria at which some nodes live. The equations are their growth per capita, so the states in which one of
 * them is missing are no solutions, and a branch can be followed right up to such a state.
 *
 * @param rest the values of the other nodes: 0, unless they have no equation
 * @param precise whether differences are taken both ways, at twice the cost
 */
record Community(Family family, Sizes sizes, int[] nodes, double[] rest, boolean precise) implements Sheet {
    /** The point of a state, among those that live in it. */
    static Spot spot(Family family, Sizes sizes, double[] state, double... positions) {
        return spot(family, sizes, family.at(positions).living(state), state, positions);
    }

    static Spot spot(Family family, Sizes sizes, int[] nodes, double[] state, double... positions) {
        double[] point = new double[nodes.length + positions.length];
        Arrays.setAll(point, i -> i < nodes.length ? state[nodes[i]] : positions[i - nodes.length]);
        return new Spot(new Community(family, sizes, nodes, state.clone(), false), point);
    }

    static Community of(Spot spot) {
        return (Community) spot.sheet();
    }

    /** The same point, with derivatives that are good enough to locate a special point. */
    static Spot precisely(Spot spot) {
        Community rough = of(spot);
        return rough.isCostly() && !rough.precise
                ? new Spot(new Community(rough.family, rough.sizes, rough.nodes, rough.rest, true), spot.point())
                : spot;
    }

    double[] state(double[] point) {
        double[] state = rest.clone();
        for (int i = 0; i < nodes.length; i++) {
            state[nodes[i]] = point[i];
        }
        return state;
    }

    double[] positions(double[] point) {
        return Arrays.copyOfRange(point, nodes.length, point.length);
    }

    Motion motion(double[] point) {
        return family.at(positions(point));
    }

    int[] absent() {
        return IntStream.range(0, rest.length).filter(node -> rest[node] == 0).toArray();
    }

    @Override
    public int size() {
        return nodes.length;
    }

    @Override
    public double[] residual(double[] point) {
        return residual(motion(point), state(point), nodes);
    }

    /** Growth per capita; over a period, the logarithm of the factor. */
    static double[] residual(Motion motion, double[] state, int[] nodes) {
        double[] change = motion.change(state);
        double[] residual = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            double growth = change[nodes[i]] / state[nodes[i]];
            residual[i] = motion.period() > 0 ? StrictMath.log1p(growth) : growth;
            if (!Double.isFinite(residual[i])) {
                throw new RunFailure("the growth of '" + motion.web().name(nodes[i]) + "' is not a finite number");
            }
        }
        return residual;
    }

    @Override
    public double[][] slopes(double[] point, double[] residual) {
        Motion motion = motion(point);
        double[] state = state(point);
        return slopes(
                motion,
                precise && motion instanceof PeriodMap map
                        ? map.preciseJacobian(state, nodes)
                        : motion.jacobian(state, nodes),
                point,
                residual);
    }

    /** Turns the Jacobian of a motion into that of its {@link #residual} by logarithms. At rest they are similar. */
    static double[][] slopes(Motion motion, double[][] jacobian, double[] values, double[] residual) {
        for (int row = 0; row < jacobian.length; row++) {
            double factor = motion.period() > 0 ? StrictMath.exp(residual[row]) : 1;
            for (int column = 0; column < jacobian.length; column++) {
                jacobian[row][column] *= values[column] / values[row] / factor;
            }
            jacobian[row][row] -= motion.period() > 0 ? 1 - 1 / factor : residual[row];
        }
        return jacobian;
    }

    @Override
    public double[] weights(double[] point) {
        return sizes.weights(nodes, point);
    }

    @Override
    public boolean isCostly() {
        return family.isPeriodic();
    }
}
