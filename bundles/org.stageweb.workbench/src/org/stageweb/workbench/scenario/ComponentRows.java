package org.stageweb.workbench.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.edit.Place;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.WrittenModels;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The sections of a form that choose plug-ins and set their parameters. */
final class ComponentRows {
    private static final int CHOICE_WIDTH = 340;
    private static final String FROM_FILE = "\0";

    private final ScenarioForm form;

    ComponentRows(ScenarioForm form) {
        this.form = form;
    }

    /**
     * A choice of one plug-in, with its parameters. Another plug-in starts from its own defaults.
     *
     * @param extras further choices, by label: an id, or the empty id for no component at all
     */
    void slot(Place place, Map<String, String> extras) {
        choice(place, extras);
        if (!extras.containsValue(place.id())) {
            details(place, _ -> true);
        }
    }

    void choice(Place place, Map<String, String> extras) {
        form.section(place.owner(), "choice " + place.kind().noun() + place.id(), box -> {
            Map<String, String> ids = ids(place, extras);
            List<String> values = List.copyOf(ids.values());
            int present = IntStream.range(0, values.size())
                    .filter(index -> values.get(index).equalsIgnoreCase(place.id()))
                    .findFirst()
                    .orElseThrow();
            Combo combo = Widgets.choice(box, List.copyOf(ids.keySet()), _ -> {});
            combo.addListener(SWT.Selection, _ -> {
                int index = combo.getSelectionIndex();
                combo.select(present);
                if (index >= 0 && index != present) {
                    fill(place, values.get(index));
                }
            });
            combo.select(present);
            if (form.isFull()) {
                Widgets.sized(combo, Math.max(CHOICE_WIDTH, combo.computeSize(SWT.DEFAULT, SWT.DEFAULT).x));
            } else {
                Widgets.wide(combo);
            }
        });
    }

    private Map<String, String> ids(Place place, Map<String, String> extras) {
        Map<String, String> ids = new LinkedHashMap<>(extras);
        for (Plugin<?> plugin : Plugins.all(place.kind())) {
            ids.put(form.isFull() ? plugin.name() + " (" + plugin.id() + ")" : plugin.id(), plugin.id());
        }
        if (ids.values().stream().noneMatch(place.id()::equalsIgnoreCase)) {
            ids.put(place.id() + (WrittenModels.isFile(place.id()) ? "" : " (not installed)"), place.id());
        }
        if (place.kind() == Kind.MODEL && !Plugins.ids(Kind.LANGUAGE).isEmpty()) {
            ids.put("From a file of equations\u2026", FROM_FILE);
        }
        return ids;
    }

    private void fill(Place place, String id) {
        Path folder = form.document().file().getParent();
        Optional<String> chosen = FROM_FILE.equals(id)
                ? Dialogs.openFile("Choose the file of a model", folder).map(file -> FileNames.relative(folder, file))
                : Optional.of(id);
        chosen.ifPresent(other -> form.document()
                .step("Choose the " + Widgets.sentence(place.kind().noun()), () -> place.fill(other)));
    }

    /** A plug-in's description and parameters. A missing one is named, and its settings are kept. */
    void details(Place place, Predicate<Parameter<?>> wanted) {
        String key = place.kind().noun() + place.id();
        try {
            Plugin<?> plugin = form.values().requirePlugin(place);
            if (form.isFull()) {
                form.section(
                        place.owner(),
                        key + plugin.instance().description(),
                        box -> Widgets.paragraph(box, plugin.instance().description()));
            }
        } catch (InputException e) {
            form.section(
                    place.owner(),
                    key + e.getMessage(),
                    box -> Widgets.paragraph(box, Widgets.sentence(e.getMessage()) + ". Its settings are kept.")
                            .setForeground(Colours.ERROR));
        }
        List<Parameter<?>> parameters = form.values().parameters(place);
        parameters.stream().filter(wanted).forEach(parameter -> {
            // A treatment's plug-ins are not among those of the scenario's own run.
            if (form.isFull() && isOfTreatment(place)) {
                form.field(place.ensure(), place.settings(), parameter);
            } else {
                form.field(place, parameter);
            }
        });
        place.settings().stream()
                .filter(setting ->
                        Settings.defaults(parameters).find(setting.getKey()).isEmpty())
                .forEach(setting -> form.removableField(setting, Optional.empty()));
    }

    private static boolean isOfTreatment(Place place) {
        return place.owner() instanceof Treatment || place.owner().eContainer() instanceof Treatment;
    }

    /** What a plug-in is called in a heading. */
    String title(Place place) {
        String plugin = form.values().plugin(place).map(Plugin::name).orElse(place.id());
        return place.name().isEmpty() ? plugin : place.name() + " (" + plugin + ")";
    }

    /** Any number of plug-ins of a kind, each of which can be named and removed. */
    void list(List<Component> components) {
        for (Component component : components) {
            Place place = Place.of(component);
            removable(component, form.values().plugin(place).map(Plugin::name).orElse(place.id()));
            form.section(component, "name", box -> {
                Composite row = Widgets.grid(box, 3);
                Text name = form.text(row, "Name", component::getName, text -> Scenarios.rename(component, text));
                Widgets.sized(name.getParent(), CHOICE_WIDTH / 2);
                Widgets.hint(row, "Optional. It tells this one from others of its kind, in addresses and results.");
            });
            details(place, _ -> true);
        }
    }

    /** A button that offers the installed plug-ins of a kind. */
    void adder(Composite parent, Kind<?> kind, List<Component> components) {
        Widgets.button(
                        parent,
                        "Add " + kind.noun() + "\u2026",
                        () -> Widgets.popUp(parent, menu -> {
                            for (Plugin<?> plugin : Plugins.all(kind)) {
                                Widgets.item(
                                                menu,
                                                plugin.name(),
                                                () -> form.document()
                                                        .step(
                                                                "Add " + plugin.name(),
                                                                () -> components.add(Scenarios.component(plugin.id()))))
                                        .setToolTipText(plugin.instance().description());
                            }
                        }))
                .setImage(Icons.ADD.image());
    }

    /** A heading under a rule, with a button that removes the part that it stands for. */
    void removable(EObject part, String title) {
        form.section(part, "head " + title, box -> {
            Widgets.wide(new Label(box, SWT.SEPARATOR | SWT.HORIZONTAL));
            Composite head = Widgets.grid(box, 2);
            Widgets.heading(head, title);
            Widgets.tool(
                    Widgets.toolBar(head),
                    Icons.REMOVE,
                    "Remove " + Widgets.literal(title),
                    () -> form.document().step("Remove " + title, () -> EcoreUtil.remove(part)));
        });
    }
}
