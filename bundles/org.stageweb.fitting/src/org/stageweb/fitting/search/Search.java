package org.stageweb.fitting.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.hipparchus.util.MathArrays;
import org.stageweb.fitting.search.Descent.Care;

/**
 * The global search. The first start descends from the first guess. Each other one fits the beginning of the series
 * first, and more and more of it, so that a cycle cannot slip by a period; from the third on they begin at random
 * points. The search ends when several starts agree on the best minimum, which is then polished.
 */
public final class Search {
    /**
     * A minimum, and how many starts ended in it.
     *
     * @param points where each of them ended
     */
    public record Basin(Minimum minimum, List<double[]> points) {}

    /**
     * What the search found.
     *
     * @param basins the best first; empty if every run failed
     * @param confirmed whether enough starts agreed on the best
     */
    public record Result(List<Basin> basins, int starts, boolean confirmed, int runs, int failures) {
        public Minimum best() {
            return basins.getFirst().minimum();
        }
    }

    /** From this many values on, starts are few and dear, so the runs within one are shared among the workers. */
    private static final int MANY_VALUES = 12;

    private static final double[] HORIZONS = {0.15, 0.3, 0.55};
    private static final int ROUND = 4;
    private static final int REDRAWS = 20;
    private static final double TIE = 1e-3;
    /** Two starts in three lie this near the first guess: within a factor of 4. */
    private static final double NEAR = 1.386;

    private final Problem problem;
    private final long seed;
    private final Workers workers;
    private final Consumer<Minimum> watcher;
    private final boolean large;
    private double shown = Double.POSITIVE_INFINITY;

    /** The watcher is told of each better fit, on the calling thread. */
    public Search(Problem problem, long seed, Workers workers, Consumer<Minimum> watcher) {
        this.problem = problem;
        this.seed = seed;
        this.workers = workers;
        this.watcher = watcher;
        large = problem.size() >= MANY_VALUES;
    }

    /** Searches from so many starts; with 0, from as many as it takes. */
    public Result run(int starts) {
        int least = starts > 0 ? starts : large ? 2 : 12;
        int most = starts > 0 ? starts : large ? 4 : 64;
        List<Minimum> ends = new ArrayList<>();
        while (ends.size() < least || ends.size() < most && !isConfirmed(basins(ends))) {
            int first = ends.size();
            if (large) {
                ends.add(descend(first, workers, this::show));
            } else {
                workers.map(
                                Math.min(ROUND, most - first),
                                i -> descend(first + i, Workers.SERIAL, _ -> {}).pack())
                        .forEach(packed -> ends.add(Minimum.unpack(packed)));
            }
            ends.forEach(this::show);
        }
        int runs = ends.stream().mapToInt(Minimum::runs).sum();
        int failures = ends.stream().mapToInt(Minimum::failures).sum();
        List<Basin> basins = basins(ends);
        if (!basins.isEmpty()) {
            Minimum polished = polish(basins.getFirst().minimum().point());
            basins.set(0, new Basin(polished, basins.getFirst().points()));
            runs += polished.runs();
            failures += polished.failures();
        }
        return new Result(basins, ends.size(), isConfirmed(basins), runs, failures);
    }

    /** Descends from a point to the bottom. */
    public Minimum polish(double[] from) {
        Minimum end = large
                ? Descent.from(problem, from, 1, new Care(1e-3, 1e-5, 20), workers, this::show)
                : Minimum.unpack(workers.one(() -> Descent.from(problem, from, 1, Care.FINE, Workers.SERIAL, _ -> {})
                        .pack()));
        show(end);
        return end;
    }

    private void show(Minimum found) {
        if (found.sumOfSquares() < shown) {
            shown = found.sumOfSquares();
            watcher.accept(found);
        }
    }

    private boolean isConfirmed(List<Basin> basins) {
        return !basins.isEmpty() && basins.getFirst().points().size() >= (large ? 2 : 4);
    }

    private Minimum descend(int start, Workers helpers, Consumer<Minimum> gains) {
        Minimum end = new Minimum(problem.start(), new double[0], false, 0, 0);
        if (start > 0) {
            SplittableRandom random = new SplittableRandom(seed * 1_000_003 + start).split();
            for (int draw = 0; draw < REDRAWS && end.isFailed(); draw++) {
                double[] from = start == 1 && draw == 0 ? problem.start() : randomPoint(random, start % 3 != 0);
                end = Descent.from(problem, from, HORIZONS[0], Care.ROUGH, helpers, _ -> {})
                        .after(end);
            }
            for (int stage = 1; stage < HORIZONS.length; stage++) {
                end = Descent.from(problem, end.point(), HORIZONS[stage], Care.ROUGH, helpers, _ -> {})
                        .after(end);
            }
        }
        return Descent.from(problem, end.point(), 1, Care.FAIR, helpers, gains).after(end);
    }

    private double[] randomPoint(SplittableRandom random, boolean near) {
        double[] point = problem.confine(problem.start());
        for (int i = 0; i < point.length; i++) {
            double reach = near ? Math.min(NEAR, problem.reach()[i]) : problem.reach()[i];
            double low = Math.max(problem.lower()[i], point[i] - reach);
            double high = Math.min(problem.upper()[i], point[i] + reach);
            point[i] = low + random.nextDouble() * (high - low);
        }
        return point;
    }

    private List<Basin> basins(List<Minimum> ends) {
        List<Basin> basins = new ArrayList<>();
        double least = ends.stream().mapToDouble(Minimum::sumOfSquares).min().orElse(0);
        // Of equally good fits, that nearest the first guess wins: a cycle 11 times faster can meet the same samples.
        double tie = least * (1 + TIE) + 1e-9;
        for (Minimum end : ends.stream()
                .filter(candidate -> !candidate.isFailed())
                .sorted(Comparator.<Minimum>comparingDouble(candidate -> Math.max(tie, candidate.sumOfSquares()))
                        .thenComparingDouble(candidate -> MathArrays.distance(candidate.point(), problem.start())))
                .toList()) {
            basins.stream()
                    .filter(basin -> predictAlike(basin.minimum(), end))
                    .findFirst()
                    .ifPresentOrElse(
                            basin -> basin.points().add(end.point()),
                            () -> basins.add(new Basin(end, new ArrayList<>(List.of(end.point())))));
        }
        return basins;
    }

    /** Two ends are one minimum if their curves differ by much less than the data's scatter, or by under 0.5%. */
    private static boolean predictAlike(Minimum one, Minimum other) {
        int count = one.residuals().length;
        double distance = 0;
        for (int row = 0; row < count; row++) {
            double gap = one.residuals()[row] - other.residuals()[row];
            distance += gap * gap;
        }
        return distance <= Math.max(0.01 * one.sumOfSquares(), 2.5e-5 * count);
    }
}
