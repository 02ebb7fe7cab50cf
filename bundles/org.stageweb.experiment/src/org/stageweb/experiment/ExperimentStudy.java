package org.stageweb.experiment;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.run.Findings;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Study;
import org.stageweb.engine.Alternatives;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Progress;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunResult;
import org.stageweb.experiment.output.CsvFiles;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Outcome;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.SeriesFigure;

/** The study of a scenario that names none: each treatment at each point, in replicates. */
public final class ExperimentStudy implements Study {
    static final String ID = "experiment";

    private static final int RUNS_WORTH_VECTORS = 8;

    @Override
    public String description() {
        return "Run each treatment at each point of the sweeps, in replicates.";
    }

    @Override
    public boolean isPlannedAhead(Settings settings) {
        return true;
    }

    /** It only fills the journal. The tables and the report are made from that alone, also when shards are merged. */
    @Override
    public void conduct(Inquiry inquiry, Settings settings, Report report) {
        ScenarioInquiry asked = (ScenarioInquiry) inquiry;
        Batches batches = asked.evaluator();
        Design design = asked.experiment().design();
        int conditions = design.conditions();
        // Replicate by replicate, so that unfinished results cover every condition evenly.
        int[] rows = IntStream.range(0, design.rows())
                .map(turn -> design.row(turn % conditions, turn / conditions + 1))
                .filter(row -> batches.shard().holds(design, row))
                .toArray();
        if (rows.length - batches.outcomes().heldCount() >= RUNS_WORTH_VECTORS) {
            Lanes.engage();
        }
        batches.run(
                "",
                rows,
                new Runs(
                        asked.experiment(),
                        asked.observations(),
                        asked.folder(),
                        batches,
                        ConcurrentHashMap.newKeySet()),
                _ -> {});
    }

    /** @param feasible the conditions known to be no bad input */
    private record Runs(
            Experiment experiment,
            List<Inquiry.Observations> observations,
            ResultsFolder folder,
            Batches batches,
            Set<Integer> feasible)
            implements Batches.Work {
        /** Then the sweep shows the range itself. */
        private boolean sweepsPreparation(RunPlan plan) {
            return experiment.conditions().point(0).keySet().stream()
                    .flatMap(key -> plan.reachedBy(key).stream())
                    .anyMatch(part -> part.plugin().kind() == Kind.PREPARATION);
        }

        @Override
        public Outcome compute(int row, Progress progress) {
            Design design = experiment.design();
            RunResult result;
            try {
                Findings findings = design.isDetailed() && design.points() > 1
                        ? Findings.oneOfMany()
                        : new Findings(design.isDetailed());
                result = experiment.replicate(row).run(findings, new Notes(), progress);
            } catch (InputException e) {
                if (!feasible.contains(design.conditionOf(row))) {
                    experiment.requireFeasible(design.conditionOf(row), progress);
                    feasible.add(design.conditionOf(row));
                }
                return Outcome.failed(row, e);
            } catch (RuntimeException e) {
                return Outcome.failed(row, e);
            }
            if (design.replicateOf(row) == 1 && !sweepsPreparation(result.plan())) {
                Alternatives.of(result).ifPresent(result.findings()::add);
            }
            batches.checkCancelled();
            if (design.isDetailed()) {
                try {
                    CsvFiles.write(folder.path().resolve(ResultsFolder.seriesFile(design, row)), result::writeCsv);
                } catch (InputException e) {
                    throw ExperimentRun.notWritten(e);
                }
            }
            boolean byNode = result.plan().web().isPresent() && !folder.isFirstFormat();
            return SeriesFigure.observed(Outcome.of(design, row, result, byNode), result.trajectory(), observations);
        }
    }
}
