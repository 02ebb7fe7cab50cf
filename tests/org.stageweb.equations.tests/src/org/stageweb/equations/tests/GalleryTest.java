package org.stageweb.equations.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.dynamics.Conformance;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.equations.run.TypedModel;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

/** Each model of the gallery against a result that is known without it. */
class GalleryTest {
    private static final Web PAIR = Webs.sketch("H>P").build();

    static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(Places.example("equations"))) {
            return files.filter(file -> file.toString().endsWith(".equations"))
                    .sorted()
                    .toList();
        }
    }

    private static Trajectory run(String name, Web web, String... settings) throws IOException {
        return Typed.run(Files.readString(Typed.gallery(name)), web, settings);
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyModelConformsAndRunsOnTheLakeWithoutAWarning(Path file) throws IOException {
        TypedModel model = Typed.model(Files.readString(file));
        // The resource of stage-biomass is renewed from outside, so it rightly grows from 0.
        assertEquals(
                List.of(),
                Conformance.check(model).stream()
                        .filter(fault -> !fault.contains("zero must stay zero")
                                || !file.toString().contains("stage-biomass"))
                        .toList());
        Invocation run = Invocation.of("simulate", Places.example("lake.foodweb"), "--model", file, "--until", 20);
        assertFalse(run.succeeded().err().contains("Warning"), run.err());
    }

    @Test
    void lotkaVolterraKeepsItsInvariant() throws IOException {
        Trajectory run = run("lotka-volterra", PAIR);
        for (int row = 0; row < run.rowCount(); row++) {
            double[] at = run.state(row);
            assertEquals(0.8, 0.3 * at[1] - 0.6 * StrictMath.log(at[1]) + 0.5 * at[0] - StrictMath.log(at[0]), 1e-7);
        }
    }

    @Test
    void rosenzweigMacArthurSettlesWhereTheConsumerBreaksEven() throws IOException {
        double food = 0.3 / (0.5 - 0.3 * 0.5);
        assertArrayEquals(
                new double[] {(1 - food / 2) * (1 + 0.5 * food), food},
                run("rosenzweig-macarthur", PAIR, "K=2", "m[H]=0.3", "until=500")
                        .finalState(),
                1e-7);
    }

    @Test
    void inTheChemostatTheLowestNeedWins() throws IOException {
        double need = 0.25 * 0.2 / (1 - 0.2);
        assertArrayEquals(
                new double[] {0, 5 - need, need},
                run("chemostat", Webs.sketch("A C").build(), "half_saturation[C]=0.25", "until=500")
                        .finalState(),
                1e-7);
    }

    @Test
    void detritusHoldsWhatDiesOverItsBurialRate() throws IOException {
        WebBuilder web = Webs.sketch("P D");
        web.setDetritus(1);
        assertArrayEquals(
                new double[] {2.4, 0.2 * 2.4 / 0.1},
                run("detritus", web.build()).finalState(),
                1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"seasons", "stage-biomass"})
    void theCommentedCopiesMatchTheirCases(String name) {
        Path web = Typed.reference(name);
        Typed.assertSame(
                Csv.read(web.resolve("expected.csv")),
                Invocation.of("simulate", web, "--model", Typed.gallery(name)).csv(),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            atn,                  atn-small-web
            atn,                  atn-bench-100
            de-roos-2021,         de-roos-2021-assembly
            de-roos-2021,         de-roos-2021-unstructured-assembly
            de-roos-2021-biomass, de-roos-2021-biomass-assembly
            fujiwara-2016,        fujiwara-2016-structured-full
            fujiwara-2016,        fujiwara-2016-unstructured-seasonal
            nonaka-2021,          nonaka-2021-linked
            """)
    void thePapersModelsMatchTheBuiltInOnes(String name, String reference) throws IOException {
        Path web = Places.cases().resolve(reference);
        List<Object> tight = List.of("simulate", web, "--tolerance", 1e-11, "--absolute-tolerance", 1e-20);
        List<Object> typed = new ArrayList<>(tight);
        typed.addAll(List.of("--model", Typed.gallery(name)));
        TypedModel model = Typed.model(Files.readString(Typed.gallery(name)));
        for (String line : Files.readAllLines(web.resolve("run.properties"))) {
            String key = line.split("=")[0];
            if (Arrays.asList("until", "every").contains(key)
                    || model.parameters().stream()
                            .anyMatch(known -> known.name().equals(key))) {
                typed.addAll(List.of("--set", line));
            }
        }
        Csv ours = Invocation.of(typed.toArray()).csv();
        Typed.assertSame(Csv.read(web.resolve("expected.csv")), ours, 1e-6);
        Typed.assertSame(Invocation.of(tight.toArray()).csv(), ours, 1e-6);
    }
}
