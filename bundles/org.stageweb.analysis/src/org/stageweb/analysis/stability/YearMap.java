package org.stageweb.analysis.stability;

import java.util.Arrays;
import org.stageweb.analysis.Reruns;
import org.stageweb.analysis.Seasons;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Trajectory;

/** The change from the start of one season, just after the yearly step, to the start of the next. */
final class YearMap implements Motion {
    private static final double DIFFERENCE_STEP = 1e-5;

    private static final int SEASONS_TO_SPEND = 1200;
    /** A yearly change above this share is still transient, or a cycle. */
    private static final double NEARLY_STILL = 0.01;

    private final Trajectory run;
    private final Rerun precise;
    private final Rerun oneYear;

    YearMap(Trajectory run) {
        this.run = run;
        precise = run.rerun()
                .asAtEnd()
                .set("run.looseTolerance", "")
                .set("run.tolerance", "1e-11")
                .set("run.absoluteTolerance", "1e-17");
        oneYear = Reruns.lasting(precise, run.dynamics().stepInterval());
    }

    /** The state at the first start of a season from the end of the run on. */
    double[] nextStart() {
        double end = run.time(run.rowCount() - 1);
        if (Seasons.isWholeYears(run, end)) {
            return Seasons.nextStart(run);
        }
        double year = run.dynamics().stepInterval();
        Trajectory rest = Reruns.lasting(precise, year - end % year)
                .from(run.finalState())
                .run();
        double[] state = rest.finalState();
        rest.dynamics().step(year, state);
        return state;
    }

    /** Whether one year leaves this state nearly as it is. */
    boolean nearlyKeeps(double[] state) {
        double[] change = change(state);
        return run.web().nodes().allMatch(node -> Math.abs(change[node]) <= NEARLY_STILL * state[node]);
    }

    @Override
    public double[] change(double[] state) {
        double[] next = Seasons.nextStart(oneYear.from(state).run());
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
    public double runaway() {
        return 50;
    }

    /** Each step costs a season's run for every node. */
    @Override
    public int stepLimit() {
        long living = Arrays.stream(run.finalState()).filter(value -> value > 0).count();
        return Math.clamp(SEASONS_TO_SPEND / (living + 1), 12, 30);
    }
}
