package org.stageweb.sirius.design.services;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Mentions;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunSettings;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.sirius.design.Hosts;

/** The tools of the scenario diagram. Slots are named as in {@link ScenarioServices}. */
public final class ScenarioTools {
    private static final String GENERATOR = Kind.GENERATOR.noun();

    public Scenario chooseWeb(EObject part) {
        Scenario scenario = ScenarioServices.scenarioOf(part);
        String path = Hosts.get().askWebFile(scenario).orElseThrow(Tools::cancel);
        return Tools.editScenario(part, () -> {
            scenario.setGenerator(null);
            scenario.setWeb(path);
        });
    }

    /** Another plug-in starts from its own defaults. */
    public Scenario choose(EObject part, String slot) {
        Scenario scenario = ScenarioServices.scenarioOf(part);
        String id = Tools.choosePlugin(ScenarioServices.kind(slot)).id();
        Component component = ScenarioServices.inSlot(scenario, slot)
                .filter(present -> present.getId().equalsIgnoreCase(id))
                .orElseGet(() -> Scenarios.component(id));
        return Tools.editScenario(part, () -> fill(scenario, slot, component));
    }

    private static void fill(Scenario scenario, String slot, Component component) {
        scenario.eSet(scenario.eClass().getEStructuralFeature(slot), component);
        if (slot.equals(GENERATOR)) {
            scenario.setWeb("");
        }
    }

    public Scenario addEvent(EObject part) {
        return add(
                part,
                Kind.EVENT,
                part instanceof Treatment treatment
                        ? treatment.getEvents()
                        : ScenarioServices.scenarioOf(part).getEvents());
    }

    public Scenario addAnalysis(EObject part) {
        return add(part, Kind.ANALYSIS, ScenarioServices.scenarioOf(part).getAnalyses());
    }

    private static Scenario add(EObject part, Kind<?> kind, List<Component> list) {
        String id = Tools.choosePlugin(kind).id();
        return Tools.editScenario(part, () -> list.add(Scenarios.component(id)));
    }

    /** Opens the web, or sets up its generator, or asks for a web if there is neither. */
    public EObject openWeb(Scenario scenario) {
        if (scenario.getGenerator() != null) {
            return configureSlot(scenario, GENERATOR);
        }
        return scenario.getWeb().isEmpty() ? chooseWeb(scenario) : Tools.ask(host -> host.openWebOf(scenario));
    }

    /** Asks for the values of a slot's plug-in, or for a plug-in if it has none. */
    public Scenario configureSlot(Scenario scenario, String slot) {
        Optional<Component> used = ScenarioServices.used(scenario, slot)
                .filter(component -> Plugins.find(ScenarioServices.kind(slot), component.getId())
                        .isPresent());
        if (used.isEmpty()) {
            return choose(scenario, slot);
        }
        Settings values = ask(ScenarioServices.kind(slot), used.get());
        return Tools.editScenario(scenario, () -> {
            fill(scenario, slot, used.get());
            Scenarios.store(values, used.get().getSettings());
        });
    }

    public Scenario configure(Component component) {
        Settings values = ask(Mentions.kindOf(component), component);
        return Tools.editScenario(component, () -> Scenarios.store(values, component.getSettings()));
    }

    private static Settings ask(Kind<?> kind, Component component) {
        String name = Scenarios.name(kind, component);
        List<Parameter<?>> parameters = Scenarios.parameters(kind, component.getId());
        if (parameters.isEmpty()) {
            throw Tools.refuse("the " + kind.noun() + " '" + name + "' has no parameters to set");
        }
        return ask(name, ScenarioServices.description(kind, component), parameters, component.getSettings());
    }

    private static Settings ask(String title, String description, List<Parameter<?>> parameters, List<Setting> stored) {
        Settings present = Settings.defaults(parameters);
        for (Setting setting : stored) {
            try {
                present = present.with(setting.getKey(), setting.getValue());
            } catch (InputException _) {
                // It belongs to another part, or is bad; the form shows the default in its place.
                continue;
            }
        }
        return Hosts.get().askSettings(title, description, present).orElseThrow(Tools::cancel);
    }

    public Scenario configureRun(EObject part) {
        Scenario scenario = ScenarioServices.scenarioOf(part);
        Settings values = ask(
                "Run",
                "How long each run lasts, and how closely it is followed.",
                RunSettings.ALL,
                scenario.getSettings());
        return Tools.editScenario(part, () -> Scenarios.store(values, scenario.getSettings()));
    }

    /** Empty text puts the default back. */
    public Scenario setValue(Setting setting, String text) {
        Scenario scenario = ScenarioServices.scenarioOf(setting);
        ScenarioServices checks = new ScenarioServices();
        Supplier<String> check = setting.eContainer() instanceof Component owner
                ? () -> checks.componentFault(owner)
                : () -> checks.planFault(scenario);
        String before = check.get();
        return Tools.editScenario(setting, () -> {
            if (text.isBlank()) {
                EcoreUtil.remove(setting);
                return;
            }
            setting.setValue(text.strip());
            String fault = check.get();
            if (!fault.isEmpty() && !fault.equals(before)) {
                throw new InputException(fault);
            }
        });
    }

    /** An event, analysis, setting, treatment or sweep. An earlier one of the selection may have taken it along. */
    public EObject remove(EObject part) {
        if (EcoreUtil.getRootContainer(part) instanceof Scenario) {
            Tools.editScenario(part, () -> EcoreUtil.remove(part));
        }
        return part;
    }

    public Scenario emptySlot(Scenario scenario, String slot) {
        ScenarioServices.inSlot(scenario, slot).ifPresent(this::remove);
        return scenario;
    }
}
