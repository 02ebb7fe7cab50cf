package org.stageweb.solvers;

import java.util.Arrays;
import java.util.stream.Stream;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.solver.Tolerance;

/**
 * ROS34PW2, the third-order Rosenbrock-W method of Rang and Angermann (2005), implicit only in the few slots that the
 * model calls stiff. A W-method keeps its order with any matrix for a Jacobian, so that block may also be stale.
 */
final class PartlyImplicit extends Stepper {
    private static final double GAMMA = 0.435866521508459;
    private static final double[] NODES = {0, 0.871733043016918, 0.7315799577888524, 1};
    /** The last row gives the new state. */
    private static final double[][] WEIGHTS = {
        {},
        {0.871733043016918},
        {0.84457060015369423, -0.11299064236484185},
        {0, 0, 1},
        {0.24212380706095346, -1.2232505839045147, 1.545260255335102, 0.435866521508459}
    };

    private static final double[][] COUPLINGS = {
        {},
        {-0.871733043016918},
        {-0.90338057013044082, 0.054180672388095326},
        {0.24212380706095346, -1.2232505839045147, 0.54526025533510214}
    };
    private static final double[] ERROR = {
        0.24212380706095346 - 0.37810903145369372,
        -1.2232505839045147 + 0.096042292212423178,
        1.545260255335102 - 0.5,
        0.435866521508459 - 0.2179332607542295
    };
    private static final int STAGES = 4;
    private static final int STEPS_PER_JACOBIAN = 12;
    private static final double NUDGE = 1e-7;

    private final double[][] slopes = new double[STAGES][];
    /** The mean slope of the step, and the rates at its start and end: a cubic needs no more. */
    private final double[][] hermite = new double[3][];

    private final double[] denseWeights = new double[3];
    private double[] trial = {};
    private double[] zeros = {};
    private double[] errors = {};
    private int[] stiff = {};
    private double[] block = {};
    private ShiftedSystem system = new ShiftedSystem(0);
    private int age;
    private boolean rejected;
    private boolean meanSlopeKnown;

    PartlyImplicit(Tolerance tolerance) {
        super(tolerance);
    }

    @Override
    protected void allocate(int length) {
        Arrays.setAll(slopes, _ -> new double[length]);
        Arrays.setAll(hermite, _ -> new double[length]);
        trial = new double[length];
        zeros = new double[length];
        errors = new double[length];
    }

    @Override
    protected void clear(int size) {
        Stream.of(slopes, hermite)
                .flatMap(Arrays::stream)
                .forEach(values -> Arrays.fill(values, size, values.length, 0));
    }

    @Override
    protected double[] prime(Equations equations) {
        stiff = equations.stiffSlots();
        if (block.length != stiff.length) {
            block = new double[stiff.length];
            system = new ShiftedSystem(stiff.length);
        }
        age = STEPS_PER_JACOBIAN;
        equations.rates(end, after, hermite[1]);
        return hermite[1];
    }

    @Override
    protected void moveOn(Equations equations) {
        double[] spare = hermite[1];
        hermite[1] = hermite[2];
        hermite[2] = spare;
        age++;
    }

    private void differentiate(Equations equations) {
        System.arraycopy(before, 0, trial, 0, trial.length);
        for (int j = 0; j < stiff.length; j++) {
            double nudge = NUDGE * (Math.abs(before[stiff[j]]) + tolerance.absolute() / tolerance.relative());
            trial[stiff[j]] += nudge;
            equations.rates(start, trial, slopes[0]);
            trial[stiff[j]] = before[stiff[j]];
            for (int i = 0; i < stiff.length; i++) {
                system.jacobian()[i][j] = (slopes[0][stiff[i]] - hermite[1][stiff[i]]) / nudge;
            }
        }
        age = 0;
    }

    @Override
    protected boolean attempt(Equations equations, double size) {
        if (age >= STEPS_PER_JACOBIAN) {
            differentiate(equations);
        }
        double shift = 1 / (GAMMA * size);
        system.factor(stiff.length, shift);
        System.arraycopy(hermite[1], 0, slopes[0], 0, trial.length);
        for (int stage = 0; stage < STAGES; stage++) {
            if (stage > 0) {
                Combinations.combine(before, size, WEIGHTS[stage], slopes, trial);
                equations.rates(start + NODES[stage] * size, trial, slopes[stage]);
            }
            damp(stage, shift);
        }
        Combinations.combine(before, size, WEIGHTS[STAGES], slopes, after);
        Combinations.combine(zeros, size, ERROR, slopes, errors);
        double error = Combinations.largestError(errors, before, after, tolerance);
        double growth = error < 1e6 ? 0.85 * RoughPowers.pow(Math.max(error, 1e-10), -1 / 3.0) : 0;
        nextSize = size * Math.clamp(growth, 0.2, rejected ? 1 : 3);
        rejected = !(error <= 1);
        if (!rejected) {
            meanSlopeKnown = false;
            equations.rates(start + size, after, hermite[2]);
        }
        return !rejected;
    }

    /** Solves (I - h γ J) k = f + h J sum(γ_j k_j) in the stiff slots, as k + u = (I - h γ J)^-1 (f + u). */
    private void damp(int stage, double shift) {
        double[] slope = slopes[stage];
        for (int i = 0; i < stiff.length; i++) {
            double u = 0;
            for (int earlier = 0; earlier < stage; earlier++) {
                u += COUPLINGS[stage][earlier] * (1 / GAMMA) * slopes[earlier][stiff[i]];
            }
            block[i] = (slope[stiff[i]] + u) * shift;
            slope[stiff[i]] = -u;
        }
        system.solve(block);
        for (int i = 0; i < stiff.length; i++) {
            slope[stiff[i]] += block[i];
        }
    }

    @Override
    public void interpolate(double time, double[] state) {
        if (!meanSlopeKnown) {
            Combinations.combine(zeros, 1, WEIGHTS[STAGES], slopes, hermite[0]);
            meanSlopeKnown = true;
        }
        double done = (time - start) / (end - start);
        denseWeights[0] = done * done * (3 - 2 * done);
        denseWeights[1] = done * (1 - done) * (1 - done);
        denseWeights[2] = -done * done * (1 - done);
        Combinations.combine(before, end - start, denseWeights, hermite, state);
    }
}
