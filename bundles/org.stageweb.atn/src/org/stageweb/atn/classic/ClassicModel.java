package org.stageweb.atn.classic;

import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** The scaled bioenergetic model of Yodzis and Innes (1992), in the form of the R package ATNr. */
public final class ClassicModel implements Model {
    private static final Source ATNR = Source.recovered("ATNr 1.1.2");
    private static final Source BEFW = Source.recovered("BioEnergeticFoodWebs.jl");
    private static final String RATE = "per unit time";

    static final Parameter<Double> CAPACITY = Parameter.number("carryingCapacity", 10, Range.POSITIVE)
            .unit("biomass")
            .help("K, the capacity of each producer.")
            .source(ATNR);
    static final Parameter<Double> COMPETITION = Parameter.number("producerCompetition", 0, Range.NOT_NEGATIVE)
            .help("a, the effect of one producer on another: 0 gives each its own K, 1 makes all share one.")
            .source(ATNR);
    static final Parameter<Double> HALF_SATURATION = Parameter.number("halfSaturation", 0.5, Range.POSITIVE)
            .unit("biomass")
            .help("B0, the food at which intake is half its maximum.")
            .source(ATNR);
    static final Parameter<Double> HILL_EXPONENT = Parameter.number("hillExponent", 1.2, Range.between(1, 5))
            .help("q: 1 is a type II functional response, 2 is type III.")
            .source(ATNR);
    static final Parameter<Double> INTERFERENCE = Parameter.number("interference", 0.8, Range.NOT_NEGATIVE)
            .help("c, interference among the consumers of one node.")
            .source(ATNR);
    static final Parameter<Double> THRESHOLD = Parameter.number("extinctionThreshold", 1e-6, Range.NOT_NEGATIVE)
            .unit("biomass")
            .help("A node that falls below this is 0 from then on.")
            .source(ATNR);
    static final Parameter<Double> MASS_RATIO = Parameter.number("massRatio", 100, Range.POSITIVE)
            .help("Z, the ratio of body mass between trophic levels. It only fills missing masses.")
            .source(ATNR);
    static final Parameter<Double> MASS_EXPONENT = Parameter.number("massExponent", -0.25, Range.between(-2, 2))
            .help("b, the exponent of the mass-specific rates.")
            .source(ATNR);
    static final Parameter<Double> PRODUCER_METABOLISM = metabolism("producer", 0.314, ATNR);
    static final Parameter<Double> INVERTEBRATE_METABOLISM = metabolism("invertebrate", 0.314, ATNR);
    static final Parameter<Double> VERTEBRATE_METABOLISM = metabolism("vertebrate", 0.88, BEFW);
    static final Parameter<Double> INVERTEBRATE_FEEDING = maxFeeding("invertebrate", 8, ATNR);
    static final Parameter<Double> VERTEBRATE_FEEDING = maxFeeding("vertebrate", 4, BEFW);
    static final Parameter<Double> PLANT_ASSIMILATION = Parameter.number("plantAssimilation", 0.545, Range.SHARE)
            .help("e, the share of an eaten producer that is assimilated.")
            .source(ATNR);
    static final Parameter<Double> ANIMAL_ASSIMILATION = Parameter.number("animalAssimilation", 0.906, Range.SHARE)
            .help("e, the share of an eaten consumer that is assimilated.")
            .source(ATNR);

    static final Trait GROWTH_RATE = Trait.ofNodes(
                    "growth_rate",
                    RATE,
                    Range.NOT_NEGATIVE,
                    "r of a producer. Derived as (mass / lightest producer's mass)^b.")
            .asRate();
    static final Trait METABOLIC_RATE = Trait.ofNodes(
                    "metabolic_rate", RATE, Range.NOT_NEGATIVE, "x. Derived from mass and metabolic type.")
            .asRate();
    static final Trait MAX_FEEDING = Trait.ofNodes(
                    "max_feeding",
                    "",
                    Range.NOT_NEGATIVE,
                    "y, a consumer's top intake over its metabolic rate. Derived from metabolic type.")
            .asRate();
    static final Trait EFFICIENCY = Trait.ofNodes(
                    "assimilation_efficiency",
                    "",
                    Range.SHARE,
                    "e, the share of this node that its consumers assimilate. Derived from its role.")
            .asRate();

    private static Parameter<Double> metabolism(String type, double value, Source source) {
        return Parameter.number(type + "Metabolism", value, Range.NOT_NEGATIVE)
                .unit(RATE)
                .help("The metabolic rate of " + type + "s at the mass of the lightest producer.")
                .source(source);
    }

    private static Parameter<Double> maxFeeding(String type, double value, Source source) {
        return Parameter.number(type + "MaxFeeding", value, Range.NOT_NEGATIVE)
                .help("y, the top intake of " + type + "s as a multiple of their metabolic rate.")
                .source(source);
    }

    @Override
    public String description() {
        return "One biomass a node, with rates that scale with body mass. Life stages do not grow into each other:"
                + " this is the baseline to set beside the staged models.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                CAPACITY,
                COMPETITION,
                HALF_SATURATION,
                HILL_EXPONENT,
                INTERFERENCE,
                THRESHOLD,
                MASS_RATIO,
                MASS_EXPONENT,
                PRODUCER_METABOLISM,
                INVERTEBRATE_METABOLISM,
                VERTEBRATE_METABOLISM,
                INVERTEBRATE_FEEDING,
                VERTEBRATE_FEEDING,
                PLANT_ASSIMILATION,
                ANIMAL_ASSIMILATION);
    }

    @Override
    public List<Trait> traits() {
        return List.of(
                Trait.INITIAL,
                Trait.BODY_MASS,
                Trait.METABOLIC_TYPE,
                GROWTH_RATE,
                METABOLIC_RATE,
                MAX_FEEDING,
                EFFICIENCY,
                Trait.WEIGHT);
    }

    @Override
    public Scales scales() {
        return new Scales("time (scaled)", "biomass", 500, 1e-9);
    }

    @Override
    public Dynamics prepare(Web web, Settings settings, Notes notes) {
        if (web.species().stream().anyMatch(Species::isStaged)) {
            notes.assume("This model has no life cycle, so each stage lives as a species of its own.");
        }
        return new ClassicDynamics(ClassicRates.derive(web, settings, notes), settings);
    }
}
