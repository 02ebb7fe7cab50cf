package org.stageweb.workbench.studies;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.study.Study;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.References;
import org.stageweb.engine.WrittenModels;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.Overrides;
import org.stageweb.experiment.ScenarioInput;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.ResultsFolders;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.forms.ParameterForm;
import org.stageweb.workbench.forms.Sections;
import org.stageweb.workbench.help.ContextHelp;
import org.stageweb.workbench.scenario.NewScenario;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** A study's form, derived from its parameters, beside its report. */
final class StudyPane {
    private static final int FORM_WIDTH = 400;

    private final StudyEditor.Input input;
    private final Study study;
    private final StudyHead head;
    private final ReportPane report;
    private final Sections<String> form;
    private final Map<String, String> values = new LinkedHashMap<>();
    /** Asked for unless the study has a parameter of that name, or one run of each kind is what it usually makes. */
    private final Optional<Parameter<Integer>> replicates;

    /** Holds the identities behind the names in the form. */
    private final Scenario names = ScenarioFactory.eINSTANCE.createScenario();

    private Optional<Web> seen = Optional.empty();
    private boolean keep;

    StudyPane(Composite page, StudyEditor.Input input) {
        this.input = input;
        study = input.study().instance();
        keep = study.output() == Study.Output.FOLDER;
        replicates = Optional.of(Parameter.integer("replicates", study.usualReplicates(), Range.atLeast(1))
                        .help("Runs of each kind, each with random draws of its own."))
                .filter(own -> study.usualReplicates() > 1
                        && Settings.defaults(study.parameters())
                                .find(own.name())
                                .isEmpty());
        head = new StudyHead(page, input.study().name());
        ContextHelp.attach(
                page, manual -> manual.ofCommand(input.study().id()).or(() -> manual.at("workbench.md#studies")));
        head.onRun(() -> start(Map.of()));
        input.scenario().ifPresent(file -> {
            Widgets.button(head.row(), "Save in the scenario", this::store)
                    .setToolTipText("Make this the study that 'stageweb run' conducts");
            head.say(
                    "On "
                            + input.document()
                                    .filter(ScenarioDocument::isTrial)
                                    .map(trial -> trial.scenario().getWeb())
                                    .orElse(FileNames.name(file))
                            + ", as it stands in this window",
                    Colours.MUTED);
        });
        SashForm sash = Widgets.filling(new SashForm(page, SWT.HORIZONTAL));
        form = new Sections<>(sash, 4, 8, this::outline);
        report = new ReportPane(sash, input::document);
        sash.addListener(SWT.Resize, _ -> {
            int width = Math.max(3, sash.getSize().x);
            sash.setWeights(Math.min(FORM_WIDTH, width / 3), width - Math.min(FORM_WIDTH, width / 3));
        });
        takeStored();
        Documents.get().onWebs(page, this::followNames);
        followNames();
    }

    /** Starts from the values that the scenario has for this study, if it has any. */
    void takeStored() {
        input.document().map(ScenarioDocument::scenario).ifPresent(scenario -> {
            if (scenario.getStudy() != null
                    && scenario.getStudy().getId().equals(input.study().id())) {
                values.clear();
                Settings known = Settings.defaults(study.parameters());
                scenario.getStudy()
                        .getSettings()
                        .forEach(setting -> values.put(
                                known.find(setting.getKey())
                                        .map(Parameter::name)
                                        .orElse(setting.getKey()),
                                setting.getValue()));
            }
            replicates
                    .filter(_ -> scenario.getReplicates() > 1)
                    .ifPresent(own -> values.put(own.name(), Integer.toString(scenario.getReplicates())));
        });
    }

    private void followNames() {
        input.document().flatMap(ScenarioDocument::web).ifPresent(now -> {
            putInto(names, values);
            References.carry(names, seen.orElse(now), now);
            names.getStudy().getSettings().forEach(setting -> values.put(setting.getKey(), setting.getValue()));
            seen = Optional.of(now);
            form.update();
        });
    }

    private void outline() {
        form.add("", 0, box -> Widgets.paragraph(box, study.description()));
        ParameterForm.Values fields = new Fields();
        Stream.concat(study.parameters().stream(), replicates.stream())
                .forEach(parameter -> form.add(
                        parameter.name(),
                        0,
                        box -> form.follow(new ParameterForm(
                                box, List.of(parameter), fields, ParameterForm.Look.STACKED)::refresh)));
        if (study.output() != Study.Output.FOLDER) {
            form.add(
                    " keep",
                    0,
                    box -> Widgets.check(box, "Keep the tables and the report in a folder", on -> keep = on));
        }
    }

    private void putInto(Scenario scenario, Map<String, String> given) {
        scenario.setStudy(Scenarios.component(input.study().id()));
        given.forEach((name, text) -> {
            if (replicates.filter(own -> own.name().equals(name)).isEmpty()) {
                Scenarios.put(scenario.getStudy().getSettings(), name, Optional.of(text));
            }
        });
    }

    private OptionalInt replicateCount(Map<String, String> given) {
        return replicates.stream()
                .mapToInt(own -> own.read(given.getOrDefault(own.name(), own.defaultText())))
                .findFirst();
    }

    private void store() {
        input.document()
                .ifPresentOrElse(
                        document -> {
                            Optional<IEditorPart> clean = document.isTrial()
                                    ? Optional.empty()
                                    : Editors.find(document.file()).filter(editor -> !editor.isDirty());
                            try {
                                OptionalInt count = replicateCount(values);
                                document.step("Save the Study", () -> {
                                    putInto(document.scenario(), values);
                                    count.ifPresent(document.scenario()::setReplicates);
                                });
                            } catch (InputException e) {
                                head.say(Widgets.sentence(e.getMessage()), Colours.ERROR);
                                return;
                            }
                            if (document.isTrial()) {
                                NewScenario.create();
                            } else if (clean.filter(editor -> Editors.page().saveEditor(editor, false))
                                    .isPresent()) {
                                head.say(
                                        "Saved in " + FileNames.name(document.file())
                                                + ", which 'stageweb run' now conducts.",
                                        Colours.MUTED);
                            } else {
                                head.say(
                                        "Added to " + FileNames.name(document.file())
                                                + ", which has other changes too. Save it to keep them all.",
                                        Colours.WARNING);
                            }
                        },
                        this::sayClosed);
    }

    private void sayClosed() {
        head.say("The web or scenario of this study was closed. Open it again.", Colours.ERROR);
    }

    /** Conducts it, with some values changed first. */
    void start(Map<String, String> changes) {
        values.putAll(changes);
        form.update();
        Documents.get().checkDisk();
        Optional<ScenarioDocument> document = input.document();
        if (input.scenario().isPresent() && document.isEmpty()) {
            sayClosed();
            return;
        }
        Optional<Recipe> recipe = document.map(Documents.get()::recipe);
        Map<String, String> given = new LinkedHashMap<>(values);
        Path first = input.scenario()
                .map(file -> file.resolveSibling(
                        FileNames.stem(file) + "-" + input.study().id()))
                .orElseGet(() -> UserState.get()
                        .folder()
                        .resolve("studies")
                        .resolve(FileNames.slug(input.study().id() + " "
                                + study.subject()
                                        .map(own -> given.getOrDefault(own.name(), own.defaultText()))
                                        .orElse(""))));
        boolean kept = keep;
        Path folder = new Fields().folder();
        head.conduct(
                notes -> {
                    Optional<Web> web =
                            recipe.filter(_ -> study.subject().isEmpty()).flatMap(own -> own.web(notes));
                    Scenario scenario =
                            recipe.map(own -> asAsked(own, web)).orElseGet(ScenarioFactory.eINSTANCE::createScenario);
                    putInto(scenario, given);
                    Experiment experiment = Experiment.of(
                            new ScenarioInput(scenario, web, folder),
                            new Overrides(replicateCount(given), OptionalLong.empty(), false, Map.of()),
                            notes);
                    return new StudyHead.Question(
                            experiment,
                            kept ? Optional.of(ResultsFolders.usable(experiment, first)) : Optional.empty(),
                            recipe);
                },
                report);
    }

    /** Trial settings that only repeat the web's own are left out, so the study is the one that its command conducts. */
    private Scenario asAsked(Recipe recipe, Optional<Web> web) {
        Scenario scenario = EcoreUtil.copy(recipe.scenario());
        scenario.getReferences().clear();
        if (input.trial()
                && web.isPresent()
                && EcoreUtil.equals(scenario, Scenarios.forWeb(web.get(), Path.of(scenario.getWeb())))
                && !WrittenModels.isFile(
                        scenario.getModel() == null ? "" : scenario.getModel().getId())) {
            scenario.setModel(null);
            scenario.setSolver(null);
            scenario.setStructure(null);
            scenario.getSettings().clear();
        }
        return scenario;
    }

    private final class Fields implements ParameterForm.Values {
        @Override
        public Optional<String> get(String name) {
            return Optional.ofNullable(values.get(name));
        }

        @Override
        public void set(String name, Optional<String> text) {
            text.ifPresentOrElse(value -> values.put(name, value), () -> values.remove(name));
            head.markChanged();
        }

        @Override
        public List<String> nodeNames() {
            return input.document().map(ScenarioDocument::nodeNames).orElse(List.of());
        }

        @Override
        public Optional<Recipe> recipe() {
            // A study is of the first treatment, whichever the sliders show.
            return input.document()
                    .map(document -> Documents.get().recipe(document).under(0));
        }
    }
}
