package org.stageweb.workbench.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Mentions;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunSettings;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.forms.ParameterForm;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.parts.PaneView;
import org.stageweb.workbench.parts.UndoActions;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.widgets.Widgets;

/** Sliders for the scenario in hand. For a web without a scenario they hold trial settings. */
public final class ParametersView extends PaneView {
    public static final String ID = "org.stageweb.workbench.parameters";

    @Override
    protected Control createPane(Composite parent) {
        Composite page = Widgets.page(parent, 0);
        UndoActions steps = new UndoActions(() -> Documents.get().subject().map(ScenarioDocument::history), () -> {});
        Runnable show = () -> {
            if (!page.isDisposed()) {
                Widgets.clear(page);
                Widgets.filling(Documents.get()
                        .subject()
                        .map(document -> new ScenarioForm(
                                        page,
                                        document,
                                        ParameterForm.Look.SLIDERS,
                                        Runs.get()::nodeNames,
                                        ParametersView::fill)
                                .control())
                        .orElseGet(() -> empty(page)));
                Documents.get().subject().ifPresent(document -> document.listen(page.getChildren()[0], steps::update));
                steps.update();
                page.layout();
            }
        };
        Documents.get().onSubject(page, () -> Background.onUiThread(show));
        show.run();
        steps.install(getViewSite().getActionBars());
        return page;
    }

    private static Control empty(Composite parent) {
        Composite page = Widgets.page(parent, 8);
        Widgets.hint(
                page,
                "Open a food web or a scenario. Its model's parameters appear here, and the plot follows as you move them.");
        return page;
    }

    private static void fill(ScenarioForm form, Composite page) {
        ScenarioDocument document = form.document();
        Scenario scenario = form.scenario();
        ComponentRows rows = new ComponentRows(form);
        if (document.isTrial()) {
            Widgets.hint(page, "Trial settings for " + scenario.getWeb());
            Widgets.link(page, "Save as a scenario\u2026", NewScenario::create);
        } else {
            Widgets.hint(page, "From " + FileNames.name(document.file()));
        }
        if (!scenario.getTreatments().isEmpty()) {
            Combo treatments = Widgets.wide(Widgets.choice(page, List.of(), document::chooseTreatment));
            treatments.setToolTipText("The treatment of single runs and previews");
            form.follow(() -> {
                String[] names = scenario.getTreatments().stream()
                        .map(Treatment::getName)
                        .toArray(String[]::new);
                if (!Arrays.equals(names, treatments.getItems())) {
                    treatments.setItems(names);
                    treatments.select(document.treatment());
                }
            });
        }
        form.parameters(page, List.of(RunSettings.UNTIL), scenario, scenario.getSettings());
        Optional<Treatment> treatment = form.treatment();
        Widgets.heading(page, "Life stages");
        treatment
                .filter(chosen -> chosen.getStructure() != null)
                .ifPresentOrElse(
                        chosen -> rows.slot(
                                page,
                                Kind.STRUCTURE,
                                Optional.of(chosen.getStructure()),
                                Map.of("As the web has them", RunPlan.NO_STRUCTURE),
                                structure -> structure.ifPresent(chosen::setStructure)),
                        () -> ScenarioPages.structure(form, page));
        Widgets.heading(page, "Model");
        treatment
                .filter(chosen -> chosen.getModel() != null)
                .ifPresentOrElse(
                        chosen -> rows.slotWithDefault(
                                page, Kind.MODEL, Optional.of(chosen.getModel()), chosen::setModel),
                        () -> ScenarioPages.model(form, page));
        Stream.of(
                        Stream.ofNullable(scenario.getGenerator()),
                        scenario.getEvents().stream(),
                        treatment.stream().flatMap(chosen -> chosen.getEvents().stream()))
                .flatMap(Function.identity())
                .forEach(component -> {
                    Widgets.heading(page, Scenarios.name(Mentions.kindOf(component), component));
                    rows.details(page, Mentions.kindOf(component), component);
                });
    }
}
