package org.stageweb.workbench.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.References;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.forms.ParameterForm;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.jobs.Latest;
import org.stageweb.workbench.results.Experiments;
import org.stageweb.workbench.results.SlurmExport;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.studies.Studies;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The scenario editor's widgets: a head that runs and checks the scenario, over a page for each of its parts. */
final class ScenarioPane {
    private final ScenarioDocument document;
    private final Composite page;
    private final Label title;
    private final Label status;
    private final Composite doubts;
    private final CTabFolder tabs;
    private final Latest<ScenarioCheck> check;
    private final List<Runnable> labellers = new ArrayList<>();
    private List<References.Doubt> shownDoubts = List.of();

    ScenarioPane(Composite parent, ScenarioDocument document) {
        this.document = document;
        page = Widgets.page(parent, 0);
        Composite head = Widgets.grid(page, 4);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .extendedMargins(10, 8, 6, 0)
                .applyTo(head);
        Composite words = Widgets.grid(head, 1);
        ((GridLayout) words.getLayout()).verticalSpacing = 0;
        title = Widgets.title(words, "");
        status = Widgets.hint(words, "");
        Button once = Widgets.button(head, "Run", () -> {
            Documents.get().turnTo(document);
            Runs.get().runSubject();
        });
        once.setImage(Icons.RUN.image());
        once.setToolTipText("Run the first replicate, and plot it (Ctrl+R)");
        Button all = Widgets.button(head, "Run experiment", () -> {
            if (Studies.isStudy(document.scenario())) {
                Studies.startOwn(document);
            } else {
                Experiments.run(Documents.get().recipe(document));
            }
        });
        all.setImage(Icons.RESULTS.image());
        all.setToolTipText("Make all of its runs, into a folder beside the scenario");

        Button slurm = Widgets.button(
                head, "Slurm\u2026", () -> SlurmExport.ask(Documents.get().recipe(document)));
        slurm.setToolTipText("Export a job folder for a cluster");
        labellers.add(() -> {
            boolean study = Studies.isStudy(document.scenario());
            boolean experiment = study || Scenarios.isExperiment(document.scenario());
            all.setText(study ? "Run study" : "Run experiment");
            once.setText(experiment ? "Run once" : "Run");
            Widgets.show(all, experiment);
            Widgets.show(slurm, experiment);
        });
        doubts = Widgets.grid(page, 1);
        ((GridLayout) doubts.getLayout()).marginWidth = 10;
        tabs = Widgets.filling(new CTabFolder(page, SWT.TOP | SWT.FLAT));
        tabs.setSelectionBackground(Colours.PAPER);

        Scenario scenario = document.scenario();
        addTab("Web", () -> 0, ScenarioPages::web);
        addPage("Model", () -> 0, () -> ModelPage.create(tabs, document));
        addTab("Values", () -> ScenarioPages.listed(scenario).size(), ScenarioPages::values);
        addTab("Horizon and solver", () -> 0, ScenarioPages::run);
        addTab("Events", scenario.getEvents()::size, ScenarioPages::events);
        addTab("Analyses", scenario.getAnalyses()::size, ScenarioPages::analyses);
        addTab(
                "Site data",
                () -> scenario.getPreparations().size()
                        + scenario.getObservations().size(),
                ScenarioPages::data);
        addTab("Treatments", scenario.getTreatments()::size, ExperimentPages::treatments);
        addTab(
                "Sweeps and replicates",
                () -> scenario.getSweeps().size() + scenario.getPoints().size(),
                ExperimentPages::replicates);
        addTab("Study", () -> scenario.getStudy() == null ? 0 : 1, ScenarioPages::study);
        tabs.setSelection(0);
        tabs.notifyListeners(SWT.Selection, new Event());
        check = new Latest<>(
                "Checking " + FileNames.name(document.file()),
                page,
                this::showCheck,
                fault -> Widgets.say(status, Widgets.sentence(fault), Colours.ERROR));
        document.listen(page, this::refresh);
        Documents.get().onWebs(page, this::refresh);
        refresh();
    }

    Control control() {
        return page;
    }

    private void addTab(String name, IntSupplier count, Consumer<ScenarioForm> content) {
        addPage(name, count, () -> new ScenarioForm(tabs, document, ParameterForm.Look.FULL, content).control());
    }

    /** A page is built when it is first shown. */
    private void addPage(String name, IntSupplier count, Supplier<Control> content) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        labellers.add(() -> tab.setText(name + (count.getAsInt() > 0 ? " (" + count.getAsInt() + ")" : "")));
        tabs.addListener(SWT.Selection, _ -> {
            if (tabs.getSelection() == tab && tab.getControl() == null) {
                tab.setControl(content.get());
            }
        });
    }

    private void refresh() {
        Recipe recipe = Documents.get().recipe(document);
        Widgets.say(title, document.title(), page.getForeground());
        labellers.forEach(Runnable::run);
        Background.onUiThread(this::showDoubts);
        check.ask(() -> ScenarioCheck.of(recipe));
    }

    private void showCheck(ScenarioCheck result) {

        boolean sound = result.problems().isEmpty();
        Widgets.say(
                status,
                sound ? result.summary() : String.join(" ", result.problems()),
                sound ? Colours.MUTED : Colours.ERROR);
    }

    /** Asks what each name in doubt means. */
    private void showDoubts() {
        if (page.isDisposed()) {
            return;
        }
        List<References.Doubt> found = document.doubts().stream()
                .filter(doubt -> !doubt.candidates().isEmpty())
                .toList();
        Widgets.show(doubts, !found.isEmpty());
        if (!found.equals(shownDoubts)) {
            shownDoubts = found;
            Widgets.clear(doubts);
            for (References.Doubt doubt : found) {
                Composite row = Widgets.grid(doubts, 1 + doubt.candidates().size());
                Widgets.paragraph(row, doubt.message() + ".").setForeground(Colours.WARNING);
                doubt.candidates()
                        .forEach(name -> Widgets.button(
                                row, Widgets.literal("Use today's " + name), () -> document.settle(doubt, name)));
            }
            page.layout(true, true);
        }
    }
}
