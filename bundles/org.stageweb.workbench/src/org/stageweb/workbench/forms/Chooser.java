package org.stageweb.workbench.forms;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.Address;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.files.FileDrop;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** Fills a text field by choosing: nodes, addresses, metrics and models from a list, and files from the disk or by a drop. */
final class Chooser {
    private static final int MOST_IN_MENU = 30;

    private final Text field;
    private final Parameter<?> parameter;
    private final ParameterForm.Values values;

    Chooser(Text field, Parameter<?> parameter, ParameterForm.Values values) {
        this.field = field;
        this.parameter = parameter;
        this.values = values;
        if (parameter.type() == Parameter.Type.NODES) {
            field.setMessage("choose or type");
            field.addListener(SWT.MouseUp, _ -> offerNodes());
        } else if (parameter.meaning() == Parameter.Meaning.FILE) {
            field.setMessage("choose, or drop a file here");
            FileDrop.onto(field, this::takeFiles);
        }
    }

    /** Whether a parameter's field gets a button that calls {@link #choose}. */
    static boolean hasButton(Parameter<?> parameter) {
        return parameter.type() == Parameter.Type.TEXT && parameter.meaning() != Parameter.Meaning.NONE;
    }

    /** Whether its field has a line for each item. */
    static boolean hasLines(Parameter<?> parameter) {
        return hasButton(parameter) && parameter.isList();
    }

    static String toLines(List<String> items) {
        return items.stream().map(item -> Parameter.nodesText(List.of(item))).collect(Collectors.joining("\n"));
    }

    /** The value of a list whose items were typed on lines of their own, or between semicolons. */
    static String fromLines(String typed) {
        return Parameter.nodesText(typed.lines()
                .flatMap(line -> Parameter.list("line").read(line).stream())
                .toList());
    }

    private List<String> items() {
        String text = values.get(parameter.name()).orElse(parameter.defaultText());
        return parameter.isList()
                ? Parameter.list(parameter.name()).read(text)
                : Stream.of(text).filter(one -> !one.isBlank()).toList();
    }

    private void put(List<String> items) {
        field.setText(
                hasLines(parameter)
                        ? toLines(items)
                        : parameter.isList()
                                ? Parameter.nodesText(items)
                                : items.stream().findFirst().orElse(""));
    }

    void choose() {
        Path folder = values.folder();
        if (parameter.meaning() == Parameter.Meaning.FILE) {
            Dialogs.openFile(parameter.label(), folder).ifPresent(file -> takeFiles(List.of(file)));
        } else if (parameter.meaning() == Parameter.Meaning.MODEL) {
            picker(items(), () -> Options.models(folder)).ask().ifPresent(this::put);
        } else {
            values.recipe()
                    .ifPresentOrElse(
                            recipe -> {
                                if (parameter.meaning() == Parameter.Meaning.METRIC) {
                                    picker(items(), () -> Options.metrics(recipe.setup()))
                                            .ask()
                                            .ifPresent(this::put);
                                } else {
                                    chooseAddresses(recipe);
                                }
                            },
                            () -> Dialogs.inform("Open a food web or a scenario first."));
        }
    }

    private Picker picker(List<String> ticked, Supplier<List<Option>> source) {
        return new Picker(
                parameter.label(), parameter.isList() ? Picker.Mode.SEVERAL : Picker.Mode.ONE, ticked, source);
    }

    private void chooseAddresses(Recipe recipe) {
        Map<String, String> ranges = new LinkedHashMap<>();
        items().stream().map(Address::split).forEach(item -> ranges.put(item.address(), item.value()));
        Picker picker = picker(List.copyOf(ranges.keySet()), () -> Options.addresses(recipe.setup()));
        // Only its help tells whether a parameter takes ranges.
        boolean ranged = parameter.help().contains("..") || parameter.help().contains("RANGE");
        (ranged ? picker.withRange() : picker)
                .ask()
                .ifPresent(addresses -> put(addresses.stream()
                        .map(address -> {
                            String range =
                                    ranges.getOrDefault(address, "").isEmpty() ? picker.range() : ranges.get(address);
                            return range.isEmpty() ? address : address + "=" + range;
                        })
                        .toList()));
    }

    private void takeFiles(List<Path> files) {
        List<String> paths = files.stream()
                .map(file -> FileNames.relative(values.folder(), file))
                .toList();
        put(
                parameter.isList()
                        ? Stream.concat(items().stream(), paths.stream())
                                .distinct()
                                .toList()
                        : paths);
    }

    private void offerNodes() {
        List<String> chosen = items();
        List<String> names = Stream.concat(values.nodeNames().stream(), chosen.stream())
                .distinct()
                .toList();
        List<String> selected =
                names.stream().filter(NodeSelection.get().names()::contains).toList();
        if (values.nodeNames().isEmpty()) {
            return;
        }
        Widgets.popUp(field, menu -> {
            Widgets.item(
                            menu,
                            "Selected in the diagram: " + (selected.isEmpty() ? "none" : Notes.list(selected)),
                            () -> put(selected))
                    .setEnabled(!selected.isEmpty());
            Widgets.item(
                    menu,
                    "Search\u2026",
                    () -> picker(
                                    chosen,
                                    () -> names.stream()
                                            .map(name -> new Option(name, name, ""))
                                            .toList())
                            .ask()
                            .ifPresent(this::put));
            new MenuItem(menu, SWT.SEPARATOR);
            for (String node : names.size() > MOST_IN_MENU ? chosen : names) {
                MenuItem item = new MenuItem(menu, SWT.CHECK);
                item.setText(Widgets.literal(node));
                item.setSelection(chosen.contains(node));
                item.addListener(
                        SWT.Selection,
                        _ -> put(names.stream()
                                .filter(other -> chosen.contains(other) != other.equals(node))
                                .toList()));
            }
        });
    }
}
