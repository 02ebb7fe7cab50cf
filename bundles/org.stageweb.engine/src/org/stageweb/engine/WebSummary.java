package org.stageweb.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;

/** The counts and levels by which webs are compared in the literature. */
public final class WebSummary {
    private WebSummary() {}

    /** Values by key, in a fixed order. NaN is undefined. */
    public static Map<String, Double> of(Web web) {
        double[] levels = TrophicLevels.preyAveraged(web);
        double[] withCannibals = TrophicLevels.preyAveragedWithCannibals(web);
        double[] shortest = TrophicLevels.shortest(web);
        double nodes = web.nodeCount();
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("nodes", nodes);
        values.put("species", (double) web.species().size());
        values.put("stagedSpecies", (double)
                web.species().stream().filter(Species::isStaged).count());
        values.put("links", (double) web.linkCount());
        values.put("basal", count(web, node -> !web.eatsOthers(node)));
        values.put("producers", count(web, web::isProducer));
        values.put("cannibals", count(web, node -> web.eats(node, node)));
        values.put("omnivores", count(web, node -> isOmnivore(web, node, shortest)));
        values.put(
                "isolated",
                count(
                        web,
                        node -> !web.eatsOthers(node)
                                && others(web.predators(node), node).count() == 0));
        values.put("unrooted", count(web, node -> Double.isNaN(levels[node])));
        values.put("connectance", web.linkCount() / (nodes * nodes));
        values.put("linkDensity", web.linkCount() / nodes);
        values.put("meanTrophicLevel", defined(levels).average().orElse(Double.NaN));
        values.put("maxTrophicLevel", defined(levels).max().orElse(Double.NaN));
        values.put(
                "meanTrophicLevelWithCannibals",
                defined(withCannibals).average().orElse(Double.NaN));
        values.put("maxTrophicLevelWithCannibals", defined(withCannibals).max().orElse(Double.NaN));
        return values;
    }

    /** An omnivore's prey differ in their shortest trophic level. */
    private static boolean isOmnivore(Web web, int node, double[] shortest) {
        return defined(others(web.prey(node), node)
                                .mapToDouble(prey -> shortest[prey])
                                .toArray())
                        .distinct()
                        .count()
                > 1;
    }

    private static IntStream others(int[] nodes, int self) {
        return Arrays.stream(nodes).filter(node -> node != self);
    }

    private static DoubleStream defined(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }

    private static double count(Web web, IntPredicate test) {
        return web.nodes().filter(test).count();
    }
}
