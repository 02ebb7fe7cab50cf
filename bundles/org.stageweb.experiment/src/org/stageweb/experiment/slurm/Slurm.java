package org.stageweb.experiment.slurm;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.experiment.Tally;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.FolderLock;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.RunCounter;
import org.stageweb.experiment.results.Shard;

/** Submits, watches and cancels the jobs of one job folder, through Slurm's own commands. */
public final class Slurm {
    private static final String NO_TASK = "N/A";
    private static final String OWN_MESSAGE = "submit.sh: ";
    private static final long FIRST_POLL_MILLIS = 500;
    private static final long MAX_POLL_MILLIS = 30_000;
    /** How long the controller may fail to answer, as it does while it restarts. */
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(30);

    private final JobFolder folder;
    private final Design design;
    private final Map<Integer, RunCounter> counters = new HashMap<>();

    /** @param task the place in its array, or {@link #NO_TASK} for a merge job */
    private record Job(JobId id, String task, String state) {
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

    /**
     * Waits until none of its jobs is in the queue and their files have had time to show.
     *
     * @param remarks is told why the wait goes on, where that is not plain
     */
    public JobStatus await(Consumer<Tally> progress, Consumer<String> remarks) {
        Instant answered = Instant.now();
        boolean silent = false;
        // Ever more rarely: the scheduler is shared by everyone on the cluster.
        for (long pause = FIRST_POLL_MILLIS; ; pause = Math.min(pause * 11 / 10, MAX_POLL_MILLIS)) {
            try {
                JobStatus now = status();
                if (!now.isActive()) {
                    break;
                }
                progress.accept(now.tally());
                answered = Instant.now();
                silent = false;
            } catch (RunFailure | InputException e) {
                if (status(List.of()).merged()) {
                    break;
                }
                if (Instant.now().isAfter(answered.plus(LONGEST_SILENCE))) {
                    throw new RunFailure(e.getMessage() + ". The jobs go on; the same command waits again", e);
                }
                if (!silent) {
                    remarks.accept("Warning: " + e.getMessage() + ". Asking again.");
                }
                silent = true;
            }
            sleep(pause);
        }
        return awaitFiles(remarks);
    }

    private JobStatus awaitFiles(Consumer<String> remarks) {
        Instant end = Instant.now().plus(folder.lateness());
        JobStatus now = status(List.of());
        for (int look = 0;
                !now.merged() && !folder.mergeFailed() && Instant.now().isBefore(end);
                look++) {
            if (look == 1) {
                remarks.accept("The jobs have ended. Waiting up to "
                        + folder.lateness().toSeconds() + " s for their files to show.");
            }
            sleep(FIRST_POLL_MILLIS);
            now = status(List.of());
        }
        return now;
    }

    private static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the wait was cancelled; the jobs go on");
        }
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
            // A job can only wait for jobs of its own cluster.
            List<JobId> arrays = ids(queue, job -> !job.isMerge());
            return call(List.of(
                            "bash",
                            "submit.sh",
                            ranges(status.missing()),
                            arrays.stream().map(JobId::number).collect(Collectors.joining(":")),
                            arrays.isEmpty() ? "" : arrays.getFirst().cluster()))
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

    private void cancel(List<JobId> ids) {
        for (String cluster : clusters(ids)) {
            List<String> command = on(cluster, "scancel", "--quiet");
            ids.stream().filter(id -> id.cluster().equals(cluster)).forEach(id -> command.add(id.number()));
            call(command);
        }
    }

    private static List<JobId> ids(List<Job> queue, Predicate<Job> test) {
        return queue.stream().filter(test).map(Job::id).distinct().toList();
    }

    private static List<String> clusters(List<JobId> ids) {
        return ids.stream().map(JobId::cluster).distinct().toList();
    }

    private static List<String> on(String cluster, String... words) {
        List<String> command = new ArrayList<>(List.of(words));
        if (!cluster.isEmpty()) {
            command.add("--clusters=" + cluster);
        }
        return command;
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
        List<JobId> ours = folder.submitted();
        // Not by id, since squeue fails on a job that it has forgotten, nor by name, which local.sh may change.
        return clusters(ours).stream()
                .flatMap(cluster -> call(on(
                                cluster, "squeue", "--noheader", "--all", "--array", "--me", "--format=%F %K %T"))
                        .lines()
                        .map(line -> line.strip().split(" +"))
                        .filter(words -> words.length == 3)
                        .map(words ->
                                new Job(new JobId(words[0], cluster), words[1], words[2].toLowerCase(Locale.ROOT))))
                .filter(job -> ours.contains(job.id()))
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
                if (output.contains(OWN_MESSAGE)) {
                    throw new InputException(reason.replace(OWN_MESSAGE, ""));
                }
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
