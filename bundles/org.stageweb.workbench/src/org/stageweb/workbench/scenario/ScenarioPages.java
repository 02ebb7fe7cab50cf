package org.stageweb.workbench.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.observed.Observations;
import org.stageweb.edit.Place;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunSettings;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.ObservedTable;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.FileDrop;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;
import org.stageweb.workbench.wizards.Opener;

/** The pages of the scenario editor that describe one run. */
final class ScenarioPages {
    private ScenarioPages() {}

    static void web(ScenarioForm form) {
        Scenario scenario = form.scenario();
        form.section("about", box -> {
            Composite about = Widgets.grid(box, 2);
            form.text(about, "Title", scenario::getTitle, scenario::setTitle);
            form.lines(about, "Question", 2, scenario::getDescription, scenario::setDescription);
        });
        form.heading("Food web");
        ComponentRows rows = new ComponentRows(form);
        rows.slot(form.values().slot(Kind.GENERATOR), Map.of("From a file or folder", ""));
        if (scenario.getGenerator() == null || !scenario.getWeb().isEmpty()) {
            form.section("file", box -> webFile(form, box));
        }
        form.heading("Life stages");
        Place structure = form.values().slot(Kind.STRUCTURE);
        rows.slot(structure, noStructure(structure));
    }

    /** An empty slot of the scenario, and {@code none} anywhere, leave the web's stages as they are. */
    static Map<String, String> noStructure(Place place) {
        return Map.of(
                "As the web has them",
                place.owner() instanceof Treatment || RunPlan.NO_STRUCTURE.equals(place.id())
                        ? RunPlan.NO_STRUCTURE
                        : "");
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

    static void model(ScenarioForm form) {
        new ComponentRows(form).slot(form.values().slot(Kind.MODEL), Map.of());
    }

    static void run(ScenarioForm form) {
        Scenario scenario = form.scenario();
        form.heading("Horizon and accuracy");
        form.values().runParameters().forEach(parameter -> form.field(scenario, scenario.getSettings(), parameter));
        form.heading("Solver");
        new ComponentRows(form).slot(form.values().slot(Kind.SOLVER), Map.of());
    }

    /** The values that are set by address, such as the traits of single nodes. */
    static void values(ScenarioForm form) {
        Scenario scenario = form.scenario();
        form.section("add", box -> {
            Composite head = Widgets.grid(box, 2);
            AddressChoice.setter(form, head, Optional.empty(), scenario.getSettings());
            Widgets.hint(
                    head,
                    "Any number of a run can be set here: a trait of one node or link, a starting value, or a factor on many.");
        });
        listed(scenario)
                .forEach(setting -> form.removableField(
                        setting,
                        AddressChoice.declaration(form, scenario.getTreatments(), setting.getKey())
                                .or(() -> importOption(setting.getKey()))));
    }

    /** The scenario's settings that have no place on another page. */
    static List<Setting> listed(Scenario scenario) {
        return scenario.getSettings().stream()
                .filter(setting -> Settings.defaults(RunSettings.ALL)
                        .find(setting.getKey())
                        .isEmpty())
                .toList();
    }

    private static Optional<Parameter<?>> importOption(String key) {
        return Plugins.all(Kind.FORMAT).stream()
                .flatMap(format -> Settings.defaults(format.instance().parameters()).find(key).stream())
                .findFirst();
    }

    static void events(ScenarioForm form) {
        list(
                form,
                Kind.EVENT,
                form.scenario().getEvents(),
                "Events act on each run from outside the model, at exact times.");
    }

    static void analyses(ScenarioForm form) {
        Scenario scenario = form.scenario();
        form.field(
                Parameter.list("reported")
                        .label("Report first")
                        .meaning(Parameter.Meaning.METRIC)
                        .help("The metrics that the report of an experiment opens with."),
                () -> Parameter.nodesText(scenario.getReported()),
                text -> ECollections.setEList(
                        scenario.getReported(), Parameter.list("reported").read(text)));
        list(
                form,
                Kind.ANALYSIS,
                scenario.getAnalyses(),
                "Analyses measure each run. In an experiment their numbers are the columns of the results.");
    }

    /** What ties the scenario to a site: steps such as calibration, and observed series. */
    static void data(ScenarioForm form) {
        Scenario scenario = form.scenario();
        ScenarioDocument document = form.document();
        list(
                form,
                Kind.PREPARATION,
                scenario.getPreparations(),
                "A preparation, such as calibration, is done again before every run.");
        Consumer<List<Path>> add = files -> document.step(
                "Add Observations",
                () -> files.forEach(file -> {
                    ObservedTable table = ScenarioFactory.eINSTANCE.createObservedTable();
                    table.setFile(FileNames.relative(document.file().getParent(), file));
                    scenario.getObservations().add(table);
                }));
        form.section("observations", box -> {
            Composite head = Widgets.grid(box, 2);
            Widgets.button(
                            head,
                            "Add observations\u2026",
                            () -> Dialogs.openFile(
                                            "Choose a table of observed series",
                                            document.file().getParent())
                                    .map(List::of)
                                    .ifPresent(add))
                    .setImage(Icons.ADD.image());
            Widgets.hint(head, "Or drop a table here. Observed series are drawn over the plot, and can be fitted.");
            FileDrop.onto(box, add);
        });
        for (ObservedTable table : scenario.getObservations()) {
            new ComponentRows(form)
                    .removable(
                            table,
                            "Observed series " + (scenario.getObservations().indexOf(table) + 1));
            form.section(
                    table,
                    "file",
                    box -> form.text(
                            Widgets.grid(box, 2), "Table", table::getFile, text -> table.setFile(text.strip())));
            Observations.parameters().forEach(parameter -> form.field(table, table.getSettings(), parameter));
            table.getSettings().stream()
                    .filter(setting -> Settings.defaults(Observations.parameters())
                            .find(setting.getKey())
                            .isEmpty())
                    .forEach(setting -> form.removableField(setting, Optional.empty()));
        }
    }

    static void study(ScenarioForm form) {
        form.section(
                "purpose",
                box -> Widgets.hint(
                        box,
                        "A study chooses the runs, and reports on them. It is what 'stageweb run' does with this scenario."));
        new ComponentRows(form)
                .slot(form.values().slot(Kind.STUDY), Map.of("None: run the treatments, sweeps and replicates", ""));
    }

    private static void list(ScenarioForm form, Kind<?> kind, List<Component> components, String purpose) {
        ComponentRows rows = new ComponentRows(form);
        form.section("add " + kind.noun(), box -> {
            Composite head = Widgets.grid(box, 2);
            rows.adder(head, kind, components);
            Widgets.hint(head, purpose);
        });
        rows.list(components);
    }
}
