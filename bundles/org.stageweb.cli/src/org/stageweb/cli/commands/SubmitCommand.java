package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.cli.Assignments;
import org.stageweb.cli.Subcommand;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.Overrides;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.slurm.JobFolder;
import org.stageweb.experiment.slurm.JobOptions;
import org.stageweb.experiment.slurm.JobStatus;
import org.stageweb.experiment.slurm.Slurm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Run an experiment as a Slurm job array and merge it. The same command resubmits what is missing.")
public final class SubmitCommand extends Subcommand {
    @Parameters(
            paramLabel = "SCENARIO",
            arity = "0..1",
            description = "A .scenario or a run.json. Left out, the folder's own.")
    Optional<Path> scenario = Optional.empty();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The results folder, where all nodes see it.")
    Path folder = Path.of("");

    @Option(names = "--jobs", paramLabel = "N", description = "The number of array tasks.")
    Optional<Integer> jobs = Optional.empty();

    @Option(names = "--wait", description = "Show progress until the results are merged.")
    boolean waits;

    @Option(
            names = {"--cpus", "--threads"},
            paramLabel = "N",
            description = "Cores for each task. Default: 1.")
    int cpus = 1;

    @Option(names = "--partition", paramLabel = "NAME", description = "Passed on to sbatch.")
    String partition = "";

    @Option(names = "--time", paramLabel = "LIMIT", description = "Passed on to sbatch, such as 2:00:00.")
    String time = "";

    @Option(names = "--account", paramLabel = "NAME", description = "Passed on to sbatch.")
    String account = "";

    @Option(names = "--mem", paramLabel = "SIZE", description = "Passed on to sbatch, such as 4G.")
    String memory = "";

    @Mixin
    ExperimentOptions options = new ExperimentOptions();

    @Mixin
    Assignments assignments = new Assignments();

    @Option(names = "--write-only", description = "Write the job folder without submitting it.")
    boolean writeOnly;

    @Option(names = "--status", description = "Print the state of each shard as CSV, and submit nothing.")
    boolean status;

    @Option(names = "--cancel", description = "Take the folder's jobs out of the queue. What is done is kept.")
    boolean cancel;

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        if (Stream.of(waits, writeOnly, status, cancel).filter(chosen -> chosen).count() > 1) {
            throw new InputException("choose only one of --wait, --write-only, --status and --cancel");
        }
        if (status) {
            printStatus(new Slurm(JobFolder.of(folder)).status(), out, err);
            return 0;
        }
        if (cancel) {
            err.println(
                    new Slurm(JobFolder.of(folder)).cancel()
                            ? "Cancelled. What is done is kept."
                            : "No job is in the queue.");
            return 0;
        }
        Notes notes = new Notes();
        JobFolder jobFolder = scenario.map(source -> write(source, notes)).orElseGet(this::existing);
        if (writeOnly) {
            print(notes, err);
            err.println("To submit it, on the cluster: bash " + jobFolder.file("submit.sh"));
            return 0;
        }
        Slurm slurm = new Slurm(jobFolder);
        String submitted = slurm.submitMissing(notes);
        print(notes, err);
        err.println(submitted);
        return waits ? await(slurm, jobFolder, err) : 0;
    }

    private JobOptions jobOptions(int count) {
        return new JobOptions(count, cpus, partition, time, account, memory);
    }

    private JobFolder write(Path source, Notes notes) {
        JobOptions wanted =
                jobOptions(jobs.orElseThrow(() -> new InputException("--jobs N is needed: the number of array tasks")));
        Experiment experiment = Experiment.load(source, options.with(assignments.asMap()), notes);
        if (!writeOnly) {
            Slurm.requireInstalled();
        }
        return JobFolder.write(experiment, folder, wanted, notes);
    }

    private JobFolder existing() {
        if (jobs.isPresent()
                || !jobOptions(1).equals(new JobOptions(1, 1, "", "", "", ""))
                || !options.with(assignments.asMap()).equals(Overrides.NONE)) {
            throw new InputException(
                    "name a SCENARIO; without one the folder is submitted as it is, and takes no other flags");
        }
        return JobFolder.of(folder);
    }

    private static void printStatus(JobStatus now, PrintWriter out, PrintWriter err) {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("shard", "state", "done", "failed", "runs"));
        for (JobStatus.Task task : now.tasks()) {
            csv.number(task.index())
                    .text(task.state())
                    .number(task.done())
                    .number(task.failed())
                    .number(task.total())
                    .endRow();
        }
        out.flush();
        String next = now.merge().isEmpty() || !now.missing().isEmpty()
                ? "Submit again to " + (now.missing().isEmpty() ? "merge." : "run what is missing.")
                : "The merge job is " + now.merge() + ".";
        err.println(now.tally() + ". " + (now.merged() ? "The results are merged." : next));
    }

    private int await(Slurm slurm, JobFolder jobFolder, PrintWriter err) {
        JobStatus now;
        try (ProgressLine progress = new ProgressLine(err)) {
            now = slurm.await(progress::accept, remark -> {
                err.println(remark);
                err.flush();
            });
        }
        if (!now.merged()) {
            List<String> missing = now.missing().stream().map(String::valueOf).toList();
            throw new RunFailure((missing.isEmpty()
                            ? "the merge"
                            : (missing.size() == 1 ? "shard " : "shards ") + Notes.list(missing))
                    + " did not finish; see " + jobFolder.file("logs")
                    + ". The same command resubmits what is missing");
        }
        return Sitting.conclude(Results.read(folder), err);
    }
}
