package org.stageweb.experiment.slurm;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.stageweb.api.InputException;

/**
 * How an experiment is cut into Slurm jobs, and what each asks for. An empty text leaves the cluster's default.
 *
 * @param time the limit for each job, as Slurm writes it
 * @param memory for each job, as Slurm writes it
 */
public record JobOptions(int jobs, int cpusPerJob, String partition, String time, String account, String memory) {
    public JobOptions {
        if (jobs < 1) {
            throw new InputException("the number of jobs must be at least 1, not " + jobs);
        }
        if (cpusPerJob < 1) {
            throw new InputException("the number of cores for each job must be at least 1, not " + cpusPerJob);
        }
        if (!time.matches("|(?i)unlimited|infinite|(\\d+-)?\\d+(:\\d+){0,2}")) {
            throw new InputException(
                    "the time limit must be minutes, hours:minutes:seconds or days-hours, not '" + time + "'");
        }
        if (!memory.matches("|(?i)\\d{1,9}([KMGT]B?)?")) {
            throw new InputException("the memory must be a size such as 4G or 800M, not '" + memory + "'");
        }
    }

    /** The memory of each job in Slurm's megabytes; 0 if it is left to the cluster. */
    long megabytes() {
        String size = memory.toUpperCase(Locale.ROOT);
        long number = size.isEmpty() ? 0 : Long.parseLong(size.replaceAll("\\D", ""));
        return size.contains("K") ? number >> 10 : number << (size.contains("T") ? 20 : size.contains("G") ? 10 : 0);
    }

    /** The flags of {@code sbatch} that the array and the merge job share. */
    List<String> flags() {
        return Stream.of("--partition=" + partition, "--time=" + time, "--account=" + account, "--mem=" + memory)
                .filter(flag -> flag.indexOf('=') < flag.length() - 1)
                .toList();
    }
}
