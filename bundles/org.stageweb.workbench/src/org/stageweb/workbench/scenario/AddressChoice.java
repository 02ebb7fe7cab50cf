package org.stageweb.workbench.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Composite;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.study.Setup;
import org.stageweb.edit.ScenarioValues;
import org.stageweb.edit.Scenarios;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.forms.Option;
import org.stageweb.workbench.forms.Options;
import org.stageweb.workbench.forms.Picker;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** Lets the user choose addresses of a scenario from a list, for a treatment, a sweep or a point. */
final class AddressChoice {
    /** @param value today's, as text; empty if it has none, or its matches differ */
    record Chosen(String address, Parameter<?> parameter, String value) {}

    private AddressChoice() {}

    /** What an address accepts in the scenario, or under any of some treatments. */
    static Optional<Parameter<?>> declaration(ScenarioForm form, List<Treatment> treatments, String address) {
        return form.values()
                .declaration(address)
                .or(() -> treatments.stream()
                        .flatMap(treatment ->
                                form.document().values(Optional.of(treatment)).declaration(address).stream())
                        .findFirst());
    }

    /** A button that adds settings to a list, each at today's value. */
    static void setter(ScenarioForm form, Composite parent, Optional<Treatment> treatment, List<Setting> settings) {
        Widgets.button(parent, "Set values\u2026", () -> {
                    List<Chosen> chosen = ask(
                            form,
                            "Values to set",
                            treatment.map(List::of).orElse(form.scenario().getTreatments()));
                    form.document()
                            .step(
                                    "Set Values",
                                    () -> chosen.stream()
                                            .filter(one -> Scenarios.find(settings, one.address())
                                                    .isEmpty())
                                            .forEach(one ->
                                                    Scenarios.put(settings, one.address(), Optional.of(one.value()))));
                })
                .setImage(Icons.ADD.image());
    }

    /** Offers every parameter, and every trait of each node and link, that any of some treatments has. */
    static List<Chosen> ask(ScenarioForm form, String title, List<Treatment> treatments) {
        ScenarioDocument document = form.document();
        Map<String, Option> options = new LinkedHashMap<>();
        Map<String, String> today = new ConcurrentHashMap<>();
        List<Optional<Treatment>> variants = treatments.isEmpty()
                ? List.of(Optional.empty())
                : treatments.stream().map(Optional::of).toList();
        for (Optional<Treatment> treatment : variants) {
            ScenarioValues values = document.values(treatment);
            BiConsumer<String, Parameter<?>> add = (address, parameter) -> {
                today.putIfAbsent(address, values.get(address).orElse(parameter.defaultText()));
                options.putIfAbsent(
                        address,
                        new Option(address, parameter.label(), (today.get(address) + " " + parameter.unit()).strip()));
            };
            values.places()
                    .forEach(place -> values.parameters(place)
                            .forEach(parameter -> add.accept(values.address(place, parameter.name()), parameter)));
            values.runParameters().forEach(parameter -> add.accept(parameter.name(), parameter));
        }
        List<Recipe> recipes = variants.stream()
                .map(treatment -> Documents.get()
                        .recipe(document)
                        .under(treatment
                                .map(form.scenario().getTreatments()::indexOf)
                                .orElse(0)))
                .toList();
        List<Setup> setups = new CopyOnWriteArrayList<>();
        return new Picker(title, Picker.Mode.SEVERAL, List.of(), () -> {
                    for (Recipe recipe : recipes) {
                        setups.add(recipe.setup());
                        Options.addresses(setups.getLast())
                                .forEach(option -> options.putIfAbsent(option.key(), option));
                    }
                    return List.copyOf(options.values());
                })
                .ask().orElse(List.of()).stream()
                        .flatMap(address -> declaration(form, treatments, address).stream()
                                .map(parameter -> new Chosen(
                                        address,
                                        parameter,
                                        today.computeIfAbsent(address, _ -> derived(setups, address)))))
                        .toList();
    }

    private static String derived(List<Setup> setups, String address) {
        return setups.stream()
                .filter(setup -> setup.knows(address))
                .mapToDouble(setup -> setup.value(address))
                .filter(Double::isFinite)
                .mapToObj(Numbers::text)
                .findFirst()
                .orElse("");
    }
}
