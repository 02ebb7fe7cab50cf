package org.stageweb.workbench.parts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Widget;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Scenarios;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;

/**
 * What the editors and views of the window share: the webs being edited, the scenario in hand, its latest run, the
 * replay time and the selected nodes. Use it on the UI thread only.
 */
public final class Session {
    /** What can change. */
    public enum Topic {
        RUN,
        REPLAY,
        SELECTION,
        /** Another scenario is in hand. */
        SUBJECT,
        /** A web was edited or closed. */
        WEBS,
        /** A run began or ended, or live mode was switched. */
        STATUS
    }

    public static final String PLOT_VIEW = "org.stageweb.workbench.plot";
    private static final Session INSTANCE = new Session();

    private final Map<Topic, Listeners> listeners = new EnumMap<>(Topic.class);
    private final Map<Path, Web> webs = new HashMap<>();
    private final Map<Path, ScenarioDocument> trials = new HashMap<>();
    private final List<ScenarioDocument> documents = new ArrayList<>();
    private final Runner runner =
            new Runner(finished -> show(Optional.of(finished)), this::failed, () -> fire(Topic.STATUS));
    private Optional<ScenarioDocument> subject = Optional.empty();
    private Optional<ShownRun> run = Optional.empty();
    private OptionalInt replayRow = OptionalInt.empty();
    private Set<String> selection = Set.of();
    private boolean live = true;

    private Session() {}

    public static Session get() {
        return INSTANCE;
    }

    /** Listens for as long as the owner lives. */
    public void listen(Widget owner, Topic topic, Runnable listener) {
        listenersOf(topic).add(owner, listener);
    }

    private Listeners listenersOf(Topic topic) {
        return listeners.computeIfAbsent(topic, _ -> new Listeners());
    }

    private void fire(Topic topic) {
        listenersOf(topic).fire();
    }

    /** Publishes a web as it is in its editor: on opening, and after each edit that matters to a run. */
    public void webChanged(Path file, Web web) {
        Optional<Web> before = Optional.ofNullable(webs.put(file, web));
        if (before.isPresent() && !runSettings(before.get()).equals(runSettings(web))) {
            Optional.ofNullable(trials.remove(file)).ifPresent(this::close);
        }
        if (!isAbout(file)) {
            // Of several webs that open together, the last to be read need not be the one in front.
            if (before.isPresent() || Editors.inFront().orElse(file).equals(file)) {
                turnToWeb(file);
            }
        } else if (before.isPresent() || Recovery.restored(file).isPresent()) {
            preview();
        }
        fire(Topic.WEBS);
    }

    private static List<Map.Entry<String, String>> runSettings(Web web) {
        return web.properties().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(Web.RUN_PREFIX))
                .toList();
    }

    public void webClosed(Path file) {
        webs.remove(file);
        Optional.ofNullable(trials.remove(file)).ifPresent(this::close);
        if (isAbout(file)) {
            preview();
        }
        fire(Topic.WEBS);
    }

    /** Follows the renaming of a node or species in the open scenarios on that web. */
    public void nodeRenamed(Path webFile, String oldName, String newName) {
        for (ScenarioDocument document : List.copyOf(documents)) {
            if (document.webFile().equals(Optional.of(webFile))) {
                document.edit(() -> Scenarios.rename(document.scenario(), oldName, newName));
            }
        }
    }

    /** The web of this file as it is in its editor, if it is open. */
    public Optional<Web> editedWeb(Path file) {
        return Optional.ofNullable(webs.get(file));
    }

    /** Runs a web under the scenario in hand if that is about it, and else under the settings tried on it. */
    public void runWeb(Path file, Web web) {
        webs.put(file, web);
        turnToWeb(file);
        runSubject();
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
        documents.add(document);
        AtomicReference<String> previewed = new AtomicReference<>(essence(document));
        document.listeners().add(() -> {
            String essence = essence(document);
            if (!essence.equals(previewed.getAndSet(essence)) && subject.equals(Optional.of(document))) {
                preview();
            }
        });
    }

    /** All of a scenario that a preview depends on. */
    private static String essence(ScenarioDocument document) {
        Scenario copy = EcoreUtil.copy(document.scenario());
        copy.setTitle("");
        copy.setDescription("");
        copy.setReplicates(1);
        copy.getAnalyses().clear();
        copy.getSweeps().clear();
        return document.treatment() + ModelFiles.toText(copy);
    }

    public void close(ScenarioDocument document) {
        documents.remove(document);
        if (subject.equals(Optional.of(document))) {
            subject = Optional.empty();
            runner.stop();
            fire(Topic.SUBJECT);
        }
    }

    /** The scenario in hand: the one that Run runs, and whose parameters have sliders. */
    public Optional<ScenarioDocument> subject() {
        return subject;
    }

    public void turnTo(ScenarioDocument document) {
        if (!subject.equals(Optional.of(document))) {
            subject = Optional.of(document);
            preview();
            fire(Topic.SUBJECT);
        }
    }

    public Recipe recipe(ScenarioDocument document) {
        return new Recipe(
                EcoreUtil.copy(document.scenario()),
                document.title(),
                document.file(),
                document.webFile().flatMap(this::editedWeb),
                document.treatment());
    }

    /** Runs the scenario in hand once, in full, and shows the plot. */
    public void runSubject() {
        Editors.reveal(PLOT_VIEW);
        start(false);
    }

    private void preview() {
        if (live) {
            start(true);
        }
    }

    private void start(boolean preview) {
        subject.ifPresent(document -> {
            Recipe recipe = recipe(document);
            runner.start(new Runner.Request(recipe.title(), document.webFile(), recipe::replicate, preview));
        });
    }

    public Runner runner() {
        return runner;
    }

    /** Whether every edit starts a preview. */
    public boolean isLive() {
        return live;
    }

    public void setLive(boolean on) {
        live = on;
        preview();
        fire(Topic.STATUS);
    }

    public Optional<ShownRun> run() {
        return run;
    }

    /** The names of the nodes and species in the run that is shown; none without a run. */
    public List<String> nodeNames() {
        return run.map(shown -> shown.result().trajectory().web().names(_ -> true))
                .orElse(List.of());
    }

    /** An earlier run of the same thing stays, so that a passing fault does not blank the plot. */
    private void failed(Runner.Request request) {
        if (run.filter(shown -> !shown.title().equals(request.title())
                        || !shown.webFile().equals(request.webFile()))
                .isPresent()) {
            show(Optional.empty());
        }
    }

    private void show(Optional<ShownRun> shown) {
        run = shown;
        boolean replaying = replayRow.isPresent();
        replayRow = OptionalInt.empty();
        fire(Topic.RUN);
        if (replaying) {
            fire(Topic.REPLAY);
        }
    }

    /** The row of the run that is being replayed, if any. */
    public OptionalInt replayRow() {
        return replayRow;
    }

    public void replay(OptionalInt row) {
        if (!row.equals(replayRow)) {
            replayRow = row;
            fire(Topic.REPLAY);
        }
    }

    /** The names of the selected nodes. */
    public Set<String> selection() {
        return selection;
    }

    public void select(Set<String> names) {
        if (!names.equals(selection)) {
            selection = Set.copyOf(names);
            fire(Topic.SELECTION);
        }
    }
}
