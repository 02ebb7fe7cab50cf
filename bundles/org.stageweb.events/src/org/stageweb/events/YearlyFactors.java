package org.stageweb.events;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Run;

/** Good and bad years: log-normal factors with mean 1, whose logarithms follow a first-order autoregression. */
final class YearlyFactors {
    static final Parameter<Double> SPREAD = Parameter.number("noiseSpread", 0.3, Range.between(0, 5))
            .label("Spread of the years")
            .help("The standard deviation of the natural logarithm of the yearly factor.")
            .source(Source.ourChoice("most years then lie within a factor of two"));
    static final Parameter<Double> CORRELATION = Parameter.number("noiseCorrelation", 0, Range.inside(-1, 1))
            .label("Correlation between years")
            .help("The correlation of one year with the next. Above 0, good and bad years come in runs.")
            .source(Source.ourChoice("independent years"));
    static final Parameter<OptionalDouble> YEAR = Parameter.optionalNumber("yearLength", Range.POSITIVE)
            .label("Length of a year")
            .unit("model time")
            .help("The time between draws. By default, the model's season, if it has one.")
            .source(Source.ourChoice(""));

    private final RandomGenerator random;
    private final double spread;
    private final double correlation;
    private double deviation;

    /** Takes one number from the run's stream, so that no other event's draws depend on how many years follow. */
    YearlyFactors(Run run, Settings settings) {
        random = new SplittableRandom(run.random().nextLong());
        spread = settings.get(SPREAD);
        correlation = settings.get(CORRELATION);
        deviation = normal();
    }

    static double yearLength(String event, Run run, Settings settings) {
        double year = settings.get(YEAR).orElse(run.dynamics().stepInterval());
        if (year == Timing.NEVER) {
            throw new InputException(event + ": this model has no years, so give yearLength, in its unit of time");
        }
        return Timing.interval(run, YEAR, year);
    }

    /** The period with which these years force a run: none that repeats, unless they are all alike. */
    double period() {
        return spread == 0 ? 0 : Timing.NEVER;
    }

    double next() {
        deviation = correlation * deviation + Math.sqrt(1 - correlation * correlation) * normal();
        return StrictMath.exp(spread * deviation - spread * spread / 2);
    }

    /** Box and Muller's method, since the JDK's own does not promise the same bits everywhere. */
    private double normal() {
        double radius = Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
        return radius * StrictMath.cos(2 * Math.PI * random.nextDouble());
    }
}
