package org.stageweb.sirius.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.stageweb.edit.Values;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.sirius.design.services.LinkTools;
import org.stageweb.sirius.design.services.NodeTools;
import org.stageweb.sirius.design.services.ProblemServices;

class ProblemsTest extends OnTheLake {
    private final ProblemServices problems = new ProblemServices();

    @Test
    void theLakeIsSound() {
        assertTrue(FoodWebs.nodes(lake).stream()
                .allMatch(stage -> problems.problemsText(stage).isEmpty()));
        assertEquals("", problems.modelFault(lake));
    }

    @Test
    void eachLoneNodeIsNamedOnItsOwn() {
        new NodeTools().addConsumer(lake);
        new NodeTools().addConsumer(lake);
        Stage lone = node("Consumer 2");
        assertEquals("no link to any other node: Consumer 2", problems.fault(lone, "isolated"));
        assertTrue(problems.hasOnlyWarnings(lone) && problems.breaks(lone, "no-food-path"));
        host.answer("Diatoms");
        new LinkTools().choosePrey(lone);
        assertEquals("", problems.problemsText(lone));
    }

    @Test
    void aProducerThatEatsLosesItsDiet() {
        node("Rotifers").setRole(DeclaredRole.PRODUCER);
        assertTrue(problems.hasError(node("Rotifers")) && problems.breaks(node("Rotifers"), "producer-eats"));
        problems.makeProducerWithoutDiet(node("Rotifers"));
        assertFalse(problems.hasError(node("Rotifers")));
        assertTrue(link("Perch larva", "Rotifers").isPresent());
    }

    @Test
    void onlyBadValuesAreCleared() {
        Stage rotifers = node("Rotifers");
        Values.put(rotifers.getTraits(), "initial", "-1");
        Values.put(link("Rotifers", "Green algae").orElseThrow().getTraits(), "weight", "much");
        assertTrue(problems.fault(rotifers, "trait-value").contains("much"));
        problems.clearBadValues(rotifers);
        assertFalse(problems.breaks(rotifers, "trait-value"));
        assertEquals("2e-5", Values.get(rotifers.getTraits(), "body_mass"));
    }

    @Test
    void aMissingModelCanBeReplaced() {
        Values.put(lake.getProperties(), "run.model", "absent");
        assertTrue(problems.modelFault(lake).contains("absent"));
        host.answer(Plugins.get(Kind.MODEL, "atn").name());
        problems.chooseModel(lake);
        assertEquals("", problems.modelFault(lake));
    }
}
