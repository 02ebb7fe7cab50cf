package org.stageweb.workbench.results;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Table;
import org.stageweb.experiment.output.ResultFigures;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.SweepAxis;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.experiment.statistics.Sample;
import org.stageweb.workbench.findings.Gallery;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** The figures and tables that the results editor lists for one measure. Effects are bootstrapped, so make it in a job. */
final class ResultEntries {
    private static final int EFFECTS_SHOWN = 10;

    private final Results results;
    private final Design design;
    private final ResultFigures figures;
    private final String measure;
    private final int point;

    ResultEntries(Results results, ResultsPane.Choice choice) {
        this.results = results;
        design = results.design();
        figures = new ResultFigures(results);
        measure = Stream.of(
                        Stream.of(choice.measure()).filter(measures(results)::contains),
                        results.metrics().stream().filter(results::varies),
                        measures(results).stream())
                .flatMap(Function.identity())
                .findFirst()
                .orElse("");
        point = choice.point().orElse(design.middlePoint());
    }

    static List<String> measures(Results results) {
        return Stream.concat(results.metrics().stream(), results.verdicts().stream())
                .toList();
    }

    /** The choice, with what was left open filled in. */
    ResultsPane.Choice choice() {
        return new ResultsPane.Choice(measure, OptionalInt.of(point));
    }

    List<Gallery.Entry> all() {
        List<Gallery.Entry> entries = new ArrayList<>();
        if (results.doneCount() == 0) {
            entries.add(new Gallery.Page(
                    "No results yet",
                    page -> Widgets.paragraph(page, "Figures appear here as soon as the first run has ended.")));
        } else if (results.verdicts().contains(measure)) {
            entries.add(new Gallery.Picture("Shares by treatment", figures.verdict(measure, point)));
        } else if (!measure.isEmpty()) {
            addFigures(entries);
            entries.add(new Gallery.Sheet(summary()));
        }
        entries.add(new Gallery.Sheet(
                replicates(),
                "Click a heading to sort. Double-click a run to open its web and its time series.",
                cells -> ReplicateOpener.open(results, ((RunRow) cells).row)));
        entries.add(new Gallery.Page("Methods and assumptions", page -> {
            if (results.doneCount() > results.failedCount() && measure.isEmpty()) {
                Widgets.paragraph(page, "The scenario has no analyses, so nothing was measured.")
                        .setForeground(Colours.WARNING);
            }
            Widgets.paragraph(page, results.manifest().methods());
            Widgets.notes(page, results.notes());
        }));
        return entries;
    }

    private void addFigures(List<Gallery.Entry> entries) {
        List<SweepAxis> sweeps = design.sweeps();
        boolean compared = design.treatments().size() > 1 && design.replicates() > 1;
        for (int sweep = 0; sweep < sweeps.size(); sweep++) {
            entries.add(new Gallery.Picture(
                    "Against " + sweeps.get(sweep).key(), figures.sweepCurve(measure, sweep, point)));
            if (compared) {
                entries.add(new Gallery.Picture(
                        "Effect against " + sweeps.get(sweep).key(), figures.effectCurve(measure, sweep, point)));
            }
        }
        for (int treatment = 0; treatment < design.treatments().size() && sweeps.size() > 1; treatment++) {
            String name =
                    design.treatments().size() > 1 ? ": " + design.treatments().get(treatment) : "";
            entries.add(new Gallery.Picture("Heat map" + name, figures.heatMap(measure, treatment, 0, 1, point)));
        }
        if (!results.isShare(measure) && design.replicates() > 1) {
            entries.add(new Gallery.Picture("Distribution", figures.distribution(measure, point)));
        }
        entries.add(new Gallery.Picture("Means", figures.means(measure, point)));
        if (compared) {
            List<String> metrics = Stream.concat(
                            Stream.of(measure), results.metrics().stream().filter(results::varies))
                    .distinct()
                    .limit(EFFECTS_SHOWN)
                    .toList();
            entries.add(new Gallery.Picture("Effect sizes", figures.effects(metrics, point)));
        }
    }

    private Table summary() {
        List<String> columns = new ArrayList<>(design.keyColumns());
        columns.addAll(List.of("runs", "failed", "mean " + measure, "95% from", "95% to", "median"));
        return new Table(
                "summary",
                columns,
                IntStream.range(0, design.conditions())
                        .mapToObj(condition -> {
                            Sample sample = new Sample(results.values(measure, condition));
                            Estimate mean = sample.estimate(results.isShare(measure));
                            return Stream.concat(
                                            design.keys(condition).stream(),
                                            DoubleStream.of(
                                                            results.doneCount(condition),
                                                            results.failedCount(condition),
                                                            mean.value(),
                                                            mean.low(),
                                                            mean.high(),
                                                            sample.quantile(0.5))
                                                    .mapToObj(Numbers::text))
                                    .toList();
                        })
                        .toList());
    }

    private Table replicates() {
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        List<String> keys = design.keyColumns();
        IntStream.range(0, keys.size())
                .forEach(key -> columns.put(
                        keys.get(key),
                        row -> design.keys(design.conditionOf(row)).get(key)));
        columns.put("replicate", row -> Integer.toString(design.replicateOf(row)));
        if (results.failedCount() > 0) {
            columns.put("failure", results::cause);
        }
        results.metrics()
                .forEach(metric ->
                        columns.put(design.freeName(metric), row -> Numbers.text(results.value(metric, row))));
        results.verdicts().forEach(verdict -> columns.put(design.freeName(verdict), row -> results.word(verdict, row)));
        List<IntFunction<String>> cells = List.copyOf(columns.values());
        return new Table(
                "replicates",
                List.copyOf(columns.keySet()),
                results.rows()
                        .<List<String>>mapToObj(row -> new RunRow(row, cells))
                        .toList());
    }

    /** A run's cells, which are only made when they are looked at: there may be a million runs. */
    private static final class RunRow extends AbstractList<String> {
        private final int row;
        private final List<IntFunction<String>> cells;

        RunRow(int row, List<IntFunction<String>> cells) {
            this.row = row;
            this.cells = cells;
        }

        @Override
        public String get(int column) {
            return cells.get(column).apply(row);
        }

        @Override
        public int size() {
            return cells.size();
        }
    }
}
