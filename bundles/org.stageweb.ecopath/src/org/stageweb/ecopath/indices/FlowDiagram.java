package org.stageweb.ecopath.indices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Palette;
import org.stageweb.api.web.Web;

/** Draws the nodes at their trophic levels, those of a level side by side and each near its prey and predators. */
final class FlowDiagram {
    private static final int PASSES = 12;
    private static final double[] LEAST_SHARES = {0.02, 0.1, 0.4};
    private static final double[] STRENGTHS = {0.15, 0.4, 0.9};
    private static final List<String> NAMES = List.of("2 to 10% of a diet", "10 to 40%", "over 40%");

    private final Network network;
    private final Web web;
    private final double[] levels;
    private final double[] places;

    FlowDiagram(Indices indices) {
        network = indices.network;
        web = network.web;
        levels = indices.trophicLevels;
        places = web.nodes().mapToDouble(node -> (node + 0.5) / network.size).toArray();
        Map<Long, List<Integer>> bands = web.nodes()
                .filter(this::isShown)
                .boxed()
                .collect(Collectors.groupingBy(node -> Math.round(levels[node]), TreeMap::new, Collectors.toList()));
        IntStream.range(0, PASSES).forEach(_ -> bands.values().forEach(this::arrange));
    }

    private boolean isShown(int node) {
        return network.inflow(node) > 0 && levels[node] > 0;
    }

    private void arrange(List<Integer> band) {
        Map<Integer, Double> pulls = band.stream().collect(Collectors.toMap(node -> node, this::pull));
        List<Integer> order =
                band.stream().sorted(Comparator.comparing(pulls::get)).toList();
        IntStream.range(0, order.size()).forEach(place -> places[order.get(place)] = (place + 0.5) / order.size());
    }

    /** The mean place of its prey and predators, weighted by the shares of their diets. */
    private double pull(int node) {
        double sum = 1e-3 * places[node];
        double weight = 1e-3;
        for (int other : IntStream.concat(Arrays.stream(web.prey(node)), Arrays.stream(web.predators(node)))
                .toArray()) {
            double share = share(other, node) + share(node, other);
            sum += share * places[other];
            weight += share;
        }
        return sum / weight;
    }

    private double share(int prey, int predator) {
        return network.eaten[prey][predator] > 0 ? network.eaten[prey][predator] / network.intake(predator) : 0;
    }

    Figure figure() {
        List<Figure.Series> series = new ArrayList<>();
        IntStream.range(0, LEAST_SHARES.length).mapToObj(this::links).forEach(series::add);
        series.add(nodes("producers", 0, node -> web.isProducer(node) && !web.isDetritus(node)));
        series.add(nodes("detritus", 7, web::isDetritus));
        series.add(nodes("consumers", 1, node -> !web.isProducer(node) && network.caught(node) == 0));
        series.add(nodes("fished consumers", 4, node -> !web.isProducer(node) && network.caught(node) > 0));
        series.removeIf(some -> some.x().length == 0);
        return new Figure(
                "Flow diagram",
                "Food passes up the lines. The darker a line, the more of its consumer's intake it carries; those under"
                        + " 2%, and flows to detritus, are left out.",
                Figure.Axis.linear("place (no meaning)").withRange(-0.05, 1.05),
                Figure.Axis.linear("trophic level"),
                series);
    }

    private Figure.Series links(int size) {
        double most = size + 1 < LEAST_SHARES.length ? LEAST_SHARES[size + 1] : 2;
        int[] links = IntStream.range(0, web.linkCount())
                .filter(link -> {
                    double share = share(web.resource(link), web.consumer(link));
                    return share >= LEAST_SHARES[size] && share < most;
                })
                .toArray();
        Function<double[], double[]> ends = byNode -> Arrays.stream(links)
                .boxed()
                .flatMapToDouble(
                        link -> DoubleStream.of(byNode[web.resource(link)], byNode[web.consumer(link)], Double.NaN))
                .toArray();
        return Figure.Series.of(
                        NAMES.get(size), Figure.Style.LINE, Palette.GREY, ends.apply(places), ends.apply(levels))
                .withLook(new Figure.Look("", 0, STRENGTHS[size]));
    }

    private Figure.Series nodes(String name, int colour, IntPredicate test) {
        int[] nodes = web.nodes().filter(this::isShown).filter(test).toArray();
        return Figure.Series.of(
                        name,
                        Figure.Style.POINTS,
                        colour,
                        Arrays.stream(nodes).mapToDouble(node -> places[node]).toArray(),
                        Arrays.stream(nodes).mapToDouble(node -> levels[node]).toArray())
                .withLabels(Arrays.stream(nodes).mapToObj(web::name).toList());
    }
}
