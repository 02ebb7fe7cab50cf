package org.stageweb.analysis;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;

/** The last part of a run, over which averages and ranges are taken once the transient is over. */
public record Tail(Trajectory run, int firstRow) {
    public static final Parameter<Double> TRANSIENT = Parameter.number("transientShare", 0.5, Range.SHARE)
            .unit("share of the run")
            .help("The first part of the run, which is left out of averages and ranges.")
            .source(Source.ourChoice("a share does not depend on the model's time unit"));

    public static Tail of(Trajectory run, Settings settings) {
        int last = run.rowCount() - 1;
        double from = settings.get(TRANSIENT) * run.time(last);
        int first = last;
        while (first > 0 && run.time(first - 1) >= from) {
            first--;
        }
        return new Tail(run, first);
    }

    public int lastRow() {
        return run.rowCount() - 1;
    }

    public int size() {
        return run.rowCount() - firstRow;
    }

    public double start() {
        return run.time(firstRow);
    }

    public double end() {
        return run.time(lastRow());
    }

    /** One node's values. */
    public double[] series(int node) {
        return Arrays.copyOfRange(run.series(node), firstRow, run.rowCount());
    }

    /** The sum of some nodes' values, by row. */
    public double[] total(List<Integer> nodes) {
        double[] total = new double[size()];
        for (int node : nodes) {
            double[] series = series(node);
            Arrays.setAll(total, row -> total[row] + series[row]);
        }
        return total;
    }

    /** The time average of each node of a species that lives at the end; 0 for the others. */
    public double[] meanState() {
        double[] mean = new double[run.web().nodeCount()];
        double[] last = run.finalState();
        for (Species species : run.web().species()) {
            if (Census.total(species, last) > 0) {
                species.stages().forEach(node -> mean[node] = StatUtils.mean(series(node)));
            }
        }
        return mean;
    }

    /** The stretch of time, for a caption. */
    public String span() {
        return "from time " + Numbers.text(start(), 6) + " to " + Numbers.text(end(), 6);
    }
}
