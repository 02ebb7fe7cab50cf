package org.stageweb.atn.seasonal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;

/** The parameters and traits of the seasonal core, with the defaults of Bland et al. 2019. */
final class SeasonalParameters {
    static final String BIOMASS = "µg C/L";

    private static final Source PAPER = Source.paper("Bland et al. 2019");
    private static final Source JOURNAL = Source.recovered("Bland et al. 2019, journal version");
    private static final Source CODE = Source.recovered("the code of Bland et al. 2019");
    private static final String DAILY = "per day";

    static final Parameter<Boolean> LINKED = Parameter.flag("linked", true)
            .label("Stages are linked")
            .help("Whether stages grow up and spawn at the end of each season.")
            .source(PAPER);
    static final Parameter<Boolean> ADULTS_ONLY = Parameter.flag("adultsOnly", false)
            .label("Start with adults only")
            .help("Start all but the last stage of each species at 0. With linked=false this is Bland's original web.")
            .source(CODE);
    static final Parameter<Double> SEASON_LENGTH = Parameter.number("seasonLength", 100, Range.POSITIVE)
            .label("Length of the season")
            .unit("days")
            .help("The growing season, which stands for a year.")
            .source(PAPER);
    static final Parameter<Double> CAPACITY = Parameter.number("carryingCapacity", 540, Range.POSITIVE)
            .label("Carrying capacity")
            .meaning(Parameter.Meaning.PRODUCTIVITY)
            .unit(BIOMASS)
            .help("K, shared by all producers.")
            .source(PAPER);
    static final Parameter<Double> HILL_EXPONENT = Parameter.number("hillExponent", 1.2, Range.between(1, 5))
            .label("Hill exponent")
            .help("h: 1 is a type II functional response, 2 is type III.")
            .source(PAPER);
    static final Parameter<Double> MAINTENANCE = Parameter.number("maintenanceFraction", 0.1, Range.SHARE)
            .label("Share lost to upkeep")
            .help("fm, the share of the metabolic rate lost to upkeep.")
            .source(PAPER);
    static final Parameter<Double> GROWTH_FRACTION = Parameter.number("growthFraction", 0.4, Range.SHARE)
            .label("Share that becomes growth")
            .help("fa, the share of assimilated food that becomes biomass.")
            .source(PAPER);
    static final Parameter<Double> HERBIVORE_DIET_SHARE = Parameter.number("herbivoreDietShare", 0.7, Range.SHARE)
            .label("Plants in a herbivore's diet")
            .help("An invertebrate is a herbivore when at least this share of its prey are producers.")
            .source(JOURNAL);
    static final Parameter<Double> SMALL_PREY_RATIO = Parameter.number("smallPreyRatio", 50, Range.POSITIVE)
            .label("Mass ratio of small prey")
            .help("Prey is small when the fish is more than this many times heavier.")
            .source(JOURNAL);
    static final Parameter<Boolean> SKIPS_EXTINCT = Parameter.flag("preferenceSkipsExtinct", false)
            .label("Prefer living prey only")
            .help("Share preference among the prey alive at the start of the season only.")
            .source(CODE);
    static final Parameter<Boolean> SHARED_INTERFERENCE = Parameter.flag("sharedInterference", true)
            .label("Interference among all consumers")
            .help("Whether all consumers of a prey interfere with each other, or each node only with itself.")
            .source(PAPER);
    static final Parameter<Double> THRESHOLD = Parameter.number("extinctionThreshold", 1e-6, Range.NOT_NEGATIVE)
            .label("Extinction threshold")
            .unit(BIOMASS)
            .help("A node that falls below this becomes 0. Only the yearly step can refill it.")
            .source(PAPER);
    static final Parameter<Double> ADVANCE = Parameter.number("advanceFraction", 0.9, Range.SHARE)
            .label("Share that moves up a stage")
            .help("The share of a stage that moves up to the next each year.")
            .source(PAPER);
    static final Parameter<Double> TERMINAL_SPAWN = Parameter.number("terminalSpawnFraction", 0.9, Range.SHARE)
            .label("Share of adults that become young")
            .help("The share of the last stage that becomes young each year.")
            .source(PAPER);
    static final Parameter<Double> MAX_INVESTMENT = Parameter.number("maxInvestment", 0, Range.SHARE)
            .label("Share of surplus put into eggs")
            .help("The share of its season's surplus that the last stage puts into eggs.")
            .source(PAPER);
    static final Parameter<Double> MATURITY_STEEPNESS = Parameter.number("maturitySteepness", 3, Range.NOT_NEGATIVE)
            .label("Steepness of maturity")
            .unit("per stage")
            .help("The slope of the logistic share of a stage that is mature.")
            .source(CODE);
    static final Parameter<Integer> ORPHAN_YEARS = Parameter.integer("orphanYears", 0, Range.NOT_NEGATIVE)
            .label("Years without young")
            .unit("years")
            .help("A species dies after more years than this without a first stage. 0 turns the rule off.")
            .source(PAPER);

    static final Parameter<Double> GROWTH_MEAN = growthRate("Mean", 0.9, "The mean");
    static final Parameter<Double> GROWTH_DEVIATION = growthRate("Deviation", 0.2, "The standard deviation");
    static final Parameter<Double> GROWTH_MIN = growthRate("Min", 0.6, "The least");
    static final Parameter<Double> GROWTH_MAX = growthRate("Max", 1.2, "The greatest");
    static final Parameter<Double> INTERFERENCE_MEAN = Parameter.number(
                    "interferenceInvertebrateMean", 0.2, Range.NOT_NEGATIVE)
            .label("Mean interference of invertebrates")
            .unit("L/µg C")
            .help("The mean of the exponential from which c of an invertebrate's link is drawn.")
            .source(JOURNAL);
    static final Parameter<Double> INTERFERENCE_MAX = Parameter.number(
                    "interferenceInvertebrateMax", 0.5, Range.NOT_NEGATIVE)
            .label("Greatest interference of invertebrates")
            .unit("L/µg C")
            .help("The greatest c of an invertebrate's link.")
            .source(JOURNAL);
    static final Parameter<Double> INITIAL_MIN = Parameter.number("initialMin", 0.01, Range.NOT_NEGATIVE)
            .label("Least starting biomass")
            .unit(BIOMASS)
            .help("The least starting biomass. Your own web starts midway between the two.")
            .source(CODE);
    static final Parameter<Double> INITIAL_MAX = Parameter.number("initialMax", 10, Range.NOT_NEGATIVE)
            .label("Greatest starting biomass")
            .unit(BIOMASS)
            .help("The greatest starting biomass.")
            .source(CODE);

    static final Parameter<Double> STEADY_STATE = Parameter.number("steadyState", 0, Range.SHARE)
            .label("End at a steady state")
            .help("End the run when three years in a row change no node by more than this share, and repeat that row.")
            .source(Source.ourChoice("saves time"))
            .asShortcut();
    static final Parameter<Boolean> STOP_WITHOUT_FISH = Parameter.flag("stopWithoutFish", false)
            .label("End without fish")
            .help("End the run when no fish is left, and repeat that row.")
            .source(Source.ourChoice("saves time"))
            .asShortcut();

    static final Map<Guild, Parameter<Double>> MAX_CONSUMPTION = new EnumMap<>(Guild.class);
    static final Map<Guild, Parameter<Double>> ASSIMILATION = new EnumMap<>(Guild.class);
    static final Map<Guild, Parameter<Double>> MASS_RATIO = new EnumMap<>(Guild.class);
    static final Map<Guild, Parameter<Double>> METABOLIC_CONSTANT = new EnumMap<>(Guild.class);
    static final Map<Guild, Parameter<Double>> METABOLIC_EXPONENT = new EnumMap<>(Guild.class);
    static final Map<Guild, Parameter<Double>> FISH_PREFERENCE = new EnumMap<>(Guild.class);
    static final Map<Guild, Parameter<Double>> INVERTEBRATE_PREFERENCE = new EnumMap<>(Guild.class);
    static final Map<FeedingType, Parameter<Double>> HALF_SATURATION = new EnumMap<>(FeedingType.class);
    static final Map<FeedingType, Parameter<Double>> FISH_INTERFERENCE = new EnumMap<>(FeedingType.class);

    static final Trait GROWTH_RATE = Trait.ofNodes("growth_rate", DAILY, Range.NOT_NEGATIVE, "r of a producer.")
            .asRate();
    static final Trait METABOLIC_RATE = Trait.ofNodes(
                    "metabolic_rate",
                    DAILY,
                    Range.NOT_NEGATIVE,
                    "x of a consumer. Derived from its mass relative to the producers'.")
            .asRate();
    static final Trait INTERFERENCE = Trait.ofLinks(
                    "interference",
                    "L/µg C",
                    Range.NOT_NEGATIVE,
                    "c, how much this link's consumer hinders feeding on its resource. Derived from the feeding type.")
            .asRate();

    static {
        consumers(Guild.INVERTEBRATE, 0.314, 0.15);
        consumers(Guild.FISH, 0.88, 0.11);
        prey(Guild.PRODUCER, 0.45);
        prey(Guild.INVERTEBRATE, 0.85);
        prey(Guild.FISH, 0.85);
        halfSaturation(FeedingType.BY_INVERTEBRATE, 1.5);
        fishFeeding(FeedingType.FISH_ON_FISH, 15, 3e-4);
        fishFeeding(FeedingType.FISH_ON_OMNIVORE, 50, 1e-4);
        fishFeeding(FeedingType.FISH_ON_SMALL_PREY, 150, 1);
        fishFeeding(FeedingType.FISH_ON_LARGE_PREY, 15, 1e-4);
    }

    private SeasonalParameters() {}

    static List<Parameter<?>> all() {
        List<Parameter<?>> all = new ArrayList<>(List.of(
                LINKED,
                ADULTS_ONLY,
                SEASON_LENGTH,
                CAPACITY,
                HILL_EXPONENT,
                MAINTENANCE,
                GROWTH_FRACTION,
                ADVANCE,
                TERMINAL_SPAWN,
                MAX_INVESTMENT,
                MATURITY_STEEPNESS,
                ORPHAN_YEARS));
        Stream.of(MAX_CONSUMPTION, ASSIMILATION, HALF_SATURATION, FISH_PREFERENCE, INVERTEBRATE_PREFERENCE)
                .forEach(group -> all.addAll(group.values()));
        all.addAll(List.of(SKIPS_EXTINCT, SHARED_INTERFERENCE, HERBIVORE_DIET_SHARE, SMALL_PREY_RATIO, THRESHOLD));
        Stream.of(MASS_RATIO, METABOLIC_CONSTANT, METABOLIC_EXPONENT, FISH_INTERFERENCE)
                .forEach(group -> all.addAll(group.values()));
        all.addAll(List.of(
                INTERFERENCE_MEAN,
                INTERFERENCE_MAX,
                GROWTH_MEAN,
                GROWTH_DEVIATION,
                GROWTH_MIN,
                GROWTH_MAX,
                INITIAL_MIN,
                INITIAL_MAX,
                STEADY_STATE,
                STOP_WITHOUT_FISH));
        return List.copyOf(all);
    }

    /** The values of a group of parameters, by the ordinal of its keys; 0 for a key that has none. */
    static <K extends Enum<K>> double[] values(Map<K, Parameter<Double>> group, Settings settings) {
        double[] values = new double[FeedingType.values().length];
        group.forEach((key, parameter) -> values[key.ordinal()] = settings.get(parameter));
        return values;
    }

    private static Parameter<Double> growthRate(String ending, double value, String what) {
        return Parameter.number("growthRate" + ending, value, Range.NOT_NEGATIVE)
                .label(what.replace("The ", "Growth rate, "))
                .unit(DAILY)
                .help(what + " of the producers' normally distributed growth rates.")
                .source(PAPER);
    }

    private static void consumers(Guild guild, double constant, double exponent) {
        String noun = guild == Guild.FISH ? "fish" : "invertebrates";
        MAX_CONSUMPTION.put(
                guild,
                Parameter.number("maxConsumption" + guild.title(), 10, Range.NOT_NEGATIVE)
                        .label("Top intake of " + noun)
                        .help("y, the top feeding rate of " + noun + " over their metabolic rate.")
                        .source(PAPER));
        MASS_RATIO.put(
                guild,
                Parameter.number("massRatio" + guild.title(), 100, Range.POSITIVE)
                        .label("Mass ratio of " + noun)
                        .help("Z of " + noun
                                + ", the ratio of mass between trophic levels. It only fills missing masses.")
                        .source(PAPER));
        METABOLIC_CONSTANT.put(
                guild,
                Parameter.number("metabolicConstant" + guild.title(), constant, Range.NOT_NEGATIVE)
                        .label("Metabolic rate of " + noun)
                        .unit(DAILY)
                        .help("The metabolic rate of " + noun + " at a producer's mass.")
                        .source(PAPER));
        METABOLIC_EXPONENT.put(
                guild,
                Parameter.number("metabolicExponent" + guild.title(), exponent, Range.between(0, 1))
                        .label("Metabolic exponent of " + noun)
                        .help("The metabolic rate of " + noun + " falls with this power of mass.")
                        .source(PAPER));
    }

    private static void prey(Guild guild, double assimilation) {
        String noun = guild.title().toLowerCase(Locale.ROOT) + " prey";
        ASSIMILATION.put(
                guild,
                Parameter.number("assimilationOf" + guild.title(), assimilation, Range.POSITIVE_SHARE)
                        .label("Assimilation of " + noun)
                        .help("e, the share of killed " + noun + " that is assimilated.")
                        .source(PAPER));
        FISH_PREFERENCE.put(
                guild,
                Parameter.number("fishPreferenceFor" + guild.title(), 1, Range.NOT_NEGATIVE)
                        .label("Preference of fish for " + noun)
                        .help("The relative preference of fish for " + noun + ".")
                        .source(PAPER));
        INVERTEBRATE_PREFERENCE.put(
                guild,
                Parameter.number("invertebratePreferenceFor" + guild.title(), 1, Range.NOT_NEGATIVE)
                        .label("Preference of invertebrates for " + noun)
                        .help("The relative preference of invertebrates for " + noun + ".")
                        .source(PAPER));
    }

    private static void halfSaturation(FeedingType type, double value) {
        HALF_SATURATION.put(
                type,
                Parameter.number("halfSaturation" + type.title(), value, Range.POSITIVE)
                        .label("Half-saturation, " + type.label())
                        .unit(BIOMASS)
                        .help("B0 where " + type.meaning() + ".")
                        .source(JOURNAL));
    }

    private static void fishFeeding(FeedingType type, double halfSaturation, double interference) {
        halfSaturation(type, halfSaturation);
        FISH_INTERFERENCE.put(
                type,
                Parameter.number("interference" + type.title(), interference, Range.NOT_NEGATIVE)
                        .label("Interference, " + type.label())
                        .unit("L/µg C")
                        .help("c where " + type.meaning() + ", for links that have none.")
                        .source(JOURNAL));
    }
}
