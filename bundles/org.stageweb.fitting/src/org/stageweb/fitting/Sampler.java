package org.stageweb.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stageweb.api.Numbers;
import org.stageweb.api.observed.Clock;
import org.stageweb.api.observed.ObservedSeries;
import org.stageweb.api.observed.ObservedSeries.Quantity;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Setup;

/** Reads from a run what each series measures, each at its own times. */
final class Sampler {
    private final List<ObservedSeries> series;
    private final double[] runTimes;
    private final int[][] rows;
    /** For a catch, the rows at which its periods end. */
    private final int[][] endRows;

    /** @param times for each series, in the table's time */
    Sampler(List<ObservedSeries> series, double[][] times, Clock clock) {
        this.series = series;
        double[][] starts = new double[times.length][];
        double[][] ends = new double[times.length][];
        for (int s = 0; s < times.length; s++) {
            starts[s] = inRun(times[s], 0, clock);
            ends[s] = series.get(s).quantity() == Quantity.CATCH ? inRun(times[s], 1, clock) : new double[0];
        }
        runTimes = IntStream.range(0, times.length)
                .boxed()
                .flatMapToDouble(s -> DoubleStream.concat(Arrays.stream(starts[s]), Arrays.stream(ends[s])))
                .sorted()
                .distinct()
                .toArray();
        rows = Arrays.stream(starts).map(this::rowsAt).toArray(int[][]::new);
        endRows = Arrays.stream(ends).map(this::rowsAt).toArray(int[][]::new);
    }

    /** Rounded, so that times which differ only in their last bits share a row. */
    private static double[] inRun(double[] times, double lag, Clock clock) {
        return Arrays.stream(times)
                .map(time -> Math.abs(Math.rint(clock.runTime(time + lag) * 1e8) / 1e8))
                .toArray();
    }

    private int[] rowsAt(double[] times) {
        return Arrays.stream(times)
                .mapToInt(time -> Arrays.binarySearch(runTimes, time))
                .toArray();
    }

    /** The run's time at the last value. */
    double end() {
        return runTimes[runTimes.length - 1];
    }

    /** The run, with the output that {@link #read} needs. */
    Trajectory run(Setup setup) {
        return setup.at(runTimes).run();
    }

    /** For each series, its values. */
    double[][] read(Trajectory run) {
        if (run.rowCount() != runTimes.length) {
            throw new RunFailure("the run ended at time " + Numbers.text(run.time(run.rowCount() - 1))
                    + ", before the last observation");
        }
        double[][] states = new double[runTimes.length][];
        double[][] harvests = new double[runTimes.length][];
        boolean catches = false;
        for (int[] ends : endRows) {
            catches |= ends.length > 0;
        }
        for (int row = 0; row < states.length; row++) {
            states[row] = run.state(row);
            harvests[row] = catches ? run.harvested(row) : states[row];
        }
        double[][] values = new double[rows.length][];
        for (int s = 0; s < rows.length; s++) {
            double[] shares = series.get(s).shares(run.web());
            values[s] = new double[rows[s].length];
            for (int node = 0; node < shares.length; node++) {
                for (int i = 0; shares[node] != 0 && i < rows[s].length; i++) {
                    values[s][i] += shares[node]
                            * (endRows[s].length > 0
                                    ? harvests[endRows[s][i]][node] - harvests[rows[s][i]][node]
                                    : states[rows[s][i]][node]);
                }
            }
        }
        return values;
    }
}
