package org.stageweb.experiment;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Spelling;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Plans;
import org.stageweb.engine.RunPlan;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.SweepAxis;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Sweep;
import org.stageweb.model.scenario.Treatment;

/** The run plan of each treatment at each sweep point of a scenario. */
final class Conditions {
    private static final String ONLY_TREATMENT = "baseline";

    private final boolean exact;
    private final List<RunPlan> treatments = new ArrayList<>();
    private final Design design;

    /** Writes the changed settings into the scenario, so that it alone then says what was run. */
    Conditions(Scenario scenario, Optional<Web> web, Map<String, String> changes, boolean exact, Notes notes) {
        this.exact = exact;
        List<String> names = names(scenario);
        if (scenario.getTreatments().isEmpty()) {
            treatments.add(Plans.forScenario(scenario, Optional.empty(), web));
        }
        for (Treatment treatment : scenario.getTreatments()) {
            treatments.add(within(
                    "treatment " + treatment.getName(),
                    () -> Plans.forScenario(scenario, Optional.of(treatment), web)));
        }
        changes.forEach((key, value) -> change(scenario, key, value, notes));
        List<SweepAxis> sweeps = new ArrayList<>();
        for (Sweep sweep : scenario.getSweeps()) {
            SweepAxis axis = within(
                    "the sweep of " + sweep.getKey(), () -> checked(Sweeps.axis(sweep, parameter(sweep.getKey()))));
            if (sweeps.stream().anyMatch(earlier -> setSame(earlier.key(), axis.key()))) {
                throw new InputException(axis.key() + " is swept twice");
            }
            sweeps.add(axis);
        }
        if (scenario.getReplicates() < 1) {
            throw new InputException("replicates must be at least 1, not " + scenario.getReplicates());
        }
        Manifest.requireSize(names.size(), sweeps, scenario.getReplicates());
        design = new Design(names, sweeps, scenario.getReplicates());
    }

    private static List<String> names(Scenario scenario) {
        Set<String> names = new LinkedHashSet<>();
        for (Treatment treatment : scenario.getTreatments()) {
            if (treatment.getName().isBlank()) {
                throw new InputException("treatment " + (names.size() + 1) + " has no name");
            }
            if (!names.add(treatment.getName())) {
                throw new InputException("two treatments are named '" + treatment.getName() + "'");
            }
        }
        return names.isEmpty() ? List.of(ONLY_TREATMENT) : List.copyOf(names);
    }

    private static <T> T within(String place, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw e.within(place);
        }
    }

    static Setting setting(String key, String value) {
        Setting setting = ScenarioFactory.eINSTANCE.createSetting();
        setting.setKey(key);
        setting.setValue(value);
        return setting;
    }

    private void change(Scenario scenario, String key, String value, Notes notes) {
        parameter(key);
        for (int i = 0; i < treatments.size(); i++) {
            if (treatments.get(i).find(key).isPresent()) {
                treatments.set(i, treatments.get(i).set(key, value));
                (scenario.getTreatments().isEmpty()
                                ? scenario.getSettings()
                                : scenario.getTreatments().get(i).getSettings())
                        .add(setting(key, value));
            }
        }
        if (scenario.getSweeps().removeIf(sweep -> setSame(sweep.getKey(), key))) {
            notes.assume(key + " is held at " + value + ", so its sweep is left out.");
        }
    }

    /** Whether two keys reach one parameter, as {@code connectance} and {@code niche.connectance} do. */
    private boolean setSame(String key, String other) {
        return (key.strip().equalsIgnoreCase(other.strip()) || !key.contains(".") || !other.contains("."))
                && treatments.stream()
                        .anyMatch(plan ->
                                plan.find(key).isPresent() && plan.find(key).equals(plan.find(other)));
    }

    /** The parameter of this key in the first treatment that has it. */
    private Parameter<?> parameter(String key) {
        Optional<Parameter<?>> found =
                treatments.stream().flatMap(plan -> plan.find(key).stream()).findFirst();
        return found.orElseThrow(() -> Spelling.unknown("parameter", key, knownKeys(key.contains("."))));
    }

    private List<String> knownKeys(boolean withIds) {
        List<String> known = new ArrayList<>();
        for (RunPlan plan : treatments) {
            plan.settings().parameters().forEach(parameter -> known.add(parameter.name()));
            for (Configured<?> part : plan.parts()) {
                String prefix = withIds ? part.plugin().id() + "." : "";
                part.settings().parameters().forEach(parameter -> known.add(prefix + parameter.name()));
            }
        }
        return known;
    }

    /** Treatments with different models can allow different ranges. */
    private SweepAxis checked(SweepAxis axis) {
        treatments.forEach(plan -> axis.values().forEach(value -> setIfKnown(plan, axis.key(), value)));
        return axis;
    }

    private static RunPlan setIfKnown(RunPlan plan, String key, String value) {
        return plan.find(key).isPresent() ? plan.set(key, value) : plan;
    }

    Design design() {
        return design;
    }

    /** Made anew each time, which costs microseconds and keeps a large sweep out of memory. */
    RunPlan plan(int condition) {
        RunPlan plan = treatments.get(design.treatmentOf(condition));
        for (int sweep = 0; sweep < design.sweeps().size(); sweep++) {
            SweepAxis axis = design.sweeps().get(sweep);
            plan = setIfKnown(plan, axis.key(), axis.values().get(design.place(design.pointOf(condition), sweep)));
        }
        return exact ? plan.exact() : plan;
    }

    /** Each treatment's plan at the first sweep point. */
    List<RunPlan> firstPlans() {
        return IntStream.range(0, treatments.size())
                .mapToObj(treatment -> plan(design.condition(treatment, 0)))
                .toList();
    }
}
