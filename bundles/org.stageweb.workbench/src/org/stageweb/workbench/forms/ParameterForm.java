package org.stageweb.workbench.forms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.stageweb.api.Parameter;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.widgets.Widgets;

/** A form for declared parameters. Every field shows its unit, range and source, and can go back to its default. */
public final class ParameterForm extends Composite {
    /** How much room the form has. */
    public enum Look {
        /** Help and source are written out beside each field. */
        FULL,
        /** Help and source are written out under each field. */
        STACKED,
        /** For a narrow pane: numbers have sliders, and help is in tooltips. */
        SLIDERS
    }

    /** Where the values live, as text. An absent value is the default. */
    public interface Values {
        Optional<String> get(String name);

        void set(String name, Optional<String> text);

        /** The names that a list of nodes may choose from. */
        default List<String> nodeNames() {
            return List.of();
        }

        /** The run whose addresses and metrics may be chosen. */
        default Optional<Recipe> recipe() {
            return Documents.get().subject().map(Documents.get()::recipe);
        }

        /** The folder that the paths of files start from. */
        default Path folder() {
            return recipe().map(recipe -> recipe.file().getParent()).orElseGet(UserState.get()::workFolder);
        }

        /** What users type for a parameter, as in {@code --set}. */
        default String address(String name) {
            return name;
        }

        /** The number that a run works out where none is given. */
        default OptionalDouble derived(String name) {
            return OptionalDouble.empty();
        }

        /** Empty where nothing can be pinned. */
        default Optional<Boolean> isPinned(String name) {
            return Optional.empty();
        }

        default void togglePin(String name) {}

        static Values of(Map<String, String> map) {
            return of(map, () -> {});
        }

        /** Values that are kept in a map. */
        static Values of(Map<String, String> map, Runnable changed) {
            return of(map, changed, List.of());
        }

        static Values of(Map<String, String> map, Runnable changed, List<String> nodeNames) {
            return new Values() {
                @Override
                public List<String> nodeNames() {
                    return nodeNames;
                }

                @Override
                public Optional<String> get(String name) {
                    return Optional.ofNullable(map.get(name));
                }

                @Override
                public void set(String name, Optional<String> text) {
                    text.ifPresentOrElse(value -> map.put(name, value), () -> map.remove(name));
                    changed.run();
                }
            };
        }
    }

    private final List<ParameterRow> rows = new ArrayList<>();

    public ParameterForm(Composite parent, List<Parameter<?>> parameters, Values values, Look look) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .spacing(6, look == Look.FULL ? 9 : 0)
                .applyTo(this);
        if (parent.getLayout() instanceof GridLayout) {
            Widgets.wide(this);
        }
        if (parameters.isEmpty()) {
            GridDataFactory.fillDefaults().hint(0, 0).applyTo(this);
        }
        parameters.forEach(parameter -> rows.add(new ParameterRow(this, parameter, values, look)));
    }

    /** Shows the values again, after something else changed them. */
    public void refresh() {
        rows.forEach(ParameterRow::refresh);
    }
}
