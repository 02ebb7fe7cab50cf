package org.stageweb.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Setup;
import org.stageweb.api.study.Study;
import org.stageweb.engine.Configured;
import org.stageweb.engine.PlannedRun;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.WebFiles;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.Shard;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Sweep;

/** A scenario as its study sees it. It notes what the study asks for, so that the rest can be named as unused. */
public final class ScenarioInquiry implements Inquiry, AutoCloseable {
    private enum Asked {
        TREATMENTS,
        POINTS,
        REPLICATES,
        OBSERVATIONS,
        VALUES
    }

    private final Experiment experiment;
    private final Scenario scenario;
    private final Batches batches;
    private final Set<Asked> asked = ConcurrentHashMap.newKeySet();
    private final Map<String, Path> copies = new HashMap<>();

    ScenarioInquiry(Experiment experiment, Batches batches) {
        this.experiment = experiment;
        this.batches = batches;
        scenario = experiment.scenario();
        batches.beforeFirstTask(this::refuseUnknownValues);
    }

    void conduct(Report report) {
        Configured<Study> study = experiment.study();
        if (!experiment.isStudy()) {
            study.plugin().instance().conduct(this, study.settings(), report);
            return;
        }
        study.plugin().call(instance -> {
            instance.conduct(this, study.settings(), report);
            return report;
        });
        refuseUnknownValues();
        warnOfUnused(report.notes());
        report.proposedWeb()
                .filter(_ -> experiment.hasWeb())
                .ifPresent(web -> report.propose(Plans.withModelText(
                        web, PlannedRun.plan(setup()).model().plugin())));
    }

    private void refuseUnknownValues() {
        if (!asked.contains(Asked.VALUES) && experiment.hasWeb()) {
            experiment.conditions().refuseForeign();
        }
    }

    private void warnOfUnused(Notes notes) {
        List<String> unused = new ArrayList<>();
        if (scenario.getTreatments().size() > 1 && !asked.contains(Asked.TREATMENTS)) {
            unused.add("the treatments after "
                    + scenario.getTreatments().getFirst().getName());
        }
        if (scenario.getSweeps().size() + scenario.getPoints().size() > 0 && !asked.contains(Asked.POINTS)) {
            unused.add(
                    scenario.getSweeps().isEmpty()
                            ? "the list of points"
                            : "the sweep of "
                                    + Notes.list(scenario.getSweeps().stream()
                                            .map(Sweep::getKey)
                                            .toList()));
        }
        if (scenario.getReplicates() > 1 && !asked.contains(Asked.REPLICATES)) {
            unused.add("the " + scenario.getReplicates() + " replicates");
        }
        if (!scenario.getObservations().isEmpty() && !asked.contains(Asked.OBSERVATIONS)) {
            unused.add("the observations");
        }
        if (!unused.isEmpty()) {
            notes.warn("Study " + experiment.study().plugin().id() + " does not use " + String.join(", nor ", unused)
                    + ".");
        }
    }

    Experiment experiment() {
        return experiment;
    }

    /** The folder that is being written. Only StageWeb's own studies, which always have one, may ask. */
    public ResultsFolder folder() {
        return (ResultsFolder) batches.outcomes();
    }

    /** Whether every shortcut is to be off. */
    public boolean isExact() {
        return experiment.manifest().exact();
    }

    /**
     * Runs or resumes a whole experiment in a folder of its own, on this study's threads.
     *
     * @throws CancellationException if the study was cancelled
     */
    public Results run(Experiment part, Path folder, String stage, Notes notes) {
        try (ExperimentRun run = ExperimentRun.open(part, folder, Shard.WHOLE, notes)) {
            return run.run(batches.threads(), tally -> {
                        batches.report(new Tally(
                                tally.done(),
                                tally.failed(),
                                tally.total(),
                                tally.share(),
                                tally.secondsLeft(),
                                stage));
                        if (batches.isStopped()) {
                            run.cancel();
                        }
                    })
                    .orElseThrow(() -> new CancellationException("the study was cancelled"));
        }
    }

    private Setup setup(RunPlan plan) {
        return new Replicate(plan, seed(), 1).setup(_ -> !batches.isStopped());
    }

    @Override
    public Setup setup() {
        return setup(experiment.conditions().unsweptPlans().getFirst());
    }

    @Override
    public Map<String, Setup> treatments() {
        asked.add(Asked.TREATMENTS);
        Map<String, Setup> setups = new LinkedHashMap<>();
        Conditions all = experiment.conditions();
        all.unsweptPlans().forEach(plan -> setups.put(all.design().treatments().get(setups.size()), setup(plan)));
        return setups;
    }

    @Override
    public List<Condition> conditions() {
        asked.addAll(List.of(Asked.TREATMENTS, Asked.POINTS));
        Conditions all = experiment.conditions();
        Design design = all.design();
        return IntStream.range(0, design.conditions())
                .mapToObj(condition -> new Condition(
                        design.treatments().get(design.treatmentOf(condition)),
                        all.point(condition),
                        setup(all.plan(condition))))
                .toList();
    }

    @Override
    public int replicates() {
        asked.add(Asked.REPLICATES);
        return scenario.getReplicates();
    }

    @Override
    public long seed() {
        return scenario.getSeed();
    }

    @Override
    public List<Observations> observations() {
        asked.add(Asked.OBSERVATIONS);
        return scenario.getObservations().stream()
                .map(table -> new Observations(file(table.getFile()), byKey(table.getSettings())))
                .toList();
    }

    @Override
    public Map<String, String> values() {
        asked.add(Asked.VALUES);
        Map<String, String> values = byKey(scenario.getSettings());
        values.keySet().removeIf(WebFiles::isOption);
        return values;
    }

    private static Map<String, String> byKey(List<Setting> settings) {
        Map<String, String> values = new LinkedHashMap<>();
        settings.forEach(setting -> values.put(setting.getKey().strip(), setting.getValue()));
        return values;
    }

    @Override
    public synchronized Path file(String value) {
        String content = experiment.files().get(value);
        if (content == null) {
            return Path.of(value);
        }
        Path original = experiment.input().folder().resolve(value);
        if (experiment.input().recorded().isEmpty()) {
            return original;
        }
        return copies.computeIfAbsent(value, _ -> {
            try {
                return Files.write(
                        Files.createTempDirectory("stageweb-input").resolve(original.getFileName()),
                        Base64.getDecoder().decode(content));
            } catch (IOException e) {
                throw InputException.cannot("copy", original, e);
            }
        });
    }

    @Override
    public Batches evaluator() {
        return batches;
    }

    @Override
    public synchronized void close() {
        for (Path copy : copies.values()) {
            copy.toFile().delete();
            copy.resolveSibling("").toFile().delete();
        }
    }
}
