package org.stageweb.analysis.stability;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stageweb.analysis.Census;
import org.stageweb.analysis.Reruns;
import org.stageweb.analysis.Tail;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.equilibrium.Equilibrium;
import org.stageweb.api.equilibrium.Motion;
import org.stageweb.api.equilibrium.PeriodMap;
import org.stageweb.api.run.Forcing;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.Web;

/**
 * The outcome of looking for a run's equilibrium.
 *
 * @param last the state of the run to hold against it
 */
record Search(double[] last, Optional<Equilibrium> found) {
    private static final int ROWS_AHEAD = 500;
    /** A change in one period above this share is still transient, or a cycle. */
    private static final double NEARLY_STILL = 0.01;

    /** The notes get the reason if there is none. */
    static Search of(Trajectory run, Settings settings, double lookAhead, Notes notes) {
        Motion motion = Motion.of(run, notes).orElse(null);
        double[] last = motion instanceof PeriodMap map ? map.nextStart() : run.finalState();
        if (motion == null) {
            return new Search(last, Optional.empty());
        }
        if (Census.living(run, last).isEmpty()) {
            notes.warn("There is no equilibrium to examine: every species dies out.");
            return new Search(last, Optional.empty());
        }
        double further = lookAhead * run.time(run.rowCount() - 1);
        // One Newton step on a period's map costs as much as running on for a period for each node.
        boolean premature = further > 0 && motion.period() > 0 && !nearlyKeeps(motion, last);
        Tail tail = Tail.of(run, settings);
        Optional<Equilibrium> found = premature
                ? Optional.empty()
                : Equilibrium.approachedBy(motion, run, tail.firstRow())
                        .filter(equilibrium -> equilibrium.nodes().length > 0);
        if (found.isEmpty() && further > 0) {
            return new Search(last, ahead(run, motion, last, further, settings, notes));
        }
        if (found.isEmpty()) {
            notes.warn("No equilibrium of the living species was found near the run. " + Regime.account(tail));
        }
        return new Search(last, found);
    }

    private static boolean nearlyKeeps(Motion motion, double[] state) {
        double[] change = motion.change(state);
        return IntStream.range(0, state.length).allMatch(node -> Math.abs(change[node]) <= NEARLY_STILL * state[node]);
    }

    private static Optional<Equilibrium> ahead(
            Trajectory run, Motion motion, double[] last, double time, Settings settings, Notes notes) {
        Trajectory onward;
        try {
            onward = onward(run, motion, last, time);
        } catch (RunFailure e) {
            notes.warn("No equilibrium was found, and running on to look for one failed: " + e.getMessage());
            return Optional.empty();
        }
        notes.assume("The run ends near no equilibrium, so the search went on from " + Numbers.text(time, 6)
                + " time units later.");
        return of(onward, settings, 0, notes).found();
    }

    /** Events that repeat go on, and those that are over keep what they brought about. */
    private static Trajectory onward(Trajectory run, Motion motion, double[] last, double time) {
        Forcing events = run.forcing();
        if (events.isSteady()) {
            return Reruns.withRows(run.rerun().asAtEnd(), time, time / ROWS_AHEAD)
                    .from(last)
                    .run();
        }
        double start = (Math.floor(events.since() / motion.period()) + 1) * motion.period();
        double until = Math.min(start + time, events.until());
        return Reruns.withRows(run.rerun(), until, time / ROWS_AHEAD)
                .resumedAt(Math.min(start, until))
                .from(last)
                .run();
    }

    /** The nodes that the run still has, and the equilibrium has not. */
    List<Integer> dwindling() {
        double[] state = found.map(Equilibrium::state).orElse(last);
        return IntStream.range(0, last.length)
                .filter(node -> last[node] > 0 && state[node] == 0)
                .boxed()
                .toList();
    }

    /** The largest relative gap between a species' total in the equilibrium and in the run; NaN if there is none. */
    double distance(Web web) {
        return found.map(Equilibrium::state)
                .map(state -> web.species().stream()
                        .filter(species -> Census.total(species, state) > 0)
                        .mapToDouble(
                                species -> Math.abs(Census.total(species, last) / Census.total(species, state) - 1))
                        .max()
                        .orElse(0))
                .orElse(Double.NaN);
    }
}
