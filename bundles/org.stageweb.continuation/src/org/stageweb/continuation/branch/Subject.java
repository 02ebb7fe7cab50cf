package org.stageweb.continuation.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.equilibrium.Motion;
import org.stageweb.api.equilibrium.PeriodMap;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Web;

/** The run whose equilibria are followed, and what is varied in it. It is shared by all tasks, and never changed. */
public final class Subject {
    /** Positions at which to see what the varied values do. Neither is likely to be special. */
    private static final double[] PROBES = {0.1372, 0.8841};

    private final Setup setup;
    private final List<Varied> varied;
    private final Trajectory run;
    private final double[] memory;
    private final double[] usual;
    /** A run that has the forcing, which today's values may switch off. */
    private Trajectory forced;

    private ToDoubleFunction<double[]> period;

    /**
     * Makes the run, at today's values.
     *
     * @throws InputException if it can have no equilibria to follow
     */
    public Subject(Setup given, List<Varied> varied, Notes notes) {
        this.setup = given.withoutAnalyses();
        this.varied = List.copyOf(varied);
        run = firstRun(notes);
        forced = run;
        memory = run.dynamics().memory().clone();
        usual = run.dynamics().initialState();
        double least = Arrays.stream(usual).filter(value -> value > 0).min().orElse(1);
        Arrays.setAll(usual, node -> usual[node] > 0 ? usual[node] : least);
        double today = motionOf(run).period();
        period = _ -> today;
        for (int axis = 0; axis < varied.size(); axis++) {
            probe(axis, notes);
        }
    }

    /** A run that fails at today's values may still have equilibria, so its events are only acted out. */
    private Trajectory firstRun(Notes notes) {
        Findings findings = new Findings(false);
        try {
            Trajectory first = setupAt(starts()).run(findings);
            notes.addAll(findings.notes());
            return first;
        } catch (RunFailure e) {
            notes.warn("The run fails (" + e.getMessage() + "), so the search starts from its starting values.");
            double until =
                    Double.isNaN(setup.value("run.until")) ? setup.scales().horizon() : setup.value("run.until");
            return endOf(setupAt(starts()).set("run.until", 0).run().rerun(), until);
        }
    }

    /** A run of no length, with the events acted out up to its end. */
    private static Trajectory endOf(Rerun rerun, double end) {
        return rerun.set("run.until", Numbers.text(end)).resumedAt(end).run();
    }

    private Motion motionOf(Trajectory some) {
        Notes why = new Notes();
        return Motion.of(some, usual, why)
                .orElseThrow(() ->
                        new InputException("continue: " + why.all().getFirst().text()));
    }

    /** Finds how the period depends on one of the varied values, and whether anything does. */
    private void probe(int axis, Notes notes) {
        Varied one = varied.get(axis);
        List<Motion> motions = new ArrayList<>();
        for (double position : PROBES) {
            Trajectory ended = endOf(run.rerun().set(one.address(), Numbers.text(one.value(position))), end());
            if (!ended.web().names(_ -> true).equals(web().names(_ -> true))) {
                throw new InputException("continue: " + one.address() + " changes the web's nodes; use a sweep");
            }
            motions.add(motionOf(ended));
            forced = forced.forcing().isSteady() && !ended.forcing().isSteady() ? ended : forced;
        }
        double low = motions.getFirst().period();
        double high = motions.getLast().period();
        double perValue = low / one.value(PROBES[0]);
        if (Math.abs(high - low) <= 1e-9 * high) {
            period = isPeriodic() || high == 0 ? period : _ -> high;
        } else if (Math.abs(perValue * one.value(PROBES[1]) - high) <= 1e-8 * high) {
            period = positions -> perValue * one.value(positions[axis]);
        } else {
            throw new InputException("continue: the period of the forcing is not proportional to " + one.address()
                    + ", so there is no one kind of repeating state to follow; use a sweep");
        }
        if (high == 0
                && Arrays.equals(
                        motions.getFirst().change(usual), motions.getLast().change(usual))) {
            notes.warn(one.address() + " has no effect on the rates as they are at the end of the run.");
        }
    }

    private double end() {
        return run.time(run.rowCount() - 1);
    }

    private Setup setupAt(double[] positions) {
        Setup changed = setup;
        for (int axis = 0; axis < positions.length; axis++) {
            changed = changed.set(varied.get(axis).address(), varied.get(axis).value(positions[axis]));
        }
        return changed;
    }

    /** The positions at which the run was made. */
    public double[] starts() {
        return varied.stream().mapToDouble(Varied::start).toArray();
    }

    public List<Varied> varied() {
        return varied;
    }

    public Trajectory run() {
        return run;
    }

    public Web web() {
        return run.web();
    }

    /** A state in which all nodes live: the model's start, with something in each that starts empty. */
    public double[] usualState() {
        return usual.clone();
    }

    /** Whether what is followed is a state that repeats each period. */
    public boolean isPeriodic() {
        return period() > 0;
    }

    /** At today's values; 0 if there is none. */
    public double period() {
        return period.applyAsDouble(starts());
    }

    /** A new motion. A value that the model refuses is a {@link RunFailure}. */
    Motion motion(double[] positions) {
        if (isPeriodic()) {
            return over(period.applyAsDouble(positions), positions);
        }
        try {
            Setup.Ending ending = setupAt(positions).atEnd(OptionalDouble.empty());
            Dynamics dynamics = ending.dynamics();
            System.arraycopy(memory, 0, dynamics.memory(), 0, Math.min(memory.length, dynamics.memory().length));
            return Motion.of(dynamics, ending.harvestRates(), end());
        } catch (InputException e) {
            throw new RunFailure(String.valueOf(e.getMessage()), e);
        }
    }

    /** The change over a given time. */
    PeriodMap over(double time, double[] positions) {
        try {
            PeriodMap map = PeriodMap.of(forced, time);
            for (int axis = 0; axis < positions.length; axis++) {
                map = map.with(
                        varied.get(axis).address(),
                        Numbers.text(varied.get(axis).value(positions[axis])));
            }
            return map;
        } catch (InputException e) {
            throw new RunFailure(String.valueOf(e.getMessage()), e);
        }
    }
}
