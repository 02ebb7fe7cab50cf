package org.stageweb.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.stageweb.analysis.Census;
import org.stageweb.analysis.Tail;
import org.stageweb.api.web.Web;

/**
 * A state at which nothing changes.
 *
 * @param state by node
 * @param nodes the nodes above 0 there
 * @param dwindling the nodes that the run still has, and the equilibrium has not
 */
record Equilibrium(double[] state, int[] nodes, List<Integer> dwindling) {
    private static final double IN_REACH = 1000;

    /**
     * Looks for the equilibrium of all that lives: from the time average, then from the last state. Failing that, it
     * looks for one without the nodes that are on their way out.
     */
    static Optional<Equilibrium> approachedBy(Tail tail, Motion motion, double[] last) {
        double[] mean = tail.meanState();
        double[] change = motion.change(last);
        // An empty stage belongs to the system if the others refill it.
        int[] nodes = IntStream.range(0, last.length)
                .filter(node -> last[node] > 0 || change[node] > 0 && mean[node] > 0)
                .filter(node -> !(motion instanceof Flow flow) || flow.governs(node))
                .toArray();
        double[] average = last.clone();
        double[] latest = last.clone();
        for (int node : nodes) {
            average[node] = mean[node] > 0 ? mean[node] : last[node];
            latest[node] = last[node] > 0 ? last[node] : mean[node];
        }
        Newton newton = new Newton(motion);
        // Rows from all through the season say little about its first day.
        Newton.Attempt attempt = newton.solve(motion instanceof Flow ? average : latest, nodes);
        if (!attempt.converged() && motion instanceof Flow) {
            attempt = newton.solve(latest, nodes);
        }
        List<Integer> dwindling = new ArrayList<>();
        while (!attempt.converged()) {
            List<Integer> leaving = leaving(tail, nodes, latest, attempt.state(), Math.sqrt(motion.runaway()));
            if (leaving.isEmpty() || newton.isSpent()) {
                return Optional.empty();
            }
            dwindling.addAll(leaving);
            // What the others gained in the failed attempt is kept, as long as they stayed in reach.
            double[] reached = attempt.state();
            for (int node : nodes) {
                boolean inReach = Math.max(reached[node] / latest[node], latest[node] / reached[node]) < IN_REACH;
                latest[node] = leaving.contains(node) ? 0 : inReach ? reached[node] : latest[node];
            }
            nodes = Arrays.stream(nodes).filter(node -> latest[node] > 0).toArray();
            attempt = newton.solve(latest, nodes);
        }
        return Optional.of(new Equilibrium(attempt.state(), nodes, dwindling))
                .filter(found -> found.keepsOutTheDwindling(motion));
    }

    /** The nodes that fall in the run and that Newton's method drove out; or else the one that falls fastest. */
    private static List<Integer> leaving(Tail tail, int[] nodes, double[] start, double[] reached, double fall) {
        Map<Integer, Double> falling = new LinkedHashMap<>();
        for (int node : nodes) {
            double[] series = tail.series(node);
            int half = series.length / 2;
            double late = StatUtils.max(series, half, series.length - half);
            if (half > 0 && late < StatUtils.max(series, 0, half) && series[series.length - 1] < series[0]) {
                falling.put(node, late / StatUtils.max(series));
            }
        }
        List<Integer> drivenOut = falling.keySet().stream()
                .filter(node -> reached[node] * fall < start[node])
                .toList();
        return drivenOut.isEmpty()
                ? falling.entrySet().stream()
                        .filter(entry -> entry.getValue() < 0.5)
                        .min(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .stream()
                        .toList()
                : drivenOut;
    }

    /** The run can only be heading here if those left out neither are refilled nor grow when rare. */
    private boolean keepsOutTheDwindling(Motion motion) {
        if (dwindling.isEmpty()) {
            return true;
        }
        double[] change = motion.change(state);
        if (dwindling.stream().anyMatch(node -> change[node] > 0)) {
            return false;
        }
        Eigenvalues invasion = Eigenvalues.of(motion.jacobian(
                state, dwindling.stream().mapToInt(Integer::intValue).toArray()));
        return invasion.dominant().getReal() < 0;
    }

    /** The largest relative gap between a species' total here and in another state. */
    double distance(Web web, double[] other) {
        return web.species().stream()
                .filter(species -> Census.total(species, state) > 0)
                .mapToDouble(species -> Math.abs(Census.total(species, other) / Census.total(species, state) - 1))
                .max()
                .orElse(0);
    }
}
