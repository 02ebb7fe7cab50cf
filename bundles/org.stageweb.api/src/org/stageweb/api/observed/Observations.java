package org.stageweb.api.observed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.observed.ObservedSeries.Quantity;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.table.Tables;
import org.stageweb.api.web.Web;

/**
 * The series of one or more tables, on one clock. A table has a time column and a column for each node or species; or
 * a row for each, under the times; or a row for each value; or it is a time series of Ecopath with Ecosim.
 */
public record Observations(List<ObservedSeries> series, List<Driver> drivers, Clock clock) {
    /** Copies the lists. */
    public Observations {
        series = List.copyOf(series);
        drivers = List.copyOf(drivers);
    }

    /** The settings of a table: which series are indices or counts, their weights, when the run starts, and so on. */
    public static List<Parameter<?>> parameters() {
        return Stream.concat(Reading.PARAMETERS.stream(), Tables.reader().options().stream())
                .toList();
    }

    /**
     * Reads tables. Columns and rows that are not used are named in the notes.
     *
     * @param tables each with its values for the {@link #parameters()}
     * @param web as it is simulated
     * @param scales the model's units
     * @throws InputException naming file, line and cause
     */
    public static Observations read(List<Inquiry.Observations> tables, Web web, Model.Scales scales, Notes notes) {
        return new Reading(web, scales, notes).read(tables);
    }

    /**
     * The observations as points for a plot of a run's state against its time, in the colours of their species. An
     * index is scaled to the run, and a count of several stages takes the run's mean mass at its time. Catches are left
     * out, as are series whose target the run lacks. Each is named after its target.
     */
    public List<Figure.Series> points(Trajectory run) {
        Web web = run.web();
        List<Figure.Series> points = new ArrayList<>();
        for (ObservedSeries one : series) {
            int[] nodes = Address.ofNode(Trait.BIOMASS.name(), one.target()).rows(web);
            if (nodes.length > 0 && one.quantity() != Quantity.CATCH) {
                double[] times = Arrays.stream(one.times()).map(clock::runTime).toArray();
                points.add(Figure.Series.of(
                        one.target(),
                        Figure.Style.POINTS,
                        web.colour(nodes[0]),
                        times,
                        asState(one, run, nodes, times)));
            }
        }
        return points;
    }

    private static double[] asState(ObservedSeries one, Trajectory run, int[] nodes, double[] times) {
        double[] rows =
                IntStream.range(0, run.rowCount()).mapToDouble(run::time).toArray();
        double[] shares = one.shares(run.web());
        boolean mixed = Arrays.stream(nodes).anyMatch(node -> shares[node] != shares[nodes[0]]);
        double[] values = one.values().clone();
        double sum = 0;
        int count = 0;
        for (int i = 0; i < times.length; i++) {
            double[] state = stateAt(run, rows, times[i]);
            double total = Arrays.stream(nodes).mapToDouble(node -> state[node]).sum();
            values[i] /= mixed
                    ? Arrays.stream(nodes)
                                    .mapToDouble(node -> shares[node] * state[node])
                                    .sum()
                            / total
                    : shares[nodes[0]];
            if (total > 0 && values[i] > 0) {
                sum += StrictMath.log(total / values[i]);
                count++;
            }
        }
        double scale = one.index() ? StrictMath.exp(sum / count) : 1;
        return Arrays.stream(values).map(value -> value * scale).toArray();
    }

    /** Read between the rows; NaN outside them. */
    private static double[] stateAt(Trajectory run, double[] rows, double time) {
        int found = Arrays.binarySearch(rows, time);
        if (found >= 0) {
            return run.state(found);
        }
        int after = -found - 1;
        double[] state = new double[run.web().nodeCount()];
        Arrays.fill(state, Double.NaN);
        if (after > 0 && after < rows.length) {
            double share = (time - rows[after - 1]) / (rows[after] - rows[after - 1]);
            double[] early = run.state(after - 1);
            double[] late = run.state(after);
            Arrays.setAll(state, node -> early[node] + share * (late[node] - early[node]));
        }
        return state;
    }
}
