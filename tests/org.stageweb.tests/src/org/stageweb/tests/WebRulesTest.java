package org.stageweb.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.api.web.WebRules;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

/** Trophic levels, the rules of a sound web, and derived masses. */
class WebRulesTest {
    private static Map<String, List<String>> problems(WebBuilder web) {
        return WebRules.check(web.build()).stream()
                .collect(Collectors.toMap(WebRules.Problem::rule, WebRules.Problem::nodes));
    }

    @Test
    void levelsRunUpFromTheResources() {
        Web web = Webs.sketch("A B>A C>A C>B D>C").build();
        assertArrayEquals(new double[] {1, 2, 2.5, 3.5}, TrophicLevels.preyAveraged(web), 1e-12);
        assertArrayEquals(new double[] {1, 2, 2, 3}, TrophicLevels.shortest(web));
        assertArrayEquals(new double[] {1, 2, 2.25, 3.25}, TrophicLevels.shortWeighted(web), 1e-12);
    }

    @Test
    void aLoopWithoutAProducerIsNamedAndHasNoLevels() {
        assertEquals(
                List.of("A", "B", "C"), problems(Webs.sketch("A>B B>C C>A")).get("no-producer"));
        WebBuilder beside = Webs.sketch("H>P X>Y Y>X");
        assertEquals(Map.of("no-food-path", List.of("X", "Y")), problems(beside));
        assertArrayEquals(new double[] {2, 1, Double.NaN, Double.NaN}, TrophicLevels.preyAveraged(beside.build()));
    }

    @Test
    void eatingOnlyYourOwnKindIsNoFoodPath() {
        WebBuilder web = Webs.sketch("H>P C>C adult>young");
        web.setRole(2, Role.CONSUMER);
        web.setStage(3, "fish", 2);
        web.setStage(4, "fish", 1);
        assertEquals(List.of("C", "adult", "young"), problems(web).get("no-food-path"));
        assertFalse(web.build().isProducer(4));
    }

    @Test
    void levelsSayWhetherCannibalsCount() {
        Web web = Webs.sketch("H>P H>H").build();
        assertEquals(2, TrophicLevels.preyAveraged(web)[0], 1e-12);
        assertEquals(3, TrophicLevels.preyAveragedWithCannibals(web)[0], 1e-12);
    }

    /** Forty cannibals that all eat each other, with one way out, are too slow a loop for sweeps. */
    @Test
    void levelsSolveTheirEquationsInAnyWeb() {
        Random random = new Random(5);
        for (int trial = 0; trial < 40; trial++) {
            WebBuilder web = new WebBuilder("random");
            IntStream.range(0, 41).forEach(node -> web.addNode("n" + node));
            web.addLink(1, 0);
            double density = trial == 0 ? 1 : 0.15 * random.nextDouble();
            for (int pair = 0; pair < 1600; pair++) {
                if (random.nextDouble() < density) {
                    web.addLink(1 + pair / 40, 1 + pair % 40);
                }
            }
            Web built = web.build();
            double[] level = TrophicLevels.preyAveraged(built);
            built.nodes()
                    .filter(node -> level[node] > 1)
                    .forEach(node -> assertEquals(
                            1
                                    + Arrays.stream(built.prey(node))
                                            .filter(prey -> prey != node)
                                            .mapToDouble(prey -> level[prey])
                                            .filter(Double::isFinite)
                                            .average()
                                            .orElseThrow(),
                            level[node],
                            1e-9 * level[node]));
        }
    }

    @ParameterizedTest
    @CsvSource({"1,3,no stage 2", "1,1,stage 1 twice", "2,3,no stage 1"})
    void stageNumbersMustRunFromOne(int first, int second, String fault) {
        WebBuilder web = new WebBuilder("stages");
        web.addStage("a", "fish", first);
        web.addStage("b", "fish", second);
        assertTrue(assertThrows(InputException.class, web::build).getMessage().contains("'fish' has " + fault));
    }

    @Test
    void aProducerMayNotEatAndTraitsHaveRanges() {
        WebBuilder web = Webs.sketch("H>P");
        web.setRole(0, Role.PRODUCER);
        web.nodeTraits().set(Trait.INITIAL, 1, -1);
        assertEquals(List.of("H"), problems(web).get("producer-eats"));
        assertEquals(List.of("P"), problems(web).get("trait-value"));
    }

    @Test
    void missingMassesFollowTheKnownOnes() {
        WebBuilder web = Webs.sketch("C>H H>P H>Q");
        assertArrayEquals(new double[] {1e4, 100, 1, 1}, BodyMasses.of(web.build(), 100, new Notes()), 1e-9);
        web.nodeTraits().set(Trait.BODY_MASS, 1, 800);
        web.nodeTraits().set(Trait.BODY_MASS, 2, 2);
        assertArrayEquals(new double[] {4e4, 800, 2, 2}, BodyMasses.of(web.build(), 100, new Notes()), 1e-8);
    }

    @Test
    void parasitesAreLighterThanHostsAndStagesRise() {
        WebBuilder web = Webs.sketch("snail>alga bird>snail redia>snail cercaria fluke>bird larva>snail imago");
        List<String> cycle = List.of("redia", "cercaria", "fluke");
        cycle.forEach(name -> web.setStage(web.find(name).getAsInt(), "trematode", cycle.indexOf(name) + 1));
        web.nodeTraits().set(Trait.LIFESTYLE, 3, "parasite");
        web.nodeTraits().set(Trait.LIFESTYLE, 5, "parasite");
        web.setStage(6, "fly", 1);
        web.setStage(7, "fly", 2);
        double[] mass = BodyMasses.of(web.build(), 100, new Notes());
        assertTrue(mass[3] < mass[4] && mass[4] < mass[5] && mass[6] < mass[7], Arrays.toString(mass));
        assertTrue(mass[3] < mass[0] && mass[5] < mass[2], Arrays.toString(mass));
    }

    @Test
    void potterCoveHasTheWorkedRates() {
        Web given =
                WebFiles.read(Places.shared("webs/potter-cove/PotterCove_links_original.csv"), Map.of(), new Notes());
        Web web = new Replicate(Webs.plan(given, "atn"), 1, 1)
                .prepare(new Notes())
                .web();
        int icefish = web.find("Chaenocephalus aceratus").orElseThrow();
        assertEquals(6907496.30, web.nodeTraits().number(Trait.BODY_MASS, icefish), 0.01);
        assertEquals(0.00612490678, web.nodeTraits().number("metabolic_rate", icefish), 1e-11);
    }

    @Test
    void aCopyFollowsChangesToItsSpecies() {
        WebBuilder sketch = new WebBuilder("pond");
        sketch.addLink(sketch.addStage("fry", "perch", 1), sketch.addNode("algae"));
        Web web = sketch.build();
        assertEquals(web.species(), WebBuilder.unlinked(web).build().species());
        assertEquals(0, WebBuilder.unlinked(web).build().linkCount());

        WebBuilder grown = web.toBuilder();
        grown.addStage("adult", "perch", 2);
        assertEquals(List.of(0, 2), grown.build().speciesOf(0).stages());
        WebBuilder moved = web.toBuilder();
        moved.setStage(0, "pike", 1);
        assertEquals("pike", moved.build().speciesOf(0).name());
    }
}
