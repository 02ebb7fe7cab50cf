package org.stageweb.workbench.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.stageweb.api.Parameter;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Defaults;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Mentions;
import org.stageweb.engine.RunSettings;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.workbench.widgets.Widgets;

/** The keys that a treatment or a sweep can set, as for {@code --set}. */
final class ParameterKeys {
    private record Key(String group, String prefix, Parameter<?> parameter) {}

    private final List<Key> keys = new ArrayList<>();

    /** The parameters of the scenario's plug-ins, and of those that these treatments bring. */
    ParameterKeys(Scenario scenario, List<Treatment> treatments) {
        List<Component> components = new ArrayList<>();
        Stream.concat(
                        treatments.stream().flatMap(treatment -> treatment.eContents().stream()),
                        scenario.eContents().stream())
                .filter(Component.class::isInstance)
                .map(Component.class::cast)
                .forEach(components::add);
        if (scenario.getModel() == null) {
            add(Kind.MODEL, Defaults.id(Kind.MODEL));
        }
        components.forEach(component -> add(Mentions.kindOf(component), component.getId()));
        RunSettings.ALL.forEach(parameter -> keys.add(new Key("Run", "run.", parameter)));
    }

    private void add(Kind<?> kind, String id) {
        String group = Widgets.sentence(kind.noun()) + " " + id;
        if (keys.stream().noneMatch(key -> key.group().equals(group))) {
            Scenarios.parameters(kind, id).forEach(parameter -> keys.add(new Key(group, id + ".", parameter)));
        }
    }

    Optional<Parameter<?>> find(String text) {
        return keys.stream()
                .filter(key -> text.equalsIgnoreCase(key.parameter().name())
                        || text.equalsIgnoreCase(key.prefix() + key.parameter().name()))
                .<Parameter<?>>map(Key::parameter)
                .findFirst();
    }

    /** Drops a menu of the keys. A name that two kinds of plug-in share gets its plug-in's id in front. */
    void offer(Control owner, BiConsumer<String, Parameter<?>> chosen) {
        Widgets.popUp(owner, menu -> {
            Map<String, Menu> groups = new HashMap<>();
            for (Key key : keys) {
                Menu group = groups.computeIfAbsent(key.group(), name -> {
                    MenuItem cascade = new MenuItem(menu, SWT.CASCADE);
                    cascade.setText(Widgets.literal(name));
                    cascade.setMenu(new Menu(cascade));
                    return cascade.getMenu();
                });
                String name = key.parameter().name();
                boolean shared = keys.stream()
                        .anyMatch(other -> other.parameter().name().equals(name)
                                && !other.group()
                                        .split(" ")[0]
                                        .equals(key.group().split(" ")[0]));
                Widgets.item(group, name, () -> chosen.accept(shared ? key.prefix() + name : name, key.parameter()))
                        .setToolTipText(key.parameter().help());
            }
        });
    }
}
