package org.stageweb.sirius.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.Settings;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.scenario.Scenario;

/**
 * What the tools need of the window. Every call comes on the window's thread, inside the tool's transaction, so whatever
 * does not return an answer must wait until that has ended.
 */
public interface Host {
    /** One entry of a list to choose from. */
    record Choice(String name, String description) {}

    /** Tells the user why an edit was not made. */
    void refuse(String reason);

    /** The index of what the user chooses; empty if they cancel. */
    OptionalInt choose(String title, List<Choice> choices);

    /** Lets the user change some values; empty if they cancel. */
    Optional<Settings> askSettings(String title, String description, Settings present);

    /** Lets the user pick a web, and gives its path relative to the scenario's file; empty if they cancel. */
    Optional<String> askWebFile(Scenario scenario);

    /** Runs a web or a scenario. */
    void run(EObject root);

    /** Starts the calibration of a web. */
    void calibrate(EObject web);

    /** Shows a representation of an object, which is made if there is none. */
    void open(EObject target, Representation representation);

    void openWebOf(Scenario scenario);

    /** Where on the food-web diagram the user last clicked or dropped something, if the tool was used there. */
    Optional<Spot> pointer();
}
