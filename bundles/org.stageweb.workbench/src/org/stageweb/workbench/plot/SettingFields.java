package org.stageweb.workbench.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Spelling;
import org.stageweb.experiment.output.Plots;
import org.stageweb.workbench.widgets.Scroller;
import org.stageweb.workbench.widgets.Widgets;

/** Small fields for some settings, which hold what was typed whether it is valid or not. */
final class SettingFields {
    private static final int NARROW = 60;

    private final Settings plain;
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final Runnable changed;

    SettingFields(Settings start, Runnable changed) {
        this.changed = changed;
        plain = Settings.defaults(start.parameters());
        start.parameters().stream()
                .filter(start::isGiven)
                .forEach(parameter -> texts.put(parameter.name(), start.text(parameter)));
    }

    /** @throws org.stageweb.api.InputException for a text that is refused */
    Settings settings() {
        Settings settings = plain;
        for (Map.Entry<String, String> text : texts.entrySet()) {
            settings = settings.with(text.getKey(), text.getValue());
        }
        return settings;
    }

    String text(Parameter<?> parameter) {
        return texts.getOrDefault(parameter.name(), parameter.defaultText());
    }

    void set(Parameter<?> parameter, String text) {
        if (text.isBlank()) {
            texts.remove(parameter.name());
        } else {
            texts.put(parameter.name(), text);
        }
        changed.run();
    }

    static void label(Composite parent, Parameter<?> parameter) {
        Widgets.label(parent, Plots.labelled(parameter.label(), parameter.unit()))
                .setToolTipText(tip(parameter));
    }

    private static String tip(Parameter<?> parameter) {
        return Widgets.literal(parameter.name() + "\n" + parameter.help());
    }

    /** Adds a label and the field that suits the parameter. */
    void add(Composite parent, Parameter<?> parameter) {
        if (parameter.type() == Parameter.Type.CHOICE) {
            Map<String, String> labels = new LinkedHashMap<>();
            parameter
                    .choices()
                    .forEach(choice -> labels.put(choice, "log".equals(choice) ? "Log" : Spelling.inWords(choice)));
            add(parent, parameter, labels, () -> {});
            return;
        }
        label(parent, parameter);
        Text field = Widgets.wide(new Text(parent, SWT.BORDER));
        ((GridData) field.getLayoutData()).widthHint = NARROW;
        field.setText("0".equals(parameter.defaultText()) ? texts.getOrDefault(parameter.name(), "") : text(parameter));
        field.setMessage(parameter.isList() ? "old=new; \u2026" : "automatic");
        field.setToolTipText(tip(parameter));
        field.addListener(SWT.Modify, _ -> set(parameter, field.getText()));
    }

    /**
     * Adds a label and a list of values. A value that is not among them, as a scenario may hold, is listed too.
     *
     * @param labels by value
     * @param then what else a choice changes
     */
    void add(Composite parent, Parameter<?> parameter, Map<String, String> labels, Runnable then) {
        label(parent, parameter);
        Map<String, String> all = new LinkedHashMap<>(labels);
        all.putIfAbsent(text(parameter), text(parameter));
        List<String> values = new ArrayList<>(all.keySet());
        Combo choice = Widgets.wide(Widgets.choice(parent, List.copyOf(all.values()), place -> {
            set(parameter, values.get(place));
            then.run();
        }));
        ((GridData) choice.getLayoutData()).widthHint = NARROW;
        choice.select(values.indexOf(text(parameter)));
        choice.setToolTipText(tip(parameter));
        Scroller.passWheel(choice);
    }
}
