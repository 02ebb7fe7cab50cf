package org.stageweb.analysis.course;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.stageweb.analysis.Census;
import org.stageweb.analysis.Plots;
import org.stageweb.analysis.Rows;
import org.stageweb.analysis.Tail;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** What the harvest events took. */
public final class Yield implements Analysis {
    @Override
    public String description() {
        return "The catch of the harvest events: in all, and per unit time after the transient; and the stock left.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Tail.TRANSIENT);
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        Tail tail = Tail.of(run, settings);
        Web web = run.web();
        double[] caught = run.harvested(tail.lastRow());
        double[] before = run.harvested(tail.firstRow());
        double[] yields = web.nodes()
                .mapToDouble(node -> (caught[node] - before[node]) / (tail.end() - tail.start()))
                .toArray();
        List<Integer> harvested =
                web.nodes().filter(node -> caught[node] > 0).boxed().toList();
        List<Species> stocks = harvested.stream().map(web::speciesOf).distinct().toList();
        findings.metric("yield", StatUtils.sum(yields));
        findings.metric("yield_total", StatUtils.sum(caught));
        findings.metric(
                "yield_stock", stocks.isEmpty() ? Double.NaN : StatUtils.mean(tail.total(Census.stages(stocks))));
        if (findings.isDetailed() && harvested.isEmpty()) {
            findings.notes().warn("Nothing was harvested. The event 'harvest' gives this analysis its catch.");
        } else if (findings.isDetailed()) {
            Rows rows = new Rows("yield", "node", "yield", "total_catch", "mean_stock");
            harvested.forEach(node ->
                    rows.text(web.name(node)).numbers(yields[node], caught[node], StatUtils.mean(tail.series(node))));
            findings.add(rows.table());
            findings.add(figure(run, harvested));
        }
    }

    private static Figure figure(Trajectory run, List<Integer> harvested) {
        List<double[]> byRow =
                IntStream.range(0, run.rowCount()).mapToObj(run::harvested).toList();
        double[] times = Plots.times(run);
        List<Figure.Series> series = new ArrayList<>();
        for (int node : harvested) {
            series.add(Figure.Series.of(
                    run.web().name(node),
                    Figure.Style.LINE,
                    series.size(),
                    times,
                    byRow.stream().mapToDouble(caught -> caught[node]).toArray()));
        }
        return new Figure(
                "Catch so far",
                "A straight line is a steady yield; a line that levels off is a failing stock.",
                Figure.Axis.linear(run.scales().time()),
                Figure.Axis.linear(run.scales().quantity()),
                series);
    }
}
