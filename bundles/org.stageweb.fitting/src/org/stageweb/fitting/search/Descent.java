package org.stageweb.fitting.search;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;

/**
 * One descent to the nearest minimum, by Hipparchus's Levenberg-Marquardt method. The optimiser sees offsets from the
 * start. A value that presses against a bound is hidden from it until the slope turns.
 */
final class Descent implements ValueAndJacobianFunction {
    /**
     * How carefully to descend.
     *
     * @param tether the residual of a unit step from the start. Without it the method, which scales each value by its
     *     effect, throws the weak ones to where they have none
     * @param tolerance the relative gain at which to stop
     */
    record Care(double tether, double tolerance, int steps) {
        static final Care ROUGH = new Care(0.2, 2e-2, 6);
        static final Care FAIR = new Care(0.02, 1e-4, 30);
        static final Care FINE = new Care(1e-4, 1e-7, 60);
    }

    /** Residuals this small are below a solver's error. */
    private static final double EXACT = 1e-7;

    private final Problem problem;
    private final double horizon;
    private final Care care;
    private final Workers workers;
    private final Consumer<Minimum> watcher;
    private final double[] origin;
    private double[] point;
    private double[] residuals;
    private Minimum best;
    private int runs;
    private int failures;

    private Descent(
            Problem problem, double[] from, double horizon, Care care, Workers workers, Consumer<Minimum> watcher) {
        this.problem = problem;
        this.horizon = horizon;
        this.care = care;
        this.workers = workers;
        this.watcher = watcher;
        origin = problem.confine(from);
        point = origin;
        residuals = run(origin);
        best = new Minimum(point, residuals, false, 0, 0);
    }

    /** Descends, and tells the watcher of each gain. */
    static Minimum from(
            Problem problem, double[] from, double horizon, Care care, Workers workers, Consumer<Minimum> watcher) {
        Descent descent = new Descent(problem, from, horizon, care, workers, watcher);
        boolean converged = !descent.best.isFailed() && descent.descend();
        return new Minimum(descent.best.point(), descent.best.residuals(), converged, descent.runs, descent.failures);
    }

    private boolean descend() {
        int rows = residuals.length + origin.length;
        double exact = EXACT * Math.sqrt(residuals.length);
        if (best.sumOfSquares() <= exact * exact) {
            return true;
        }
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(Math.sqrt(best.sumOfSquares()))
                    .withCostRelativeTolerance(care.tolerance())
                    .withParameterRelativeTolerance(care.tolerance() / 100)
                    .optimize(new LeastSquaresBuilder()
                            .model(this)
                            .lazyEvaluation(true)
                            .start(new double[origin.length])
                            .target(new double[rows])
                            .parameterValidator(this::confine)
                            .checker((_, _, _) -> best.sumOfSquares() <= exact * exact)
                            .maxIterations(care.steps())
                            .maxEvaluations(3 * care.steps())
                            .build());
            return true;
        } catch (MathIllegalStateException _) {
            // Out of steps. Having tried many and gained nothing is convergence too.
            return Arrays.equals(best.point(), origin);
        }
    }

    private RealVector confine(RealVector offsets) {
        return new ArrayRealVector(pointAt(offsets.toArray()), false).subtract(new ArrayRealVector(origin, false));
    }

    private double[] pointAt(double[] offsets) {
        double[] moved = new double[origin.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = origin[i] + (Double.isNaN(offsets[i]) ? 0 : offsets[i]);
        }
        return problem.confine(moved);
    }

    private double[] run(double[] at) {
        double[] result = workers.one(() -> problem.residuals().at(at, horizon));
        runs++;
        failures += result.length == 0 ? 1 : 0;
        return result;
    }

    private void moveTo(double[] offsets) {
        double[] next = pointAt(offsets);
        if (!Arrays.equals(next, point)) {
            point = next;
            residuals = run(next);
            if (Minimum.sumOfSquares(residuals) < best.sumOfSquares()) {
                best = new Minimum(point, residuals, false, runs, failures);
                watcher.accept(best);
            }
        }
    }

    @Override
    public RealVector computeValue(double @Nullable [] given) {
        double[] offsets = Objects.requireNonNull(given);
        moveTo(offsets);
        int count = best.residuals().length;
        double[] value = Arrays.copyOf(residuals, count + offsets.length);
        if (residuals.length == 0) {
            // A failed run is far worse than any point so far, so the step is refused and the next is shorter.
            Arrays.fill(value, 1e50);
        }
        for (int i = 0; i < offsets.length; i++) {
            value[count + i] = care.tether() * offsets[i];
        }
        return new ArrayRealVector(value, false);
    }

    @Override
    public RealMatrix computeJacobian(double @Nullable [] given) {
        moveTo(Objects.requireNonNull(given));
        List<double[]> slopes =
                Slopes.of(at -> problem.residuals().at(at, horizon), problem, point, residuals, false, workers);
        double[][] jacobian = new double[residuals.length + point.length][point.length];
        for (int i = 0; i < point.length; i++) {
            double[] slope = slopes.get(i);
            runs += problem.lower()[i] < problem.upper()[i] ? 1 : 0;
            failures += slope.length == 0 ? 1 : 0;
            if (slope.length > 0 && !pressesOnBound(i, slope)) {
                for (int row = 0; row < slope.length; row++) {
                    jacobian[row][i] = slope[row];
                }
                jacobian[residuals.length + i][i] = care.tether();
            }
        }
        return new Array2DRowRealMatrix(jacobian, false);
    }

    private boolean pressesOnBound(int i, double[] slope) {
        double gradient = care.tether() * care.tether() * (point[i] - origin[i]);
        for (int row = 0; row < slope.length; row++) {
            gradient += slope[row] * residuals[row];
        }
        return gradient >= 0 && point[i] <= problem.lower()[i] + 1e-12
                || gradient <= 0 && point[i] >= problem.upper()[i] - 1e-12;
    }

    @Override
    public Pair<RealVector, RealMatrix> value(@Nullable RealVector given) {
        double[] offsets = Objects.requireNonNull(given).toArray();
        return new Pair<>(computeValue(offsets), computeJacobian(offsets));
    }
}
