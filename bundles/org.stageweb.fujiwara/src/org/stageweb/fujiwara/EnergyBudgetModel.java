package org.stageweb.fujiwara;

import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Web;

/** The model of Fujiwara (2016). The state counts individuals. */
public final class EnergyBudgetModel implements Model {
    private static final Source PAPER = FujiwaraParameters.PAPER;
    private static final String RATE = FujiwaraParameters.RATE;

    static final Parameter<Double> MORTALITY = Parameter.number("naturalMortality", 0.01, Range.NOT_NEGATIVE)
            .unit(RATE)
            .help("m, the background death rate of consumers.")
            .source(PAPER);
    static final Parameter<Double> CONVERSION = Parameter.number("conversionEfficiency", 0.5, Range.SHARE)
            .help("δ, the share of surplus that becomes growth or offspring.")
            .source(PAPER);
    static final Parameter<Double> ASSIMILATION = Parameter.number("assimilationEfficiency", 0.5, Range.SHARE)
            .help("γ, the usable share of eaten mass.")
            .source(PAPER);
    static final Parameter<Double> MAINTENANCE = Parameter.number("maintenanceRate", 0.1, Range.NOT_NEGATIVE)
            .unit("mass " + RATE)
            .help("μ, maintenance at mass 1.")
            .source(PAPER);
    static final Parameter<Double> MAINTENANCE_EXPONENT = Parameter.number(
                    "maintenanceExponent", 0.75, Range.between(0, 2))
            .help("q, the power of mass with which maintenance rises.")
            .source(PAPER);
    static final Parameter<Double> VULNERABILITY = Parameter.number("vulnerabilityScale", 0.1, Range.NOT_NEGATIVE)
            .help("v, vulnerability to predators at length 1.")
            .source(PAPER);
    static final Parameter<Double> STARVATION = Parameter.number("starvationScale", 0.1, Range.NOT_NEGATIVE)
            .help("s, how steeply death rises with unmet maintenance.")
            .source(PAPER);
    static final Parameter<Double> CAPACITY = Parameter.number("carryingCapacity", 10, Range.POSITIVE)
            .meaning(Parameter.Meaning.PRODUCTIVITY)
            .unit("density")
            .help("k0, the mean capacity of each producer.")
            .source(PAPER);
    static final Parameter<Double> AMPLITUDE = Parameter.number("capacityAmplitude", 0, Range.NOT_NEGATIVE)
            .label("Seasonal swing of capacity")
            .unit("density")
            .help("k1, the seasonal swing of the capacity; below k0.")
            .source(PAPER);
    static final Parameter<Double> PERIOD = Parameter.number("capacityPeriod", 0.2, Range.POSITIVE)
            .label("Period of the seasonal swing")
            .unit("time")
            .help("The period of that swing.")
            .source(PAPER);
    static final Parameter<Double> THRESHOLD = Parameter.number("extinctionThreshold", 1e-6, Range.NOT_NEGATIVE)
            .unit("density")
            .help("A node below this at a cut-off is set to 0. The other stage can refill it.")
            .source(PAPER);
    static final Parameter<Double> CUTOFF_INTERVAL = Parameter.number("cutoffInterval", 1, Range.POSITIVE)
            .label("Time between cut-offs")
            .unit("time")
            .help("The time between cut-offs.")
            .source(PAPER);
    static final Parameter<Double> MIN_LENGTH = Parameter.number("minLength", 0.25, new Range(0, true, 1, false))
            .label("Least body length")
            .help(
                    "Derived lengths are squeezed to lie between this and 1, in their order. With 0 they are cube roots of mass.")
            .source(Source.ourChoice("the paper's mean producer; at true ratios of mass every consumer starves"));
    static final Parameter<Boolean> MEAN_CAPACITY = Parameter.flag("meanCapacity", false)
            .label("Use the mean capacity")
            .help("Replace a fast seasonal capacity by its harmonic mean, the square root of k0² - k1².")
            .source(Source.ourChoice("saves time"))
            .asShortcut();

    @Override
    public String description() {
        return "Individuals of fixed size turn the surplus of an energy budget into maturation and births, and starve when there is none.";
    }

    @Override
    public List<String> references() {
        return List.of(FujiwaraParameters.REFERENCE);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                MORTALITY,
                CONVERSION,
                ASSIMILATION,
                MAINTENANCE,
                MAINTENANCE_EXPONENT,
                VULNERABILITY,
                STARVATION,
                CAPACITY,
                AMPLITUDE,
                PERIOD,
                THRESHOLD,
                CUTOFF_INTERVAL,
                FujiwaraParameters.MIN_PREY_RATIO,
                FujiwaraParameters.MAX_PREY_RATIO,
                FujiwaraParameters.SIZE_TRAIT,
                FujiwaraParameters.MAX_GROWTH_RATE,
                FujiwaraParameters.MAX_INITIAL_DENSITY,
                MIN_LENGTH,
                MEAN_CAPACITY);
    }

    @Override
    public List<Trait> traits() {
        return List.of(Trait.INITIAL, Trait.BODY_MASS, FujiwaraParameters.BODY_LENGTH, FujiwaraParameters.GROWTH_RATE);
    }

    @Override
    public Scales scales() {
        return new Scales("time", "density", 500, 1e-12);
    }

    @Override
    public Dynamics prepare(Web web, Settings settings, Notes notes) {
        return new EnergyDynamics(Bodies.of(web, settings, notes), EnergyConstants.of(settings));
    }
}
