package org.stageweb.edit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;

/**
 * What a drag from a node would make if it ended now. The arrow follows the drag, from the food to its eater, unless it
 * ends on a producer. On empty canvas it makes a new predator above the node, and a new prey below it.
 *
 * @param target the node under the pointer, if any
 * @param sourceEats whether the node where the drag began is the consumer
 */
public record LinkOffer(Snapshot snapshot, int source, OptionalInt target, Spot end, boolean sourceEats) {
    /** @param flipped whether the user asks for the other direction */
    public static LinkOffer of(Snapshot snapshot, int source, OptionalInt target, Spot end, boolean flipped) {
        Web web = snapshot.web();
        boolean sourceEats = target.isPresent()
                ? web.isProducer(target.getAsInt()) && !web.isProducer(source)
                : end.y() > snapshot.scene().spot(source).y() + Scene.RADIUS && !isDeclaredProducer(web, source);
        return new LinkOffer(snapshot, source, target, end, sourceEats != flipped);
    }

    /** Every link that a node could still have with a node of the web, either way. */
    public static List<LinkOffer> legal(Snapshot snapshot, int source) {
        return snapshot.web()
                .nodes()
                .boxed()
                .flatMap(other -> Stream.of(true, false)
                        .filter(eats -> eats || other != source)
                        .map(eats -> new LinkOffer(
                                snapshot,
                                source,
                                OptionalInt.of(other),
                                snapshot.scene().spot(other),
                                eats)))
                .filter(offer -> offer.fault().isEmpty())
                .toList();
    }

    /** For a list of links with other nodes, which is searched by their names. */
    public String listEntry() {
        return snapshot.web().name(target.orElseThrow())
                + (sourceEats ? " is eaten by " : " eats ")
                + snapshot.web().name(source);
    }

    private static boolean isDeclaredProducer(Web web, int node) {
        return web.declaredRole(node).equals(Optional.of(Role.PRODUCER));
    }

    /** Why the link cannot be drawn. */
    public Optional<String> fault() {
        Web web = snapshot.web();
        if (target.isEmpty()) {
            return sourceEats && isDeclaredProducer(web, source)
                    ? WebRules.linkFault(web, source, source)
                    : Optional.empty();
        }
        int other = target.getAsInt();
        return sourceEats ? WebRules.linkFault(web, source, other) : WebRules.linkFault(web, other, source);
    }

    /** What it would make, in words. */
    public String description() {
        String name = snapshot.web().name(source);
        if (target.isEmpty()) {
            return (sourceEats ? "New prey of " : "New predator of ") + name;
        }
        String other = snapshot.web().name(target.getAsInt());
        return sourceEats ? name + " eats " + other : other + " eats " + name;
    }

    /** Makes the edit, and returns the new node or else the new link. */
    public EObject accept(FoodWeb model) {
        Stage start = snapshot.stages().get(source);
        // A new prey is a producer for as long as it eats nothing.
        Stage other = target.isPresent()
                ? snapshot.stages().get(target.getAsInt())
                : Nodes.add(model, sourceEats ? DeclaredRole.DERIVED : DeclaredRole.CONSUMER, end);
        FeedingLink link = new Links(model).add(sourceEats ? start : other, sourceEats ? other : start);
        return target.isPresent() ? link : other;
    }
}
