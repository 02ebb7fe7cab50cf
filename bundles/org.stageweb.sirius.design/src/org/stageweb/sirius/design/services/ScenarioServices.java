package org.stageweb.sirius.design.services;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.edit.Scenarios;
import org.stageweb.edit.Validator;
import org.stageweb.engine.Defaults;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Mentions;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Spacing;
import org.stageweb.model.scenario.Sweep;

/**
 * What the scenario diagram shows. A slot is a place for one plug-in, named as in the file: generator, structure, model or
 * solver.
 */
public final class ScenarioServices {
    static Scenario scenarioOf(EObject part) {
        return (Scenario) EcoreUtil.getRootContainer(part);
    }

    static Kind<?> kind(String slot) {
        return Kind.ALL.stream()
                .filter(kind -> kind.noun().equals(slot))
                .findFirst()
                .orElseThrow();
    }

    static Optional<Component> inSlot(Scenario scenario, String slot) {
        return Optional.ofNullable((Component) scenario.eGet(scenario.eClass().getEStructuralFeature(slot)));
    }

    /** What a run would use: for an empty model or solver slot, the default one. */
    static Optional<Component> used(Scenario scenario, String slot) {
        Kind<?> kind = kind(slot);
        return inSlot(scenario, slot)
                .or(() -> kind == Kind.MODEL || kind == Kind.SOLVER
                        ? Optional.of(Scenarios.component(Defaults.id(kind)))
                        : Optional.empty());
    }

    public String webTitle(Scenario scenario) {
        if (scenario.getGenerator() != null) {
            return "Generated web\n" + Scenarios.name(Kind.GENERATOR, scenario.getGenerator());
        }
        return "Web\n" + (scenario.getWeb().isEmpty() ? "none yet" : scenario.getWeb());
    }

    public String slotTitle(Scenario scenario, String slot) {
        return firstLine(kind(slot))
                + used(scenario, slot)
                        .map(component -> Scenarios.name(kind(slot), component))
                        .orElse("none");
    }

    public List<Setting> slotSettings(Scenario scenario, String slot) {
        return inSlot(scenario, slot).<List<Setting>>map(Component::getSettings).orElse(List.of());
    }

    public String slotHelp(Scenario scenario, String slot) {
        return used(scenario, slot)
                .map(component -> description(kind(slot), component))
                .orElse("Double-click to choose one.");
    }

    public String heading(Component component) {
        Kind<?> kind = Mentions.kindOf(component);
        return firstLine(kind) + Scenarios.name(kind, component);
    }

    private static String firstLine(Kind<?> kind) {
        return kind.noun().substring(0, 1).toUpperCase(Locale.ROOT)
                + kind.noun().substring(1) + "\n";
    }

    public String help(Component component) {
        return description(Mentions.kindOf(component), component);
    }

    static String description(Kind<?> kind, Component component) {
        Optional<? extends Plugin<?>> plugin = Plugins.find(kind, component.getId());
        return plugin.isPresent() ? plugin.get().instance().description() : "Not installed. Its settings are kept.";
    }

    public String runTitle(Scenario scenario) {
        return "Run\n" + Notes.count(scenario.getReplicates(), "replicate") + ", seed " + scenario.getSeed();
    }

    public String sweepTitle(Sweep sweep) {
        String values = sweep.getSpacing() == Spacing.LIST
                ? sweep.getValues()
                : Notes.count(sweep.getPoints(), "value") + ", " + Numbers.text(sweep.getFrom()) + " to "
                        + Numbers.text(sweep.getTo());
        return "Sweep of " + sweep.getKey() + "\n" + values;
    }

    /** A treatment's component with its values, in one line. */
    public String brief(Component component) {
        return component.getId()
                + component.getSettings().stream()
                        .map(setting -> ", " + setting.getKey() + " = " + setting.getValue())
                        .collect(Collectors.joining());
    }

    /** What is wrong with a component's plug-in or values; empty if nothing is. */
    String componentFault(Component component) {
        return Validator.fault(component);
    }

    public boolean lacksWeb(Scenario scenario) {
        return scenario.getWeb().isEmpty() == (scenario.getGenerator() == null);
    }

    /** The first fault that would stop a run, short of reading the web; empty if there is none. */
    public String planFault(Scenario scenario) {
        Optional<Web> web =
                scenario.getGenerator() == null ? Optional.of(new WebBuilder("").build()) : Optional.empty();
        return faultOf(() -> {
            if (scenario.getTreatments().isEmpty()) {
                Plans.forScenario(scenario, Optional.empty(), web);
            }
            scenario.getTreatments().forEach(treatment -> Plans.forScenario(scenario, Optional.of(treatment), web));
        });
    }

    private static String faultOf(Runnable check) {
        try {
            check.run();
            return "";
        } catch (InputException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
