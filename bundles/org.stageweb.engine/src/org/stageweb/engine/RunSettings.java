package org.stageweb.engine;

import java.util.List;
import java.util.OptionalDouble;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.solver.Tolerance;

/** The settings of a run that belong to no plug-in. */
public final class RunSettings {
    private static final Source OURS = Source.ourChoice("");
    private static final Range TOLERANCES = Range.between(1e-15, 0.1);

    public static final Parameter<OptionalDouble> UNTIL = Parameter.optionalNumber("until", Range.NOT_NEGATIVE)
            .unit("model time")
            .label("End of the run")
            .help("The end of the run. By default, the model's own horizon.");
    public static final Parameter<OptionalDouble> EVERY = Parameter.optionalNumber("every", Range.POSITIVE)
            .unit("model time")
            .label("Time between rows")
            .help("The time between output rows. By default, a 500th of the run.");
    public static final Parameter<OptionalDouble> WINDOW = Parameter.optionalNumber("window", Range.NOT_NEGATIVE)
            .unit("model time")
            .label("Last stretch kept")
            .help("Keep only the rows of this last stretch of the run. By default, all rows.");
    public static final Parameter<OptionalDouble> TOLERANCE = Parameter.optionalNumber("tolerance", TOLERANCES)
            .help("The solver's relative tolerance. By default, one that gives about six right digits.");
    public static final Parameter<OptionalDouble> ABSOLUTE_TOLERANCE = Parameter.optionalNumber(
                    "absoluteTolerance", Range.POSITIVE)
            .unit("the model's unit")
            .help("The solver's absolute tolerance. By default, a millionth of the relative one.");
    public static final Parameter<OptionalDouble> LOOSE_TOLERANCE = Parameter.optionalNumber(
                    "looseTolerance", TOLERANCES)
            .help("A relative tolerance used in place of tolerance, to save time.")
            .asShortcut();
    public static final Parameter<Double> MAX_EVALUATIONS = Parameter.number("maxEvaluations", 2e9, Range.atLeast(1))
            .label("Work limit")
            .help("The work limit: a run fails when it has evaluated its equations this often.")
            .source(OURS);
    public static final Parameter<Boolean> USE_DIET_SHARES = Parameter.flag("useDietShares", false)
            .help("Use the links' observed diet_share as their weight.")
            .source(Source.ourChoice("converting a web must not change its dynamics"));

    public static final Parameter<Double> TRANSIENT = Parameter.number("transientShare", 0.5, Range.SHARE)
            .unit("share of the run")
            .help("The first part of the run, which is left out of each node's mean and range.")
            .source(Source.ourChoice("a share does not depend on the model's time unit"));

    public static final List<Parameter<?>> ALL = List.of(
            UNTIL,
            EVERY,
            WINDOW,
            TOLERANCE,
            ABSOLUTE_TOLERANCE,
            LOOSE_TOLERANCE,
            MAX_EVALUATIONS,
            USE_DIET_SHARES,
            TRANSIENT);

    private static final int DEFAULT_ROWS = 500;

    private RunSettings() {}

    public static double until(Settings settings, Model.Scales scales) {
        return settings.get(UNTIL).orElse(scales.horizon());
    }

    public static double every(Settings settings, Model.Scales scales) {
        double until = until(settings, scales);
        return settings.get(EVERY).orElse(until > 0 ? until / DEFAULT_ROWS : 1);
    }

    public static Tolerance tolerance(Settings settings, Model.Scales scales) {
        double relative =
                settings.get(LOOSE_TOLERANCE).orElse(settings.get(TOLERANCE).orElse(scales.tolerance()));
        return new Tolerance(relative, settings.get(ABSOLUTE_TOLERANCE).orElse(relative * 1e-6));
    }
}
