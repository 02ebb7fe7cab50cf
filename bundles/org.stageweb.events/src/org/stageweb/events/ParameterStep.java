package org.stageweb.events;

import java.util.List;
import java.util.Map;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Forcing;
import org.stageweb.api.run.Run;

/** A sudden change of a parameter. */
public final class ParameterStep implements Event {
    private static final String ID = "parameter-step";
    private static final Parameter<String> VALUE = Parameter.text("newValue", "")
            .label("New value")
            .unit("that of the parameter")
            .help("Its value from start to stop: a number, or a word if the parameter takes one.")
            .source(Source.ourChoice(""));

    @Override
    public String description() {
        return "Gives a parameter or a trait a new value, for good or for a while.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Forced.NAME, VALUE, Timing.START, Timing.STOP);
    }

    @Override
    public Schedule start(Run run, Settings settings, Notes notes) {
        Forced forced = Forced.of(ID, run, settings);
        String text = settings.get(VALUE);
        if (text.isEmpty()) {
            throw new InputException(ID + ": give newValue, the value that " + forced.name() + " takes");
        }
        forced.check(text);
        double start = Timing.start(run, settings, notes);
        double stop = Timing.stop(settings);
        if (forced.parameter().type() == Parameter.Type.NUMBER) {
            Step step = new Step(start, stop, Numbers.typed(VALUE.name(), text));
            return Steering.of(run)
                    .follow(forced.isTrait() && stop != Timing.NEVER ? forced.withValue() : forced, step);
        }
        Settings model = run.modelSettings();
        boolean ofModel = model.parameters().contains(forced.parameter());
        if (!ofModel && stop != Timing.NEVER && Double.isNaN(forced.base())) {
            throw new InputException(ID + ": " + forced.name() + " cannot be put back at stop; use a second step");
        }
        String original = ofModel ? model.text(forced.parameter()) : Numbers.text(forced.base());
        return Timing.schedule(
                after -> Timing.firstAfter(after, start, stop),
                now -> {
                    now.set(Map.of(forced.name(), Timing.justAfter(now.time()) < stop ? text : original));
                    Steering.of(now).steer(now);
                },
                end -> Timing.forcing(end, start, stop, 0));
    }

    private record Step(double start, double stop, double level) implements Course {
        @Override
        public double nextKnot(double after) {
            return Timing.firstAfter(after, start, stop);
        }

        @Override
        public Forcing forcing(double end) {
            return Timing.forcing(end, start, stop, 0);
        }

        @Override
        public double value(double time, double inside, double base) {
            return inside >= start && inside < stop ? level : base;
        }
    }
}
