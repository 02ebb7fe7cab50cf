package org.stageweb.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stageweb.api.Notes;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.api.web.WebRules;
import org.stageweb.edit.Appraisal;
import org.stageweb.edit.Links;
import org.stageweb.edit.Names;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Remedies;
import org.stageweb.edit.Values;
import org.stageweb.edit.WebDocument;
import org.stageweb.edit.scene.Lens;
import org.stageweb.edit.scene.Measures;
import org.stageweb.edit.scene.Outcome;
import org.stageweb.edit.scene.Spot;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunResult;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.io.FoodWebs;

class FirstWebTest {
    /** Algae, a water flea, a snail, a staged roach whose larva has no food yet, and a heron. */
    static WebDocument pond() {
        WebDocument document = new WebDocument(FoodWebs.toModel(new WebBuilder("Pond").build()));
        FoodWeb model = document.model();
        document.edit("Draw", () -> {
            Names.rename(Nodes.add(model, DeclaredRole.PRODUCER, new Spot(0, 0)), "algae");
            Names.rename(Nodes.add(model, DeclaredRole.CONSUMER, new Spot(-120, -110)), "flea");
            Names.rename(Nodes.add(model, DeclaredRole.CONSUMER, new Spot(120, -110)), "snail");
            Names.rename(Nodes.addFish(model, new Spot(0, -230)), "roach");
            Names.rename(Nodes.add(model, DeclaredRole.CONSUMER, new Spot(80, -370)), "heron");
        });
        link(document, "flea>algae", "snail>algae", "roach juvenile>flea", "roach adult>snail", "heron>roach adult");
        return document;
    }

    private static void link(WebDocument document, String... links) {
        for (String link : links) {
            String[] ends = link.split(">");
            document.edit(
                    "Link",
                    () -> new Links(document.model())
                            .ensure(Drafts.node(document, ends[0]), Drafts.node(document, ends[1])));
        }
    }

    private static double heronOverRoach(Web web) {
        double[] masses = new Measures(web, Appraisal.of(web).derived(), Outcome.NONE)
                .get("body_mass")
                .numbers();
        return masses[web.find("heron").orElseThrow()]
                / masses[web.find("roach adult").orElseThrow()];
    }

    @Test
    void aDrawnHeronOutweighsItsPreyAndAStoredOneKeepsItsMass() {
        WebDocument document = pond();
        link(document, "roach larva>flea");
        Web web = document.snapshot().web().withProperty("run.model", "nonaka-2021");
        assertTrue(heronOverRoach(web) >= 2);
        assertTrue(heronOverRoach(web.withProperty(BodyMasses.RULE, "")) < 0.1);
        assertEquals("body_mass", Lens.usual(web).size());
    }

    @Test
    void everyDerivedEaterOutweighsItsPreyOnLowerLevels() {
        for (long seed = 0; seed < 20; seed++) {
            Web web = Drafts.cascade(25, 70, seed).withProperty(BodyMasses.RULE, BodyMasses.BY_DIET);
            double[] mass = BodyMasses.of(web, node -> node % 2 == 0 ? 100 : 3, new Notes());
            double[] level = TrophicLevels.preyAveraged(web);
            for (int link = 0; link < web.linkCount(); link++) {
                int eater = web.consumer(link);
                int prey = web.resource(link);
                assertTrue(level[eater] <= level[prey] || mass[eater] > mass[prey], "seed " + seed);
            }
        }
    }

    @Test
    void aLarvaWithoutFoodIsAProblemAndAnEggIsNot() {
        WebDocument document = pond();
        assertEquals(
                List.of("a life stage has no food: roach larva"),
                Appraisal.of(document.snapshot().web()).problems().stream()
                        .map(WebRules.Problem::message)
                        .toList());
        document.edit("Rename", () -> Names.rename(Drafts.node(document, "roach larva"), "roach egg"));
        assertEquals(List.of(), Appraisal.of(document.snapshot().web()).problems());
    }

    @Test
    void eachExtinctionIsExplained() {
        Notes notes = new Notes();
        RunResult run = new Replicate(Plans.forWeb(pond().snapshot().web(), "atn", "", "", notes), 1, 1)
                .run(false, notes, _ -> true);
        List<WebRules.Problem> losses = Outcome.of(run).losses();
        assertEquals(run.trajectory().extinctions().size(), losses.size());
        assertTrue(
                losses.stream()
                        .anyMatch(loss -> loss.message().matches("'roach larva' died out at .*: it has no food.*")),
                losses.toString());
    }

    @Test
    void aPyramidFillsOnlyTheGaps() {
        WebDocument document = Drafts.of("H>P G>P C>H");
        document.edit("Biomass", () -> Values.put(Drafts.node(document, "P").getTraits(), "biomass", "100"));
        document.edit("Pyramid", () -> Remedies.readyForCalibration(document.model()));
        assertEquals(
                List.of("100", "10", "10", "4"),
                Stream.of("P", "H", "G", "C")
                        .map(name -> Values.get(Drafts.node(document, name).getTraits(), "biomass"))
                        .toList());
    }
}
