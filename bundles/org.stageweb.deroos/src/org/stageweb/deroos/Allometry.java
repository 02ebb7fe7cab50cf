package org.stageweb.deroos;

import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Trait;

/** The four rates of a species, which all scale with body mass to the power -1/4. */
enum Allometry {
    INGESTION("ingestion", 1, "α, the top rate of ingestion"),
    ASSIMILATION("assimilation", 0.6, "γ, the top rate of assimilation"),
    MAINTENANCE("maintenance", 0.1, "T, the rate of maintenance"),
    MORTALITY("mortality", 0.015, "μ, the background death rate");

    private static final double EXPONENT = -0.25;

    private final Parameter<Double> constant;
    private final Trait trait;

    Allometry(String name, double atOneGram, String meaning) {
        constant = Parameter.number(name + "Constant", atOneGram, Range.NOT_NEGATIVE)
                .unit("per unit time")
                .help(meaning + ", at 1 g.")
                .source(DeRoosParameters.PAPER);
        trait = Trait.ofNodes(
                        name + "_rate",
                        "per unit time",
                        Range.NOT_NEGATIVE,
                        meaning + ". The last stage's value serves the species. Derived from body mass.")
                .asRate();
    }

    Parameter<Double> constant() {
        return constant;
    }

    Trait trait() {
        return trait;
    }

    static double atMass(double constant, double grams) {
        return constant * StrictMath.pow(grams, EXPONENT);
    }
}
