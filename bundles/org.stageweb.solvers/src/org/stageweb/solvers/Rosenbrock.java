package org.stageweb.solvers;

import java.util.Arrays;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.solver.Tolerance;

/** RODAS, the L-stable Rosenbrock 4(3) pair of Hairer and Wanner (1996, section VI.4), with its dense output. */
final class Rosenbrock extends Stepper {
    private static final double GAMMA = 0.25;
    private static final double[] NODES = {0, 0.386, 0.21, 0.63, 1, 1};
    private static final double[] TIME_WEIGHTS = {0.25, -0.1043, 0.1035, -0.0362, 0, 0};
    /** The last row gives the new state. */
    private static final double[][] WEIGHTS = {
        {},
        {1.544},
        {0.9466785280815826, 0.2557011698983284},
        {3.314825187068521, 2.896124015972201, 0.9986419139977817},
        {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950},
        {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1},
        {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1, 1}
    };

    private static final double[][] COUPLINGS = {
        {},
        {-5.6688},
        {-2.430093356833875, -0.2063599157091915},
        {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
        {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160},
        {8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054}
    };
    private static final double[] DENSE_SQUARE = {
        10.12623508344586, -7.487995877610167, -34.80091861555747, -7.992771707568823, 1.025137723295662, 0
    };
    private static final double[] DENSE_CUBE = {
        -0.6762803392801253, 6.087714651680015, 16.43084320892478, 24.76722511418386, -6.594389125716872, 0
    };
    private static final int STAGES = 6;

    private final double[][] increments = new double[STAGES][];
    private final double[] denseWeights = new double[STAGES];
    private Linearisation linear = new Linearisation(0);
    private double[] trial = {};
    private double[] rates = {};
    private boolean rejected;
    private long attempts;

    Rosenbrock(Tolerance tolerance) {
        super(tolerance);
    }

    /** The steps tried so far, rejected ones included. */
    long attempts() {
        return attempts;
    }

    /** About what a step costs, in evaluations of the equations. */
    double costOfStep(int slots) {
        return 14 + slots / 2.0 + slots * (double) slots / 80 + (linear.isExact() ? 0 : slots);
    }

    @Override
    protected void allocate(int length) {
        Arrays.setAll(increments, _ -> new double[length]);
        trial = new double[length];
        rates = new double[length];
        linear = new Linearisation(length);
    }

    @Override
    protected void clear(int size) {
        Arrays.fill(rates, 0);
        for (double[] increment : increments) {
            Arrays.fill(increment, 0);
        }
    }

    @Override
    protected double[] prime(Equations equations) {
        linear.update(equations, end, after, tolerance);
        // An implicit step damps fast growth. Error control would miss that in a population below the tolerance.
        double growth = linear.fastestGrowth(after, tolerance);
        if (growth * nextSize > 1) {
            nextSize = 1 / growth;
        }
        return linear.rates();
    }

    @Override
    protected void moveOn(Equations equations) {
        prime(equations);
    }

    @Override
    protected boolean attempt(Equations equations, double size) {
        attempts++;
        linear.factor(1 / (GAMMA * size));
        for (int stage = 0; stage < STAGES; stage++) {
            double[] increment = increments[stage];
            if (stage == 0) {
                System.arraycopy(linear.rates(), 0, increment, 0, increment.length);
            } else {
                Combinations.combine(before, 1, WEIGHTS[stage], increments, trial);
                equations.rates(start + NODES[stage] * size, trial, rates);
                Combinations.combine(rates, 1 / size, COUPLINGS[stage], increments, increment);
            }
            linear.addDrift(TIME_WEIGHTS[stage] * size, increment);
            linear.solve(increment);
        }
        Combinations.combine(before, 1, WEIGHTS[STAGES], increments, after);
        double error = Combinations.largestError(increments[STAGES - 1], before, after, tolerance);
        boolean accurate = error <= 1;
        double growth = error < 1e6 ? 0.9 * RoughPowers.pow(Math.max(error, 1e-10), -0.25) : 0;
        nextSize = size * Math.clamp(growth, 0.2, rejected ? 1 : 6);
        rejected = !accurate;
        return accurate;
    }

    @Override
    public void interpolate(double time, double[] state) {
        double done = (time - start) / (end - start);
        for (int stage = 0; stage < STAGES; stage++) {
            denseWeights[stage] =
                    done * (WEIGHTS[STAGES][stage] + (1 - done) * (DENSE_SQUARE[stage] + done * DENSE_CUBE[stage]));
        }
        Combinations.combine(before, 1, denseWeights, increments, state);
    }
}
