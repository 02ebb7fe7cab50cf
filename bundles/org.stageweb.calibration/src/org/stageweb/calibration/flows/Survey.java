package org.stageweb.calibration.flows;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.api.web.WebRules;
import org.stageweb.calibration.Storage;

/**
 * The part of a web that can be calibrated, with its data checked.
 *
 * @param leftOut the nodes that have no food path
 */
record Survey(Web web, List<String> leftOut) {
    private static final List<String> AMOUNTS =
            List.of(Names.RESPIRATION, Names.IMPORT, "export", "catch", "F_Fishery", "D_Fishery");
    private static final List<String> NOT_USED =
            List.of("unassimilated", "Unassim", "biomass_accumulation", "BioAcc", "import_share", "producer_share");

    /** @param given the web before any stage structure */
    static Survey of(Web web, Web given, Notes notes) {
        WebBuilder plain = Storage.cleared(web);
        List<String> dead = web.names(node -> web.isProducer(node)
                && !web.isDetritus(node)
                && "detritus".equals(web.nodeTraits().text(Trait.LIFESTYLE, node)));
        if (!dead.isEmpty()) {
            dead.forEach(name -> plain.setDetritus(web.find(name).orElseThrow()));
            notes.assume("These become pools of dead matter, which do not grow: " + Notes.list(dead) + ".");
        }
        WebRules.traitFaults(web, FlowMethod.MEASUREMENTS).stream().findFirst().ifPresent(fault -> {
            throw new InputException(fault.message());
        });
        if (web.nodeCount() > given.nodeCount()) {
            shareOut(web, given, plain);
        }
        Web whole = plain.build();
        boolean[] fed = fed(whole);
        List<String> leftOut = whole.names(node -> !fed[node]);
        if (!leftOut.isEmpty()) {
            notes.warn("Left out " + Notes.count(leftOut.size(), "node") + " that cannot hold "
                    + (leftOut.size() == 1 ? "its" : "their") + " biomass without food: " + Notes.list(leftOut) + ".");
        }
        Web kept = leftOut.isEmpty() ? whole : whole.restrictedTo(node -> fed[node]);
        nameWhatIsNotUsed(kept, notes);
        return new Survey(kept, leftOut);
    }

    /** A structure that splits a species copies its amounts to each stage, and each flow to several links. */
    private static void shareOut(Web web, Web given, WebBuilder plain) {
        Map<String, Long> stages = IntStream.range(0, given.nodeCount())
                .mapToObj(node -> given.speciesOf(node).name())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        for (int node = 0; node < web.nodeCount(); node++) {
            long now = web.speciesOf(node).stages().size();
            double part = stages.getOrDefault(web.speciesOf(node).name(), now) / (double) now;
            for (String amount : AMOUNTS) {
                plain.nodeTraits().set(amount, node, part * web.nodeTraits().number(amount, node));
            }
        }
        Map<List<String>, Double> before = flowsBySpecies(given);
        Map<List<String>, Double> after = flowsBySpecies(web);
        for (int link = 0; link < web.linkCount(); link++) {
            List<String> pair = speciesAt(web, link);
            if (after.containsKey(pair) && before.containsKey(pair)) {
                plain.linkTraits()
                        .set(
                                Names.FLOW,
                                link,
                                web.linkTraits().number(Names.FLOW, link) * before.get(pair) / after.get(pair));
            }
        }
    }

    private static Map<List<String>, Double> flowsBySpecies(Web web) {
        return IntStream.range(0, web.linkCount())
                .filter(link -> web.linkTraits().number(Names.FLOW, link) > 0)
                .boxed()
                .collect(Collectors.toMap(
                        link -> speciesAt(web, link), link -> web.linkTraits().number(Names.FLOW, link), Double::sum));
    }

    private static List<String> speciesAt(Web web, int link) {
        return List.of(
                web.speciesOf(web.consumer(link)).name(),
                web.speciesOf(web.resource(link)).name());
    }

    /** A stage of a life cycle has a food path if its species has. */
    private static boolean[] fed(Web web) {
        boolean[] fed = new boolean[web.nodeCount()];
        Deque<Integer> open =
                new ArrayDeque<>(web.nodes().filter(web::isProducer).boxed().toList());
        while (!open.isEmpty()) {
            int node = open.poll();
            if (!fed[node]) {
                fed[node] = true;
                Arrays.stream(web.predators(node)).forEach(open::add);
                if (Site.hasCycle(web, web.speciesOf(node))) {
                    open.addAll(web.speciesOf(node).stages());
                }
            }
        }
        return fed;
    }

    private static void nameWhatIsNotUsed(Web web, Notes notes) {
        long parasites = web.species().stream()
                .filter(one -> one.isStaged() && one.stages().stream().anyMatch(node -> Site.isParasite(web, node)))
                .count();
        if (parasites > 0) {
            notes.warn("The stages of " + Notes.count(parasites, "parasite") + " are not joined by a life cycle.");
        }
        List<String> plants =
                web.names(node -> web.isProducer(node) && web.speciesOf(node).isStaged());
        if (!plants.isEmpty()) {
            notes.warn("A species with a stage that is a producer gets no life cycle: " + Notes.list(plants) + ".");
        }
        List<String> columns =
                NOT_USED.stream().filter(column -> any(web, column, _ -> true)).toList();
        if (!columns.isEmpty()) {
            notes.assume("Calibration does not use " + String.join(", ", columns) + ": the web is closed and at rest,"
                    + " and egestion follows assimilation_efficiency.");
        }
        if (AMOUNTS.stream().anyMatch(column -> any(web, column, web::isDetritus))) {
            notes.assume("The measured imports and losses of pools are not used, so a supply can differ from them.");
        }
        if (any(web, Names.IMPORT, node -> !web.isProducer(node))) {
            notes.warn("What consumers import is not used: they live on the web alone.");
        }
        long others = web.interactions().stream()
                .filter(link -> !Interaction.DEAD_MATTER.equals(link.kind()))
                .count();
        if (others > 0) {
            notes.assume("Calibration does not use links that are neither feeding nor dead matter ("
                    + Numbers.text(others) + ").");
        }
    }

    private static boolean any(Web web, String column, IntPredicate among) {
        return web.nodes()
                .filter(among)
                .anyMatch(node -> Math.abs(web.nodeTraits().number(column, node)) > 0);
    }
}
