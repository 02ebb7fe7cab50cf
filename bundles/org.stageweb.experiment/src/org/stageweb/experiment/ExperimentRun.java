package org.stageweb.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.run.Figure;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Study;
import org.stageweb.experiment.output.ResultReport;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.Outcomes;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.ResultsReader;
import org.stageweb.experiment.results.Shard;

/** One sitting of an experiment or another study: it runs what its results folder still lacks, and writes the rest. */
public final class ExperimentRun implements AutoCloseable {
    private static final int REPORT_MILLIS = 100;
    private static final int REPORTS_PER_SYNC = 50;

    private final Experiment experiment;
    private final Shard shard;
    private final Optional<ResultsFolder> folder;
    private final Notes notes;
    private volatile Optional<Batches> running = Optional.empty();
    private volatile boolean cancelled;

    private ExperimentRun(Experiment experiment, Shard shard, Optional<ResultsFolder> folder, Notes notes) {
        this.experiment = experiment;
        this.shard = shard;
        this.folder = folder;
        this.notes = notes;
    }

    /**
     * Checks the experiment and takes the folder, which a {@link ResultsReader} can read from then on.
     *
     * @throws InputException for bad input, or a folder that holds something else or is being written
     */
    public static ExperimentRun open(Experiment experiment, Path path, Shard shard, Notes notes) {
        if (!shard.equals(Shard.WHOLE)) {
            experiment.requireDivisible();
        }
        Manifest manifest = experiment.manifest().forShard(shard);
        ResultsFolder.requireUsable(path, manifest);
        experiment.check();
        ResultsFolder folder = ResultsFolder.open(path, manifest, notes);
        List<String> added = manifest.treatments().stream()
                .flatMap(arm -> arm.parts().stream().skip(1))
                .map(Manifest.Part::bundle)
                .filter(name -> !name.startsWith("org.stageweb."))
                .distinct()
                .toList();
        if (folder.isFirstFormat() && folder.heldCount() > 0 && !added.isEmpty()) {
            notes.warn("This folder is in format 1, which does not record the content of plug-ins. If "
                    + Notes.list(added) + " has been rebuilt since, its runs are out of date: choose another folder.");
        }
        return new ExperimentRun(experiment, shard, Optional.of(folder), notes);
    }

    /** A sitting that keeps nothing, for a study whose folder is optional. */
    public static ExperimentRun withoutFolder(Experiment experiment) {
        if (experiment.study().plugin().instance().output() == Study.Output.FOLDER) {
            throw new InputException(experiment.study().plugin() + " needs a results folder");
        }
        return new ExperimentRun(experiment, Shard.WHOLE, Optional.empty(), new Notes());
    }

    /** The number of runs or tasks that earlier sittings finished. */
    public int resumed() {
        return folder.map(ResultsFolder::heldCount).orElse(0);
    }

    /** Makes {@link #conduct} return within a moment. Safe from any thread. */
    public void cancel() {
        cancelled = true;
        running.ifPresent(Batches::stop);
    }

    /** {@link #conduct}, for those who only read the folder afterwards. */
    public Optional<Results> run(int threads, Consumer<Tally> listener) {
        return conduct(threads, listener, Optional.empty())
                .map(end -> end.results()
                        .orElseGet(() -> Results.read(folder.orElseThrow().path())));
    }

    /**
     * Runs until all is done, and then writes the tables and the report; or until it is cancelled, and then returns
     * nothing. Interrupting the calling thread cancels too.
     *
     * @param listener called on the calling thread, ten times a second and once at the end
     * @param watcher gets figures of the work so far, on another thread
     * @throws InputException for bad input that the study finds, or that hits every replicate of a condition
     * @throws RunFailure if the study fails, or the folder can no longer be written
     */
    public Optional<Conclusion> conduct(int threads, Consumer<Tally> listener, Optional<Consumer<Figure>> watcher) {
        Batches batches = new Batches(
                folder.isPresent() ? folder.get() : Outcomes.inMemory(), shard, Math.max(1, threads), watcher);
        running = Optional.of(batches);
        Report report = new Report();
        try (ScenarioInquiry inquiry = new ScenarioInquiry(experiment, batches)) {
            FutureTask<Report> study = new FutureTask<>(() -> inquiry.conduct(report), report);
            Batches.startThread(study);
            boolean whole = await(study, batches, listener);
            listener.accept(batches.tally());
            batches.outcomes().sync();
            return Optional.of(conclude(whole ? Optional.of(report) : Optional.empty(), inquiry));
        } catch (CancellationException e) {
            return Optional.empty();
        } catch (InputException e) {
            folder.ifPresent(fresh -> fresh.discardIfFresh(experiment.design()));
            throw e;
        } finally {
            batches.stop();
        }
    }

    /** Returns whether the study came to its end, and did not pause as a shard does. */
    private boolean await(FutureTask<Report> study, Batches batches, Consumer<Tally> listener) {
        for (int report = 1; !cancelled; report++) {
            try {
                study.get(REPORT_MILLIS, TimeUnit.MILLISECONDS);
                return true;
            } catch (TimeoutException e) {
                if (experiment.isStudy() || batches.tally().stage().isEmpty()) {
                    listener.accept(batches.tally());
                }
                if (report % REPORTS_PER_SYNC == 0) {
                    batches.outcomes().sync();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                cancel();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Batches.Paused) {
                    return false;
                }
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
            }
        }
        throw new CancellationException();
    }

    private Conclusion conclude(Optional<Report> report, ScenarioInquiry inquiry) {
        if (!experiment.isStudy()) {
            return new Conclusion(Optional.of(finish(folder.orElseThrow().path(), notes)), Optional.empty());
        }
        try {
            folder.ifPresent(kept -> report.ifPresentOrElse(
                    whole -> new StudyFolder(kept.path(), experiment, whole).write(notes, inquiry.observations()),
                    () -> StudyFolder.writeUnfinished(
                            kept.path(), "This is shard " + shard + " of a study. Merge the shards for its report.")));
        } catch (InputException e) {
            throw notWritten(e);
        }
        return new Conclusion(Optional.empty(), report);
    }

    /** Writes the tables and the report of an experiment's folder whose lock is held. */
    static Results finish(Path folder, Notes notes) {
        Results results = Results.read(folder);
        try {
            ResultReport.write(results, notes);
        } catch (InputException e) {
            throw notWritten(e);
        }
        return results;
    }

    static RunFailure notWritten(InputException cause) {
        return new RunFailure(cause.getMessage() + ". What is done is kept; run it again to resume", cause);
    }

    @Override
    public void close() {
        cancel();
        folder.ifPresent(ResultsFolder::close);
    }
}
