package org.stageweb.events;

import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Forcing;
import org.stageweb.api.run.Run;

/** Good and bad years for productivity, or for any other parameter. */
public final class ParameterNoise implements Event {
    private static final String ID = "parameter-noise";

    @Override
    public String description() {
        return "Each year, multiplies the model's productivity, or another parameter or a trait, by a seeded random factor with"
                + " mean 1.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Forced.NAME,
                YearlyFactors.SPREAD,
                YearlyFactors.CORRELATION,
                YearlyFactors.YEAR,
                Timing.START,
                Timing.STOP);
    }

    @Override
    public Schedule start(Run run, Settings settings, Notes notes) {
        Forced forced = Forced.of(ID, run, settings).smooth().withValue();
        Range range = forced.parameter().range();
        if (range.max() != Double.POSITIVE_INFINITY || range.min() > 0) {
            notes.warn("Noise on " + forced.name() + " is cut off where it would not be " + range + ".");
        }
        return Steering.of(run)
                .follow(
                        forced,
                        new Years(
                                Timing.start(run, settings, notes),
                                Timing.stop(settings),
                                YearlyFactors.yearLength(ID, run, settings),
                                range,
                                new YearlyFactors(run, settings)));
    }

    private static final class Years implements Course {
        private final double start;
        private final double stop;
        private final double length;
        private final Range range;
        private final YearlyFactors factors;
        private long drawn;
        private double factor;

        Years(double start, double stop, double length, Range range, YearlyFactors factors) {
            this.start = start;
            this.stop = stop;
            this.length = length;
            this.range = range;
            this.factors = factors;
        }

        @Override
        public double nextKnot(double after) {
            return Timing.nextOnGridOrStop(after, start, length, stop);
        }

        @Override
        public Forcing forcing(double end) {
            return Timing.forcing(end, start, stop, factors.period());
        }

        @Override
        public double value(double time, double inside, double base) {
            if (inside < start || inside >= stop) {
                return base;
            }
            for (; drawn <= (inside - start) / length; drawn++) {
                factor = factors.next();
            }
            return Math.clamp(base * factor, Math.nextUp(range.min()), Math.nextDown(range.max()));
        }
    }
}
