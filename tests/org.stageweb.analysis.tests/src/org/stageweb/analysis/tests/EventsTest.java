package org.stageweb.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stageweb.api.InputException;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

class EventsTest {
    static List<String> solvers() {
        return Plugins.all(Kind.SOLVER).stream().map(Plugin::id).toList();
    }

    /** A producer that only decays, so that its logarithm is minus the integral of its metabolism. */
    private static Trial decaying(String solver) {
        WebBuilder web = Webs.sketch("P");
        web.nodeTraits().set("growth_rate", 0, 0);
        return Trial.of(web.build(), "atn", "producerMetabolism=0.1", "until=10", "every=1", "tolerance=1e-10")
                .solver(solver);
    }

    private static double lost(Trial trial) {
        return -Math.log(trial.run().finalState()[0]);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void harvestActsAtItsExactTimes(String solver) {
        Trial once = decaying(solver).event("harvest", "targets=P", "harvestRate=0.4", "start=1.234", "stop=5.678");
        assertEquals(1 + 0.4 * 4.444, lost(once), 1e-7);
        assertEquals(
                Math.exp(-0.1234) * 0.8 * -Math.expm1(-0.5 * 4.444), once.run().harvested(10)[0], 1e-7);
        Trial seasons = decaying(solver)
                .event("harvest", "targets=P", "harvestRate=0.4", "repeatEvery=0.1", "openShare=0.3", "stop=7.01");
        assertEquals(1 + 0.4 * (70 * 0.03 + 0.01), lost(seasons), 1e-7);
        Trial unbroken =
                decaying(solver).event("harvest", "targets=P", "harvestRate=0.4", "repeatEvery=0.1", "start=0.7");
        assertEquals(1 + 0.4 * 9.3, lost(unbroken), 1e-7);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void jumpsActAtTheirExactTimes(String solver) {
        assertEquals(
                1 + 3 * Math.log(2),
                lost(decaying(solver).event("pulse", "start=0.1", "repeatEvery=0.1", "stop=0.4")),
                1e-7);
        Trajectory removed =
                decaying(solver).event("removal", "targets=P", "start=3.21").run();
        assertEquals(List.of(new Trajectory.Extinction(0, 3.21)), removed.extinctions());
        Trajectory introduced = decaying(solver)
                .event("introduction", "targets=P", "start=2.5", "introducedAmount=3")
                .run();
        assertArrayEquals(new double[3], Arrays.copyOf(introduced.series(0), 3));
        assertEquals(3 * Math.exp(-0.75), introduced.finalState()[0], 1e-7);
        assertEquals(List.of(), introduced.extinctions());
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void parametersFollowTheirCourses(String solver) {
        String rate = "parameter=producerMetabolism";
        Trial trial = decaying(solver);
        assertEquals(
                1 + 0.2 * 2.25,
                lost(trial.event("parameter-step", rate, "newValue=0.3", "start=1.5", "stop=3.75")),
                1e-7);
        assertEquals(1 + 0.2 * 5, lost(trial.event("parameter-ramp", rate, "finalValue=0.3")), 1e-7);
        assertEquals(
                1 + 0.2 * 6, lost(trial.event("parameter-ramp", rate, "finalValue=0.3", "start=2", "stop=6")), 1e-7);
        assertEquals(1 + 0.05 * 4 / Math.PI, lost(trial.event("parameter-cycle", rate, "cyclePeriod=4")), 2e-4);
        String table = "timeTable=1 0.2; 3 0.4\n4\t0";
        assertEquals(0.1 + 0.6 + 0.2, lost(trial.event("parameter-table", rate, table)), 1e-7);
        assertEquals(0.1 + 0.4 + 0.4, lost(trial.event("parameter-table", rate, table, "betweenRows=constant")), 1e-7);
    }

    @Test
    void aTableIsReadAsSpreadsheetsSaveIt() {
        for (String table : List.of(
                "1,0\n3,1\n4,1\n5,0",
                "1,0; 3,1; 4,1; 5,0",
                "1;0,0\r\n3;1,0\r\n4,0;1\r\n5;0\r\n",
                "\uFEFF\"1\",\"0\"\n\"3\",\"1.0\"\n\"4\",\"1\"\n\"5\",\"0\"")) {
            Trial trial =
                    decaying("auto").event("parameter-table", "parameter=producerMetabolism", "timeTable=" + table);
            assertEquals(0.1 + 1 + 1 + 0.5, lost(trial), 1e-6, table);
        }
    }

    @Test
    void coursesDoNotUndoEachOther() {
        String rate = "parameter=producerMetabolism";
        Trial ramp = decaying("auto").event("parameter-ramp", rate, "finalValue=0.3");
        Trial crowded = ramp.event("parameter-cycle", "cyclePeriod=0.77")
                .event("parameter-step", "parameter=interference", "newValue=0", "start=3.33")
                .event("parameter-noise", "parameter=halfSaturation", "yearLength=0.9");
        assertEquals(2, lost(crowded), 1e-7);
        assertEquals(2 + 0.05 * 4 / Math.PI, lost(ramp.event("parameter-cycle", rate, "cyclePeriod=4")), 2e-4);
    }

    @Test
    void aFlagCanBeSwitched() {
        assertArrayEquals(
                Trial.lake("until=300", "linked=false").run().finalState(),
                Trial.lake("until=300")
                        .event("parameter-step", "parameter=linked", "newValue=false")
                        .run()
                        .finalState(),
                1e-5);
    }

    @Test
    void targetsAreChosenByStageAndSize() {
        Map.of(
                        "targetStages=juveniles", List.of("Perch larva", "Perch juvenile"),
                        "targetStages=adults", List.of("Perch adult"),
                        "minTargetMass=100", List.of("Perch adult", "Pike"),
                        "targets=Perch; Perch adult", List.of("Perch larva", "Perch juvenile", "Perch adult"))
                .forEach((choice, names) -> {
                    Trajectory run =
                            Trial.lake("until=1").event("harvest", choice).run();
                    assertEquals(names, run.web().names(node -> run.harvestRates()[node] == 0.01));
                });
    }

    @Test
    void noiseHasItsMeanSpreadAndCorrelation() {
        Trial still = Trial.ofRates(
                        Webs.sketch("P").build(), new double[] {1}, (_, _, _) -> {}, "until=4001", "every=1")
                .event("recruitment-noise", "targets=P", "yearLength=1", "noiseSpread=0.2", "noiseCorrelation=0.5");
        double[] series = still.run().series(0);
        double[] logs = IntStream.range(2, series.length)
                .mapToDouble(row -> Math.log(series[row] / series[row - 1]))
                .toArray();
        double mean = Arrays.stream(logs).average().orElseThrow();
        double variance =
                Arrays.stream(logs).map(x -> (x - mean) * (x - mean)).average().orElseThrow();
        double lagged = IntStream.range(1, logs.length)
                .mapToDouble(i -> (logs[i] - mean) * (logs[i - 1] - mean))
                .average()
                .orElseThrow();
        assertEquals(1, Arrays.stream(logs).map(Math::exp).average().orElseThrow(), 0.015);
        assertEquals(0.2, Math.sqrt(variance), 0.01);
        assertEquals(0.5, lagged / variance, 0.05);
    }

    @Test
    void noiseFollowsTheSeedAndNotTheOutput() {
        Path lake = Places.example("lake.foodweb");
        for (String event : List.of("parameter-noise", "recruitment-noise")) {
            BiFunction<Integer, Integer, List<String>> end = (seed, every) -> Invocation.of(
                            "simulate", lake, "--until", 350, "--every", every, "--event", event, "--seed", seed)
                    .csv()
                    .rows()
                    .getLast();
            assertEquals(end.apply(1, 50), end.apply(1, 7));
            assertNotEquals(end.apply(1, 50), end.apply(2, 50));
        }
    }

    @Test
    void badSettingsAreRefusedByName() {
        refused("say what it acts on", "harvest");
        refused("did you mean 'Perch'", "removal", "targets=Prech");
        refused(
                "no node passes all of targets=Pike, targetStages=juveniles",
                "pulse",
                "targets=Pike",
                "targetStages=juveniles");
        refused("must be later than start", "pulse", "start=5", "stop=5");
        refused("too short", "pulse", "repeatEvery=1e-12");
        refused("openShare needs repeatEvery", "harvest", "targets=Pike", "openShare=0.5");
        refused("did you mean 'hillExponent'", "parameter-step", "parameter=hilExponent", "newValue=2");
        refused("carryingCapacity must be", "parameter-cycle", "cycleAmplitude=1000");
        refused("cannot vary by degrees", "parameter-ramp", "parameter=linked", "finalValue=1");
        refused("holds 3 numbers", "parameter-table", "timeTable=0 1 2");
        refused("row 2 has 1", "parameter-table", "timeTable=3 100; 1 200");
    }

    private static void refused(String message, String event, String... settings) {
        String found = assertThrows(
                        InputException.class,
                        () -> Trial.lake().event(event, settings).run())
                .getMessage();
        assertTrue(found.contains(message), found);
    }
}
