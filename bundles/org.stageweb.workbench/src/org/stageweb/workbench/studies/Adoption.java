package org.stageweb.workbench.studies;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Report;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Place;
import org.stageweb.edit.ScenarioValues;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.PlanScenarios;
import org.stageweb.engine.PlannedRun;
import org.stageweb.engine.References;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunSettings;
import org.stageweb.engine.WebFiles;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.ObservedTable;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.widgets.Dialogs;

/** Takes what a study proposes into the web or the scenario, as one undoable step. */
final class Adoption {
    private Adoption() {}

    /** @param recipe what was studied */
    static void ofWeb(ScenarioDocument document, Recipe recipe, Web proposed) {
        Optional<Path> file = document.webFile().filter(web -> FileNames.endsWith(web, FileNames.WEB));
        if (file.isEmpty()) {
            saveAsNew(document, proposed);
            return;
        }
        boolean edited = recipe.known().isPresent()
                && document.web()
                        .filter(now -> !EcoreUtil.equals(
                                FoodWebs.toModel(now),
                                FoodWebs.toModel(recipe.known().get())))
                        .isPresent();
        if (!edited
                || Dialogs.choose(
                                "The web has changed since the study began. The proposed one lacks those changes.",
                                "Cancel",
                                "Adopt It")
                        == 1) {
            Editors.open(file.get());
            Documents.get().replaceWeb(file.get(), "Adopt the Proposed Web", proposed);
        }
    }

    /** A web that is generated, or read from tables, has no editor. */
    private static void saveAsNew(ScenarioDocument document, Web proposed) {
        Path folder = document.file().getParent();
        Dialogs.saveFile(
                        "Save the proposed web",
                        FileNames.unused(folder, FileNames.stem(document.file()), FileNames.WEB),
                        "foodweb")
                .ifPresent(file -> Background.run(
                        "Saving the web",
                        () -> {
                            ModelFiles.save(FoodWebs.toModel(proposed), file);
                            return file;
                        },
                        saved -> document.step("Adopt the Proposed Web", () -> {
                            document.scenario().setGenerator(null);
                            document.scenario().setWeb(FileNames.relative(folder, saved));
                            document.scenario().getSettings().removeIf(setting -> WebFiles.isOption(setting.getKey()));
                        })));
    }

    /** Values that are for one of several treatments go into that treatment, and leave the others as they are. */
    static void ofValues(ScenarioDocument document, Report.Proposal proposal) {
        Scenario scenario = document.scenario();
        List<Treatment> treatments = scenario.getTreatments();
        int index = treatments.stream().map(Treatment::getName).toList().indexOf(proposal.treatment());
        if (index < 0 && !treatments.isEmpty() && !proposal.treatment().isEmpty()) {
            Dialogs.error("These values are for the treatment '" + proposal.treatment()
                    + "', which the scenario no longer has.");
            return;
        }
        Optional<Treatment> studied =
                treatments.stream().skip(Math.max(0, index)).findFirst();
        Optional<Treatment> alone = studied.filter(_ -> treatments.size() > 1);
        RunPlan plan = PlannedRun.plan(proposal.setup());
        if (document.values(studied)
                .plugin(document.values(studied).slot(Kind.MODEL))
                .filter(model -> model.id().equals(plan.model().plugin().id()))
                .isEmpty()) {
            Dialogs.error("These values are for the model "
                    + plan.model().plugin().id() + ", and the scenario now has another.");
            return;
        }
        Scenario proposed = ScenarioFactory.eINSTANCE.createScenario();
        proposal.values()
                .forEach((address, value) -> proposed.getSettings().add(PlanScenarios.setting(address, value)));
        plan.web().ifPresent(then -> document.web().ifPresent(now -> References.carry(proposed, then, now)));
        document.step("Adopt the Proposed Values", () -> {
            takeParts(scenario, alone, document.values(studied), plan);
            ScenarioValues values = document.values(studied);
            for (Setting setting : proposed.getSettings()) {
                Optional<String> value = Optional.of(setting.getValue());
                alone.ifPresentOrElse(
                        own -> Scenarios.put(own.getSettings(), setting.getKey(), value),
                        () -> values.set(setting.getKey(), value));
            }
            String until = RunSettings.UNTIL.name();
            if (plan.settings().isGiven(RunSettings.UNTIL) && values.get(until).isEmpty()) {
                values.set(until, Optional.of(plan.settings().text(RunSettings.UNTIL)));
            }
            proposal.observations().forEach(table -> takeObservations(document, table));
        });
        document.chooseTreatment(Math.max(0, index));
        Documents.get().turnTo(document);
        Runs.get().runSubject();
    }

    /** The values may be for a run with further events, or with other life stages. */
    private static void takeParts(Scenario scenario, Optional<Treatment> alone, ScenarioValues values, RunPlan plan) {
        List<Place> events = new ArrayList<>(values.places().stream()
                .filter(place -> place.kind() == Kind.EVENT)
                .toList());
        for (Configured<?> event : plan.events()) {
            events.stream()
                    .filter(place -> place.id().equalsIgnoreCase(event.plugin().id())
                            && place.name().equals(event.name()))
                    .findFirst()
                    .ifPresentOrElse(
                            events::remove,
                            () -> alone.map(Treatment::getEvents)
                                    .orElse(scenario.getEvents())
                                    .add(PlanScenarios.component(event)));
        }
        Place present = values.slot(Kind.STRUCTURE);
        String wanted = plan.structure().map(used -> used.plugin().id()).orElse(RunPlan.NO_STRUCTURE);
        String stored = plan.web()
                .map(web -> web.properties().get(Web.RUN_PREFIX + "structure"))
                .orElse(RunPlan.NO_STRUCTURE);
        if (!wanted.equalsIgnoreCase(present.id().isEmpty() ? stored : present.id())) {
            alone.map(own -> new Place(own, Kind.STRUCTURE, "")).orElse(present).fill(wanted);
        }
    }

    /** So that the plot shows the series over the curves that were fitted to them. */
    private static void takeObservations(ScenarioDocument document, Inquiry.Observations observed) {
        String path = FileNames.relative(
                document.file().getParent(), observed.file().toAbsolutePath().normalize());
        if (Files.exists(observed.file())
                && document.scenario().getObservations().stream()
                        .noneMatch(table -> table.getFile().equals(path))) {
            ObservedTable table = ScenarioFactory.eINSTANCE.createObservedTable();
            table.setFile(path);
            observed.settings().forEach((key, value) -> Scenarios.put(table.getSettings(), key, Optional.of(value)));
            document.scenario().getObservations().add(table);
        }
    }
}
