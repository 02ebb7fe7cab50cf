package org.stageweb.api.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stageweb.api.dynamics.ExtinctionRule;
import org.stageweb.api.run.Trajectory;

/** Looks for the equilibrium that a run approaches, from what the run has done since its transient. */
final class Approach {
    private static final double IN_REACH = 1000;
    /** Without a rule for extinction, a node is left out when it cannot grow from this share of the rarest. */
    private static final double RARE = 1e-9;

    private final Motion motion;
    private final Trajectory run;
    private final int firstRow;
    private final double[] average;
    private final double[] latest;

    Approach(Motion motion, Trajectory run, int firstRow) {
        this.motion = motion;
        this.run = run;
        this.firstRow = firstRow;
        latest = motion instanceof PeriodMap map ? map.nextStart() : run.finalState();
        average = latest.clone();
        double[] change = motion.change(latest);
        // An empty stage belongs to the system if the others refill it.
        IntStream.range(0, latest.length)
                .filter(node -> latest[node] > 0 || change[node] > 0)
                .forEach(node -> {
                    double mean = Arrays.stream(series(node)).average().orElse(0);
                    average[node] = mean > 0 ? mean : latest[node];
                    latest[node] = latest[node] > 0 ? latest[node] : mean;
                });
    }

    private double[] series(int node) {
        return Arrays.copyOfRange(run.series(node), firstRow, run.rowCount());
    }

    Optional<Equilibrium> find() {
        Optional<Equilibrium> found = byNewton(latest.clone());
        if (found.isPresent() || motion.period() > 0) {
            return found;
        }
        double threshold = motion.dynamics().extinctionRules().stream()
                .mapToDouble(ExtinctionRule::threshold)
                .max()
                .orElse(0);
        double rarest = Arrays.stream(average).filter(value -> value > 0).min().orElse(1);
        return Equilibrium.among(motion, average, threshold > 0 ? threshold : RARE * rarest);
    }

    /** From the time average, then from the last state; failing that, without the nodes that are on their way out. */
    private Optional<Equilibrium> byNewton(double[] start) {
        int[] nodes = motion.living(start);
        Newton newton = new Newton(motion);
        // Rows from all through a period say little about its start.
        Newton.Attempt attempt = newton.solve(motion.period() == 0 ? average : start, nodes);
        if (!attempt.converged() && motion.period() == 0) {
            attempt = newton.solve(start, nodes);
        }
        List<Integer> dwindling = new ArrayList<>();
        while (!attempt.converged()) {
            List<Integer> leaving = leaving(nodes, start, attempt.state());
            if (leaving.isEmpty() || newton.isSpent()) {
                return Optional.empty();
            }
            dwindling.addAll(leaving);
            // What the others gained in the failed attempt is kept, as long as they stayed in reach.
            double[] reached = attempt.state();
            for (int node : nodes) {
                boolean inReach = Math.max(reached[node] / start[node], start[node] / reached[node]) < IN_REACH;
                start[node] = leaving.contains(node) ? 0 : inReach ? reached[node] : start[node];
            }
            nodes = Arrays.stream(nodes).filter(node -> start[node] > 0).toArray();
            attempt = newton.solve(start, nodes);
        }
        return keepsOut(attempt.state(), dwindling)
                ? Optional.of(Equilibrium.at(motion, attempt.state()))
                : Optional.empty();
    }

    /** The nodes that fall in the run and that Newton's method drove out; or else the one that falls fastest. */
    private List<Integer> leaving(int[] nodes, double[] start, double[] reached) {
        Map<Integer, Double> falling = new LinkedHashMap<>();
        for (int node : nodes) {
            double[] series = series(node);
            int half = series.length / 2;
            double early = Arrays.stream(series, 0, half).max().orElse(0);
            double late = Arrays.stream(series, half, series.length).max().orElse(0);
            if (late < early && series[series.length - 1] < series[0]) {
                falling.put(node, late / early);
            }
        }
        List<Integer> drivenOut = falling.keySet().stream()
                .filter(node -> reached[node] * Math.sqrt(motion.runaway()) < start[node])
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
    private boolean keepsOut(double[] state, List<Integer> dwindling) {
        if (dwindling.isEmpty()) {
            return true;
        }
        double[] change = motion.change(state);
        if (dwindling.stream().anyMatch(node -> change[node] > 0)) {
            return false;
        }
        Eigenvalues invasion = Eigenvalues.of(motion.jacobian(
                state, dwindling.stream().mapToInt(Integer::intValue).toArray()));
        return invasion.dominant().real() < 0;
    }
}
