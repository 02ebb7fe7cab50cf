package org.stageweb.workbench.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunSettings;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;
import org.stageweb.workbench.wizards.Opener;

/** The pages of the scenario editor that describe one run. */
final class ScenarioPages {
    static final Map<String, String> NO_STRUCTURE = Map.of("As the web has them", "");

    private ScenarioPages() {}

    static void web(ScenarioForm form, Composite page) {
        Scenario scenario = form.scenario();
        Composite about = Widgets.grid(page, 2);
        form.text(about, "Title", scenario::getTitle, scenario::setTitle);
        Text question =
                form.text(about, "Question", SWT.MULTI | SWT.WRAP, scenario::getDescription, scenario::setDescription);
        ((GridData) question.getLayoutData()).heightHint = 2 * question.getLineHeight();
        question.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        Widgets.heading(page, "Food web");
        ComponentRows rows = new ComponentRows(form);
        rows.slot(
                page,
                Kind.GENERATOR,
                Optional.ofNullable(scenario.getGenerator()),
                Map.of("From a file or folder", ""),
                generator -> {
                    scenario.setGenerator(generator.orElse(null));
                    generator.ifPresent(_ -> scenario.setWeb(""));
                });
        if (scenario.getGenerator() == null || !scenario.getWeb().isEmpty()) {
            webFile(form, page);
        }
        Widgets.heading(page, "Life stages");
        structure(form, page);
    }

    static void structure(ScenarioForm form, Composite page) {
        Scenario scenario = form.scenario();
        new ComponentRows(form)
                .slot(
                        page,
                        Kind.STRUCTURE,
                        Optional.ofNullable(scenario.getStructure())
                                .filter(used -> !RunPlan.NO_STRUCTURE.equals(used.getId())),
                        NO_STRUCTURE,
                        structure -> scenario.setStructure(structure.orElse(null)));
    }

    private static void webFile(ScenarioForm form, Composite page) {
        ScenarioDocument document = form.document();
        Composite row = Widgets.grid(page, 5);
        form.text(row, "Path", form.scenario()::getWeb, text -> form.scenario().setWeb(text.strip()))
                .setMessage("relative to this scenario");
        Consumer<Path> choose = web -> document.edit(
                () -> form.scenario().setWeb(FileNames.relative(document.file().getParent(), web)));
        Widgets.button(
                row,
                "File\u2026",
                () -> Dialogs.openFile("Choose the web", document.file().getParent())
                        .ifPresent(choose));
        Widgets.button(
                row,
                "Folder\u2026",
                () -> Dialogs.folder("Choose the web folder", document.file().getParent())
                        .ifPresent(choose));
        Button open = Widgets.button(row, "Open", () -> document.webFile().ifPresent(Opener::open));
        form.follow(() -> open.setEnabled(document.webFile().isPresent()));
    }

    static void model(ScenarioForm form, Composite page) {
        new ComponentRows(form)
                .slotWithDefault(
                        page, Kind.MODEL, Optional.ofNullable(form.scenario().getModel()), form.scenario()::setModel);
    }

    static void run(ScenarioForm form, Composite page) {
        Scenario scenario = form.scenario();
        Widgets.heading(page, "Horizon and accuracy");
        form.parameters(page, RunSettings.ALL, scenario, scenario.getSettings());
        Widgets.heading(page, "Solver");
        new ComponentRows(form)
                .slotWithDefault(page, Kind.SOLVER, Optional.ofNullable(scenario.getSolver()), scenario::setSolver);
        if (scenario.getSettings().stream().anyMatch(SettingRows::isListed)) {
            Widgets.heading(page, "Further settings");
            ParameterKeys keys = new ParameterKeys(scenario, scenario.getTreatments());
            new SettingRows(form)
                    .list(page, scenario.getSettings(), key -> keys.find(key).or(() -> importOption(key)));
        }
    }

    private static Optional<Parameter<?>> importOption(String key) {
        return Plugins.all(Kind.FORMAT).stream()
                .flatMap(format -> Settings.defaults(format.instance().parameters()).find(key).stream())
                .findFirst();
    }

    static void events(ScenarioForm form, Composite page) {
        list(
                form,
                page,
                Kind.EVENT,
                form.scenario().getEvents(),
                "Events act on each run from outside the model, at exact times.");
    }

    static void analyses(ScenarioForm form, Composite page) {
        list(
                form,
                page,
                Kind.ANALYSIS,
                form.scenario().getAnalyses(),
                "Analyses measure each run. In an experiment their numbers are the columns of the results.");
    }

    private static void list(
            ScenarioForm form, Composite page, Kind<?> kind, List<Component> components, String purpose) {
        ComponentRows rows = new ComponentRows(form);
        Composite head = Widgets.grid(page, 2);
        rows.adder(head, kind, components);
        Widgets.hint(head, purpose);
        rows.list(page, kind, components);
    }
}
