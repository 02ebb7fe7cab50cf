package org.stageweb.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.Numbers;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.Scheme;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.solver.Integrator;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.solver.Solver;
import org.stageweb.api.solver.Tolerance;

/**
 * Integrates from one stop to the next, or to the first extinction on the way. Output rows and timed extinction tests
 * are read off the solver's steps by interpolation, so they never shorten a step, and the result does not depend on
 * the output interval.
 */
final class Stretch implements Predicate<Integrator.Step> {
    /** Arithmetic on numbers smaller still is very slow. */
    private static final double NEGLIGIBLE = 1e-290;

    private static final int BISECTIONS = 40;

    private final RunningModel model;
    private final Extinctions extinctions;
    private final Recorder recorder;
    private final Plugin<Solver> solver;
    private final Integrator integrator;
    private final WorkMeter meter;
    private final Strides strides;

    private @Nullable Equations laidOutFor;
    private int[] nodes = {};
    private double[] slots = {};
    private double[] scratch = {};
    /** By slot, the values between which a step may end with nothing to be done. */
    private double[] lowest = {};

    private double[] highest = {};
    private double reached;
    private double stop;
    private boolean lastTestCut;

    Stretch(RunPlan plan, RunningModel model, Extinctions extinctions, Recorder recorder, Progress progress) {
        this.model = model;
        this.extinctions = extinctions;
        this.recorder = recorder;
        solver = plan.solver().plugin();
        Tolerance tolerance = RunSettings.tolerance(plan.settings(), plan.scales());
        integrator =
                solver.call(instance -> instance.start(tolerance, plan.solver().settings()));
        meter = new WorkMeter(plan, progress);
        strides = new Strides(model, meter);
    }

    long evaluations() {
        return meter.evaluations();
    }

    /** Advances the state by node, and returns the time reached. */
    double advance(double from, double[] state, double to) {
        Optional<Scheme> scheme = model.dynamics().scheme();
        Equations own = model.equations(state);
        if (own != laidOutFor) {
            layOut(own, scheme.isPresent() ? IntStream.range(0, state.length) : nodesOf(own));
        }
        for (int slot = 0; slot < nodes.length; slot++) {
            int node = nodes[slot];
            slots[slot] = state[node];
            lowest[slot] = state[node] >= extinctions.floor(node) ? extinctions.floor(node) : 0;
            highest[slot] = extinctions.isGone(node) ? 0 : Double.MAX_VALUE;
        }
        reached = from;
        // A stage that is cut at one test and refills is usually cut at the next: stepping past it would be wasted.
        stop = lastTestCut && nodes.length > 0 ? Math.min(to, extinctions.nextTest()) : to;
        recorder.beginStretch(from, state, nodes);
        if (nodes.length == 0 || TimeGrid.reached(from, stop)) {
            test(new Standstill(from, stop, slots));
        } else if (scheme.isPresent()) {
            stride(scheme.get());
        } else {
            integrate(meter.counting(model.forced(own, state)), from);
        }
        for (int slot = 0; slot < nodes.length; slot++) {
            state[nodes[slot]] = slots[slot] < NEGLIGIBLE || highest[slot] == 0 ? 0 : slots[slot];
        }
        extinctions.takeCensus(reached, state);
        return reached;
    }

    private static IntStream nodesOf(Equations equations) {
        return IntStream.range(0, equations.size()).map(equations::node);
    }

    private void layOut(Equations equations, IntStream nodeOfSlot) {
        laidOutFor = equations;
        nodes = nodeOfSlot.toArray();
        slots = new double[Lanes.padded(nodes.length)];
        scratch = new double[slots.length];
        lowest = new double[slots.length];
        highest = new double[slots.length];
    }

    private void stride(Scheme scheme) {
        boolean undisturbed = true;
        while (undisturbed && !TimeGrid.reached(reached, stop)) {
            undisturbed = test(strides.next(scheme, reached, slots, stop));
            strides.taken(scheme, reached);
        }
    }

    private void integrate(Equations equations, double from) {
        try {
            integrator.integrate(equations, from, slots, stop, this);
        } catch (WorkMeter.LimitReached e) {
            throw e;
        } catch (RunFailure e) {
            Optional<String> fault = model.dynamics().fault();
            if (fault.isPresent()) {
                throw new RunFailure(fault.get(), e);
            }
            throw new RunFailure(
                    culprit(equations) + " at time " + Numbers.text(reached, 6) + " (" + solver + ": " + e.getMessage()
                            + ")",
                    e);
        }
        if (reached == from) {
            throw new RunFailure(solver + " made no step at time " + Numbers.text(from, 6));
        }
    }

    /** Names the node that changes fastest for its size. */
    private String culprit(Equations equations) {
        equations.rates(reached, slots, scratch);
        IntToDoubleFunction speed = slot -> Math.abs(scratch[slot]) / (Math.abs(slots[slot]) + 1e-9);
        int worst = IntStream.range(0, nodes.length)
                .boxed()
                .max(Comparator.comparingDouble(speed::applyAsDouble))
                .orElseThrow();
        String node = "'" + model.dynamics().web().name(nodes[worst]) + "'";
        return Double.isFinite(scratch[worst])
                ? node + " changes too fast to follow"
                : "the rate of " + node + " is not a finite number";
    }

    @Override
    public boolean test(Integrator.@Nullable Step accepted) {
        Integrator.Step step = Objects.requireNonNull(accepted);
        meter.check(step.end());
        boolean ordinary = isOrdinary(step.state());
        double end = ordinary ? step.end() : timeOfFirstLoss(step);
        if (nodes.length == 0) {
            extinctions.skipTestsUntil(end);
        }
        while (TimeGrid.reached(end, extinctions.nextTest())) {
            meter.count(nodes.length, end);
            double time = Math.min(end, extinctions.nextTest());
            recorder.recordBefore(time, step);
            read(step, time, scratch);
            lastTestCut = extinctions.test(time, nodes, scratch);
            if (lastTestCut) {
                return stopAt(time, scratch);
            }
        }
        recorder.recordBefore(end, step);
        if (!ordinary) {
            read(step, end, scratch);
            return stopAt(end, scratch);
        }
        reached = end;
        System.arraycopy(step.state(), 0, slots, 0, nodes.length);
        return true;
    }

    private boolean isOrdinary(double[] values) {
        for (int slot = 0; slot < nodes.length; slot++) {
            double value = values[slot];
            if (!(value >= lowest[slot] && value <= highest[slot]) || value < NEGLIGIBLE && value > 0) {
                return false;
            }
        }
        return true;
    }

    /** The moment at which a node falls below its floor; the step's end if the trouble is only a rounding trace. */
    private double timeOfFirstLoss(Integrator.Step step) {
        if (!Arrays.stream(step.state()).allMatch(Double::isFinite)) {
            throw new RunFailure("it accepted a state that is not finite");
        }
        double before = step.start();
        double after = step.end();
        for (int i = hasLoss(step.state()) ? 0 : BISECTIONS; i < BISECTIONS; i++) {
            double middle = before + (after - before) / 2;
            if (middle > before) {
                step.interpolate(middle, scratch);
                boolean lost = hasLoss(scratch);
                before = lost ? before : middle;
                after = lost ? middle : after;
            }
        }
        return after;
    }

    private boolean hasLoss(double[] values) {
        for (int slot = 0; slot < nodes.length; slot++) {
            if (values[slot] < lowest[slot] && lowest[slot] > 0) {
                return true;
            }
        }
        return false;
    }

    private boolean stopAt(double time, double[] values) {
        for (int slot = 0; slot < nodes.length; slot++) {
            slots[slot] = values[slot] < lowest[slot] ? 0 : values[slot];
        }
        reached = time;
        return false;
    }

    private void read(Integrator.Step step, double time, double[] values) {
        if (time == step.end()) {
            System.arraycopy(step.state(), 0, values, 0, nodes.length);
        } else {
            step.interpolate(time, values);
        }
    }

    /** Stands in for the solver when nothing is left to change. */
    private record Standstill(double start, double end, double[] state) implements Integrator.Step {
        @Override
        public void interpolate(double time, double[] values) {
            System.arraycopy(state, 0, values, 0, state.length);
        }
    }
}
