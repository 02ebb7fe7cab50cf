package org.stageweb.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.api.Notes;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.study.Report;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.ExperimentRun;
import org.stageweb.experiment.Overrides;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.Shard;
import org.stageweb.papers.Claim;
import org.stageweb.papers.Reproduction;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;

class ReproduceTest {
    private static final Reproduction.Scope ALL = new Reproduction.Scope(false, OptionalInt.empty());

    @TempDir
    Path dir;

    private static Reproduction reproduction(String paper, Path folder, int replicates, String... settings) {
        Map<String, String> set =
                Stream.of(settings).collect(Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1]));
        return new Reproduction(
                paper,
                folder,
                ALL,
                new Overrides(OptionalInt.of(replicates), OptionalLong.empty(), false, set),
                new Notes());
    }

    private static Results run(Reproduction.Part part) {
        try (ExperimentRun run = ExperimentRun.open(part.experiment(), part.folder(), Shard.WHOLE, new Notes())) {
            return run.run(2, _ -> {}).orElseThrow();
        }
    }

    private static double measured(Csv claims, String id) {
        return claims.numbers("measured")[claims.texts("claim").indexOf(id)];
    }

    /** The runs are cut short: this is about the plumbing from scenario to claim, not about the ecology. */
    @ParameterizedTest
    @CsvSource({
        "bland-2019, B, 16, 2, until=10000",
        "nonaka-2021, N, 22, 19, until=9000 speciesCount=30",
        "de-roos-2021, R, 15, 5, until=50 speciesCount=20",
        "fujiwara-2016, F, 37, 11, steps=3"
    })
    void everyExperimentRunsAndEveryClaimIsListedButTooFewReplicatesJudgeNothing(
            String paper, String letter, int count, int experiments, String settings) throws IOException {
        Reproduction reproduction = reproduction(paper, dir, 2, settings.split(" "));
        Report report = new Report();
        for (Claim claim : reproduction.run(ReproduceTest::run, report)) {
            claim.rule()
                    .ifPresent(rule -> claim.wrong()
                            .forEach(wrong -> assertFalse(
                                    rule.contains(wrong), claim.id() + " accepts the wrong result " + wrong)));
            assertFalse(
                    claim.agrees().is(true)
                            && claim.basis() != Claim.Basis.TEST
                            && claim.basis() != Claim.Basis.SECOND_READING,
                    claim.id());
        }
        assertEquals(experiments, reproduction.parts().size());
        for (Reproduction.Part part : reproduction.parts()) {
            assertEquals(0, Results.read(part.folder()).failedCount(), part.name());
            Experiment saved = Experiment.load(Path.of(part.folder() + ".scenario"), Overrides.NONE, new Notes());
            assertEquals(
                    Optional.empty(),
                    saved.manifest().differenceFrom(part.experiment().manifest()));
        }
        assertEquals(
                experiments,
                reproduction.parts().stream()
                        .map(part -> List.of(
                                part.experiment().manifest().treatments(),
                                part.experiment().manifest().sweeps()))
                        .distinct()
                        .count(),
                "a variant changes nothing");
        StringBuilder text = new StringBuilder();
        new CsvWriter(text).row(report.saved().getFirst().columns());
        report.saved().getFirst().rows().forEach(new CsvWriter(text)::row);
        Csv claims = Csv.parse(text.toString());
        assertEquals(
                List.of("claim", "statement", "published", "measured", "replicates", "agrees", "in_range", "basis"),
                claims.header());
        List<String> ids = claims.texts("claim");
        assertEquals(ids.size(), Set.copyOf(ids).size());
        assertEquals(
                IntStream.rangeClosed(1, count)
                        .mapToObj(number -> letter + number)
                        .toList(),
                ids.stream().map(id -> id.split("\\.")[0]).distinct().toList());
        for (List<String> row : claims.rows()) {
            boolean needsNoSample = row.getFirst().startsWith("B4.");
            assertEquals(List.of("NA", needsNoSample ? "true" : "NA"), row.subList(5, 7), row.getFirst());
        }
        assertTrue(
                report.parts().stream().filter(Report.Drawn.class::isInstance).count() >= 8);
    }

    @Test
    void verdictsAreComputedFromTheRuns() {
        // One year is too short for any fish to die out, which is far from the paper; the masses need no dynamics.
        Overrides oneYear = new Overrides(
                OptionalInt.of(500),
                OptionalLong.of(7),
                false,
                Map.of("until", "2", "every", "1", "seasonLength", "1"));
        Map<String, Claim> claims = new Reproduction(
                        "bland-2019", dir, new Reproduction.Scope(true, OptionalInt.empty()), oneYear, new Notes())
                .run(ReproduceTest::run, new Report()).stream().collect(Collectors.toMap(Claim::id, claim -> claim));
        assertEquals(100, claims.get("B1").measured());
        assertTrue(claims.get("B1").agrees().is(false)
                && claims.get("B1").inRange().is(false));
        assertTrue(
                claims.get("B3").agrees().is(true) && claims.get("B3").inRange().is(true));
        assertEquals(Optional.empty(), claims.get("B12").agrees().passed(), "needs 4,000 webs");
        assertEquals(0, claims.get("B16.any").replicates(), "a quick run leaves the variants out");
    }

    @Test
    void theCommandMeasuresWhatTheTablesHoldAndResumes() throws IOException {
        Object[] command = {"reproduce", "bland-2019", "--out", dir, "--quick", "--replicates", 6, "--seed", 3};
        Invocation.of(command).succeeded();
        Csv claims = Csv.read(dir.resolve("claims.csv"));
        double[] survive = Scenarios.replicates(dir.resolve("bland-2019")).numbers("fish_survive");
        double[] types = IntStream.range(0, 6)
                .mapToDouble(web -> survive[web] + survive[6 + web] + survive[12 + web])
                .toArray();
        assertEquals(100.0 * Arrays.stream(types).filter(count -> count > 0).count() / 6, measured(claims, "B1"), 1e-9);
        assertEquals(
                100.0 * Arrays.stream(types).filter(count -> count == 3).count() / 6, measured(claims, "B2"), 1e-9);

        Files.writeString(dir.resolve("bland-2019.scenario"), "the user's own changes");
        Map<String, String> before = Folders.contents(dir);
        Invocation.of(command).succeeded();
        Invocation.of("reproduce", "bland-2019", "--out", dir).refusedWith("different experiment");
        Invocation.of("reproduce", "fujiwara-2016", "--out", dir).refusedWith("other results");
        assertEquals(before, Folders.contents(dir));
    }

    @Test
    void anUnknownPaperIsRefused() {
        Invocation.of("reproduce", "bland", "--out", dir).refusedWith("must be one of bland-2019");
    }
}
