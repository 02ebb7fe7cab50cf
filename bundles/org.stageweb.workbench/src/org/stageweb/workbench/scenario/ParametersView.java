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
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Kind;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunSettings;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.workbench.parts.Background;
import org.stageweb.workbench.parts.Commands;
import org.stageweb.workbench.parts.FileNames;
import org.stageweb.workbench.parts.PaneView;
import org.stageweb.workbench.parts.ParameterForm;
import org.stageweb.workbench.parts.ScenarioDocument;
import org.stageweb.workbench.parts.Session;
import org.stageweb.workbench.parts.Widgets;

/** Sliders for the scenario in hand. For a web without a scenario they hold trial settings. */
public final class ParametersView extends PaneView {
    public static final String ID = "org.stageweb.workbench.parameters";

    @Override
    protected Control createPane(Composite parent) {
        Composite page = Widgets.page(parent, 0);
        Runnable show = () -> {
            if (!page.isDisposed()) {
                Widgets.clear(page);
                Widgets.filling(Session.get()
                        .subject()
                        .map(document -> new ScenarioForm(
                                        page,
                                        document,
                                        ParameterForm.Look.SLIDERS,
                                        Session.get()::nodeNames,
                                        ParametersView::fill)
                                .control())
                        .orElseGet(() -> empty(page)));
                page.layout();
            }
        };
        Session.get().listen(page, Session.Topic.SUBJECT, () -> Background.onUiThread(show));
        show.run();
        IActionBars bars = getViewSite().getActionBars();
        bars.setGlobalActionHandler(
                ActionFactory.UNDO.getId(),
                Commands.action("Undo", () -> Session.get().subject().ifPresent(ScenarioDocument::undo)));
        bars.setGlobalActionHandler(
                ActionFactory.REDO.getId(),
                Commands.action("Redo", () -> Session.get().subject().ifPresent(ScenarioDocument::redo)));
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
                    Widgets.heading(page, Scenarios.name(Scenarios.kindOf(component), component));
                    rows.details(page, Scenarios.kindOf(component), component);
                });
    }
}
