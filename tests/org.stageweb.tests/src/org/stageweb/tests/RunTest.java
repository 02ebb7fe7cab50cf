package org.stageweb.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Run;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunResult;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

/** The engine's promises about one run. */
class RunTest {
    private static Trajectory run(WebBuilder web, String model, String... settings) {
        return Webs.run(Webs.plan(web.build(), model, settings)).trajectory();
    }

    private static List<Double> times(String... settings) {
        Trajectory run = run(Webs.sketch("H>P"), "atn", settings);
        return IntStream.range(0, run.rowCount()).mapToObj(run::time).toList();
    }

    @Test
    void theLastRowIsNeitherLostNorDoubled() {
        assertEquals(List.of(0.0, 3.0, 6.0, 9.0, 10.0), times("until=10", "every=3"));
        assertEquals(List.of(0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0), times("until=1", "every=0.1"));
        assertEquals(4, times("until=1", "every=" + 1 / 3.0).size());
        assertEquals(List.of(0.0, 2.0), times("until=2", "every=5"));
        assertEquals(List.of(0.0), times("until=0"));
        assertEquals(List.of(6.0, 8.0, 10.0), times("until=10", "every=2", "window=4"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"atn", "bland-2019", "de-roos-2021", "fujiwara-2016"})
    void theOutputIntervalDoesNotChangeTheRun(String model) {
        assertArrayEquals(
                run(Webs.sketch("C>H H>P C>P"), model, "until=250", "every=250").finalState(),
                run(Webs.sketch("C>H H>P C>P"), model, "until=250", "every=0.7").finalState());
    }

    @Test
    void aNodeAbsentFromTheStartFeedsNobodyAndHasNoExtinction() {
        WebBuilder web = Webs.sketch("C>H H>P");
        web.nodeTraits().set(Trait.INITIAL, 1, 0);
        Trajectory run = run(web, "atn", "until=1000");
        assertEquals(
                List.of(0),
                run.extinctions().stream().map(Trajectory.Extinction::node).toList());
        assertTrue(Arrays.stream(run.series(1)).allMatch(value -> value == 0));
        assertArrayEquals(run(Webs.sketch("P"), "atn", "until=1000").series(0), run.series(2), 1e-7);
    }

    @ParameterizedTest
    @CsvSource({"atn,halfSaturation=1e-300", "bland-2019,halfSaturationFishOnSmallPrey=1e-300", "de-roos-2021,stages=1"
    })
    void noFoodMeansNoIntakeWhateverTheHalfSaturation(String model, String setting) {
        WebBuilder web = Webs.sketch("H>P");
        web.nodeTraits().set(Trait.INITIAL, 1, 0);
        web.nodeTraits().set("half_saturation", 0, 0);
        double[] consumer = run(web, model, setting, "until=1", "every=1").series(0);
        assertTrue(consumer[1] > 0 && consumer[1] < consumer[0], Arrays.toString(consumer));
    }

    @Test
    void unlinkedNodesLeaveTheOthersAlone() {
        WebBuilder web = Webs.sketch("H>P Q Z");
        web.setRole(3, Role.CONSUMER);
        RunResult result = Webs.run(Webs.plan(web.build(), "atn", "until=50"));
        assertArrayEquals(
                run(Webs.sketch("H>P"), "atn", "until=50").series(0),
                result.trajectory().series(0),
                1e-6);
        assertFalls(result.trajectory().series(3));
        assertTrue(result.notes().all().toString().contains("no link to any other node: Q, Z"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"atn", "bland-2019"})
    void aConsumerThatEatsOnlyItselfDeclines(String model) {
        WebBuilder web = Webs.sketch("H>P C>C");
        web.setRole(2, Role.CONSUMER);
        assertFalls(run(web, model, "until=5").series(2));
    }

    private static void assertFalls(double[] series) {
        assertTrue(series[series.length - 1] < series[0]);
        IntStream.range(1, series.length).forEach(row -> assertTrue(series[row] <= series[row - 1]));
    }

    @Test
    void theWorkLimitFailsTheRun() {
        RunFailure failure = assertThrows(RunFailure.class, () -> run(Webs.sketch("H>P"), "atn", "maxEvaluations=50"));
        assertTrue(failure.getMessage().contains("maxEvaluations=50"), failure.getMessage());
    }

    @Test
    void aRunCanBeCancelled() {
        RunPlan plan = Webs.plan(Webs.sketch("P").build(), "fujiwara-2016", "until=1e12");
        assertThrows(CancellationException.class, () -> new Replicate(plan, 1, 1).run(false, new Notes(), _ -> false));
    }

    @Test
    void aWebInWhichAllHaveDiedRunsToAnyHorizonAtOnce() {
        Trajectory run = run(Webs.sketch("P"), "fujiwara-2016", "until=1e14", "extinctionThreshold=20");
        assertEquals(1e14, run.time(run.rowCount() - 1));
        assertEquals(List.of(new Trajectory.Extinction(0, 1)), run.extinctions());
    }

    /** The split falls on a yearly step, and the model must carry its memory over. */
    @Test
    void settingTheModelUpAnewMidwayChangesNothing() {
        RunPlan plan = Plans.forWeb(
                WebFiles.read(Places.cases().resolve("nonaka-2021-orphans"), Map.of(), new Notes()),
                "",
                "",
                "",
                new Notes());
        Event restart = new Event() {
            @Override
            public String description() {
                return "Sets the model up again every 45 days.";
            }

            @Override
            public Schedule start(Run run, Settings settings, Notes notes) {
                return new Schedule() {
                    @Override
                    public double nextTime(double after) {
                        return after < 0 ? 45 : after + 45;
                    }

                    @Override
                    public void act(Run current) {
                        current.setModelSettings(current.modelSettings());
                    }
                };
            }
        };
        Plugin<Event> plugin = new Plugin<>(Kind.EVENT, "restart", "Restart", "restart", "tests", "1", restart);
        double[] unbroken = Webs.run(plan).trajectory().finalState();
        double[] broken = Webs.run(plan.withEvents(List.of(new Configured<>(plugin, Settings.defaults(List.of())))))
                .trajectory()
                .finalState();
        IntStream.range(0, unbroken.length)
                .forEach(node -> assertEquals(unbroken[node], broken[node], 1e-6 * unbroken[node]));
    }

    @Test
    void exactTurnsEveryShortcutOff() {
        RunPlan plan = Webs.plan(
                Webs.sketch("H>P").build(), "bland-2019", "steadyState=1e-5", "looseTolerance=1e-3", "hillExponent=2");
        assertEquals(Set.of("steadyState", "looseTolerance"), plan.shortcuts().keySet());
        assertEquals(Map.of(), plan.exact().shortcuts());
        assertArrayEquals(
                run(Webs.sketch("H>P"), "bland-2019", "hillExponent=2").finalState(),
                Webs.run(plan.exact()).trajectory().finalState());
    }

    @Test
    void aSettledRunRepeatsItsLastRowAndSavesWork() {
        Trajectory full = run(Webs.sketch("H>P"), "nonaka-2021", "until=45000", "every=90");
        Trajectory early = run(Webs.sketch("H>P"), "nonaka-2021", "until=45000", "every=90", "steadyState=1e-7");
        assertEquals(full.rowCount(), early.rowCount());
        assertArrayEquals(full.finalState(), early.finalState(), 1e-4);
        assertTrue(early.evaluations() < full.evaluations() / 2);
    }

    @Test
    void dietSharesCountOnlyWhenAskedFor() {
        WebBuilder shares = Webs.sketch("H>P H>Q");
        WebBuilder weights = Webs.sketch("H>P H>Q");
        for (int link = 0; link < 2; link++) {
            shares.linkTraits().set(Trait.DIET_SHARE, link, 0.1 + 0.8 * link);
            weights.linkTraits().set(Trait.WEIGHT, link, 0.1 + 0.8 * link);
        }
        assertArrayEquals(
                run(Webs.sketch("H>P H>Q"), "atn").finalState(),
                run(shares, "atn").finalState());
        assertArrayEquals(
                run(weights, "atn").finalState(),
                run(shares, "atn", "useDietShares=true").finalState());
    }
}
