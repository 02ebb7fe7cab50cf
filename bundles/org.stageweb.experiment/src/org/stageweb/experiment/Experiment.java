package org.stageweb.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Study;
import org.stageweb.api.web.Calibrated;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.engine.Addresses;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.PlanScenarios;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Progress;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.WebFiles;
import org.stageweb.engine.WrittenModels;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.model.io.FoodWebFormat;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.ObservedTable;
import org.stageweb.model.scenario.Scenario;

/**
 * A scenario made ready to run, as an experiment or under its study: its web read, its plug-ins found and its values checked. Immutable, and independent
 * of the scenario object it came from. Every factory throws {@link InputException} for bad input.
 */
public final class Experiment {
    /** One drawn web can be unsuitable by chance. When this many in a row are, the fault lies in the scenario. */
    private static final int TRIES = 8;

    private static final int MAX_CONDITIONS_TRIED = 32;

    private final ScenarioInput input;
    private final Scenario scenario;
    private final Configured<Study> study;
    private final Optional<Conditions> conditions;
    private final Map<String, String> files = new LinkedHashMap<>();
    private final Manifest manifest;

    private Experiment(ScenarioInput input, Overrides overrides, Notes notes) {
        this.input = input;
        scenario = input.selfContained();
        Map<String, String> changes = new LinkedHashMap<>(overrides.settings());
        study = study(changes);
        overrides.replicates().ifPresent(scenario::setReplicates);
        overrides.seed().ifPresent(scenario::setSeed);
        boolean exact =
                overrides.exact() || input.recorded().filter(Manifest::exact).isPresent();
        if (ScenarioInput.needsNoWeb(scenario)) {
            changes.keySet().forEach(key -> study.with(key, ""));
            conditions = Optional.empty();
        } else if (input.web().isEmpty() && scenario.getGenerator() == null) {
            throw new InputException("a scenario needs either a web or a generator");
        } else {
            conditions = Optional.of(new Conditions(scenario, input.web(), changes, exact, isStudy(), notes));
            warnOfWeb(conditions.get(), notes);
        }
        paths().forEach(path -> files.put(path, input.content(path)));
        manifest = Manifests.of(
                scenario,
                input.web(),
                conditions,
                exact,
                isStudy() ? Manifests.question(study, plannedTasks(), scenario, files) : Manifest.Question.NONE,
                files);
    }

    /** Takes the values that are the study's out of the changes, and writes them into the scenario. */
    private Configured<Study> study(Map<String, String> changes) {
        Component component = scenario.getStudy();
        if (component == null) {
            return Configured.of(Kind.STUDY, ExperimentStudy.ID);
        }
        Configured<Study> own = Plans.configure(Kind.STUDY, component);
        for (String key : List.copyOf(changes.keySet())) {
            own.find(key)
                    .ifPresent(parameter -> component
                            .getSettings()
                            .add(PlanScenarios.setting(parameter.name(), String.valueOf(changes.remove(key)))));
        }
        if (scenario.getReplicates() == 1) {
            scenario.setReplicates(own.plugin().instance().usualReplicates());
        }
        return Plans.configure(Kind.STUDY, component);
    }

    private void warnOfWeb(Conditions all, Notes notes) {
        List<RunPlan> plans = all.firstPlans();
        if (isStudy() || input.web().isEmpty()) {
            return;
        }
        if (!all.design().isDetailed()) {
            plans.forEach(plan -> Addresses.nameUnreadTraits(plan, notes));
        }
        if (all.design().replicates() > 1
                && plans.stream()
                        .allMatch(plan ->
                                plan.structure().isEmpty() && plan.events().isEmpty())) {
            notes.warn(
                    "With a fixed web and no stage structure or event, nothing is random: the replicates will be alike.");
        }
        if (plans.getFirst().preparations().isEmpty()
                && Calibrated.isStale(input.web().get())) {
            WebRules.check(input.web().get()).stream()
                    .filter(problem -> "stale-calibration".equals(problem.rule()))
                    .forEach(problem -> notes.warn(problem.message()));
        }
    }

    private Stream<String> paths() {
        Settings settings = study.settings();
        return Stream.concat(
                scenario.getObservations().stream().map(ObservedTable::getFile),
                settings.parameters().stream().flatMap(parameter -> switch (parameter.meaning()) {
                    case FILE -> texts(settings, parameter).stream();
                    case MODEL -> texts(settings, parameter).stream().filter(WrittenModels::isFile);
                    default -> Stream.<String>empty();
                }));
    }

    /** The one text of a parameter, or each of its list; none if it is blank. */
    public static List<String> texts(Settings settings, Parameter<?> parameter) {
        String text = settings.text(parameter);
        return parameter.isList()
                ? Parameter.list(parameter.name()).read(text)
                : text.isBlank() ? List.of() : List.of(text);
    }

    /** Conducts a study that is planned ahead as far as its first batch, which also finds bad input. */
    private int plannedTasks() {
        if (!study.plugin().call(instance -> instance.isPlannedAhead(study.settings()))) {
            return 0;
        }
        try (ScenarioInquiry inquiry = new ScenarioInquiry(this, Batches.forCounting())) {
            inquiry.conduct(new Report());
            return 0;
        } catch (Batches.Paused paused) {
            return paused.tasks();
        }
    }

    /** @param web from {@link Plans#readWeb}, or a web being edited; empty where the scenario has a generator */
    public static Experiment of(Scenario scenario, Optional<Web> web, Overrides overrides, Notes notes) {
        Path folder =
                scenario.eResource() != null && scenario.eResource().getURI().isFile()
                        ? Path.of(scenario.eResource().getURI().toFileString()).resolveSibling("")
                        : Path.of("");
        return of(new ScenarioInput(scenario, web, folder), overrides, notes);
    }

    public static Experiment of(ScenarioInput input, Overrides overrides, Notes notes) {
        input.recorded()
                .ifPresent(record -> new Experiment(input, Overrides.NONE, notes)
                        .manifest
                        .differenceFrom(record)
                        .ifPresent(difference ->
                                notes.warn("Results may differ from the recorded ones: here " + difference + ".")));
        return new Experiment(input, overrides, notes);
    }

    /** From a {@code .scenario} file, or from a results folder or its {@code run.json}. */
    public static Experiment load(Path source, Overrides overrides, Notes notes) {
        Map<String, String> options = new LinkedHashMap<>(overrides.settings());
        options.keySet()
                .removeIf(key -> !WebFiles.isOption(key)
                        || !FoodWebFormat.isScenario(source)
                        || ModelFiles.loadScenario(source).getWeb().isEmpty());
        Map<String, String> changes = new LinkedHashMap<>(overrides.settings());
        changes.keySet().removeAll(options.keySet());
        ScenarioInput input = ScenarioInput.read(source, options, notes);
        try {
            return of(
                    input, new Overrides(overrides.replicates(), overrides.seed(), overrides.exact(), changes), notes);
        } catch (InputException e) {
            throw e.within(source.toString());
        }
    }

    /** Whether another study than the plain experiment is asked for. */
    public boolean isStudy() {
        return !study.plugin().id().equals(ExperimentStudy.ID);
    }

    public Configured<Study> study() {
        return study;
    }

    ScenarioInput input() {
        return input;
    }

    /** With every change written in. Not to be changed. */
    Scenario scenario() {
        return scenario;
    }

    Map<String, String> files() {
        return files;
    }

    Conditions conditions() {
        return conditions.orElseThrow(() -> new IllegalStateException("a study with a subject has no web to run"));
    }

    boolean hasWeb() {
        return conditions.isPresent();
    }

    /** The layout of the runs or, for a study, of its first tasks. */
    public Design design() {
        return isStudy() ? manifest.design() : conditions().design();
    }

    /** The first run of the scenario, whatever its study. */
    public Replicate firstRun(Notes notes) {
        conditions().refuseForeign();
        Design all = conditions().design();
        if (all.rows() > 1 || isStudy()) {
            String label = all.label(0);
            notes.warn("Only the scenario's first run is made" + (label.isEmpty() ? "" : " (" + label + ")")
                    + "; 'stageweb run' makes " + (isStudy() ? "those of its study." : "all " + all.rows() + "."));
        }
        return new Replicate(conditions().plan(0), manifest.seed(), 1);
    }

    /** Refuses to cut up a study whose tasks depend on each other. */
    public void requireDivisible() {
        if (isStudy() && manifest.study().tasks() == 0) {
            throw new InputException(
                    study.plugin() + " chooses its runs as it goes, so it cannot run in shards or on a cluster");
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    /** The run of a row of the {@link Design}, which its seed makes the same every time. */
    public Replicate replicate(int row) {
        return new Replicate(conditions().plan(design().conditionOf(row)), manifest.seed(), design().replicateOf(row));
    }

    /**
     * Starts some runs and drops them at once, to find bad input that only a model or an event can see.
     *
     * @throws InputException if every replicate of a condition would be refused
     */
    public void check() {
        if (isStudy()) {
            return;
        }
        int last = design().conditions() - 1;
        int count = Math.min(last, MAX_CONDITIONS_TRIED);
        for (int i = 0; i <= count; i++) {
            requireFeasible(i == 0 ? 0 : (int) ((long) last * i / count), _ -> false);
        }
    }

    /** Throws the first replicate's fault if the next ones are refused as bad input too. */
    void requireFeasible(int condition, Progress progress) {
        List<InputException> faults = new ArrayList<>();
        while (faults.size() < Math.min(TRIES, design().replicates())) {
            try {
                replicate(design().row(condition, faults.size() + 1)).run(design().isDetailed(), new Notes(), progress);
                return;
            } catch (InputException e) {
                faults.add(e);
            } catch (RuntimeException e) {
                // Dropped, or a failure that the run itself will record.
                return;
            }
        }
        String label = design().label(condition);
        throw label.isEmpty() ? faults.getFirst() : faults.getFirst().within(label);
    }
}
