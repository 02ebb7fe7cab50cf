package org.stageweb.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Forcing;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;

/** A finished run. */
record RecordedRun(
        List<Row> rows,
        Dynamics dynamics,
        Settings modelSettings,
        Model.Scales scales,
        double[] initial,
        List<Trajectory.Extinction> extinctions,
        double[] harvestRates,
        int[] harvestTargets,
        Supplier<Forcing> forcingAtEnd,
        long evaluations,
        Rerun rerun)
        implements Trajectory {

    /** Only the nodes that were changing are stored; rows share the base state of the rest, who are mostly extinct. */
    record Row(double time, Moment model, double[] base, int[] nodes, double[] values, double[] harvested) {}

    @Override
    public Web web() {
        return dynamics.web();
    }

    @Override
    public Web web(int row) {
        return dynamics(row).web();
    }

    @Override
    public Dynamics dynamics(int row) {
        return rows.get(row).model().dynamics();
    }

    @Override
    public Optional<Budget> budget(int row) {
        return rows.get(row).model().budget(time(row), state(row));
    }

    @Override
    public double[] harvestRates(int row) {
        return rows.get(row).model().harvestRates(time(row));
    }

    @Override
    public Forcing forcing() {
        return forcingAtEnd.get();
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public double time(int row) {
        return rows.get(row).time();
    }

    @Override
    public double[] state(int row) {
        Row stored = rows.get(row);
        double[] state = stored.base().clone();
        for (int slot = 0; slot < stored.nodes().length; slot++) {
            state[stored.nodes()[slot]] = stored.values()[slot];
        }
        return state;
    }

    @Override
    public double[] series(int node) {
        double[] series = new double[rows.size()];
        int[] searched = {};
        int slot = -1;
        for (int row = 0; row < series.length; row++) {
            Row stored = rows.get(row);
            if (stored.nodes() != searched) {
                searched = stored.nodes();
                slot = searched.length - 1;
                while (slot >= 0 && searched[slot] != node) {
                    slot--;
                }
            }
            series[row] = slot >= 0 ? stored.values()[slot] : stored.base()[node];
        }
        return series;
    }

    @Override
    public double[] initialState() {
        return initial.clone();
    }

    @Override
    public double[] harvested(int row) {
        return Arrays.copyOf(rows.get(row).harvested(), initial.length);
    }
}
