package org.stageweb.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.api.Notes;
import org.stageweb.engine.Progress;
import org.stageweb.engine.RunResult;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.Overrides;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.Shard;
import org.stageweb.experiment.results.SweepAxis;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

class ExperimentTest {
    @TempDir
    Path dir;

    private Path out(String name) {
        return dir.resolve(name);
    }

    private Design design(String sweeps) throws IOException {
        return Experiment.load(Scenarios.write(dir, 1, Scenarios.TINY + sweeps), Overrides.NONE, new Notes())
                .design();
    }

    @Test
    void threadsAndShardsChangeNoByte() throws IOException {
        Path scenario = Scenarios.write(dir, 7, Scenarios.PAIRED + "<analyses id=\"test-probe\"/>");
        Path one = Scenarios.run(scenario, out("one"), "--threads", 1);
        Folders.assertSameResults(one, Scenarios.run(scenario, out("two"), "--threads", 2));
        for (int shard = 1; shard <= 3; shard++) {
            Scenarios.run(scenario, out("s" + shard), "--shard", shard + "/3");
        }
        Invocation.of("merge", out("s3"), out("s1"), out("s2"), "--out", out("merged"))
                .succeeded();
        Folders.assertSameResults(one, out("merged"));
    }

    @Test
    void rowsAreSortedAndTreatmentsShareTheirWebs() throws IOException {
        Csv rows = Scenarios.replicates(
                Scenarios.run(Scenarios.write(dir, 3, Scenarios.PAIRED + "<analyses id=\"test-probe\"/>"), out("r")));
        assertEquals(
                List.of("treatment", "carryingCapacity", "replicate", "status", "cause"),
                rows.header().subList(0, 5));
        assertEquals(
                "weak weak weak weak weak weak strong strong strong strong strong strong",
                String.join(" ", rows.texts("treatment")));
        assertEquals("5 5 5 20 20 20 5 5 5 20 20 20", String.join(" ", rows.texts("carryingCapacity")));
        assertEquals("123123123123", String.join("", rows.texts("replicate")));
        for (int row = 3; row < 12; row++) {
            assertEquals(rows.texts("links").get(row % 3), rows.texts("links").get(row));
        }
        assertEquals(12, rows.texts("total_biomass").stream().distinct().count());
    }

    @Test
    void aReplicateIsRebuiltFromItsSeed() throws IOException {
        Path folder = Scenarios.run(
                Scenarios.write(dir, 3, Scenarios.PAIRED), out("r"), "--seed", 42, "--set", "hillExponent=1.5");
        RunResult again = Experiment.load(folder, Overrides.NONE, new Notes())
                .replicate(10)
                .run(true, new Notes(), Progress.NONE);
        assertEquals(
                Scenarios.replicates(folder).numbers("total_biomass")[10],
                Arrays.stream(again.trajectory().finalState()).reduce(0, Double::sum));
    }

    @Test
    void aSingleRunKeepsItsSeriesAndRunJsonAloneRunsItAgain() throws IOException {
        Path web = Files.copy(Places.example("lake.foodweb"), out("lake.foodweb"));
        Path scenario = Scenarios.write(
                dir, "web=\"lake.foodweb\"", "<settings key=\"until\" value=\"9\"/><analyses id=\"spectrum\"/>");
        Path first = Scenarios.run(scenario, out("first"), "--set", "every=2", "--exact");
        assertEquals(
                Invocation.of("simulate", web, "--model", "atn", "--until", 9, "--every", 2)
                        .succeeded()
                        .out(),
                Files.readString(first.resolve("series.csv")));
        assertEquals(9, Scenarios.replicates(first).numbers("end_time")[0]);
        assertTrue(Files.exists(first.resolve("figures/02-time-series.svg")));
        assertTrue(Folders.contents(first.resolve("figures")).size() > 3, "the analysis's own figure");
        Files.delete(web);
        Files.delete(scenario);
        Invocation again = Scenarios.invoke(Files.copy(first.resolve("run.json"), out("copy.json")), out("again"))
                .succeeded();
        assertFalse(again.err().contains("may differ"), again.err());
        for (String file : List.of("series.csv", "replicates.csv")) {
            assertEquals(
                    Files.readString(first.resolve(file)),
                    Files.readString(out("again").resolve(file)));
        }
    }

    @Test
    void sweepsLayOutTheirValues() throws IOException {
        List<SweepAxis> sweeps = design("""
                <sweeps key="interference" spacing="linear" from="0.1" to="0.5"/>
                <sweeps key="carryingCapacity" spacing="logarithmic" from="100" to="0.1" points="4"/>
                <sweeps key="speciesCount" spacing="linear" from="8" to="10" points="6"/>
                <sweeps key="connected" values="yes; off"/>
                <sweeps key="hillExponent" values="1.0, 1.50, 2"/>""").sweeps();
        assertEquals(
                "[[0.1, 0.2, 0.3, 0.4, 0.5], [100, 10, 1, 0.1], [8, 9, 10], [true, false], [1, 1.5, 2]]",
                sweeps.stream().map(SweepAxis::values).toList().toString());
    }

    @Test
    void aSettingGoesToTheTreatmentsThatKnowIt() throws IOException {
        Path scenario = Scenarios.write(dir, 2, Scenarios.TINY + """
                <treatments name="classic"/>
                <treatments name="seasonal"><model id="bland-2019"/></treatments>
                <sweeps key="hillExponent" values="1 2"/>""");
        Map<String, String> set = Map.of("growthFraction", "0.3", "hillExponent", "1.7");
        Experiment experiment = Experiment.load(
                scenario, new Overrides(OptionalInt.empty(), OptionalLong.empty(), false, set), new Notes());
        assertEquals(List.of(), experiment.design().sweeps(), "a value that is set is no longer swept");
        List<Map<String, String>> models = experiment.manifest().treatments().stream()
                .map(arm -> arm.parts().get(2).settings())
                .toList();
        assertNull(models.get(0).get("growthFraction"));
        assertEquals("0.3", models.get(1).get("growthFraction"));
        assertEquals(
                List.of("1.7", "1.7"),
                models.stream().map(model -> model.get("hillExponent")).toList());
    }

    @Test
    void shortcutsAreRecordedAndExactTurnsThemOff() throws IOException {
        Path scenario = Scenarios.write(dir, 2, Scenarios.PAIRED + "<settings key=\"looseTolerance\" value=\"0.01\"/>");
        Results loose = Results.read(Scenarios.run(scenario, out("loose")));
        assertEquals(
                Map.of("looseTolerance", "0.01"),
                loose.manifest().treatments().getFirst().shortcuts());
        assertTrue(loose.manifest().methods().contains("loose tolerance: 0.01"));
        Csv exact = Scenarios.replicates(Scenarios.run(scenario, out("exact"), "--exact"));
        assertEquals(
                Scenarios.replicates(Scenarios.run(Scenarios.write(dir, 2, Scenarios.PAIRED), out("plain"))), exact);
        assertNotEquals(Scenarios.replicates(out("loose")), exact);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <sweeps key="hillExponnt" values="1"/>                                   | did you mean 'hillExponent'
            <sweeps key="hillExponent" values="1 9"/>                                | hillExponent must be from 1 to 5, not 9
            <sweeps key="hillExponent" values="1 1.0"/>                              | twice
            <sweeps key="hillExponent" values="1,2"/>                                | with spaces
            <sweeps key="hillExponent"/>                                             | no values
            <sweeps key="interference" spacing="logarithmic" from="0" to="1"/>       | ends above 0
            <sweeps key="interference" values="1"/><sweeps key="atn.interference" values="2"/> | swept twice
            <treatments name="a"/><treatments name="a"/>                             | two treatments are named
            <treatments name="a"><model id="nope"/></treatments>                     | treatment a: unknown model
            <sweeps key="connectance" values="0.25 0.001"/><settings key="connectanceTolerance" value="0.001"/> | connectance = 0.001
            <analyses id="test-probe"><settings key="does" value="refuse"/></analyses> | the probe refuses
            """)
    void inputThatHitsEveryReplicateIsRefusedAtOnce(String body, String message) throws IOException {
        Scenarios.invoke(Scenarios.write(dir, 10_000, Scenarios.TINY + body), out("r"))
                .refusedWith(message);
        assertFalse(Files.exists(out("r")));
    }

    @Test
    void aFaultThatShowsOnlyAfterALongRunLeavesTheFolderUsable() throws IOException {
        Path scenario = Scenarios.write(dir, 10_000, Scenarios.PROBED);
        Object[] longRun = {
            "--set", "until=20000", "--set", "every=1000", "--set", "tolerance=1e-13", "--set", "does=refuse"
        };
        Invocation refused = Scenarios.invoke(scenario, out("r"), longRun);
        assertEquals(2, refused.status());
        assertTrue(refused.err().contains("the probe refuses"), refused.err());
        Scenarios.run(scenario, out("r"), "--replicates", 2);
    }

    @ParameterizedTest
    @CsvSource({
        "--replicates,0,at least 1",
        "--replicates,2000000000,runs",
        "--threads,0,--threads",
        "--shard,0/2,no shard 0/2",
        "--shard,3/2,no shard 3/2",
        "--shard,half,I/N",
        "--set,untill=3,'until'",
        "--seed,x,--seed"
    })
    void badFlagsAreRefused(String flag, String value, String message) throws IOException {
        Scenarios.invoke(Scenarios.write(dir, 2, Scenarios.TINY), out("r"), flag, value)
                .refusedWith(message);
    }

    @ParameterizedTest
    @CsvSource({"refuse-some,the probe refuses", "crash-some,line one line two"})
    void failedReplicatesAreRecordedAndCounted(String does, String cause) throws IOException {
        Path scenario = Scenarios.write(dir, 20, Scenarios.PROBED);
        double[] odd = Scenarios.replicates(Scenarios.run(scenario, out("all"))).numbers("odd");
        Csv rows = Scenarios.replicates(Scenarios.run(scenario, out("r"), "--set", "does=" + does));
        for (int row = 0; row < odd.length; row++) {
            assertEquals(odd[row] == 1 ? "failed" : "ok", rows.texts("status").get(row));
            assertEquals(odd[row] == 1, rows.texts("cause").get(row).contains(cause));
            assertEquals(odd[row] == 1, Double.isNaN(rows.numbers("surviving_nodes")[row]));
        }
        double failed = Arrays.stream(odd).sum();
        assertTrue(failed > 0);
        Csv summary = Csv.read(out("r/summary.csv"));
        int line = summary.texts("metric").indexOf("surviving_nodes");
        assertEquals(
                List.of(20.0, failed, 20 - failed),
                Stream.of("runs", "failed", "n")
                        .map(column -> summary.numbers(column)[line])
                        .toList());
    }

    @Test
    void theWorkLimitIsACauseAndNoSuccessAtAllIsStatusOne() throws IOException {
        Invocation run =
                Scenarios.invoke(Scenarios.write(dir, 2, Scenarios.PAIRED), out("r"), "--set", "maxEvaluations=3");
        assertEquals(1, run.status());
        assertTrue(
                Scenarios.replicates(out("r")).texts("cause").stream().allMatch(cause -> cause.contains("work limit")));
        assertEquals(Set.of("2"), Set.copyOf(Csv.read(out("r/summary.csv")).texts("failed")));
    }

    @Test
    void aPlugInsNamesCannotClashWithTheFolders() throws IOException {
        Path folder = Scenarios.run(
                Scenarios.write(dir, 10, Scenarios.PROBED + "<sweeps key=\"connectance\" values=\"0.2 0.3\"/>"),
                out("r"));
        Csv rows = Scenarios.replicates(folder);
        assertEquals(Set.of("0.2", "0.3"), Set.copyOf(rows.texts("connectance")));
        assertEquals(rows.numbers("links")[0] / 64, rows.numbers("connectance_measured")[0]);
        Csv table = Csv.read(folder.resolve("table_summary.csv"));
        assertEquals(
                Set.of("treatment", "connectance", "replicate", "replicate_measured", "a", "b"),
                Set.copyOf(table.header()));
        assertEquals(40, table.rows().size());
        for (int row = 0; row < 20; row++) {
            assertEquals(
                    rows.numbers("odd")[row] == 1 ? "1.5" : "NA",
                    table.texts("a").get(2 * row + 1));
        }
    }

    @Test
    void awkwardNamesReadBackUnderADecimalComma() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            String name = "Cod, \"adult\" é";
            Files.writeString(
                    Files.createDirectory(out("web")).resolve("links.csv"),
                    "consumer,resource\n\"Cod, \"\"adult\"\" é\",P\n");
            Path scenario = Scenarios.write(
                    dir,
                    "web=\"web\" title=\"&lt;script>alert(1)&lt;/script>\"",
                    "<treatments name=\"Cod, &quot;adult&quot; é\"/><analyses id=\"test-probe\"/>");
            Path folder = Scenarios.run(scenario, out("r"));
            Csv rows = Scenarios.replicates(folder);
            assertEquals(List.of(name), rows.texts("treatment"));
            assertEquals("'" + Probe.HOSTILE, rows.texts("parity").getFirst(), "a spreadsheet must not run it");
            Csv series = Csv.read(folder.resolve("series.csv"));
            assertEquals(rows.numbers("total_biomass")[0], series.numbers(name)[500] + series.numbers("P")[500]);
            assertFalse(Files.readString(folder.resolve("report.html")).contains("<script"));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aTargetThatCannotBeWrittenIsRefused() throws IOException {
        Path scenario = Scenarios.write(dir, 1, Scenarios.TINY);
        Scenarios.invoke(scenario, scenario).refusedWith("this is a file");
        Scenarios.invoke(scenario, scenario.resolve("below")).refusedWith("cannot write");
    }

    @Test
    void everyRowIsInExactlyOneShard() {
        RandomGenerator random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            SweepAxis sweep = new SweepAxis("x", "", false, Collections.nCopies(random.nextInt(1, 6), "1"));
            Design design =
                    new Design(Collections.nCopies(random.nextInt(1, 4), "t"), List.of(sweep), random.nextInt(1, 9));
            int count = random.nextInt(1, 50);
            List<Integer> rows = new ArrayList<>();
            for (int index = 1; index <= count; index++) {
                Shard shard = new Shard(index, count);
                List<Integer> held = IntStream.range(0, design.rows())
                        .filter(row -> shard.holds(design, row))
                        .boxed()
                        .toList();
                assertEquals(held.size(), shard.size(design));
                assertEquals(index <= Shard.maxCount(design), !held.isEmpty());
                rows.addAll(held);
            }
            assertEquals(
                    IntStream.range(0, design.rows()).boxed().toList(),
                    rows.stream().sorted().toList());
        }
    }
}
