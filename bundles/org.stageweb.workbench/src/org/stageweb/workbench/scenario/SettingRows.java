package org.stageweb.workbench.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Mentions;
import org.stageweb.engine.RunSettings;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Setting;
import org.stageweb.workbench.forms.ParameterForm;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** Rows for the settings that have no fixed place in a form: a treatment's, and those that no plug-in declares. */
final class SettingRows {
    private final ScenarioForm form;

    SettingRows(ScenarioForm form) {
        this.form = form;
    }

    /** Whether a setting needs a row of its own. */
    static boolean isListed(Setting setting) {
        List<Parameter<?>> fixed = switch (setting.eContainer()) {
            case Scenario _ -> RunSettings.ALL;
            case Component component -> Scenarios.parameters(Mentions.kindOf(component), component.getId());
            case null, default -> List.of();
        };
        return Settings.defaults(fixed).find(setting.getKey()).isEmpty();
    }

    /** @param declared finds the parameter that a key stands for */
    void list(Composite parent, List<Setting> settings, Function<String, Optional<Parameter<?>>> declared) {
        for (Setting setting : settings.stream().filter(SettingRows::isListed).toList()) {
            Parameter<?> parameter = declared.apply(setting.getKey())
                    .orElseGet(() ->
                            Parameter.text(setting.getKey(), "").help("Nothing in use here declares this setting."));
            Composite row = Widgets.grid(parent, 2);
            form.parameters(row, List.of(parameter), new ParameterForm.Values() {
                @Override
                public Optional<String> get(String name) {
                    return Optional.of(setting.getValue());
                }

                @Override
                public void set(String name, Optional<String> text) {
                    form.document()
                            .edit(
                                    ScenarioForm.field(setting, name),
                                    () -> setting.setValue(text.orElse(parameter.defaultText())));
                }

                @Override
                public List<String> nodeNames() {
                    return form.nodeNames();
                }
            });
            Widgets.tool(
                    Widgets.toolBar(row),
                    Icons.REMOVE,
                    "Remove this setting",
                    () -> form.document().edit(() -> settings.remove(setting)));
        }
    }
}
