package org.stageweb.sirius.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.Settings;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.sirius.design.Host;
import org.stageweb.sirius.design.Representation;
import org.stageweb.sirius.ui.WindowHost;

/** The window's host, with the user's answers given in advance and refusals noted in place of dialogs. */
final class ScriptedHost implements Host {
    private final Host window = new WindowHost();
    private final List<String> choices = new ArrayList<>();
    private final List<String> refusals = new ArrayList<>();
    private Optional<Map<String, String>> settings = Optional.empty();
    private Optional<String> webFile = Optional.empty();

    /** The next lists are answered with the entries of these names. With none left, the user cancels. */
    void willChoose(String... names) {
        choices.addAll(List.of(names));
    }

    void willSet(Map<String, String> values) {
        settings = Optional.of(values);
    }

    void willPickWeb(String path) {
        webFile = Optional.of(path);
    }

    List<String> refusals() {
        return List.copyOf(refusals);
    }

    @Override
    public void refuse(String reason) {
        refusals.add(reason);
    }

    @Override
    public OptionalInt choose(String title, List<Choice> offered) {
        if (choices.isEmpty()) {
            return OptionalInt.empty();
        }
        String wanted = choices.removeFirst();
        List<String> names = offered.stream().map(Choice::name).toList();
        assertTrue(names.contains(wanted), wanted + " is not among " + names);
        return OptionalInt.of(names.indexOf(wanted));
    }

    @Override
    public Optional<Settings> askSettings(String title, String description, Settings present) {
        Optional<Map<String, String>> answer = settings;
        settings = Optional.empty();
        return answer.map(values -> {
            Settings changed = present;
            for (Map.Entry<String, String> value : values.entrySet()) {
                changed = changed.with(value.getKey(), value.getValue());
            }
            return changed;
        });
    }

    @Override
    public Optional<String> askWebFile(Scenario scenario) {
        return webFile;
    }

    @Override
    public void run(EObject root) {
        window.run(root);
    }

    @Override
    public void calibrate(EObject web) {
        window.calibrate(web);
    }

    @Override
    public void open(EObject target, Representation representation) {
        window.open(target, representation);
    }

    @Override
    public void openWebOf(Scenario scenario) {
        window.openWebOf(scenario);
    }

    @Override
    public Optional<Spot> pointer() {
        return window.pointer();
    }
}
