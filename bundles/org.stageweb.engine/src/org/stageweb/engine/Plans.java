package org.stageweb.engine;

import java.nio.file.Files;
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
import org.stageweb.api.solver.Solver;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Structure;
import org.stageweb.api.web.Web;
import org.stageweb.model.io.FirstFormat;
import org.stageweb.model.io.FoodWebFormat;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Treatment;

/** Makes run plans from what users write: a web with its own run settings, or a scenario. */
public final class Plans {
    private Plans() {}

    /**
     * The plan for running a web directly. Its own run settings, from {@code run.properties}, fill in what is not
     * chosen here; an empty id is no choice. Parameters written for another model are set aside.
     */
    public static RunPlan forWeb(Web web, String modelId, String structureId, String solverId, Notes notes) {
        StoredSettings stored = StoredSettings.of(web);
        RunPlan plan = RunPlan.of(web, modelId.isEmpty() ? stored.ownModel() : Configured.of(Kind.MODEL, modelId))
                .withStructure(structure(firstOf(structureId, stored.structure(), RunPlan.NO_STRUCTURE)))
                .withSolver(Configured.of(Kind.SOLVER, firstOf(solverId, stored.solver(), Defaults.id(Kind.SOLVER))));
        return stored.fillIn(plan, true, notes);
    }

    /** The web with the text of the written model that it names, so that it runs where that model's file is not. */
    public static Web withModelText(Web web, Plugin<Model> model) {
        return model.text()
                .filter(_ -> StoredSettings.of(web).model().equals(model.id()))
                .map(source -> web.withProperty(
                                Web.RUN_PREFIX + "model",
                                model.id() + "." + source.language().id())
                        .withProperty(StoredSettings.MODEL_TEXT, source.text()))
                .orElse(web);
    }

    static boolean isInFamily(String modelId, Plugin<Model> model) {
        return Plugins.find(Kind.MODEL, modelId)
                .map(Plugin::family)
                .orElse(modelId)
                .equals(model.family());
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
        Path file = folder.resolve(scenario.getWeb());
        Web web = readWeb(file, options, notes);
        if (scenario.getVersion() == 1 && FoodWebFormat.isNewerThanFirst(file)) {
            // No edit of the user's, so nobody is told.
            scenario.eSetDeliver(false);
            scenario.setVersion(2);
            scenario.eSetDeliver(true);
        }
        References.require(scenario, web, notes);
        return Optional.of(web);
    }

    /** Reads a web to be run. If it names a model's file, that is found from where the web is. */
    public static Web readWeb(Path source, Map<String, String> options, Notes notes) {
        Web web = WebFiles.read(source, options, notes);
        String model = StoredSettings.of(web).model();
        Path folder = Files.isDirectory(source) ? source : source.resolveSibling("");
        return WrittenModels.isFile(model) && !web.properties().containsKey(StoredSettings.MODEL_TEXT)
                ? web.withProperty(
                        Web.RUN_PREFIX + "model",
                        folder.resolve(model).toAbsolutePath().normalize().toString())
                : web;
    }

    public static RunPlan forScenario(Scenario scenario, Optional<Treatment> treatment, Optional<Web> web) {
        return forScenario(scenario, treatment, web, new Notes());
    }

    /**
     * The plan of a scenario under one of its treatments, or under none. Sweeps are applied with {@link RunPlan#set}.
     * The web's own run settings fill in what the scenario leaves open, unless both are as format 1 stored them.
     *
     * @param web from {@link #readWeb}, or a web being edited
     */
    public static RunPlan forScenario(
            Scenario scenario, Optional<Treatment> treatment, Optional<Web> web, Notes notes) {
        boolean bothOld = FirstFormat.holds(scenario)
                && web.filter(Plans::couldBeFirstFormat).isPresent();
        Optional<StoredSettings> stored = web.filter(_ -> !bothOld).map(StoredSettings::of);
        RunPlan plan = components(scenario, treatment, web, stored);
        if (stored.isPresent()) {
            if (scenario.getStudy() == null && !scenario.getWeb().isEmpty()) {
                stored.get()
                        .tellOfApplied(
                                plan,
                                scenario.getModel() == null
                                        && treatment.map(Treatment::getModel).isEmpty(),
                                notes);
            }
            plan = stored.get().fillIn(plan, false, notes);
        }
        List<Setting> settings = new ArrayList<>(scenario.getSettings());
        treatment.ifPresent(chosen -> settings.addAll(chosen.getSettings()));
        for (Setting setting : settings) {
            if (plan.find(setting.getKey()).isPresent() || !WebFiles.isOption(setting.getKey())) {
                plan = plan.set(setting.getKey(), setting.getValue());
            }
        }
        if (bothOld) {
            StoredSettings.of(web.orElseThrow()).warnOfUnused(plan, notes);
        }
        return plan;
    }

    private static boolean couldBeFirstFormat(Web web) {
        Columns traits = web.nodeTraits();
        return web.fleets().isEmpty()
                && traits.names().stream()
                        .noneMatch(name -> web.nodes().anyMatch(node -> traits.isCalibrated(name, node)));
    }

    private static RunPlan components(
            Scenario scenario, Optional<Treatment> treatment, Optional<Web> web, Optional<StoredSettings> stored) {
        Configured<Model> model = treatment
                .map(Treatment::getModel)
                .or(() -> Optional.ofNullable(scenario.getModel()))
                .map(component -> configure(Kind.MODEL, component))
                .orElseGet(() -> stored.map(StoredSettings::ownModel)
                        .orElseGet(() -> Configured.of(Kind.MODEL, Defaults.id(Kind.MODEL))));
        Configured<Solver> solver = scenario.getSolver() != null
                ? configure(Kind.SOLVER, scenario.getSolver())
                : Configured.of(
                        Kind.SOLVER,
                        firstOf("", stored.map(StoredSettings::solver).orElse(""), Defaults.id(Kind.SOLVER)));
        Optional<Component> named =
                treatment.map(Treatment::getStructure).or(() -> Optional.ofNullable(scenario.getStructure()));
        Optional<Configured<Structure>> structure = named.isPresent()
                ? named.filter(component -> !RunPlan.NO_STRUCTURE.equals(component.getId()))
                        .map(component -> configure(Kind.STRUCTURE, component))
                : structure(firstOf("", stored.map(StoredSettings::structure).orElse(""), RunPlan.NO_STRUCTURE));
        List<Component> events = new ArrayList<>(scenario.getEvents());
        treatment.ifPresent(chosen -> events.addAll(chosen.getEvents()));
        RunPlan plan = web.isPresent()
                ? RunPlan.of(web.get(), model)
                : RunPlan.of(configure(Kind.GENERATOR, scenario.getGenerator()), model);
        plan = plan.withSolver(solver)
                .withStructure(structure)
                .withEvents(configure(Kind.EVENT, events))
                .withAnalyses(configure(Kind.ANALYSIS, scenario.getAnalyses()))
                .withPreparations(configure(Kind.PREPARATION, scenario.getPreparations()));
        requireDistinctNames(plan);
        return plan;
    }

    /** Refuses a name that would reach more than its one component. */
    public static void requireDistinctNames(RunPlan plan) {
        for (Configured<?> part : plan.parts()) {
            String name = part.name();
            if (!name.isEmpty()
                    && ("run".equalsIgnoreCase(name)
                            || plan.parts().stream()
                                    .anyMatch(other -> other != part
                                            && (name.equalsIgnoreCase(other.name())
                                                    || name.equalsIgnoreCase(
                                                            other.plugin().id()))))) {
                throw new InputException("the name '" + name + "' of " + part.plugin()
                        + " is also the name or id of another part of the run");
            }
        }
    }

    private static <T extends Contribution> List<Configured<T>> configure(Kind<T> kind, List<Component> components) {
        return components.stream().map(component -> configure(kind, component)).toList();
    }

    static <T extends Contribution> Configured<T> with(Configured<T> part, Map<String, String> values) {
        Configured<T> changed = part;
        for (Map.Entry<String, String> value : values.entrySet()) {
            changed = changed.with(value.getKey(), value.getValue());
        }
        return changed;
    }

    /** A model's file is found from the scenario's, unless the component holds its text. */
    private static <T extends Contribution> Plugin<T> plugin(Kind<T> kind, Component component) {
        String id = component.getId();
        if (kind == Kind.MODEL && !component.getText().isEmpty()) {
            return Plugins.as(kind, WrittenModels.of(component.getText(), Path.of(id)));
        }
        if (kind == Kind.MODEL
                && WrittenModels.isFile(id)
                && component.eResource() != null
                && component.eResource().getURI().isFile()) {
            id = Path.of(component.eResource().getURI().toFileString())
                    .resolveSibling(id)
                    .toString();
        }
        return Plugins.get(kind, id);
    }

    /** The plug-in that a component names, with its values checked. */
    public static <T extends Contribution> Configured<T> configure(Kind<T> kind, Component component) {
        Configured<T> configured =
                Configured.of(plugin(kind, component)).named(component.getName().strip());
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
