package org.stageweb.workbench.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.edit.Names;
import org.stageweb.edit.Place;
import org.stageweb.edit.Points;
import org.stageweb.edit.ScenarioValues;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Kind;
import org.stageweb.engine.RunPlan;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.model.scenario.Spacing;
import org.stageweb.model.scenario.Sweep;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The pages of the scenario editor that make it an experiment. */
final class ExperimentPages {
    private static final List<String> SPACINGS = List.of("A list of values", "Even steps", "Logarithmic steps");
    private static final int POINT_LINES = 3;
    private static final int NUMBER_WIDTH = 200;

    private ExperimentPages() {}

    static void treatments(ScenarioForm form) {
        Scenario scenario = form.scenario();
        form.section("add", box -> {
            Composite head = Widgets.grid(box, 2);
            Widgets.button(
                            head,
                            "Add treatment",
                            () -> form.document().step("Add a Treatment", () -> {
                                Treatment treatment = ScenarioFactory.eINSTANCE.createTreatment();
                                treatment.setName(
                                        scenario.getTreatments().isEmpty()
                                                ? "control"
                                                : Names.free(
                                                        scenario.getTreatments().stream()
                                                                .map(Treatment::getName)
                                                                .collect(Collectors.toSet()),
                                                        "treatment "
                                                                + (scenario.getTreatments()
                                                                                .size()
                                                                        + 1)));
                                scenario.getTreatments().add(treatment);
                            }))
                    .setImage(Icons.ADD.image());
            Widgets.hint(head, "Treatments are variants that run on the same webs, so their effects are paired.");
        });
        for (Treatment treatment : scenario.getTreatments()) {
            new ComponentRows(form)
                    .removable(
                            treatment, "Treatment " + (scenario.getTreatments().indexOf(treatment) + 1));
            form.section(treatment, "tools", box -> tools(form, box, treatment));
            form.indented(() -> changes(form, treatment));
        }
    }

    private static void tools(ScenarioForm form, Composite box, Treatment treatment) {
        Composite head = Widgets.grid(box, 5);
        form.text(head, "Name", treatment::getName, text -> treatment.setName(text.strip()));
        AddressChoice.setter(form, head, Optional.of(treatment), treatment.getSettings());
        new ComponentRows(form).adder(head, Kind.EVENT, treatment.getEvents());
        Widgets.button(
                head,
                "Replace\u2026",
                () -> Widgets.popUp(head, menu -> {
                    Place model = form.values().slot(Kind.MODEL);
                    Widgets.item(
                                    menu,
                                    "The model",
                                    () -> form.document()
                                            .edit(() -> treatment.setModel(model.component()
                                                    .map(EcoreUtil::copy)
                                                    .orElseGet(() -> Scenarios.component(model.id())))))
                            .setEnabled(treatment.getModel() == null);
                    Widgets.item(
                                    menu,
                                    "The life stages",
                                    () -> form.document()
                                            .edit(() ->
                                                    treatment.setStructure(Scenarios.component(RunPlan.NO_STRUCTURE))))
                            .setEnabled(treatment.getStructure() == null);
                }));
    }

    private static void changes(ScenarioForm form, Treatment treatment) {
        ComponentRows rows = new ComponentRows(form);
        if (treatment.eContents().isEmpty()) {
            form.section(treatment, "unchanged", box -> Widgets.hint(box, "It runs the scenario unchanged."));
        } else if (!treatment.getSettings().isEmpty()) {
            ScenarioValues values = form.document().values(Optional.of(treatment));
            treatment
                    .getSettings()
                    .forEach(setting -> form.removableField(setting, values.declaration(setting.getKey())));
        }
        Place.in(treatment, Kind.STRUCTURE)
                .ifPresent(place -> rows.slot(
                        place,
                        new TreeMap<>(
                                Map.of("The scenario's life stages", "", "No stage structure", RunPlan.NO_STRUCTURE))));
        Place.in(treatment, Kind.MODEL).ifPresent(place -> rows.slot(place, Map.of("The scenario's model", "")));
        rows.list(treatment.getEvents());
    }

    static void replicates(ScenarioForm form) {
        Scenario scenario = form.scenario();
        form.section("counts", box -> {
            Composite counts = Widgets.grid(box, 3);
            number(form.text(
                    counts,
                    "Replicates",
                    () -> Integer.toString(scenario.getReplicates()),
                    text -> scenario.setReplicates(whole("replicates", text, 1))));
            Widgets.hint(counts, "Runs of each treatment and sweep point. Each replicate has random draws of its own.");
            number(form.text(
                    counts, "Seed", () -> Long.toString(scenario.getSeed()), text -> scenario.setSeed(seed(text))));
            Widgets.hint(counts, "With the number of a replicate it fixes every random draw.");
        });
        form.heading("Sweeps");
        form.section("add", box -> {
            Composite head = Widgets.grid(box, 2);
            Widgets.button(head, "Add sweep\u2026", () -> {
                        List<AddressChoice.Chosen> chosen =
                                AddressChoice.ask(form, "Values to sweep", scenario.getTreatments());
                        form.document()
                                .step(
                                        "Add a Sweep",
                                        () -> chosen.forEach(
                                                one -> scenario.getSweeps().add(newSweep(one))));
                    })
                    .setImage(Icons.ADD.image());
            Widgets.hint(head, "A sweep varies one value. Every combination of the sweeps is run.");
        });
        for (Sweep sweep : scenario.getSweeps()) {
            Optional<Parameter<?>> declared = AddressChoice.declaration(form, scenario.getTreatments(), sweep.getKey());
            new ComponentRows(form)
                    .removable(
                            sweep,
                            declared.map(parameter -> parameter.label() + " (" + sweep.getKey() + ")")
                                    .orElse(sweep.getKey()));
            form.section(sweep, sweep.getKey() + sweep.getSpacing(), box -> sweep(form, box, sweep, declared));
        }
        form.heading("Points");
        form.section("points", box -> points(form, box));
    }

    private static void points(ScenarioForm form, Composite box) {
        Scenario scenario = form.scenario();
        Composite head = Widgets.grid(box, 2);
        Widgets.button(head, "Add point\u2026", () -> {
                    List<String> values =
                            AddressChoice.ask(form, "Values of the point", scenario.getTreatments()).stream()
                                    .map(one -> one.address() + "=" + one.value())
                                    .toList();
                    form.document()
                            .step(
                                    "Add a Point",
                                    () -> Points.read(
                                            scenario, Points.text(scenario) + "\n" + Parameter.nodesText(values)));
                })
                .setImage(Icons.ADD.image());
        Widgets.hint(
                head,
                "To run chosen combinations only, give each a line, as in carryingCapacity=5; body_mass[Pike]=900.");
        form.lines(
                Widgets.grid(box, 2),
                "Combinations",
                POINT_LINES,
                () -> Points.text(scenario),
                text -> Points.read(scenario, text));
    }

    /** A first guess: every choice there is, or from half to twice today's value. */
    private static Sweep newSweep(AddressChoice.Chosen chosen) {
        Parameter<?> parameter = chosen.parameter();
        Sweep sweep = ScenarioFactory.eINSTANCE.createSweep();
        sweep.setKey(chosen.address());
        double value = Numbers.parse(chosen.value()).orElse(0);
        if (parameter.type() == Parameter.Type.NUMBER && value > 0) {
            sweep.setSpacing(Spacing.LINEAR);
            sweep.setFrom(parameter.range().contains(value / 2) ? value / 2 : value);
            sweep.setTo(parameter.range().contains(value * 2) ? value * 2 : value);
        } else {
            sweep.setValues(
                    switch (parameter.type()) {
                        case FLAG -> "false; true";
                        case CHOICE -> String.join("; ", parameter.choices());
                        default -> chosen.value();
                    });
        }
        return sweep;
    }

    private static void sweep(ScenarioForm form, Composite page, Sweep sweep, Optional<Parameter<?>> declared) {
        declared.ifPresent(parameter -> Widgets.hint(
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
