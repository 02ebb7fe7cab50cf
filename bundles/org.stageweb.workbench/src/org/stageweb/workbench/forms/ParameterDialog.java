package org.stageweb.workbench.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Scroller;
import org.stageweb.workbench.widgets.Widgets;

/** Asks for the values of some parameters. */
public final class ParameterDialog extends Dialog {
    private static final int WIDTH = 760;
    private static final int MAX_HEIGHT = 480;

    private final String title;
    private final String description;
    private final List<Parameter<?>> parameters;
    private final Consumer<Settings> check;
    private final Map<String, String> values = new LinkedHashMap<>();

    private ParameterDialog(
            Shell shell, String title, String description, List<Parameter<?>> parameters, Consumer<Settings> check) {
        super(shell);
        this.check = check;
        this.title = title;
        this.description = description;
        this.parameters = parameters;
    }

    /** The checked values, unless the user cancels. */
    public static Optional<Settings> ask(Shell shell, String title, String description, List<Parameter<?>> parameters) {
        return ask(shell, title, description, parameters, _ -> {});
    }

    /** @param check throws an {@link InputException} for values that are refused together */
    public static Optional<Settings> ask(
            Shell shell, String title, String description, List<Parameter<?>> parameters, Consumer<Settings> check) {
        ParameterDialog dialog = new ParameterDialog(shell, title, description, parameters, check);
        return dialog.open() == OK ? Optional.of(dialog.settings()) : Optional.empty();
    }

    /** Starts from values that were given earlier. */
    public static Optional<Settings> change(Shell shell, String title, String description, Settings present) {
        ParameterDialog dialog = new ParameterDialog(shell, title, description, present.parameters(), _ -> {});
        present.parameters().stream()
                .filter(present::isGiven)
                .forEach(parameter -> dialog.values.put(parameter.name(), present.text(parameter)));
        return dialog.open() == OK ? Optional.of(dialog.settings()) : Optional.empty();
    }

    private Settings settings() {
        Settings settings = Settings.defaults(parameters);
        for (Map.Entry<String, String> value : values.entrySet()) {
            settings = settings.with(value.getKey(), value.getValue());
        }
        return settings;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Scroller area = new Scroller(parent, 14);
        Label message = Widgets.paragraph(area.body(), description);
        new ParameterForm(
                area.body(),
                parameters,
                ParameterForm.Values.of(
                        values, () -> validate(message), Runs.get().nodeNames()),
                ParameterForm.Look.FULL);
        int height = Math.min(MAX_HEIGHT, area.body().computeSize(WIDTH, SWT.DEFAULT).y + 10);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, height).applyTo(area);
        return area;
    }

    private void validate(Label message) {
        try {
            check.accept(settings());
            Widgets.say(message, description, message.getParent().getForeground());
            getButton(OK).setEnabled(true);
        } catch (InputException e) {
            Widgets.say(message, Widgets.sentence(e.getMessage()), Colours.ERROR);
            getButton(OK).setEnabled(false);
        }
    }
}
