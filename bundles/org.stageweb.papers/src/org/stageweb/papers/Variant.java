package org.stageweb.papers;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Sweep;

/**
 * One experiment of a paper.
 *
 * @param name {@link #MAIN}, or what sets it apart
 * @param replicates its size in a full reproduction
 * @param change turns the paper's example scenario into this one
 */
record Variant(String name, int replicates, Consumer<Scenario> change) {
    static final String MAIN = "main";

    private static final ScenarioFactory FACTORY = ScenarioFactory.eINSTANCE;

    static Variant of(String name, int replicates) {
        return new Variant(name, replicates, _ -> {});
    }

    /** A variant, with its own description and with settings such as {@code "hillExponent=2"}. */
    static Variant variant(String name, int replicates, String description, String... settings) {
        return of(name, replicates).and(scenario -> {
            scenario.setTitle(scenario.getTitle() + ", " + name);
            scenario.setDescription(description);
            for (String pair : settings) {
                Setting setting = FACTORY.createSetting();
                setting.setKey(pair.split("=")[0]);
                setting.setValue(pair.split("=")[1]);
                scenario.getSettings().add(setting);
            }
        });
    }

    Variant and(Consumer<Scenario> more) {
        return new Variant(name, replicates, change.andThen(more));
    }

    Variant sweeping(String key, String values) {
        return and(scenario -> {
            Sweep sweep = FACTORY.createSweep();
            sweep.setKey(key);
            sweep.setValues(values);
            scenario.getSweeps().add(sweep);
        });
    }

    /** With these analyses and no others. */
    Variant analysing(String... ids) {
        return and(scenario -> {
            List<Component> wanted = Stream.of(ids)
                    .map(id -> scenario.getAnalyses().stream()
                            .filter(analysis -> analysis.getId().equals(id))
                            .findFirst()
                            .orElseGet(() -> component(id)))
                    .toList();
            scenario.getAnalyses().clear();
            scenario.getAnalyses().addAll(wanted);
        });
    }

    private static Component component(String id) {
        Component component = FACTORY.createComponent();
        component.setId(id);
        return component;
    }
}
