package org.stageweb.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Table;
import org.stageweb.api.web.FeedingRange;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Progress;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

/** Generated webs obey their rules, and have the published numbers. */
class GeneratorsTest {
    static RunPlan plan(String generator, String structure, String model, String... settings) {
        return Webs.with(
                RunPlan.of(Configured.of(Kind.GENERATOR, generator), Configured.of(Kind.MODEL, model))
                        .withStructure(Plans.structure(structure)),
                settings);
    }

    static Stream<Web> webs(RunPlan plan, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Replicate(plan, 7, number).web(false, new Notes()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"niche", "cascade"})
    void theMeanNumberOfLinksIsConnectanceTimesSpeciesSquared(String generator) {
        RunPlan plan = plan(generator, "none", "atn", "connectance=0.1", "connectanceTolerance=100", "connected=false");
        assertEquals(90, webs(plan, 2000).mapToInt(Web::linkCount).average().orElseThrow(), 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"niche", "cascade"})
    void everyWebMeetsTheRequest(String generator) {
        webs(plan(generator, "none", "atn", "speciesCount=25", "connectance=0.12"), 100)
                .forEach(web -> {
                    assertEquals(75, web.linkCount(), 0.025 * 75);
                    assertTrue(WebRules.isOnePiece(web));
                    assertEquals(List.of(), WebRules.check(web));
                    web.nodes()
                            .forEach(i -> web.nodes()
                                    .forEach(j -> assertTrue(
                                            "niche".equals(generator)
                                                    ? web.eats(i, j)
                                                            == FeedingRange.of(web, i)
                                                                    .contains(web.nodeTraits()
                                                                            .number(Trait.NICHE_VALUE, j))
                                                    : j < i || !web.eats(i, j))));
                });
    }

    @ParameterizedTest
    @CsvSource({
        "connectance=0.01,connectanceTolerance=0.1,needs 29 links",
        "connectance=0.6,connected=true,below 0.5",
        "connectance=0.035,maxAttempts=200,were not connected",
        "speciesCount=4,connectance=0.15,no whole number"
    })
    void anImpossibleRequestNamesItsCondition(String first, String second, String cause, @TempDir Path folder) {
        Path file = folder.resolve("web.foodweb");
        Invocation.of("generate", "niche", "--set", first, "--set", second, "--out", file)
                .refusedWith(cause);
        assertFalse(Files.exists(file));
    }

    @Test
    void deRoosSeedOneIsTheWebOfTheSpecification(@TempDir Path folder) {
        Invocation.of("generate", "de-roos-2021", "--seed", 0, "--out", folder.resolve("web"))
                .succeeded();
        Csv nodes = Csv.read(folder.resolve("web/nodes.csv"));
        assertEquals(18_117, Csv.read(folder.resolve("web/links.csv")).rows().size());
        assertEquals(1.0031599581e-8, nodes.numbers("body_mass")[0], 1e-18);
        assertEquals(105.67587437, nodes.numbers("ingestion_rate")[0], 1e-8);
    }

    @ParameterizedTest
    @CsvSource({"length,1", "mass,3"})
    void fujiwarasLinksFollowTheSizeWindow(String sizeTrait, int power) {
        webs(plan("fujiwara-2016", "none", "fujiwara-2016", "sizeTrait=" + sizeTrait, "maxPreyRatio=0.8"), 20)
                .forEach(web -> web.nodes()
                        .forEach(i -> web.nodes().forEach(j -> {
                            double ratio = Math.pow(
                                    web.nodeTraits().number("body_length", j)
                                            / web.nodeTraits().number("body_length", i),
                                    power);
                            assertEquals(
                                    !web.isProducer(i)
                                            && web.speciesIndex(i) != web.speciesIndex(j)
                                            && ratio > 0.125
                                            && ratio < 0.8,
                                    web.eats(i, j));
                        })));
    }

    /** Consumers, producers and consumer biomass after steps 1, 2, 3 and 300 of seed 2, from an independent program. */
    @ParameterizedTest
    @CsvSource({
        "length,false,2 3 0.000700715 1 7 1.060986 1 8 1.060771 3 8 1.093744",
        "length,true,2 1 0.001588965 1 5 0.991574 3 5 0.990724 2 8 1.077321",
        "mass,false,2 2 0.1058182 2 4 4.136960 2 4 4.139209 2 4 4.222353",
        "mass,true,3 2 0.005388928 3 5 3.962421 5 4 3.644626 2 3 4.198995"
    })
    void fujiwarasAssemblyGivesTheReferenceTable(String sizeTrait, boolean structured, String expected) {
        RunPlan shipped = Plans.forScenario(
                ModelFiles.loadScenario(Places.example("fujiwara-2016.scenario")), Optional.empty(), Optional.empty());
        RunPlan plan = Webs.with(shipped, "sizeTrait=" + sizeTrait, "structured=" + structured);
        Table steps = new Replicate(plan, 2, 1)
                .run(false, new Notes(), Progress.NONE)
                .findings()
                .tables()
                .getFirst();
        Iterator<String> values = List.of(expected.split(" ")).iterator();
        for (int step : new int[] {1, 2, 3, 300}) {
            for (String column : List.of("consumers", "producers", "consumer_biomass")) {
                double right = Double.parseDouble(values.next());
                assertEquals(
                        right,
                        Double.parseDouble(
                                steps.rows().get(step - 1).get(steps.columns().indexOf(column))),
                        1e-4 * right,
                        column + ", step " + step);
            }
        }
    }
}
