package org.stageweb.atn.classic;

import java.util.List;
import org.stageweb.api.Range;
import org.stageweb.api.Trait;

/** The values that the classic model reads from single nodes. */
final class ClassicTraits {
    static final String RATE = "per unit time";

    static final Trait GROWTH_RATE = own(
            "growth_rate",
            RATE,
            Range.NOT_NEGATIVE,
            "r of a producer. Derived as (mass / lightest producer's mass)^b.");
    static final Trait METABOLIC_RATE =
            own("metabolic_rate", RATE, Range.NOT_NEGATIVE, "x. Derived from mass and metabolic type.");
    static final Trait MAX_FEEDING = own(
            "max_feeding",
            "",
            Range.NOT_NEGATIVE,
            "y, a consumer's top intake over its metabolic rate. Derived from metabolic type.");
    static final Trait EFFICIENCY = own(
            "assimilation_efficiency",
            "",
            Range.SHARE,
            "e, the share of this node that its consumers assimilate. Derived from its role.");
    static final Trait CAPACITY =
            own("carrying_capacity", "biomass", Range.POSITIVE, "K of a producer. By default, carryingCapacity.");
    static final Trait HALF_SATURATION =
            own("half_saturation", "biomass", Range.NOT_NEGATIVE, "B0 of a consumer. By default, halfSaturation.");
    static final Trait INTERFERENCE =
            own("consumer_interference", "", Range.NOT_NEGATIVE, "c of a consumer. By default, interference.");
    static final Trait GROWTH_SHARE = own(
            "growth_share",
            "",
            Range.POSITIVE_SHARE,
            "κ, the share of a consumer's assimilated food that is production. By default, 1.");

    static final Trait SUPPLY = own(
            "supply",
            "biomass per unit time",
            Range.NOT_NEGATIVE,
            "I, what a pool of detritus receives from outside. By default, enough to hold it at carryingCapacity.");
    static final Trait DEATH_SHARE = own(
            "death_share",
            "",
            Range.SHARE,
            "m, the part of x that becomes dead matter, in a web with detritus. By default 0.2, and 0 for a pool.");

    static final Trait GROWTH_SPAN = own(
            "growth_span",
            "",
            Range.POSITIVE,
            "L of a young stage that feeds: ln(mass on leaving / mass on entering). Derived from the masses.");
    static final Trait ADULT_GROWTH = own(
            "adult_growth",
            "",
            Range.NOT_NEGATIVE,
            "A of an adult that feeds: the most that a recruit adds to its mass, as a multiple of it. By default, 0.");
    static final Trait EGG_SURVIVAL = own(
            "egg_survival",
            "",
            Range.POSITIVE_SHARE,
            "ε of an adult: the share of its spawn that enters the first stage. By default, 1.");
    static final Trait LEAVING_RATE = own(
            "leaving_rate",
            RATE,
            Range.NOT_NEGATIVE,
            "k, the rate at which a stage that does not feed passes on. By default, its metabolic rate.");

    /** A species has a life cycle if one of its stages has one of these. */
    static final List<Trait> OF_LIFE_CYCLE = List.of(GROWTH_SPAN, ADULT_GROWTH, EGG_SURVIVAL, LEAVING_RATE);

    static final List<Trait> ALL = List.of(
            Trait.INITIAL,
            Trait.BODY_MASS,
            Trait.METABOLIC_TYPE,
            GROWTH_RATE,
            METABOLIC_RATE,
            MAX_FEEDING,
            EFFICIENCY,
            Trait.WEIGHT,
            CAPACITY,
            HALF_SATURATION,
            INTERFERENCE,
            GROWTH_SHARE,
            SUPPLY,
            DEATH_SHARE,
            GROWTH_SPAN,
            ADULT_GROWTH,
            EGG_SURVIVAL,
            LEAVING_RATE);

    private ClassicTraits() {}

    private static Trait own(String name, String unit, Range range, String help) {
        return Trait.ofNodes(name, unit, range, help).asRate();
    }
}
