package org.stageweb.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.FeedingRange;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.api.web.WebRules;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Progress;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.testing.Webs;

/** The stage structures, on generated and on drawn webs. */
class StructuresTest {
    private static double mass(Web web, int node) {
        return web.nodeTraits().number(Trait.BODY_MASS, node);
    }

    private static List<Species> fish(Web web) {
        return web.species().stream().filter(Species::isStaged).toList();
    }

    private static Web apply(WebBuilder web, String structure) {
        return new Replicate(Webs.plan(web.build(), "atn").withStructure(Plans.structure(structure)), 1, 1)
                .web(false, new Notes());
    }

    /** Claim B4, and the rules of splitting. */
    @Test
    void blandsFishShareOneGrowthCurveAndNeverEatTheirOwn() {
        GeneratorsTest.webs(GeneratorsTest.plan("niche", "growth-curve", "bland-2019"), 50)
                .forEach(web -> {
                    assertEquals(39, web.nodeCount());
                    assertEquals(3, fish(web).size());
                    assertEquals(List.of(), WebRules.errors(web));
                    for (Species species : fish(web)) {
                        double[] shares = species.stages().stream()
                                .mapToDouble(node -> mass(web, node) / mass(web, species.adult()))
                                .toArray();
                        assertArrayEquals(new double[] {0.0320978, 0.459436, 0.826829, 1}, shares, 1e-6);
                        species.stages().forEach(i -> species.stages().forEach(j -> assertFalse(web.eats(i, j))));
                    }
                });
    }

    /** Claim B3, and the same under the lognormal ratios of B16. */
    @ParameterizedTest
    @CsvSource({"100,0,10000,75.8,2", "5000,100,2000,69.6,4"})
    void theHeaviestYoungIsMostlyLighterThanTheLightestAdult(
            int ratio, int variance, int count, double percent, double margin) {
        RunPlan plan = GeneratorsTest.plan(
                "niche", "growth-curve", "bland-2019", "massRatioFish=" + ratio, "massRatioVariance=" + variance);
        long lighter = GeneratorsTest.webs(plan, count)
                .filter(web -> fish(web).stream()
                        .allMatch(one -> fish(web).stream()
                                .allMatch(other -> mass(web, one.stages().getFirst()) < mass(web, other.adult()))))
                .count();
        assertEquals(percent, 100.0 * lighter / count, margin);
    }

    /** Claims N1 to N7, against the means of an independent program. */
    @Test
    void nonakasWebsHaveTheReferenceStructure() {
        RunPlan plan = Webs.with(
                GeneratorsTest.plan("niche", "diet-overlap", "nonaka-2021", "speciesCount=60")
                        .withAnalyses(List.of(Configured.of(Kind.ANALYSIS, "nonaka-2021"))),
                "seasonLength=0.001",
                "until=0.001",
                "every=0.001",
                "tolerance=1e-3");
        List<Map<String, Double>> webs = IntStream.rangeClosed(1, 1000)
                .mapToObj(number -> new Replicate(plan, 3, number)
                        .run(false, new Notes(), Progress.NONE)
                        .findings()
                        .metrics())
                .toList();
        ToDoubleFunction<String> mean = name -> webs.stream()
                .mapToDouble(web -> web.get("start_" + name))
                .average()
                .orElseThrow();
        assertEquals(17.8, mean.applyAsDouble("fish_stages"), 0.8);
        assertEquals(7.7, mean.applyAsDouble("producers"), 0.4);
        assertEquals(14.3, mean.applyAsDouble("stages_eating_fish"), 0.8);
        assertEquals(11.5, mean.applyAsDouble("stages_eating_producers"), 0.8);
        assertEquals(14.1, mean.applyAsDouble("prey_per_stage"), 0.5);
        assertEquals(7.15, mean.applyAsDouble("predators_per_stage"), 0.5);
        assertEquals(4.75, mean.applyAsDouble("max_level"), 0.1);
        assertEquals(43.3, mean.applyAsDouble("omnivores"), 0.6);
        assertEquals(0.93, mean.applyAsDouble("cannibal_species") / mean.applyAsDouble("fish_species"), 0.03);
        assertEquals(
                0.15,
                webs.stream().filter(web -> web.get("start_top_predators") == 0).count() / 1000.0,
                0.05);
    }

    @Test
    void nonakasFishObeyTheirRules() {
        GeneratorsTest.webs(GeneratorsTest.plan("niche", "diet-overlap", "nonaka-2021", "speciesCount=60"), 100)
                .forEach(web -> {
                    assertTrue(fish(web).size() >= 2 && fish(web).size() <= 6);
                    for (Species species : fish(web)) {
                        List<Integer> stages = species.stages();
                        assertTrue(stages.size() >= 3 && stages.size() <= 5);
                        for (int v = 1; v < stages.size(); v++) {
                            int young = stages.get(v - 1);
                            FeedingRange small = FeedingRange.of(web, young);
                            FeedingRange large = FeedingRange.of(web, stages.get(v));
                            double overlap = Math.min(small.high(), large.high()) - Math.max(small.low(), large.low());
                            assertTrue(overlap / (small.width() + large.width() - overlap) > 0.2);
                            assertTrue(web.eatsOthers(young) && mass(web, young) < mass(web, stages.get(v)));
                            stages.subList(v - 1, stages.size()).forEach(older -> assertFalse(web.eats(young, older)));
                        }
                    }
                });
    }

    @Test
    void youngFishInAnOwnWebEatSmallerPreyAndMeetTheAdultsPredators() {
        WebBuilder lake = Webs.sketch("flea>alga shrimp>flea perch>shrimp heron>perch");
        double[] masses = {1e-2, 1e-6, 0.3, 100, 2000};
        IntStream.range(0, masses.length).forEach(node -> lake.nodeTraits().set(Trait.BODY_MASS, node, masses[node]));
        lake.nodeTraits().set(Trait.METABOLIC_TYPE, 3, "vertebrate");
        Web web = apply(lake, "growth-curve");
        int larva = web.find("perch 1").orElseThrow();
        assertEquals(List.of("flea"), web.names(node -> web.eats(larva, node)));
        assertEquals(List.of("heron"), web.names(node -> web.eats(node, larva)));
        assertEquals(
                List.of("shrimp"),
                web.names(node -> web.eats(web.find("perch 4").orElseThrow(), node)));
    }

    @Test
    void collapsingUndoesJuvenileAndAdult() {
        GeneratorsTest.webs(GeneratorsTest.plan("niche", "none", "atn"), 20).forEach(original -> {
            WebBuilder start = original.toBuilder();
            original.nodes().forEach(node -> start.nodeTraits().set(Trait.INITIAL, node, node + 1));
            Web staged = apply(start, "juvenile-adult");
            assertEquals(
                    original.names(node -> !original.isProducer(node)).size(),
                    fish(staged).size());
            Web back = apply(staged.toBuilder(), "collapse");
            assertEquals(original.names(_ -> true), back.names(_ -> true));
            original.nodes().forEach(i -> {
                assertEquals(i + 1, back.nodeTraits().number(Trait.INITIAL, i));
                original.nodes().forEach(j -> assertEquals(original.eats(i, j), back.eats(i, j)));
            });
        });
    }

    @Test
    void aChainHasNothingToGroupAndIsToldWhy() {
        InputException refusal =
                assertThrows(InputException.class, () -> apply(Webs.sketch("C>H H>P"), "diet-overlap"));
        assertTrue(refusal.getMessage().contains("minOverlap"), refusal.getMessage());
    }
}
