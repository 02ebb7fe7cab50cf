package org.stageweb.workbench.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.edit.Place;
import org.stageweb.edit.ScenarioValues;
import org.stageweb.edit.Scenarios;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Setting;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.forms.ParameterForm;
import org.stageweb.workbench.forms.Sections;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** A scrolling form on a scenario, made of sections that come and go with its parts. */
final class ScenarioForm {
    private static final int INDENT = 24;

    /** @param state all else that the section's widgets depend on */
    private record Key(EObject owner, String state) {}

    private final ScenarioDocument document;
    private final ParameterForm.Look look;
    private final Sections<Key> sections;
    private final Map<String, Boolean> firstSet = new HashMap<>();
    private Optional<ScenarioValues> values = Optional.empty();
    private Map<String, Double> derived = Map.of();
    private int indent;
    private boolean editing;

    /** @param content lists the sections, and is called again after each change */
    ScenarioForm(Composite parent, ScenarioDocument document, ParameterForm.Look look, Consumer<ScenarioForm> content) {
        this.document = document;
        this.look = look;
        sections = new Sections<>(parent, isFull() ? 10 : 6, 8, () -> content.accept(this));
        document.listen(control(), this::update);
        Documents.get().onWebs(control(), this::update);
        Documents.get().onDiskCheck(control(), this::update);
    }

    Control control() {
        return sections.control();
    }

    ScenarioDocument document() {
        return document;
    }

    Scenario scenario() {
        return document.scenario();
    }

    boolean isFull() {
        return look == ParameterForm.Look.FULL;
    }

    /** Whether the change that is being announced was made in one of its own fields. */
    boolean isEditing() {
        return editing;
    }

    void update() {
        values = Optional.empty();
        sections.update();
    }

    /** The sliders move the values of the chosen treatment. The full form shows the scenario's own. */
    ScenarioValues values() {
        values =
                values.or(() -> Optional.of(document.values(isFull() ? Optional.empty() : document.chosenTreatment())));
        return values.orElseThrow();
    }

    /** Takes the numbers that a run works out for some addresses. */
    void showDerived(Map<String, Double> numbers) {
        if (!numbers.equals(derived)) {
            derived = numbers;
            sections.update();
        }
    }

    void section(EObject owner, String state, Consumer<Composite> content) {
        sections.add(new Key(owner, state), indent, content);
    }

    /** A section that depends on no part of the scenario. */
    void section(String state, Consumer<Composite> content) {
        section(scenario(), state, content);
    }

    void heading(String text) {
        section("heading " + text, box -> {
            ((GridLayout) box.getLayout()).marginTop = 6;
            Widgets.heading(box, text);
        });
    }

    void indented(Runnable content) {
        indent += INDENT;
        content.run();
        indent -= INDENT;
    }

    /** For a section that is being built: runs now, and after each change to the scenario. */
    void follow(Runnable refresher) {
        sections.follow(refresher);
    }

    /** A labelled text field. Text that the setter refuses is explained, and leaves the scenario as it was. */
    Text text(Composite grid, String label, Supplier<String> getter, Consumer<String> setter) {
        return text(grid, label, SWT.SINGLE, getter, setter);
    }

    /** The same with room for some lines. */
    Text lines(Composite grid, String label, int count, Supplier<String> getter, Consumer<String> setter) {
        Text text = text(grid, label, SWT.MULTI | SWT.WRAP, getter, setter);
        Widgets.growing(text, count);
        return text;
    }

    private Text text(Composite grid, String label, int style, Supplier<String> getter, Consumer<String> setter) {
        Widgets.label(grid, label);
        Composite cell = Widgets.grid(grid, 1);
        Text text = Widgets.wide(new Text(cell, SWT.BORDER | style));
        Label fault = Widgets.hint(cell, "");
        Widgets.show(fault, false);
        String[] shown = {getter.get()};
        text.setText(shown[0]);
        follow(() -> {
            if (!shown[0].equals(getter.get())) {
                shown[0] = getter.get();
                Widgets.setText(text, shown[0]);
            }
        });
        text.addListener(SWT.Modify, _ -> {
            try {
                document.edit(label + text.hashCode(), () -> {
                    setter.accept(text.getText());
                    shown[0] = getter.get();
                });
                Widgets.say(fault, "", Colours.ERROR);
            } catch (InputException e) {
                Widgets.say(fault, e.getMessage(), Colours.ERROR);
            }
        });
        return text;
    }

    /** The field of one parameter of one plug-in. */
    void field(Place place, Parameter<?> parameter) {
        field(
                place.owner(),
                place.kind().noun() + place.id(),
                parameter,
                new Field(
                        values().address(place, parameter.name()),
                        () -> values().get(place, parameter.name()),
                        text -> values().set(place, parameter, text)));
    }

    /** The field of whatever an address reaches. */
    void field(String address, Parameter<?> parameter) {
        field(
                scenario(),
                "address",
                parameter,
                new Field(address, () -> values().get(address), text -> values().set(address, text)));
    }

    /** The field of a parameter whose value goes in a list of settings, and nowhere else. */
    void field(EObject owner, List<Setting> settings, Parameter<?> parameter) {
        field(
                owner,
                "own",
                parameter,
                new Field(
                        parameter.name(),
                        () -> Scenarios.find(settings, parameter.name()).map(Setting::getValue),
                        text -> Scenarios.put(settings, parameter.name(), text)));
    }

    /** A field for any text that stands in the scenario. */
    void field(Parameter<?> parameter, Supplier<String> getter, Consumer<String> setter) {
        field(
                scenario(),
                "text",
                parameter,
                new Field(
                        parameter.name(),
                        () -> Optional.of(getter.get()).filter(text -> !text.isEmpty()),
                        text -> setter.accept(text.orElse(""))));
    }

    private void field(EObject owner, String state, Parameter<?> parameter, Field field) {
        section(
                owner,
                state
                        + field.address
                        + (!setAtFirst(field) && derived.containsKey(field.address))
                        + describe(parameter),
                box -> follow(new ParameterForm(box, List.of(parameter), field, look)::refresh));
    }

    /** A field that starts with a value has its slider already, and needs no derived one. */
    private boolean setAtFirst(Field field) {
        return firstSet.computeIfAbsent(field.address, _ -> field.getter.get().isPresent());
    }

    /** A setting that has no fixed place in the form, with a button that removes it. */
    void removableField(Setting setting, Optional<Parameter<?>> declared) {
        Parameter<?> parameter = declared.orElseGet(() -> Parameter.text(setting.getKey(), "")
                .label(setting.getKey())
                .help("Nothing in use here declares this setting."));
        section(setting, setting.getKey() + describe(parameter), box -> {
            Composite row = Widgets.grid(box, 2);
            follow(new ParameterForm(
                    row,
                    List.of(parameter),
                    new Field(
                            setting.getKey(),
                            () -> Optional.of(setting.getValue()),
                            text -> setting.setValue(text.orElse(parameter.defaultText()))),
                    look)::refresh);
            Widgets.tool(
                    Widgets.toolBar(row),
                    Icons.REMOVE,
                    "Remove this setting",
                    () -> document.edit(() -> EcoreUtil.remove(setting)));
        });
    }

    private static String describe(Parameter<?> parameter) {
        return String.join(
                "|",
                parameter.label(),
                parameter.defaultText(),
                parameter.unit(),
                parameter.accepts(),
                parameter.help());
    }

    private final class Field implements ParameterForm.Values {
        private final String address;
        private final Supplier<Optional<String>> getter;
        private final Consumer<Optional<String>> setter;

        Field(String address, Supplier<Optional<String>> getter, Consumer<Optional<String>> setter) {
            this.address = address;
            this.getter = getter;
            this.setter = setter;
        }

        @Override
        public Optional<String> get(String name) {
            return getter.get();
        }

        @Override
        public void set(String name, Optional<String> text) {
            editing = true;
            try {
                document.edit(address + hashCode(), () -> setter.accept(text));
            } finally {
                editing = false;
            }
        }

        @Override
        public List<String> nodeNames() {
            return document.nodeNames();
        }

        @Override
        public Optional<Recipe> recipe() {
            return Optional.of(Documents.get().recipe(document));
        }

        @Override
        public String address(String name) {
            return address;
        }

        @Override
        public OptionalDouble derived(String name) {
            return derived.containsKey(address) ? OptionalDouble.of(derived.get(address)) : OptionalDouble.empty();
        }

        @Override
        public Optional<Boolean> isPinned(String name) {
            return isFull()
                    ? Optional.empty()
                    : Optional.of(scenario().getPinned().contains(address));
        }

        @Override
        public void togglePin(String name) {
            document.step("Pin or Unpin", () -> {
                if (!scenario().getPinned().remove(address)) {
                    scenario().getPinned().add(address);
                }
            });
        }
    }
}
