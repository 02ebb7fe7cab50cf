package org.stageweb.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Progress;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.WebFiles;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;

/**
 * A scenario made ready to run: its web read, its plug-ins found and its values checked. Immutable, and independent
 * of the scenario object it came from. Every factory throws {@link InputException} for bad input.
 */
public final class Experiment {
    /** One drawn web can be unsuitable by chance. When this many in a row are, the fault lies in the scenario. */
    private static final int TRIES = 8;

    private static final int MAX_CONDITIONS_TRIED = 32;

    private final Conditions conditions;
    private final Manifest manifest;

    private Experiment(
            Scenario copy, Optional<Web> web, Overrides overrides, Map<String, String> changes, Notes notes) {
        overrides.replicates().ifPresent(copy::setReplicates);
        overrides.seed().ifPresent(copy::setSeed);
        conditions = new Conditions(copy, web, changes, overrides.exact(), notes);
        manifest = Manifests.of(copy, web, conditions, overrides.exact());
        if (web.isPresent()
                && design().replicates() > 1
                && conditions.firstPlans().stream()
                        .allMatch(plan ->
                                plan.structure().isEmpty() && plan.events().isEmpty())) {
            notes.warn(
                    "With a fixed web and no stage structure or event, nothing is random: the replicates will be alike.");
        }
    }

    /** @param web from {@link Plans#readWeb}, or a web being edited; empty where the scenario has a generator */
    public static Experiment of(Scenario scenario, Optional<Web> web, Overrides overrides, Notes notes) {
        if (web.isEmpty() && scenario.getGenerator() == null) {
            throw new InputException("a scenario needs either a web or a generator");
        }
        return new Experiment(EcoreUtil.copy(scenario), web, overrides, overrides.settings(), notes);
    }

    /** From a {@code .scenario} file, or from a results folder or its {@code run.json}. */
    public static Experiment load(Path source, Overrides overrides, Notes notes) {
        if (ResultsFolder.holdsResults(source)) {
            return recorded(source.resolve(Manifest.FILE), overrides, notes);
        }
        if (source.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            return recorded(source, overrides, notes);
        }
        Scenario scenario = ModelFiles.loadScenario(source);
        try {
            Map<String, String> changes = new LinkedHashMap<>();
            overrides.settings().forEach((key, value) -> {
                if (!scenario.getWeb().isEmpty() && WebFiles.isOption(key)) {
                    scenario.getSettings().add(Conditions.setting(key, value));
                } else {
                    changes.put(key, value);
                }
            });
            Optional<Web> web = Plans.readWeb(scenario, source.resolveSibling(""), notes);
            return new Experiment(scenario, web, overrides, changes, notes);
        } catch (InputException e) {
            throw e.within(source.toString());
        }
    }

    private static Experiment recorded(Path file, Overrides overrides, Notes notes) {
        Manifest record = Manifest.read(file);
        Scenario scenario = ModelFiles.parseScenario(record.scenario(), file);
        scenario.setSeed(record.seed());
        scenario.setReplicates(record.replicates());
        Optional<Web> web = record.web().isEmpty()
                ? Optional.empty()
                : Optional.of(FoodWebs.toWeb(ModelFiles.parseWeb(record.web(), file)));
        try {
            Overrides asRun = new Overrides(OptionalInt.empty(), OptionalLong.empty(), record.exact(), Map.of());
            of(scenario, web, asRun, notes)
                    .manifest
                    .differenceFrom(record)
                    .ifPresent(difference ->
                            notes.warn("Results may differ from the recorded ones: here " + difference + "."));
            return of(
                    scenario,
                    web,
                    new Overrides(
                            overrides.replicates(),
                            overrides.seed(),
                            overrides.exact() || record.exact(),
                            overrides.settings()),
                    notes);
        } catch (InputException e) {
            throw e.within(file.toString());
        }
    }

    public Design design() {
        return conditions.design();
    }

    public Manifest manifest() {
        return manifest;
    }

    /** The run of a row of the {@link Design}, which its seed makes the same every time. */
    public Replicate replicate(int row) {
        return new Replicate(conditions.plan(design().conditionOf(row)), manifest.seed(), design().replicateOf(row));
    }

    /**
     * Starts some runs and drops them at once, to find bad input that only a model or an event can see.
     *
     * @throws InputException if every replicate of a condition would be refused
     */
    public void check() {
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
