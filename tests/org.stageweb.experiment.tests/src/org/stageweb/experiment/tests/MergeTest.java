package org.stageweb.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.testing.Invocation;

class MergeTest {
    @TempDir
    Path dir;

    private Path shard(String name, String shard, int seed) throws IOException {
        return Scenarios.run(
                Scenarios.write(dir, 6, Scenarios.TINY), dir.resolve(name), "--shard", shard, "--seed", seed);
    }

    @Test
    void namesMissingDoubledAndForeignShards() throws IOException {
        Invocation.of(
                        "merge",
                        shard("alien", "2/4", 9),
                        shard("a", "1/4", 1),
                        shard("twin", "1/4", 1),
                        shard("c", "3/4", 1),
                        shard("half", "2/2", 1),
                        dir.resolve("typo"),
                        "--out",
                        dir.resolve("m"))
                .refusedWith(
                        "alien is foreign (the seed is 9, not 1)",
                        "half is foreign (it is shard 2/2, not one of 4)",
                        "shard 1/4 is doubled",
                        "twin",
                        "shards 2/4, 4/4 are missing",
                        "typo");
        assertFalse(Files.exists(dir.resolve("m")));
    }

    @Test
    void anUnfinishedShardMergesOnlyOnRequestAndTheReportSaysSo() throws IOException {
        Path first = shard("a", "1/2", 1);
        Path second = shard("b", "2/2", 1);
        byte[] journal = Files.readAllBytes(second.resolve("journal.bin"));
        Files.write(second.resolve("journal.bin"), Arrays.copyOf(journal, journal.length - 1));
        Path merged = dir.resolve("m");
        Invocation.of("merge", first, second, "--out", merged).refusedWith("shard 2/2 is unfinished", "2 of 3 runs");
        Invocation.of("merge", first, second, "--out", merged, "--partial").succeeded();
        assertTrue(Files.readString(merged.resolve("report.html")).contains("only 5 of"));
        Invocation.of("merge", first, shard("b", "2/2", 1), "--out", merged).succeeded();
        Folders.assertSameResults(shard("whole", "1/1", 1), merged);
    }

    @Test
    void aShardIsNeverOverwritten() throws IOException {
        Path first = shard("a", "1/2", 1);
        Invocation.of("merge", first, shard("b", "2/2", 1), "--out", first).refusedWith("it holds shard 1/2");
    }

    @Test
    void aSingleRunMergesWithItsSeriesAndAnEmptyShard() throws IOException {
        Path scenario = Scenarios.write(dir, 1, Scenarios.TINY);
        Path first = Scenarios.run(scenario, dir.resolve("a"), "--shard", "1/2");
        Path second = Scenarios.run(scenario, dir.resolve("b"), "--shard", "2/2");
        Invocation.of("merge", first, second, "--out", dir.resolve("m")).succeeded();
        Folders.assertSameResults(Scenarios.run(scenario, dir.resolve("whole")), dir.resolve("m"));
    }
}
