package org.stageweb.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stageweb.diagram.tests.Drafts.links;
import static org.stageweb.diagram.tests.Drafts.node;
import static org.stageweb.diagram.tests.Drafts.refused;
import static org.stageweb.diagram.tests.Drafts.stages;
import static org.stageweb.diagram.tests.Drafts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.edit.Appraisal;
import org.stageweb.edit.LinkOffer;
import org.stageweb.edit.Links;
import org.stageweb.edit.Names;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Snapshot;
import org.stageweb.edit.Stages;
import org.stageweb.edit.Values;
import org.stageweb.edit.WebDocument;
import org.stageweb.edit.scene.Ranking;
import org.stageweb.edit.scene.Spot;
import org.stageweb.edit.sheet.Clipping;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;

class EditsTest {
    @Test
    void illegalLinksAndNamesAreRefused() {
        WebDocument lake = Drafts.lake();
        refused(
                lake,
                "producers do not eat",
                () -> new Links(lake.model()).add(node(lake, "Diatoms"), node(lake, "Pike")));
        refused(
                lake,
                "already eats",
                () -> new Links(lake.model()).add(node(lake, "Rotifers"), node(lake, "Green algae")));
        refused(
                lake,
                "producers do not eat",
                () -> new Links(lake.model()).reverse(lake.model().getLinks().getFirst()));
        refused(lake, "producers do not eat", () -> Nodes.setRole(node(lake, "Pike"), DeclaredRole.PRODUCER));
        refused(lake, "is taken", () -> Names.rename(node(lake, "Pike"), " Perch "));
        refused(lake, "cannot be empty", () -> Names.rename(node(lake, "Pike"), " "));
        assertFalse(lake.history().isDirty());
    }

    @Test
    void splittingGivesEveryStageTheLinksButNotTheMass() {
        WebDocument web = Drafts.of("H>P C>H H>H");
        web.edit("Mass", () -> Values.put(node(web, "H").getTraits(), "body_mass", "5"));
        web.edit("Split", () -> Stages.split(node(web, "H"), 2));
        assertEquals(List.of("H juvenile", "H adult"), stages(web.snapshot().web(), "H"));
        assertEquals(Set.of("H juvenile>P", "H adult>P", "C>H juvenile", "C>H adult", "H adult>H adult"), links(web));
        assertEquals("5", Values.get(node(web, "H adult").getTraits(), "body_mass"));
        assertEquals("", Values.get(node(web, "H juvenile").getTraits(), "body_mass"));
    }

    @Test
    void groupingOrdersByMassAndUngroupingKeepsTheLinks() {
        WebDocument lake = Drafts.lake();
        Set<String> links = links(lake);
        lake.edit("Ungroup", () -> Stages.ungroup(node(lake, "Perch adult").getSpecies()));
        assertEquals(10, lake.snapshot().species().size());
        lake.edit(
                "Group",
                () -> Stages.group(
                        List.of(node(lake, "Perch adult"), node(lake, "Perch larva"), node(lake, "Perch juvenile"))));
        assertEquals(
                List.of("Perch larva", "Perch juvenile", "Perch adult"),
                stages(lake.snapshot().web(), "Perch"));
        assertEquals(links, links(lake));
    }

    @Test
    void deletingANodeTakesItsLinksAndItsEmptySpecies() {
        WebDocument web = Drafts.of("H>P C>H C>P");
        web.edit("Delete", () -> Nodes.delete(web.model(), List.of(node(web, "H"))));
        assertEquals(Set.of("C>P"), links(web));
        assertEquals(2, web.model().getSpecies().size());
    }

    @Test
    void changesTellMovesFromEditsAndNameWhatWasRenamed() {
        WebDocument lake = Drafts.lake();
        List<WebDocument.Change> changes = new ArrayList<>();
        lake.onChange(changes::add);
        lake.edit("Move", () -> Nodes.move(List.of(node(lake, "Pike")), new Spot(5, 5)));
        assertTrue(changes.getLast().layoutOnly());
        lake.edit("Rename", () -> Names.rename(node(lake, "Perch larva").getSpecies(), "Roach"));
        assertFalse(changes.getLast().layoutOnly());
        assertEquals("Perch larva", lake.snapshot().web().id(lake.snapshot().number(node(lake, "Roach larva"))));
        lake.history().undo();
        assertEquals("", node(lake, "Perch larva").getId());
        lake.edit("Split", () -> Stages.split(node(lake, "Pike"), 2));
        lake.edit(
                "Reverse",
                () -> new Links(lake.model()).reverse(lake.model().getLinks().get(4)));
        assertFalse(changes.getLast().layoutOnly());
    }

    @Test
    void anEditThatChangesNothingIsNoStep() {
        WebDocument lake = Drafts.lake();
        lake.edit("Delete", () -> Nodes.delete(lake.model(), List.of()));
        lake.edit("Rename", () -> Names.rename(node(lake, "Pike"), "Pike"));
        assertFalse(lake.history().isDirty());
        assertEquals(Optional.empty(), lake.history().undoLabel());
    }

    @Test
    void aDragOffersOnlyWhatIsLegal() {
        WebDocument lake = Drafts.lake();
        Snapshot now = lake.snapshot();
        int pike = now.number(node(lake, "Pike"));
        int algae = now.number(node(lake, "Green algae"));
        Spot at = now.scene().spot(pike);
        assertEquals(
                "Pike eats Green algae",
                LinkOffer.of(now, algae, OptionalInt.of(pike), at, false).description());
        assertEquals(
                "Pike eats Green algae",
                LinkOffer.of(now, pike, OptionalInt.of(algae), at, false).description());
        assertTrue(
                LinkOffer.of(now, algae, OptionalInt.of(pike), at, true).fault().isPresent());
        assertEquals(
                "New predator of Pike",
                LinkOffer.of(now, pike, OptionalInt.empty(), at.plus(0, -80), false)
                        .description());
        assertEquals(
                "New prey of Pike",
                LinkOffer.of(now, pike, OptionalInt.empty(), at.plus(0, 80), false)
                        .description());
        assertTrue(LinkOffer.legal(now, algae).stream().noneMatch(LinkOffer::sourceEats));
    }

    @Test
    void aStructurePluginIsOneUndoableStep() {
        WebDocument web = Drafts.of("H>P C>H");
        String before = text(web);
        FoodWeb staged = Stages.structured(
                web.snapshot().web(), Configured.of(Kind.STRUCTURE, "juvenile-adult"), 1, new Notes());
        web.edit("Structure", () -> Nodes.replaceAll(web.model(), staged));
        assertEquals(2, stages(web.snapshot().web(), "C").size());
        web.history().undo();
        assertEquals(before, text(web));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void anyEditsUndoAndRedoExactly(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        WebDocument lake = Drafts.lake();
        List<String> history = new ArrayList<>(List.of(text(lake)));
        lake.onChange(_ -> history.add(text(lake)));
        for (int step = 0; step < 60; step++) {
            try {
                lake.edit("Edit", randomEdit(lake, random));
            } catch (InputException refusal) {
                assertEquals(history.getLast(), text(lake), refusal.getMessage());
            }
        }
        List<String> states = List.copyOf(history);
        assertTrue(states.size() > 25);
        for (String state : states.reversed().subList(1, states.size())) {
            lake.history().undo();
            assertEquals(state, text(lake));
        }
        assertFalse(lake.history().isDirty());
        for (String state : states.subList(1, states.size())) {
            lake.history().redo();
            assertEquals(state, text(lake));
        }
    }

    private static Runnable randomEdit(WebDocument document, RandomGenerator random) {
        FoodWeb model = document.model();
        List<Stage> all = document.snapshot().stages();
        Stage one = all.get(random.nextInt(all.size()));
        Stage other = all.get(random.nextInt(all.size()));
        Spot spot = new Spot(random.nextInt(500), random.nextInt(500));
        List<Stage> both = Nodes.stagesOf(List.of(one, other));
        List<Runnable> edits = List.of(
                () -> Nodes.add(model, DeclaredRole.PRODUCER, spot),
                () -> Nodes.addFish(model, spot),
                () -> Nodes.delete(model, all.size() > 3 ? List.of(one) : List.of()),
                () -> Nodes.moveTo(both, spot),
                () -> Nodes.layOut(model, Ranking.BODY_MASS),
                () -> new Links(model).add(one, other),
                () -> model.getLinks().stream()
                        .filter(link -> link.getConsumer() == one)
                        .limit(1)
                        .forEach(new Links(model)::reverse),
                () -> Names.rename(one, "Name " + random.nextInt(4)),
                () -> Names.rename(one.getSpecies(), "Kind " + random.nextInt(4)),
                () -> Stages.split(one, 2 + random.nextInt(3)),
                () -> Stages.add(one.getSpecies(), random.nextInt(2)),
                () -> Stages.group(both),
                () -> Stages.moveInto(other.getSpecies(), List.of(one), random.nextInt(3)),
                () -> Stages.detach(one),
                () -> Stages.ungroup(one.getSpecies()),
                () -> Values.put(one.getTraits(), "body_mass", random.nextBoolean() ? "" : "2.5"),
                () -> {
                    Appraisal appraisal = Appraisal.pending(document.snapshot().web());
                    Clipping.paste(document, appraisal, Clipping.copy(document.snapshot(), both, appraisal.model()));
                });
        return edits.get(random.nextInt(edits.size()));
    }
}
