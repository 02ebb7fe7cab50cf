package org.stageweb.api.observed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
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
     * index is scaled to the run. Catches are left out, as are counts of several stages together, and series whose
     * target the run lacks. Each is named after its target.
     */
    public List<Figure.Series> points(Trajectory run) {
        Web web = run.web();
        List<Figure.Series> points = new ArrayList<>();
        for (ObservedSeries one : series) {
            int[] nodes = web.nodes()
                    .filter(node -> web.find(one.target()).isPresent()
                            ? web.name(node).equals(one.target())
                            : web.speciesOf(node).name().equals(one.target()))
                    .toArray();
            boolean counts = one.quantity() == Quantity.COUNT;
            if (nodes.length > 0 && one.quantity() != Quantity.CATCH && !(counts && nodes.length > 1)) {
                double[] times = Arrays.stream(one.times()).map(clock::runTime).toArray();
                double scale = one.index() ? scaleTo(run, nodes, times, one.values()) : 1 / one.shares(web)[nodes[0]];
                double[] values =
                        Arrays.stream(one.values()).map(value -> value * scale).toArray();
                points.add(Figure.Series.of(one.target(), Figure.Style.POINTS, web.colour(nodes[0]), times, values));
            }
        }
        return points;
    }

    /** The geometric mean of run over observed, with the run read between its rows. */
    private static double scaleTo(Trajectory run, int[] nodes, double[] times, double[] values) {
        double[] rows =
                IntStream.range(0, run.rowCount()).mapToDouble(run::time).toArray();
        double sum = 0;
        int count = 0;
        for (int i = 0; i < times.length; i++) {
            int found = Arrays.binarySearch(rows, times[i]);
            int after = found >= 0 ? found : -found - 1;
            int before = found >= 0 ? found : after - 1;
            if (before >= 0 && after < rows.length) {
                double share = found >= 0 ? 0 : (times[i] - rows[before]) / (rows[after] - rows[before]);
                double[] early = run.state(before);
                double[] late = run.state(after);
                double simulated = Arrays.stream(nodes)
                        .mapToDouble(node -> early[node] + share * (late[node] - early[node]))
                        .sum();
                if (simulated > 0 && values[i] > 0) {
                    sum += StrictMath.log(simulated / values[i]);
                    count++;
                }
            }
        }
        return StrictMath.exp(sum / count);
    }
}
