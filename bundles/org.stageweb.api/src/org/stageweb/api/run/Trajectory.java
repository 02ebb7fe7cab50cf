package org.stageweb.api.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Web;

/** A finished run: its output rows, and what is needed to interpret them. Only StageWeb implements it. */
public interface Trajectory {
    /** A node fell to 0 at this time and was still 0 at the end. Nodes absent from the start have none. */
    record Extinction(int node, double time) {}

    /** The web as it was simulated at the end. */
    Web web();

    /** The web at a row. It differs from {@link #web()} only where an event replaced it. */
    Web web(int row);

    /** The model and its settings at the end, from which an analysis can take rates and budgets. */
    Dynamics dynamics();

    /** The model as it was set up at a row. While a parameter glides, this is the set-up that it left. */
    default Dynamics dynamics(int row) {
        return dynamics();
    }

    /** The flows at a row, under the parameters and the model's memory of that moment, if the model can tell them. */
    default Optional<Budget> budget(int row) {
        return dynamics(row).budget(time(row), state(row));
    }

    /** By node, the per-capita harvest rate at a row. */
    default double[] harvestRates(int row) {
        return harvestRates();
    }

    /** The model's settings at the end. Events may have changed them since the start. */
    Settings modelSettings();

    /** The model's units, for the labels of axes. */
    Model.Scales scales();

    /** The number of rows kept: all, or those of the scenario's last {@code window}. */
    int rowCount();

    /** The time of a row. Rows count from 0. */
    double time(int row);

    /**
     * The rows at the multiples of a period after time 0, such as the ends of seasons.
     *
     * @param name the period's parameter, for the message
     * @throws InputException if there is no such row, or the output skips some
     */
    default int[] rowsAtMultiplesOf(double period, String name) {
        int[] rows = IntStream.range(0, rowCount())
                .filter(row ->
                        time(row) > period / 2 && Math.abs(Math.IEEEremainder(time(row), period)) < 1e-9 * period)
                .toArray();
        if (rows.length == 0 || rows.length < Math.floor((time(rowCount() - 1) - time(0)) / period + 1e-9)) {
            throw new InputException("this analysis reads the output at each multiple of " + name + " ("
                    + Numbers.text(period) + "), so every must divide that, and the run must last as long");
        }
        return rows;
    }

    /** A new array that holds the state at a row, by node. */
    double[] state(int row);

    /** A new array that holds one node's values, by row. */
    double[] series(int node);

    /** The state at time 0, by node. */
    double[] initialState();

    /** A new array that holds the state at the end, by node. */
    default double[] finalState() {
        return state(rowCount() - 1);
    }

    /** The extinctions, earliest first. */
    List<Extinction> extinctions();

    /** By node, the amount harvested from time 0 to a row. */
    double[] harvested(int row);

    /** By node, the per-capita harvest rate at the end. */
    double[] harvestRates();

    /** The nodes at which an event aimed a harvest, even one at a rate of 0. */
    default int[] harvestTargets() {
        double[] rates = harvestRates();
        return IntStream.range(0, rates.length).filter(node -> rates[node] > 0).toArray();
    }

    /** How the events drive the run in time when it ends. */
    default Forcing forcing() {
        return Forcing.NONE;
    }

    /** How often the solver evaluated the equations. */
    long evaluations();

    /** The same scenario and replicate, to run again with changes. */
    Rerun rerun();
}
