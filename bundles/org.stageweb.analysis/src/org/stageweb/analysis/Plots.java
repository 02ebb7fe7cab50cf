package org.stageweb.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Trajectory;

/** What the analyses' figures have in common. */
public final class Plots {
    private Plots() {}

    /** The positions of so many categories. */
    public static double[] positions(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    /** One bar for each name. */
    public static Figure bars(String title, String caption, List<String> names, String label, double[] values) {
        return new Figure(
                title,
                caption,
                Figure.Axis.of("", names),
                Figure.Axis.linear(label),
                List.of(Figure.Series.of(label, Figure.Style.BARS, 1, positions(values.length), values)));
    }

    /** The times of a run's rows. */
    public static double[] times(Trajectory run) {
        return IntStream.range(0, run.rowCount()).mapToDouble(run::time).toArray();
    }
}
