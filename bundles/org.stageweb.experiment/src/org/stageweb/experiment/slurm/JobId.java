package org.stageweb.experiment.slurm;

import java.util.Optional;

/**
 * A job, whose number means nothing without its cluster.
 *
 * @param cluster empty for the cluster of the login node
 */
record JobId(String number, String cluster) {
    /** Reads {@code 123} or {@code 123;name}, as {@code sbatch --parsable} answers. */
    static Optional<JobId> parse(String line) {
        String[] parts = line.strip().split(";", 2);
        return parts[0].matches("\\d+")
                ? Optional.of(new JobId(parts[0], parts.length > 1 ? parts[1] : ""))
                : Optional.empty();
    }
}
