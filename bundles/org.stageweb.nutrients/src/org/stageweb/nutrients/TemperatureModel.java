package org.stageweb.nutrients;

import java.util.Arrays;
import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.TraitFiller;
import org.stageweb.api.web.Web;

/** The unscaled bioenergetic model after Binzer et al. (2016), in the form of the R package ATNr. */
public final class TemperatureModel implements Model {
    private static final Parameter<Double> CAPACITY = Parameter.number("carryingCapacity", 40, Range.POSITIVE)
            .meaning(Parameter.Meaning.PRODUCTIVITY)
            .unit("biomass")
            .help("K of a producer of 1 g at 20 degrees. It rises with mass to the power 0.28.")
            .source(Unscaled.ATNR);
    private static final Parameter<Double> COMPETITION = Parameter.number("producerCompetition", 0, Range.NOT_NEGATIVE)
            .help("The weight of the other producers in a producer's crowding: 0 leaves each to itself.")
            .source(Unscaled.ATNR);
    private static final Parameter<Double> GROWTH_ENERGY = Unscaled.energy("growth", "the producers' growth", -0.84);
    private static final Parameter<Double> CAPACITY_ENERGY = Unscaled.energy("capacity", "the capacity", 0.71);

    /** In seconds. */
    private static final double CENTURY = 3.15576e9;

    @Override
    public String description() {
        return "A bioenergetic web in grams and seconds, whose rates follow body mass and temperature. It has no life"
                + " cycle.";
    }

    @Override
    public List<String> references() {
        return List.of("Binzer, A., Guill, C., Rall, B. C. and Brose, U. (2016). Interactive effects of warming,"
                + " eutrophication and size structure: impacts on biodiversity and food-web structure. Global"
                + " Change Biology 22, 220–227. doi:10.1111/gcb.13086");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Unscaled.parametersAnd(
                CAPACITY,
                COMPETITION,
                Unscaled.HILL_EXPONENT,
                GROWTH_ENERGY,
                CAPACITY_ENERGY,
                Unscaled.HANDLING_ENERGY);
    }

    @Override
    public List<Trait> traits() {
        return Unscaled.traitsAnd(List.of());
    }

    @Override
    public Scales scales() {
        return new Scales("time (seconds)", "biomass", CENTURY, 1e-9);
    }

    @Override
    public Dynamics prepare(Web web, Settings settings, Notes notes) {
        TraitFiller traits = new TraitFiller(web);
        double[] grams = Unscaled.grams(web, traits, settings, notes);
        traits.fill(Trait.INITIAL, _ -> 1);
        double[] growth = traits.fill(Unscaled.GROWTH_RATE, web::isProducer, node -> law(-15.68, grams[node], -0.25));
        double[] metabolism = traits.fill(Unscaled.METABOLIC_RATE, node -> law(-16.54, grams[node], -0.31));
        double[] attack = traits.fill(
                Unscaled.ATTACK_RATE,
                link -> law(-13.1, grams[web.resource(link)], 0.25) * StrictMath.pow(grams[web.consumer(link)], -0.8));
        double[] handling = traits.fill(
                Unscaled.HANDLING_TIME,
                link -> law(9.66, grams[web.resource(link)], -0.45) * StrictMath.pow(grams[web.consumer(link)], 0.47));
        double atOneGram = settings.get(CAPACITY) * Unscaled.warming(settings, CAPACITY_ENERGY);
        double[] warmGrowth = Unscaled.warmed(growth, settings, GROWTH_ENERGY);
        double upkeep = Unscaled.warming(settings, Unscaled.METABOLISM_ENERGY);
        List<String> doomed = web.names(node -> web.isProducer(node) && warmGrowth[node] <= upkeep * metabolism[node]);
        if (!doomed.isEmpty()) {
            notes.warn("These producers respire more than they grow, as the default rates have it below about 1e-6 g;"
                    + " give them a growth_rate: " + Notes.list(doomed) + ".");
        }
        Production production = new LogisticGrowth(
                web.nodes().filter(web::isProducer).toArray(),
                warmGrowth,
                Arrays.stream(grams)
                        .map(mass -> atOneGram * StrictMath.pow(mass, 0.28))
                        .toArray(),
                settings.get(COMPETITION));
        Feeding feeding = new Feeding(
                web,
                settings,
                grams,
                Unscaled.warmed(attack, settings, Unscaled.ATTACK_ENERGY),
                Unscaled.warmed(handling, settings, Unscaled.HANDLING_ENERGY));
        return new UnscaledDynamics(traits.finish(notes), settings, metabolism, production, feeding);
    }

    /** An allometric law, from the logarithm of its value at 1 g. */
    private static double law(double logConstant, double grams, double exponent) {
        return StrictMath.exp(logConstant) * StrictMath.pow(grams, exponent);
    }
}
