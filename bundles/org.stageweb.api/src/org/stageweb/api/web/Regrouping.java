package org.stageweb.api.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.Trait;

/**
 * Makes a web whose nodes each stand for one or more nodes of another: stages are merged, or a node is split. A new
 * node eats whatever its sources ate, and is eaten by whatever ate them.
 */
public final class Regrouping {
    private final Web old;
    private final WebBuilder web;
    private final List<List<Integer>> sourcesOfNode = new ArrayList<>();
    private final List<List<Integer>> heirsOfOld = new ArrayList<>();

    /** Starts with no nodes: {@link #keep} or {@link #add} each, then ask for {@link #linked} or {@link #nodes}. */
    public Regrouping(Web old) {
        this.old = old;
        web = WebBuilder.emptyLike(old);
        old.nodes().forEach(_ -> heirsOfOld.add(new ArrayList<>()));
    }

    /** Adds a node as it was, and returns its new number. */
    public int keep(int node) {
        return record(
                web.addStageLike(old, node, old.name(node), old.speciesOf(node).name(), old.stage(node)),
                List.of(node));
    }

    /**
     * Adds a stage of the species of its sources, with the traits of the last of them, and returns its number.
     *
     * @param label follows the species' name in the node's name; empty for a species of one node
     */
    public int add(String label, int stage, List<Integer> sources) {
        int last = sources.getLast();
        String species = old.speciesOf(last).name();
        // Generated names such as s12 stay one word, which suits a column name in R.
        String name = label.isEmpty() ? species : species + (species.matches("[a-z]+\\d+") ? "_" : " ") + label;
        while (web.find(name).isPresent()
                || old.find(name).stream().anyMatch(other -> old.speciesIndex(other) != old.speciesIndex(last))) {
            name += "'";
        }
        int node = web.addStageLike(old, last, name, species, stage);
        if (sources.stream().anyMatch(source -> old.role(source) != old.role(last))) {
            web.setRole(node, Role.CONSUMER);
        }
        return record(node, sources);
    }

    private int record(int node, List<Integer> sources) {
        sourcesOfNode.add(sources);
        sources.forEach(source -> heirsOfOld.get(source).add(node));
        return node;
    }

    /** The new nodes that stand for an old one. */
    public List<Integer> heirs(int oldNode) {
        return List.copyOf(heirsOfOld.get(oldNode));
    }

    /** The new web, without links. Starting and measured amounts are added up over merged nodes, and shared out over split ones. */
    public WebBuilder nodes() {
        for (int node = 0; node < web.nodeCount(); node++) {
            for (Trait amount : List.of(Trait.INITIAL, Trait.BIOMASS)) {
                double sum = 0;
                for (int source : sourcesOfNode.get(node)) {
                    sum += old.nodeTraits().number(amount, source)
                            / heirsOfOld.get(source).size();
                }
                if (sum != web.nodeTraits().number(amount, node)) {
                    web.nodeTraits().set(amount, node, sum);
                }
            }
            if (heirsOfOld.get(sourcesOfNode.get(node).getLast()).size() > 1) {
                for (String coordinate : Web.POSITION) {
                    web.nodeTraits().set(coordinate, node, Double.NaN);
                }
            }
        }
        Heirs.inherit(old, heirsOfOld::get, web);
        return web;
    }

    /** The new web with the union of the old links. Where several become one, the heaviest gives the traits. */
    public WebBuilder linked() {
        nodes();
        double[] weight = new double[old.linkCount()];
        Arrays.setAll(weight, link -> old.linkTraits().number(Trait.WEIGHT, link, 1));
        IntStream links = IntStream.range(0, weight.length);
        if (sourcesOfNode.stream().anyMatch(sources -> sources.size() > 1)) {
            links = links.boxed()
                    .sorted(Comparator.comparingDouble(link -> -weight[link]))
                    .mapToInt(link -> link);
        }
        links.forEach(link -> {
            for (int consumer : heirsOfOld.get(old.consumer(link))) {
                for (int resource : heirsOfOld.get(old.resource(link))) {
                    // A producer's link to itself means nothing, and must not become its adults eating its young.
                    boolean idle = old.isProducer(old.consumer(link)) && consumer != resource;
                    if (!idle && !web.hasLink(consumer, resource)) {
                        web.linkTraits().copyRow(old.linkTraits(), link, web.addLink(consumer, resource));
                    }
                }
            }
        });
        return web;
    }
}
