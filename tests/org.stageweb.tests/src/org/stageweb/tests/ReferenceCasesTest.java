package org.stageweb.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** Every case folder, against trajectories computed by scipy or ATNr. */
class ReferenceCasesTest {
    static Stream<Path> cases() throws IOException {
        return Files.list(Places.cases()).filter(Files::isDirectory).sorted();
    }

    static Stream<Arguments> allometricCasesBySolver() throws IOException {
        return cases().filter(folder -> folder.getFileName().toString().matches("(atn|bland)-.*"))
                .flatMap(folder -> Stream.of("dormand-prince", "dormand-prince-54", "dormand-prince-853", "rosenbrock")
                        .filter(solver -> !("rosenbrock".equals(solver)
                                && folder.toString().endsWith("300")))
                        .map(solver -> Arguments.of(folder, solver)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void matchesWithTheDefaults(Path folder) {
        assertMatches(folder, Invocation.of("simulate", folder).csv());
    }

    @ParameterizedTest
    @MethodSource("allometricCasesBySolver")
    void matchesUnderEverySolver(Path folder, String solver) {
        assertMatches(
                folder,
                Invocation.of("simulate", folder, "--solver", solver, "--tolerance", "1e-10")
                        .csv());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void matchesWithItsRowsShuffled(Path folder, @TempDir Path shuffled) throws IOException {
        Random random = new Random(11);
        for (String table : List.of("nodes.csv", "links.csv")) {
            List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve(table)));
            Collections.shuffle(lines.subList(1, lines.size()), random);
            Files.write(shuffled.resolve(table), lines);
        }
        Files.copy(folder.resolve("run.properties"), shuffled.resolve("run.properties"));
        assertMatches(folder, Invocation.of("simulate", shuffled).csv());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"atn-small-web", "nonaka-2021-orphans", "de-roos-2021-assembly", "fujiwara-2016-structured-small"
            })
    void survivesATripThroughAFoodwebFile(String name, @TempDir Path folder) {
        Path file = folder.resolve("case.foodweb");
        Invocation.of("convert", Places.cases().resolve(name), file).succeeded();
        assertEquals(
                Invocation.of("simulate", Places.cases().resolve(name)).csv(),
                Invocation.of("simulate", file).csv());
    }

    @Test
    void tuesdayLakeMatches() {
        Path folder = Places.shared("cases/atn-tuesday-lake");
        assertMatches(folder, Invocation.of("simulate", folder).csv());
    }

    @Test
    void quickPondRunsWithItsLifeStages() {
        Invocation run = Invocation.of(
                "simulate", Places.shared("webs/quick-pond"), "--model", "bland-2019", "--until", 1000, "--every", 100);
        Csv table = run.csv();
        assertEquals(114, table.header().size());
        assertEquals(11, table.rows().size());
        table.header()
                .forEach(node -> assertTrue(
                        Arrays.stream(table.numbers(node)).allMatch(value -> value >= 0 && Double.isFinite(value))));
        assertTrue(run.err().contains("parasite"), run.err());
    }

    private static void assertMatches(Path folder, Csv found) {
        Csv expected = Csv.read(folder.resolve("expected.csv"));
        assertEquals(Set.copyOf(expected.header()), Set.copyOf(found.header()));
        assertEquals(expected.rows().size(), found.rows().size());
        for (String column : expected.header()) {
            double[] right = expected.numbers(column);
            double[] values = found.numbers(column);
            for (int row = 0; row < right.length; row++) {
                assertEquals(right[row], values[row], 1e-6 * right[row], column + ", row " + row);
            }
        }
    }
}
