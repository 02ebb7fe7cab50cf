package org.stageweb.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stageweb.api.Contribution;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Structure;
import org.stageweb.api.web.Web;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Treatment;

/** Makes run plans from what users write: a web with its own run settings, or a scenario. */
public final class Plans {
    private static final String MODEL_KEY = "model";
    private static final String STRUCTURE_KEY = "structure";
    private static final String SOLVER_KEY = "solver";

    private Plans() {}

    /**
     * The plan for running a web directly. Its own run settings, from {@code run.properties}, fill in what is not
     * chosen here; an empty id is no choice. Parameters written for another model are set aside.
     */
    public static RunPlan forWeb(Web web, String modelId, String structureId, String solverId, Notes notes) {
        Map<String, String> stored = new LinkedHashMap<>();
        web.properties().forEach((key, value) -> {
            if (key.startsWith(Web.RUN_PREFIX)) {
                stored.put(key.substring(Web.RUN_PREFIX.length()), value);
            }
        });
        String storedModel = take(stored, MODEL_KEY);
        String chosenModel = firstOf(modelId, storedModel, Defaults.id(Kind.MODEL));
        RunPlan plan = RunPlan.of(web, Configured.of(Kind.MODEL, chosenModel))
                .withStructure(structure(firstOf(structureId, take(stored, STRUCTURE_KEY), RunPlan.NO_STRUCTURE)))
                .withSolver(Configured.of(
                        Kind.SOLVER, firstOf(solverId, take(stored, SOLVER_KEY), Defaults.id(Kind.SOLVER))));
        boolean sameModel = storedModel.isEmpty() || storedModel.equalsIgnoreCase(chosenModel);
        boolean sameFamily = sameModel || isInFamily(storedModel, plan.model().plugin());
        List<String> setAside = new ArrayList<>();
        for (Map.Entry<String, String> entry : stored.entrySet()) {
            String key = entry.getKey();
            if (sameModel
                    || plan.settings().find(key).isPresent()
                    || sameFamily && plan.find(key).isPresent()) {
                try {
                    plan = plan.set(key, entry.getValue());
                } catch (InputException e) {
                    throw e.within(web.title() + ", run.properties");
                }
            } else {
                setAside.add(key);
            }
        }
        if (!setAside.isEmpty()) {
            notes.assume(
                    "The web's parameters for model " + storedModel + " are set aside: " + Notes.list(setAside) + ".");
        }
        return plan;
    }

    static boolean isInFamily(String modelId, Plugin<Model> model) {
        return Plugins.find(Kind.MODEL, modelId)
                .map(Plugin::family)
                .orElse(modelId)
                .equals(model.family());
    }

    private static String take(Map<String, String> stored, String key) {
        String value = stored.getOrDefault(key, "");
        stored.remove(key);
        return value;
    }

    private static String firstOf(String chosen, String stored, String fallback) {
        return !chosen.isEmpty() ? chosen : !stored.isEmpty() ? stored : fallback;
    }

    /** The stage structure of this id, or none. */
    public static Optional<Configured<Structure>> structure(String id) {
        return RunPlan.NO_STRUCTURE.equalsIgnoreCase(id)
                ? Optional.empty()
                : Optional.of(Configured.of(Kind.STRUCTURE, id));
    }

    /**
     * Reads the scenario's web, if it has one and not a generator.
     *
     * @param folder the folder of the scenario file
     */
    public static Optional<Web> readWeb(Scenario scenario, Path folder, Notes notes) {
        if (scenario.getWeb().isEmpty() == (scenario.getGenerator() == null)) {
            throw new InputException("a scenario needs either a web or a generator");
        }
        if (scenario.getWeb().isEmpty()) {
            return Optional.empty();
        }
        Map<String, String> options = new LinkedHashMap<>();
        scenario.getSettings().stream()
                .filter(setting -> WebFiles.isOption(setting.getKey()))
                .forEach(setting -> options.put(setting.getKey(), setting.getValue()));
        return Optional.of(WebFiles.read(folder.resolve(scenario.getWeb()), options, notes));
    }

    /**
     * The plan of a scenario under one of its treatments, or under none. Sweeps are applied with {@link RunPlan#set}.
     * The scenario is the whole recipe: a web's own run settings do not count here.
     *
     * @param web from {@link #readWeb}, or a web being edited
     */
    public static RunPlan forScenario(Scenario scenario, Optional<Treatment> treatment, Optional<Web> web) {
        Configured<Model> model = treatment
                .map(Treatment::getModel)
                .or(() -> Optional.ofNullable(scenario.getModel()))
                .map(component -> configure(Kind.MODEL, component))
                .orElseGet(() -> Configured.of(Kind.MODEL, Defaults.id(Kind.MODEL)));
        RunPlan plan = web.isPresent()
                ? RunPlan.of(web.get(), model)
                : RunPlan.of(configure(Kind.GENERATOR, scenario.getGenerator()), model);
        if (scenario.getSolver() != null) {
            plan = plan.withSolver(configure(Kind.SOLVER, scenario.getSolver()));
        }
        List<Component> events = new ArrayList<>(scenario.getEvents());
        List<Setting> settings = new ArrayList<>(scenario.getSettings());
        treatment.ifPresent(chosen -> {
            events.addAll(chosen.getEvents());
            settings.addAll(chosen.getSettings());
        });
        plan = plan.withStructure(treatment
                        .map(Treatment::getStructure)
                        .or(() -> Optional.ofNullable(scenario.getStructure()))
                        .filter(component -> !RunPlan.NO_STRUCTURE.equals(component.getId()))
                        .map(component -> configure(Kind.STRUCTURE, component)))
                .withEvents(events.stream()
                        .map(component -> configure(Kind.EVENT, component))
                        .toList())
                .withAnalyses(scenario.getAnalyses().stream()
                        .map(component -> configure(Kind.ANALYSIS, component))
                        .toList());
        for (Setting setting : settings) {
            if (plan.find(setting.getKey()).isPresent() || !WebFiles.isOption(setting.getKey())) {
                plan = plan.set(setting.getKey(), setting.getValue());
            }
        }
        return plan;
    }

    /** The plug-in that a component names, with its values checked. */
    public static <T extends Contribution> Configured<T> configure(Kind<T> kind, Component component) {
        Configured<T> configured = Configured.of(kind, component.getId());
        for (Setting setting : component.getSettings()) {
            try {
                configured = configured.with(setting.getKey(), setting.getValue());
            } catch (InputException e) {
                throw e.within(configured.plugin().toString());
            }
        }
        return configured;
    }
}
