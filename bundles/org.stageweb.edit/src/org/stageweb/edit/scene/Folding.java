package org.stageweb.edit.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** Folds nodes into groups, and makes a web of the groups. Producers, detritus and consumers never share a group. */
public final class Folding {
    /** Similarity needs a table of all pairs of nodes. */
    static final int MOST_NODES_COMPARED = 2000;

    private Folding() {}

    /**
     * The name of each node's group.
     *
     * @param by {@link Measures#SIMILARITY}, {@link Lens#SPECIES} or any measure
     * @param count how many groups of similar nodes, or classes of a number; words make a group each
     */
    public static List<String> groups(Measures measures, String by, int count) {
        Web web = measures.web();
        if (Measures.SIMILARITY.equals(by)) {
            return bySimilarity(web, count);
        }
        List<String> words;
        if (Lens.SPECIES.equals(by)) {
            words = web.nodes().mapToObj(node -> web.speciesOf(node).name()).toList();
        } else {
            Measures.Measure measure = measures.get(by);
            words = (measure.isNumeric() ? classes(measure, count) : measure.values())
                    .stream().map(word -> word.isEmpty() ? "no " + by : word).toList();
        }
        Map<String, Set<String>> kinds = new HashMap<>();
        web.nodes()
                .forEach(node -> kinds.computeIfAbsent(words.get(node), _ -> new HashSet<>())
                        .add(Caption.kind(web, node)));
        return web.nodes()
                .mapToObj(node -> words.get(node)
                        + (kinds.getOrDefault(words.get(node), Set.of()).size() > 1
                                ? " (" + Caption.kind(web, node) + ")"
                                : ""))
                .toList();
    }

    /** Classes with about as many nodes each. Equal values share a class. */
    private static List<String> classes(Measures.Measure measure, int count) {
        double[] values = measure.numbers();
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        Map<Double, Integer> classOf = new HashMap<>();
        Map<Integer, DoubleSummaryStatistics> spans = new HashMap<>();
        for (int rank = 0; rank < sorted.length; rank++) {
            classOf.putIfAbsent(sorted[rank], (int) ((long) rank * count / sorted.length));
            spans.computeIfAbsent(classOf.get(sorted[rank]), _ -> new DoubleSummaryStatistics())
                    .accept(sorted[rank]);
        }
        return Arrays.stream(values)
                .mapToObj(value -> Optional.ofNullable(spans.get(classOf.getOrDefault(value, -1)))
                        .map(span -> measure.name() + " " + Numbers.text(span.getMin(), 3)
                                + (span.getMax() > span.getMin() ? " to " + Numbers.text(span.getMax(), 3) : ""))
                        .orElse(""))
                .toList();
    }

    /**
     * Joins the two groups whose union is least varied, until few enough are left: Ward's rule, on the Jaccard distance
     * between the nodes' prey and predators. A group is named after its member with most links.
     */
    static List<String> bySimilarity(Web web, int count) {
        if (web.nodeCount() > MOST_NODES_COMPARED) {
            throw new InputException("similarity compares at most " + MOST_NODES_COMPARED + " nodes, and this web has "
                    + web.nodeCount() + "; fold it by a trait");
        }
        double[][] distance = distances(web);
        List<List<Integer>> members = web.nodes()
                .<List<Integer>>mapToObj(node -> new ArrayList<>(List.of(node)))
                .toList();
        List<Integer> open = new ArrayList<>(web.nodes().boxed().toList());
        int[] nearest = web.nodes().map(node -> nearest(node, open, distance)).toArray();
        while (open.size() > count) {
            int kept = open.stream()
                    .min(Comparator.comparingDouble(one -> distance[one][nearest[one]]))
                    .orElseThrow();
            int gone = nearest[kept];
            double between = distance[kept][gone];
            if (Double.isInfinite(between)) {
                break;
            }
            open.remove(Integer.valueOf(gone));
            int a = members.get(kept).size();
            int b = members.get(gone).size();
            for (int other : open) {
                int c = members.get(other).size();
                distance[kept][other] =
                        ((a + c) * distance[kept][other] + (b + c) * distance[gone][other] - c * between) / (a + b + c);
                distance[other][kept] = distance[kept][other];
            }
            members.get(kept).addAll(members.get(gone));
            open.stream()
                    .filter(one -> nearest[one] == kept || nearest[one] == gone)
                    .forEach(one -> nearest[one] = nearest(one, open, distance));
        }
        String[] names = new String[web.nodeCount()];
        for (int group : open) {
            List<Integer> nodes = members.get(group);
            int chief = Collections.max(
                    nodes, Comparator.comparingInt(node -> web.prey(node).length + web.predators(node).length));
            nodes.forEach(node -> names[node] = web.name(chief) + (nodes.size() > 1 ? " +" + (nodes.size() - 1) : ""));
        }
        return List.of(names);
    }

    private static int nearest(int group, List<Integer> open, double[][] distance) {
        return Collections.min(open, Comparator.comparingDouble(other -> distance[group][other]));
    }

    private static double[][] distances(Web web) {
        int size = web.nodeCount();
        double[][] distance = new double[size][size];
        List<String> kinds =
                web.nodes().mapToObj(node -> Caption.kind(web, node)).toList();
        int[] links = web.nodes()
                .map(node -> web.prey(node).length + web.predators(node).length)
                .toArray();
        for (int a = 0; a < size; a++) {
            int[] shared = new int[size];
            Arrays.stream(web.prey(a))
                    .flatMap(prey -> Arrays.stream(web.predators(prey)))
                    .forEach(b -> shared[b]++);
            Arrays.stream(web.predators(a))
                    .flatMap(eater -> Arrays.stream(web.prey(eater)))
                    .forEach(b -> shared[b]++);
            for (int b = 0; b < size; b++) {
                distance[a][b] = a == b || !kinds.get(a).equals(kinds.get(b))
                        ? Double.POSITIVE_INFINITY
                        : 1 - shared[b] / (double) Math.max(1, links[a] + links[b] - shared[b]);
            }
        }
        return distance;
    }

    /** A node for each group, which eats another if any of its members does. The notes say what is not carried over. */
    public static Web web(Web web, List<String> groups, Notes notes) {
        WebBuilder folded = new WebBuilder((web.title() + " in groups").strip());
        Stream.of(Web.MASS_UNIT, Web.BIOMASS_UNIT)
                .filter(web.properties()::containsKey)
                .forEach(key -> folded.properties().put(key, web.properties().get(key)));
        int[] groupOf = new int[web.nodeCount()];
        web.nodes()
                .boxed()
                .collect(Collectors.groupingBy(groups::get, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, nodes) -> {
                    int group = folded.addNode(name);
                    nodes.forEach(node -> groupOf[node] = group);
                    describe(web, nodes, folded, group, notes);
                });
        for (int link = 0; link < web.linkCount(); link++) {
            if (!folded.hasLink(groupOf[web.consumer(link)], groupOf[web.resource(link)])) {
                folded.addLink(groupOf[web.consumer(link)], groupOf[web.resource(link)]);
            }
        }
        Web made = folded.build();
        List<String> lost = new ArrayList<>(web.nodeTraits().names());
        lost.removeAll(made.nodeTraits().names());
        lost.removeAll(Web.POSITION);
        lost.addAll(web.linkTraits().names());
        web.properties().keySet().stream()
                .filter(key -> !made.properties().containsKey(key))
                .forEach(lost::add);
        web.fleets().stream().findAny().ifPresent(_ -> lost.add("fleets"));
        web.interactions().stream().findAny().ifPresent(_ -> lost.add("links that are not feeding"));
        web.species().stream().filter(one -> one.isStaged()).findAny().ifPresent(_ -> lost.add("life cycles"));
        if (!lost.isEmpty()) {
            notes.warn("The web of groups leaves out: " + String.join(", ", lost) + ".");
        }
        return made;
    }

    private static void describe(Web web, List<Integer> nodes, WebBuilder folded, int group, Notes notes) {
        if (web.isDetritus(nodes.getFirst())) {
            folded.setDetritus(group);
        } else {
            folded.setRole(group, web.role(nodes.getFirst()));
        }
        Columns from = web.nodeTraits();
        Columns to = folded.nodeTraits();
        to.set("members", group, nodes.stream().map(web::name).collect(Collectors.joining("; ")));
        BodyMasses.geometricMean(nodes.stream()
                        .mapToDouble(node -> from.number(Trait.BODY_MASS, node))
                        .filter(mass -> mass > 0))
                .ifPresent(mass -> to.set(Trait.BODY_MASS, group, mass));
        double biomass = nodes.stream()
                .mapToDouble(node -> from.number(Trait.BIOMASS, node))
                .sum();
        if (Double.isFinite(biomass)) {
            to.set(Trait.BIOMASS, group, biomass);
        } else if (from.has(Trait.BIOMASS)) {
            notes.warn("A group has no biomass if any of its members lacks one.");
        }
        for (Trait trait : List.of(Trait.METABOLIC_TYPE, Trait.LIFESTYLE)) {
            Set<String> words =
                    nodes.stream().map(node -> from.text(trait, node)).collect(Collectors.toSet());
            if (words.size() > 1) {
                notes.warn("A group has no " + trait.name() + " if its members differ in it.");
            } else if (!words.contains("")) {
                to.set(trait, group, words.iterator().next());
            }
        }
    }
}
