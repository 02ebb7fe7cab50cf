package org.stageweb.engine;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.run.Forcing;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.Integrator;

/** Collects a run's output rows and adds up its harvest. */
final class Recorder {
    private static final double MAX_VALUES = 1e8;
    /** A last interval shorter than this share of the others is rounding, not a row. */
    private static final double SLIVER = 1e-9;

    private static final double[] GAUSS_POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] GAUSS_WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};

    private final RunningModel model;
    private final Model.Scales scales;
    private final double every;
    private final double window;
    private final double from;
    private final TimeGrid grid;
    /** The times of the rows, where they lie on no grid. */
    private final Optional<double[]> times;

    private final Deque<RecordedRun.Row> rows = new ArrayDeque<>();
    private final double[] harvested;
    private boolean anyHarvest;
    private double harvestedUntil;

    private double end = Double.NaN;
    private long index;
    private double nextRow;

    private double[] liveState = {};
    private double[] baseState = {};
    private int[] nodes = {};
    private double[] scratch = {};

    Recorder(Settings settings, Model.Scales scales, RunShape shape, RunningModel model) {
        times = shape.times();
        this.model = model;
        this.scales = scales;
        every = RunSettings.every(settings, scales);
        window = times.isPresent()
                ? Double.POSITIVE_INFINITY
                : settings.get(RunSettings.WINDOW).orElse(Double.POSITIVE_INFINITY);
        grid = new TimeGrid(every);
        harvested = new double[model.harvest().length];
        from = shape.from();
        index = from > 0 && times.isEmpty() ? grid.indexAfter(from) - 1 : 0;
        double rowCount = times.isPresent()
                ? times.get().length
                : Math.min(window, RunSettings.until(settings, scales) - from) / every;
        if (rowCount * (harvested.length + 10) > MAX_VALUES) {
            throw new InputException("every=" + Numbers.text(every) + " would give " + Numbers.text(rowCount, 3)
                    + " rows of " + harvested.length + " nodes, too many to hold; raise every, or set a window");
        }
    }

    /** Sets when the run will end. That may move later, but never earlier. */
    void setEnd(double time) {
        if (time != end) {
            end = time;
            double earliest = end - window - SLIVER * every;
            while (!rows.isEmpty() && rows.getFirst().time() < earliest) {
                rows.removeFirst();
            }
            index = earliest > 0 ? Math.max(index, grid.indexAfter(earliest)) : index;
            nextRow = timeOfRow();
        }
    }

    private double timeOfRow() {
        if (times.isPresent()) {
            return index < times.get().length ? times.get()[(int) index] : Double.POSITIVE_INFINITY;
        }
        double time = Math.max(from, grid.at(index));
        return time > from && time > end - SLIVER * every ? end : time;
    }

    /** Gives every row up to and including a time this state, by node. */
    void recordDue(double time, double[] state) {
        double[] copy = TimeGrid.reached(time, nextRow) ? state.clone() : state;
        while (TimeGrid.reached(time, nextRow)) {
            add(copy, new int[0], new double[0]);
        }
    }

    void beginStretch(double time, double[] state, int[] nodeOfSlot) {
        liveState = state;
        baseState = state;
        nodes = nodeOfSlot;
        harvestedUntil = time;
        if (scratch.length != Lanes.padded(nodes.length)) {
            scratch = new double[Lanes.padded(nodes.length)];
        }
    }

    /** Records the rows earlier than a time within a step. A row at that very time waits for any cut made there. */
    void recordBefore(double time, Integrator.Step step) {
        while (!TimeGrid.reached(nextRow, time)) {
            double rowTime = Math.max(nextRow, step.start());
            addUpHarvest(rowTime, step);
            step.interpolate(rowTime, scratch);
            double[] values = new double[nodes.length];
            Arrays.setAll(values, slot -> Math.max(0, scratch[slot]));
            if (baseState == liveState) {
                baseState = liveState.clone();
            }
            add(baseState, nodes, values);
        }
        addUpHarvest(time, step);
    }

    private void addUpHarvest(double time, Integrator.Step step) {
        if (step instanceof Stride stride) {
            anyHarvest = true;
            stride.addCatch(harvestedUntil, time, harvested);
            harvestedUntil = time;
        } else if (model.isHarvested() && time > harvestedUntil) {
            anyHarvest = true;
            double span = time - harvestedUntil;
            for (int point = 0; point < GAUSS_POINTS.length; point++) {
                double moment = harvestedUntil + GAUSS_POINTS[point] * span;
                step.interpolate(moment, scratch);
                for (int slot = 0; slot < nodes.length; slot++) {
                    harvested[nodes[slot]] += GAUSS_WEIGHTS[point]
                            * span
                            * model.harvest(nodes[slot], moment)
                            * Math.max(0, scratch[slot]);
                }
            }
            harvestedUntil = time;
        }
    }

    private void add(double[] base, int[] changedNodes, double[] values) {
        double[] catches = anyHarvest ? harvested.clone() : new double[0];
        rows.add(new RecordedRun.Row(nextRow, model.moment(), base, changedNodes, values, catches));
        index++;
        nextRow = nextRow == end && times.isEmpty() ? Double.POSITIVE_INFINITY : timeOfRow();
    }

    Trajectory finish(
            double[] initial,
            List<Trajectory.Extinction> extinctions,
            long evaluations,
            Supplier<Forcing> forcing,
            Rerun rerun) {
        return new RecordedRun(
                List.copyOf(rows),
                model.dynamics(),
                model.settings(),
                scales,
                initial,
                extinctions,
                model.harvest(),
                model.harvestTargets(),
                forcing,
                evaluations,
                rerun);
    }
}
