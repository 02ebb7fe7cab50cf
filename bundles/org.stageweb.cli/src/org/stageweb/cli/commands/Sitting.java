package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.cli.Cli;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.ExperimentRun;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.Shard;
import picocli.CommandLine.Option;

/** Runs an experiment in the terminal, with its progress, and stops it in good order on Ctrl+C. */
final class Sitting {
    private static final int MAX_THREADS = 4096;
    private static final int MAX_NOTES = 8;
    private static final int STOP_MILLIS = 600;

    @Option(names = "--threads", paramLabel = "N", description = "Runs at a time. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    void checkThreads() {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new InputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
    }

    /** Returns the results, or nothing if the process was told to stop. */
    Optional<Results> run(Experiment experiment, Path folder, Shard shard, Notes notes, PrintWriter err) {
        checkThreads();
        try (ExperimentRun run = ExperimentRun.open(experiment, folder, shard, notes)) {
            notes.all().forEach(err::println);
            if (run.resumed() > 0) {
                err.println(
                        "Resuming: " + run.resumed() + " of " + shard.size(experiment.design()) + " runs are done.");
            }
            return untilStopped(run, err);
        }
    }

    private Optional<Results> untilStopped(ExperimentRun run, PrintWriter err) {
        CountDownLatch ended = new CountDownLatch(1);
        // The hook stays registered, since none can be removed while it runs; once the run has ended it does nothing.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            run.cancel();
            try {
                ended.await(STOP_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
        try {
            Optional<Results> results;
            try (ProgressLine progress = new ProgressLine(err)) {
                results = run.run(threads, progress);
            }
            if (results.isEmpty()) {
                err.println("Stopped. What is done is kept, and the same command resumes.");
            }
            return results;
        } finally {
            ended.countDown();
        }
    }

    /** Says what a folder now holds, and returns the exit status: 1 only if no run succeeded. */
    static int conclude(Results results, PrintWriter err) {
        if (!results.notes().isEmpty() && !results.design().isDetailed()) {
            err.println("Notes from the first runs:");
        }
        results.notes().stream().limit(MAX_NOTES).forEach(err::println);
        int failed = results.failedCount();
        String cause = results.rows()
                .mapToObj(results::cause)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        boolean allFailed = failed > 0 && failed == results.doneCount();
        if (allFailed) {
            err.println("stageweb: "
                    + (failed == 1 ? "the run failed: " : "all " + failed + " runs failed; the first: ") + cause);
        } else if (failed > 0) {
            err.println("Warning: " + Notes.count(failed, "run") + " failed; the first: " + cause);
        }
        err.println(Notes.count(results.doneCount(), "run") + " in " + results.folder() + "; see "
                + results.folder().resolve(ResultsFolder.REPORT));
        return allFailed ? Cli.FAILED : 0;
    }
}
