package org.stageweb.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

class CompareTest {
    private static final Path LAKE = Places.example("lake.foodweb");

    @TempDir
    Path folder;

    private Invocation compare(Path web, String out, Object... more) {
        Stream<Object> usual =
                Stream.of("compare", web, "--out", folder.resolve(out), "--replicates", 3, "--length", 0.05);
        return Invocation.of(Stream.concat(usual, Stream.of(more)).toArray());
    }

    private Path web(String links) throws IOException {
        Path web = Files.createDirectories(folder.resolve("web"));
        Files.writeString(web.resolve("links.csv"), "consumer,resource\n" + links);
        return web;
    }

    @Test
    void theEffectsAreThePairedDifferencesWhateverTheThreads() throws IOException {
        compare(LAKE, "one", "--threads", 1).succeeded();
        compare(LAKE, "three", "--threads", 3).succeeded();
        String report = Files.readString(folder.resolve("one/report.html"));
        assertEquals(report, Files.readString(folder.resolve("three/report.html")));
        assertEquals(Csv.read(folder.resolve("one/replicates.csv")), Csv.read(folder.resolve("three/replicates.csv")));
        assertTrue(report.contains("no fit to the site") && report.contains("The stages drawn in your web"));
        Csv effects = Csv.read(folder.resolve("one/effects.csv"));
        assertEquals(
                List.of("bland-2019", "nonaka-2021", "de-roos-2021", "fujiwara-2016"),
                effects.texts("model").subList(4, 8));
        double[] runs = Csv.read(folder.resolve("one/replicates.csv")).numbers("variability");
        for (int model = 0; model < 4; model++) {
            int first = 6 * model;
            double[] gaps = IntStream.of(0, 2, 4)
                    .mapToDouble(row -> runs[first + row + 1] - runs[first + row])
                    .toArray();
            double mean = Arrays.stream(gaps).average().orElseThrow();
            double error = Math.sqrt(
                    Arrays.stream(gaps).map(gap -> (gap - mean) * (gap - mean)).sum() / 6);
            assertTrue(error > 0, "the replicates differ");
            assertEquals(mean, effects.numbers("effect")[4 + model], 1e-12);
            assertEquals(mean + 4.302653 * error, effects.numbers("high")[4 + model], 1e-5 * error);
        }
    }

    @Test
    void aWebWithoutStagesGetsThemAndKeepsItsNames() throws IOException {
        Path web = web("flea,alga\nsmelt,flea\n<b>cod,smelt\n");
        Files.writeString(web.resolve("nodes.csv"), "node\nalga\nflea\nsmelt\n<b>cod\nweed\n");
        Invocation run = compare(web, "out").succeeded();
        assertTrue(run.err().contains("nothing eats are left out") && run.err().contains("weed"), run.err());
        assertEquals(
                Set.of("3"),
                Set.copyOf(Csv.read(folder.resolve("out/effects.csv")).texts("replicates")));
        assertEquals(
                Set.of("alga", "flea", "smelt", "<b>cod"),
                Set.copyOf(Csv.read(folder.resolve("out/species.csv")).texts("species")));
        assertFalse(Files.readString(folder.resolve("out/report.html")).contains("<b>cod"));
    }

    @Test
    void aFailedRunIsNoExtinction() {
        Invocation run = compare(LAKE, "out", "--set", "maxEvaluations=10").succeeded();
        assertTrue(run.err().contains("3 of 3 replicates failed"), run.err());
        Csv effects = Csv.read(folder.resolve("out/effects.csv"));
        assertEquals(Set.of("unknown"), Set.copyOf(effects.texts("verdict")));
        assertEquals(Set.of("NA"), Set.copyOf(effects.texts("with")));
    }

    @Test
    void refusesBadInputBeforeItRuns() throws IOException {
        compare(LAKE, "out", "--set", "hillExponnt=2").refusedWith("hillExponent");
        compare(LAKE, "out", "--set", "hillExponent=-2").refusedWith("hillExponent must be");
        compare(LAKE, "out", "--replicates", 1).refusedWith("replicates must be from 2");
        assertFalse(Files.exists(folder.resolve("out")));
        Files.writeString(folder.resolve("report.html"), "mine");
        compare(LAKE, ".").refusedWith("holds other results");
        compare(LAKE, "report.html/out").refusedWith("cannot write");
        assertEquals("mine", Files.readString(folder.resolve("report.html")));
    }

    @Test
    void anyModelCanBeAskedAndShardsGiveTheSameBytes() throws IOException {
        compare(LAKE, "whole", "--model", "atn", "--replicates", 3, "--length", 0.05)
                .succeeded();
        for (int shard = 1; shard <= 2; shard++) {
            compare(
                            LAKE,
                            "part" + shard,
                            "--model",
                            "atn",
                            "--replicates",
                            3,
                            "--length",
                            0.05,
                            "--shard",
                            shard + "/2")
                    .succeeded();
        }
        Invocation.of("merge", folder.resolve("part1"), folder.resolve("part2"), "--out", folder.resolve("merged"))
                .succeeded();
        assertEquals(
                Set.of("atn"),
                Set.copyOf(Csv.read(folder.resolve("whole/replicates.csv")).texts("model")));
        assertEquals(
                Files.readString(folder.resolve("whole/replicates.csv")),
                Files.readString(folder.resolve("merged/replicates.csv")));
    }

    @Test
    void theFishingExampleHasAPeakOfYieldForBothStages() {
        Invocation.of("run", Places.example("fishing.scenario"), "--out", folder.resolve("fishing"))
                .succeeded();
        Csv runs = Csv.read(folder.resolve("fishing/replicates.csv"));
        double[] yields = runs.numbers("yield");
        int half = yields.length / 2;
        for (int first : new int[] {0, half}) {
            double peak = Arrays.stream(yields, first, first + half).max().orElseThrow();
            assertTrue(
                    peak > yields[first] && peak > yields[first + half - 1],
                    runs.texts("treatment").get(first));
        }
    }
}
