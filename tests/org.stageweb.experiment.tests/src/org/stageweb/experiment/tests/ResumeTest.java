package org.stageweb.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.api.Notes;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.ExperimentRun;
import org.stageweb.experiment.Overrides;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsReader;
import org.stageweb.experiment.results.Shard;
import org.stageweb.testing.Places;

class ResumeTest {
    @TempDir
    Path dir;

    private static Experiment load(Path scenario, Map<String, String> settings) {
        return Experiment.load(
                scenario, new Overrides(OptionalInt.empty(), OptionalLong.empty(), false, settings), new Notes());
    }

    @Test
    void aJournalCutOrDamagedAnywhereResumesToTheSameBytes() throws IOException {
        // Seasons and random events: the clock, the yearly step and the random stream all matter.
        Files.copy(Places.example("lake.foodweb"), dir.resolve("lake.foodweb"));
        Path scenario = Scenarios.write(dir, "web=\"lake.foodweb\" replicates=\"6\"", """
                <model id="bland-2019"/><settings key="until" value="250"/><events id="recruitment-noise"/>""");
        Path whole = Scenarios.run(scenario, dir.resolve("whole"));
        assertEquals(
                6,
                Scenarios.replicates(whole).texts("total_biomass").stream()
                        .distinct()
                        .count());
        byte[] journal = Files.readAllBytes(whole.resolve("journal.bin"));
        RandomGenerator random = new SplittableRandom(1);
        for (int trial = 0; trial < 12; trial++) {
            int place = random.nextInt(journal.length);
            byte[] broken = Arrays.copyOf(journal, trial % 3 == 0 ? place : journal.length);
            if (trial % 3 == 1) {
                broken[place] ^= (byte) 0x40;
            } else if (trial % 3 == 2) {
                Arrays.fill(broken, Math.min(place, broken.length - 30), broken.length, (byte) 0);
            }
            Path folder = Files.createDirectory(dir.resolve("broken" + trial));
            Files.copy(whole.resolve("run.json"), folder.resolve("run.json"));
            Files.write(folder.resolve("journal.bin"), broken);
            Files.writeString(folder.resolve(".3fa9.part"), "half a table");
            assertTrue(Folders.done(folder) < 6);
            Folders.assertSameResults(whole, Scenarios.run(scenario, folder));
        }
    }

    @Test
    void cancellingKeepsWhatIsDoneAndTheFolderCanBeReadMeanwhile() throws IOException {
        Path scenario = Scenarios.write(dir, 1_000_000, Scenarios.TINY);
        Path folder = dir.resolve("r");
        List<Results> seen = new ArrayList<>();
        try (ExperimentRun run = ExperimentRun.open(load(scenario, Map.of()), folder, Shard.WHOLE, new Notes())) {
            ResultsReader reader = new ResultsReader(folder);
            seen.add(reader.read());
            assertEquals(Optional.empty(), run.run(2, tally -> {
                seen.add(reader.read());
                assertTrue(seen.getLast().doneCount() >= tally.done());
                if (tally.done() >= 10) {
                    run.cancel();
                }
            }));
        }
        assertEquals(0, seen.getFirst().doneCount());
        assertTrue(Double.isNaN(seen.getFirst().value("end_time", 0)), "an earlier reading does not change");
        assertEquals(
                2,
                seen.getLast()
                        .value("end_time", seen.getLast().rows().findFirst().orElseThrow()));
        assertFalse(Files.exists(folder.resolve("replicates.csv")), "a part must not pass for the whole");
        try (ExperimentRun run = ExperimentRun.open(load(scenario, Map.of()), folder, Shard.WHOLE, new Notes())) {
            assertTrue(run.resumed() >= 10);
            assertEquals(0, Results.read(folder).failedCount(), "a cancelled run is no failed run");
        }
    }

    @Test
    void cancellingDoesNotWaitForAPlugInThatHangs() throws IOException {
        Experiment experiment = load(
                Scenarios.write(dir, 1, Scenarios.PROBED),
                Map.of("does", "hang", "until", "20000", "tolerance", "1e-13"));
        try (ExperimentRun run = ExperimentRun.open(experiment, dir.resolve("r"), Shard.WHOLE, new Notes())) {
            assertEquals(Optional.empty(), run.run(1, _ -> {
                if (Probe.HANGING.hasQueuedThreads()) {
                    run.cancel();
                }
            }));
        } finally {
            Probe.HANGING.release();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --seed       | 2                | the seed is 1, not 2
            --replicates | 3                | replicates is 2, not 3
            --set        | hillExponent=1.3 | atn.hillExponent is 1.2, not 1.3
            --shard      | 1/2              | the whole experiment, not shard 1/2
            """)
    void aDifferentExperimentIsRefusedAndLeftUntouched(String flag, String value, String message) throws IOException {
        Path scenario = Scenarios.write(dir, 2, Scenarios.TINY);
        Path folder = Scenarios.run(scenario, dir.resolve("r"));
        Map<String, String> before = Folders.contents(folder);
        Scenarios.invoke(scenario, folder, flag, value).refusedWith(message);
        assertEquals(before, Folders.contents(folder));
        assertTrue(Scenarios.invoke(scenario, folder, "--set", "hillExponent=1.20")
                .succeeded()
                .err()
                .contains("2 of 2 runs are done"));
    }

    @Test
    void anEditedWebIsAnotherExperimentButAMovedNodeIsNot() throws IOException {
        Path web = Files.createDirectory(dir.resolve("web"));
        Files.writeString(web.resolve("links.csv"), "consumer,resource\nH,P\n");
        Path nodes =
                Files.writeString(web.resolve("nodes.csv"), "node,initial,diagram_x,diagram_y\nH,1,0,0\nP,1,0,0\n");
        Path scenario = Scenarios.write(dir, "web=\"web\"", "");
        Path folder = Scenarios.run(scenario, dir.resolve("r"));
        Files.writeString(nodes, "node,initial,diagram_x,diagram_y\nH,1,50,0\nP,1,0,0\n");
        Scenarios.run(scenario, folder);
        Files.writeString(nodes, "node,initial\nH,2\nP,1\n");
        Scenarios.invoke(scenario, folder).refusedWith("the web's checksum");
    }

    @Test
    void foldersOfOtherFilesOrOtherFormatsAreRefused() throws IOException {
        Path scenario = Scenarios.write(dir, 1, Scenarios.TINY);
        Path folder = Files.createDirectory(dir.resolve("r"));
        Files.writeString(folder.resolve("summary.csv"), "mine");
        Scenarios.invoke(scenario, folder).refusedWith("could overwrite", "summary.csv");
        assertEquals(Map.of("summary.csv", "mine"), Folders.contents(folder));
        Files.writeString(folder.resolve("run.json"), "{\"format\": 3}");
        Scenarios.invoke(scenario, folder).refusedWith("format 3");
        for (String text : List.of("", "[1]", "{\"format\": 2}", "{\"format\": 2, \"tit")) {
            Files.writeString(folder.resolve("run.json"), text);
            Scenarios.invoke(scenario, folder).refusedWith("run.json", "damaged");
        }
    }

    @Test
    void oneProcessCannotOpenAFolderTwice() throws IOException {
        Path scenario = Scenarios.write(dir, 2, Scenarios.TINY);
        try (ExperimentRun _ =
                ExperimentRun.open(load(scenario, Map.of()), dir.resolve("r"), Shard.WHOLE, new Notes())) {
            Scenarios.invoke(scenario, dir.resolve("r")).refusedWith("another run is writing");
        }
        Scenarios.run(scenario, dir.resolve("r"));
    }
}
