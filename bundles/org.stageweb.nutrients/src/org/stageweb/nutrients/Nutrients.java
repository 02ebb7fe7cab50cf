package org.stageweb.nutrients;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.web.TraitFiller;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** The nutrients of a web: their supply, the producers' need of them, and the nodes that hold their levels. */
final class Nutrients {
    private static final int MOST = 3;

    static final Parameter<Double> SUPPLY = Parameter.number("nutrientSupply", 10, Range.NOT_NEGATIVE)
            .meaning(Parameter.Meaning.PRODUCTIVITY)
            .unit("biomass")
            .help("S, the level of each nutrient in the inflow. In generated webs, the mean of a draw for each.")
            .source(Unscaled.ATNR);
    static final Parameter<Double> TURNOVER = Parameter.number("nutrientTurnover", 0.25, Range.NOT_NEGATIVE)
            .unit("per unit time")
            .help("D, the rate at which the inflow replaces the nutrients.")
            .source(Unscaled.ATNR);
    static final Parameter<Integer> COUNT = Parameter.integer("nutrientCount", 2, Range.between(1, MOST))
            .label("Number of nutrients")
            .help("The number of nutrients. Each becomes a node of the output.")
            .source(Source.ourChoice("the fewest on which producers can coexist by differing in their needs"));

    static final List<Trait> HALF_SATURATIONS = numbered(
            "nutrient_half_saturation_",
            "biomass",
            Range.POSITIVE,
            "K: the level of this nutrient at which a producer grows at half its rate. By default 0.15.");
    static final List<Trait> CONTENTS = numbered(
            "nutrient_content_",
            "",
            Range.POSITIVE,
            "v: a producer's use of this nutrient, relative to the others. By default all are equal.");

    /** With a nutrient's number, the property of a web that holds its supply as a multiple of the parameter. */
    private static final String RELATIVE_SUPPLY = "relativeSupply";

    private static final double SUPPLY_SPREAD = 0.2;

    private Nutrients() {}

    private static List<Trait> numbered(String stem, String unit, Range range, String help) {
        return IntStream.rangeClosed(1, MOST)
                .mapToObj(number ->
                        Trait.ofNodes(stem + number, unit, range, help).asRate())
                .toList();
    }

    /** The quantile of a uniform draw, which is the same number on every machine. */
    static double normal(double mean, double spread, RandomGenerator random) {
        return mean + spread * Math.sqrt(2) * Erf.erfInv(random.nextDouble(Math.nextUp(-1.0), 1));
    }

    static Web draw(Web web, Settings settings, RandomGenerator random) {
        TraitFiller traits = new TraitFiller(web);
        for (int n = 0; n < settings.get(COUNT); n++) {
            traits.fill(HALF_SATURATIONS.get(n), web::isProducer, _ -> random.nextDouble(0.1, 0.2));
            traits.fill(CONTENTS.get(n), web::isProducer, _ -> random.nextDouble(1, 2));
        }
        WebBuilder drawn = traits.finish(new Notes()).toBuilder();
        for (int number = 1; number <= settings.get(COUNT); number++) {
            drawn.properties()
                    .putIfAbsent(RELATIVE_SUPPLY + number, Numbers.text(Math.max(0, normal(1, SUPPLY_SPREAD, random))));
        }
        return drawn.build();
    }

    /** The producers' growth, on nutrients whose nodes follow those of the web. */
    static NutrientGrowth production(Web web, TraitFiller traits, Settings settings, double[] growth) {
        int[] producers = web.nodes().filter(web::isProducer).toArray();
        List<NutrientGrowth.Nutrient> nutrients = new ArrayList<>();
        for (int n = 0; n < settings.get(COUNT); n++) {
            nutrients.add(new NutrientGrowth.Nutrient(
                    web.nodeCount() + n,
                    settings.get(SUPPLY) * relativeSupply(web, RELATIVE_SUPPLY + (n + 1)),
                    traits.fill(HALF_SATURATIONS.get(n), web::isProducer, _ -> 0.15),
                    traits.fill(CONTENTS.get(n), web::isProducer, _ -> 1.5)));
        }
        for (int producer : producers) {
            double total = nutrients.stream()
                    .mapToDouble(nutrient -> nutrient.content()[producer])
                    .sum();
            nutrients.forEach(nutrient -> nutrient.content()[producer] /= total);
        }
        return new NutrientGrowth(producers, growth, nutrients, settings.get(TURNOVER));
    }

    private static double relativeSupply(Web web, String property) {
        String text = web.properties().getOrDefault(property, "1");
        double share = Numbers.parse(text).orElse(Double.NaN);
        if (!(share >= 0)) {
            throw new InputException("the web's property " + property + " must be at least 0, not '" + text + "'");
        }
        return share;
    }

    /** The web with a node for each nutrient, which starts at its supply. */
    static Web addTo(Web web, NutrientGrowth production) {
        WebBuilder whole = web.toBuilder();
        Set<String> taken = new HashSet<>(web.names(_ -> true));
        web.species().forEach(species -> taken.add(species.name()));
        for (NutrientGrowth.Nutrient nutrient : production.nutrients()) {
            String name = "nutrient " + (nutrient.node() - web.nodeCount() + 1);
            while (taken.contains(name)) {
                name += "'";
            }
            whole.nodeTraits().set(Trait.INITIAL, whole.addNode(name), nutrient.supply());
        }
        return whole.build();
    }
}
