package org.stageweb.nutrients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.TraitFiller;
import org.stageweb.api.web.Web;

/** What the two unscaled models have in common: their parameters, their traits and the effect of temperature. */
final class Unscaled {
    static final Source ATNR = Source.recovered("ATNr 1.1.2");

    static final Parameter<Double> TEMPERATURE = Parameter.number("temperature", 20, Range.between(-50, 100))
            .unit("degrees Celsius")
            .help("T. Rates in the web, and those derived from body mass, hold at 20 degrees.")
            .source(ATNR);
    static final Parameter<Double> HILL_EXPONENT = Parameter.number("hillExponent", 1.2, Range.between(1, 5))
            .help("q of consumers without their own: 1 is a type II functional response, 2 is type III.")
            .source(ATNR);
    static final Parameter<Double> INTERFERENCE = Parameter.number("interference", 0.8, Range.NOT_NEGATIVE)
            .unit("per unit of biomass")
            .help("c at 20 degrees, of consumers without their own.")
            .source(ATNR);
    static final Parameter<Double> ATTACK_ENERGY = energy("attack", "attack rates", -0.38);
    static final Parameter<Double> HANDLING_ENERGY = energy("handling", "handling times", -0.26);
    static final Parameter<Double> METABOLISM_ENERGY = energy("metabolism", "metabolic rates", -0.69);
    static final Parameter<Double> INTERFERENCE_ENERGY = energy("interference", "interference", -0.65);
    static final Parameter<Double> PLANT_ASSIMILATION = assimilation("plant", "producer", 0.545);
    static final Parameter<Double> ANIMAL_ASSIMILATION = assimilation("animal", "consumer", 0.906);
    static final Parameter<Double> MASS_RATIO = Parameter.number("massRatio", 100, Range.POSITIVE)
            .help("Z, the ratio of body mass between trophic levels. It only fills missing masses.")
            .source(ATNR);
    static final Parameter<Double> THRESHOLD = Parameter.number("extinctionThreshold", 1e-6, Range.NOT_NEGATIVE)
            .unit("biomass")
            .help("A population that falls below this is 0 from then on.")
            .source(ATNR);

    static final Trait GROWTH_RATE = nodeRate("growth_rate", "r of a producer");
    static final Trait METABOLIC_RATE = nodeRate("metabolic_rate", "x");
    static final Trait OWN_INTERFERENCE = Trait.ofNodes(
                    "consumer_interference",
                    "per unit of biomass",
                    Range.NOT_NEGATIVE,
                    "c of one consumer at 20 degrees. By default, the parameter interference.")
            .asRate();
    static final Trait OWN_HILL_EXPONENT = Trait.ofNodes(
                    "hill_exponent",
                    "",
                    HILL_EXPONENT.range(),
                    "q of one consumer. By default, the parameter hillExponent.")
            .asRate();
    static final Trait ATTACK_RATE = linkRate("attack_rate", "area per unit time", "a, or b");
    static final Trait HANDLING_TIME = linkRate("handling_time", "time per unit of mass", "h");

    private static final double ZERO_CELSIUS = 273.15;
    private static final double REFERENCE_KELVIN = 293.15;
    /** In electronvolts per kelvin. */
    private static final double BOLTZMANN = 8.6173324e-5;

    private Unscaled() {}

    static Parameter<Double> energy(String name, String of, double value) {
        return Parameter.number(name + "Energy", value, Range.between(-3, 3))
                .label("Activation energy of " + of)
                .unit("eV")
                .help("E, the activation energy of " + of + ". Below 0, warming raises the value.")
                .source(ATNR);
    }

    private static Parameter<Double> assimilation(String name, String of, double value) {
        return Parameter.number(name + "Assimilation", value, Range.SHARE)
                .help("e, the share of an eaten " + of + " that is assimilated.")
                .source(ATNR);
    }

    private static Trait nodeRate(String name, String symbol) {
        return Trait.ofNodes(name, "per unit time", Range.NOT_NEGATIVE, symbol + " at 20 degrees. Derived from mass.")
                .asRate();
    }

    private static Trait linkRate(String name, String unit, String symbol) {
        return Trait.ofLinks(name, unit, Range.NOT_NEGATIVE, symbol + " at 20 degrees. Derived from both masses.")
                .asRate();
    }

    /** A model's own parameters, with the shared ones around them. */
    static List<Parameter<?>> parametersAnd(Parameter<?>... own) {
        List<Parameter<?>> all = new ArrayList<>(List.of(TEMPERATURE));
        all.addAll(List.of(own));
        all.addAll(List.of(INTERFERENCE, ATTACK_ENERGY, METABOLISM_ENERGY, INTERFERENCE_ENERGY));
        all.addAll(List.of(PLANT_ASSIMILATION, ANIMAL_ASSIMILATION, MASS_RATIO, THRESHOLD));
        return all;
    }

    /** The shared traits, followed by a model's own. */
    static List<Trait> traitsAnd(List<Trait> own) {
        List<Trait> all = new ArrayList<>(List.of(Trait.INITIAL, Trait.BODY_MASS, GROWTH_RATE, METABOLIC_RATE));
        all.addAll(List.of(OWN_INTERFERENCE, OWN_HILL_EXPONENT, ATTACK_RATE, HANDLING_TIME));
        all.addAll(own);
        return all;
    }

    /** A(E), the Boltzmann-Arrhenius factor. It is 1 at 20 degrees. */
    static double warming(Settings settings, Parameter<Double> energy) {
        double kelvin = ZERO_CELSIUS + settings.get(TEMPERATURE);
        return StrictMath.exp(
                settings.get(energy) * (REFERENCE_KELVIN - kelvin) / (BOLTZMANN * kelvin * REFERENCE_KELVIN));
    }

    /** Values at 20 degrees, brought to the temperature of the run. */
    static double[] warmed(double[] values, Settings settings, Parameter<Double> energy) {
        double factor = warming(settings, energy);
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    private static void nameIdleValues(Web web, TraitFiller traits, Settings settings) {
        traits.nameUnused(OWN_INTERFERENCE, web::isProducer);
        traits.nameUnused(OWN_HILL_EXPONENT, web::isProducer);
        traits.onlyFills(Trait.BODY_MASS, _ -> true, settings, MASS_RATIO);
        if (!TraitFiller.wasDrawn(web)) {
            traits.onlyFills(OWN_INTERFERENCE, node -> !web.isProducer(node), settings, INTERFERENCE);
            traits.onlyFills(OWN_HILL_EXPONENT, node -> !web.isProducer(node), settings, HILL_EXPONENT);
        }
    }

    /** Every node's mass in grams, for which the allometric constants hold. Derived ones go into the traits. */
    static double[] grams(Web web, TraitFiller traits, Settings settings, Notes notes) {
        double[] masses = BodyMasses.of(web, settings.get(MASS_RATIO), notes);
        web.nodes().forEach(node -> traits.nodeTraits().set(Trait.BODY_MASS, node, masses[node]));
        nameIdleValues(web, traits, settings);
        OptionalDouble unit = BodyMasses.anyKnown(web) ? BodyMasses.gramsPerUnit(web) : OptionalDouble.empty();
        if (unit.isEmpty()) {
            notes.assume("Body masses are in grams.");
        }
        if (web.species().stream().anyMatch(Species::isStaged)) {
            notes.assume("This model has no life cycle, so each stage lives as a species of its own.");
        }
        double scale = unit.orElse(1);
        return Arrays.stream(masses).map(mass -> mass * scale).toArray();
    }
}
