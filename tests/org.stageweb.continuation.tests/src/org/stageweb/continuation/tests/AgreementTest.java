package org.stageweb.continuation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.study.Setup;
import org.stageweb.continuation.tests.Case.Outcome;
import org.stageweb.engine.Progress;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

/** On built-in models, runs on either side of each point that borders on a stable state behave as it says. */
class AgreementTest {
    /** The runs lie this share of the value to either side. */
    private static final double ASIDE = 2e-3;

    private static final double TRACE = 1e-40;

    @TempDir
    Path folder;

    static Stream<Arguments> cases() {
        Path lake = Places.example("lake.foodweb");
        return Stream.of(
                Arguments.of(lake, "atn", "carryingCapacity=0.1..30", "", 20_000, "branch hopf"),
                Arguments.of(
                        Places.cases().resolve("de-roos-2021-stable"),
                        "de-roos-2021",
                        "productivity=55..76",
                        "",
                        2000,
                        "branch hopf"),
                Arguments.of(
                        Places.cases().resolve("fujiwara-2016-structured-small"),
                        "fujiwara-2016",
                        "carryingCapacity=0.5..30",
                        "",
                        20_000,
                        "branch"),
                Arguments.of(lake, "nonaka-2021", "harvestRate=0.1..0.3", "Perch", 90 * 40, "branch"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void runsAgree(Path web, String model, String range, String fished, double until, String kinds) {
        Case study = Case.of(folder, web, "--model", model, "--cycles", "no");
        Setup setup =
                new Replicate(Webs.plan(WebFiles.read(web, Map.of(), new Notes()), model), 1, 1).setup(Progress.NONE);
        if (!fished.isEmpty()) {
            study = study.with("--event", "harvest", "--set", "targets=" + fished);
            // The lake names this value for its own model.
            setup = setup.set("halfSaturationInvertebrate", 5).withEvent("harvest", "", Map.of("targets", fished));
        }
        Outcome outcome = study.vary(range);
        assertTrue(outcome.json().get("complete").getAsBoolean(), outcome.err());
        Rerun rerun = setup.set("until", 0)
                .run()
                .rerun()
                .withoutExtinctions()
                .set("until", Numbers.text(until))
                .set("every", Numbers.text(fished.isEmpty() ? until / 4001 : 90))
                .set("tolerance", "1e-9")
                .set("absoluteTolerance", "1e-60");
        List<JsonObject> points = outcome.points().stream()
                .filter(point -> point.get("bordersStable").getAsBoolean())
                .toList();
        assertEquals(
                List.of(kinds.split(" ")),
                points.stream()
                        .map(point -> point.get("kind").getAsString())
                        .distinct()
                        .sorted()
                        .toList());
        for (JsonObject point : points) {
            double value = point.get("value").getAsDouble();
            Rerun below = rerun.set(range.split("=")[0], Numbers.text(value * (1 - ASIDE)));
            Rerun above = rerun.set(range.split("=")[0], Numbers.text(value * (1 + ASIDE)));
            double[] state = stateAt(outcome.table("branches"), value);
            assertNotEquals(grows(below, state, point), grows(above, state, point), point.toString());
        }
    }

    private static double[] stateAt(Csv branches, double value) {
        double[] values = branches.numbers("value");
        double[] amounts = branches.numbers("biomass");
        long nodes = branches.texts("node").stream().distinct().count();
        return IntStream.range(0, values.length)
                .filter(row -> values[row] == value)
                .limit(nodes)
                .mapToDouble(row -> amounts[row])
                .toArray();
    }

    /** Whether the point's invader, or else the swing about the state, is larger in the last quarter than in the third. */
    private static boolean grows(Rerun rerun, double[] state, JsonObject point) {
        double[] start = state.clone();
        int node = IntStream.range(0, start.length)
                .filter(one -> start[one] > 0)
                .findFirst()
                .orElseThrow();
        if (point.getAsJsonArray("species").isEmpty()) {
            double[] series = rerun.from(start).run().series(node);
            return spread(series, 3) > 0.95 * spread(series, 2) && spread(series, 3) > 1e-6 * state[node];
        }
        List<Integer> invader = rerun.set("until", "0")
                .run()
                .web()
                .select(point.getAsJsonArray("species").get(0).getAsString());
        invader.forEach(stage -> start[stage] = TRACE);
        Trajectory run = rerun.from(start).run();
        return invader.stream()
                        .mapToDouble(stage -> run.finalState()[stage] - run.state(run.rowCount() / 2)[stage])
                        .sum()
                > 0;
    }

    private static double spread(double[] series, int quarter) {
        double[] part = Arrays.copyOfRange(series, quarter * series.length / 4, (quarter + 1) * series.length / 4);
        return Arrays.stream(part).max().orElseThrow()
                - Arrays.stream(part).min().orElseThrow();
    }
}
