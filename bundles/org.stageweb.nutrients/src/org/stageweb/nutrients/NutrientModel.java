package org.stageweb.nutrients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.TraitFiller;
import org.stageweb.api.web.Web;

/** The unscaled model with nutrients after Schneider et al. (2016), in the form of the R package ATNr. */
public final class NutrientModel implements Model {
    private static final Parameter<Double> HILL_EXPONENT = Unscaled.HILL_EXPONENT.withDefault("1.5", Unscaled.ATNR);
    private static final Parameter<Double> HANDLING_ENERGY =
            Unscaled.HANDLING_ENERGY.withDefault("0.26", Unscaled.ATNR);
    private static final Parameter<Boolean> SIZE_MATCH = Parameter.flag("sizeMatch", true)
            .label("Capture depends on size")
            .help("Whether capture falls off as the prey's mass leaves the best size. Turn it off to make every link"
                    + " of an observed web count in full.")
            .source(Unscaled.ATNR);
    private static final Parameter<Double> BEST_RATIO = Parameter.number("optimalMassRatio", 100, Range.POSITIVE)
            .help("The ratio of consumer to prey mass at which capture is best.")
            .source(Unscaled.ATNR);

    /** A worse size match than this is no link. */
    private static final double WEAKEST_MATCH = 0.01;

    private static final double CONSUMER_SPREAD = 0.2;

    @Override
    public String description() {
        return "A bioenergetic web whose producers compete for nutrients, with rates that follow body mass and"
                + " temperature. It has no life cycle.";
    }

    @Override
    public List<String> references() {
        return List.of("Schneider, F. D., Brose, U., Rall, B. C. and Guill, C. (2016). Animal diversity and ecosystem"
                + " functioning in dynamic food webs. Nature Communications 7, 12718. doi:10.1038/ncomms12718");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Unscaled.parametersAnd(
                Nutrients.SUPPLY,
                Nutrients.TURNOVER,
                Nutrients.COUNT,
                HILL_EXPONENT,
                SIZE_MATCH,
                BEST_RATIO,
                HANDLING_ENERGY);
    }

    @Override
    public List<Trait> traits() {
        return Unscaled.traitsAnd(Stream.of(List.of(Trait.WEIGHT), Nutrients.HALF_SATURATIONS, Nutrients.CONTENTS)
                .flatMap(List::stream)
                .toList());
    }

    @Override
    public Scales scales() {
        return new Scales("time", "biomass", 5000, 1e-9);
    }

    @Override
    public Web drawTraits(Web web, Settings settings, RandomGenerator random) {
        TraitFiller traits = new TraitFiller(web);
        traits.fill(
                Unscaled.OWN_INTERFERENCE,
                node -> !web.isProducer(node),
                _ -> Math.max(0, Nutrients.normal(settings.get(Unscaled.INTERFERENCE), CONSUMER_SPREAD, random)));
        traits.fill(
                Unscaled.OWN_HILL_EXPONENT,
                node -> !web.isProducer(node),
                _ -> Math.clamp(
                        Nutrients.normal(settings.get(HILL_EXPONENT), CONSUMER_SPREAD, random),
                        HILL_EXPONENT.range().min(),
                        HILL_EXPONENT.range().max()));
        return Nutrients.draw(traits.finish(new Notes()), settings, random);
    }

    @Override
    public Dynamics prepare(Web web, Settings settings, Notes notes) {
        TraitFiller traits = new TraitFiller(web);
        double[] grams = Unscaled.grams(web, traits, settings, notes);
        traits.fill(Trait.INITIAL, _ -> 1);
        double[] growth =
                traits.fill(Unscaled.GROWTH_RATE, web::isProducer, node -> StrictMath.pow(grams[node], -0.25));
        double[] metabolism = traits.fill(
                Unscaled.METABOLIC_RATE,
                node -> (web.isProducer(node) ? 0.141 : 0.314) * StrictMath.pow(grams[node], -0.25));
        double[] handling = traits.fill(
                Unscaled.HANDLING_TIME,
                link -> 0.4
                        * StrictMath.pow(grams[web.resource(link)], -0.652)
                        * StrictMath.pow(grams[web.consumer(link)], -0.535));
        double[] capture = capture(web, grams, traits, settings, notes);
        NutrientGrowth production = Nutrients.production(web, traits, settings, growth);
        Web whole = Nutrients.addTo(traits.finish(notes), production);
        Feeding feeding =
                new Feeding(web, settings, grams, capture, Unscaled.warmed(handling, settings, HANDLING_ENERGY));
        return new UnscaledDynamics(whole, settings, metabolism, production, feeding);
    }

    /** By link, w b: the capture coefficient, times the link's share of the consumer's effort. */
    private static double[] capture(Web web, double[] grams, TraitFiller traits, Settings settings, Notes notes) {
        boolean matched = settings.get(SIZE_MATCH);
        double bestRatio = settings.get(BEST_RATIO);
        List<String> dropped = new ArrayList<>();
        double[] capture = traits.fill(Unscaled.ATTACK_RATE, link -> {
            int prey = web.resource(link);
            double consumer = grams[web.consumer(link)];
            double match = matched ? sizeMatch(consumer / (bestRatio * grams[prey])) : 1;
            if (match == 0) {
                dropped.add(web.name(web.consumer(link)) + " on " + web.name(prey));
            }
            double ofPrey = web.isProducer(prey) ? 20 : 50 * StrictMath.pow(grams[prey], 0.484);
            return ofPrey * StrictMath.pow(consumer, 0.217) * match;
        });
        if (!dropped.isEmpty()) {
            notes.warn("The prey is too large or too small to be caught on " + dropped.size() + " of "
                    + Notes.count(web.linkCount(), "link") + "; sizeMatch=false keeps them: " + Notes.list(dropped)
                    + ".");
        }
        double warming = Unscaled.warming(settings, Unscaled.ATTACK_ENERGY);
        IntToDoubleFunction weight = link -> web.linkTraits().number(Trait.WEIGHT, link, 1);
        web.nodes().forEach(node -> {
            int[] diet = Arrays.stream(web.dietLinks(node))
                    .filter(link -> capture[link] > 0)
                    .toArray();
            double total = Arrays.stream(diet).mapToDouble(weight).sum();
            for (int link : diet) {
                // Plants do not move, so warmth does not bring them into reach any faster.
                capture[link] *=
                        weight.applyAsDouble(link) / total * (web.isProducer(web.resource(link)) ? 1 : warming);
            }
        });
        return capture;
    }

    /** L, Ricker's curve of the mass ratio over its best value. */
    private static double sizeMatch(double ratio) {
        double ricker = ratio * StrictMath.exp(1 - ratio);
        return ricker * ricker < WEAKEST_MATCH ? 0 : ricker * ricker;
    }
}
