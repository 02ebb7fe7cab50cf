package org.stageweb.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stageweb.api.Parameter;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Kind;
import org.stageweb.engine.RunPlan;
import org.stageweb.model.io.FirstFormat;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Setting;

/**
 * A scenario in format 1 ignores its web's own run settings, and one in format 2 takes them up. An edit that needs format
 * 2, such as pinning a slider, must not change the numbers on the way. So it writes down what held before.
 */
public final class FormatChange {
    private FormatChange() {}

    /** Makes an edit of a scenario on a web. */
    public static void keepingNumbers(Scenario scenario, Path file, Optional<Web> web, Runnable edit) {
        if (web.stream()
                        .flatMap(one -> one.properties().keySet().stream())
                        .noneMatch(key -> key.startsWith(Web.RUN_PREFIX))
                || !isFirst(scenario)) {
            edit.run();
            return;
        }
        ScenarioValues before = new ScenarioValues(scenario, Optional.empty(), file, web);
        edit.run();
        if (isFirst(scenario)) {
            return;
        }
        ScenarioValues changed = new ScenarioValues(scenario, Optional.empty(), file, web);
        Stream.<Kind<?>>of(Kind.MODEL, Kind.SOLVER)
                .filter(kind -> !before.slot(kind).equals(changed.slot(kind)))
                .forEach(kind -> before.slot(kind).ensure());
        if (scenario.getStructure() == null && changed.hasStructure() && !before.hasStructure()) {
            before.slot(Kind.STRUCTURE).fill(RunPlan.NO_STRUCTURE);
        }
        ScenarioValues after = new ScenarioValues(scenario, Optional.empty(), file, web);
        keep(before.runParameters(), after.runParameters(), scenario::getSettings);
        after.places()
                .forEach(place -> keep(
                        before.parameters(place),
                        after.parameters(place),
                        () -> place.ensure().getSettings()));
    }

    private static void keep(List<Parameter<?>> before, List<Parameter<?>> after, Supplier<List<Setting>> settings) {
        for (int index = 0; index < before.size(); index++) {
            Parameter<?> old = before.get(index);
            if (!old.defaultText().equals(after.get(index).defaultText())
                    && Scenarios.find(settings.get(), old.name()).isEmpty()) {
                Scenarios.put(settings.get(), old.name(), Optional.of(old.defaultText()));
            }
        }
    }

    private static boolean isFirst(Scenario scenario) {
        return scenario.getVersion() == 1 && FirstFormat.holds(Scenarios.withoutPlainReferences(scenario));
    }
}
