package org.stageweb.events;

import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Run;
import org.stageweb.events.Targets.Target;

/** Sets nodes to zero. */
public final class Removal implements Event {
    @Override
    public String description() {
        return "Takes chosen species or stages away at a stroke. A stage comes back if the other stages refill it.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Targets.parametersAnd(Timing.START, Timing.REPEAT, Timing.STOP);
    }

    @Override
    public Schedule start(Run run, Settings settings, Notes notes) {
        List<Target> targets = Targets.required("removal", run, settings, notes);
        return Timing.occurrences(run, settings, notes, now -> {
            for (Target target : targets) {
                now.state()[target.node()] *= 1 - target.share();
            }
        });
    }
}
