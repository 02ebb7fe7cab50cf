package org.stageweb.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.Contribution;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.run.Analysis;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.PlanScenarios;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunSettings;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.Overrides;
import org.stageweb.experiment.ScenarioInput;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that turn a web into one run. They override the web's own {@code run.properties}. */
public final class RunOptions {
    @Option(names = "--model", paramLabel = "ID", description = "The model, or the path of its file. Default: atn.")
    String model = "";

    @Option(names = "--structure", paramLabel = "ID", description = "A stage structure to apply first.")
    String structure = "";

    @Option(names = "--solver", paramLabel = "ID", description = "The solver. Default: auto.")
    String solver = "";

    @Option(names = "--seed", paramLabel = "N", description = "Seed of all random draws. Default: 1.")
    Optional<Long> seed = Optional.empty();

    @Option(names = "--until", paramLabel = "T", description = "End of the run, in the model's time.")
    String until = "";

    @Option(names = "--every", paramLabel = "T", description = "Time between output rows.")
    String every = "";

    @Option(names = "--tolerance", paramLabel = "X", description = "Relative tolerance of the solver.")
    String tolerance = "";

    @Option(names = "--absolute-tolerance", paramLabel = "X", description = "Default: a millionth of the relative one.")
    String absoluteTolerance = "";

    @Option(
            names = "--event",
            paramLabel = "ID",
            description =
                    "Add an event, as ID or NAME=ID; may be repeated. Give its parameters with --set ID.KEY=VALUE or NAME.KEY=VALUE.")
    List<String> events = new ArrayList<>();

    @Option(names = "--prepare", paramLabel = "ID", description = "A step to take before each run, such as calibrate.")
    List<String> preparations = new ArrayList<>();

    @Mixin
    Assignments assignments = new Assignments();

    @Mixin
    ImportOptions importOptions = new ImportOptions();

    /** Reads the web or scenario and makes replicate 1 of the run that the flags ask for, with these analyses too. */
    public Replicate replicate(Path source, List<String> analyses, Notes notes) {
        Replicate first = ScenarioInput.isOne(source)
                ? Experiment.of(input(source, notes), Overrides.NONE, notes).firstRun(notes)
                : new Replicate(plan(source, notes), seed.orElse(1L), 1);
        List<Configured<Analysis>> wanted = new ArrayList<>();
        for (String text : analyses) {
            Configured<Analysis> bare = configured(Kind.ANALYSIS, text);
            wanted.add(first.plan().analyses().stream()
                    .filter(own -> own.prefix().equals(bare.prefix()))
                    .findFirst()
                    .orElse(bare));
        }
        RunPlan plan = first.plan().withAnalyses(wanted);
        Plans.requireDistinctNames(plan);
        for (Map.Entry<String, String> value : values().entrySet()) {
            plan = plan.set(value.getKey(), value.getValue());
        }
        return new Replicate(plan, first.seed(), 1);
    }

    /** The values that the flags set, by address. */
    public Map<String, String> values() {
        Map<String, String> values = assignments.asMap();
        put(values, RunSettings.UNTIL, until);
        put(values, RunSettings.EVERY, every);
        put(values, RunSettings.TOLERANCE, tolerance);
        put(values, RunSettings.ABSOLUTE_TOLERANCE, absoluteTolerance);
        return values;
    }

    private static void put(Map<String, String> values, Parameter<?> parameter, String value) {
        if (!value.isEmpty()) {
            values.put("run." + parameter.name(), value);
        }
    }

    private RunPlan plan(Path web, Notes notes) {
        return Plans.forWeb(importOptions.read(web, notes), model, structure, solver, notes)
                .withEvents(events.stream()
                        .map(text -> configured(Kind.EVENT, text))
                        .toList())
                .withPreparations(preparations.stream()
                        .map(text -> configured(Kind.PREPARATION, text))
                        .toList());
    }

    /** Reads {@code ID} or {@code NAME=ID}. */
    private static <T extends Contribution> Configured<T> configured(Kind<T> kind, String text) {
        int equals = text.indexOf('=');
        return Configured.of(kind, text.substring(equals + 1))
                .named(text.substring(0, Math.max(0, equals)).strip());
    }

    /** The scenario that a web or a scenario makes with the flags, but without their {@link #values}. */
    public ScenarioInput input(Path source, Notes notes) {
        ScenarioInput input;
        if (ScenarioInput.isOne(source)) {
            input = ScenarioInput.read(source, importOptions.asMap(), notes);
        } else {
            input = new ScenarioInput(
                    ScenarioFactory.eINSTANCE.createScenario(),
                    Optional.of(importOptions.read(source, notes)),
                    Path.of(""));
            input.scenario().setWeb(source.toString());
        }
        Scenario scenario = input.scenario();
        seed.ifPresent(scenario::setSeed);
        replace(Kind.MODEL, model, scenario.getModel(), scenario::setModel);
        replace(Kind.SOLVER, solver, scenario.getSolver(), scenario::setSolver);
        if (RunPlan.NO_STRUCTURE.equalsIgnoreCase(structure)) {
            scenario.setStructure(ScenarioFactory.eINSTANCE.createComponent());
            scenario.getStructure().setId(RunPlan.NO_STRUCTURE);
        } else {
            replace(Kind.STRUCTURE, structure, scenario.getStructure(), scenario::setStructure);
        }
        if (scenario.getTreatments().stream()
                .anyMatch(treatment -> !model.isEmpty() && treatment.getModel() != null
                        || !structure.isEmpty() && treatment.getStructure() != null)) {
            notes.warn("Treatments that have their own model or structure keep it, whatever the flags say.");
        }
        events.forEach(text -> scenario.getEvents().add(PlanScenarios.component(configured(Kind.EVENT, text))));
        preparations.forEach(
                text -> scenario.getPreparations().add(PlanScenarios.component(configured(Kind.PREPARATION, text))));
        return input;
    }

    /** A scenario's component of the same id keeps its values. */
    private static void replace(Kind<?> kind, String id, @Nullable Component present, Consumer<Component> setter) {
        if (!id.isEmpty() && (present == null || !present.getId().equalsIgnoreCase(id))) {
            setter.accept(PlanScenarios.component(Configured.of(kind, id)));
        }
    }

    /** The scenario of a study that needs no web. */
    public ScenarioInput withoutWeb() {
        Scenario scenario = ScenarioFactory.eINSTANCE.createScenario();
        seed.ifPresent(scenario::setSeed);
        return new ScenarioInput(scenario, Optional.empty(), Path.of(""));
    }
}
