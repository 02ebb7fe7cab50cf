package org.stageweb.experiment.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;

/** The time series of a run, small enough for a report. */
final class SeriesFigure {
    private static final int MAX_ROWS = 1500;
    private static final int MAX_NODES = 60;

    private SeriesFigure() {}

    static Figure of(Trajectory run) {
        int stride = Math.ceilDiv(run.rowCount(), MAX_ROWS);
        int last = run.rowCount() - 1;
        int[] rows = IntStream.rangeClosed(0, last)
                .filter(row -> row % stride == 0 || row == last)
                .toArray();
        double[] times = Arrays.stream(rows).mapToDouble(run::time).toArray();
        double[] end = run.finalState();
        Web web = run.web();
        List<Figure.Series> lines = web.nodes()
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -end[node]))
                .limit(MAX_NODES)
                .sorted()
                .map(node -> {
                    double[] values = run.series(node);
                    return Figure.Series.of(
                            web.name(node),
                            web.speciesOf(node).adult() == node ? Figure.Style.LINE : Figure.Style.DASHED,
                            web.speciesIndex(node),
                            times,
                            Arrays.stream(rows).mapToDouble(row -> values[row]).toArray());
                })
                .toList();
        String caption = (web.nodeCount() > MAX_NODES ? "The " + MAX_NODES + " nodes that end highest" : "Every node")
                + " over time. A line ends where its node dies out"
                + (web.species().size() < web.nodeCount() ? "; young stages are dashed." : ".")
                + (stride > 1 ? " One output row in " + stride + " is drawn." : "");
        return new Figure(
                "Time series",
                caption,
                Figure.Axis.linear(run.scales().time()),
                Figure.Axis.log(run.scales().quantity()),
                lines);
    }
}
