package org.stageweb.api.equilibrium;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.run.Trajectory;

/**
 * A state that a {@link Motion} leaves as it is: an equilibrium, or under a {@link PeriodMap} a state that repeats each
 * period. Its stability is that of the nodes which live in it; {@link Motion#whenRare} tells of the others.
 */
public final class Equilibrium {
    /** A real part below this share of the largest eigenvalue is 0 but for rounding. */
    private static final double ROUNDING = 1e-10;
    /** Multipliers come from differences between runs, and are this close to the truth. */
    private static final double MULTIPLIER_ERROR = 2e-5;

    private final Motion motion;
    private final double[] state;
    private final int[] nodes;
    private double @Nullable [][] jacobian;
    private @Nullable Eigenvalues ofJacobian;

    private Equilibrium(Motion motion, double[] state) {
        this.motion = motion;
        this.state = state.clone();
        nodes = motion.living(state);
    }

    /** A state that is known to be one. Nothing is checked: {@link Motion#imbalance} tells how nearly it is. */
    public static Equilibrium at(Motion motion, double[] state) {
        return new Equilibrium(motion, state);
    }

    /** The one, stable or not, that Newton's method finds from a state, with all the nodes that live in that. */
    public static Optional<Equilibrium> near(Motion motion, double[] start) {
        Newton.Attempt attempt = new Newton(motion).solve(start, motion.living(start));
        return attempt.converged() ? Optional.of(at(motion, attempt.state())) : Optional.empty();
    }

    /**
     * One, stable or not, of as many of a state's living nodes as fit together. The start may be far from it.
     *
     * @param least the nodes that are left out could not grow from this amount
     */
    public static Optional<Equilibrium> among(Motion motion, double[] start, double least) {
        return new Relaxation(motion, start, least).settle();
    }

    /**
     * The one that a run approaches or circles. It holds all that lives at the end or, failing that, all but the nodes
     * that are on their way out and could not return to it.
     *
     * @param motion that of the run
     * @param firstRow the first row after the transient
     */
    public static Optional<Equilibrium> approachedBy(Motion motion, Trajectory run, int firstRow) {
        return new Approach(motion, run, firstRow).find();
    }

    /** What leaves it as it is. */
    public Motion motion() {
        return motion;
    }

    /** A new array that holds it, by node. */
    public double[] state() {
        return state.clone();
    }

    /** The nodes that live in it, in rising order: the rows and columns of its Jacobian. */
    public int[] nodes() {
        return nodes.clone();
    }

    /** A new matrix that holds the derivatives of the motion's change. */
    public double[][] jacobian() {
        double[][] matrix = jacobian;
        if (matrix == null) {
            matrix = motion.jacobian(state, nodes);
            jacobian = matrix;
        }
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    private Eigenvalues ofJacobian() {
        Eigenvalues values = ofJacobian;
        if (values == null) {
            values = Eigenvalues.of(jacobian());
            ofJacobian = values;
        }
        return values;
    }

    /** Rates of growth per unit time. With a period, they are the logarithms of the multipliers over its length. */
    public Eigenvalues eigenvalues() {
        return motion.growth(ofJacobian());
    }

    /** The factors by which one period multiplies small disturbances; none without a period. */
    public Eigenvalues multipliers() {
        return motion.period() == 0
                ? Eigenvalues.NONE
                : new Eigenvalues(ofJacobian().values().stream()
                        .map(value -> new Eigenvalue(value.real() + 1, value.imaginary()))
                        .toList());
    }

    /** Whether the least damped disturbance neither grows nor fades, as far as can be told. */
    public boolean isNeutral() {
        return motion.period() > 0
                ? Math.abs(multipliers().radius() - 1) < MULTIPLIER_ERROR
                : Math.abs(ofJacobian().dominant().real())
                        <= ROUNDING * ofJacobian().radius();
    }

    /** Whether all small disturbances of its living nodes fade. */
    public boolean isStable() {
        return eigenvalues().dominant().real() < 0 && !isNeutral();
    }
}
