package org.stageweb.atn.seasonal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.stageweb.api.run.Metric;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;

/** The structure of a web with fish, as Nonaka and Kuparinen describe it before and after the dynamics. */
final class FishWebShape {
    private static final List<Metric> METRICS = List.of(
            Metric.count("fish_species", "Fish species", "The species of fish"),
            Metric.count("fish_stages", "Fish stages", "The nodes that are fish"),
            Metric.count("producers", "Producers", "The nodes that are producers"),
            Metric.count(
                    "stages_eating_fish", "Fish stages that eat fish", "The fish stages with a fish among their prey"),
            Metric.count(
                    "stages_eating_producers",
                    "Fish stages that eat producers",
                    "The fish stages with a producer among their prey"),
            Metric.amount("prey_per_stage", "Prey of a fish stage", "", "The mean number of prey of a fish stage"),
            Metric.amount(
                    "predators_per_stage",
                    "Predators of a fish stage",
                    "",
                    "The mean number of predators of a fish stage"),
            Metric.amount("max_level", "Highest trophic level", "", "The highest short-weighted trophic level"),
            Metric.count("omnivores", "Omnivores", "The nodes whose prey differ in their shortest trophic level"),
            Metric.count("cannibal_species", "Cannibal fish species", "The fish species that eat a stage of their own"),
            Metric.count("top_predators", "Top predators", "The nodes that nothing eats"),
            Metric.count(
                    "uneaten_invertebrates",
                    "Uneaten invertebrates",
                    "The consumers that are no fish and that nothing eats"));

    private FishWebShape() {}

    /** @param moment start or end, which each name then begins with */
    static List<Metric> declared(String moment) {
        return METRICS.stream()
                .map(metric -> new Metric(
                        moment + "_" + metric.name(),
                        metric.label() + " at the " + moment,
                        metric.definition() + ", at the " + moment + " of the run.",
                        metric.unit(),
                        metric.kind()))
                .toList();
    }

    static Map<String, Double> measure(Web web) {
        int[] fish = web.nodes().filter(web::isVertebrate).toArray();
        List<Species> fishSpecies = web.species().stream()
                .filter(species -> web.isVertebrate(species.adult()))
                .toList();
        double[] shortest = TrophicLevels.shortest(web);
        Map<String, Double> shape = new LinkedHashMap<>();
        shape.put("fish_species", (double) fishSpecies.size());
        shape.put("fish_stages", (double) fish.length);
        shape.put("producers", (double) web.nodes().filter(web::isProducer).count());
        shape.put("stages_eating_fish", countEating(web, fish, web::isVertebrate));
        shape.put("stages_eating_producers", countEating(web, fish, web::isProducer));
        shape.put(
                "prey_per_stage",
                Arrays.stream(fish).map(node -> web.prey(node).length).average().orElse(Double.NaN));
        shape.put(
                "predators_per_stage",
                Arrays.stream(fish)
                        .map(node -> web.predators(node).length)
                        .average()
                        .orElse(Double.NaN));
        shape.put(
                "max_level",
                Arrays.stream(TrophicLevels.shortWeighted(web))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.NaN));
        shape.put("omnivores", (double) web.nodes()
                .filter(node -> spansLevels(web.prey(node), shortest))
                .count());
        shape.put("cannibal_species", (double) fishSpecies.stream()
                .filter(species -> countEating(
                                web,
                                species.stages().stream().mapToInt(node -> node).toArray(),
                                species.stages()::contains)
                        > 0)
                .count());
        shape.put("top_predators", (double)
                web.nodes().filter(node -> web.predators(node).length == 0).count());
        shape.put("uneaten_invertebrates", (double) web.nodes()
                .filter(node -> !web.isProducer(node) && !web.isVertebrate(node) && web.predators(node).length == 0)
                .count());
        return shape;
    }

    private static boolean spansLevels(int[] prey, double[] shortest) {
        return Arrays.stream(prey).anyMatch(node -> shortest[node] != shortest[prey[0]]);
    }

    private static double countEating(Web web, int[] consumers, IntPredicate food) {
        return Arrays.stream(consumers)
                .filter(node -> Arrays.stream(web.prey(node)).anyMatch(food))
                .count();
    }
}
