package org.stageweb.edit;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.engine.Plugin;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.Stage;

/** Edits that mend what {@link WebRules} finds. */
public final class Remedies {
    private Remedies() {}

    /** Makes a node a producer, and deletes the links on which it eats others. */
    public static void makeProducer(Stage stage) {
        Nodes.delete(
                Nodes.webOf(stage),
                diet(stage).stream().filter(link -> link.getResource() != stage).toList());
        Nodes.setRole(stage, DeclaredRole.PRODUCER);
    }

    /** Clears the values of a node, and of the links on which it eats, that a model does not accept. */
    public static void clearBadValues(Stage stage, Plugin<Model> model) {
        boolean ownsRates = Values.ownsRates(Values.get(Nodes.webOf(stage).getProperties(), Web.RATES_MODEL), model);
        List<Trait> own = ownsRates ? model.instance().traits() : List.of();
        Stream.concat(Trait.COMMON.stream(), own.stream()).forEach(trait -> {
            List<? extends EObject> owners = trait.onLinks() ? diet(stage) : List.of(stage);
            owners.stream()
                    .map(Values::of)
                    .filter(values ->
                            trait.fault(Values.get(values, trait.name())).isPresent())
                    .forEach(values -> Values.put(values, trait.name(), ""));
        });
    }

    private static List<FeedingLink> diet(Stage stage) {
        return Nodes.webOf(stage).getLinks().stream()
                .filter(link -> link.getConsumer() == stage)
                .toList();
    }
}
