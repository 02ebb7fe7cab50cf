package org.stageweb.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.edit.Names;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Stages;
import org.stageweb.edit.WebDocument;
import org.stageweb.edit.scene.Emphasis;
import org.stageweb.edit.scene.Haze;
import org.stageweb.edit.scene.Layering;
import org.stageweb.edit.scene.Look;
import org.stageweb.edit.scene.Ranking;
import org.stageweb.edit.scene.Replay;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.Spot;
import org.stageweb.engine.WebFiles;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;
import org.w3c.dom.NodeList;

class SceneTest {
    private static void assertNoOverlap(Scene scene) {
        for (int one = 0; one < scene.web().species().size(); one++) {
            for (int other = 0; other < one; other++) {
                assertFalse(scene.frame(one).overlaps(scene.frame(other)), "species " + one + " and " + other);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 20, 45, 150})
    void higherLevelsStandHigherAndNothingOverlaps(int nodes) {
        Web web = Drafts.cascade(nodes, 2 * nodes, nodes);
        Scene scene = Scene.of(web);
        double[] level = TrophicLevels.preyAveraged(web);
        web.nodes()
                .forEach(high -> web.nodes()
                        .filter(low -> level[high] > level[low] + 0.5)
                        .forEach(low -> assertTrue(
                                scene.spot(high).y() < scene.spot(low).y())));
        assertNoOverlap(scene);
        assertEquals(scene.spots(), Scene.of(web).spots());
    }

    @Test
    void chainsThatNeedNotCrossDoNot() {
        Web web = Webs.sketch("P1 P2 P3 P4 H3>P3 H1>P1 H4>P4 H2>P2 C2>H2 C4>H4 C3>H3 C1>H1")
                .build();
        assertEquals(0, Layering.crossings(web, Scene.of(web).spots()));
        Web crossed = Webs.sketch("A>P B>Q").build();
        assertEquals(
                1,
                Layering.crossings(crossed, List.of(new Spot(0, 0), new Spot(9, 9), new Spot(9, 0), new Spot(0, 9))));
    }

    @Test
    void heavierSpeciesStandHigherByMass() {
        WebBuilder web = Webs.sketch("Flea>Tree Hare>Tree");
        Map.of("Flea", 1e-3, "Tree", 1e6, "Hare", 3e3)
                .forEach((name, mass) ->
                        web.nodeTraits().set(Trait.BODY_MASS, web.find(name).orElseThrow(), mass));
        List<Spot> spots = Layering.of(web.build(), Ranking.BODY_MASS);
        assertTrue(spots.get(1).y() < spots.get(2).y()
                && spots.get(2).y() < spots.get(0).y());
    }

    @Test
    void quickPondAndWebsWithoutABaseAreLaidOut() {
        assertNoOverlap(Scene.of(Webs.sketch("A>B B>C C>A Z>Z").build()));
        assertNoOverlap(Scene.of(WebFiles.read(Places.shared("webs/quick-pond"), Map.of(), new Notes())));
    }

    @Test
    void placesFarOutOfReachCountAsNone() {
        WebDocument lake = Drafts.lake();
        lake.edit("Move", () -> Nodes.place(Drafts.node(lake, "Perch larva"), new Spot(1e15, 0)));
        assertTrue(lake.snapshot().scene().bounds().width() < 2000);
        assertNoOverlap(lake.snapshot().scene());
    }

    @Test
    void newStagesPushTheirNeighboursAside() {
        WebDocument lake = Drafts.lake();
        lake.edit("Split", () -> Stages.split(Drafts.node(lake, "Water fleas"), 7));
        assertNoOverlap(lake.snapshot().scene());
    }

    @Test
    void aSelectionDimsAllButItsPreyAndPredators() {
        Web web = Webs.sketch("H>P C>H T>C G>P").build();
        Look look = new Look(Scene.of(web), new Emphasis(Set.of(0), Set.of(), Set.of()), List.of(), Optional.empty());
        assertEquals(List.of("T", "G"), web.names(look::isDimmed));
    }

    @Test
    void aReplayShowsBiomassFlowAndExtinction() {
        WebBuilder sketch = Webs.sketch("H>P G>P Gone>P");
        Map.of("H", 2.0, "G", 0.01, "Gone", 0.0)
                .forEach((name, biomass) ->
                        sketch.nodeTraits().set(Trait.INITIAL, sketch.find(name).orElseThrow(), biomass));
        Web web = sketch.build();
        Trajectory run = Webs.run(Webs.plan(web, "atn", "until=1")).trajectory();
        Replay.Moment moment = new Replay(run).at(3, web);
        assertArrayEquals(run.state(3), moment.biomass());
        assertArrayEquals(
                run.dynamics().budget(run.time(3), run.state(3)).orElseThrow().eaten(), moment.flow());

        Look look = new Look(Scene.of(web), Emphasis.NONE, List.of(), Optional.of(moment));
        assertTrue(look.radius(0) > look.radius(2));
        assertTrue(look.width(0) > look.width(1));
        assertEquals(List.of("Gone"), web.names(node -> look.opacity(node) < 1));

        Web edited = Webs.sketch("New>P G>P").build();
        Replay.Moment later = new Replay(run).at(3, edited);
        assertArrayEquals(new double[] {Double.NaN, moment.flow()[1]}, later.flow());
    }

    @Test
    void theHazeIsTheSameHoweverItIsCut() {
        Haze haze = new Haze(Look.plain(Scene.of(Drafts.cascade(80, 900, 1))), 0.5);
        byte[] whole = haze.square(-64, -200, 128);
        byte[] quarter = haze.square(0, -136, 64);
        int darkest = 0;
        for (int pixel = 0; pixel < quarter.length; pixel++) {
            assertEquals(whole[(64 + pixel / 64) * 128 + 64 + pixel % 64] & 0xFF, quarter[pixel] & 0xFF, 1);
            darkest = Math.max(darkest, quarter[pixel] & 0xFF);
        }
        assertTrue(darkest > 20);
    }

    @Test
    void drawWritesSvgInWhichNamesStayText(@TempDir Path folder) throws Exception {
        WebDocument lake = Drafts.lake();
        lake.edit("Rename", () -> Names.rename(Drafts.node(lake, "Pike"), "<b>&é</b>"));
        Path web = folder.resolve("lake.foodweb");
        Path svg = folder.resolve("lake.svg");
        ModelFiles.save(lake.model(), web);
        Invocation.of("draw", web, "--out", svg, "--highlight", "Perch").succeeded();
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getElementsByTagName("text");
        List<String> shown = IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
        assertTrue(
                shown.containsAll(List.of("<b>&é</b>", "Perch", "larva", "Green algae", "level 1")), shown.toString());
        Invocation.of("draw", web, "--out", folder.resolve("lake.png")).refusedWith("must end in .svg");
        Invocation.of("draw", web, "--out", svg, "--highlight", "Perhc").refusedWith("did you mean 'Perch'");
    }
}
