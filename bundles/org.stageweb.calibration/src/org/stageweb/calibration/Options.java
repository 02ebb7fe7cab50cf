package org.stageweb.calibration;

import java.util.List;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Source;

/** The parameters of calibration, as a study and as a step of a scenario. */
public final class Options {
    public static final Parameter<Double> SHARE = Parameter.number(
                    "interferenceShare", 0.36, new Range(0, true, 1, false))
            .label("Interference share")
            .help("φ of atn: the share of each consumer's saturation that is interference among its own kind. Biomasses"
                    + " do not fix it, and it decides the yield. It is raised if the web is not stable.")
            .source(Source.ourChoice("that of the default model when all biomasses are 1"));
    public static final Parameter<Double> SPAWN_RATIO = Parameter.number("spawnRatio", 1.0 / 3, Range.NOT_NEGATIVE)
            .label("Spawn ratio")
            .help(
                    "ρ of atn: the least spawn for each unit of an adult's own growth. Biomasses do not fix it, and it can"
                            + " decide whether stages matter.")
            .source(Source.ourChoice("a quarter of an adult's production is spawn"));
    public static final Parameter<List<String>> FREE = Parameter.list("free")
            .label("Values to free")
            .meaning(Parameter.Meaning.ADDRESS)
            .help("Addresses that may move, each match by itself. Naming any selects the general method, also for atn."
                    + " By default, the rates and the productivity of the model that are not typed.")
            .source(Source.ourChoice(""));
    public static final Parameter<String> TIME_UNIT = Parameter.text("timeUnit", "")
            .label("Unit of time")
            .help("The unit of the web's flows and rates, such as year. It labels the results, and converts nothing. By"
                    + " default, the web's own.")
            .source(Source.ourChoice(""));

    static final List<Parameter<?>> ALL = List.of(SHARE, SPAWN_RATIO, FREE, TIME_UNIT);

    private Options() {}
}
