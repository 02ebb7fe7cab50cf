package org.stageweb.events;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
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

/** When events act. */
final class Timing {
    static final Parameter<Double> START = Parameter.number("start", 0, Range.NOT_NEGATIVE)
            .label("Start")
            .unit("model time")
            .help("When it first acts. An output row at this very time shows the state before.")
            .source(Source.ourChoice(""));
    static final Parameter<OptionalDouble> STOP = Parameter.optionalNumber("stop", Range.POSITIVE)
            .label("Stop")
            .unit("model time")
            .help("When it ends. By default, it lasts to the end of the run.")
            .source(Source.ourChoice(""));
    static final Parameter<OptionalDouble> REPEAT = Parameter.optionalNumber("repeatEvery", Range.POSITIVE)
            .label("Repeat every")
            .unit("model time")
            .help("The time from one occurrence to the next. By default, there is only one.")
            .source(Source.ourChoice(""));

    static final double NEVER = Double.POSITIVE_INFINITY;

    /** The engine takes times this close for the same, since 3 times 0.1 is not 0.3. */
    private static final double ROUNDING = 4e-13;

    private static final double MAX_OCCURRENCES = 1e7;

    private Timing() {}

    /** A time that is later than this one beyond doubt, and earlier than any other that matters. */
    static double justAfter(double time) {
        return Math.nextUp(time + ROUNDING * Math.abs(time));
    }

    /** The first of some times that is later than a given one. */
    static double firstAfter(double after, double... times) {
        return Arrays.stream(times)
                .filter(time -> time >= justAfter(after))
                .min()
                .orElse(NEVER);
    }

    /** The first of start, start + interval and so on that is later than a given time. */
    static double nextOnGrid(double after, double start, double interval) {
        if (justAfter(after) <= start) {
            return start;
        }
        return interval == NEVER ? NEVER : start + (Math.floor((justAfter(after) - start) / interval) + 1) * interval;
    }

    /** The next time on a grid that is cut short by a stop, the stop included. */
    static double nextOnGridOrStop(double after, double start, double interval, double stop) {
        return Math.min(before(stop, nextOnGrid(after, start, interval)), firstAfter(after, stop));
    }

    /** The next of the times that divide a span into equal pieces, both its ends included. */
    static double nextDivision(double after, double start, double stop, int pieces) {
        return nextOnGridOrStop(after, start, (stop - start) / pieces, stop);
    }

    /** The start, with a warning if the run never gets there. */
    static double start(Run run, Settings settings, Notes notes) {
        double start = settings.get(START);
        if (start >= run.until() && start > 0) {
            notes.warn("An event starts at time " + Numbers.text(start) + ", but the run ends at "
                    + Numbers.text(run.until()) + ", so it never acts.");
        }
        return start;
    }

    static double stop(Settings settings) {
        double stop = settings.get(STOP).orElse(NEVER);
        if (stop <= settings.get(START)) {
            throw new InputException(
                    "stop (" + settings.text(STOP) + ") must be later than start (" + settings.text(START) + ")");
        }
        return stop;
    }

    /** An interval, refused if the solver would spend its time stopping. */
    static double interval(Run run, Parameter<?> parameter, double interval) {
        if (run.until() / interval > MAX_OCCURRENCES) {
            throw new InputException(parameter.name() + " (" + Numbers.text(interval) + ") is too short for a run to "
                    + Numbers.text(run.until()));
        }
        return interval;
    }

    /** Acts at the start and then at each repeat before the stop. */
    static Event.Schedule occurrences(Run run, Settings settings, Notes notes, Consumer<Run> action) {
        double start = start(run, settings, notes);
        double stop = stop(settings);
        double interval = interval(run, REPEAT, settings.get(REPEAT).orElse(NEVER));
        return schedule(
                after -> before(stop, nextOnGrid(after, start, interval)),
                action,
                end -> forcing(end, start, interval == NEVER ? justAfter(start) : stop, interval));
    }

    /** The time if it is earlier than the stop; otherwise never. */
    static double before(double stop, double time) {
        return justAfter(time) < stop ? time : NEVER;
    }

    /**
     * How something that acts from a start to a stop forces a run with this end.
     *
     * @param period 0 if it changes nothing between them, and {@link #NEVER} if it does not repeat
     */
    static Forcing forcing(double end, double start, double stop, double period) {
        if (start >= end) {
            return Forcing.steady(0, start);
        }
        return justAfter(stop) < end ? Forcing.steady(stop, NEVER) : new Forcing(period, start, stop);
    }

    static Event.Schedule schedule(DoubleUnaryOperator next, Consumer<Run> action, DoubleFunction<Forcing> forcing) {
        return new Event.Schedule() {
            @Override
            public double nextTime(double after) {
                return next.applyAsDouble(after);
            }

            @Override
            public void act(Run run) {
                action.accept(run);
            }

            @Override
            public Forcing forcing(double end) {
                return forcing.apply(end);
            }
        };
    }
}
