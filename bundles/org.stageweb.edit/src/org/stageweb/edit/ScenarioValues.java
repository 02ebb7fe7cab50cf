package org.stageweb.edit;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Defaults;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunSettings;
import org.stageweb.engine.WrittenModels;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Sweep;
import org.stageweb.model.scenario.Treatment;

/**
 * The values of a scenario under one treatment, by address. Each is read and written where it stands in the file, at
 * the place that wins in a run. It works on a scenario with bad values too, since those are what the user must mend.
 */
public final class ScenarioValues {
    private static final Source OF_THE_WEB = Source.ourChoice("the web's own setting");

    private final Scenario scenario;
    private final Optional<Treatment> treatment;
    private final Path file;
    private final Map<Place, Optional<Plugin<?>>> plugins = new HashMap<>();
    private final Map<Place, List<Parameter<?>>> parameters = new HashMap<>();
    /** The plan with none of the scenario's values, which tells what the web and the plug-ins bring. */
    private final Optional<RunPlan> bare;

    /** @param web empty until it has been read, and where a generator makes it */
    public ScenarioValues(Scenario scenario, Optional<Treatment> treatment, Path file, Optional<Web> web) {
        this.scenario = scenario;
        this.treatment = treatment;
        this.file = file;
        Scenario copy = Scenarios.withoutPlainReferences(scenario);
        List<EObject> parts = new ArrayList<>();
        copy.eAllContents().forEachRemaining(parts::add);
        parts.stream().filter(Setting.class::isInstance).forEach(EcoreUtil::remove);
        Scenarios.house(copy, file);
        bare = attempt(() -> Plans.forScenario(
                copy,
                treatment.map(chosen ->
                        copy.getTreatments().get(scenario.getTreatments().indexOf(chosen))),
                copy.getGenerator() != null
                        ? Optional.empty()
                        : web.or(() -> Optional.of(new WebBuilder("").build()))));
    }

    private static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException | RunFailure _) {
            // The scenario's check tells the user of it.
            return Optional.empty();
        }
    }

    /** The slot that counts. An empty one has the model or solver that a run would use, or else the empty id. */
    public Place slot(Kind<?> kind) {
        boolean replaceable = kind == Kind.MODEL || kind == Kind.STRUCTURE;
        return treatment
                .filter(_ -> replaceable)
                .flatMap(chosen -> Place.in(chosen, kind))
                .or(() -> Place.in(scenario, kind))
                .orElseGet(() -> new Place(scenario, kind, usual(kind)));
    }

    /** Whether a run gets a stage structure, be it from the web's own settings. */
    boolean hasStructure() {
        return bare.flatMap(RunPlan::structure).isPresent();
    }

    private String usual(Kind<?> kind) {
        if (kind != Kind.MODEL && kind != Kind.SOLVER) {
            return "";
        }
        return bare.map(plan -> kind == Kind.MODEL
                        ? modelId(plan)
                        : plan.solver().plugin().id())
                .orElse(Defaults.id(kind));
    }

    private static String modelId(RunPlan plan) {
        return plan.web()
                .map(web -> web.properties().get(Web.RUN_PREFIX + "model"))
                .filter(WrittenModels::isFile)
                .filter(_ -> plan.model().plugin().text().isPresent())
                .orElse(plan.model().plugin().id());
    }

    /** The plug-ins of a run, with the events first, since they are what a scenario is most often about. */
    public List<Place> places() {
        return Stream.of(
                        Stream.concat(
                                        scenario.getEvents().stream(),
                                        treatment.stream().flatMap(chosen -> chosen.getEvents().stream()))
                                .map(Place::of),
                        Stream.<Kind<?>>of(Kind.MODEL, Kind.STRUCTURE, Kind.GENERATOR, Kind.SOLVER)
                                .map(this::slot),
                        Stream.concat(scenario.getPreparations().stream(), scenario.getAnalyses().stream())
                                .map(Place::of))
                .flatMap(Function.identity())
                .filter(place -> !place.id().isEmpty())
                .toList();
    }

    /** @throws InputException if it is not installed, or its file cannot be read */
    public Plugin<?> requirePlugin(Place place) {
        String text = place.component().map(Component::getText).orElse("");
        if (place.kind() != Kind.MODEL || !WrittenModels.isFile(place.id())) {
            Optional<? extends Plugin<?>> found = Plugins.find(place.kind(), place.id());
            return found.orElseThrow(() -> new InputException(
                    "the " + place.kind().noun() + " '" + place.id() + "' is not installed, or is broken"));
        }
        try {
            return text.isEmpty()
                    ? WrittenModels.read(file.resolveSibling(place.id()))
                    : WrittenModels.of(text, Path.of(place.id()));
        } catch (InvalidPathException e) {
            throw new InputException("'" + place.id() + "' is no file name", e);
        }
    }

    public Optional<Plugin<?>> plugin(Place place) {
        return plugins.computeIfAbsent(place, _ -> attempt(() -> requirePlugin(place)));
    }

    /** A plug-in's parameters, in the model's units, and with the web's own settings as their defaults. */
    public List<Parameter<?>> parameters(Place place) {
        return parameters.computeIfAbsent(place, this::declared);
    }

    private List<Parameter<?>> declared(Place place) {
        return plugin(place)
                .map(plugin -> inUse(bare.stream()
                        .flatMap(plan -> plan.parts().stream())
                        .filter(part -> part.plugin().equals(plugin))
                        .findFirst()
                        .<Settings>map(Configured::settings)
                        .orElseGet(() -> Settings.defaults(plugin.instance().parameters()))))
                .orElse(List.of());
    }

    /** The same for the horizon, the tolerances and the like. */
    public List<Parameter<?>> runParameters() {
        return inUse(bare.map(RunPlan::settings).orElseGet(() -> Settings.defaults(RunSettings.ALL)));
    }

    private List<Parameter<?>> inUse(Settings settings) {
        Optional<Model.Scales> scales = bare.flatMap(plan -> attempt(plan::scales));
        return settings.parameters().stream()
                .<Parameter<?>>map(parameter -> {
                    Parameter<?> used = settings.isGiven(parameter)
                            ? parameter.withDefault(settings.text(parameter), OF_THE_WEB)
                            : parameter;
                    return scales.isPresent() ? used.unit(scales.get().unit(used.unit())) : used;
                })
                .toList();
    }

    private record Reached(Place place, Parameter<?> parameter) {}

    private List<Reached> reached(String address) {
        return places().stream()
                .flatMap(place -> parameters(place).stream()
                        .filter(parameter -> place.keys(parameter.name()).stream()
                                .anyMatch(key -> Scenarios.isSameKey(key, address)))
                        .map(parameter -> new Reached(place, parameter)))
                .toList();
    }

    /** What an address accepts, with its label and unit; empty if the run has no such thing. */
    public Optional<Parameter<?>> declaration(String address) {
        return reached(address).stream()
                .findFirst()
                .<Parameter<?>>map(Reached::parameter)
                .or(() -> runParameters().stream()
                        .filter(parameter -> parameter.name().equalsIgnoreCase(address.strip()))
                        .findFirst())
                .or(() -> bare.flatMap(plan -> attempt(() -> plan.find(address)).flatMap(found -> found)));
    }

    /** The shortest address of one parameter, or of all that cannot be told from it. */
    public String address(Place place, String parameter) {
        boolean shared = places().stream()
                .filter(other -> !other.equals(place))
                .flatMap(other -> parameters(other).stream())
                .anyMatch(own -> own.name().equals(parameter));
        return shared
                        || !place.name().isEmpty()
                        || Settings.defaults(RunSettings.ALL).find(parameter).isPresent()
                ? place.keys(parameter).getFirst()
                : parameter;
    }

    /** The addresses that the scenario sweeps, and then those that it sets. */
    public List<String> chosen() {
        Stream<String> swept = Stream.concat(
                scenario.getSweeps().stream().map(Sweep::getKey),
                scenario.getPoints().stream()
                        .flatMap(point -> point.getSettings().stream())
                        .map(Setting::getKey));
        Stream<String> set = Stream.concat(
                treatment.stream()
                        .flatMap(chosen -> chosen.getSettings().stream())
                        .map(Setting::getKey),
                places().stream()
                        .filter(place -> place.kind() != Kind.ANALYSIS)
                        .flatMap(place -> place.settings().stream().map(setting -> address(place, setting.getKey()))));
        return Stream.of(swept, set, scenario.getSettings().stream().map(Setting::getKey))
                .flatMap(Function.identity())
                .map(this::plain)
                .distinct()
                .filter(address -> declaration(address).isPresent())
                .toList();
    }

    /** The one spelling of an address, by which two can be compared. */
    public String plain(String address) {
        List<Reached> reached = reached(address);
        return reached.size() == 1
                ? address(
                        reached.getFirst().place(),
                        reached.getFirst().parameter().name())
                : address.strip();
    }

    /** The last of the scenario's and the treatment's own settings that has one of some keys. */
    private Optional<Setting> outer(List<String> keys) {
        return Stream.concat(
                        scenario.getSettings().stream(),
                        treatment.stream().flatMap(chosen -> chosen.getSettings().stream()))
                .filter(setting -> keys.stream().anyMatch(key -> Scenarios.isSameKey(key, setting.getKey())))
                .reduce((_, last) -> last);
    }

    /** The value that was given for one parameter of one plug-in. */
    public Optional<String> get(Place place, String parameter) {
        return overriding(place, parameter)
                .or(() -> Scenarios.find(place.settings(), parameter))
                .map(Setting::getValue);
    }

    private Optional<Setting> overriding(Place place, String parameter) {
        return place.kind() == Kind.STUDY ? Optional.empty() : outer(place.keys(parameter));
    }

    /** Sets it, or with no text puts its default back. */
    public void set(Place place, Parameter<?> parameter, Optional<String> text) {
        Optional<Setting> outer = overriding(place, parameter.name());
        if (outer.isPresent()) {
            outer.get().setValue(text.orElse(parameter.defaultText()));
        } else if (text.isPresent() || place.component().isPresent()) {
            Scenarios.put(place.ensure().getSettings(), parameter.name(), text);
        }
    }

    /** The value that was given at an address. */
    public Optional<String> get(String address) {
        List<Reached> reached = reached(address);
        return reached.isEmpty()
                ? outer(List.of(address.strip())).map(Setting::getValue)
                : get(reached.getFirst().place(), reached.getFirst().parameter().name());
    }

    public void set(String address, Optional<String> text) {
        List<Reached> reached = reached(address);
        reached.forEach(one -> set(one.place(), one.parameter(), text));
        if (reached.isEmpty()) {
            boolean ofTreatment = outer(List.of(address.strip()))
                    .filter(setting -> setting.eContainer() instanceof Treatment)
                    .isPresent();
            Scenarios.put(
                    ofTreatment ? treatment.orElseThrow().getSettings() : scenario.getSettings(),
                    address.strip(),
                    text);
        }
    }
}
