package org.stageweb.workbench.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.edit.Scenarios;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Sweep;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.forms.ParameterForm;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Scroller;
import org.stageweb.workbench.widgets.Widgets;

/** A scrolling form on a scenario. It is built anew when parts of the scenario come or go, and else only refreshed. */
final class ScenarioForm {
    /** What the widgets depend on, as opposed to what they merely show. */
    private record Shape(List<EObject> parts, List<String> choices) {}

    private final ScenarioDocument document;
    private final ParameterForm.Look look;
    private final Supplier<List<String>> nodeNames;
    private final BiConsumer<ScenarioForm, Composite> content;
    private final Scroller scroller;
    private final List<Runnable> refreshers = new ArrayList<>();
    private Shape shape;

    ScenarioForm(
            Composite parent,
            ScenarioDocument document,
            ParameterForm.Look look,
            Supplier<List<String>> nodeNames,
            BiConsumer<ScenarioForm, Composite> content) {
        this.document = document;
        this.look = look;
        this.nodeNames = nodeNames;
        this.content = content;
        scroller = new Scroller(parent, look == ParameterForm.Look.FULL ? 10 : 6);
        shape = shape();
        build();
        document.listen(scroller, this::update);
    }

    Control control() {
        return scroller;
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

    private Shape shape() {
        List<EObject> parts = new ArrayList<>();
        List<String> choices = new ArrayList<>(List.of(isFull() ? "" : document.treatment() + " " + document.file()));
        scenario().eAllContents().forEachRemaining(part -> {
            if (!(part instanceof Setting setting) || SettingRows.isListed(setting)) {
                parts.add(part);
            }
            if (part instanceof Sweep sweep) {
                choices.add(sweep.getKey() + sweep.getSpacing());
            }
        });
        return new Shape(parts, choices);
    }

    private void update() {
        if (shape.equals(shape())) {
            refreshers.forEach(Runnable::run);
        } else {
            // The widget that made the change is still handling its event.
            Background.onUiThread(() -> {
                if (!scroller.isDisposed() && !shape.equals(shape())) {
                    shape = shape();
                    build();
                }
            });
        }
    }

    private void build() {
        refreshers.clear();
        scroller.refill(body -> content.accept(this, body));
    }

    /** Runs now, and after each change to the scenario. */
    void follow(Runnable refresher) {
        refresher.run();
        refreshers.add(refresher);
    }

    /** A name for one field of one object, under which successive edits are undone together. */
    static String field(EObject owner, String name) {
        return System.identityHashCode(owner) + name;
    }

    /** A labelled text field. Text that the setter refuses is explained, and leaves the scenario as it was. */
    Text text(Composite grid, String label, Supplier<String> getter, Consumer<String> setter) {
        return text(grid, label, SWT.SINGLE, getter, setter);
    }

    Text text(Composite grid, String label, int style, Supplier<String> getter, Consumer<String> setter) {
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

    /** Fields for parameters whose values go in a list of settings, unless one of the overriding lists has them. */
    void parameters(Composite parent, List<Parameter<?>> parameters, EObject owner, List<Setting> settings) {
        parameters(parent, parameters, new ParameterForm.Values() {
            @Override
            public Optional<String> get(String name) {
                return overriding(owner, name)
                        .or(() -> Scenarios.find(settings, name))
                        .map(Setting::getValue);
            }

            @Override
            public void set(String name, Optional<String> text) {
                document.edit(
                        field(owner, name),
                        () -> overriding(owner, name)
                                .ifPresentOrElse(
                                        setting -> setting.setValue(text.orElseGet(() -> Settings.defaults(parameters)
                                                .find(name)
                                                .orElseThrow()
                                                .defaultText())),
                                        () -> Scenarios.put(settings, name, text)));
            }

            @Override
            public List<String> nodeNames() {
                return nodeNames.get();
            }
        });
    }

    void parameters(Composite parent, List<Parameter<?>> parameters, ParameterForm.Values values) {
        refreshers.add(new ParameterForm(parent, parameters, values, look)::refresh);
    }

    List<String> nodeNames() {
        return nodeNames.get();
    }

    /** The treatment whose values the sliders move. The full form shows the scenario's own. */
    Optional<Treatment> treatment() {
        return scenario().getTreatments().stream()
                .skip(document.treatment())
                .findFirst()
                .filter(_ -> !isFull());
    }

    /** A setting of the treatment or the scenario that wins over the owner's own, as it does in a run. */
    private Optional<Setting> overriding(EObject owner, String name) {
        List<Setting> outer =
                new ArrayList<>(owner instanceof Component ? scenario().getSettings() : List.of());
        treatment().ifPresent(chosen -> outer.addAll(chosen.getSettings()));
        return Scenarios.find(outer, name)
                .or(() -> owner instanceof Component component
                        ? Scenarios.find(outer, component.getId() + "." + name)
                        : Optional.empty());
    }
}
