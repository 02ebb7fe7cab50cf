package org.stageweb.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Range;
import org.stageweb.experiment.output.Plots;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.experiment.statistics.Sample;

/** The 37 claims of Fujiwara (2016) under one reading of size. A claim about both treatments gets a row for each. */
final class FujiwaraClaims {
    static final int NEEDED = 40;

    private static final int CLEAR_ERRORS = Claims.CLEAR_ERRORS;

    /** A smaller share is no change, and a larger one cannot be "unchanged". */
    private static final double NO_CHANGE = 0.05;

    private static final int CONSUMER_POOL = 15;
    private static final Range MANY_MORE = Range.atLeast(1.5);
    private static final double NONE = Double.NaN;

    /** What the paper says happens to a quantity. */
    private enum Trend {
        UP,
        DOWN,
        SAME
    }

    private final String reading;
    private final Claims claims;
    private final List<Assembly> plain = new ArrayList<>();
    private final List<Assembly> staged = new ArrayList<>();

    FujiwaraClaims(Function<String, Evidence> studies, String reading, Claims claims) {
        this.reading = reading;
        this.claims = claims;
        for (int scenario = 1; scenario <= Assembly.SCENARIOS; scenario++) {
            plain.add(new Assembly(studies, reading, scenario, Assembly.PLAIN));
            staged.add(new Assembly(studies, reading, scenario, Assembly.STAGED));
        }
    }

    void judgeFirstScenario() {
        claims.secondReading(!reading.equals(Assembly.READINGS.getFirst()));
        claims.basedOn(NEEDED, plain.getFirst().evidence());
        course(plain.getFirst());
        course(staged.getFirst());
        contrasts(plain.getFirst(), staged.getFirst());
    }

    void judge() {
        judgeFirstScenario();
        scenarios();
        for (int i = 0; i < Assembly.SCENARIOS; i++) {
            claims.basedOn(NEEDED, plain.get(i).evidence());
            vacancies(plain.get(i));
            vacancies(staged.get(i));
            structure(35, "consumers", i, i == 2 ? Trend.DOWN : Trend.UP);
            structure(36, "consumer_biomass", i, Trend.DOWN);
            structure(37, "trophic_level", i, Trend.UP);
            structure(37, "links_per_node", i, Trend.UP);
        }
    }

    private Claims.Draft add(int number, String part, String statement, double measured) {
        return claims.add("F" + number + "." + reading + (part.isEmpty() ? "" : "." + part), statement, measured);
    }

    private Claims.Draft add(int number, String part, String statement, Quantity quantity) {
        return add(number, part, statement, quantity.mean()).independent(quantity.independentRange());
    }

    private Claims.Draft trend(int number, String part, String statement, Quantity difference, Trend trend) {
        return trend(number, part, statement, difference, trend, 0);
    }

    private Claims.Draft trend(
            int number, String part, String statement, Quantity difference, Trend trend, double least) {
        return add(number, part, statement, difference)
                .direction(
                        trend == Trend.UP ? "higher" : "lower",
                        trend == Trend.UP ? 1 : -1,
                        difference.standardError(),
                        least);
    }

    private void course(Assembly run) {
        String name = run.treatment();
        Quantity first = run.steps("consumers", 1, 1, 2.24, 3.06, 2.05, 2.99);
        add(1, name, "Fig. 3a: consumers after step 1", first)
                .published(run.isStaged() ? 3 : 2, 0.5, run.isStaged() ? 2 : 3);
        trend(
                2,
                name,
                "Fig. 3a: consumers, late minus step 1",
                run.late("consumers").minus(first),
                Trend.UP);
        trend(
                5,
                name,
                "Fig. 3b: consumer biomass, step 2 minus step 1",
                run.steps("consumer_biomass", 2, 2, 1.15, 1.03, 4.40, 3.98)
                        .minus(run.steps("consumer_biomass", 1, 1, 0.41, 0.33, 3.23, 2.68)),
                Trend.UP);
        Quantity lost = run.steps("extinctions", 2, 50, 1.57, 2.56, 0.46, 1.38);
        Quantity gained = run.steps("invasions", 2, 50, 1.58, 2.59, 0.47, 1.39);
        trend(
                6,
                name,
                "Fig. 3c: extinctions, late minus steps 2 to 50",
                run.late("extinctions").minus(lost),
                Trend.DOWN);
        trend(7, name + ".start", "Fig. 3d: invasions minus extinctions in steps 2 to 50", gained.minus(lost), Trend.UP)
                // It is the rise in the number of consumers over those steps, which F2 tests.
                .as(Claim.Basis.CONSTRUCTION);
        trend(
                7,
                name + ".fall",
                "Fig. 3d: invasions, late minus steps 2 to 50",
                run.steps("invasions", 201, 300, 1.44, 2.45, 0.30, 0.97).minus(gained),
                Trend.DOWN);
        add(9, name, "Fig. 4a: producers after step 1", run.steps("producers", 1, 1, 3.40, 2.13, 4.18, 3.98))
                .published("few of the 10", Claims.below(5), 10);
        trend(
                12,
                name,
                "Fig. 4b: producer biomass, late minus step 2",
                run.late("producer_biomass").minus(run.steps("producer_biomass", 2, 2, 0.85, 0.78, 2.65, 2.90)),
                Trend.DOWN);
    }

    private void contrasts(Assembly u, Assembly s) {
        trend(
                3,
                "more",
                "Fig. 3a: late consumers, structured minus unstructured",
                s.late("consumers").minus(u.late("consumers")),
                Trend.UP);
        add(
                        3,
                        "many",
                        "Fig. 3a: late consumers, structured over unstructured",
                        s.late("consumers").over(u.late("consumers")))
                .published("many more", MANY_MORE, 1);
        trend(
                4,
                s.treatment(),
                "Fig. 3a: consumers, late minus steps 2 to 10 (still rising if they level off late)",
                s.late("consumers").minus(s.steps("consumers", 2, 10, NONE, 4.71, NONE, 3.65)),
                Trend.UP);
        trend(
                8,
                "",
                "Extinction rate, structured minus unstructured",
                s.late("extinction_rate").minus(u.late("extinction_rate")),
                Trend.DOWN);
        trend(
                10,
                u.treatment(),
                "Fig. 4a: producers, step 2 minus late (a peak)",
                u.steps("producers", 2, 2, 5.76, NONE, 5.20, NONE).minus(u.late("producers")),
                Trend.UP);
        trend(
                11,
                s.treatment(),
                "Fig. 4a: producers, steps 21 to 40 minus late (a peak)",
                s.steps("producers", 21, 40, NONE, 6.21, NONE, 5.07).minus(s.late("producers")),
                Trend.UP);
        add(13, u.treatment(), "Fig. 5a: late trophic level", u.late("trophic_level"))
                .published(2, 0.1, 1, 2.5);
        add(14, u.treatment(), "Fig. 5b: late links per node", u.late("links_per_node"))
                .published("under 1", Claims.below(1), 1.5);
        add(
                        15,
                        "",
                        "Fig. 5a: standard deviation of the mean trophic level in steps 51 to 300, structured over unstructured",
                        fluctuation(s) / fluctuation(u))
                .published("fluctuates more", Range.above(1.15), 1)
                .undecided(Range.inside(1, 1.15))
                .independent(Range.above(1));
        Quantity rise = s.late("trophic_level").minus(s.steps("trophic_level", 2, 2));
        trend(16, s.treatment(), "Fig. 5a: trophic level, late minus step 2", rise, Trend.UP)
                .independent(Claims.below(CLEAR_ERRORS * rise.standardError()));
    }

    private static double fluctuation(Assembly run) {
        return new Sample(run.curve("trophic_level").stream()
                        .skip(50)
                        .mapToDouble(Estimate::value)
                        .toArray())
                .deviation();
    }

    private void vacancies(Assembly run) {
        double[] shares = Stream.of(run.byStep("consumers"))
                .mapToDouble(steps -> Evidence.percent(steps, alive -> CONSUMER_POOL - alive > 5))
                .toArray();
        Quantity share = new Quantity(shares, run.pick(25, 81, 2, 33), 0.5);
        add(
                        17,
                        run.treatment() + ".scenario" + run.scenario(),
                        "Steps that end with more than 5 consumers extinct",
                        share.mean())
                .published("nearly all", Range.atLeast(90), 50)
                .independent(
                        run.scenario() == 3
                                ? share.independentRange()
                                : Range.atLeast(90 - CLEAR_ERRORS * share.standardError()));
    }

    private void scenarios() {
        change(18, 2, Trend.UP, Trend.UP, "consumers", "producers", "producer_biomass");
        change(19, 2, Trend.UP, Trend.UP, "consumer_biomass", "net_primary_production");
        change(20, 2, Trend.DOWN, Trend.DOWN, "extinction_rate");
        change(21, 2, Trend.DOWN, Trend.UP, "trophic_level");
        change(22, 2, Trend.SAME, Trend.DOWN, "links_per_node");
        claims.basedOn(NEEDED, plain.getFirst().evidence(), plain.get(2).evidence());
        add(
                        23,
                        Assembly.PLAIN,
                        "Consumers, scenario 3 over scenario 1",
                        plain.get(2).late("consumers").over(plain.getFirst().late("consumers")))
                .published("far more", MANY_MORE, 1);
        change(24, 3, staged, Trend.SAME, "consumers");
        change(25, 3, Trend.DOWN, Trend.DOWN, "consumer_biomass", "net_primary_production");
        change(25, 3, Trend.UP, Trend.UP, "links_per_node");
        change(26, 3, Trend.SAME, Trend.SAME, "producers", "producer_biomass");
        change(27, 3, Trend.DOWN, Trend.DOWN, "trophic_level");
        change(28, 3, Trend.DOWN, Trend.UP, "extinction_rate");
        change(29, 4, Trend.SAME, Trend.DOWN, "consumers");
        change(30, 4, Trend.UP, Trend.UP, "consumer_biomass");
        change(30, 4, Trend.DOWN, Trend.DOWN, "producers");
        change(31, 4, Trend.SAME, Trend.UP, "producer_biomass");
        change(32, 4, Trend.DOWN, Trend.UP, "extinction_rate");
        change(34, 5, staged, Trend.UP, "trophic_level");
        claims.basedOn(NEEDED, plain.stream().map(Assembly::evidence).toArray(Evidence[]::new));
        add(
                        33,
                        "",
                        "Change from scenario 1 over Fig. 6: scenario 5, at constant capacity, over the least of the others",
                        seasonalChange(Quantity::mean))
                .published("the least", Claims.below(1), 1.5)
                .independent(seasonalChange(Quantity::independent) < 1 ? Claims.below(1) : Range.above(1));
    }

    private void change(int number, int scenario, Trend ofPlain, Trend ofStaged, String... metrics) {
        for (String metric : metrics) {
            change(number, scenario, plain, ofPlain, metric);
            change(number, scenario, staged, ofStaged, metric);
        }
    }

    private void change(int number, int scenario, List<Assembly> runs, Trend trend, String metric) {
        Assembly run = runs.get(scenario - 1);
        Quantity before = runs.getFirst().late(metric);
        String part = run.treatment() + "." + metric;
        String subject = Plots.title(metric) + ", scenario " + scenario;
        claims.basedOn(NEEDED, run.evidence(), runs.getFirst().evidence());
        if (trend == Trend.SAME) {
            Quantity ratio = run.late(metric).over(before);
            add(number, part, subject + " over scenario 1", ratio)
                    .bounded("unchanged", Claims.near(1, NO_CHANGE), ratio.standardError(), 1.1);
        } else {
            trend(
                    number,
                    part,
                    subject + " minus scenario 1",
                    run.late(metric).minus(before),
                    trend,
                    NO_CHANGE * Math.abs(before.mean()));
        }
    }

    private double seasonalChange(ToDoubleFunction<Quantity> value) {
        double[] changes = IntStream.range(1, Assembly.SCENARIOS)
                .mapToDouble(i -> Stream.of(plain, staged)
                        .flatMapToDouble(runs -> Assembly.PANELS.stream()
                                .mapToDouble(metric -> value.applyAsDouble(
                                                runs.get(i).late(metric))
                                        / value.applyAsDouble(runs.getFirst().late(metric))))
                        .map(ratio -> Math.abs(StrictMath.log(ratio)))
                        .sum())
                .toArray();
        return changes[changes.length - 1]
                / Arrays.stream(changes, 0, changes.length - 1).min().orElseThrow();
    }

    private void structure(int number, String metric, int index, Trend trend) {
        trend(
                number,
                "scenario" + (index + 1) + "." + metric,
                Plots.title(metric) + ", structured minus unstructured",
                staged.get(index).late(metric).minus(plain.get(index).late(metric)),
                trend);
    }
}
