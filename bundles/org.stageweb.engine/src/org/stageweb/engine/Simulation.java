package org.stageweb.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Run;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;

/** The course of one run: stretches of integration between the model's steps and the scenario's events. */
final class Simulation implements Run {
    private final RunPlan plan;
    private final RandomGenerator random;
    private final Notes notes;
    private final double until;
    private final RunningModel model;
    private final double[] state;
    private final Recorder recorder;
    private final Extinctions extinctions;
    private final Stretch stretch;
    private final List<Event.Schedule> schedules = new ArrayList<>();
    private final double[] eventTimes;
    private double time;

    Simulation(RunPlan plan, Web web, RandomGenerator random, Notes notes, Progress progress) {
        this.plan = plan;
        this.random = random;
        this.notes = notes;
        Model.Scales scales = plan.scales();
        until = RunSettings.until(plan.settings(), scales);
        model = new RunningModel(plan.model(), web, notes);
        state = model.dynamics().initialState();
        if (state.length != web().nodeCount()) {
            throw new IllegalStateException("initialState() must have one value for each node of web()");
        }
        extinctions = new Extinctions(model.dynamics());
        recorder = new Recorder(plan.settings(), scales, model);
        stretch = new Stretch(plan, model, extinctions, recorder, progress);
        eventTimes = new double[plan.events().size()];
    }

    /** @param rerunAfter makes the run's {@link Rerun} from the model as the events have left it */
    Trajectory run(Optional<double[]> start, Function<RunningModel, Rerun> rerunAfter) {
        start.ifPresent(values -> System.arraycopy(values, 0, state, 0, state.length));
        extinctions.afterJump(0, state);
        double[] initial = state.clone();
        for (Configured<Event> event : plan.events()) {
            Event.Schedule schedule = event.plugin().call(instance -> instance.start(this, event.settings(), notes));
            eventTimes[schedules.size()] = schedule.nextTime(-1);
            schedules.add(schedule);
        }
        TimeGrid steps = new TimeGrid(model.dynamics().stepInterval());
        double interval = model.dynamics().stepInterval();
        double nextStep = steps.after(0);
        while (true) {
            double end = Math.min(until, model.dynamics().quietEnd(extinctions.lastLoss()));
            recorder.setEnd(end);
            recorder.recordDue(time, state);
            if (TimeGrid.reached(time, end)) {
                break;
            }
            if (TimeGrid.reached(time, nextStep)) {
                if (nextEvent() >= end && !model.isForced() && model.dynamics().hasSettled(time, state)) {
                    recorder.recordDue(end, state);
                    break;
                }
                model.dynamics().step(time, state);
                extinctions.afterJump(time, state);
                nextStep = steps.after(time);
            }
            model.arriveIfDue(time);
            actOnDueEvents();
            if (interval != model.dynamics().stepInterval()) {
                interval = model.dynamics().stepInterval();
                steps = new TimeGrid(interval);
                nextStep = steps.after(time);
            }
            extinctions.follow(model.dynamics(), time);
            time = stretch.advance(
                    time, state, Math.min(Math.min(end, nextStep), Math.min(nextEvent(), model.arrival())));
        }
        return recorder.finish(initial, extinctions.list(), stretch.evaluations(), rerunAfter.apply(model));
    }

    private double nextEvent() {
        double next = Double.POSITIVE_INFINITY;
        for (double eventTime : eventTimes) {
            next = Math.min(next, eventTime);
        }
        return next;
    }

    private void actOnDueEvents() {
        for (int i = 0; i < eventTimes.length; i++) {
            if (TimeGrid.reached(time, eventTimes[i])) {
                Event.Schedule schedule = schedules.get(i);
                double due = Math.max(time, eventTimes[i]);
                eventTimes[i] = plan.events().get(i).plugin().call(_ -> {
                    schedule.act(this);
                    double next = schedule.nextTime(due);
                    if (!(next > due)) {
                        throw new IllegalStateException("nextTime(" + due + ") gave " + next + ", which is not later");
                    }
                    return next;
                });
                extinctions.follow(model.dynamics(), time);
                extinctions.afterJump(time, state);
            }
        }
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double until() {
        return until;
    }

    @Override
    public Web web() {
        return model.dynamics().web();
    }

    @Override
    public Dynamics dynamics() {
        return model.dynamics();
    }

    @Override
    public double[] state() {
        return state;
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public Settings modelSettings() {
        return model.settings();
    }

    @Override
    public void setModelSettings(Settings settings) {
        model.change(settings);
    }

    @Override
    public void glideTo(Settings settings, double arrival) {
        model.glide(settings, time, arrival);
    }

    @Override
    public void replaceWeb(Web web) {
        model.replace(web);
    }

    @Override
    public void addHarvest(int node, double rate) {
        model.addHarvest(node, rate);
    }
}
