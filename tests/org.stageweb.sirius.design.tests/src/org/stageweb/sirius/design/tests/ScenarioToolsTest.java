package org.stageweb.sirius.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.model.scenario.Setting;
import org.stageweb.sirius.design.services.ScenarioServices;
import org.stageweb.sirius.design.services.ScenarioTools;

class ScenarioToolsTest extends OnTheLake {
    private final ScenarioServices cards = new ScenarioServices();
    private final ScenarioTools tools = new ScenarioTools();

    @Test
    void theInstalledPluginsAreOffered() {
        assertCancelled(() -> tools.choose(fishing, "structure"));
        assertEquals(Plugins.all(Kind.STRUCTURE).stream().map(Plugin::name).toList(), host.offered);
        assertEquals("Structure\nnone", cards.slotTitle(fishing, "structure"));
        host.answer(host.offered.getFirst());
        tools.configureSlot(fishing, "structure");
        assertEquals("Structure\n" + host.offered.getFirst(), cards.slotTitle(fishing, "structure"));
        tools.emptySlot(fishing, "structure");
        assertNull(fishing.getStructure());
    }

    @Test
    void choosingThePresentModelKeepsItsValues() {
        host.answer(Scenarios.name(Kind.MODEL, fishing.getModel()));
        assertCancelled(() -> tools.choose(fishing, "model"));
    }

    @Test
    void aGeneratorAndAWebFileReplaceEachOther() {
        host.answer(Plugins.all(Kind.GENERATOR).getFirst().name());
        tools.choose(fishing, "generator");
        assertEquals("", fishing.getWeb());
        host.answer("pond.foodweb");
        tools.chooseWeb(fishing);
        assertNull(fishing.getGenerator());
        assertEquals("Web\npond.foodweb", cards.webTitle(fishing));
        assertFalse(cards.lacksWeb(fishing));
    }

    @Test
    void anEventJoinsTheScenarioOrTheTreatmentClicked() {
        String harvest = Plugins.get(Kind.EVENT, "harvest").name();
        host.answer(harvest);
        tools.addEvent(fishing.getModel());
        host.answer(harvest);
        tools.addEvent(fishing.getTreatments().getFirst());
        assertEquals(1, fishing.getEvents().size());
        assertEquals(2, fishing.getTreatments().getFirst().getEvents().size());
    }

    @Test
    void valuesAreChecked() {
        Setting saturation = fishing.getModel().getSettings().getFirst();
        Setting until = fishing.getSettings().getFirst();
        assertRefused("halfSaturationInvertebrate", () -> tools.setValue(saturation, "many"));
        assertRefused("until", () -> tools.setValue(until, "-1"));
        tools.setValue(saturation, " 7 ");
        assertEquals("7", saturation.getValue());
        tools.setValue(saturation, "");
        assertEquals(List.of(), cards.slotSettings(fishing, "model"));
    }

    @Test
    void theFormKeepsWhatItDoesNotShow() {
        Scenarios.put(fishing.getSettings(), "halfSaturationInvertebrate", Optional.of("4"));
        host.answer("until=90");
        tools.configureRun(fishing);
        assertEquals(
                List.of("90", "9", "4"),
                fishing.getSettings().stream().map(Setting::getValue).toList());
    }

    @Test
    void aMissingPluginIsNamed() {
        assertEquals("", cards.planFault(fishing));
        fishing.getAnalyses().getFirst().setId("absent");
        assertTrue(cards.planFault(fishing).contains("absent"));
        assertEquals("Analysis\nabsent", cards.heading(fishing.getAnalyses().getFirst()));
    }
}
