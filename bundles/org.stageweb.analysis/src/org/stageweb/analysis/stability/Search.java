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
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;

/**
 * The outcome of looking for a run's equilibrium.
 *
 * @param motion that in which the equilibrium was sought
 * @param last the state of the run to hold against it
 */
record Search(Motion motion, double[] last, Optional<Equilibrium> found) {
    private static final int ROWS_AHEAD = 500;

    /** The notes get the reason if there is none. */
    static Search of(Trajectory run, Settings settings, double lookAhead, Notes notes) {
        Motion motion = Motion.of(run);
        double[] last = motion instanceof YearMap map ? map.nextStart() : run.finalState();
        if (Census.living(run, last).isEmpty()) {
            notes.warn("There is no equilibrium to examine: every species dies out.");
            return new Search(motion, last, Optional.empty());
        }
        if (motion instanceof Flow flow && flow.isForced(last)) {
            notes.warn("There is no equilibrium: the model's rates change with time.");
            return new Search(motion, last, Optional.empty());
        }
        double further = lookAhead * run.time(run.rowCount() - 1);
        // One Newton step on a yearly map costs as much as running on for a year for each node.
        boolean premature = further > 0 && motion instanceof YearMap map && !map.nearlyKeeps(last);
        Optional<Equilibrium> found = premature
                ? Optional.empty()
                : Equilibrium.approachedBy(Tail.of(run, settings), motion, last)
                        .filter(equilibrium -> equilibrium.nodes().length > 0);
        if (found.isEmpty() && further > 0) {
            return ahead(run, last, further, settings, notes).orElse(new Search(motion, last, found));
        }
        if (found.isEmpty()) {
            notes.warn("No equilibrium of the living species was found near the run. They may persist only by"
                    + " fluctuating, or some may still be dying out, which a longer run would show.");
        }
        return new Search(motion, last, found);
    }

    private static Optional<Search> ahead(Trajectory run, double[] last, double time, Settings settings, Notes notes) {
        Trajectory onward;
        try {
            onward = Reruns.withRows(run.rerun().asAtEnd(), time, time / ROWS_AHEAD)
                    .from(last)
                    .run();
        } catch (RunFailure e) {
            notes.warn("No equilibrium was found, and running on to look for one failed: " + e.getMessage());
            return Optional.empty();
        }
        notes.assume("The run ends near no equilibrium, so the search went on from " + Numbers.text(time, 6)
                + " time units later.");
        Search later = of(onward, settings, 0, notes);
        return later.found().map(equilibrium -> {
            List<Integer> dwindling = IntStream.range(0, last.length)
                    .filter(node -> last[node] > 0 && equilibrium.state()[node] == 0)
                    .boxed()
                    .toList();
            return new Search(
                    later.motion(),
                    last,
                    Optional.of(new Equilibrium(equilibrium.state(), equilibrium.nodes(), dwindling)));
        });
    }
}
