package org.stageweb.api.equilibrium;

import java.util.Arrays;
import org.stageweb.api.numerics.LinearSystem;

/**
 * Newton's method for zero change per capita, in the logarithms of the populations. These keep every population above
 * 0, and keep the trivial solutions, in which someone is missing, out of reach. No test in it has a unit.
 */
final class Newton {
    /** Where an attempt ended. */
    record Attempt(boolean converged, double[] state) {}

    private static final int STEPS_PER_ATTEMPT = 50;
    private static final double LONGEST_STEP = 1.5;
    private static final int HALVINGS = 3;
    private static final double POLISH = 1e-6;

    /** Keeps the equations solvable on a line of equilibria, as of two producers that share one capacity. */
    private static final double SHIFT = 1e-10;

    private final Motion motion;
    private int stepsLeft;

    Newton(Motion motion) {
        this.motion = motion;
        stepsLeft = motion.stepLimit();
    }

    boolean isSpent() {
        return stepsLeft <= 0;
    }

    /** Moves the given nodes, all above 0 at the start, and leaves the others. */
    Attempt solve(double[] start, int[] nodes) {
        double[] state = start;
        int steps = Math.min(STEPS_PER_ATTEMPT, motion.stepLimit() / 2);
        for (int step = 0; step < steps && stepsLeft-- > 0 && !hasRunAway(start, state, nodes); step++) {
            double[][] matrix = relative(motion.jacobian(state, nodes), state, nodes);
            double[] scales = rowSums(matrix);
            double[] rates = perCapita(state, nodes);
            double[] residual = new double[nodes.length];
            for (int row = 0; row < nodes.length; row++) {
                matrix[row][row] -= rates[row] + SHIFT * scales[row];
                residual[row] = -rates[row] / scales[row];
                for (int column = 0; column < nodes.length; column++) {
                    matrix[row][column] /= scales[row];
                }
            }
            double[] direction = solve(matrix, residual);
            if (largest(residual) <= motion.precision()) {
                // One more step leaves only rounding, so that even a tiny self-effect has its right sign.
                return new Attempt(true, largest(direction) < POLISH ? moved(state, nodes, direction, 1) : state);
            }
            if (!Double.isFinite(largest(direction))) {
                break;
            }
            state = advance(state, nodes, direction, scales, size(rates, scales));
        }
        return new Attempt(false, state);
    }

    /** Not finite where there is no solution. The matrix is used up. */
    static double[] solve(double[][] matrix, double[] residual) {
        LinearSystem system = new LinearSystem(matrix);
        system.factor(matrix.length);
        double[] solution = residual.clone();
        system.solve(solution);
        return solution;
    }

    /** The longest step that improves the balance. Where none does, the full one gets out of the dip. */
    private double[] advance(double[] state, int[] nodes, double[] direction, double[] scales, double before) {
        double full = Math.min(1, LONGEST_STEP / largest(direction));
        for (int halving = 0; halving <= HALVINGS; halving++) {
            double[] trial = moved(state, nodes, direction, Math.scalb(full, -halving));
            if (size(perCapita(trial, nodes), scales) < before) {
                return trial;
            }
        }
        return moved(state, nodes, direction, full);
    }

    private static double[] moved(double[] state, int[] nodes, double[] direction, double length) {
        double[] moved = state.clone();
        for (int i = 0; i < nodes.length; i++) {
            moved[nodes[i]] *= StrictMath.exp(length * direction[i]);
        }
        return moved;
    }

    private double[] perCapita(double[] state, int[] nodes) {
        double[] change = motion.change(state);
        return Arrays.stream(nodes)
                .mapToDouble(node -> change[node] / state[node])
                .toArray();
    }

    private boolean hasRunAway(double[] start, double[] state, int[] nodes) {
        double factor = motion.runaway();
        return Arrays.stream(nodes)
                .anyMatch(node -> state[node] > factor * start[node] || start[node] > factor * state[node]);
    }

    /** The Jacobian of relative changes, which has the same eigenvalues and no unit of abundance. */
    static double[][] relative(double[][] jacobian, double[] state, int[] nodes) {
        double[][] relative = new double[nodes.length][nodes.length];
        for (int row = 0; row < nodes.length; row++) {
            for (int column = 0; column < nodes.length; column++) {
                relative[row][column] = jacobian[row][column] * (state[nodes[column]] / state[nodes[row]]);
            }
        }
        return relative;
    }

    /** By row, how fast that node answers to a relative change in all others. */
    static double[] rowSums(double[][] matrix) {
        double[] sums = new double[matrix.length];
        for (int row = 0; row < sums.length; row++) {
            sums[row] = Double.MIN_NORMAL;
            for (double entry : matrix[row]) {
                sums[row] += Math.abs(entry);
            }
        }
        return sums;
    }

    private static double size(double[] rates, double[] scales) {
        double sum = 0;
        for (int i = 0; i < rates.length; i++) {
            sum += rates[i] / scales[i] * (rates[i] / scales[i]);
        }
        return sum;
    }

    static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
