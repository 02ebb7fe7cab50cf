package org.stageweb.edit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.stageweb.api.InputException;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.FoodWebFactory;
import org.stageweb.model.foodweb.Stage;

/** Adds and reconnects feeding links, under the rules of {@link WebRules#linkFault}. One instance serves one edit. */
public final class Links {
    private final FoodWeb model;
    private final Snapshot before;
    private final Map<List<Stage>, FeedingLink> added = new LinkedHashMap<>();

    /** For linking the stages that the web has now. */
    public Links(FoodWeb model) {
        this.model = model;
        before = new Snapshot(model);
    }

    /** The link on which one node eats another. */
    public static OptionalInt find(Web web, int consumer, int resource) {
        return Arrays.stream(web.dietLinks(consumer))
                .filter(link -> web.resource(link) == resource)
                .findFirst();
    }

    public Optional<FeedingLink> find(Stage consumer, Stage resource) {
        OptionalInt link = find(before.web(), before.number(consumer), before.number(resource));
        return link.isPresent()
                ? Optional.of(before.links().get(link.getAsInt()))
                : Optional.ofNullable(added.get(List.of(consumer, resource)));
    }

    /** The link, which is added unless the web has it. */
    public FeedingLink ensure(Stage consumer, Stage resource) {
        return find(consumer, resource).orElseGet(() -> add(consumer, resource));
    }

    public FeedingLink add(Stage consumer, Stage resource) {
        requireLegal(consumer, resource);
        FeedingLink link = create(model, consumer, resource);
        added.put(List.of(consumer, resource), link);
        return link;
    }

    /** Swaps the eater and the eaten. */
    public void reverse(FeedingLink link) {
        reconnect(link, link.getResource(), link.getConsumer());
    }

    /** Gives a link other ends. It keeps its values. */
    public void reconnect(FeedingLink link, Stage consumer, Stage resource) {
        if (consumer != link.getConsumer() || resource != link.getResource()) {
            requireLegal(consumer, resource);
            link.setResource(resource);
            link.setConsumer(consumer);
        }
    }

    private void requireLegal(Stage consumer, Stage resource) {
        WebRules.linkFault(before.web(), before.number(consumer), before.number(resource))
                .ifPresent(fault -> {
                    throw new InputException(fault);
                });
    }

    static FeedingLink create(FoodWeb model, Stage consumer, Stage resource) {
        FeedingLink link = FoodWebFactory.eINSTANCE.createFeedingLink();
        link.setConsumer(consumer);
        link.setResource(resource);
        model.getLinks().add(link);
        return link;
    }
}
