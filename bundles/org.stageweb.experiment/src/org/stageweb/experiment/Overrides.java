package org.stageweb.experiment;

import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * Changes to a scenario for one experiment, as the command line gives them.
 *
 * @param settings values by key; each goes to the treatments that know its key
 */
public record Overrides(OptionalInt replicates, OptionalLong seed, boolean exact, Map<String, String> settings) {
    public static final Overrides NONE = new Overrides(OptionalInt.empty(), OptionalLong.empty(), false, Map.of());

    public Overrides withReplicates(int count) {
        return new Overrides(OptionalInt.of(count), seed, exact, settings);
    }
}
