package org.stageweb.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.WebDocument;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

/** Open documents for tests, and short descriptions of what they hold. */
final class Drafts {
    private Drafts() {}

    /** From links such as {@code "H>P C>H"}. */
    static WebDocument of(String links) {
        return new WebDocument(FoodWebs.toModel(Webs.sketch(links).build()));
    }

    static WebDocument lake() {
        return new WebDocument(ModelFiles.loadWeb(Places.example("lake.foodweb")));
    }

    static Stage node(WebDocument document, String name) {
        return Nodes.find(document.model(), name).orElseThrow(() -> new AssertionError("no node " + name));
    }

    static Set<String> links(Web web) {
        return IntStream.range(0, web.linkCount())
                .mapToObj(link -> web.name(web.consumer(link)) + ">" + web.name(web.resource(link)))
                .collect(Collectors.toSet());
    }

    static Set<String> links(WebDocument document) {
        return links(document.snapshot().web());
    }

    /** The names of a species' stages, youngest first. */
    static List<String> stages(Web web, String species) {
        return web.species().stream()
                .filter(one -> one.name().equals(species))
                .flatMap(one -> one.stages().stream())
                .map(web::name)
                .toList();
    }

    static String text(WebDocument document) {
        return ModelFiles.toText(document.model());
    }

    /** Checks that an edit is refused with a message, and leaves no trace. */
    static void refused(WebDocument document, String message, Runnable edit) {
        String before = text(document);
        Optional<String> lastStep = document.history().undoLabel();
        InputException fault = assertThrows(InputException.class, () -> document.edit("Refused", edit));
        assertTrue(fault.getMessage().contains(message), fault.getMessage());
        assertEquals(before, text(document));
        assertEquals(lastStep, document.history().undoLabel());
    }

    /** A web in which each node eats some of those before it, with exactly this many links. */
    static Web cascade(int nodes, int links, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        WebBuilder web = new WebBuilder("Cascade");
        IntStream.range(0, nodes).forEach(node -> web.addNode("Species " + (node + 1)));
        while (web.linkCount() < links) {
            int consumer = random.nextInt(Math.max(1, nodes / 12), nodes);
            int resource = random.nextInt(consumer);
            if (!web.hasLink(consumer, resource)) {
                web.addLink(consumer, resource);
            }
        }
        return web.build();
    }
}
