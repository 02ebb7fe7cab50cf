package org.stageweb.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.stageweb.analysis.Census;
import org.stageweb.analysis.Tail;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.equilibrium.Equilibrium;
import org.stageweb.api.equilibrium.Motion;
import org.stageweb.api.equilibrium.PeriodMap;
import org.stageweb.api.equilibrium.Seasons;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;

/**
 * What a run has come to. Output rows alone cannot tell, since those of a cycle are all equal when they are a period
 * apart; so the rates of change count too. Every test compares pure numbers, and holds in any unit of time.
 */
public enum Regime {
    /** Nothing changes; under a yearly step, every year is the same. */
    EQUILIBRIUM,
    /** Fluctuations that keep their size, regular or not. */
    CYCLE,
    /** The time ran out while the web was still drifting, or its swings were growing or fading. */
    UNDECIDED;

    public static final Parameter<Double> STEADY = Parameter.number("steadyRange", 1e-3, Range.inside(0, 1))
            .label("Counts as steady within")
            .unit("share of the value")
            .help("A population that varies by less than this counts as steady.")
            .source(Source.ourChoice("far above the solver's error, and too small to see in a plot"));

    private static final int PARTS = 4;
    private static final int FEWEST_ROWS = 2 * PARTS;
    private static final int FEWEST_TURNS = 4;
    /** Swings that change steadily, and by more than this factor in all, have not found their size. */
    private static final double TREND = 1.02;
    /** The most, as a share, by which a loose solver makes a population jitter. */
    private static final double NOISE = 0.1;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Judges the last part of a run. The notes get the reason where the rows mislead or are too few. */
    public static Regime of(Tail tail, Settings settings, Notes notes) {
        Notes reasons = new Notes();
        Regime regime = judge(tail, settings, reasons);
        if (regime == CYCLE && hugsStableEquilibrium(tail)) {
            notes.warn("The populations swing by a few percent at most, around an equilibrium that is stable. That is"
                    + " forcing or the solver's noise: tighten tolerance, or raise steadyRange.");
            return UNDECIDED;
        }
        notes.addAll(reasons);
        return regime;
    }

    private static boolean hugsStableEquilibrium(Tail tail) {
        Trajectory run = tail.run();
        double[] last = run.finalState();
        boolean small = run.web().nodes().filter(node -> last[node] > 0).allMatch(node -> {
            double[] series = tail.series(node);
            return StatUtils.max(series) - StatUtils.min(series) < NOISE * last[node];
        });
        if (!small || Seasons.matter(run)) {
            return false;
        }
        return Motion.of(run, new Notes())
                .filter(motion -> motion.period() == 0)
                .flatMap(motion -> Equilibrium.approachedBy(motion, run, tail.firstRow()))
                .filter(found -> new Search(last, Optional.of(found)).distance(run.web()) < NOISE)
                .filter(Equilibrium::isStable)
                .isPresent();
    }

    /** What a run does in place of resting, in a sentence. */
    static String account(Tail tail) {
        Trajectory run = tail.run();
        Map<String, List<String>> names = new TreeMap<>();
        for (Species species : Census.living(run, run.finalState())) {
            double[] total = tail.total(species.stages());
            double last = total[total.length - 1];
            if (total.length >= FEWEST_ROWS && swings(total)[PARTS - 1] > 1e-3 * last) {
                names.computeIfAbsent(
                                keepsSwinging(total) ? "Swinging" : last < total[0] ? "Falling" : "Rising",
                                _ -> new ArrayList<>())
                        .add(species.name());
            }
        }
        return names.isEmpty()
                ? "The run shows too little change to tell what it does instead; a longer one would."
                : "Instead the run keeps moving " + tail.span() + ". "
                        + names.entrySet().stream()
                                .map(entry -> entry.getKey() + ": " + Notes.list(entry.getValue()) + ".")
                                .collect(Collectors.joining(" "));
    }

    private static Regime judge(Tail tail, Settings settings, Notes notes) {
        Trajectory run = tail.run();
        double steady = settings.get(STEADY);
        boolean yearly = Seasons.matter(run);
        int[] rows = IntStream.range(0, tail.size())
                .filter(row -> !yearly || Seasons.isWholeYears(run, tail.end() - run.time(tail.firstRow() + row)))
                .toArray();
        if (rows.length < FEWEST_ROWS) {
            notes.warn("Equilibrium and cycle cannot be told apart from fewer than " + FEWEST_ROWS + " output rows"
                    + (yearly ? " on the same day of the year" : "") + " after the transient. Raise until, or lower"
                    + " every.");
            return UNDECIDED;
        }
        double[] last = run.finalState();
        List<double[]> moving = run.web()
                .nodes()
                .filter(node -> Census.total(run.web().speciesOf(node), last) > 0)
                .mapToObj(tail::series)
                .map(series ->
                        Arrays.stream(rows).mapToDouble(row -> series[row]).toArray())
                .filter(series -> swings(series)[PARTS - 1] > steady * series[series.length - 1])
                .toList();
        if (!moving.isEmpty()) {
            return 2 * moving.stream().filter(Regime::keepsSwinging).count() > moving.size() ? CYCLE : UNDECIDED;
        }
        Regime regime = yearly ? ofEqualYears(run, steady) : ofEqualRows(tail, steady);
        if (regime == CYCLE) {
            notes.warn("The output rows are all alike, but the populations move between them: the output interval is"
                    + " a multiple of a cycle's period. Choose another value of every to see the cycle.");
        }
        return regime;
    }

    private static Regime ofEqualYears(Trajectory run, double steady) {
        if (!(Motion.of(run, new Notes()).orElse(null) instanceof PeriodMap map)) {
            return UNDECIDED;
        }
        double[] state = map.nextStart();
        double[] change = map.change(state);
        // A run that ends within a season has forgotten how that season began.
        boolean exact = Seasons.isWholeYears(run, run.time(run.rowCount() - 1));
        double allowed = exact ? 2 * steady : Math.sqrt(steady);
        return run.web().nodes().allMatch(node -> Math.abs(change[node]) <= allowed * state[node])
                ? EQUILIBRIUM
                : CYCLE;
    }

    /** Holds each node's rate against how fast it answers to the others, which a solver's noise does not upset. */
    private static Regime ofEqualRows(Tail tail, double steady) {
        Trajectory run = tail.run();
        Motion motion = Motion.of(run, new Notes()).orElse(null);
        if (motion == null) {
            return UNDECIDED;
        }
        double[] state = run.finalState();
        if (motion instanceof PeriodMap map) {
            Tail period = new Tail(map.run(map.nextStart(), 1, FEWEST_ROWS), 0);
            return Arrays.stream(motion.living(state))
                            .mapToObj(period::series)
                            .allMatch(series -> StatUtils.max(series) <= (1 + steady) * StatUtils.min(series))
                    ? EQUILIBRIUM
                    : CYCLE;
        }
        if (motion.imbalance(state) <= steady) {
            return EQUILIBRIUM;
        }
        double[] change = motion.change(state);
        double fastest = Arrays.stream(motion.living(state))
                .mapToDouble(node -> Math.abs(change[node]) / state[node])
                .max()
                .orElse(0);
        // At such a rate it would have left, so it has come back; unless the run was too short for anything to move.
        return fastest * (tail.end() - tail.start()) / PARTS > 10 * steady ? CYCLE : UNDECIDED;
    }

    /** The range within each quarter. */
    private static double[] swings(double[] series) {
        double[] swings = new double[PARTS];
        for (int part = 0; part < PARTS; part++) {
            int from = part * series.length / PARTS;
            int length = (part + 1) * series.length / PARTS - from;
            swings[part] = StatUtils.max(series, from, length) - StatUtils.min(series, from, length);
        }
        return swings;
    }

    private static boolean keepsSwinging(double[] series) {
        double[] swings = swings(series);
        double latest = swings[PARTS - 1];
        boolean fading = swings[0] > TREND * latest
                && IntStream.range(1, PARTS).allMatch(part -> swings[part] < swings[part - 1]);
        boolean growing = latest > TREND * swings[0]
                && IntStream.range(1, PARTS).allMatch(part -> swings[part] > swings[part - 1]);
        boolean lasting = 2 * Math.max(latest, swings[PARTS - 2]) > StatUtils.max(swings);
        return turns(series) >= FEWEST_TURNS && lasting && !fading && !growing;
    }

    /** The number of peaks and troughs. */
    private static long turns(double[] series) {
        return IntStream.range(2, series.length)
                .filter(row ->
                        Math.signum(series[row] - series[row - 1]) * Math.signum(series[row - 1] - series[row - 2]) < 0)
                .count();
    }
}
