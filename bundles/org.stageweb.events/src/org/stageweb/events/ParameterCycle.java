package org.stageweb.events;

import java.util.List;
import java.util.OptionalDouble;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Forcing;
import org.stageweb.api.run.Run;

/** A parameter that swings like a sine, as with the seasons. */
public final class ParameterCycle implements Event {
    private static final String ID = "parameter-cycle";
    private static final Parameter<OptionalDouble> AMPLITUDE = Parameter.optionalNumber("cycleAmplitude", Range.ANY)
            .label("Amplitude")
            .unit("that of the parameter")
            .help("How far it swings to either side; up first, or down first if negative. By default, half its value.")
            .source(Source.ourChoice(""));
    private static final Parameter<OptionalDouble> PERIOD = Parameter.optionalNumber("cyclePeriod", Range.POSITIVE)
            .label("Period")
            .unit("model time")
            .help("The length of one cycle. By default, the model's season, if it has one.")
            .source(Source.ourChoice(""));
    private static final Parameter<Integer> PIECES = Parameter.integer("cyclePieces", 48, Range.between(4, 1e6))
            .label("Pieces in a cycle")
            .help("The model's rates are exact this often in a cycle, and change linearly in between.")
            .source(Source.ourChoice("follows a sine to 0.2% of its amplitude"));

    @Override
    public String description() {
        return "Swings a parameter or a trait around its value, like a sine.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Forced.NAME, AMPLITUDE, PERIOD, Timing.START, Timing.STOP, PIECES);
    }

    @Override
    public Schedule start(Run run, Settings settings, Notes notes) {
        Forced forced = Forced.of(ID, run, settings).smooth().withValue();
        double amplitude = settings.get(AMPLITUDE).orElse(forced.base() / 2);
        forced.check(Numbers.text(forced.base() - amplitude));
        forced.check(Numbers.text(forced.base() + amplitude));
        double period = settings.get(PERIOD).orElse(run.dynamics().stepInterval());
        if (period == Timing.NEVER) {
            throw new InputException(ID + ": this model has no seasons, so give cyclePeriod, in its unit of time");
        }
        return Steering.of(run)
                .follow(
                        forced,
                        new Sine(
                                Timing.start(run, settings, notes),
                                Timing.stop(settings),
                                amplitude,
                                Timing.interval(run, PERIOD, period),
                                settings.get(PIECES)));
    }

    private record Sine(double start, double stop, double amplitude, double period, int pieces) implements Course {
        @Override
        public double nextKnot(double after) {
            return Timing.nextOnGridOrStop(after, start, period / pieces, stop);
        }

        @Override
        public Forcing forcing(double end) {
            return Timing.forcing(end, start, stop, period);
        }

        @Override
        public double value(double time, double inside, double base) {
            return inside >= start && inside < stop
                    ? base + amplitude * StrictMath.sin(2 * Math.PI * (time - start) / period)
                    : base;
        }
    }
}
