package org.stageweb.engine;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.Numbers;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.solver.RunFailure;

/** Counts evaluations of the equations. It enforces the work limit, reports progress and notices cancellation. */
final class WorkMeter {
    /** The run used up its evaluations. */
    static final class LimitReached extends RunFailure {
        LimitReached(String message) {
            super(message);
        }
    }

    /** Work is evaluations times slots. This much takes around a millisecond. */
    private static final long WORK_BETWEEN_REPORTS = 50_000;
    /** A process that has done this much will gain from the vector kernels, despite their slow start. */
    private static final long WORK_BEFORE_VECTORS = 6_000_000;

    private static final AtomicLong WORK_OF_PROCESS = new AtomicLong();

    private final Progress progress;
    private final double until;
    private final double limit;
    private long evaluations;
    private long workSinceReport;
    private @Nullable Counted last;

    WorkMeter(RunPlan plan, Progress progress) {
        this.progress = progress;
        until = RunSettings.until(plan.settings(), plan.scales());
        limit = plan.settings().get(RunSettings.MAX_EVALUATIONS);
    }

    long evaluations() {
        return evaluations;
    }

    /** The same equations give the same wrapper, so that the solver sees that nothing has changed. */
    Equations counting(Equations equations) {
        Counted counted = last;
        if (counted == null || counted.equations != equations) {
            counted = new Counted(equations);
            last = counted;
        }
        return counted;
    }

    /** Counts the evaluations that a model made by itself. */
    void countEvaluations(int count, int size) {
        evaluations += count;
        workSinceReport += (long) count * size;
    }

    /** Counts work other than evaluations, of which one long step can hold any amount. */
    void count(int work, double time) {
        workSinceReport += work;
        check(time);
    }

    /** Called after every step. */
    void check(double time) {
        if (evaluations > limit) {
            throw new LimitReached("the work limit (maxEvaluations=" + Numbers.text(limit) + ") was reached at time "
                    + Numbers.text(time, 6));
        }
        if (workSinceReport > WORK_BETWEEN_REPORTS) {
            if (!Lanes.engaged() && WORK_OF_PROCESS.addAndGet(workSinceReport) > WORK_BEFORE_VECTORS) {
                Lanes.engage();
            }
            workSinceReport = 0;
            if (!progress.proceed(time / until)) {
                throw new CancellationException("the run was cancelled");
            }
        }
    }

    private final class Counted implements Equations {
        private final Equations equations;
        private final int size;

        Counted(Equations equations) {
            this.equations = equations;
            size = equations.size();
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public int node(int slot) {
            return equations.node(slot);
        }

        @Override
        public void rates(double time, double[] state, double[] rates) {
            evaluations++;
            workSinceReport += size;
            equations.rates(time, state, rates);
        }

        @Override
        public boolean jacobian(double time, double[] state, double[][] jacobian) {
            return equations.jacobian(time, state, jacobian);
        }

        @Override
        public int[] stiffSlots() {
            return equations.stiffSlots();
        }

        @Override
        public boolean dependsOnTime() {
            return equations.dependsOnTime();
        }
    }
}
