package org.stageweb.sirius.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Palette;
import org.stageweb.api.run.Trajectory;
import org.stageweb.edit.Values;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Replay;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.sirius.design.OpenWeb;
import org.stageweb.sirius.design.layout.Arrangement;
import org.stageweb.sirius.design.layout.LifeCycleArrangement;
import org.stageweb.sirius.design.layout.ScenarioArrangement;
import org.stageweb.sirius.design.layout.WebArrangement;
import org.stageweb.sirius.design.services.NodeTools;
import org.stageweb.sirius.design.services.ResultServices;
import org.stageweb.sirius.design.services.WebServices;
import org.stageweb.testing.Webs;

class LooksTest extends OnTheLake {
    private final WebServices web = new WebServices();
    private final ResultServices results = new ResultServices();

    @Test
    void aSpeciesHasItsColourInThePlots() {
        Stage larva = node("Perch larva");
        assertEquals(
                Palette.rgb(lake.getSpecies().indexOf(perch())),
                web.ink(larva, 0) << 16 | web.ink(larva, 1) << 8 | web.ink(perch(), 2));
        assertEquals(255, web.paleInk(larva, 1, 1.0));
    }

    @Test
    void sizeFollowsMassAndEdits() {
        assertEquals(2, web.sizeByMass(node("Green algae")));
        assertEquals(4, web.sizeByMass(node("Perch adult")));
        FeedingLink grazing = link("Rotifers", "Green algae").orElseThrow();
        assertFalse(web.eatsHeavierPrey(grazing));
        Values.put(node("Green algae").getTraits(), "body_mass", "1e6");
        assertEquals(4, web.sizeByMass(node("Green algae")));
        assertTrue(web.eatsHeavierPrey(grazing));
    }

    @Test
    void labelsSayWhatANodeIs() {
        assertEquals("larva", web.caption(node("Perch larva")));
        assertTrue(web.summary(node("Diatoms")).startsWith("Diatoms: producer, trophic level 1, mass 4e-6 g, 0 prey"));
    }

    @Test
    void aRunShowsUntilTheWebChanges() {
        OpenWeb open = OpenWeb.of(lake);
        Stage algae = node("Green algae");
        assertFalse(results.hasBiomass(algae));
        Trajectory run = Webs.run(Webs.plan(open.web(), "atn", "until=20")).trajectory();
        Replay.Moment end = new Replay(run).at(run.rowCount() - 1, open.web());
        end.biomass()[open.number(node("Diatoms"))] = 0;
        open.show(Optional.of(end));
        assertEquals("; biomass " + Numbers.text(run.state(run.rowCount() - 1)[0], 3), results.biomassText(algae));
        assertEquals("; extinct", results.biomassText(node("Diatoms")));
        assertTrue(lake.getLinks().stream().allMatch(results::hasFlow));
        assertTrue(lake.getLinks().stream().map(results::widthByFlow).distinct().count() > 1);
        new NodeTools().layOutByBodyMass(lake);
        assertTrue(results.hasBiomass(algae));
        new NodeTools().delete(node("Rotifers"));
        assertFalse(results.hasBiomass(algae));
    }

    @Test
    void aDraggedStageIsStoredWhereItIsDrawn() {
        WebArrangement arrangement = WebArrangement.of(OpenWeb.of(lake));
        Spot still = arrangement.room("Node", node("Rotifers")).centre();
        arrangement.move(Map.of(node("Diatoms"), new Spot(333, 777)));
        assertEquals(0, arrangement.room("Node", node("Diatoms")).centre().distance(new Spot(333, 777)), 1);
        assertEquals(still, arrangement.room("Node", node("Rotifers")).centre());
        Area frame = arrangement.room("Species", perch());
        assertTrue(perch().getStages().stream()
                .allMatch(
                        stage -> frame.contains(arrangement.room("Stage", stage).centre())));
    }

    @Test
    void aLifeCycleHasItsPreyBelowAndItsPredatorsAbove() {
        Arrangement cycle = new LifeCycleArrangement(perch());
        Spot larva = cycle.room("LifeStage", node("Perch larva")).centre();
        assertTrue(larva.x() < cycle.room("LifeStage", node("Perch adult")).left());
        assertTrue(cycle.room("Prey", web.prey(perch()).getFirst()).top() > larva.y());
        assertTrue(cycle.room("Predator", web.predators(perch()).getFirst()).top() < larva.y());
    }

    @Test
    void noCardsOfAScenarioOverlap() {
        Arrangement cards = new ScenarioArrangement(fishing, List.of("Event\nAssembly by invasion (Fujiwara 2016)"));
        List<Area> rooms = new ArrayList<>();
        Stream.of("Web", "Structure", "Model", "Run", "Solver").forEach(name -> rooms.add(cards.room(name, fishing)));
        fishing.getAnalyses().forEach(each -> rooms.add(cards.room("Analysis", each)));
        fishing.getTreatments().forEach(each -> rooms.add(cards.room("Treatment", each)));
        fishing.getSweeps().forEach(each -> rooms.add(cards.room("Sweep", each)));
        rooms.forEach(
                room -> assertEquals(1, rooms.stream().filter(room::overlaps).count()));
    }
}
