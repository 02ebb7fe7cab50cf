package org.stageweb.api.equilibrium;

import java.util.Arrays;
import java.util.Optional;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Forcing;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Trajectory;

/**
 * The change over one period of a run that repeats in time: a year of a model with a yearly step, or a cycle of its
 * forcing. A period starts at a multiple of its length, just after the model's step and before the events that are due.
 * Each {@link #change} is a precise run of one period.
 */
public final class PeriodMap extends Motion {
    private static final double DIFFERENCE_STEP = 1e-5;
    private static final int PERIODS_TO_SPEND = 1200;
    private static final double ROUNDING = 1e-9;

    private final Trajectory run;
    private final Rerun precise;
    private final double start;
    private final double period;

    private PeriodMap(Trajectory run, Rerun precise, double start, double period) {
        super(run.dynamics());
        this.run = run;
        this.precise = precise;
        this.start = start;
        this.period = period;
    }

    /** @param eventsRest whether the events have nothing more to do */
    static Optional<Motion> of(Trajectory run, Forcing forcing, boolean eventsRest, Notes notes) {
        Rerun precise = run.rerun()
                .asAtEnd()
                .set("run.looseTolerance", "")
                .set("run.tolerance", "1e-11")
                .set("run.absoluteTolerance", "1e-17")
                .set("run.window", "");
        return Optional.of(new PeriodMap(run, precise, 0, forcing.period()));
    }

    @Override
    public double period() {
        return period;
    }

    /** The state of the run at the first start of a period from its end on. */
    public double[] nextStart() {
        double end = run.time(run.rowCount() - 1);
        double phase = end / period - Math.floor(end / period + ROUNDING);
        return Seasons.nextStart(phase < ROUNDING ? run : between(run.finalState(), start + phase * period, 1, 1));
    }

    /**
     * Runs on from the start of a period.
     *
     * @param rows the number of output intervals in all
     */
    public Trajectory run(double[] state, int periods, int rows) {
        return between(state, start, periods, rows);
    }

    private Trajectory between(double[] state, double from, int periods, int rows) {
        double until = start + periods * period - from;
        return precise.set("run.until", Numbers.text(until))
                .set("run.every", Numbers.text(periods * period / rows))
                .from(state)
                .run();
    }

    @Override
    public double[] change(double[] state) {
        double[] next = Seasons.nextStart(run(state, 1, 1));
        Arrays.setAll(next, node -> next[node] - state[node]);
        return next;
    }

    @Override
    public double[][] jacobian(double[] state, int[] nodes) {
        return differences(state, nodes, DIFFERENCE_STEP, false);
    }

    @Override
    public double precision() {
        return 1e-8;
    }

    @Override
    double trace() {
        return 1e-30;
    }

    @Override
    double traceRatio() {
        return 0;
    }

    @Override
    double runaway() {
        return 50;
    }

    /** Each step costs a period's run for every node. */
    @Override
    int stepLimit() {
        return Math.clamp(PERIODS_TO_SPEND / (living(run.finalState()).length + 1), 12, 30);
    }
}
