package org.stageweb.experiment;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.Notes;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Spacing;
import org.stageweb.model.scenario.Sweep;
import org.stageweb.model.scenario.Treatment;

/** Names what a scenario's file holds that will not count. These only warn, since such files have always opened. */
final class ScenarioRemarks {
    private ScenarioRemarks() {}

    static void warn(Scenario scenario, Notes notes) {
        scenario.getRemarks().forEach(notes::warn);
        settings(scenario, "the scenario", notes);
        for (Sweep sweep : scenario.getSweeps()) {
            boolean ranged = sweep.getFrom() != 0 || sweep.getTo() != 0;
            if (sweep.getSpacing() == Spacing.LIST ? ranged : !sweep.getValues().isBlank()) {
                notes.warn("The sweep of " + sweep.getKey() + " has both a list and a range. Its spacing is "
                        + sweep.getSpacing() + ", so "
                        + (sweep.getSpacing() == Spacing.LIST ? "from and to" : "its listed values")
                        + " are not used.");
            }
        }
    }

    private static void settings(EObject holder, String place, Notes notes) {
        Map<String, String> seen = new HashMap<>();
        for (EObject child : holder.eContents()) {
            if (child instanceof Setting setting) {
                String key = setting.getKey().strip();
                String earlier = seen.put(key, setting.getValue());
                if (earlier != null && !earlier.equals(setting.getValue())) {
                    notes.warn(
                            key + " is set twice in " + place + ", so the first value, " + earlier + ", is not used.");
                }
                if (setting.getValue().isBlank()) {
                    notes.warn(key + " has no value in " + place + ", so it is taken as empty.");
                }
            } else {
                settings(
                        child,
                        switch (child) {
                            case Component component -> "'" + component.getId() + "'";
                            case Treatment treatment -> "treatment " + treatment.getName();
                            default -> place;
                        },
                        notes);
            }
        }
    }
}
