package org.stageweb.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stageweb.api.Address;
import org.stageweb.api.Contribution;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Event;
import org.stageweb.api.solver.Solver;
import org.stageweb.api.study.Preparation;
import org.stageweb.api.web.Generator;
import org.stageweb.api.web.Structure;
import org.stageweb.api.web.Web;

/**
 * Everything that one run needs but its seed: a scenario with one treatment and one sweep point chosen, and its
 * plug-ins found. Immutable, and safe to share between threads.
 *
 * @param web the web, unless a generator makes it
 * @param settings values of the {@link RunSettings}
 * @param adjustments traits and factors, which are applied when the run is set up
 */
public record RunPlan(
        Optional<Web> web,
        Optional<Configured<Generator>> generator,
        Optional<Configured<Structure>> structure,
        Configured<Model> model,
        Configured<Solver> solver,
        List<Configured<Event>> events,
        List<Configured<Analysis>> analyses,
        List<Configured<Preparation>> preparations,
        Settings settings,
        List<Adjustment> adjustments) {
    /** The id that stands for no stage structure. */
    public static final String NO_STRUCTURE = "none";

    private static final String RUN_PREFIX = "run.";

    /** A model on a web, with the defaults. */
    public static RunPlan of(Web web, Configured<Model> model) {
        return bare(Optional.of(web), Optional.empty(), model);
    }

    /** A model on generated webs, with the defaults. */
    public static RunPlan of(Configured<Generator> generator, Configured<Model> model) {
        return bare(Optional.empty(), Optional.of(generator), model);
    }

    private static RunPlan bare(Optional<Web> web, Optional<Configured<Generator>> generator, Configured<Model> model) {
        Configured<Solver> solver = Configured.of(Kind.SOLVER, Defaults.id(Kind.SOLVER));
        return new RunPlan(
                web,
                generator,
                Optional.empty(),
                model,
                solver,
                List.of(),
                List.of(),
                List.of(),
                Settings.defaults(RunSettings.ALL),
                List.of());
    }

    public RunPlan withWeb(Web other) {
        return new RunPlan(
                Optional.of(other),
                Optional.empty(),
                structure,
                model,
                solver,
                events,
                analyses,
                preparations,
                settings,
                adjustments);
    }

    public RunPlan withStructure(Optional<Configured<Structure>> other) {
        return new RunPlan(web, generator, other, model, solver, events, analyses, preparations, settings, adjustments);
    }

    public RunPlan withModel(Configured<Model> other) {
        return new RunPlan(
                web, generator, structure, other, solver, events, analyses, preparations, settings, adjustments);
    }

    public RunPlan withSolver(Configured<Solver> other) {
        return new RunPlan(
                web, generator, structure, model, other, events, analyses, preparations, settings, adjustments);
    }

    public RunPlan withEvents(List<Configured<Event>> others) {
        return new RunPlan(
                web,
                generator,
                structure,
                model,
                solver,
                List.copyOf(others),
                analyses,
                preparations,
                settings,
                adjustments);
    }

    public RunPlan withAnalyses(List<Configured<Analysis>> others) {
        return new RunPlan(
                web,
                generator,
                structure,
                model,
                solver,
                events,
                List.copyOf(others),
                preparations,
                settings,
                adjustments);
    }

    public RunPlan withPreparations(List<Configured<Preparation>> others) {
        return new RunPlan(
                web, generator, structure, model, solver, events, analyses, List.copyOf(others), settings, adjustments);
    }

    public RunPlan withAdjustments(List<Adjustment> others) {
        return new RunPlan(
                web,
                generator,
                structure,
                model,
                solver,
                events,
                analyses,
                preparations,
                settings,
                List.copyOf(others));
    }

    /** The plug-ins in use, in the order in which they act. */
    public List<Configured<?>> parts() {
        List<Configured<?>> parts = new ArrayList<>();
        generator.ifPresent(parts::add);
        structure.ifPresent(parts::add);
        parts.addAll(preparations);
        parts.add(model);
        parts.add(solver);
        parts.addAll(events);
        parts.addAll(analyses);
        return parts;
    }

    /**
     * Sets the value at an {@link Address}. A plain key goes to every part that declares it. Whether a trait's address
     * matches a node shows only when the run is set up.
     *
     * @throws InputException for an unknown key, with the nearest right one, or a value out of range
     */
    public RunPlan set(String key, String value) {
        Address address = Address.parse(key);
        Optional<Parameter<?>> own = find(address);
        if (own.isEmpty() && find(key).isPresent()) {
            return withImpliedPreparations().set(key, value);
        }
        Parameter<?> parameter = own.orElseThrow(() -> Addresses.unknown(address, List.of(this)));
        if (address.isTrait() || address.factor()) {
            if (value.isBlank()) {
                throw new InputException(address + " needs a value");
            }
            parameter.read(value);
            String text = parameter.type() == Parameter.Type.CHOICE
                    ? value.strip().toLowerCase(Locale.ROOT)
                    : Numbers.text(Numbers.typed(key, value));
            return withAdjustments(new Adjustment(address, text).after(adjustments));
        }
        return map(
                part -> part.find(address.key())
                        .map(found -> part.settings().with(found.name(), value))
                        .orElse(part.settings()),
                runSetting(address.key())
                        .map(found -> settings.with(found.name(), value))
                        .orElse(settings));
    }

    /** The declaration of the first thing that this address would set. */
    public Optional<Parameter<?>> find(String key) {
        Address address = Address.parse(key);
        return find(address).or(() -> withImpliedPreparations().find(address));
    }

    /** With the steps of which its web is the stored outcome, if it has none of its own, so that they are taken anew. */
    RunPlan withImpliedPreparations() {
        if (web.isEmpty() || !preparations.isEmpty()) {
            return this;
        }
        List<Configured<Preparation>> steps = new ArrayList<>();
        for (Plugin<Preparation> plugin : Plugins.all(Kind.PREPARATION)) {
            plugin.call(instance -> instance.takenOn(web.get()))
                    .ifPresent(values -> steps.add(Plans.with(Configured.of(plugin), values)));
        }
        return steps.isEmpty() ? this : withPreparations(steps);
    }

    private Optional<Parameter<?>> find(Address address) {
        if (address.isTrait()) {
            return Addresses.trait(address, this).map(trait -> Addresses.declaration(address, trait));
        }
        Optional<Parameter<?>> found = runSetting(address.key());
        for (Configured<?> part : parts()) {
            found = found.or(() -> part.find(address.key()));
        }
        return address.factor() ? found.map(parameter -> Addresses.factorOn(address, parameter)) : found;
    }

    /** The setting of the run itself that a key names. */
    Optional<Parameter<?>> runSetting(String key) {
        String name = key.regionMatches(true, 0, RUN_PREFIX, 0, RUN_PREFIX.length())
                ? key.substring(RUN_PREFIX.length())
                : key;
        return settings.find("relativeTolerance".equalsIgnoreCase(name) ? RunSettings.TOLERANCE.name() : name);
    }

    /** The parts whose parameter a key would set. */
    public List<Configured<?>> reachedBy(String key) {
        Address address = Address.parse(key);
        return parts().stream()
                .filter(part -> !address.isTrait() && part.find(address.key()).isPresent())
                .toList();
    }

    /** The plan with each factor on a parameter multiplied in. */
    RunPlan withFactorsApplied() {
        RunPlan plan = this;
        for (Adjustment factor : adjustments) {
            String key = factor.address().key();
            if (!factor.address().isTrait()) {
                RunPlan old = plan;
                plan = plan.map(
                        part -> part.find(key)
                                .map(found -> multiplied(part.settings(), found, factor))
                                .orElse(part.settings()),
                        runSetting(key)
                                .map(found -> multiplied(old.settings, found, factor))
                                .orElse(old.settings));
            }
        }
        return plan == this
                ? this
                : plan.withAdjustments(adjustments.stream()
                        .filter(one -> one.address().isTrait())
                        .toList());
    }

    private static Settings multiplied(Settings settings, Parameter<?> parameter, Adjustment factor) {
        double base = Addresses.number(settings, parameter);
        if (Double.isNaN(base)) {
            throw new InputException(
                    factor.address() + ": " + parameter.name() + " has no value to multiply; give it one");
        }
        return settings.with(parameter.name(), Numbers.text(base * factor.number()));
    }

    /** The plan with every shortcut turned off. */
    public RunPlan exact() {
        return map(part -> exact(part.settings()), exact(settings));
    }

    private static Settings exact(Settings settings) {
        Settings exact = settings;
        for (Parameter<?> shortcut : shortcuts(settings)) {
            exact = exact.with(shortcut.name(), shortcut.exactText().orElseThrow());
        }
        return exact;
    }

    /** The shortcuts that are on, with their values. */
    public Map<String, String> shortcuts() {
        Map<String, String> on = new LinkedHashMap<>();
        Stream.concat(Stream.of(settings), parts().stream().map(Configured::settings))
                .forEach(part -> shortcuts(part).forEach(shortcut -> on.put(shortcut.name(), part.text(shortcut))));
        return on;
    }

    private static List<Parameter<?>> shortcuts(Settings settings) {
        return settings.parameters().stream()
                .filter(parameter -> parameter
                        .exactText()
                        .filter(off -> !parameter.read(off).equals(settings.get(parameter)))
                        .isPresent())
                .toList();
    }

    private RunPlan map(Function<Configured<?>, Settings> change, Settings ofRun) {
        return new RunPlan(
                web,
                generator.map(part -> part.with(change.apply(part))),
                structure.map(part -> part.with(change.apply(part))),
                model.with(change.apply(model)),
                solver.with(change.apply(solver)),
                map(events, change),
                map(analyses, change),
                map(preparations, change),
                ofRun,
                adjustments);
    }

    private static <T extends Contribution> List<Configured<T>> map(
            List<Configured<T>> parts, Function<Configured<?>, Settings> change) {
        return parts.isEmpty()
                ? parts
                : parts.stream().map(part -> part.with(change.apply(part))).toList();
    }

    /** The model's scales, with the horizon of the events if they bring one. */
    public Model.Scales scales() {
        Model.Scales own =
                model.plugin().call(instance -> web.isPresent() ? instance.scales(web.get()) : instance.scales());
        double horizon = events.stream()
                .flatMapToDouble(event -> event.plugin().call(instance -> instance.horizon(event.settings())).stream())
                .max()
                .orElse(own.horizon());
        return new Model.Scales(own.time(), own.quantity(), horizon, own.tolerance());
    }
}
