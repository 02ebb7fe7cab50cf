package org.stageweb.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Forcing;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Run;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;

/** The course of one run: stretches of integration between the model's steps and the scenario's events. */
final class Simulation implements Run {
    /** Beyond this, a double cannot tell one unit of time from the next. */
    private static final double LATEST_END = 1e15;

    private final RunPlan plan;
    private final RunShape shape;
    private final Web drawnWeb;
    private final RandomGenerator random;
    private final Notes notes;
    private final double until;
    private final RunningModel model;
    private final double[] state;
    private final Recorder recorder;
    private final Extinctions extinctions;
    private final Stretch stretch;
    private final List<Event.Schedule> schedules = new ArrayList<>();
    private final Steering steering;
    private final double[] eventTimes;
    private double time;

    Simulation(
            RunPlan plan,
            RunShape shape,
            ModelWeb.Stages webs,
            RandomGenerator random,
            Notes notes,
            Progress progress) {
        this.plan = plan;
        this.shape = shape;
        drawnWeb = webs.drawn();
        this.random = random;
        this.notes = notes;
        Model.Scales scales = plan.scales();
        until = shape.times().map(times -> times[times.length - 1]).orElse(RunSettings.until(plan.settings(), scales));
        model = new RunningModel(plan, webs.web(), notes);
        requireReachableEnd();
        state = model.dynamics().initialState();
        if (state.length != web().nodeCount()) {
            throw new IllegalStateException("initialState() must have one value for each node of web()");
        }
        StartingValues.finish(webs.pending(), webs.web(), web(), state);
        extinctions = new Extinctions(model.dynamics(), shape.mortal());
        recorder = new Recorder(plan.settings(), scales, shape, model);
        steering = new Steering(this, model, schedules);
        stretch = new Stretch(plan, model, extinctions, recorder, progress);
        eventTimes = new double[plan.events().size()];
    }

    private void requireReachableEnd() {
        Dynamics dynamics = model.dynamics();
        double steps = until / dynamics.stepInterval();
        if (Double.isInfinite(dynamics.quietEnd(0))
                && (until > LATEST_END || steps > plan.settings().get(RunSettings.MAX_EVALUATIONS))) {
            throw new InputException("until=" + Numbers.text(until) + " cannot be reached: "
                    + (until > LATEST_END
                            ? "the limit is " + Numbers.text(LATEST_END)
                            : "the model's " + Numbers.text(steps, 3) + " steps alone exceed maxEvaluations"));
        }
    }

    private void startEvents() {
        for (Configured<Event> event : plan.events()) {
            Event.Schedule schedule = event.plugin().call(instance -> instance.start(this, event.settings(), notes));
            eventTimes[schedules.size()] = schedule.nextTime(-1);
            schedules.add(schedule);
        }
    }

    /** Lets the events act, but solves nothing: those due before the end, or else up to and at a time. */
    RunningModel actOut(OptionalDouble upTo) {
        startEvents();
        actOutBefore(upTo.orElse(until));
        if (upTo.isPresent() || until == 0) {
            actOnDueEvents();
        }
        model.endAt(time);
        return model;
    }

    /** The model as the events had left it when a run ended at this time. */
    RunningModel actOutToEnd(double end) {
        startEvents();
        actOutBefore(end);
        model.endAt(time);
        return model;
    }

    private void actOutBefore(double end) {
        while (!TimeGrid.reached(Math.min(nextEvent(), model.arrival()), end)) {
            time = Math.max(time, Math.min(nextEvent(), model.arrival()));
            steering.arriveIfDue(time);
            actOnDueEvents();
        }
        time = end;
        steering.arriveIfDue(time);
    }

    private void putStartInPlace(double[] values) {
        if (values.length != state.length) {
            throw new IllegalArgumentException(
                    "A starting state needs " + state.length + " values, not " + values.length);
        }
        System.arraycopy(values, 0, state, 0, state.length);
    }

    /** @param rerunAfter makes the run's {@link Rerun} from the model as the events have left it */
    Trajectory run(Function<RunningModel, Rerun> rerunAfter) {
        shape.start().ifPresent(this::putStartInPlace);
        // Only then is the census taken, so that whoever an event keeps out has never been alive.
        startEvents();
        if (shape.from() > 0) {
            actOutBefore(shape.from());
            shape.start().ifPresent(this::putStartInPlace);
            extinctions.skipTestsUntil(time);
        }
        extinctions.afterJump(time, state);
        double[] initial = state.clone();
        TimeGrid steps = new TimeGrid(model.dynamics().stepInterval());
        double interval = model.dynamics().stepInterval();
        double nextStep = steps.after(time);
        while (true) {
            double end = mayEndEarly() ? Math.min(until, model.dynamics().quietEnd(extinctions.lastLoss())) : until;
            recorder.setEnd(end);
            recorder.recordDue(time, state);
            if (TimeGrid.reached(time, end)) {
                break;
            }
            if (TimeGrid.reached(time, nextStep)) {
                if (shape.mortal()
                        && nextEvent() >= end
                        && !model.isForced()
                        && model.dynamics().hasSettled(time, state)) {
                    recorder.recordDue(end, state);
                    break;
                }
                model.dynamics().step(time, state);
                extinctions.afterJump(time, state);
                nextStep = steps.after(time);
            }
            steering.arriveIfDue(time);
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
        model.endAt(time);
        return recorder.finish(
                initial, extinctions.list(), stretch.evaluations(), this::forcing, rerunAfter.apply(model));
    }

    private boolean mayEndEarly() {
        return shape.mortal() && shape.times().isEmpty();
    }

    private Forcing forcing() {
        return schedules.stream().map(schedule -> schedule.forcing(time)).reduce(Forcing.NONE, Forcing::and);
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
        model.change(settings, model.givenWeb());
    }

    @Override
    public void glideTo(Settings settings, double arrival) {
        steering.glide(settings, arrival);
    }

    @Override
    public void replaceWeb(Web web) {
        steering.replace(web);
    }

    @Override
    public void addHarvest(int node, double rate) {
        model.addHarvest(node, rate);
    }

    @Override
    public Web drawnWeb() {
        return drawnWeb;
    }

    @Override
    public Web givenWeb() {
        return steering.baseWeb();
    }

    @Override
    public Parameter<?> declaration(String address) {
        return steering.declaration(address);
    }

    @Override
    public double value(String address) {
        return steering.value(address);
    }

    @Override
    public void set(Map<String, String> values) {
        steering.set(values);
    }

    @Override
    public void glide(Map<String, String> values, double arrival) {
        steering.glide(values, arrival);
    }
}
