package org.stageweb.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.engine.RunPlan;
import picocli.CommandLine.Option;

/** The {@code --set} flag. */
public final class Assignments {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Set the value at an address, such as K, harvest.start or 'body_mass[Pike]'; may be repeated.")
    List<String> pairs = new ArrayList<>();

    /** Values by key, in the order given. The last value of a key wins. */
    public Map<String, String> asMap() {
        Map<String, String> values = new LinkedHashMap<>();
        for (String pair : pairs) {
            Address.Assignment assignment = Address.split(pair);
            if (assignment.address().isEmpty() || assignment.address().equals(pair.strip())) {
                throw new InputException("--set needs KEY=VALUE, not '" + pair + "'");
            }
            values.remove(assignment.address());
            values.put(assignment.address(), assignment.value());
        }
        return values;
    }

    public RunPlan applyTo(RunPlan plan) {
        RunPlan changed = plan;
        for (Map.Entry<String, String> entry : asMap().entrySet()) {
            changed = changed.set(entry.getKey(), entry.getValue());
        }
        return changed;
    }
}
