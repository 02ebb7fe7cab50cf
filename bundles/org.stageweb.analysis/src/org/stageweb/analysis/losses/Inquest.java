package org.stageweb.analysis.losses;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.stageweb.analysis.Reruns;
import org.stageweb.analysis.Tail;
import org.stageweb.api.Numbers;
import org.stageweb.api.dynamics.ExtinctionRule;
import org.stageweb.api.equilibrium.Seasons;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;

/** Works out why nodes were lost, from their budgets while they declined. */
final class Inquest {
    /** One lost node, with its mean budget. Stages that were lost together share theirs. */
    record Finding(int node, double time, Cause cause, Ledger.Terms terms) {}

    private static final int SAMPLES = 24;
    /** So far above the extinction threshold, a population cannot have crossed it by itself in no time. */
    private static final double WELL_ALIVE = 100;

    /** A deficit below this share of the losses is no decline: the crash came between two rows. */
    private static final double BALANCED = 1e-6;

    private static final int MAX_RERUNS = 8;
    private static final int MAX_ROWS = 1000;
    private static final int SET_TIME_DIGITS = 9;

    private final Trajectory run;
    private final Web web;
    private final Ledger ledger;
    private final double[] lostAt;
    private final boolean stagesAreLinked;
    private final Map<Double, double[]> statesBefore = new HashMap<>();

    Inquest(Trajectory run) {
        this.run = run;
        web = run.web();
        ledger = new Ledger(run);
        lostAt = new double[web.nodeCount()];
        Arrays.fill(lostAt, Double.POSITIVE_INFINITY);
        run.extinctions().forEach(loss -> lostAt[loss.node()] = loss.time());
        double[] initial = run.initialState();
        stagesAreLinked = Seasons.actOn(run, initial)
                || run.dynamics(0).budget(0, initial).stream()
                        .flatMapToDouble(budget -> Arrays.stream(budget.recruitment()))
                        .anyMatch(recruits -> recruits != 0);
    }

    /** The names of those among some nodes that were lost before a time, latest first. */
    List<String> lostBefore(IntStream nodes, double time) {
        return nodes.filter(node -> lostAt[node] < time)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -lostAt[node]))
                .map(web::name)
                .toList();
    }

    Finding examine(Trajectory.Extinction loss) {
        List<Integer> together = web.speciesOf(loss.node()).stages().stream()
                .filter(node -> lostAt[node] == loss.time())
                .toList();
        double[] series = new Tail(run, 0).total(together);
        int last = series.length - 1;
        while (last >= 0 && (series[last] == 0 || run.time(last) > loss.time())) {
            last--;
        }
        if (last < 0) {
            return new Finding(loss.node(), loss.time(), Cause.UNKNOWN, Ledger.Terms.UNKNOWN);
        }
        Ledger.Terms terms = ledger.mean(together, decline(series, last));
        Cause cause = wasSudden(together, loss.time(), last) ? suddenCause(loss) : cause(loss, together, terms);
        return new Finding(loss.node(), loss.time(), cause, terms);
    }

    /** Rows spread over the second half of the fall from the peak, on a scale of logarithms. */
    private static int[] decline(double[] series, int last) {
        double halfway = Math.sqrt(StatUtils.max(series, 0, last + 1)) * Math.sqrt(series[last]);
        int first = last;
        while (first > 0 && series[first - 1] < halfway) {
            first--;
        }
        int from = first;
        // A stride that is a power of two lets different nodes share their rows.
        int stride = Integer.highestOneBit(1 + (last - first) / SAMPLES);
        return IntStream.rangeClosed(from, last)
                .filter(row -> series[row] > 0 && (row % stride == 0 || row == last))
                .toArray();
    }

    private boolean wasSudden(List<Integer> nodes, double time, int lastRow) {
        double threshold = run.dynamics(lastRow).extinctionRules().stream()
                .mapToDouble(ExtinctionRule::threshold)
                .max()
                .orElse(0);
        if (Ledger.sum(run.state(lastRow), nodes) <= WELL_ALIVE * threshold) {
            return false;
        }
        if (run.time(lastRow) == time) {
            return true;
        }
        // Events act at round times, while a threshold is crossed at any time. An output row shows the state before an
        // event but after a cut, so a row at that very time settles it.
        boolean round = Numbers.text(time, SET_TIME_DIGITS).equals(Numbers.text(time));
        if (round && !statesBefore.containsKey(time) && statesBefore.size() < MAX_RERUNS) {
            double until = Math.min(run.time(run.rowCount() - 1), MAX_ROWS * time);
            statesBefore.put(
                    time, Reruns.withRows(run.rerun(), until, time).run().state(1));
        }
        return statesBefore.containsKey(time) && Ledger.sum(statesBefore.get(time), nodes) > WELL_ALIVE * threshold;
    }

    /** A yearly step may end a species that has long had no young. */
    private Cause suddenCause(Trajectory.Extinction loss) {
        int youngest = web.speciesOf(loss.node()).stages().getFirst();
        return stagesAreLinked && Seasons.isWholeYears(run, loss.time()) && lostAt[youngest] < loss.time()
                ? Cause.NO_RECRUITS
                : Cause.REMOVED;
    }

    private Cause cause(Trajectory.Extinction loss, List<Integer> together, Ledger.Terms terms) {
        if (Double.isNaN(terms.balance())) {
            return Cause.UNKNOWN;
        }
        List<Integer> stages = web.speciesOf(loss.node()).stages();
        boolean dependent = stagesAreLinked && together.size() < stages.size();
        int source = stages.get(Math.floorMod(web.stage(loss.node()) - 2, stages.size()));
        double inflicted = terms.predation() + terms.harvest();
        if (terms.harvest() > terms.predation() && terms.harvest() > -terms.unmolested()) {
            return Cause.HARVESTED;
        }
        if (dependent && (lostAt[source] < loss.time() || terms.balance() >= 0 || !web.eatsOthers(loss.node()))) {
            return Cause.NO_RECRUITS;
        }
        if (terms.balance() >= -BALANCED * (terms.upkeep() + inflicted)) {
            return Cause.UNKNOWN;
        }
        boolean foodless = web.eatsOthers(loss.node())
                && Arrays.stream(web.prey(loss.node()))
                        .allMatch(prey -> prey == loss.node() || lostAt[prey] < loss.time());
        if (-terms.unmolested() >= terms.predation() || foodless && terms.unmolested() < 0) {
            // A stage lacks recruits if it loses more to maturation, less what it is sent, than to hunger.
            return dependent && -terms.recruitment() > terms.upkeep() - terms.growth()
                    ? Cause.NO_RECRUITS
                    : Cause.STARVED;
        }
        return Cause.EATEN;
    }
}
