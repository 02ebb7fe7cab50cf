package org.stageweb.cli.commands;

import java.util.Map;
import java.util.Optional;
import org.stageweb.api.InputException;
import org.stageweb.experiment.Overrides;
import picocli.CommandLine.Option;

/** The flags that change an experiment's size, seed and shortcuts. */
final class ExperimentOptions {
    @Option(names = "--replicates", paramLabel = "N", description = "Runs for each treatment and sweep point.")
    Optional<Integer> replicates = Optional.empty();

    @Option(names = "--seed", paramLabel = "N", description = "Seed of all random draws.")
    Optional<Long> seed = Optional.empty();

    @Option(names = "--exact", description = "Turn off every shortcut that could change a result.")
    boolean exact;

    Overrides with(Map<String, String> settings) {
        if (replicates.orElse(1) < 1) {
            throw new InputException("--replicates must be at least 1, not " + replicates.orElseThrow());
        }
        return new Overrides(
                replicates.stream().mapToInt(Integer::intValue).findFirst(),
                seed.stream().mapToLong(Long::longValue).findFirst(),
                exact,
                settings);
    }
}
