package org.stageweb.workbench.findings;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Analysis;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.forms.ParameterDialog;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.widgets.Commands;
import org.stageweb.workbench.widgets.Dialogs;

/** Analyses the web or scenario in hand, in a click. */
public final class Analyses {
    private Analyses() {}

    /** Adds an item for each installed analysis. */
    public static void fill(IMenuManager menu) {
        MenuManager withSettings = new MenuManager("With &Settings");
        for (Plugin<Analysis> plugin : Plugins.all(Kind.ANALYSIS)) {
            Action plain = Commands.named(plugin.name(), () -> run(plugin, Optional.empty()));
            plain.setToolTipText(plugin.instance().description());
            menu.add(plain);
            if (!plugin.instance().parameters().isEmpty()) {
                withSettings.add(Commands.named(
                        plugin.name() + "\u2026",
                        () -> ParameterDialog.ask(
                                        Dialogs.shell(),
                                        plugin.name(),
                                        plugin.instance().description(),
                                        plugin.instance().parameters())
                                .ifPresent(settings -> run(plugin, Optional.of(settings)))));
            }
        }
        menu.add(new Separator());
        menu.add(withSettings);
    }

    /** @param settings without any, those that the scenario has for this analysis count, or else the defaults */
    public static void run(Plugin<Analysis> plugin, Optional<Settings> settings) {
        Editors.reveal(FindingsView.ID);
        Runs.get()
                .runChanged(
                        false,
                        plan -> plan.withAnalyses(List.of(settings.map(given -> new Configured<>(plugin, given))
                                .or(() -> plan.analyses().stream()
                                        .filter(used -> used.plugin().id().equals(plugin.id()))
                                        .findFirst())
                                .orElseGet(() -> Configured.of(Kind.ANALYSIS, plugin.id())))));
    }
}
