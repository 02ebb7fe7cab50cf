package org.stageweb.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.stageweb.api.Contribution;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Spelling;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Event;
import org.stageweb.api.solver.Solver;
import org.stageweb.api.web.Generator;
import org.stageweb.api.web.Structure;
import org.stageweb.api.web.Web;

/**
 * Everything that one run needs but its seed: a scenario with one treatment and one sweep point chosen, and its
 * plug-ins found. Immutable, and safe to share between threads.
 *
 * @param web the web, unless a generator makes it
 * @param settings values of the {@link RunSettings}
 */
public record RunPlan(
        Optional<Web> web,
        Optional<Configured<Generator>> generator,
        Optional<Configured<Structure>> structure,
        Configured<Model> model,
        Configured<Solver> solver,
        List<Configured<Event>> events,
        List<Configured<Analysis>> analyses,
        Settings settings) {

    /** The id that stands for no stage structure. */
    public static final String NO_STRUCTURE = "none";

    private static final String RUN_ID = "run";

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
                Settings.defaults(RunSettings.ALL));
    }

    public RunPlan withWeb(Web other) {
        return new RunPlan(Optional.of(other), Optional.empty(), structure, model, solver, events, analyses, settings);
    }

    public RunPlan withStructure(Optional<Configured<Structure>> other) {
        return new RunPlan(web, generator, other, model, solver, events, analyses, settings);
    }

    public RunPlan withModel(Configured<Model> other) {
        return new RunPlan(web, generator, structure, other, solver, events, analyses, settings);
    }

    public RunPlan withSolver(Configured<Solver> other) {
        return new RunPlan(web, generator, structure, model, other, events, analyses, settings);
    }

    public RunPlan withEvents(List<Configured<Event>> others) {
        return new RunPlan(web, generator, structure, model, solver, List.copyOf(others), analyses, settings);
    }

    public RunPlan withAnalyses(List<Configured<Analysis>> others) {
        return new RunPlan(web, generator, structure, model, solver, events, List.copyOf(others), settings);
    }

    /** The plug-ins in use, in the order in which they act. */
    public List<Configured<?>> parts() {
        List<Configured<?>> parts = new ArrayList<>();
        generator.ifPresent(parts::add);
        structure.ifPresent(parts::add);
        parts.add(model);
        parts.add(solver);
        parts.addAll(events);
        parts.addAll(analyses);
        return parts;
    }

    /**
     * Sets a parameter. A plain key goes to every part that declares it; {@code id.key} goes to that plug-in alone.
     *
     * @throws InputException for an unknown key, with the nearest right one, or a value out of range
     */
    public RunPlan set(String key, String value) {
        if (find(key).isEmpty()) {
            throw unknown(key);
        }
        return map((id, old) ->
                local(key, id, old).map(found -> old.with(found.name(), value)).orElse(old));
    }

    /** The first parameter that this key would set. */
    public Optional<Parameter<?>> find(String key) {
        Optional<Parameter<?>> found = local(key, RUN_ID, settings);
        for (Configured<?> part : parts()) {
            found = found.or(() -> local(key, part.plugin().id(), part.settings()));
        }
        return found;
    }

    private static Optional<Parameter<?>> local(String key, String id, Settings settings) {
        String name = key.strip();
        if (name.regionMatches(true, 0, id + ".", 0, id.length() + 1)) {
            name = name.substring(id.length() + 1);
        }
        return settings.find("relativeTolerance".equalsIgnoreCase(name) ? RunSettings.TOLERANCE.name() : name);
    }

    private InputException unknown(String key) {
        List<String> known = new ArrayList<>();
        settings.parameters().forEach(parameter -> known.add(parameter.name()));
        for (Configured<?> part : parts()) {
            String prefix = key.contains(".") ? part.plugin().id() + "." : "";
            part.settings().parameters().forEach(parameter -> known.add(prefix + parameter.name()));
        }
        return Spelling.unknown("parameter", key, known);
    }

    /** The plan with every shortcut turned off. */
    public RunPlan exact() {
        return map((_, old) -> {
            Settings exact = old;
            for (Parameter<?> shortcut : shortcuts(old)) {
                exact = exact.with(shortcut.name(), shortcut.exactText().orElseThrow());
            }
            return exact;
        });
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

    private RunPlan map(BiFunction<String, Settings, Settings> change) {
        return new RunPlan(
                web,
                generator.map(part -> map(part, change)),
                structure.map(part -> map(part, change)),
                map(model, change),
                map(solver, change),
                events.stream().map(part -> map(part, change)).toList(),
                analyses.stream().map(part -> map(part, change)).toList(),
                change.apply(RUN_ID, settings));
    }

    private static <T extends Contribution> Configured<T> map(
            Configured<T> part, BiFunction<String, Settings, Settings> change) {
        return new Configured<>(part.plugin(), change.apply(part.plugin().id(), part.settings()));
    }

    /** The model's scales, with the horizon of the events if they bring one. */
    public Model.Scales scales() {
        Model.Scales own = model.plugin().call(Model::scales);
        double horizon = events.stream()
                .flatMapToDouble(event -> event.plugin().call(instance -> instance.horizon(event.settings())).stream())
                .max()
                .orElse(own.horizon());
        return new Model.Scales(own.time(), own.quantity(), horizon, own.tolerance());
    }
}
