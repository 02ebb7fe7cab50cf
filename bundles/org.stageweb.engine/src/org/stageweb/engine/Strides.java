package org.stageweb.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Scheme;

/**
 * Moves a model by its own {@link Scheme}. A step cannot be shortened, so where the run stops within one, the step is
 * taken anew after the stop, and each taking counts for the time that it covers.
 */
final class Strides {
    private final RunningModel model;
    private final WorkMeter meter;
    private Optional<Scheme> previous = Optional.empty();
    /** The number of the step under way, from 0. */
    private long step;

    private boolean midway;
    /** The state and the memory at the start of the step, and the memory that its parts so far add up to. */
    private double[] opening = {};

    private double[] openingMemory = {};
    private double[] gatheredMemory = {};
    private Stride last = new Stride(0, 0, new double[0], new double[0], new double[0]);

    Strides(RunningModel model, WorkMeter meter) {
        this.model = model;
        this.meter = meter;
    }

    /** The course from a time to the end of the step, or to an earlier stop. {@link #taken} must follow. */
    Stride next(Scheme scheme, double from, double[] slots, double stop) {
        previous.filter(earlier -> earlier != scheme).ifPresent(scheme::follow);
        previous = Optional.of(scheme);
        double[] before = Arrays.copyOf(slots, model.harvest().length);
        double[] memory = model.dynamics().memory();
        if (midway) {
            carryJumpsBack(from, before);
            System.arraycopy(openingMemory, 0, memory, 0, memory.length);
        } else {
            opening = before.clone();
            openingMemory = copy(memory, openingMemory);
        }
        double start = (double) step / scheme.stepsPerUnit();
        double end = (double) (step + 1) / scheme.stepsPerUnit();
        double until = TimeGrid.reached(end, stop) ? stop : end;
        double[] state = opening.clone();
        double[] caught = new double[state.length];
        Optional<Dynamics> target = model.glideTarget();
        double middle = (from + until) / 2;
        double[] harvest = target.isEmpty()
                ? model.harvest()
                : IntStream.range(0, state.length)
                        .mapToDouble(node -> model.harvest(node, middle))
                        .toArray();
        meter.countEvaluations(scheme.advance(start, state, harvest, caught), state.length);
        if (target.isPresent()) {
            double[] otherState = opening.clone();
            double[] otherCaught = new double[state.length];
            Scheme other = target.get().scheme().orElseThrow();
            meter.countEvaluations(other.advance(start, otherState, harvest, otherCaught), state.length);
            double share = model.glideShare(middle);
            shift(state, state, otherState, share);
            shift(caught, caught, otherCaught, share);
            shift(memory, memory, target.get().memory(), share);
        }
        if (midway || !TimeGrid.reached(until, end)) {
            double share = (until - from) * scheme.stepsPerUnit();
            Arrays.setAll(state, node -> Math.max(0, before[node] + share * (state[node] - opening[node])));
            Arrays.setAll(caught, node -> share * caught[node]);
        }
        last = new Stride(from, until, before, state, caught);
        return last;
    }

    /** Told how far along the last stride the run went. */
    void taken(Scheme scheme, double reached) {
        boolean over = TimeGrid.reached(reached, (double) (step + 1) / scheme.stepsPerUnit());
        if (midway || !over) {
            double[] memory = model.dynamics().memory();
            gatheredMemory = midway ? gatheredMemory : copy(openingMemory, gatheredMemory);
            shift(gatheredMemory, openingMemory, memory, (reached - last.start()) * scheme.stepsPerUnit());
            System.arraycopy(gatheredMemory, 0, memory, 0, memory.length);
        }
        midway = !over;
        if (over) {
            scheme.stepped((double) step++ / scheme.stepsPerUnit());
        }
    }

    /** What an event did to a node within the step, it is taken to have done in proportion at the step's start. */
    private void carryJumpsBack(double time, double[] state) {
        double[] expected = new double[state.length];
        last.interpolate(time, expected);
        Arrays.setAll(opening, node -> expected[node] > 0 ? opening[node] * state[node] / expected[node] : state[node]);
    }

    private static void shift(double[] values, double[] from, double[] to, double share) {
        for (int i = 0; i < values.length; i++) {
            values[i] += share * (to[i] - from[i]);
        }
    }

    private static double[] copy(double[] values, double[] reused) {
        if (reused.length != values.length) {
            return values.clone();
        }
        System.arraycopy(values, 0, reused, 0, values.length);
        return reused;
    }
}
