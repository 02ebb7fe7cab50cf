package org.stageweb.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.FigureChoice;
import org.stageweb.model.scenario.ObservedTable;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Sweep;

/** Finds the places where a scenario names nodes and species: lists of nodes, addresses and metrics. */
public final class Mentions {
    private static final Set<String> ADDRESSES_OF_FIGURES = Set.of("show", "against", "at", "relativeTo");

    private final Scenario scenario;
    private final UnaryOperator<String> rename;
    private final UnaryOperator<Address> readdress;
    private final List<Component> components = new ArrayList<>();

    private Mentions(Scenario scenario, UnaryOperator<String> rename, UnaryOperator<Address> readdress) {
        this.readdress = readdress;
        this.scenario = scenario;
        this.rename = rename;
    }

    /** The names, in the order of the file. */
    public static Set<String> in(Scenario scenario) {
        Set<String> names = new LinkedHashSet<>();
        rename(scenario, name -> {
            names.add(name);
            return name;
        });
        return names;
    }

    /** Passes every name through a function, all at once. A text in which no name changes is left as it was typed. */
    public static void rename(Scenario scenario, UnaryOperator<String> rename) {
        new Mentions(scenario, rename, address -> address.renamed(rename)).visit();
    }

    /** Passes every address through a function. */
    public static void readdress(Scenario scenario, UnaryOperator<Address> change) {
        new Mentions(scenario, name -> name, change).visit();
    }

    /** The kind of plug-in that belongs where this component stands in its scenario. */
    public static Kind<?> kindOf(Component component) {
        return switch (component.eContainingFeature().getName()) {
            case "generator" -> Kind.GENERATOR;
            case "structure" -> Kind.STRUCTURE;
            case "model" -> Kind.MODEL;
            case "solver" -> Kind.SOLVER;
            case "events" -> Kind.EVENT;
            case "preparations" -> Kind.PREPARATION;
            case "study" -> Kind.STUDY;
            default -> Kind.ANALYSIS;
        };
    }

    private void visit() {
        List<EObject> parts = new ArrayList<>();
        scenario.eAllContents().forEachRemaining(parts::add);
        parts.stream()
                .filter(Component.class::isInstance)
                .map(Component.class::cast)
                .forEach(components::add);
        for (EObject part : parts) {
            if (part instanceof Setting setting && setting.eContainer() instanceof ObservedTable) {
                if ("column".equalsIgnoreCase(setting.getKey())) {
                    change(setting.getValue(), text -> each(text, this::matchedColumn), setting::setValue);
                }
            } else if (part instanceof Setting setting && setting.eContainer() instanceof FigureChoice) {
                if (ADDRESSES_OF_FIGURES.contains(setting.getKey())) {
                    change(setting.getValue(), text -> each(text, this::assignment), setting::setValue);
                }
            } else if (part instanceof Setting setting) {
                change(setting.getKey(), this::address, setting::setKey);
                declared(setting.getKey(), setting.eContainer())
                        .ifPresent(parameter ->
                                change(setting.getValue(), text -> value(parameter, text), setting::setValue));
            } else if (part instanceof Sweep sweep) {
                change(sweep.getKey(), this::address, sweep::setKey);
                declared(sweep.getKey(), scenario)
                        .ifPresent(parameter -> change(
                                sweep.getValues(),
                                text -> each(text, item -> item(parameter, item)),
                                sweep::setValues));
            }
        }
        for (List<String> texts : List.of(scenario.getPinned(), scenario.getReported())) {
            IntStream.range(0, texts.size())
                    .forEach(index -> change(texts.get(index), this::address, text -> texts.set(index, text)));
        }
    }

    private static void change(String text, UnaryOperator<String> change, Consumer<String> setter) {
        String changed = change.apply(text);
        if (!changed.equals(text)) {
            setter.accept(changed);
        }
    }

    private Optional<Parameter<?>> declared(String key, EObject owner) {
        return (owner instanceof Component own ? List.of(own) : components)
                .stream()
                        .flatMap(component -> Plugins.find(kindOf(component), component.getId()).stream()
                                .<Parameter<?>>flatMap(plugin -> plugin.instance().parameters().stream())
                                .filter(parameter -> Stream.of("", component.getId() + ".", component.getName() + ".")
                                        .anyMatch(prefix -> key.strip().equalsIgnoreCase(prefix + parameter.name()))))
                        .findFirst();
    }

    private String value(Parameter<?> parameter, String text) {
        return parameter.isList() ? each(text, item -> item(parameter, item)) : item(parameter, text);
    }

    private static String each(String text, UnaryOperator<String> change) {
        List<String> items = Parameter.list("items").read(text);
        List<String> changed = items.stream().map(change).toList();
        return changed.equals(items) ? text : Parameter.nodesText(changed);
    }

    private String item(Parameter<?> parameter, String text) {
        if (parameter.type() == Parameter.Type.NODES) {
            return rename.apply(text);
        }
        return parameter.meaning() == Parameter.Meaning.ADDRESS || parameter.meaning() == Parameter.Meaning.METRIC
                ? assignment(text)
                : text;
    }

    /** {@code HEADING=NODE}. */
    private String matchedColumn(String text) {
        Address.Assignment parts = Address.split(text);
        String node = parts.value().isEmpty() ? "" : rename.apply(parts.value());
        return node.equals(parts.value()) ? text : parts.address() + "=" + node;
    }

    private String assignment(String text) {
        Address.Assignment parts = Address.split(text);
        String address = address(parts.address());
        return address.equals(parts.address()) ? text : address + (parts.value().isEmpty() ? "" : "=" + parts.value());
    }

    private String address(String text) {
        Address address;
        try {
            address = Address.parse(text);
        } catch (InputException _) {
            // It names nothing, and the run will say what is wrong with it.
            return text;
        }
        Address renamed = readdress.apply(address);
        return renamed.equals(address) ? text : renamed.toString();
    }
}
