package org.stageweb.diagram.canvas;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Web;
import org.stageweb.diagram.common.Editing;
import org.stageweb.edit.scene.Caption;
import org.stageweb.edit.scene.Look;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.workbench.widgets.Widgets;

/** Says in a line what the pointer is on. */
final class Hints {
    private Hints() {}

    /** For a spot, which may hold a fleet in place of the object. */
    static String at(Editing editing, Look look, Optional<EObject> object, Spot spot) {
        OptionalInt fleet = look.scene().harbour().fleetAt(spot);
        return fleet.isPresent()
                ? look.scene().harbour().summary(fleet.getAsInt()) + ". Edit it under Run > Ecopath Balance and Fleets."
                : of(editing, look, object);
    }

    static String of(Editing editing, Look look, Optional<EObject> object) {
        if (object.isEmpty()) {
            return look.moment()
                    .map(moment -> "Time " + Numbers.text(moment.time(), 5)
                            + ": size shows biomass, link width shows flow, and the extinct are crossed out.")
                    .orElse(
                            editing.selectedStages().isEmpty()
                                    ? Tool.SELECT.hint()
                                    : "Blue links come from prey, orange ones go to predators. Right-click for stages and more; F2 renames.");
        }
        int number = editing.snapshot().number(object.get());
        Web web = editing.web();
        return switch (object.get()) {
            case Stage stage ->
                stage.getName() + ": " + Caption.facts(web, number) + ", " + web.prey(number).length + " prey, "
                        + Notes.count(web.predators(number).length, "predator")
                        + amount(", biomass ", look.moment().map(moment -> moment.biomass()[number])) + ". "
                        + editing.problems().stream()
                                .filter(problem -> problem.nodes().contains(stage.getName()))
                                .map(problem -> Widgets.sentence(problem.message()) + ".")
                                .findFirst()
                                .orElse("Drag its + to link it.");
            case FeedingLink link ->
                link.getConsumer().getName() + " eats " + link.getResource().getName()
                        + amount(", flow ", look.moment().map(moment -> moment.flow()[number])) + ".";
            default ->
                web.species().get(number).name()
                        + ": chevrons show growth and the dashed arrow reproduction. Drop a node here to make it a stage.";
        };
    }

    private static String amount(String name, Optional<Double> value) {
        return value.filter(Double::isFinite)
                .map(known -> name + Numbers.text(known, 3))
                .orElse("");
    }
}
