package org.stageweb.continuation.curve;

import java.util.Arrays;
import java.util.Optional;
import org.stageweb.api.solver.RunFailure;

/**
 * What Newton's method made of a guess, within planes through it: one for each parameter.
 *
 * @param found the solution, if there is one
 * @param lastChange relative; far below -1 where an unknown would have had to turn negative
 * @param fault what the model said, if it refused a point
 */
public record Correction(Optional<Spot> found, double[] lastChange, String fault) {
    private static final int MOST_STEPS = 30;
    private static final double DRIVEN_OUT = -200;
    /** A move of a parameter by this share of its range means that the method is lost. */
    private static final double ASTRAY = 0.5;

    public static Correction of(Spot guess, double[]... normals) {
        return from(guess, guess, normals);
    }

    /** @param near a point whose derivatives will do to start with, where they are costly */
    public static Correction from(Spot near, Spot guess, double[]... normals) {
        try {
            return iterate(guess.sheet().isCostly() ? near : guess, guess, normals);
        } catch (RunFailure e) {
            return new Correction(Optional.empty(), new double[guess.point().length], String.valueOf(e.getMessage()));
        }
    }

    private static Correction iterate(Spot near, Spot guess, double[][] normals) {
        Sheet sheet = guess.sheet();
        int size = sheet.size();
        Spot spot = guess;
        double[][] derivatives = near.derivatives(normals);
        double[] change = new double[guess.point().length];
        double before = Double.POSITIVE_INFINITY;
        int setbacks = 0;
        for (int step = 0; step < MOST_STEPS && setbacks < (sheet.isCostly() ? 3 : 7); step++) {
            double[] effects = Arrays.copyOf(Vectors.times(-1, spot.residual()), change.length);
            for (int i = 0; i < normals.length; i++) {
                effects[size + i] = Vectors.dot(normals[i], spot.towards(guess));
            }
            change = spot.solve(derivatives, normals, effects);
            for (int index = size; index < change.length; index++) {
                change[index] = Spot.holds(normals, index) ? 0 : change[index];
            }
            double length = Vectors.largest(change);
            if (length < 1e-8) {
                // The last digits cost a run of their own where residuals are costly, and a Jacobian where not.
                return new Correction(Optional.of(length < 1e-13 ? spot : spot.changed(change)), change, "");
            }
            if (isNoise(spot, derivatives)) {
                return new Correction(Optional.of(spot), change, "");
            }
            if (isLost(change, size)) {
                break;
            }
            Spot next = spot.changed(change);
            boolean slow = length > 0.7 * before;
            // What goes as a high power of its growth falls by many decades, a few in each step.
            setbacks += slow && (sheet.isCostly() || Arrays.stream(change).allMatch(one -> one > -0.9)) ? 1 : 0;
            derivatives = sheet.isCostly() && !slow ? updated(derivatives, spot, next) : next.derivatives(normals);
            spot = next;
            before = length;
        }
        return new Correction(Optional.empty(), change, "");
    }

    private static boolean isLost(double[] change, int size) {
        for (int i = 0; i < change.length; i++) {
            if (!(i < size ? change[i] > DRIVEN_OUT && change[i] < 1e30 : Math.abs(change[i]) < ASTRAY)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isNoise(Spot spot, double[][] derivatives) {
        double[] residual = spot.residual();
        for (int row = 0; row < residual.length; row++) {
            double noise = spot.sheet().isCostly() ? 1e-10 : 1e-14 * Vectors.largest(derivatives[row]);
            if (!(Math.abs(residual[row]) <= noise)) {
                return false;
            }
        }
        return true;
    }

    /** Broyden's update: the least change to the derivatives that explains the last step. */
    private static double[][] updated(double[][] derivatives, Spot from, Spot to) {
        double[] step = from.towards(to);
        for (int i = 0; i < derivatives.length; i++) {
            step[i] = StrictMath.log(to.point()[i] / from.point()[i]);
        }
        double[][] updated = new double[derivatives.length][];
        for (int row = 0; row < updated.length; row++) {
            double miss = to.residual()[row] - from.residual()[row] - Vectors.dot(derivatives[row], step);
            updated[row] = Vectors.plus(derivatives[row], miss / Vectors.dot(step, step), step);
        }
        return updated;
    }
}
