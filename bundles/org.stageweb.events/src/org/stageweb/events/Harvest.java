package org.stageweb.events;

import java.util.List;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Forcing;
import org.stageweb.api.run.Run;
import org.stageweb.events.Targets.Target;

/** Fishing or hunting at a fixed effort: a share of each chosen node is taken per unit time. */
public final class Harvest implements Event {
    private static final Parameter<Double> RATE = Parameter.number("harvestRate", 0.01, Range.NOT_NEGATIVE)
            .label("Harvest rate")
            .unit("per unit of model time")
            .help("The added death rate of each chosen node.")
            .source(Source.ourChoice("only a starting point, since time units differ between models"));
    private static final Parameter<Double> OPEN = Parameter.number("openShare", 1, Range.POSITIVE_SHARE)
            .label("Open season")
            .unit("share of repeatEvery")
            .help("The harvest is open for this first part of each repeat, and closed for the rest.")
            .source(Source.ourChoice("no closed season"));

    @Override
    public String description() {
        return "Takes chosen species, stages or sizes at a steady rate, all the time or in open seasons. The analysis"
                + " 'yield' reports the catch.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Targets.parametersAnd(RATE, Timing.START, Timing.STOP, Timing.REPEAT, OPEN);
    }

    @Override
    public Schedule start(Run run, Settings settings, Notes notes) {
        if (settings.get(OPEN) < 1 && settings.get(Timing.REPEAT).isEmpty()) {
            throw new InputException("harvest: openShare needs repeatEvery, the time from one opening to the next");
        }
        double interval =
                Timing.interval(run, Timing.REPEAT, settings.get(Timing.REPEAT).orElse(Timing.NEVER));
        List<Target> targets = Targets.required("harvest", run, settings, notes);
        return new Fishery(
                targets,
                settings,
                new Calendar(
                        Timing.start(run, settings, notes),
                        Timing.stop(settings),
                        interval,
                        settings.get(OPEN) * interval));
    }

    private record Calendar(double start, double stop, double interval, double openFor) {
        double nextChange(double after) {
            return Math.min(
                    Timing.nextOnGridOrStop(after, start, interval, stop),
                    Timing.nextOnGridOrStop(after, start + openFor, interval, stop));
        }

        Forcing forcing(double end) {
            return Timing.forcing(end, start, stop, openFor < interval ? interval : 0);
        }

        boolean isOpen(double time) {
            return time >= start && time < stop && (time - start) % interval < openFor;
        }
    }

    private static final class Fishery implements Schedule {
        private final List<Target> targets;
        private final Calendar calendar;
        private Settings settings;
        private double taken;
        private boolean open;

        Fishery(List<Target> targets, Settings settings, Calendar calendar) {
            this.targets = targets;
            this.settings = settings;
            this.calendar = calendar;
        }

        @Override
        public double nextTime(double after) {
            return calendar.nextChange(after);
        }

        @Override
        public Forcing forcing(double end) {
            return calendar.forcing(end);
        }

        @Override
        public void act(Run run) {
            if (open != calendar.isOpen(Timing.justAfter(run.time()))) {
                open = !open;
                take(run, open ? settings.get(RATE) : 0);
            }
        }

        /** Only the rate can change under way. */
        @Override
        public boolean change(Run run, Settings changed) {
            if (changed.parameters().stream()
                    .anyMatch(other -> other != RATE && !changed.text(other).equals(settings.text(other)))) {
                return false;
            }
            settings = changed;
            if (open) {
                take(run, settings.get(RATE));
            }
            return true;
        }

        private void take(Run run, double rate) {
            for (Target target : targets) {
                run.addHarvest(target.node(), (rate - taken) * target.share());
            }
            taken = rate;
        }
    }
}
