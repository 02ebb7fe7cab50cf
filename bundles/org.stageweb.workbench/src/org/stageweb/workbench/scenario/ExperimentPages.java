package org.stageweb.workbench.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Defaults;
import org.stageweb.engine.Kind;
import org.stageweb.engine.RunPlan;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Spacing;
import org.stageweb.model.scenario.Sweep;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The pages of the scenario editor that make it an experiment. */
final class ExperimentPages {
    private static final List<String> SPACINGS = List.of("A list of values", "Even steps", "Logarithmic steps");
    private static final int NUMBER_WIDTH = 200;

    private ExperimentPages() {}

    static void treatments(ScenarioForm form, Composite page) {
        Scenario scenario = form.scenario();
        Composite head = Widgets.grid(page, 2);
        Widgets.button(
                        head,
                        "Add treatment",
                        () -> form.document().edit(() -> {
                            Treatment treatment = ScenarioFactory.eINSTANCE.createTreatment();
                            treatment.setName(Stream.concat(
                                            Stream.of("control")
                                                    .filter(_ -> scenario.getTreatments()
                                                            .isEmpty()),
                                            Stream.iterate(
                                                            scenario.getTreatments()
                                                                            .size()
                                                                    + 1,
                                                            n -> n + 1)
                                                    .limit(scenario.getTreatments()
                                                                    .size()
                                                            + 1)
                                                    .map(n -> "treatment " + n))
                                    .filter(name -> scenario.getTreatments().stream()
                                            .noneMatch(other -> other.getName().equals(name)))
                                    .findFirst()
                                    .orElseThrow());
                            scenario.getTreatments().add(treatment);
                        }))
                .setImage(Icons.ADD.image());
        Widgets.hint(head, "Treatments are variants that run on the same webs, so their effects are paired.");
        scenario.getTreatments().forEach(treatment -> treatment(form, page, treatment));
    }

    private static void treatment(ScenarioForm form, Composite page, Treatment treatment) {
        Scenario scenario = form.scenario();
        ComponentRows rows = new ComponentRows(form);
        ParameterKeys keys = new ParameterKeys(scenario, List.of(treatment));
        rows.removable(
                page,
                "Treatment " + (scenario.getTreatments().indexOf(treatment) + 1),
                () -> scenario.getTreatments().remove(treatment));
        Composite head = Widgets.grid(page, 5);
        form.text(head, "Name", treatment::getName, text -> treatment.setName(text.strip()));
        Widgets.button(
                head,
                "Set a parameter\u2026",
                () -> keys.offer(
                        head,
                        (key, parameter) -> form.document()
                                .edit(() -> Scenarios.put(
                                        treatment.getSettings(),
                                        key,
                                        Scenarios.find(treatment.getSettings(), key)
                                                .map(Setting::getValue)
                                                .or(() -> Optional.of(parameter.defaultText()))))));
        rows.adder(head, Kind.EVENT, treatment.getEvents());
        Widgets.button(
                head,
                "Replace\u2026",
                () -> Widgets.popUp(head, menu -> {
                    Widgets.item(
                                    menu,
                                    "The model",
                                    () -> form.document()
                                            .edit(() -> treatment.setModel(
                                                    scenario.getModel() == null
                                                            ? Scenarios.component(Defaults.id(Kind.MODEL))
                                                            : EcoreUtil.copy(scenario.getModel()))))
                            .setEnabled(treatment.getModel() == null);
                    Widgets.item(
                                    menu,
                                    "The life stages",
                                    () -> form.document()
                                            .edit(() ->
                                                    treatment.setStructure(Scenarios.component(RunPlan.NO_STRUCTURE))))
                            .setEnabled(treatment.getStructure() == null);
                }));
        Composite changes = Widgets.grid(page, 1);
        ((GridLayout) changes.getLayout()).marginLeft = 24;
        new SettingRows(form).list(changes, treatment.getSettings(), keys::find);
        if (treatment.getStructure() != null) {
            Map<String, String> extras =
                    new TreeMap<>(Map.of("The scenario's life stages", "", "No stage structure", RunPlan.NO_STRUCTURE));
            rows.slot(
                    changes,
                    Kind.STRUCTURE,
                    Optional.of(treatment.getStructure()),
                    extras,
                    chosen -> treatment.setStructure(chosen.orElse(null)));
        }
        if (treatment.getModel() != null) {
            rows.slot(
                    changes,
                    Kind.MODEL,
                    Optional.of(treatment.getModel()),
                    Map.of("The scenario's model", ""),
                    chosen -> treatment.setModel(chosen.orElse(null)));
        }
        rows.list(changes, Kind.EVENT, treatment.getEvents());
        if (changes.getChildren().length == 0) {
            Widgets.hint(changes, "It runs the scenario unchanged.");
        }
    }

    static void replicates(ScenarioForm form, Composite page) {
        Scenario scenario = form.scenario();
        Composite counts = Widgets.grid(page, 3);
        number(form.text(
                counts,
                "Replicates",
                () -> Integer.toString(scenario.getReplicates()),
                text -> scenario.setReplicates(whole("replicates", text, 1))));
        Widgets.hint(counts, "Runs of each treatment and sweep point. Each replicate has random draws of its own.");
        number(form.text(
                counts, "Seed", () -> Long.toString(scenario.getSeed()), text -> scenario.setSeed(seed(text))));
        Widgets.hint(counts, "With the number of a replicate it fixes every random draw.");
        Widgets.heading(page, "Sweeps");
        ParameterKeys keys = new ParameterKeys(scenario, scenario.getTreatments());
        Composite head = Widgets.grid(page, 2);
        Widgets.button(
                        head,
                        "Add sweep\u2026",
                        () -> keys.offer(
                                head,
                                (key, parameter) -> form.document()
                                        .edit(() -> scenario.getSweeps().add(newSweep(key, parameter)))))
                .setImage(Icons.ADD.image());
        Widgets.hint(head, "A sweep varies one parameter. Every combination of the sweeps is run.");
        scenario.getSweeps().forEach(sweep -> sweep(form, page, sweep, keys));
    }

    /** A first guess: every choice there is, or from half to twice the default. */
    private static Sweep newSweep(String key, Parameter<?> parameter) {
        Sweep sweep = ScenarioFactory.eINSTANCE.createSweep();
        sweep.setKey(key);
        double value = Numbers.parse(parameter.defaultText()).orElse(0);
        if (parameter.type() == Parameter.Type.NUMBER && value > 0) {
            sweep.setSpacing(Spacing.LINEAR);
            sweep.setFrom(parameter.range().contains(value / 2) ? value / 2 : value);
            sweep.setTo(parameter.range().contains(value * 2) ? value * 2 : value);
        } else {
            sweep.setValues(
                    switch (parameter.type()) {
                        case FLAG -> "false; true";
                        case CHOICE -> String.join("; ", parameter.choices());
                        default -> parameter.defaultText();
                    });
        }
        return sweep;
    }

    private static void sweep(ScenarioForm form, Composite page, Sweep sweep, ParameterKeys keys) {
        new ComponentRows(form)
                .removable(
                        page, sweep.getKey(), () -> form.scenario().getSweeps().remove(sweep));
        keys.find(sweep.getKey())
                .ifPresent(parameter -> Widgets.hint(
                        page,
                        parameter.help() + " Accepts: " + parameter.accepts()
                                + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")") + "."));
        Composite row = Widgets.grid(page, 7);
        Widgets.choice(row, SPACINGS, index -> form.document().edit(() -> sweep.setSpacing(Spacing.get(index))))
                .select(sweep.getSpacing().getValue());
        if (sweep.getSpacing() == Spacing.LIST) {
            form.text(row, "Values", sweep::getValues, sweep::setValues).setMessage("separated by semicolons");
        } else {
            form.text(
                    row,
                    "From",
                    () -> Numbers.text(sweep.getFrom()),
                    text -> sweep.setFrom(Numbers.typed("from", text)));
            form.text(row, "To", () -> Numbers.text(sweep.getTo()), text -> sweep.setTo(Numbers.typed("to", text)));
            form.text(
                    row,
                    "Points",
                    () -> Integer.toString(sweep.getPoints()),
                    text -> sweep.setPoints(whole("points", text, 2)));
        }
    }

    private static void number(Text field) {
        Widgets.sized(field.getParent(), NUMBER_WIDTH);
    }

    private static int whole(String name, String text, int least) {
        return Parameter.integer(name, least, Range.atLeast(least)).read(text);
    }

    private static long seed(String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            throw new InputException("seed must be a whole number, not '" + text.strip() + "'", e);
        }
    }
}
