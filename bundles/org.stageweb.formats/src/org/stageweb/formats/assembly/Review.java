package org.stageweb.formats.assembly;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;

/** The last step of every import: joins stages if asked, and tells what was assumed. */
final class Review {
    private Review() {}

    static Web finish(Web read, Reading reading) {
        Web web = joinStages(read, reading);
        Notes notes = reading.notes();
        List<String> pools = web.names(web::isDetritus);
        if (!pools.isEmpty() && web.nodeTraits().has(Trait.LIFESTYLE)) {
            notes.assume("Dead matter, which does not grow: " + Notes.list(pools) + ".");
        }
        IntPredicate deadMatter = node -> hasLifestyle(web, node, Biology.DETRITUS)
                || web.declaredRole(node).isEmpty() && Biology.namesDeadMatter(web.name(node));
        List<String> dead = web.names(node -> web.isProducer(node) && !web.isDetritus(node) && deadMatter.test(node));
        if (!dead.isEmpty()) {
            notes.assume("Dead matter grows like a producer, and nothing is recycled into it: " + Notes.list(dead)
                    + ". The role detritus makes it a pool.");
        }
        List<String> bare =
                web.names(node -> web.isProducer(node) && web.declaredRole(node).isEmpty() && !deadMatter.test(node));
        if (!bare.isEmpty()) {
            notes.assume("Nodes with no role and no resource are producers: " + Notes.list(bare) + ".");
        }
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
}
