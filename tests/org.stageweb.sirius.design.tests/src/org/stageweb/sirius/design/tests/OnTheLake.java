package org.stageweb.sirius.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.edit.Links;
import org.stageweb.edit.Nodes;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.sirius.design.Hosts;
import org.stageweb.testing.Places;

/** Tests on the example lake and its fishing scenario. */
abstract class OnTheLake {
    final ScriptedHost host = new ScriptedHost();
    final FoodWeb lake = ModelFiles.loadWeb(Places.example("lake.foodweb"));
    final Scenario fishing = ModelFiles.loadScenario(Places.example("fishing.scenario"));

    OnTheLake() {
        Hosts.install(host);
    }

    Stage node(String name) {
        return Nodes.find(lake, name).orElseThrow();
    }

    Species perch() {
        return node("Perch adult").getSpecies();
    }

    Optional<FeedingLink> link(String consumer, String resource) {
        return new Links(lake).find(node(consumer), node(resource));
    }

    static List<String> names(List<Stage> stages) {
        return stages.stream().map(Stage::getName).toList();
    }

    /** The tool asks Sirius to roll back, and has changed nothing. */
    void assertCancelled(Runnable tool) {
        List<String> before = texts();
        assertEquals(
                "-RT-",
                assertThrows(OperationCanceledException.class, tool::run).getMessage());
        assertEquals(before, texts());
    }

    void assertRefused(String reason, Runnable tool) {
        host.refusals.clear();
        assertCancelled(tool);
        assertEquals(1, host.refusals.size());
        assertTrue(host.refusals.getFirst().contains(reason), host.refusals::toString);
    }

    private List<String> texts() {
        return Stream.<EObject>of(lake, fishing).map(ModelFiles::toText).toList();
    }
}
