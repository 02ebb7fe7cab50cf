package org.stageweb.api.equilibrium;

import java.util.Arrays;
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
    private static final double TOLERANCE = 1e-11;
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

    /**
     * The change over a given time under what moves a run at its end. If the run is forced, that time must be a
     * multiple of the forcing's period; if not, it may be any, such as the period of a cycle.
     */
    public static PeriodMap of(Trajectory run, double period) {
        Forcing events = run.forcing();
        Rerun precise = (events.isSteady() ? run.rerun().asAtEnd() : run.rerun())
                .withoutExtinctions()
                .set("run.looseTolerance", "")
                .set("run.tolerance", Numbers.text(TOLERANCE))
                .set("run.window", "");
        return new PeriodMap(run, precise, firstStart(events, period), period);
    }

    /** The earliest start from which all periods are alike. Events that are over are carried along, and take no time. */
    static double firstStart(Forcing events, double period) {
        double since = events.isSteady() ? 0 : events.since();
        double start = Math.floor(since / period) * period;
        return start < since ? start + period : start;
    }

    /** The same with the value at an address changed, which must leave the period as it is. */
    public PeriodMap with(String address, String value) {
        return new PeriodMap(run, precise.set(address, value), start, period);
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
        // A rare node is followed as closely as a common one, down to the traces of invaders.
        double rarest = Arrays.stream(state).filter(value -> value > 0).min().orElse(1);
        return precise.set("run.until", Numbers.text(start + periods * period))
                .set("run.every", Numbers.text(periods * period / rows))
                .set("run.absoluteTolerance", Numbers.text(Math.clamp(1e-3 * TOLERANCE * rarest, 1e-40, 1e-17)))
                .resumedAt(from)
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

    /** The {@link #jacobian} to about 1e-7 and not 1e-5, for twice as many runs. */
    public double[][] preciseJacobian(double[] state, int[] nodes) {
        return differences(state, nodes, 10 * DIFFERENCE_STEP, true);
    }

    @Override
    public Eigenvalues growth(Eigenvalues ofJacobian) {
        return new Eigenvalues(ofJacobian.values().stream()
                .map(value -> new Eigenvalue(
                        StrictMath.log(Math.max(StrictMath.hypot(value.real() + 1, value.imaginary()), Math.ulp(1.0)))
                                / period,
                        StrictMath.atan2(value.imaginary(), value.real() + 1) / period))
                .toList());
    }

    @Override
    public double precision() {
        return 1e-8;
    }

    @Override
    double trace() {
        return 1e-25;
    }

    @Override
    double traceRatio() {
        return 1e-24;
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
