package org.stageweb.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stageweb.api.InputException;
import org.stageweb.engine.RunPlan;
import picocli.CommandLine.Option;

/** The {@code --set} flag. */
public final class Assignments {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Set a parameter; may be repeated. 'stageweb plugins' lists them. ID.KEY picks one plug-in.")
    List<String> pairs = new ArrayList<>();

    /** Values by key, in the order given. The last value of a key wins. */
    public Map<String, String> asMap() {
        Map<String, String> values = new LinkedHashMap<>();
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                throw new InputException("--set needs KEY=VALUE, not '" + pair + "'");
            }
            values.put(
                    pair.substring(0, equals).strip(),
                    pair.substring(equals + 1).strip());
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
