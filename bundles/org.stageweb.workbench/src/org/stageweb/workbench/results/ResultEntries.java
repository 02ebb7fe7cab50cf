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
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Table;
import org.stageweb.experiment.output.Gains;
import org.stageweb.experiment.output.Glossary;
import org.stageweb.experiment.output.Measure;
import org.stageweb.experiment.output.Measures;
import org.stageweb.experiment.output.Plots;
import org.stageweb.experiment.output.ResultFigures;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.SweepAxis;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.experiment.statistics.Sample;
import org.stageweb.workbench.findings.Gallery;
import org.stageweb.workbench.plot.DrawingView;
import org.stageweb.workbench.widgets.Widgets;

/** The figures and tables that the results editor lists for one measure. Effects are bootstrapped, so make it in a job. */
final class ResultEntries {
    private static final int EFFECTS_SHOWN = 10;

    private final Results results;
    private final Design design;
    private final ResultFigures figures;
    private final Measures measures;
    private final Map<String, String> choices;
    private final String measure;
    private final int point;

    ResultEntries(Results results, ResultsPane.Choice choice) {
        this.results = results;
        design = results.design();
        measures = new Measures(results);
        choices = measures.choices();
        figures = new ResultFigures(measures);
        measure = Stream.of(
                        Stream.of(choice.measure()).filter(choices::containsKey),
                        results.metrics().stream().filter(results::varies),
                        choices.keySet().stream())
                .flatMap(Function.identity())
                .findFirst()
                .orElse("");
        point = choice.point().orElse(design.middlePoint());
    }

    /** What can be looked at, with the label of each. */
    Map<String, String> choices() {
        return choices;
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
        } else if (!measure.isEmpty()) {
            addFigures(entries);
            Gains.of(measures, point).ifPresent(gains -> {
                entries.add(new Gallery.Picture("Who gains and who loses", gains.bars()));
                gains.webs()
                        .forEach(
                                web -> entries.add(new Gallery.Page(web.title(), page -> DrawingView.fill(page, web))));
            });
            entries.add(new Gallery.Sheet(summary(), "", _ -> {}, this::heading));
        }
        entries.add(new Gallery.Sheet(
                replicates(),
                "Click a heading to sort. Double-click a run to open its web and its time series.",
                cells -> ReplicateOpener.open(results, ((RunRow) cells).row),
                this::heading));
        entries.add(new Gallery.Page("Methods and assumptions", page -> {
            results.manifest().methods().lines().forEach(line -> Widgets.paragraph(page, line));
            Widgets.notes(page, results.notes());
        }));
        return entries;
    }

    private String heading(String column) {
        if (results.metrics().contains(column)) {
            Metric metric = measures.glossary().metric(column);
            return Plots.labelled(metric.label(), metric.unit());
        }
        return design.sweeps().stream()
                .filter(sweep -> sweep.key().equals(column))
                .map(measures.glossary()::labelled)
                .findFirst()
                .orElse(column.contains("[") ? column : Plots.title(column));
    }

    private void addFigures(List<Gallery.Entry> entries) {
        List<SweepAxis> sweeps = design.sweeps();
        List<Measure> shown = measures.named(measure);
        boolean single = shown.size() == 1;
        boolean compared = design.treatments().size() > 1 && single;
        for (int sweep = 0; sweep < sweeps.size(); sweep++) {
            String against = Plots.lower(Glossary.label(sweeps.get(sweep)));
            entries.add(new Gallery.Picture("Against " + against, figures.sweepCurve(measure, sweep, point)));
            if (shown.getFirst().population().isPresent()) {
                figures.relativeCurve(measure, sweep, point)
                        .ifPresent(curve ->
                                entries.add(new Gallery.Picture("Relative to the control, against " + against, curve)));
            }
            if (compared) {
                entries.add(
                        new Gallery.Picture("Effect against " + against, figures.effectCurve(measure, sweep, point)));
            }
        }
        for (int treatment = 0; treatment < design.treatments().size() && sweeps.size() > 1 && single; treatment++) {
            String name =
                    design.treatments().size() > 1 ? ": " + design.treatments().get(treatment) : "";
            entries.add(new Gallery.Picture("Heat map" + name, figures.heatMap(measure, treatment, 0, 1, point)));
        }
        if (single && !shown.getFirst().isYesOrNo() && design.replicates() > 1) {
            entries.add(new Gallery.Picture("Distribution", figures.distribution(measure, point)));
        }
        entries.add(new Gallery.Picture("Means", figures.means(measure, point)));
        List<String> metrics = Stream.concat(
                        Stream.of(measure).filter(_ -> single),
                        results.metrics().stream().filter(results::varies))
                .distinct()
                .limit(EFFECTS_SHOWN)
                .toList();
        if (design.treatments().size() > 1 && !metrics.isEmpty()) {
            entries.add(new Gallery.Picture("Effects", figures.effects(metrics, point)));
        }
    }

    private Table summary() {
        List<String> columns = new ArrayList<>(design.keyColumns());
        columns.addAll(List.of("result", "runs", "failed", "mean", "95% from", "95% to", "median"));
        List<List<String>> rows = new ArrayList<>();
        List<Measure> shown = measures.named(measure);
        for (int condition = 0; condition < design.conditions(); condition++) {
            for (Measure one : shown) {
                Estimate mean = one.shown(condition);
                List<String> cells = new ArrayList<>(design.keys(condition));
                cells.add(one.labelled());
                DoubleStream.of(
                                results.doneCount(condition),
                                results.failedCount(condition),
                                mean.value(),
                                mean.low(),
                                mean.high(),
                                one.scale() * new Sample(one.values(condition)).quantile(0.5))
                        .mapToObj(Numbers::text)
                        .forEach(cells::add);
                rows.add(cells);
            }
        }
        return new Table("summary", columns, rows);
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
