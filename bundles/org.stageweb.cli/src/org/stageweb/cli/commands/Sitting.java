package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Report;
import org.stageweb.cli.Cli;
import org.stageweb.cli.Json;
import org.stageweb.experiment.Answers;
import org.stageweb.experiment.Conclusion;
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

    /**
     * Returns nothing if the process was told to stop. The notes are printed once it is clear that the input is good.
     *
     * @param folder empty to keep nothing
     */
    Optional<Conclusion> run(Experiment experiment, Optional<Path> folder, Shard shard, Notes notes, PrintWriter err) {
        checkThreads();
        try (ExperimentRun run = folder.isPresent()
                ? ExperimentRun.open(experiment, folder.get(), shard, notes)
                : ExperimentRun.withoutFolder(experiment)) {
            List<Notes.Note> early = experiment.isStudy() ? List.of() : notes.all();
            early.forEach(err::println);
            if (run.resumed() > 0) {
                err.println("Resuming: "
                        + (experiment.isStudy()
                                ? Notes.count(run.resumed(), "task")
                                : run.resumed() + " of " + shard.size(experiment.design()) + " runs")
                        + " are done.");
            }
            Optional<Conclusion> end = untilStopped(run, err);
            end.flatMap(Conclusion::report).ifPresent(report -> notes.addAll(report.notes()));
            notes.all().stream().skip(early.size()).forEach(err::println);
            return end;
        }
    }

    /** Prints what a sitting came to, and returns the exit status. */
    static int conclude(Conclusion end, Optional<Path> folder, boolean json, PrintWriter out, PrintWriter err) {
        if (end.results().isPresent()) {
            Results results = end.results().get();
            if (json) {
                Report counts = new Report();
                counts.answer().put("runs", results.doneCount()).put("failed", results.failedCount());
                Json.print(Answers.of(counts), out);
            }
            return conclude(results, err);
        }
        end.report().ifPresent(report -> print(report, json, out));
        out.flush();
        folder.ifPresent(path -> err.println(
                end.report().isPresent()
                        ? "See " + path.resolve(ResultsFolder.REPORT)
                        : "The shard is in " + path + "; 'merge' joins the shards."));
        return 0;
    }

    private static void print(Report report, boolean json, PrintWriter out) {
        if (json) {
            Json.print(Answers.of(report), out);
            return;
        }
        report.account().forEach(out::println);
        for (Table table : report.printed()) {
            List<List<String>> rows = Stream.concat(Stream.of(table.columns()), table.rows().stream())
                    .toList();
            if (report.account().isEmpty()) {
                rows.forEach(new CsvWriter(out)::row);
            } else {
                out.println();
                TextTable.print(rows, out);
            }
        }
    }

    private Optional<Conclusion> untilStopped(ExperimentRun run, PrintWriter err) {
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
            Optional<Conclusion> results;
            try (ProgressLine progress = new ProgressLine(err)) {
                results = run.conduct(threads, progress, Optional.empty());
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
