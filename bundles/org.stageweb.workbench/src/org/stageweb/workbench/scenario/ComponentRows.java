package org.stageweb.workbench.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Defaults;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.model.scenario.Component;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The parts of a form that choose plug-ins and set their parameters. */
final class ComponentRows {
    private static final int CHOICE_WIDTH = 340;

    private final ScenarioForm form;

    ComponentRows(ScenarioForm form) {
        this.form = form;
    }

    /**
     * A choice of one plug-in, with its parameters. Another plug-in starts from its own defaults.
     *
     * @param extras further choices, by label: an id, or the empty id for no component at all
     */
    void slot(
            Composite parent,
            Kind<?> kind,
            Optional<Component> present,
            Map<String, String> extras,
            Consumer<Optional<Component>> setter) {
        Map<String, String> ids = new LinkedHashMap<>(extras);
        for (Plugin<?> plugin : Plugins.all(kind)) {
            ids.put(form.isFull() ? plugin.name() + " (" + plugin.id() + ")" : plugin.id(), plugin.id());
        }
        String id = present.map(Component::getId).orElse("");
        if (ids.values().stream().noneMatch(id::equalsIgnoreCase)) {
            ids.put(id + " (not installed)", id);
        }
        List<String> values = List.copyOf(ids.values());
        Combo combo = Widgets.choice(parent, List.copyOf(ids.keySet()), index -> {
            if (!values.get(index).equalsIgnoreCase(id)) {
                form.document()
                        .edit(() -> setter.accept(Optional.of(values.get(index))
                                .filter(chosen -> !chosen.isEmpty())
                                .map(Scenarios::component)));
            }
        });
        combo.select(IntStream.range(0, values.size())
                .filter(index -> values.get(index).equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow());
        if (form.isFull()) {
            Widgets.sized(combo, Math.max(CHOICE_WIDTH, combo.computeSize(SWT.DEFAULT, SWT.DEFAULT).x));
        } else {
            Widgets.wide(combo);
        }
        present.filter(component -> !extras.containsValue(component.getId()))
                .ifPresent(component -> details(parent, kind, component));
    }

    /** A choice that is never empty: where the scenario names no plug-in, the default one is shown. */
    void slotWithDefault(Composite parent, Kind<?> kind, Optional<Component> present, Consumer<Component> setter) {
        Component shown = present.orElseGet(() -> Scenarios.component(Defaults.id(kind)));
        if (present.isEmpty()) {
            // The stand-in joins the scenario, within the same edit, when it gets its first value.
            shown.eAdapters().add(new org.eclipse.emf.common.notify.impl.AdapterImpl() {
                @Override
                @NonNullByDefault({})
                public void notifyChanged(org.eclipse.emf.common.notify.Notification change) {
                    if (shown.eContainer() == null && !change.isTouch()) {
                        setter.accept(shown);
                    }
                }
            });
        }
        slot(parent, kind, Optional.of(shown), Map.of(), chosen -> chosen.ifPresent(setter));
    }

    /** A plug-in's description and parameters. A missing one is named, and its settings are kept. */
    void details(Composite parent, Kind<?> kind, Component component) {
        Optional<? extends Plugin<?>> plugin = Plugins.find(kind, component.getId());
        if (plugin.isEmpty()) {
            Widgets.paragraph(
                            parent,
                            "The " + kind.noun() + " '" + component.getId()
                                    + "' is not installed, or is broken. Its settings are kept.")
                    .setForeground(Colours.ERROR);
        } else if (form.isFull()) {
            Widgets.paragraph(parent, plugin.get().instance().description());
        }
        form.parameters(parent, Scenarios.parameters(kind, component.getId()), component, component.getSettings());
        new SettingRows(form).list(parent, component.getSettings(), _ -> Optional.empty());
    }

    /** Any number of plug-ins of a kind, each of which can be removed. */
    void list(Composite parent, Kind<?> kind, List<Component> components) {
        for (Component component : components) {
            removable(parent, Scenarios.name(kind, component), () -> components.remove(component));
            details(parent, kind, component);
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
                                                        .edit(() -> components.add(Scenarios.component(plugin.id()))))
                                        .setToolTipText(plugin.instance().description());
                            }
                        }))
                .setImage(Icons.ADD.image());
    }

    /** A heading under a rule, with a button that removes what it stands for. */
    void removable(Composite parent, String title, Runnable remove) {
        Widgets.wide(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
        Composite head = Widgets.grid(parent, 2);
        Widgets.heading(head, title);
        Widgets.tool(
                Widgets.toolBar(head),
                Icons.REMOVE,
                "Remove " + Widgets.literal(title),
                () -> form.document().edit(remove));
    }
}
