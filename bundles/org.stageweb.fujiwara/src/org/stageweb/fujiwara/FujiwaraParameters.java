package org.stageweb.fujiwara;

import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;

/** The parameters and traits that Fujiwara's model, generator and protocol share. */
final class FujiwaraParameters {
    static final String MODEL_ID = "fujiwara-2016";
    static final Source PAPER = Source.paper("Fujiwara 2016");
    static final String REFERENCE =
            "Fujiwara, M. (2016). Incorporating demographic diversity into food web models: effects on"
                    + " community structure and dynamics. Ecological Modelling.";
    static final String RATE = "per unit time";

    static final Parameter<Double> MIN_PREY_RATIO = Parameter.number("minPreyRatio", 0.125, Range.inside(0, 1))
            .label("Least relative size of prey")
            .help(
                    "c1: prey is larger than this share of its consumer's size. It links generated and invading species only.")
            .source(PAPER);
    static final Parameter<Double> MAX_PREY_RATIO = Parameter.number("maxPreyRatio", 1, Range.POSITIVE_SHARE)
            .label("Greatest relative size of prey")
            .help("c2: prey is smaller than this share of its consumer's size.")
            .source(PAPER);
    static final Parameter<String> SIZE_TRAIT = Parameter.choice("sizeTrait", "length", "mass")
            .label("Measure of size")
            .help(
                    "Whether drawn sizes and the feeding window are lengths, as printed, or masses: our reading, which fits more of the results.")
            .source(PAPER);
    static final Parameter<Double> MAX_GROWTH_RATE = Parameter.number("maxGrowthRate", 1, Range.POSITIVE)
            .label("Greatest growth rate")
            .unit(RATE)
            .help("Producers' growth rates are uniform up to this. In your own web they are half of it.")
            .source(PAPER);
    static final Parameter<Double> MAX_INITIAL_DENSITY = Parameter.number("maxInitialDensity", 10, Range.POSITIVE)
            .label("Greatest starting density")
            .unit("density")
            .help("Starting densities are uniform up to this. In your own web they are half of it.")
            .source(PAPER);
    static final Parameter<Double> MAX_ADULT_SIZE = Parameter.number("maxAdultSize", 1, Range.POSITIVE)
            .label("Greatest size of an adult")
            .help("Adult sizes are uniform up to this, and a juvenile's up to its adult's.")
            .source(PAPER);
    static final Parameter<Double> STEP_DURATION = Parameter.number("stepDuration", 500, Range.POSITIVE)
            .label("Length of a step")
            .unit("time")
            .help("The time from one round of invasion to the next.")
            .source(PAPER);

    static final Trait BODY_LENGTH = Trait.ofNodes(
            "body_length",
            "",
            Range.POSITIVE,
            "l, on a scale that ends near 1. The model's mass is its cube. Derived from body mass.");
    static final Trait GROWTH_RATE = Trait.ofNodes("growth_rate", RATE, Range.NOT_NEGATIVE, "r of a producer.")
            .asRate();

    private FujiwaraParameters() {}
}
