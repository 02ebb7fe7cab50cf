package org.stageweb.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Addresses;
import org.stageweb.engine.Adjustment;
import org.stageweb.engine.Configured;
import org.stageweb.engine.PlanScenarios;
import org.stageweb.engine.Plans;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.WebFiles;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.SweepAxis;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Sweep;
import org.stageweb.model.scenario.Treatment;

/** The run plan of each treatment at each sweep point of a scenario. */
final class Conditions {
    private static final String ONLY_TREATMENT = "baseline";

    private final boolean exact;
    private final List<RunPlan> treatments = new ArrayList<>();
    private final Design design;
    private final Map<String, String> foreign = new LinkedHashMap<>();

    /**
     * Writes the changed settings into the scenario, so that it alone then says what was run.
     *
     * @param forStudy whether settings that no treatment knows are kept for the study, and not refused
     */
    Conditions(
            Scenario scenario,
            Optional<Web> web,
            Map<String, String> changes,
            boolean exact,
            boolean forStudy,
            Notes notes) {
        this.exact = exact;
        List<String> names = names(scenario);
        Scenario known = forStudy ? withoutForeignSettings(scenario, web) : scenario;
        plan(known, web, notes);
        changes.forEach((key, value) -> {
            if (forStudy && (scenario.getTreatments().isEmpty() || !knows(key))) {
                scenario.getSettings().add(PlanScenarios.setting(key, value));
            }
            if (forStudy && !knows(key)) {
                foreign.put(key, value);
            } else {
                change(
                        scenario,
                        key,
                        value,
                        !forStudy || !scenario.getTreatments().isEmpty(),
                        notes);
            }
        });
        List<SweepAxis> sweeps = new ArrayList<>();
        if (!scenario.getPoints().isEmpty()) {
            sweeps.add(
                    within("the list of points", () -> checked(Sweeps.points(scenario.getPoints(), this::parameter))));
        }
        for (Sweep sweep : scenario.getSweeps()) {
            SweepAxis axis = within(
                    "the sweep of " + sweep.getKey(), () -> checked(Sweeps.axis(sweep, parameter(sweep.getKey()))));
            if (sweeps.stream().flatMap(Conditions::keys).anyMatch(earlier -> setSame(earlier, axis.key()))) {
                throw new InputException(axis.key() + " is swept twice");
            }
            sweeps.add(axis);
        }
        if (scenario.getReplicates() < 1) {
            throw new InputException("replicates must be at least 1, not " + scenario.getReplicates());
        }
        Manifest.requireSize(names.size(), sweeps, scenario.getReplicates());
        design = new Design(names, sweeps, scenario.getReplicates());
        sweeps.stream().flatMap(Conditions::keys).forEach(key -> warnOfOverrides(scenario, key, notes));
    }

    private static Stream<String> keys(SweepAxis axis) {
        return axis.points().isEmpty() ? Stream.of(axis.key()) : axis.pointKeys().stream();
    }

    private void plan(Scenario scenario, Optional<Web> web, Notes notes) {
        treatments.clear();
        if (scenario.getTreatments().isEmpty()) {
            treatments.add(Plans.forScenario(scenario, Optional.empty(), web, notes));
        }
        for (Treatment treatment : scenario.getTreatments()) {
            treatments.add(within(
                    "treatment " + treatment.getName(),
                    () -> Plans.forScenario(scenario, Optional.of(treatment), web, notes)));
        }
    }

    private Scenario withoutForeignSettings(Scenario scenario, Optional<Web> web) {
        Scenario copy = EcoreUtil.copy(scenario);
        copy.getSettings().clear();
        plan(copy, web, new Notes());
        for (Setting setting : scenario.getSettings()) {
            if (knows(setting.getKey()) || WebFiles.isOption(setting.getKey())) {
                copy.getSettings().add(EcoreUtil.copy(setting));
            } else {
                foreign.put(setting.getKey(), setting.getValue());
            }
        }
        return copy;
    }

    private boolean knows(String key) {
        return treatments.stream().anyMatch(plan -> plan.find(key).isPresent());
    }

    /** Refuses the settings that were kept for a study which has not asked for them. */
    void refuseForeign() {
        foreign.keySet().forEach(this::parameter);
    }

    /** A swept value replaces what treatments, or several components, were given to tell them apart. */
    private void warnOfOverrides(Scenario scenario, String key, Notes notes) {
        for (int i = 0; i < treatments.size(); i++) {
            warnIfMerged(treatments.get(i), key, "The sweep of ", notes);
        }
        List<String> apart = scenario.getTreatments().stream()
                .filter(treatment -> gives(treatment, key))
                .map(Treatment::getName)
                .toList();
        if (!apart.isEmpty()
                && treatments.stream()
                                .filter(plan -> plan.find(key).isPresent())
                                .map(plan -> valuesAt(plan, key))
                                .distinct()
                                .count()
                        > 1) {
            notes.warn("The sweep of " + key + " overrides what tells the treatments apart: the " + key + " of "
                    + Notes.list(apart) + " is not used.");
        }
    }

    private boolean gives(Treatment treatment, String key) {
        List<EObject> settings = new ArrayList<>();
        treatment.eAllContents().forEachRemaining(settings::add);
        return settings.stream().anyMatch(item -> item instanceof Setting setting && setSame(setting.getKey(), key));
    }

    private static List<String> valuesAt(RunPlan plan, String key) {
        Address address = Address.parse(key);
        return Stream.of(
                        plan.reachedBy(key).stream()
                                .map(part -> part.settings()
                                        .text(part.find(address.key()).orElseThrow())),
                        plan.settings().find(key).map(plan.settings()::text).stream(),
                        plan.adjustments().stream()
                                .filter(one -> one.address().equals(address))
                                .map(Adjustment::value))
                .flatMap(values -> values)
                .distinct()
                .toList();
    }

    private static void warnIfMerged(RunPlan plan, String key, String lead, Notes notes) {
        List<Configured<?>> parts = plan.reachedBy(key);
        if (parts.size() > 1
                && !Address.parse(key).factor()
                && parts.stream()
                                .filter(part ->
                                        part.plugin().equals(parts.getFirst().plugin()))
                                .count()
                        > 1) {
            notes.warn(lead + key + " reaches " + parts.size() + " components alike ("
                    + Notes.list(parts.stream().map(Configured::prefix).toList())
                    + "). To reach one, give it a name and write NAME."
                    + parts.getFirst().find(key).orElseThrow().name() + ".");
        }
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

    private void change(Scenario scenario, String key, String value, boolean record, Notes notes) {
        parameter(key);
        for (int i = 0; i < treatments.size(); i++) {
            if (treatments.get(i).find(key).isPresent()) {
                warnIfMerged(treatments.get(i), key, "The value of ", notes);
                treatments.set(i, treatments.get(i).set(key, value));
                if (record) {
                    (scenario.getTreatments().isEmpty()
                                    ? scenario.getSettings()
                                    : scenario.getTreatments().get(i).getSettings())
                            .add(PlanScenarios.setting(key, value));
                }
            }
        }
        if (scenario.getSweeps().removeIf(sweep -> setSame(sweep.getKey(), key))) {
            notes.assume(key + " is held at " + value + ", so its sweep is left out.");
        }
        if (scenario.getPoints().stream()
                        .filter(point -> point.getSettings().removeIf(setting -> setSame(setting.getKey(), key)))
                        .toList()
                        .size()
                > 0) {
            notes.assume(key + " is held at " + value + ", so its values in the list of points are left out.");
        }
    }

    /** Whether two keys reach one parameter, as {@code connectance} and {@code niche.connectance} do. */
    private boolean setSame(String key, String other) {
        Address first = Address.parse(key);
        Address second = Address.parse(other);
        if (first.isTrait() || second.isTrait() || first.factor() || second.factor()) {
            return first.equals(second);
        }
        return treatments.stream()
                .anyMatch(plan -> plan.find(key).isPresent()
                        && plan.find(key).equals(plan.find(other))
                        && (plan.reachedBy(key).isEmpty()
                                || plan.reachedBy(key).stream()
                                        .anyMatch(part ->
                                                plan.reachedBy(other).stream().anyMatch(same -> same == part))));
    }

    /** The parameter of this key in the first treatment that has it. */
    private Parameter<?> parameter(String key) {
        Optional<Parameter<?>> found =
                treatments.stream().flatMap(plan -> plan.find(key).stream()).findFirst();
        return found.orElseThrow(() -> Addresses.unknown(Address.parse(key), treatments));
    }

    /** Treatments with different models can allow different ranges. */
    private SweepAxis checked(SweepAxis axis) {
        treatments.forEach(
                plan -> IntStream.range(0, axis.values().size()).forEach(place -> setIfKnown(plan, axis.at(place))));
        return axis;
    }

    private static RunPlan setIfKnown(RunPlan plan, Map<String, String> values) {
        RunPlan changed = plan;
        for (Map.Entry<String, String> value : values.entrySet()) {
            changed =
                    changed.find(value.getKey()).isPresent() ? changed.set(value.getKey(), value.getValue()) : changed;
        }
        return changed;
    }

    Design design() {
        return design;
    }

    /** Made anew each time, which costs microseconds and keeps a large sweep out of memory. */
    RunPlan plan(int condition) {
        RunPlan plan = setIfKnown(treatments.get(design.treatmentOf(condition)), point(condition));
        return exact ? plan.exact() : plan;
    }

    /** A condition's swept and listed values, by address. */
    Map<String, String> point(int condition) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int sweep = 0; sweep < design.sweeps().size(); sweep++) {
            values.putAll(design.sweeps().get(sweep).at(design.place(design.pointOf(condition), sweep)));
        }
        return values;
    }

    /** Each treatment's plan as the scenario gives it, before any sweep. */
    List<RunPlan> unsweptPlans() {
        return treatments.stream().map(plan -> exact ? plan.exact() : plan).toList();
    }

    /** Each treatment's plan at the first sweep point. */
    List<RunPlan> firstPlans() {
        return IntStream.range(0, treatments.size())
                .mapToObj(treatment -> plan(design.condition(treatment, 0)))
                .toList();
    }
}
