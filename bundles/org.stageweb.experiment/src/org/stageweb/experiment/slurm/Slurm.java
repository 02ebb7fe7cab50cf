package org.stageweb.experiment.slurm;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.FolderLock;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.RunCounter;
import org.stageweb.experiment.results.Shard;

/** Submits, watches and cancels the jobs of one job folder, through Slurm's own commands. */
public final class Slurm {
    private static final String NO_TASK = "N/A";

    private final JobFolder folder;
    private final Design design;
    private final Map<Integer, RunCounter> counters = new HashMap<>();

    /** @param task the place in its array, or {@link #NO_TASK} for a merge job */
    private record Job(String id, String task, String state) {
        boolean isMerge() {
            return NO_TASK.equals(task);
        }
    }

    public Slurm(JobFolder folder) {
        this.folder = folder;
        design = Manifest.read(folder.results().resolve(Manifest.FILE)).design();
    }

    /** @throws InputException if this machine cannot submit jobs */
    public static void requireInstalled() {
        boolean found = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(directory -> new File(directory, "sbatch").canExecute());
        if (!found) {
            throw new InputException("Slurm's sbatch is not on the PATH. Submit from a login node of the cluster, or"
                    + " write the job folder with --write-only and copy it there");
        }
    }

    public JobStatus status() {
        return status(queue());
    }

    /** The queue is read before the folders, or a job that ended in between would seem lost. */
    private JobStatus status(List<Job> queue) {
        Map<String, String> states = new HashMap<>();
        queue.forEach(job -> states.put(job.task(), job.state()));
        int count = folder.shardCount();
        List<JobStatus.Task> tasks = new ArrayList<>();
        for (int index = 1; index <= count; index++) {
            Path shard = folder.shard(index);
            boolean reported = Files.exists(shard.resolve(ResultsFolder.REPORT));
            RunCounter runs =
                    counters.computeIfAbsent(index, _ -> new RunCounter(shard)).update();
            int total = new Shard(index, count).size(design);
            String queued = states.getOrDefault(Integer.toString(index), "");
            tasks.add(new JobStatus.Task(
                    index, queued, reported && runs.done() == total, runs.done(), runs.failed(), total));
        }
        boolean merged = Files.exists(folder.results().resolve(ResultsFolder.REPORT))
                && counters.computeIfAbsent(0, _ -> new RunCounter(folder.results()))
                                .update()
                                .done()
                        == design.rows();
        return new JobStatus(tasks, states.getOrDefault(NO_TASK, ""), merged);
    }

    /** Submits the shards that are neither finished nor in the queue, and a merge job. Returns what it did, in words. */
    public String submitMissing(Notes notes) {
        try (FolderLock _ = FolderLock.take(folder.scripts(), notes)) {
            List<Job> queue = queue();
            JobStatus status = status(queue);
            if (status.merged()) {
                return "The results are complete; there is nothing to submit.";
            }
            if (status.missing().isEmpty() && !status.merge().isEmpty()) {
                return "All that is unfinished is in the queue; there is nothing to submit.";
            }
            // An earlier merge job would not wait for the new shards.
            cancel(ids(queue, Job::isMerge));
            return call(List.of(
                            "bash",
                            "submit.sh",
                            ranges(status.missing()),
                            String.join(":", ids(queue, job -> !job.isMerge()))))
                    .strip();
        }
    }

    /** Takes its jobs out of the queue, and returns whether there were any. What they have done is kept. */
    public boolean cancel() {
        List<Job> queue = queue();
        // The merge job goes first, since the end of the array would start it.
        cancel(ids(queue, Job::isMerge));
        cancel(ids(queue, job -> !job.isMerge()));
        return !queue.isEmpty();
    }

    private void cancel(List<String> ids) {
        if (!ids.isEmpty()) {
            call(Stream.concat(Stream.of("scancel", "--quiet"), ids.stream()).toList());
        }
    }

    private static List<String> ids(List<Job> queue, Predicate<Job> test) {
        return queue.stream().filter(test).map(Job::id).distinct().toList();
    }

    /** Such as 1-3,7. */
    private static String ranges(List<Integer> indices) {
        BitSet set = new BitSet();
        indices.forEach(set::set);
        List<String> ranges = new ArrayList<>();
        for (int from = set.nextSetBit(0); from >= 0; from = set.nextSetBit(set.nextClearBit(from))) {
            int to = set.nextClearBit(from) - 1;
            ranges.add(to > from ? from + "-" + to : Integer.toString(from));
        }
        return String.join(",", ranges);
    }

    private List<Job> queue() {
        Set<String> ours = Set.copyOf(folder.submitted());
        if (ours.isEmpty()) {
            return List.of();
        }
        // Not by id: squeue fails on a job that it has forgotten.
        return call(List.of(
                        "squeue",
                        "--noheader",
                        "--all",
                        "--array",
                        "--me",
                        "--name=" + JobFolder.JOB_NAME,
                        "--format=%F %K %T"))
                .lines()
                .map(line -> line.strip().split(" +"))
                .filter(words -> words.length == 3 && ours.contains(words[0]))
                .map(words -> new Job(words[0], words[1], words[2].toLowerCase(Locale.ROOT)))
                .toList();
    }

    private String call(List<String> command) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.scripts().toFile()).redirectErrorStream(true);
        // A user's own defaults for these commands could hide jobs.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                String reason = output.strip().replaceAll("\\s*\\n", "; ");
                throw output.matches("(?is).*(invalid|not available|can not be satisfied|violates).*")
                        ? new InputException("Slurm refused: " + reason)
                        : new RunFailure("Slurm answered: " + reason);
            }
            return output;
        } catch (IOException e) {
            throw new InputException(
                    "cannot start " + command.getFirst() + "; is this a login node of the cluster?", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the wait for " + command.getFirst() + " was cancelled");
        }
    }
}
