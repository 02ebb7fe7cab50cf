package org.stageweb.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Web;
import org.stageweb.model.scenario.ScenarioPackage;

/**
 * The run settings that a web carries, from {@code run.properties} or a calibration.
 *
 * @param model its id or file; empty, as the structure and the solver are, where the web names none
 */
record StoredSettings(Web web, String model, String structure, String solver, Map<String, String> values) {
    /** The property that holds the text of a written model, in place of its file. */
    static final String MODEL_TEXT = "modelText";

    static StoredSettings of(Web web) {
        Map<String, String> values = new LinkedHashMap<>();
        web.properties().forEach((key, value) -> {
            if (key.startsWith(Web.RUN_PREFIX)) {
                values.put(key.substring(Web.RUN_PREFIX.length()), value);
            }
        });
        return new StoredSettings(
                web, take(values, "model"), take(values, "structure"), take(values, "solver"), values);
    }

    /** The model that the web names, or else the default one. */
    Configured<Model> ownModel() {
        String text = web.properties().getOrDefault(MODEL_TEXT, "");
        return WrittenModels.isFile(model) && !text.isEmpty()
                ? Configured.of(WrittenModels.of(text, Path.of(model)))
                : Configured.of(Kind.MODEL, model.isEmpty() ? Defaults.id(Kind.MODEL) : model);
    }

    private boolean names(Plugin<Model> plugin) {
        if (!WrittenModels.isFile(model)) {
            return model.equalsIgnoreCase(plugin.id());
        }
        try {
            return ownModel().plugin().id().equals(plugin.id());
        } catch (InputException e) {
            // The web's own model is not needed, so it may be missing.
            return false;
        }
    }

    private static String take(Map<String, String> values, String key) {
        return Objects.requireNonNullElse(values.remove(key), "");
    }

    /** Gives a plan the values that it was not given itself. Parameters written for another model are set aside.
     *
     * @param strict whether a key that this very model does not know is bad input, as it is where only one model runs
     */
    RunPlan fillIn(RunPlan chosen, boolean strict, Notes notes) {
        Plugin<Model> plugin = chosen.model().plugin();
        boolean sameModel = model.isEmpty() || names(plugin);
        boolean sameFamily = sameModel || Plans.isInFamily(model, plugin);
        RunPlan plan = chosen;
        List<String> setAside = new ArrayList<>();
        for (Map.Entry<String, String> entry : values.entrySet()) {
            String key = entry.getKey();
            try {
                if (sameModel && strict
                        || plan.runSetting(key).isPresent()
                        || sameFamily && plan.find(key).isPresent()) {
                    plan = isGiven(chosen, key) ? plan : plan.set(key, entry.getValue());
                } else {
                    setAside.add(key);
                }
            } catch (InputException e) {
                throw e.within(web.title() + ", run.properties");
            }
        }

        if (!setAside.isEmpty()) {
            notes.assume("The web's parameters " + (sameModel ? "that this run does not have" : "for model " + model)
                    + " are set aside: " + Notes.list(setAside) + ".");
        }
        return plan;
    }

    private static boolean isGiven(RunPlan plan, String key) {
        return plan.reachedBy(key).stream()
                .anyMatch(
                        part -> part.find(key).filter(part.settings()::isGiven).isPresent());
    }

    /** Says which values a scenario has from the web, since the scenario itself does not show them. */
    void tellOfApplied(RunPlan plan, boolean withModel, Notes notes) {
        List<String> applied = new ArrayList<>(withModel && !model.isEmpty() ? List.of("model=" + model) : List.of());
        values.keySet().stream()
                .filter(key -> plan.find(key).isPresent() && !isGiven(plan, key))
                .forEach(key -> applied.add(key + "=" + values.get(key)));
        if (!applied.isEmpty()) {
            notes.assume(
                    "The web's own settings apply unless the scenario overrides them: " + Notes.list(applied) + ".");
        }
    }

    /** Warns of each setting that a plan leaves unused, because it does not read the web's. */
    void warnOfUnused(RunPlan plan, Notes notes) {
        List<String> unused = new ArrayList<>();
        if (!model.isEmpty() && !model.equalsIgnoreCase(plan.model().plugin().id())) {
            unused.add("model=" + model);
        }
        if (!structure.isEmpty() && plan.structure().isEmpty()) {
            unused.add("structure=" + structure);
        }
        if (!solver.isEmpty() && !solver.equalsIgnoreCase(plan.solver().plugin().id())) {
            unused.add("solver=" + solver);
        }
        values.forEach((key, value) -> {
            if (!isGiven(plan, key)
                    && plan.runSetting(key).filter(plan.settings()::isGiven).isEmpty()) {
                unused.add(key + "=" + value);
            }
        });
        if (!unused.isEmpty()) {
            notes.warn("The web's own settings are not used, because it and the scenario are in format 1: "
                    + String.join(", ", unused) + ". To use them, change the scenario's namespace to "
                    + ScenarioPackage.eNS_URI + ".");
        }
    }
}
