package org.stageweb.deroos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;

/** The parameters that de Roos's models and generator share. */
final class DeRoosParameters {
    static final String MODEL_ID = "de-roos-2021";
    static final Source PAPER = Source.paper("de Roos 2021");
    static final String REFERENCE =
            "de Roos, A. M. (2021). Dynamic population stage structure due to juvenile-adult asymmetry"
                    + " stabilizes complex ecological communities. Proceedings of the National Academy of Sciences"
                    + " 118, e2023709118. doi:10.1073/pnas.2023709118";

    static final Parameter<Double> FORAGING = Parameter.number("foragingAsymmetry", 0.7, Range.between(0, 2))
            .help("q: juveniles forage at q and adults at 2 - q.")
            .source(PAPER);
    static final Parameter<Double> PREDATION = Parameter.number("predationAsymmetry", 1.8, Range.between(0, 2))
            .help("φ: juveniles are exposed to predators at φ and adults at 2 - φ.")
            .source(PAPER);
    static final Parameter<Double> PRODUCTIVITY = Parameter.number("productivity", 60, Range.NOT_NEGATIVE)
            .meaning(Parameter.Meaning.PRODUCTIVITY)
            .unit("density per unit time")
            .help("P, the supply of each basal species' resource.")
            .source(PAPER);
    static final Parameter<Double> TURNOVER = Parameter.number("turnoverRate", 2, Range.POSITIVE)
            .label("Turnover of the resource")
            .unit("per unit time")
            .help("δ, the turnover of that resource.")
            .source(PAPER);
    static final Parameter<Double> THRESHOLD = Parameter.number("extinctionThreshold", 1e-8, Range.NOT_NEGATIVE)
            .unit("density")
            .help("A species whose total is below this at a test is extinct.")
            .source(PAPER);
    static final Parameter<Double> EXTINCTION_START = Parameter.number("extinctionStart", 10_000, Range.NOT_NEGATIVE)
            .label("First test for extinction")
            .unit("time")
            .help("No species is removed until after this time.")
            .source(PAPER);
    static final Parameter<Double> EXTINCTION_INTERVAL = Parameter.number("extinctionInterval", 1, Range.POSITIVE)
            .label("Time between tests for extinction")
            .unit("time")
            .help("The time between tests for extinction.")
            .source(Source.ourChoice("the paper updates its statistics once a time unit"));
    static final Parameter<Double> INITIAL_DENSITY = Parameter.number("initialDensity", 0.1, Range.NOT_NEGATIVE)
            .unit("density")
            .help("Each species' starting total, shared equally by its stages.")
            .source(Source.ourChoice("the paper gives none"));
    static final Parameter<Double> MIN_MASS = Parameter.number("minBodyMass", 1e-8, Range.POSITIVE)
            .label("Least body mass")
            .unit("g")
            .help("The lower end of the range of body masses.")
            .source(PAPER);
    static final Parameter<Double> MAX_MASS = Parameter.number("maxBodyMass", 1e4, Range.POSITIVE)
            .label("Greatest body mass")
            .unit("g")
            .help("The upper end of the range of body masses.")
            .source(PAPER);
    static final Parameter<Double> MIN_HALF_SATURATION = Parameter.number("minHalfSaturation", 0.5, Range.POSITIVE)
            .label("Least half-saturation")
            .unit("density")
            .help("The least H. In your own web H lies midway between the two.")
            .source(PAPER);
    static final Parameter<Double> MAX_HALF_SATURATION = Parameter.number("maxHalfSaturation", 2.5, Range.POSITIVE)
            .label("Greatest half-saturation")
            .unit("density")
            .help("The greatest H.")
            .source(PAPER);
    static final Parameter<Double> QUIET_TIME = Parameter.number("quietTime", 1e6, Range.POSITIVE)
            .label("Time without a loss that ends a run")
            .unit("time")
            .help("The run ends when no species has been lost for this long after extinctionStart.")
            .source(PAPER)
            .asShortcut();
    static final Parameter<Double> EARLY_REMOVAL = Parameter.number("earlyRemoval", 0, Range.NOT_NEGATIVE)
            .label("Threshold for early removal")
            .unit("density")
            .help("Remove a species below this even before extinctionStart. It might have come back.")
            .source(Source.ourChoice("saves time"))
            .asShortcut();

    static final Parameter<Boolean> ROUND_PREFERENCES = Parameter.flag("roundPreferences", false)
            .help("Round each preference ψ to single precision, about seven digits, which halves the memory to read.")
            .source(Source.ourChoice("saves time"))
            .asShortcut();

    static final Trait HALF_SATURATION = Trait.ofNodes(
                    "half_saturation",
                    "density",
                    Range.NOT_NEGATIVE,
                    "H of a consumer: the encounter rate at which it feeds at half its maximum.")
            .asRate();

    private DeRoosParameters() {}

    /** What turns body masses into rates. */
    static List<Parameter<?>> ofTraits() {
        List<Parameter<?>> parameters =
                new ArrayList<>(List.of(MIN_MASS, MAX_MASS, MIN_HALF_SATURATION, MAX_HALF_SATURATION));
        Arrays.stream(Allometry.values()).map(Allometry::constant).forEach(parameters::add);
        return parameters;
    }
}
