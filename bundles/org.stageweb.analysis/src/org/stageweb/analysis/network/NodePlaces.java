package org.stageweb.analysis.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;
import org.stageweb.analysis.Plots;
import org.stageweb.analysis.Rows;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;

/**
 * Each node's place in a web (Williams and Martinez 2000, 2004). Cannibal links count in connectance, link density and
 * the short-weighted level, and nowhere else. Nothing here lists food chains, whose number explodes in a dense web.
 */
final class NodePlaces {
    private final Web web;
    /** The nodes with a food path to a producer. A consumer that has lost all its prey is not basal. */
    private final Web rooted;

    private final double[] preyAveraged;
    private final double[] shortest;
    private final double[] shortWeighted;
    private final int[][] prey;
    private final double[] generality;
    private final double[] vulnerability;

    NodePlaces(Web web) {
        this.web = web;
        shortest = TrophicLevels.chainsFrom(web, web::isProducer);
        rooted = web.restrictedTo(node -> !Double.isNaN(shortest[node]));
        preyAveraged = byNode(TrophicLevels.preyAveraged(rooted));
        shortWeighted = byNode(TrophicLevels.shortWeighted(rooted));
        prey = web.nodes().mapToObj(node -> others(web.prey(node), node)).toArray(int[][]::new);
        generality = web.nodes().mapToDouble(node -> prey[node].length).toArray();
        vulnerability = web.nodes()
                .mapToDouble(node -> others(web.predators(node), node).length)
                .toArray();
    }

    private double[] byNode(double[] ofRooted) {
        double[] values = new double[web.nodeCount()];
        int next = 0;
        for (int node = 0; node < values.length; node++) {
            values[node] = Double.isNaN(shortest[node]) ? Double.NaN : ofRooted[next++];
        }
        return values;
    }

    private static int[] others(int[] nodes, int self) {
        return Arrays.stream(nodes).filter(node -> node != self).toArray();
    }

    List<String> cutOff() {
        return web.names(node -> Double.isNaN(shortest[node]));
    }

    private boolean isTop(int node) {
        return !web.isProducer(node) && vulnerability[node] == 0;
    }

    private boolean isOmnivore(int node) {
        return defined(Arrays.stream(prey[node])
                                .mapToDouble(one -> shortest[one])
                                .toArray())
                        .distinct()
                        .count()
                > 1;
    }

    void summarise(Findings findings) {
        double nodes = web.nodeCount();
        double density = web.linkCount() / nodes;
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("nodes", nodes);
        values.put("links", (double) web.linkCount());
        values.put("connectance", density / nodes);
        values.put("link_density", density);
        values.put("basal_share", share(web::isProducer));
        values.put("intermediate_share", share(node -> !web.isProducer(node) && !isTop(node)));
        values.put("top_share", share(this::isTop));
        values.put("omnivore_share", share(this::isOmnivore));
        values.put("cannibal_share", share(node -> web.eats(node, node)));
        values.put("generality", meanAboveZero(generality));
        values.put("vulnerability", meanAboveZero(vulnerability));
        values.put("generality_sd", Math.sqrt(StatUtils.populationVariance(generality)) / StatUtils.mean(generality));
        values.put(
                "vulnerability_sd",
                Math.sqrt(StatUtils.populationVariance(vulnerability)) / StatUtils.mean(vulnerability));
        values.put("mean_level", mean(preyAveraged));
        values.put("max_level", defined(preyAveraged).max().orElse(Double.NaN));
        values.put("mean_shortest_level", mean(shortest));
        values.put("mean_short_weighted_level", mean(shortWeighted));
        values.put(
                "chain_length",
                mean(web.nodes()
                        .filter(this::isTop)
                        .mapToDouble(node -> preyAveraged[node] - 1)
                        .toArray()));
        values.put("cut_off", nodes - rooted.nodeCount());
        values.forEach((name, value) -> findings.metric("network_" + name, value));
    }

    private double share(IntPredicate test) {
        return web.nodes().filter(test).count() / (double) web.nodeCount();
    }

    private static DoubleStream defined(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }

    private static double mean(double[] values) {
        return defined(values).average().orElse(Double.NaN);
    }

    private static double meanAboveZero(double[] counts) {
        return Arrays.stream(counts).filter(count -> count > 0).average().orElse(Double.NaN);
    }

    Table table() {
        Rows rows = new Rows(
                "network",
                "node",
                "position",
                "level",
                "shortest_level",
                "short_weighted_level",
                "prey",
                "predators",
                "omnivore",
                "cannibal");
        web.nodes()
                .forEach(node -> rows.text(
                                web.name(node), web.isProducer(node) ? "basal" : isTop(node) ? "top" : "intermediate")
                        .numbers(
                                preyAveraged[node],
                                shortest[node],
                                shortWeighted[node],
                                generality[node],
                                vulnerability[node])
                        .numbers(isOmnivore(node) ? 1 : 0, web.eats(node, node) ? 1 : 0));
        return rows.table();
    }

    List<Figure> figures() {
        int[] order = web.nodes()
                .boxed()
                .sorted(Comparator.comparingDouble(node -> preyAveraged[node]))
                .mapToInt(Integer::intValue)
                .toArray();
        Figure levels = new Figure(
                "Trophic levels",
                "Prey-averaged levels follow the whole diet; the shortest level follows its most direct food chain.",
                Figure.Axis.of("", Arrays.stream(order).mapToObj(web::name).toList()),
                Figure.Axis.linear("trophic level"),
                List.of(
                        points("Prey-averaged", 1, order, preyAveraged),
                        points("Short-weighted", 0, order, shortWeighted),
                        points("Shortest", 2, order, shortest)));
        Figure degrees = new Figure(
                "Prey and predators",
                "Generality and vulnerability of each node, against its prey-averaged level.",
                Figure.Axis.linear("trophic level"),
                Figure.Axis.linear("number of nodes"),
                List.of(
                        Figure.Series.of("Prey", Figure.Style.POINTS, 0, preyAveraged, generality),
                        Figure.Series.of("Predators", Figure.Style.POINTS, 4, preyAveraged, vulnerability)));
        return List.of(levels, degrees);
    }

    private static Figure.Series points(String name, int colour, int[] order, double[] levels) {
        return Figure.Series.of(
                name,
                Figure.Style.POINTS,
                colour,
                Plots.positions(order.length),
                Arrays.stream(order).mapToDouble(node -> levels[node]).toArray());
    }
}
