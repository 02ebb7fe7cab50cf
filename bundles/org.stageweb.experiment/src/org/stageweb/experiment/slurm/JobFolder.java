package org.stageweb.experiment.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.engine.Installation;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.Shard;

/**
 * A results folder with the scripts that fill it on a Slurm cluster. They use relative paths only, so the folder can be
 * written on a laptop and copied to the cluster.
 */
public final class JobFolder {
    /** The name of our jobs in the queue. */
    private static final String JOB_NAME = "stageweb";
    /** How long a file that another node wrote may take to show. NFS keeps a folder's listing for up to 60 s. */
    private static final int LATE_SECONDS = 70;

    private static final Pattern LATE = Pattern.compile("(?m)^\\s*late_seconds=(\\d{1,6})\\s*$");

    private static final Pattern SHARDS = Pattern.compile("(?m)^shards=(\\d{1,9})$");

    private static final String SETTINGS = """
            # Written anew by 'stageweb submit'. Put what your cluster needs, such as 'module load java', in local.sh.
            shards=%d
            cpus=%d
            memory=%d
            late_seconds=%d
            sbatch_options=(%s)
            # On another machine, set STAGEWEB to the path of its stageweb script, or put that on the PATH.
            stageweb=${STAGEWEB:-}
            [ -n "$stageweb" ] || stageweb=%s
            [ -n "${STAGEWEB:-}" ] || [ -x "$stageweb" ] || stageweb=stageweb
            %s[ ! -f local.sh ] || . ./local.sh
            """;

    private final Path results;

    JobFolder(Path results) {
        this.results = results;
    }

    /**
     * Writes {@code run.json} and the scripts, without submitting anything. Shards that are there are kept.
     *
     * @throws InputException for bad input, or a folder that holds something else
     */
    public static JobFolder write(Experiment experiment, Path folder, JobOptions options, Notes notes) {
        experiment.requireDivisible();
        JobFolder jobs = new JobFolder(folder);
        ResultsFolder.requireUsable(folder, experiment.manifest());
        int count = Math.min(options.jobs(), Shard.maxCount(experiment.design()));
        if (count < options.jobs()) {
            notes.assume("The experiment has work for only " + Notes.count(count, "job") + ".");
        }
        if (jobs.hasBegun() && jobs.shardCount() != count) {
            throw InputException.in(
                    folder,
                    "it was cut into " + Notes.count(jobs.shardCount(), "job") + ", not " + count
                            + "; keep that number, or choose another folder");
        }
        experiment.check();
        try (ResultsFolder _ = ResultsFolder.open(folder, experiment.manifest(), notes)) {
            jobs.writeScripts(count, options);
        }
        return jobs;
    }

    /** @throws InputException if no jobs were written into this folder */
    public static JobFolder of(Path folder) {
        JobFolder jobs = new JobFolder(folder);
        if (!ResultsFolder.holdsResults(folder) || !Files.exists(jobs.file("settings.sh"))) {
            throw InputException.in(folder, "no Slurm jobs were written into this folder");
        }
        return jobs;
    }

    private void writeScripts(int count, JobOptions options) {
        String settings = String.format(
                Locale.ROOT,
                SETTINGS,
                count,
                options.cpusPerJob(),
                options.megabytes(),
                LATE_SECONDS,
                Stream.concat(Stream.of("--job-name=" + JOB_NAME), options.flags().stream())
                        .map(JobFolder::quote)
                        .collect(Collectors.joining(" ")),
                quote(Installation.home().resolve("stageweb").toAbsolutePath().toString()),
                pluginFolders());
        AtomicFiles.writeText(file("settings.sh"), out -> out.write(settings));
        for (String script : List.of("submit.sh", "job.sh", "shard.sh", "merge.sh")) {
            AtomicFiles.write(file(script), out -> {
                try (InputStream in = JobFolder.class.getResourceAsStream(script)) {
                    in.transferTo(out);
                }
            });
        }
    }

    /** Jobs start elsewhere, and perhaps much later, but must find the plug-ins that this process found. */
    private static String pluginFolders() {
        StringBuilder lines = new StringBuilder();
        for (String name : List.of("STAGEWEB_PLUGINS", "STAGEWEB_DROPINS", "STAGEWEB_STATE")) {
            String value = System.getenv().getOrDefault(name, "");
            if (!value.isEmpty()) {
                String folder = quote(Path.of(value).toAbsolutePath().toString());
                lines.append("[ ! -d " + folder + " ] || export " + name + "=" + folder + "\n");
            }
        }
        return lines.toString();
    }

    /** One word for the shell, whatever it holds. */
    private static String quote(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }

    public Path results() {
        return results;
    }

    /** The folder of the scripts, the logs and the shards. */
    Path scripts() {
        return results.resolve("slurm");
    }

    public Path file(String name) {
        return scripts().resolve(name);
    }

    Path shard(int index) {
        return file("shard-" + index);
    }

    private boolean hasBegun() {
        return !submitted().isEmpty()
                || !ResultsFolder.names(scripts(), Pattern.compile("shard-\\d+"))
                        .isEmpty();
    }

    int shardCount() {
        Matcher line = SHARDS.matcher(read("settings.sh"));
        if (!line.find()) {
            throw InputException.in(file("settings.sh"), "its line shards=N is missing");
        }
        return Integer.parseInt(line.group(1));
    }

    /** How long to wait for files that other nodes wrote, which {@code local.sh} may set. */
    Duration lateness() {
        Matcher line = LATE.matcher(read("local.sh"));
        return Duration.ofSeconds(line.find() ? Integer.parseInt(line.group(1)) : LATE_SECONDS);
    }

    /** Whether the last merge job has left word that it failed. */
    boolean mergeFailed() {
        List<JobId> jobs = submitted();
        return !jobs.isEmpty()
                && Files.exists(file("logs").resolve("merge-" + jobs.getLast().number() + ".failed"));
    }

    /** All jobs that were ever submitted from here. */
    List<JobId> submitted() {
        return read("jobs.txt")
                .lines()
                .flatMap(line -> JobId.parse(line).stream())
                .toList();
    }

    private String read(String name) {
        try {
            return Files.exists(file(name)) ? new String(Files.readAllBytes(file(name)), StandardCharsets.UTF_8) : "";
        } catch (IOException e) {
            throw InputException.cannot("read", file(name), e);
        }
    }
}
