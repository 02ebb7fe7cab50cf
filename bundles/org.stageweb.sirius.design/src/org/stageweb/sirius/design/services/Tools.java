package org.stageweb.sirius.design.services;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.Contribution;
import org.stageweb.api.InputException;
import org.stageweb.edit.RecordedCommand;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.sirius.design.Host;
import org.stageweb.sirius.design.Hosts;
import org.stageweb.sirius.design.OpenWeb;

/** How a tool ends: with one change, or with its transaction rolled back, so that it leaves no step to undo. */
final class Tools {
    /** Sirius swallows what a service throws, unless the message holds this key. */
    private static final String ROLL_BACK = "-RT-";

    private Tools() {}

    static OperationCanceledException cancel() {
        return new OperationCanceledException(ROLL_BACK);
    }

    /** Edits the web that holds a part, and returns the web. */
    static FoodWeb editWeb(EObject part, Runnable edit) {
        OpenWeb web = OpenWeb.of(part);
        finish(() -> web.edit(edit));
        return web.model();
    }

    /** Edits the scenario that holds a part, and returns the scenario. */
    static Scenario editScenario(EObject part, Runnable edit) {
        Scenario scenario = ScenarioServices.scenarioOf(part);
        String before = ModelFiles.toText(scenario);
        finish(() -> {
            RecordedCommand.record(scenario, "", edit);
            return !before.equals(ModelFiles.toText(scenario));
        });
        return scenario;
    }

    private static void finish(BooleanSupplier changes) {
        try {
            if (changes.getAsBoolean()) {
                return;
            }
        } catch (InputException e) {
            throw refuse(String.valueOf(e.getMessage()));
        }
        throw cancel();
    }

    static OperationCanceledException refuse(String reason) {
        Hosts.get().refuse(reason);
        return cancel();
    }

    /** Asks the window for something that changes nothing. */
    static EObject ask(Consumer<Host> request) {
        request.accept(Hosts.get());
        throw cancel();
    }

    static <T> T choose(String title, List<T> options, Function<T, Host.Choice> wording) {
        return options.get(Hosts.get()
                .choose(title, options.stream().map(wording).toList())
                .orElseThrow(Tools::cancel));
    }

    static <T extends Contribution> Plugin<T> choosePlugin(Kind<T> kind) {
        return choose(
                "Choose the " + kind.noun(),
                Plugins.all(kind),
                plugin -> new Host.Choice(plugin.name(), plugin.instance().description()));
    }
}
