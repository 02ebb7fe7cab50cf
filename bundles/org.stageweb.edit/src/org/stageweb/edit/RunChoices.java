package org.stageweb.edit;

import java.util.List;
import java.util.Set;
import org.stageweb.api.Parameter;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Defaults;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunPlan;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.TraitValue;
import org.stageweb.model.io.FoodWebs;

/** A web's own run settings: the model, horizon and parameter values that Run uses. */
public final class RunChoices {
    private static final String MODEL = Web.RUN_PREFIX + "model";
    private static final Set<String> FOR_ANY_MODEL = Set.of(Web.RUN_PREFIX + "structure", Web.RUN_PREFIX + "solver");

    private RunChoices() {}

    /** The model that the web names, or the default one if it names none that is installed. */
    public static Plugin<Model> model(Web web) {
        return Plugins.find(Kind.MODEL, web.properties().getOrDefault(MODEL, ""))
                .orElseGet(() -> Plugins.get(Kind.MODEL, Defaults.id(Kind.MODEL)));
    }

    /** Chooses the model. Settings in another model's units go, and typed rates stay marked as that model's. */
    public static void setModel(FoodWeb web, String id) {
        Plugin<Model> old = model(FoodWebs.toWeb(web));
        Plugin<Model> chosen = Plugins.get(Kind.MODEL, id.isBlank() ? Defaults.id(Kind.MODEL) : id);
        List<TraitValue> properties = web.getProperties();
        if (Values.get(properties, Web.RATES_MODEL).isEmpty()
                && !Values.typedRates(web, old).isEmpty()) {
            Values.put(properties, Web.RATES_MODEL, old.id());
        }
        RunPlan plan = RunPlan.of(FoodWebs.toWeb(web), Configured.of(Kind.MODEL, chosen.id()));
        properties.removeAll(properties.stream()
                .filter(property ->
                        property.getName().startsWith(Web.RUN_PREFIX) && !FOR_ANY_MODEL.contains(property.getName()))
                .filter(property -> !old.family().equals(chosen.family())
                        || plan.find(property.getName().substring(Web.RUN_PREFIX.length()))
                                .isEmpty())
                .toList());
        Values.put(properties, MODEL, id.isBlank() ? "" : chosen.id());
    }

    /** The typed value of a parameter; empty if it is at its default. */
    public static String get(FoodWeb web, Parameter<?> parameter) {
        return Values.get(web.getProperties(), Web.RUN_PREFIX + parameter.name());
    }

    /** Sets a parameter of the run or its model. Empty text puts the default back. */
    public static void set(FoodWeb web, Parameter<?> parameter, String typed) {
        if (!typed.isBlank()) {
            parameter.read(typed);
            // Without the model's name, another model would take the value for its own.
            if (Values.get(web.getProperties(), MODEL).isEmpty()) {
                Values.put(web.getProperties(), MODEL, Defaults.id(Kind.MODEL));
            }
        }
        Values.put(web.getProperties(), Web.RUN_PREFIX + parameter.name(), typed);
    }
}
