package org.stageweb.edit;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Mentions;
import org.stageweb.engine.References;
import org.stageweb.model.io.FirstFormat;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;

/**
 * The edits of a scenario, and its names kept on their nodes. Following the web is no step of the user's: it lies on
 * top of the history, is lifted for an undo, and is then done again. So no undo brings back a name that has moved.
 */
public final class ScenarioEdits {
    private final Scenario scenario;
    private final Runnable changed;
    private final History history = new History(this::lift, this::refollow);
    private Optional<Web> web = Optional.empty();
    private String followedFile = "";
    private Optional<RecordedCommand> following = Optional.empty();

    /** @param changed hears of each edit, undo, redo and followed name */
    public ScenarioEdits(Scenario scenario, Runnable changed) {
        this.scenario = scenario;
        this.changed = changed;
    }

    public History history() {
        return history;
    }

    /** The web that the names were last checked against. */
    public Optional<Web> web() {
        return web;
    }

    /** @param field edits of the same field, one after another, are undone as one */
    public void edit(String label, String field, Runnable change) {
        String before = ModelFiles.toText(scenario);
        RecordedCommand step = RecordedCommand.record(scenario, label, () -> changeAndBind(change));
        if (step.replacesParts() || !before.equals(ModelFiles.toText(scenario))) {
            following.ifPresent(step::prepend);
            following = Optional.empty();
            history.add(step, field);
            changed.run();
        }
    }

    /** Makes a change. Names that it brings in mean the nodes that the user sees now. */
    public void changeAndBind(Runnable change) {
        String file = scenario.getWeb();
        Set<String> known = Mentions.in(scenario);
        change.run();
        if (!file.equals(scenario.getWeb())) {
            scenario.getReferences().clear();
            web = Optional.empty();
        }
        Set<String> names = Mentions.in(scenario);
        scenario.getReferences().removeIf(reference -> !names.contains(reference.getName()));
        Set<String> fresh = new LinkedHashSet<>(names);
        fresh.removeAll(known);
        web.ifPresent(shown -> new References(scenario, shown).bind(fresh));
    }

    /** Takes the content that its file has now, as a step that can be undone. */
    public void reload(Scenario read) {
        lift();
        boolean sameWeb = read.getWeb().equals(scenario.getWeb());
        history.add(RecordedCommand.record(scenario, "Reload", () -> Contents.replace(scenario, read, _ -> true)), "");
        web = web.filter(_ -> sameWeb);
        refollow();
    }

    /** Brings the names up to date with the web, as it is now. */
    public void follow(Web now) {
        see(now);
        String before = ModelFiles.toText(scenario);
        if (history.undoLabel().isEmpty() && history.redoLabel().isEmpty()) {
            // With no step to disturb, it becomes the state that undoing leads back to.
            catchUp(now);
        } else {
            RecordedCommand step = RecordedCommand.record(scenario, "", () -> catchUp(now));
            following.ifPresent(step::prepend);
            following = Optional.of(step);
        }
        if (!before.equals(ModelFiles.toText(scenario))) {
            changed.run();
        }
    }

    /** As {@link #follow}, within a step of an editor that keeps its own history. */
    public void catchUp(Web now) {
        References references = new References(scenario, now);
        references.follow();
        references.bind();
    }

    /** Notes the web that new names will mean, and changes nothing. */
    public void see(Web now) {
        web = Optional.of(now);
        followedFile = scenario.getWeb();
    }

    private void lift() {
        following.ifPresent(RecordedCommand::undo);
        following = Optional.empty();
    }

    private void refollow() {
        web = web.filter(_ -> scenario.getWeb().equals(followedFile));
        web.ifPresent(this::follow);
        changed.run();
    }

    /** A copy to save or run. References that say nothing new are left out, where they alone would end format 1. */
    public Scenario stored() {
        Scenario plain = Scenarios.withoutPlainReferences(scenario);
        return FirstFormat.holds(plain) ? plain : EcoreUtil.copy(scenario);
    }

    /** All that the user would call its content. */
    public String text() {
        Scenario plain = EcoreUtil.copy(scenario);
        plain.getReferences().clear();
        plain.setVersion(2);
        return ModelFiles.toText(plain);
    }

    /** Ends the history. */
    public void forget() {
        following = Optional.empty();
        history.clear();
    }
}
