package org.stageweb.solvers;

import java.util.Arrays;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.solver.Tolerance;

/** Dormand and Prince's explicit 5(4) pair (1980), with Shampine's dense output and Gustafsson's step control. */
final class DormandPrince extends Stepper {
    private static final double[] NODES = {0, 1 / 5.0, 3 / 10.0, 4 / 5.0, 8 / 9.0, 1, 1};
    private static final double[][] WEIGHTS = {
        {},
        {1 / 5.0},
        {3 / 40.0, 9 / 40.0},
        {44 / 45.0, -56 / 15.0, 32 / 9.0},
        {19372 / 6561.0, -25360 / 2187.0, 64448 / 6561.0, -212 / 729.0},
        {9017 / 3168.0, -355 / 33.0, 46732 / 5247.0, 49 / 176.0, -5103 / 18656.0},
        {35 / 384.0, 0, 500 / 1113.0, 125 / 192.0, -2187 / 6784.0, 11 / 84.0}
    };
    private static final double[] ERROR = {
        71 / 57600.0, 0, -71 / 16695.0, 71 / 1920.0, -17253 / 339200.0, 22 / 525.0, -1 / 40.0
    };
    private static final double[] DENSE = {
        -12715105075.0 / 11282082432.0,
        0,
        87487479700.0 / 32700410799.0,
        -10690763975.0 / 1880347072.0,
        701980252875.0 / 199316789632.0,
        -1453857185.0 / 822651844.0,
        69997945.0 / 29380423.0
    };
    private static final int STAGES = 7;
    private static final int LAST = STAGES - 1;

    private final double[][] slopes = new double[STAGES][];
    private final double[] denseWeights = new double[STAGES];
    private double[] trial = {};
    private double[] zeros = {};
    private double[] errors = {};
    private double lastError = 1e-4;
    private boolean rejected;

    DormandPrince(Tolerance tolerance) {
        super(tolerance);
    }

    @Override
    protected void allocate(int length) {
        Arrays.setAll(slopes, _ -> new double[length]);
        trial = new double[length];
        zeros = new double[length];
        errors = new double[length];
    }

    @Override
    protected void clear(int size) {
        for (double[] slope : slopes) {
            Arrays.fill(slope, size, slope.length, 0);
        }
    }

    @Override
    protected double[] prime(Equations equations) {
        equations.rates(end, after, slopes[0]);
        return slopes[0];
    }

    /** The last slope of one step is the first of the next. */
    @Override
    protected void moveOn(Equations equations) {
        double[] spare = slopes[0];
        slopes[0] = slopes[LAST];
        slopes[LAST] = spare;
    }

    @Override
    protected boolean attempt(Equations equations, double size) {
        for (int stage = 1; stage < STAGES; stage++) {
            double[] point = stage == LAST ? after : trial;
            Combinations.combine(before, size, WEIGHTS[stage], slopes, point);
            equations.rates(start + NODES[stage] * size, point, slopes[stage]);
        }
        Combinations.combine(zeros, size, ERROR, slopes, errors);
        double error = Combinations.largestError(errors, before, after, tolerance);
        if (!(error <= 1)) {
            nextSize = size * (error < 1e6 ? Math.max(0.2, 0.9 * RoughPowers.pow(error, -0.2)) : 0.1);
            rejected = true;
            return false;
        }
        double growth = 0.9 * RoughPowers.pow(Math.max(error, 1e-10), -0.17) * RoughPowers.pow(lastError, 0.04);
        nextSize = size * Math.clamp(growth, 0.2, rejected ? 1 : 5);
        lastError = Math.max(error, 1e-4);
        rejected = false;
        return true;
    }

    /**
     * The last step's size times the fastest rate of the equations, from the last two stages, which share a time.
     * Steps are held back by stability, not by accuracy, when this nears 3.3.
     */
    double stiffness() {
        double slopeChange = 0;
        double stateChange = 0;
        for (int i = 0; i < after.length; i++) {
            double weight = 1 / (tolerance.absolute() + tolerance.relative() * Math.abs(after[i]));
            double slope = weight * (slopes[LAST][i] - slopes[LAST - 1][i]);
            double state = weight * (after[i] - trial[i]);
            slopeChange += slope * slope;
            stateChange += state * state;
        }
        return stateChange > 0 ? (end - start) * Math.sqrt(slopeChange / stateChange) : 0;
    }

    @Override
    public void interpolate(double time, double[] state) {
        double done = (time - start) / (end - start);
        double left = 1 - done;
        for (int stage = 0; stage < STAGES; stage++) {
            double whole = stage < LAST ? WEIGHTS[LAST][stage] : 0;
            double atStart = (stage == 0 ? 1 : 0) - whole;
            double atEnd = whole - (stage == LAST ? 1 : 0) - atStart;
            denseWeights[stage] = done * (whole + left * (atStart + done * (atEnd + left * DENSE[stage])));
        }
        Combinations.combine(before, end - start, denseWeights, slopes, state);
    }
}
