package org.stageweb.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.stageweb.api.Address;
import org.stageweb.api.Notes;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.study.Preparation;
import org.stageweb.api.web.Calibrated;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;

/**
 * A replicate's run, as it is first made and as analyses repeat it.
 *
 * @param ended the model at the end of the run that this one repeats
 * @param inherits whether this run leaves out the events, and takes over that model's settings, web and harvests
 * @param changes the values that were set since that run, by address
 */
record Repetition(
        Replicate replicate,
        RunShape shape,
        Progress progress,
        Optional<RunningModel> ended,
        boolean inherits,
        List<Address.Assignment> changes)
        implements Rerun {
    Repetition(Replicate replicate, RunShape shape, Progress progress) {
        this(replicate, shape, progress, Optional.empty(), false, List.of());
    }

    private Repetition with(RunShape other) {
        return new Repetition(replicate, other, progress, ended, inherits, changes);
    }

    private Repetition with(RunPlan plan, boolean inheriting) {
        return new Repetition(replicate.of(plan), shape, progress, ended, inheriting, changes);
    }

    @Override
    public Rerun set(String key, String value) {
        List<Address.Assignment> more = new ArrayList<>(changes);
        more.add(new Address.Assignment(key, value));
        return new Repetition(replicate.of(replicate.plan().set(key, value)), shape, progress, ended, inherits, more);
    }

    @Override
    public Rerun from(double[] state) {
        return with(shape.startingFrom(state));
    }

    @Override
    public Rerun resumedAt(double time) {
        return with(shape.resumedAt(time));
    }

    @Override
    public Rerun withoutExtinctions() {
        return with(shape.immortal());
    }

    @Override
    public Rerun withoutEvents() {
        return with(replicate.plan().withEvents(List.of()), false);
    }

    @Override
    public Rerun asAtEnd() {
        return with(replicate.plan(), true);
    }

    @Override
    public Map<String, Rerun> alternatives() {
        RunPlan plan = replicate.plan();
        Map<String, Rerun> others = new LinkedHashMap<>();
        for (Web web : plan.web().filter(given -> !plan.preparations().isEmpty() || isAsPrepared(given)).stream()
                .toList()) {
            List<Configured<Preparation>> steps = plan.withImpliedPreparations().preparations();
            for (Configured<Preparation> step : steps) {
                step.plugin()
                        .call(instance -> instance.alternatives(web, step.settings()))
                        .forEach((label, values) -> {
                            Rerun other = with(plan.withPreparations(steps), inherits);
                            for (Map.Entry<String, String> value : values.entrySet()) {
                                other = other.set(step.prefix() + "." + value.getKey(), value.getValue());
                            }
                            others.put(label, other);
                        });
            }
        }
        return others;
    }

    /** Preparing a web anew would absorb what was changed since, and so hide the very disturbance that is studied. */
    private boolean isAsPrepared(Web web) {
        RunPlan plan = replicate.plan();
        return !Calibrated.isStale(web)
                && plan.adjustments().stream().allMatch(Adjustment::isStart)
                && StoredSettings.of(web)
                        .values()
                        .entrySet()
                        .containsAll(plan.model().given().entrySet());
    }

    @Override
    public Trajectory run() {
        return run(false, new Notes());
    }

    Trajectory run(boolean checked, Notes notes) {
        return replicate.plan().model().plugin().call(_ -> {
            Simulation simulation = inherits ? inherited(notes) : simulation(checked, notes);
            return simulation.run(model -> inherits
                    ? with(RunShape.USUAL)
                    : new Repetition(replicate, RunShape.USUAL, progress, Optional.of(model), false, List.of()));
        });
    }

    /** The model as the events leave it at a time, or at the end, when no equation is solved. */
    RunningModel actedOut(OptionalDouble time) {
        return replicate
                .plan()
                .model()
                .plugin()
                .call(_ -> simulation(false, new Notes()).actOut(time));
    }

    private Simulation simulation(boolean checked, Notes notes) {
        RunPlan plan = replicate.resolved(notes, _ -> progress.proceed(0)).plan();
        RandomGenerator random = replicate.newStream();
        ModelWeb.Stages made = new ModelWeb(plan, random, notes).finished();
        // A preparation may have applied the stage structure itself.
        Web drawn = replicate
                .plan()
                .web()
                .filter(_ -> plan.structure().isEmpty()
                        && replicate.plan().structure().isPresent())
                .orElse(made.drawn());
        ModelWeb.Stages webs = new ModelWeb.Stages(drawn, made.web(), made.pending());
        if (checked) {
            WebRules.check(webs.web()).forEach(problem -> notes.warn(problem.message()));
            Addresses.nameUnreadTraits(replicate.plan(), notes);
        }
        return new Simulation(plan, shape, webs, random, notes, shown());
    }

    /** Once the first run is over, its repeats only listen for cancellation. */
    private Progress shown() {
        return ended.isEmpty() ? progress : _ -> progress.proceed(1);
    }

    /** A value that was set wins over what an event had made of it. */
    private Simulation inherited(Notes notes) {
        RunningModel end = ended.orElseThrow();
        double endOfEvents = end.endTime();
        if (changes.stream().anyMatch(change -> altersCourse(change.address()))) {
            end = new Repetition(replicate, RunShape.USUAL, shown())
                    .simulation(false, notes)
                    .actOutToEnd(endOfEvents);
        }
        RunPlan plan = end.plan()
                .withEvents(List.of())
                .withModel(end.plan().model().with(end.settings()))
                .withAdjustments(List.of());
        for (Address.Assignment change : changes) {
            if (!Address.parse(change.address()).factor()
                    && plan.find(change.address()).isPresent()) {
                plan = plan.set(change.address(), change.value());
            }
        }
        RandomGenerator random = replicate.newStream();
        Web given = end.givenWeb();
        List<Adjustment> traits = plan.adjustments().stream()
                .filter(one -> one.isStart() || TraitCells.match(one.address(), given))
                .toList();
        Web web = new ModelWeb(plan, random, notes).adjusted(given, traits);
        Simulation simulation = new Simulation(
                plan,
                shape,
                new ModelWeb.Stages(
                        web, web, traits.stream().filter(Adjustment::isStart).toList()),
                random,
                notes,
                shown());
        for (int node : end.harvestTargets()) {
            simulation.addHarvest(node, end.harvest()[node]);
        }
        return simulation;
    }

    /** Whether a value bears on what the events and preparations make of the model, so that they must act again. */
    private boolean altersCourse(String key) {
        RunPlan plan = replicate.plan();
        Address address = Address.parse(key);
        if (address.isTrait()) {
            return address.factor()
                    || !plan.preparations().isEmpty()
                    || plan.structure().isPresent()
                    || !TraitCells.match(address, ended.orElseThrow().givenWeb());
        }
        return address.factor()
                || plan.reachedBy(key).stream()
                        .map(part -> part.plugin().kind())
                        .anyMatch(kind -> kind == Kind.MODEL
                                ? !plan.preparations().isEmpty()
                                : kind != Kind.SOLVER && kind != Kind.ANALYSIS);
    }
}
