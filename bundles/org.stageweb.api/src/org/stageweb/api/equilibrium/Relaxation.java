package org.stageweb.api.equilibrium;

import java.util.Arrays;
import java.util.Optional;

/**
 * Pseudo-transient continuation: implicit Euler steps that lengthen until they are Newton's.
 * Short steps follow the dynamics, and so sort out who can stay; long ones converge on unstable equilibria too. Each
 * node keeps its own time, so slow and fast ones settle together. A node that falls to a floor is held there until it
 * can grow again.
 */
final class Relaxation {
    private static final double LONGEST = 1e12;
    /** The most by which one step multiplies or divides a node. */
    private static final double LEAP = 5;
    /** Newton's method takes over from here. */
    private static final double CLOSE = 1e-7;

    private final Motion motion;
    private final double[] state;
    private final int[] nodes;
    private final double floor;
    private double pace = 1;

    Relaxation(Motion motion, double[] start, double floor) {
        this.motion = motion;
        this.floor = floor;
        state = start.clone();
        nodes = motion.living(start);
        Arrays.stream(nodes).forEach(node -> state[node] = Math.max(floor, state[node]));
    }

    Optional<Equilibrium> settle() {
        for (int step = 0; step < 3 * motion.stepLimit(); step++) {
            double[] change = motion.change(state);
            int[] free = Arrays.stream(nodes)
                    .filter(node -> state[node] > floor || change[node] > 0)
                    .toArray();
            double imbalance = advance(free, change);
            if (!Double.isFinite(imbalance)) {
                break;
            }
            if (imbalance < Math.max(CLOSE, 100 * motion.precision())) {
                return Equilibrium.near(motion, withoutTheHeld());
            }
        }
        return Optional.empty();
    }

    /** Makes one step, and returns the imbalance before it. */
    private double advance(int[] free, double[] change) {
        double[][] matrix = Newton.relative(motion.jacobian(state, free), state, free);
        double[] scales = Newton.rowSums(matrix);
        double[] residual = new double[free.length];
        for (int row = 0; row < free.length; row++) {
            double rate = change[free[row]] / state[free[row]];
            // A rising node moves in its logarithm, away from 0. A falling one moves in its value, and may get there.
            matrix[row][row] -= Math.max(rate, 0) + scales[row] / pace;
            residual[row] = -rate / scales[row];
            for (int column = 0; column < free.length; column++) {
                matrix[row][column] /= scales[row];
            }
        }
        double[] direction = Newton.solve(matrix, residual);
        if (!Double.isFinite(Newton.largest(direction))) {
            return Double.NaN;
        }
        double excess = 0;
        for (int i = 0; i < free.length; i++) {
            // A long step is harmless for a node that only follows its own rate, as one does when it is rare.
            boolean follows = direction[i] * residual[i] < 0 && Math.abs(residual[i]) > 1e-3;
            excess = Math.max(excess, follows ? Math.abs(direction[i]) / LEAP : Math.abs(direction[i]));
        }
        double share = Math.min(1, 1 / excess);
        for (int i = 0; i < free.length; i++) {
            state[free[i]] = Math.max(floor, state[free[i]] * Math.clamp(1 + share * direction[i], 1 / LEAP, LEAP));
        }
        pace = Math.min(LONGEST, pace * Math.clamp(0.8 / excess, 0.3, 3));
        return Newton.largest(residual);
    }

    /** A stage at the floor takes along the stages that would refill it. */
    private double[] withoutTheHeld() {
        double[] rest = state.clone();
        int[] held = Arrays.stream(nodes).filter(node -> state[node] <= floor).toArray();
        Arrays.stream(held).forEach(node -> rest[node] = 0);
        double[] change = motion.change(rest);
        for (int node : held) {
            if (change[node] > 0 && motion.web().speciesOf(node).isStaged()) {
                motion.web().speciesOf(node).stages().forEach(stage -> rest[stage] = 0);
            } else if (change[node] > 0) {
                rest[node] = floor;
            }
        }
        return rest;
    }
}
