package org.stageweb.engine;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Preparation;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Web;

/**
 * One replicate of a plan: web, stage structure, model, solver and events, analyses. A single run is replicate 1.
 * Bad input throws {@link InputException}; a run that cannot go on throws {@link RunFailure}.
 *
 * @param number from 1
 * @param implies false within a preparation, which must not call itself
 */
public record Replicate(RunPlan plan, long seed, int number, boolean implies) {
    private static final long SEED_STRIDE = 1_000_003;

    public Replicate(RunPlan plan, long seed, int number) {
        this(plan, seed, number, true);
    }

    RandomGenerator newStream() {
        return new SplittableRandom(seed * SEED_STRIDE + number);
    }

    Replicate of(RunPlan other) {
        return new Replicate(other, seed, number, implies);
    }

    /** The same as studies see it. Each of its runs reports to the given progress. */
    public Setup setup(Progress progress) {
        return new PlannedRun(this, RunShape.USUAL, progress);
    }

    /** With its factors on parameters applied and its preparations taken. Starting values wait for those. */
    Replicate resolved(Notes notes, Progress progress) {
        // A stage structure would spoil what a stored preparation achieved.
        RunPlan ready =
                (implies && plan.structure().isPresent() ? plan.withImpliedPreparations() : plan).withFactorsApplied();
        List<Configured<Preparation>> steps = ready.preparations();
        if (steps.isEmpty()) {
            return ready == plan ? this : of(ready);
        }
        Map<Boolean, List<Adjustment>> byTurn =
                ready.adjustments().stream().collect(Collectors.partitioningBy(Adjustment::isStart));
        Setup setup = new Replicate(
                        ready.withPreparations(List.of()).withAdjustments(byTurn.get(false)), seed, number, false)
                .setup(progress);
        for (Configured<Preparation> step : steps) {
            Setup before = setup;
            setup = step.plugin().call(instance -> instance.apply(before, step.settings(), notes));
        }
        RunPlan prepared = PlannedRun.plan(setup).withFactorsApplied();
        for (Adjustment start : byTurn.get(true)) {
            prepared = prepared.withAdjustments(start.after(prepared.adjustments()));
        }
        return of(prepared);
    }

    /** The web after its stage structure and, if it is generated and {@code withTraits}, the model's random traits. */
    public Web web(boolean withTraits, Notes notes) {
        ModelWeb maker = new ModelWeb(plan.withFactorsApplied(), newStream(), notes);
        ModelWeb.Stages stages = maker.structured(withTraits);
        return maker.adjusted(stages.web(), stages.pending());
    }

    /** The web as the model gets it. */
    public Web modelWeb(Notes notes) {
        return new ModelWeb(resolved(notes, Progress.NONE).plan, newStream(), notes)
                .finished()
                .web();
    }

    /** The model set up on the web, without running it. Its {@link Dynamics#web()} shows the derived traits. */
    public Dynamics prepare(Notes notes) {
        RunPlan ready = resolved(notes, Progress.NONE).plan;
        Web web = new ModelWeb(ready, newStream(), notes).finished().web();
        return ready.model()
                .plugin()
                .call(model -> model.prepare(web, ready.model().settings(), notes));
    }

    /**
     * Runs it and its analyses.
     *
     * @param detailed whether a person will look at this very run: it then checks the web for warnings and makes figures
     */
    public RunResult run(boolean detailed, Notes notes, Progress progress) {
        return run(new Findings(detailed), notes, progress);
    }

    /** The same, into empty findings that say how closely it will be looked at. */
    public RunResult run(Findings findings, Notes notes, Progress progress) {
        Trajectory trajectory = new Repetition(this, RunShape.USUAL, progress).run(findings.isDetailed(), notes);
        Analyses.apply(plan.withFactorsApplied().analyses(), trajectory, findings);
        return new RunResult(plan, trajectory, findings, notes);
    }
}
