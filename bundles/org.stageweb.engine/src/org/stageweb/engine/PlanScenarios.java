package org.stageweb.engine;

import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.model.scenario.Setting;

/** Writes plans as scenarios, so that whatever was run can be stored and run again. */
public final class PlanScenarios {
    private static final ScenarioFactory FACTORY = ScenarioFactory.eINSTANCE;

    private PlanScenarios() {}

    /** The scenario whose one run is this plan. It names no web; a written model's text is in it. */
    public static Scenario of(RunPlan plan, long seed) {
        Scenario scenario = FACTORY.createScenario();
        scenario.setSeed(seed);
        plan.generator().ifPresent(part -> scenario.setGenerator(component(part)));
        plan.structure().ifPresent(part -> scenario.setStructure(component(part)));
        if (plan.structure().isEmpty()
                && plan.web()
                        .filter(web -> !StoredSettings.of(web).structure().isEmpty())
                        .isPresent()) {
            scenario.setStructure(FACTORY.createComponent());
            scenario.getStructure().setId(RunPlan.NO_STRUCTURE);
        }
        scenario.setModel(component(plan.model()));
        scenario.setSolver(component(plan.solver()));
        plan.events().forEach(part -> scenario.getEvents().add(component(part)));
        plan.analyses().forEach(part -> scenario.getAnalyses().add(component(part)));
        plan.preparations().forEach(part -> scenario.getPreparations().add(component(part)));
        Configured.given(plan.settings())
                .forEach((key, value) ->
                        scenario.getSettings().add(setting(plan.reachedBy(key).isEmpty() ? key : "run." + key, value)));
        plan.adjustments()
                .forEach(one -> scenario.getSettings().add(setting(one.address().toString(), one.value())));
        return scenario;
    }

    public static Component component(Configured<?> part) {
        Component component = FACTORY.createComponent();
        component.setId(part.plugin().id());
        component.setName(part.name());
        holdText(component, part.plugin());
        part.given().forEach((key, value) -> component.getSettings().add(setting(key, value)));
        return component;
    }

    /** Has a component hold the text of its model, if that is a written one, and so need no file. */
    public static void holdText(Component component, Plugin<?> plugin) {
        plugin.text().ifPresent(source -> {
            component.setId(plugin.id() + "." + source.language().id());
            component.setText(source.text());
        });
    }

    public static Setting setting(String key, String value) {
        Setting setting = FACTORY.createSetting();
        setting.setKey(key);
        setting.setValue(value);
        return setting;
    }
}
