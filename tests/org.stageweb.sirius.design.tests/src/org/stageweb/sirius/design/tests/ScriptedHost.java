package org.stageweb.sirius.design.tests;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.Settings;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.sirius.design.Host;
import org.stageweb.sirius.design.Representation;

/** A user who gives prepared answers, and cancels when there is none. */
public class ScriptedHost implements Host {
    public final List<String> refusals = new ArrayList<>();
    public final List<String> requests = new ArrayList<>();
    public final List<EObject> subjects = new ArrayList<>();
    public List<String> offered = List.of();
    public Optional<Spot> pointer = Optional.empty();
    private final Deque<String> answers = new ArrayDeque<>();

    /** The next answer: the name of a choice, a path, or values such as {@code a=1 b=2}. */
    public void answer(String answer) {
        answers.add(answer);
    }

    @Override
    public void refuse(String reason) {
        refusals.add(reason);
    }

    @Override
    public OptionalInt choose(String title, List<Choice> choices) {
        offered = choices.stream().map(Choice::name).toList();
        return answers.isEmpty() ? OptionalInt.empty() : OptionalInt.of(offered.indexOf(answers.poll()));
    }

    @Override
    public Optional<Settings> askSettings(String title, String description, Settings present) {
        return Optional.ofNullable(answers.poll()).map(answer -> {
            Settings settings = present;
            for (String pair : answer.split(" ")) {
                settings = settings.with(pair.split("=")[0], pair.split("=")[1]);
            }
            return settings;
        });
    }

    @Override
    public Optional<String> askWebFile(Scenario scenario) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public void run(EObject root) {
        requested("run", root);
    }

    @Override
    public void calibrate(EObject web) {
        requested("calibrate", web);
    }

    @Override
    public void open(EObject target, Representation representation) {
        requested(representation.id(), target);
    }

    @Override
    public void openWebOf(Scenario scenario) {
        requested("web", scenario);
    }

    private void requested(String what, EObject subject) {
        requests.add(what);
        subjects.add(subject);
    }

    @Override
    public Optional<Spot> pointer() {
        return pointer;
    }
}
