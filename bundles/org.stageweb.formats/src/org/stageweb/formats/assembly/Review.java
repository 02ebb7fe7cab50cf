package org.stageweb.formats.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;

/** The last step of every import: joins stages if asked, and tells what was assumed and what looks wrong. */
final class Review {
    private static final int FEWEST_WEIGHED_LINKS = 5;
    private static final int MANY_BASAL = 10;

    private Review() {}

    /** @param labelled whether the file says who eats, as opposed to leaving it to a convention */
    static Web finish(Web read, boolean labelled, Reading reading) {
        Web web = joinStages(read, reading);
        Notes notes = reading.notes();
        List<String> dead = web.names(node -> web.isProducer(node) && hasLifestyle(web, node, Biology.DETRITUS));
        if (!dead.isEmpty()) {
            notes.assume(
                    "Dead matter grows like a producer, and nothing is recycled into it: " + Notes.list(dead) + ".");
        }
        List<String> bare = web.names(node ->
                web.isProducer(node) && web.declaredRole(node).isEmpty() && !hasLifestyle(web, node, Biology.DETRITUS));
        if (!bare.isEmpty()) {
            notes.assume("Nodes with no role and no resource are producers: " + Notes.list(bare) + ".");
        }
        signOfReversal(web, labelled)
                .ifPresent(sign -> notes.warn("The links look upside down: " + sign + "; " + reading.howToReverse()));
        return web;
    }

    private static boolean hasLifestyle(Web web, int node, String lifestyle) {
        return lifestyle.equals(web.nodeTraits().text(Trait.LIFESTYLE, node));
    }

    private static Web joinStages(Web web, Reading reading) {
        Map<String, List<Integer>> species = StageNames.find(web);
        if (species.isEmpty()) {
            return web;
        }
        String listing = Notes.list(species.values().stream()
                .map(stages -> stages.stream().map(web::name).collect(Collectors.joining(" > ")))
                .toList());
        if (!reading.get(Options.JOIN_STAGES)) {
            reading.notes()
                    .assume("Some names look like stages of one species and were kept apart: " + listing
                            + ". --join-stages joins them.");
            return web;
        }
        WebBuilder joined = web.toBuilder();
        species.forEach((name, stages) -> {
            for (int i = 0; i < stages.size(); i++) {
                joined.setStage(stages.get(i), name, i + 1);
            }
        });
        reading.notes().assume("Joined as stages of one species: " + listing + ".");
        return joined.build();
    }

    private static Optional<String> signOfReversal(Web web, boolean labelled) {
        IntPredicate top = node ->
                web.eatsOthers(node) && Arrays.stream(web.predators(node)).allMatch(predator -> predator == node);
        IntPredicate base = node -> Biology.namesPlant(web.name(node)) || Biology.namesDeadMatter(web.name(node));
        List<String> onTop = web.names(node -> base.test(node) && top.test(node));
        long atBase =
                web.nodes().filter(node -> base.test(node) && !top.test(node)).count();
        if (onTop.size() > atBase) {
            return Optional.of("nothing eats " + Notes.list(onTop) + ", and yet they eat");
        }
        if (web.nodes().anyMatch(node -> web.declaredRole(node).equals(Optional.of(Role.PRODUCER)))) {
            return Optional.empty();
        }
        double[] ratios = IntStream.range(0, web.linkCount())
                .filter(link -> !hasLifestyle(web, web.consumer(link), Biology.PARASITE))
                .mapToDouble(link -> web.nodeTraits().number(Trait.BODY_MASS, web.consumer(link))
                        / web.nodeTraits().number(Trait.BODY_MASS, web.resource(link)))
                .filter(ratio -> ratio > 0 && ratio != 1)
                .toArray();
        if (ratios.length >= FEWEST_WEIGHED_LINKS) {
            long lighter = Arrays.stream(ratios).filter(ratio -> ratio < 1).count();
            return 4 * lighter > 3L * ratios.length
                    ? Optional.of("in " + lighter + " of " + ratios.length + " links the consumer is the lighter")
                    : Optional.empty();
        }
        long basal = web.nodes().filter(node -> !web.eatsOthers(node)).count();
        boolean funnel = !labelled
                && atBase == 0
                && basal >= MANY_BASAL
                && 4 * basal > web.nodeCount()
                && web.nodes().filter(top).count() == 1;
        return funnel ? Optional.of(basal + " nodes eat nothing, and only one is eaten by nothing") : Optional.empty();
    }
}
