package org.stageweb.calibration.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stageweb.calibration.Projection;

/**
 * Looks for the shortest z at which some gaps vanish, knowing only how to compute them. A gap with a unit is measured against
 * its own slope, so that shrinking all of a node's rates together gains nothing.
 */
final class LeastChange {
    private static final int MOST_SLOPES = 60;
    private static final int MOST_SHORTENINGS = 30;
    private static final int MOST_CORRECTIONS = 50;
    private static final double WIDEST_STEP = 1.5;
    private static final double SHORT_STEP = 0.01;
    private static final double MOST_DAMPING = 1e4;
    /** The search gives up after several steps in a row that each leave this much of the gaps. */
    private static final double SLOW = 0.98;

    private static final int MOST_SLOW_STEPS = 6;
    /** Or when a value has moved 15 decades, on its way to 0 or to infinity. */
    private static final double FARTHEST = 35;

    private final UnaryOperator<double[]> function;
    private final boolean unitless;
    private final double nudge;
    private final double closed;

    private double[] z;
    private double[] gaps;
    private double[] scales = {};
    private List<Projection.Column> slopes = List.of();

    /**
     * @param function gives NaN where the gaps cannot be computed
     * @param precision the relative noise of the gaps' terms
     * @param unitless whether the gaps are logarithms or shares, which need no scale
     */
    LeastChange(double[] start, UnaryOperator<double[]> function, double precision, boolean unitless) {
        this.unitless = unitless;
        this.function = function;
        nudge = Math.sqrt(precision);
        closed = 100 * precision;
        z = start;
        gaps = function.apply(z);
    }

    /** Says whether it could close the gaps. */
    boolean close() {
        if (!Double.isFinite(Projection.largest(gaps))) {
            scales = gaps;
            return false;
        }
        double damping = 0;
        int steps = 0;
        int slow = 0;
        for (linearise(); !isClosed(gaps); linearise()) {
            double before = size(scaled(gaps));
            damping = narrow(damping / 10);
            slow = size(scaled(gaps)) > SLOW * before ? slow + 1 : 0;
            if (damping > MOST_DAMPING
                    || Projection.largest(z) > FARTHEST
                    || slow == MOST_SLOW_STEPS
                    || ++steps == MOST_SLOPES) {
                return isClosed(gaps);
            }
        }
        return true;
    }

    /** Once the gaps are closed, shortens z while they stay so. */
    void minimise() {
        for (int steps = 0; steps < MOST_SHORTENINGS && shorten(); steps++) {
            linearise();
        }
    }

    double[] point() {
        return z;
    }

    /** By gap, about how far z would have to move to close it. */
    double[] gaps() {
        return scaled(gaps);
    }

    boolean isClosed() {
        return isClosed(gaps);
    }

    private boolean isClosed(double[] raw) {
        return Projection.largest(scaled(raw)) < closed;
    }

    private double[] scaled(double[] raw) {
        double[] values = new double[raw.length];
        Arrays.setAll(values, row -> raw[row] == 0 ? 0 : raw[row] / scales[row]);
        return values;
    }

    private void linearise() {
        List<double[]> columns = new ArrayList<>();
        double[] squares = new double[gaps.length];
        for (int k = 0; k < z.length; k++) {
            double[] moved = z.clone();
            moved[k] += nudge;
            double[] there = function.apply(moved);
            Arrays.setAll(there, row -> Double.isFinite(there[row]) ? (there[row] - gaps[row]) / nudge : 0);
            Arrays.setAll(squares, row -> squares[row] + there[row] * there[row]);
            columns.add(there);
        }
        // A gap that nothing moves has the size 1.
        scales = IntStream.range(0, gaps.length)
                .mapToDouble(row -> Math.max(Math.sqrt(squares[row]), squares[row] > 0 ? 0 : Math.abs(gaps[row])))
                .toArray();
        if (unitless) {
            Arrays.fill(scales, 1);
        }
        slopes = columns.stream().map(this::sparse).toList();
    }

    private Projection.Column sparse(double[] column) {
        int[] rows = IntStream.range(0, column.length)
                .filter(row -> column[row] != 0)
                .toArray();
        return new Projection.Column(
                rows,
                Arrays.stream(rows)
                        .mapToDouble(row -> column[row] / scales[row])
                        .toArray());
    }

    /** A step of Newton's method, damped until it narrows the gaps. Returns the damping. */
    private double narrow(double from) {
        double[] now = scaled(gaps);
        // A gap many times its slope is a sum of exponentials far from its root: close it by degrees.
        double[] aim = Arrays.stream(now)
                .map(gap -> Math.clamp(gap, -WIDEST_STEP, WIDEST_STEP))
                .toArray();
        double damping = from < 1e-9 ? 0 : from;
        for (; damping <= MOST_DAMPING; damping = Math.max(1e-6, 10 * damping)) {
            double[] step = new Projection(gaps.length, slopes, damping).closing(aim);
            double[] trial = Projection.along(z, Math.min(1, WIDEST_STEP / Projection.largest(step)), step);
            double[] there = function.apply(trial);
            if (size(scaled(there)) < (1 - 1e-4) * size(now)) {
                z = trial;
                gaps = there;
                break;
            }
        }
        return damping;
    }

    /** Like the sum of squares for narrow gaps, but no single wide one rules it. */
    private static double size(double[] scaled) {
        return Arrays.stream(scaled).map(gap -> StrictMath.log1p(gap * gap)).sum();
    }

    /** Moves towards the shortest point of the tangent plane, and back to where the gaps are closed. */
    private boolean shorten() {
        Projection linear = new Projection(gaps.length, slopes, 0);
        double[] step = Projection.along(linear.point(linear.multipliers(z, scaled(gaps))), -1, z);
        double length = Projection.largest(step);
        for (double t = Math.min(1, 1 / length); t * length > SHORT_STEP; t /= 2) {
            double[] trial = Projection.along(z, t, step);
            double[] there = function.apply(trial);
            for (int i = 0; i < MOST_CORRECTIONS && !isClosed(there) && Projection.largest(scaled(there)) < 1; i++) {
                trial = Projection.along(trial, 1, linear.closing(scaled(there)));
                there = function.apply(trial);
            }
            if (isClosed(there) && Projection.squared(trial) < Projection.squared(z)) {
                boolean worthwhile = Projection.squared(trial) < (1 - 1e-3) * Projection.squared(z);
                z = trial;
                gaps = there;
                return worthwhile;
            }
        }
        return false;
    }
}
