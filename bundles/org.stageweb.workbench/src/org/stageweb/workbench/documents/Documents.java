package org.stageweb.workbench.documents;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.WebFiles;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.FileStamp;
import org.stageweb.workbench.files.Recovery;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Listeners;

/** The workbench's service for the open webs and scenarios, and the one in hand. Use it on the UI thread only. */
public final class Documents {
    /** How the editor of a web makes one undoable step. It tells the user of an edit that is refused. */
    @FunctionalInterface
    public interface WebEditing {
        void edit(String label, Consumer<FoodWeb> change);
    }

    private final Map<Path, Web> webs = new HashMap<>();
    private final Map<Path, WebEditing> editors = new HashMap<>();
    private final Map<Path, List<Consumer<WebEditing>>> waiting = new HashMap<>();
    private final Map<Path, ScenarioDocument> trials = new HashMap<>();
    private final List<ScenarioDocument> scenarios = new ArrayList<>();
    private final Map<ScenarioDocument, FileStamp> read = new HashMap<>();
    private final Listeners editListeners = new Listeners();
    private final Listeners diskListeners = new Listeners();
    private final Listeners subjectListeners = new Listeners();
    private final Listeners webListeners = new Listeners();
    private final Listeners staleListeners = new Listeners();
    private Optional<ScenarioDocument> subject = Optional.empty();

    public static Documents get() {
        return PlatformUI.getWorkbench().getService(Documents.class);
    }

    /** Hears that another scenario is in hand, for as long as the owner lives. */
    public void onSubject(Widget owner, Runnable listener) {
        subjectListeners.add(owner, listener);
    }

    /** Runs now, and then whenever the scenario in hand is edited or another is in hand. */
    public void followSubject(Widget owner, Runnable listener) {
        editListeners.add(owner, listener);
        subjectListeners.add(owner, listener);
        listener.run();
    }

    /** Hears that a web was opened, edited or closed. */
    public void onWebs(Widget owner, Runnable listener) {
        webListeners.add(owner, listener);
    }

    /** Hears of every change to what a run of the scenario in hand would give. */
    public void onStale(Runnable listener) {
        staleListeners.add(listener);
    }

    /** Publishes a web as it is in its editor: on opening, and after each edit that matters to a run. */
    public void webChanged(Path file, Web web) {
        Optional<Web> before = Optional.ofNullable(webs.put(file, web));
        if (before.isPresent() && !runSettings(before.get()).equals(runSettings(web))) {
            renewTrial(file);
        }
        followAll(file);
        if (!isAbout(file)) {
            // Of several webs that open together, the last to be read need not be the one in front.
            if (before.isPresent() || Editors.inFront().orElse(file).equals(file)) {
                turnToWeb(file);
            }
        } else if (before.isPresent() || Recovery.restored(file).isPresent()) {
            staleListeners.fire();
        }
        webListeners.fire();
    }

    private static List<Map.Entry<String, String>> runSettings(Web web) {
        return web.properties().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(Web.RUN_PREFIX))
                .toList();
    }

    /** Lets {@link #editWeb} reach the editor of a web, until that is closed. */
    public void webEditable(Path file, WebEditing editor) {
        editors.put(file, editor);
        Optional.ofNullable(waiting.remove(file))
                .ifPresent(edits -> edits.forEach(edit -> Background.onUiThread(() -> edit.accept(editor))));
    }

    /** Changes a {@code .foodweb} in its editor, as one undoable step. If it is not open, it is opened first. */
    public void editWeb(Path file, String label, Consumer<FoodWeb> change) {
        if (editors.containsKey(file)) {
            editors.get(file).edit(label, change);
        } else if (!FileNames.endsWith(file, FileNames.WEB)) {
            Dialogs.error(file + " cannot be edited here. Open it, to import it as a food web.");
        } else {
            waiting.computeIfAbsent(file, _ -> new ArrayList<>()).add(editor -> editor.edit(label, change));
            Editors.open(file);
        }
    }

    /** Puts another web in the place of an open one, as one undoable step. Nodes stay where they are drawn. */
    public void replaceWeb(Path file, String label, Web other) {
        editWeb(file, label, model -> {
            Map<String, Stage> before =
                    FoodWebs.nodes(model).stream().collect(Collectors.toMap(Stage::getName, stage -> stage));
            Nodes.replaceAll(model, FoodWebs.toModel(other));
            for (Stage stage : FoodWebs.nodes(model)) {
                Optional.ofNullable(before.get(stage.getName())).ifPresent(old -> {
                    stage.setX(old.getX());
                    stage.setY(old.getY());
                });
            }
        });
    }

    public void webClosed(Path file) {
        webs.remove(file);
        editors.remove(file);
        waiting.remove(file);
        ScenarioDocument trial = trials.get(file);
        if (trial != null && trial.history().isDirty()) {
            // They are there again when the web is, and the window asks about them before it closes.
            letGo(trial);
        } else if (trial != null) {
            close(trials.remove(file));
        }
        followAll(file);
        if (isAbout(file)) {
            staleListeners.fire();
        }
        webListeners.fire();
    }

    /** Keeps a scenario's names on the nodes of its web, as that is in its editor or else in its file. */
    private void follow(ScenarioDocument document) {
        document.webFile()
                .ifPresent(file -> editedWeb(file).ifPresentOrElse(document::follow, () -> {
                    Scenario copy = document.copyFor(document.file());
                    // Only the web is wanted here, whatever is wrong with the names.
                    Map<String, String> options = new HashMap<>();
                    copy.getSettings().stream()
                            .filter(setting -> WebFiles.isOption(setting.getKey()))
                            .forEach(setting -> options.put(setting.getKey(), setting.getValue()));
                    read.put(document, FileStamp.of(file));
                    Background.run(
                            "Reading " + FileNames.name(file),
                            () -> WebFiles.read(file, options, new Notes()),
                            web -> {
                                if (scenarios.contains(document)
                                        && document.webFile().equals(Optional.of(file))
                                        && editedWeb(file).isEmpty()) {
                                    document.follow(web);
                                    webListeners.fire();
                                }
                            },
                            _ -> {
                                // The scenario's editor, and any run of it, say why the web cannot be read.
                            });
                }));
    }

    private void followAll(Path webFile) {
        List.copyOf(scenarios).stream()
                .filter(document -> document.webFile().equals(Optional.of(webFile)))
                .forEach(this::follow);
    }

    /** Hears when other programs may have changed files, for as long as the owner lives. */
    public void onDiskCheck(Widget owner, Runnable listener) {
        diskListeners.add(owner, listener);
    }

    /** Takes up what other programs have written. It is called as the user returns to the window, and before runs. */
    public void checkDisk() {
        diskListeners.fire();
        for (ScenarioDocument document : List.copyOf(scenarios)) {
            FileStamp stamp = read.get(document);
            if (stamp != null && editedWeb(stamp.file()).isEmpty() && !stamp.isCurrent()) {
                follow(document);
                if (subject.equals(Optional.of(document))) {
                    staleListeners.fire();
                }
            }
        }
    }

    /** The trial settings that the user has changed, and not saved as a scenario. */
    public List<ScenarioDocument> unsavedTrials() {
        return trials.values().stream()
                .filter(trial -> trial.history().isDirty())
                .toList();
    }

    /** Trial settings start from the web's own, so they start again when those change. */
    private void renewTrial(Path file) {
        ScenarioDocument trial = trials.get(file);
        if (trial != null && trial.history().isDirty()) {
            Background.onUiThread(() -> {
                if (trials.get(file) == trial
                        && Dialogs.choose(
                                        "The run settings of " + FileNames.name(file)
                                                + " have changed, but runs use the values that you tried in Parameters.",
                                        "Keep My Values",
                                        "Drop Them")
                                == 1) {
                    close(trials.remove(file));
                    turnToWeb(file);
                }
            });
        } else if (trial != null) {
            close(trials.remove(file));
        }
    }

    /** The web of this file as it is in its editor, if it is open. */
    public Optional<Web> editedWeb(Path file) {
        return Optional.ofNullable(webs.get(file));
    }

    /** Takes an open web in hand, unless the scenario in hand is about it already. */
    public void turnToWeb(Path file) {
        Optional<Web> web = editedWeb(file);
        if (web.isPresent() && !isAbout(file)) {
            Optional.ofNullable(trials.get(file))
                    .ifPresentOrElse(this::turnTo, () -> tryOn(file, Scenarios.forWeb(web.get(), file)));
        }
    }

    /** Makes a scenario the trial settings of a web, and takes it in hand. */
    public void tryOn(Path webFile, Scenario scenario) {
        ScenarioDocument trial = new ScenarioDocument(
                scenario, webFile.resolveSibling(FileNames.stem(webFile) + FileNames.SCENARIO), true);
        Optional.ofNullable(trials.put(webFile, trial)).ifPresent(this::close);
        open(trial);
        turnTo(trial);
    }

    private boolean isAbout(Path webFile) {
        return subject.flatMap(ScenarioDocument::webFile).equals(Optional.of(webFile));
    }

    public void open(ScenarioDocument document) {
        scenarios.add(document);
        AtomicReference<String> previewed = new AtomicReference<>(essence(document));
        AtomicReference<Optional<Path>> followed = new AtomicReference<>(document.webFile());
        document.listeners().add(() -> {
            if (!document.webFile().equals(followed.getAndSet(document.webFile()))) {
                follow(document);
            }
            if (subject.equals(Optional.of(document))) {
                editListeners.fire();
            }
            String essence = essence(document);
            if (!essence.equals(previewed.getAndSet(essence)) && subject.equals(Optional.of(document))) {
                staleListeners.fire();
            }
        });
        follow(document);
    }

    /** All of a scenario that a preview depends on. */
    private static String essence(ScenarioDocument document) {
        Scenario copy = EcoreUtil.copy(document.scenario());
        copy.setTitle("");
        copy.setDescription("");
        copy.setReplicates(1);
        copy.getAnalyses().clear();
        copy.getSweeps().clear();
        copy.getReferences().clear();
        copy.getPinned().clear();
        copy.getPoints().clear();
        copy.setStudy(null);
        copy.setVersion(2);
        return document.treatment() + ModelFiles.toText(copy);
    }

    public void close(ScenarioDocument document) {
        scenarios.remove(document);
        read.remove(document);
        letGo(document);
    }

    private void letGo(ScenarioDocument document) {
        if (subject.equals(Optional.of(document))) {
            subject = Optional.empty();
            staleListeners.fire();
            subjectListeners.fire();
        }
    }

    /** The open scenario of a file, or the trial settings that would be saved there. */
    public Optional<ScenarioDocument> find(Path file, boolean trial) {
        return scenarios.stream()
                .filter(document -> document.file().equals(file) && document.isTrial() == trial)
                .findFirst();
    }

    /** The scenario in hand: the one that Run runs, and whose parameters have sliders. */
    public Optional<ScenarioDocument> subject() {
        return subject;
    }

    public void turnTo(ScenarioDocument document) {
        if (!subject.equals(Optional.of(document))) {
            subject = Optional.of(document);
            staleListeners.fire();
            subjectListeners.fire();
        }
    }

    public Recipe recipe(ScenarioDocument document) {
        return new Recipe(
                document.copyFor(document.file()),
                document.title(),
                document.file(),
                document.webFile().flatMap(this::editedWeb),
                document.web(),
                document.treatment());
    }
}
