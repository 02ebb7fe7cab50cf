package org.stageweb.events;

import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Run;
import org.stageweb.events.Targets.Target;

/** A sudden disturbance. */
public final class Pulse implements Event {
    private static final Parameter<Double> FACTOR = Parameter.number("pulseFactor", 0.5, Range.NOT_NEGATIVE)
            .label("Pulse factor")
            .help("Each chosen node is multiplied by this: 0.1 kills nine in ten, and 2 doubles it.")
            .source(Source.ourChoice("large enough to see, small enough to recover from"));

    @Override
    public String description() {
        return "Multiplies chosen nodes, or all populations, by a factor, once or repeatedly: a die-off, a flood or a"
                + " bloom.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Targets.parametersAnd(FACTOR, Timing.START, Timing.REPEAT, Timing.STOP);
    }

    @Override
    public Schedule start(Run run, Settings settings, Notes notes) {
        List<Target> targets = Targets.chosen("pulse", run, settings, notes);
        double factor = settings.get(FACTOR);
        return Timing.occurrences(run, settings, notes, now -> {
            for (Target target : targets) {
                now.state()[target.node()] *= 1 - target.share() + target.share() * factor;
            }
        });
    }
}
