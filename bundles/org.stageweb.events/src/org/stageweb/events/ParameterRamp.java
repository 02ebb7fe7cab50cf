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

/** A steady change of a parameter, such as warming. */
public final class ParameterRamp implements Event {
    private static final String ID = "parameter-ramp";
    private static final Parameter<OptionalDouble> VALUE = Parameter.optionalNumber("finalValue", Range.ANY)
            .label("Final value")
            .unit("that of the parameter")
            .help("The value that it reaches at stop, and keeps. Must be given.")
            .source(Source.ourChoice(""));
    private static final Parameter<Integer> PIECES = Parameter.integer("rampPieces", 100, Range.between(1, 1e6))
            .label("Pieces in the ramp")
            .help("The model's rates are exact this often along the ramp, and change linearly in between.")
            .source(Source.ourChoice("the error falls with the square of this number"));

    @Override
    public String description() {
        return "Moves a parameter or a trait in a straight line to a new value.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Forced.NAME, VALUE, Timing.START, Timing.STOP, PIECES);
    }

    @Override
    public Schedule start(Run run, Settings settings, Notes notes) {
        Forced forced = Forced.of(ID, run, settings).smooth().withValue();
        double target = settings.get(VALUE)
                .orElseThrow(() ->
                        new InputException(ID + ": give finalValue, the value that " + forced.name() + " reaches"));
        forced.check(Numbers.text(target));
        double stop = Timing.stop(settings);
        return Steering.of(run)
                .follow(
                        forced,
                        new Ramp(
                                Timing.start(run, settings, notes),
                                stop == Timing.NEVER ? run.until() : stop,
                                target,
                                settings.get(PIECES)));
    }

    private record Ramp(double start, double stop, double target, int pieces) implements Course {
        @Override
        public double nextKnot(double after) {
            return stop > start ? Timing.nextDivision(after, start, stop, pieces) : Timing.NEVER;
        }

        @Override
        public Forcing forcing(double end) {
            return Timing.forcing(end, start, stop, Timing.NEVER);
        }

        @Override
        public double value(double time, double inside, double base) {
            return inside < start ? base : Course.between(base, target, (time - start) / (stop - start));
        }
    }
}
