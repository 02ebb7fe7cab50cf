package org.stageweb.atn.classic;

import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Calibrated;
import org.stageweb.api.web.Web;

/** The scaled bioenergetic model of Yodzis and Innes (1992), in the form of the R package ATNr. */
public final class ClassicModel implements Model {
    private static final Source ATNR = Source.recovered("ATNr 1.1.2");
    private static final Source BEFW = Source.recovered("BioEnergeticFoodWebs.jl");

    static final Parameter<Double> CAPACITY = Parameter.number("carryingCapacity", 10, Range.POSITIVE)
            .label("Carrying capacity")
            .meaning(Parameter.Meaning.PRODUCTIVITY)
            .unit("biomass")
            .help("K, the capacity of each producer.")
            .source(ATNR);
    static final Parameter<Double> COMPETITION = Parameter.number("producerCompetition", 0, Range.NOT_NEGATIVE)
            .label("Competition among producers")
            .help("a, the effect of one producer on another: 0 gives each its own K, 1 makes all share one.")
            .source(ATNR);
    static final Parameter<Double> HALF_SATURATION = Parameter.number("halfSaturation", 0.5, Range.POSITIVE)
            .label("Half-saturation biomass")
            .unit("biomass")
            .help("B0, the food at which intake is half its maximum.")
            .source(ATNR);
    static final Parameter<Double> HILL_EXPONENT = Parameter.number("hillExponent", 1.2, Range.between(1, 5))
            .label("Hill exponent")
            .help("q: 1 is a type II functional response, 2 is type III.")
            .source(ATNR);
    static final Parameter<Double> INTERFERENCE = Parameter.number("interference", 0.8, Range.NOT_NEGATIVE)
            .label("Consumer interference")
            .help("c, interference among the consumers of one node.")
            .source(ATNR);
    static final Parameter<Double> THRESHOLD = Parameter.number("extinctionThreshold", 1e-6, Range.NOT_NEGATIVE)
            .label("Extinction threshold")
            .unit("biomass")
            .help("A node that falls below this is 0 from then on.")
            .source(ATNR);
    static final Parameter<Double> MASS_RATIO = Parameter.number("massRatio", 100, Range.POSITIVE)
            .label("Mass ratio between levels")
            .help("Z, the ratio of body mass between trophic levels. It only fills missing masses.")
            .source(ATNR);
    static final Parameter<Double> MASS_EXPONENT = Parameter.number("massExponent", -0.25, Range.between(-2, 2))
            .label("Mass exponent of rates")
            .help("b, the exponent of the mass-specific rates.")
            .source(ATNR);
    static final Parameter<Double> PRODUCER_METABOLISM = metabolism("producer", 0.314, ATNR);
    static final Parameter<Double> INVERTEBRATE_METABOLISM = metabolism("invertebrate", 0.314, ATNR);
    static final Parameter<Double> VERTEBRATE_METABOLISM = metabolism("vertebrate", 0.88, BEFW);
    static final Parameter<Double> INVERTEBRATE_FEEDING = maxFeeding("invertebrate", 8, ATNR);
    static final Parameter<Double> VERTEBRATE_FEEDING = maxFeeding("vertebrate", 4, BEFW);
    static final Parameter<Double> PLANT_ASSIMILATION = Parameter.number("plantAssimilation", 0.545, Range.SHARE)
            .label("Assimilation of producers")
            .help("e, the share of an eaten producer that is assimilated.")
            .source(ATNR);
    static final Parameter<Double> ANIMAL_ASSIMILATION = Parameter.number("animalAssimilation", 0.906, Range.SHARE)
            .label("Assimilation of animals")
            .help("e, the share of an eaten consumer that is assimilated.")
            .source(ATNR);

    private static Parameter<Double> metabolism(String type, double value, Source source) {
        return Parameter.number(type + "Metabolism", value, Range.NOT_NEGATIVE)
                .label("Metabolic rate of " + type + "s")
                .unit(ClassicTraits.RATE)
                .help("The metabolic rate of " + type + "s at the mass of the lightest producer.")
                .source(source);
    }

    private static Parameter<Double> maxFeeding(String type, double value, Source source) {
        return Parameter.number(type + "MaxFeeding", value, Range.NOT_NEGATIVE)
                .label("Top intake of " + type + "s")
                .help("y, the top intake of " + type + "s as a multiple of their metabolic rate.")
                .source(source);
    }

    @Override
    public String description() {
        return "One biomass a node, with rates that scale with body mass. It is the baseline to set beside the"
                + " staged models. Calibrated to measured biomasses, it fits a site and its stages grow into each other.";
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
        return ClassicTraits.ALL;
    }

    @Override
    public boolean hasPools() {
        return true;
    }

    @Override
    public Scales scales() {
        return new Scales("time (scaled)", "biomass", 500, 1e-9);
    }

    @Override
    public Scales scales(Web web) {
        Scales usual = scales();
        if (!Calibrated.is(web)) {
            return usual;
        }
        String time = web.properties().getOrDefault(Web.TIME_UNIT, "");
        String biomass = web.properties().getOrDefault(Web.BIOMASS_UNIT, "");
        boolean scaled = "scaled".equals(web.properties().get(Calibrated.PREFIX + "time"));
        return new Scales(
                scaled ? usual.time() : time.isEmpty() ? "time" : "time (" + time + "s)",
                biomass.isEmpty() ? usual.quantity() : "biomass (" + biomass + ")",
                Numbers.parse(web.properties().getOrDefault(Calibrated.PREFIX + "horizon", ""))
                        .orElse(usual.horizon()),
                usual.tolerance());
    }

    @Override
    public Dynamics prepare(Web web, Settings settings, Notes notes) {
        if (Calibrated.is(web)) {
            warnOfDepartures(web, settings, notes);
        }
        ClassicRates rates = ClassicRates.derive(Pools.recognised(web, notes), settings, notes);
        return new ClassicDynamics(rates, settings, new double[web.nodeCount()]);
    }

    /** These parameters act on a calibrated web as they are, since no trait takes their place. */
    private static void warnOfDepartures(Web web, Settings settings, Notes notes) {
        for (Parameter<Double> parameter :
                List.of(HILL_EXPONENT, COMPETITION, PLANT_ASSIMILATION, ANIMAL_ASSIMILATION)) {
            String then = web.properties().getOrDefault(Web.RUN_PREFIX + parameter.name(), parameter.defaultText());
            if (!parameter.read(then).equals(settings.get(parameter))) {
                notes.warn("The web was calibrated at " + parameter.name() + "=" + then + ". At another value the"
                        + " measured biomasses are no equilibrium, unless it is calibrated again.");
            }
        }
    }
}
