package org.stageweb.fitting.search;

import java.util.List;
import java.util.function.UnaryOperator;

/** Derivatives by finite differences that stay within the bounds, and step the other way where a run fails. */
public final class Slopes {
    /** Large enough to stand above a solver's error, which is not smooth. */
    private static final double FORWARD_STEP = 1e-4;

    private static final double CENTRAL_STEP = 1e-3;

    private Slopes() {}

    /**
     * For each value, the derivative of each output. It is empty where the runs on both sides fail.
     *
     * @param function gives an empty array for a failed run
     * @param here the function at the point
     */
    public static List<double[]> of(
            UnaryOperator<double[]> function,
            Problem bounds,
            double[] point,
            double[] here,
            boolean central,
            Workers workers) {
        return workers.map(point.length, i -> {
            double step = central ? CENTRAL_STEP : FORWARD_STEP;
            double up = Math.min(point[i] + step, bounds.upper()[i]);
            double down = Math.max(point[i] - step, bounds.lower()[i]);
            if (up == down) {
                return new double[here.length];
            }
            boolean upFirst = up - point[i] >= 0.5 * (point[i] - down);
            double first = upFirst ? up : down;
            double second = upFirst ? down : up;
            double[] one = at(function, point, i, first);
            if ((central || one.length == 0) && second != point[i]) {
                double[] other = at(function, point, i, second);
                if (other.length > 0) {
                    return one.length > 0
                            ? quotient(one, other, first - second)
                            : quotient(other, here, second - point[i]);
                }
            }
            return quotient(one, here, first - point[i]);
        });
    }

    private static double[] at(UnaryOperator<double[]> function, double[] point, int index, double value) {
        double[] moved = point.clone();
        moved[index] = value;
        return function.apply(moved);
    }

    private static double[] quotient(double[] to, double[] from, double step) {
        double[] slope = new double[to.length];
        for (int row = 0; row < slope.length; row++) {
            slope[row] = (to[row] - from[row]) / step;
        }
        return slope;
    }
}
