package org.stageweb.sirius.design.services;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.stageweb.edit.LinkOffer;
import org.stageweb.edit.Links;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Snapshot;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.sirius.design.Host;
import org.stageweb.sirius.design.OpenWeb;

/** Tools that draw and change feeding links. */
public final class LinkTools {
    public boolean canLink(Stage from, Stage to) {
        return offer(from, to).fault().isEmpty();
    }

    /** From the food to its eater; the other way if it ends on a producer. */
    public FoodWeb link(Stage from, Stage to) {
        return accept(from, offer(from, to));
    }

    private static LinkOffer offer(Stage from, Stage to) {
        Snapshot now = OpenWeb.of(from).snapshot();
        int target = now.number(to);
        return LinkOffer.of(
                now, now.number(from), OptionalInt.of(target), now.scene().spot(target), false);
    }

    private static FoodWeb accept(Stage source, LinkOffer offer) {
        return Tools.editWeb(source, () -> offer.accept(Nodes.webOf(source)));
    }

    public FoodWeb choosePrey(Stage stage) {
        return choose(stage, true, "prey");
    }

    public FoodWeb choosePredator(Stage stage) {
        return choose(stage, false, "predator");
    }

    private static FoodWeb choose(Stage stage, boolean eats, String noun) {
        Snapshot now = OpenWeb.of(stage).snapshot();
        List<LinkOffer> offers = LinkOffer.legal(now, now.number(stage)).stream()
                .filter(offer -> offer.sourceEats() == eats)
                .toList();
        if (offers.isEmpty()) {
            throw Tools.refuse("no other node can become a " + noun + " of '" + stage.getName() + "'");
        }
        return accept(
                stage,
                Tools.choose(
                        "Choose a " + noun + " of " + stage.getName(),
                        offers,
                        offer -> new Host.Choice(now.web().name(offer.target().orElseThrow()), offer.description())));
    }

    public FoodWeb reconnect(FeedingLink link, Stage consumer, Stage resource) {
        return Tools.editWeb(link, () -> new Links(Nodes.webOf(link)).reconnect(link, consumer, resource));
    }

    public FoodWeb reverseLink(FeedingLink link) {
        return Tools.editWeb(link, () -> new Links(Nodes.webOf(link)).reverse(link));
    }

    /** Deletes the links on which a species eats a node. */
    public Species removePrey(Species species, Stage prey) {
        return unlink(species, link -> link.getResource() == prey);
    }

    /** Deletes the links on which a node eats a species. */
    public Species removePredator(Species species, Stage predator) {
        return unlink(species, link -> link.getConsumer() == predator);
    }

    private static Species unlink(Species species, Predicate<FeedingLink> test) {
        List<FeedingLink> links =
                new WebServices().feedingLinks(species).stream().filter(test).toList();
        if (!links.isEmpty()) {
            Tools.editWeb(species, () -> Nodes.delete(Nodes.webOf(species), links));
        }
        return species;
    }
}
