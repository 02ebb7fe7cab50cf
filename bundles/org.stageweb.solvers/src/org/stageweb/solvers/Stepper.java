package org.stageweb.solvers;

import java.util.function.Predicate;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.solver.Integrator;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.solver.Tolerance;

/** A one-step method with error control. It is its own last accepted step. */
abstract class Stepper implements Integrator, Integrator.Step {
    private static final double SMALLEST_RELATIVE_STEP = 4 * Math.ulp(1.0);
    private static final double SMALLEST_STEP = 1e-100;

    protected final Tolerance tolerance;

    /** The state at the start of the last step, and at its end. */
    protected double[] before = {};

    protected double[] after = {};
    protected double start;
    protected double end;
    /** The size to try next; 0 before the first step. */
    protected double nextSize;

    Stepper(Tolerance tolerance) {
        this.tolerance = tolerance;
    }

    /** Makes working arrays for this padded length. */
    protected abstract void allocate(int length);

    /** Readies the method to step on from {@link #after} at time {@link #end}, and returns the rates there. */
    protected abstract double[] prime(Equations equations);

    /** Tries a step from {@link #before} into {@link #after}, sets {@link #nextSize}, and says if it was accurate. */
    protected abstract boolean attempt(Equations equations, double size);

    /** Called between an accepted step and the next, when interpolation is no longer asked for. */
    protected abstract void moveOn(Equations equations);

    final void begin(Equations equations, double time, double[] state) {
        if (after.length != state.length) {
            before = new double[state.length];
            after = new double[state.length];
            allocate(state.length);
        } else {
            clear(equations.size());
        }
        System.arraycopy(state, 0, after, 0, state.length);
        start = time;
        end = time;
        double[] rates = prime(equations);
        if (nextSize == 0) {
            nextSize = firstSize(rates);
        }
    }

    /** Zeroes whatever working arrays held beyond this many slots. */
    protected abstract void clear(int size);

    /** A hundredth of the time in which the state, as the tolerance weighs it, changes by its own size. */
    private double firstSize(double[] rates) {
        double size = 1;
        double speed = 0;
        for (int i = 0; i < rates.length; i++) {
            double allowed = tolerance.absolute() + tolerance.relative() * Math.abs(after[i]);
            size = Math.max(size, Math.abs(after[i]) / allowed);
            speed = Math.max(speed, Math.abs(rates[i]) / allowed);
        }
        return speed > 0 ? Math.clamp(0.01 * size / speed, 1e-12, 1) : 1;
    }

    /** Takes one accepted step, to the limit at most. */
    final void step(Equations equations, double limit) {
        if (end > start) {
            moveOn(equations);
        }
        double[] spare = before;
        before = after;
        after = spare;
        start = end;
        while (true) {
            double wanted = nextSize;
            boolean last = 1.05 * wanted >= limit - start;
            double size = last ? limit - start : wanted;
            if (!last && (size < SMALLEST_RELATIVE_STEP * start || size < SMALLEST_STEP)) {
                throw new RunFailure("no step is small enough to meet the tolerance");
            }
            if (attempt(equations, size)) {
                end = last ? limit : start + size;
                // A step cut short by the limit says little about the size that the equations allow.
                if (size < wanted && nextSize >= size) {
                    nextSize = Math.max(nextSize, wanted);
                }
                return;
            }
        }
    }

    @Override
    public final void integrate(Equations equations, double from, double[] state, double to, Predicate<Step> watcher) {
        begin(equations, from, state);
        do {
            step(equations, to);
        } while (watcher.test(this) && end < to);
    }

    @Override
    public final double start() {
        return start;
    }

    @Override
    public final double end() {
        return end;
    }

    @Override
    public final double[] state() {
        return after;
    }
}
