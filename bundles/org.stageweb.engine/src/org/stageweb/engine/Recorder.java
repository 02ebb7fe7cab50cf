package org.stageweb.engine;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.numerics.Lanes;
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
    private final TimeGrid grid;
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

    Recorder(Settings settings, Model.Scales scales, RunningModel model) {
        this.model = model;
        this.scales = scales;
        every = RunSettings.every(settings, scales);
        window = settings.get(RunSettings.WINDOW).orElse(Double.POSITIVE_INFINITY);
        grid = new TimeGrid(every);
        harvested = new double[model.harvest().length];
        double rowCount = Math.min(window, RunSettings.until(settings, scales)) / every;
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
        return index > 0 && grid.at(index) > end - SLIVER * every ? end : grid.at(index);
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
        if (model.isHarvested() && time > harvestedUntil) {
            anyHarvest = true;
            double span = time - harvestedUntil;
            for (int point = 0; point < GAUSS_POINTS.length; point++) {
                step.interpolate(harvestedUntil + GAUSS_POINTS[point] * span, scratch);
                for (int slot = 0; slot < nodes.length; slot++) {
                    harvested[nodes[slot]] +=
                            GAUSS_WEIGHTS[point] * span * model.harvest()[nodes[slot]] * Math.max(0, scratch[slot]);
                }
            }
            harvestedUntil = time;
        }
    }

    private void add(double[] base, int[] changedNodes, double[] values) {
        double[] catches = anyHarvest ? harvested.clone() : new double[0];
        rows.add(new RecordedRun.Row(nextRow, model.dynamics().web(), base, changedNodes, values, catches));
        index++;
        nextRow = nextRow == end ? Double.POSITIVE_INFINITY : timeOfRow();
    }

    Trajectory finish(double[] initial, List<Trajectory.Extinction> extinctions, long evaluations, Rerun rerun) {
        return new RecordedRun(
                List.copyOf(rows),
                model.dynamics(),
                model.settings(),
                scales,
                initial,
                extinctions,
                model.harvest(),
                evaluations,
                rerun);
    }
}
