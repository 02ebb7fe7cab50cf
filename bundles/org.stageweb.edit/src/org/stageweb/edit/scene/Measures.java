package org.stageweb.edit.scene;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/**
 * All that nodes can be coloured, sized or grouped by: their place in the web, their traits and their results.
 *
 * @param derived the web with the traits that its model derives, which are those that a run uses
 */
public record Measures(Web web, Optional<Web> derived, Outcome outcome) {
    public static final String LEVEL = "level";
    public static final String SIMILARITY = "similarity";

    private static final int GROUPS = 8;

    /** The value of each node, as text; empty where it has none. */
    public record Measure(String name, List<String> values) {
        /** NaN where a node has none. */
        public double[] numbers() {
            return values.stream()
                    .mapToDouble(value -> Numbers.parse(value).orElse(Double.NaN))
                    .map(number -> Double.isFinite(number) ? number : Double.NaN)
                    .toArray();
        }

        public boolean isNumeric() {
            List<String> given = values.stream()
                    .filter(value -> !value.matches("|NaN|NA|-?Inf(inity)?"))
                    .toList();
            return !given.isEmpty()
                    && given.stream().allMatch(value -> Numbers.parse(value).isPresent());
        }
    }

    /** Without a model or a run. */
    public static Measures of(Web web) {
        return new Measures(web, Optional.empty(), Outcome.NONE);
    }

    /** The names of those that need no run. */
    public List<String> ofWeb() {
        return Stream.of(
                        List.of(LEVEL, "prey", "predators", "role", SIMILARITY),
                        web.nodeTraits().names(),
                        derived.map(filled -> filled.nodeTraits().names()).orElse(List.of()))
                .flatMap(List::stream)
                .filter(name -> !Web.POSITION.contains(name))
                .filter(name -> !SIMILARITY.equals(name) || web.nodeCount() <= Folding.MOST_NODES_COMPARED)
                .distinct()
                .toList();
    }

    /** @throws InputException if there is none of this name */
    public Measure get(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        "the nodes have no '" + name + "'; choose from " + String.join(", ", ofWeb())));
    }

    public Optional<Measure> find(String name) {
        Map<String, String> result = outcome.results().get(name);
        if (result != null) {
            return Optional.of(measure(name, node -> result.getOrDefault(web.name(node), "")));
        }
        if (!ofWeb().contains(name)) {
            return Optional.empty();
        }
        if (web.nodeTraits().has(name)) {
            return Optional.of(measure(name, node -> trait(name, node)));
        }
        return Optional.of(
                switch (name) {
                    case LEVEL -> {
                        double[] levels = TrophicLevels.preyAveraged(web);
                        yield measure(name, node -> Double.isNaN(levels[node]) ? "" : Numbers.text(levels[node], 6));
                    }
                    case "prey" -> measure(name, node -> Integer.toString(web.prey(node).length));
                    case "predators" -> measure(name, node -> Integer.toString(web.predators(node).length));
                    case "role" -> measure(name, node -> Caption.kind(web, node));
                    case SIMILARITY -> new Measure(name, Folding.bySimilarity(web, GROUPS));
                    default -> measure(name, node -> trait(name, node));
                });
    }

    private Measure measure(String name, IntFunction<String> value) {
        return new Measure(name, web.nodes().mapToObj(value).toList());
    }

    private String trait(String name, int node) {
        String own = web.nodeTraits().text(name, node);
        if (!own.isEmpty() || derived.isEmpty()) {
            return own;
        }
        OptionalInt twin = derived.get().find(web.name(node));
        return twin.isPresent() ? derived.get().nodeTraits().text(name, twin.getAsInt()) : "";
    }

    /** The web with the body masses that a run uses. */
    public Web weighed() {
        if (derived.isEmpty()) {
            return web;
        }
        WebBuilder weighed = web.toBuilder();
        web.nodes()
                .forEach(node -> weighed.nodeTraits().set(Trait.BODY_MASS, node, trait(Trait.BODY_MASS.name(), node)));
        return weighed.build();
    }
}
