package org.stageweb.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.engine.Progress;
import org.stageweb.engine.RunResult;
import org.stageweb.experiment.output.CsvFiles;
import org.stageweb.experiment.output.ResultReport;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.Outcome;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.ResultsReader;
import org.stageweb.experiment.results.Shard;

/** One sitting of an experiment: it runs what its results folder still lacks, on several threads. */
public final class ExperimentRun implements AutoCloseable {
    private static final int REPORT_MILLIS = 100;
    private static final int REPORTS_PER_SYNC = 50;
    private static final int RUNS_WORTH_VECTORS = 8;

    private final Experiment experiment;
    private final Design design;
    private final Shard shard;
    private final ResultsFolder folder;
    private final AtomicInteger nextTurn = new AtomicInteger();
    private final AtomicInteger done;
    private final AtomicInteger failed;
    private final Set<Integer> feasible = ConcurrentHashMap.newKeySet();
    private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
    private volatile boolean stopped;

    private ExperimentRun(Experiment experiment, Shard shard, ResultsFolder folder) {
        this.experiment = experiment;
        design = experiment.design();
        this.shard = shard;
        this.folder = folder;
        done = new AtomicInteger(folder.heldCount());
        failed = new AtomicInteger(folder.heldFailures());
    }

    /**
     * Checks the experiment and takes the folder, which a {@link ResultsReader} can read from then on.
     *
     * @throws InputException for bad input, or a folder that holds something else or is being written
     */
    public static ExperimentRun open(Experiment experiment, Path folder, Shard shard, Notes notes) {
        Manifest manifest = experiment.manifest().forShard(shard);
        ResultsFolder.requireUsable(folder, manifest);
        experiment.check();
        return new ExperimentRun(experiment, shard, ResultsFolder.open(folder, manifest, notes));
    }

    /** The number of runs that earlier sittings finished. */
    public int resumed() {
        return folder.heldCount();
    }

    /** Makes {@link #run} return within a moment. Safe from any thread. */
    public void cancel() {
        stopped = true;
    }

    /**
     * Runs until all is done or it is cancelled. When all is done it writes the tables and the report, and returns the
     * results. Interrupting the calling thread cancels too.
     *
     * @param listener called on the calling thread, ten times a second and once at the end
     * @throws InputException for bad input that hits every replicate of a condition
     * @throws RunFailure if the folder can no longer be written
     */
    public Optional<Results> run(int threads, Consumer<Tally> listener) {
        int total = shard.size(design);
        if (total - resumed() >= RUNS_WORTH_VECTORS) {
            Lanes.engage();
        }
        CountDownLatch running = new CountDownLatch(Math.min(Math.max(1, threads), total - resumed()));
        List<Worker> workers = Stream.generate(() -> new Worker(running))
                .limit(running.getCount())
                .toList();
        // Daemons, which nobody waits for after a cancel: a plug-in may be deep in a long computation.
        workers.forEach(
                worker -> Thread.ofPlatform().daemon().name("experiment").start(worker));
        Pace pace = new Pace(resumed());
        try {
            for (int report = 1; !stopped && !running.await(REPORT_MILLIS, TimeUnit.MILLISECONDS); report++) {
                listener.accept(tally(workers, total, pace));
                if (report % REPORTS_PER_SYNC == 0) {
                    folder.sync();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } finally {
            stopped = true;
        }
        rethrowFault();
        Tally last = tally(List.of(), total, pace);
        listener.accept(last);
        if (!last.isComplete()) {
            return Optional.empty();
        }
        folder.sync();
        return Optional.of(finish(folder.path()));
    }

    /** Writes the tables and the report of a folder whose lock is held. */
    static Results finish(Path folder) {
        Results results = Results.read(folder);
        try {
            ResultReport.write(results);
        } catch (InputException e) {
            throw notWritten(e);
        }
        return results;
    }

    private static RunFailure notWritten(InputException cause) {
        return new RunFailure(cause.getMessage() + ". What is done is kept; run it again to resume", cause);
    }

    private void rethrowFault() {
        Throwable first = fault.get();
        if (first instanceof InputException) {
            folder.discardIfFresh(design);
        }
        if (first instanceof RuntimeException exception) {
            throw exception;
        }
        if (first instanceof Error error) {
            throw error;
        }
    }

    private Tally tally(List<Worker> workers, int total, Pace pace) {
        int ended = done.get();
        double work = Math.min(
                total,
                ended + workers.stream().mapToDouble(worker -> worker.share).sum());
        return new Tally(ended, failed.get(), total, total == 0 ? 1 : work / total, pace.secondsLeft(work, total));
    }

    @Override
    public void close() {
        stopped = true;
        folder.close();
    }

    /** Takes the next run whenever it is free, since runs differ in cost a hundredfold. */
    private final class Worker implements Runnable, Progress {
        private final CountDownLatch running;
        private volatile double share;

        Worker(CountDownLatch running) {
            this.running = running;
        }

        @Override
        public boolean proceed(double covered) {
            share = covered > 0 ? Math.min(covered, 1) : 0;
            return !stopped;
        }

        @Override
        public void run() {
            try {
                int conditions = design.conditions();
                int rows = design.rows();
                // Replicate by replicate, so that unfinished results cover every condition evenly.
                for (int turn = nextTurn.getAndIncrement();
                        turn < rows && !stopped;
                        turn = nextTurn.getAndIncrement()) {
                    int row = design.row(turn % conditions, turn / conditions + 1);
                    if (shard.holds(design, row) && !folder.held(row)) {
                        keep(compute(row));
                    }
                }
            } catch (RuntimeException | Error e) {
                fault.compareAndSet(null, e);
                stopped = true;
            } finally {
                running.countDown();
            }
        }

        private void keep(Outcome outcome) {
            share = 0;
            // After a stop, a failure may be no more than the stop itself.
            if (!(stopped && outcome.hasFailed()) && folder.append(outcome)) {
                failed.addAndGet(outcome.hasFailed() ? 1 : 0);
                done.incrementAndGet();
            }
        }

        private Outcome compute(int row) {
            RunResult result;
            try {
                result = experiment.replicate(row).run(design.isDetailed(), new Notes(), this);
            } catch (InputException e) {
                if (!feasible.contains(design.conditionOf(row))) {
                    experiment.requireFeasible(design.conditionOf(row), this);
                    feasible.add(design.conditionOf(row));
                }
                return Outcome.failed(row, e);
            } catch (RuntimeException e) {
                return Outcome.failed(row, e);
            }
            if (design.isDetailed() && !stopped) {
                writeSeries(row, result);
            } else if (design.isDetailed()) {
                return Outcome.failed(row, new CancellationException());
            }
            return Outcome.of(design, row, result);
        }

        private void writeSeries(int row, RunResult result) {
            try {
                CsvFiles.write(folder.path().resolve(ResultsFolder.seriesFile(design, row)), result::writeCsv);
            } catch (InputException e) {
                throw notWritten(e);
            }
        }
    }
}
