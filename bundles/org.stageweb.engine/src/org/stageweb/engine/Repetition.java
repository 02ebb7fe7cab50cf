package org.stageweb.engine;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;

/**
 * A replicate's run, as it is first made and as analyses repeat it.
 *
 * @param start replaces the model's initial state
 * @param ended the model at the end of the run that this one repeats
 * @param inherits whether this run takes over that model's web and harvests
 */
record Repetition(
        Replicate replicate,
        Progress progress,
        Optional<double[]> start,
        Optional<RunningModel> ended,
        boolean inherits)
        implements Rerun {

    Repetition(Replicate replicate, Progress progress) {
        this(replicate, progress, Optional.empty(), Optional.empty(), false);
    }

    private Repetition with(RunPlan plan, boolean inheriting) {
        return new Repetition(
                new Replicate(plan, replicate.seed(), replicate.number()), progress, start, ended, inheriting);
    }

    @Override
    public Rerun set(String key, String value) {
        return with(replicate.plan().set(key, value), inherits);
    }

    @Override
    public Rerun from(double[] state) {
        return new Repetition(replicate, progress, Optional.of(state.clone()), ended, inherits);
    }

    @Override
    public Rerun withoutEvents() {
        return with(replicate.plan().withEvents(List.of()), false);
    }

    @Override
    public Rerun asAtEnd() {
        RunPlan plan = replicate.plan();
        Configured<Model> model =
                new Configured<>(plan.model().plugin(), ended.orElseThrow().settings());
        return with(plan.withEvents(List.of()).withModel(model), true);
    }

    @Override
    public Trajectory run() {
        RandomGenerator random = replicate.newStream();
        Notes notes = new Notes();
        Web web = inherits ? ended.orElseThrow().givenWeb() : replicate.modelWeb(random, notes);
        return simulate(web, random, notes);
    }

    Trajectory simulate(Web web, RandomGenerator random, Notes notes) {
        // Once the first run is over, its repeats only listen for cancellation.
        Progress shown = ended.isEmpty() ? progress : _ -> progress.proceed(1);
        return replicate.plan().model().plugin().call(_ -> {
            Simulation simulation = new Simulation(replicate.plan(), web, random, notes, shown);
            double[] harvest = inherits ? ended.orElseThrow().harvest() : new double[0];
            IntStream.range(0, harvest.length).forEach(node -> simulation.addHarvest(node, harvest[node]));
            return simulation.run(
                    start,
                    model -> new Repetition(replicate, progress, Optional.empty(), Optional.of(model), inherits));
        });
    }
}
