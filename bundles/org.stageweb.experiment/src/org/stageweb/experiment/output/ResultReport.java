package org.stageweb.experiment.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Table;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.Outcome;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.Shard;
import org.stageweb.experiment.results.SweepAxis;
import org.stageweb.report.HtmlReport;

/** Writes the tables, figures and {@code report.html} of a results folder. */
public final class ResultReport {
    private static final int MAX_TABLE_ROWS = 200;
    private static final int MAX_FAILURES_SHOWN = 10;
    private static final int MAX_NOTES_SHOWN = 25;
    private static final int MAX_FIGURES = 60;
    private static final int EFFECTS_PER_FIGURE = 14;

    private final Results results;
    private final Manifest manifest;
    private final Design design;
    private final HtmlReport report;
    private final FigureFiles figureFiles;

    private ResultReport(Results results) {
        this.results = results;
        manifest = results.manifest();
        design = results.design();
        report = new HtmlReport(manifest.title().isBlank() ? "StageWeb results" : manifest.title());
        figureFiles = new FigureFiles(results.folder(), report);
    }

    /** The caller holds the folder's lock. */
    public static void write(Results results) {
        new ResultTables(results).write();
        new ResultReport(results).compose().write(results.folder().resolve(ResultsFolder.REPORT));
    }

    private HtmlReport compose() {
        report.paragraph(manifest.description());
        report.paragraph(Notes.count(results.doneCount(), "run") + ", "
                + (results.failedCount() == 0 ? "none" : results.failedCount()) + " failed. Seed " + manifest.seed()
                + ", StageWeb " + manifest.product() + ".");
        if (results.doneCount() < design.rows()) {
            report.warning("These are only " + results.doneCount() + " of the experiment's " + design.rows() + " runs"
                    + (Shard.WHOLE.equals(manifest.shard()) ? "." : ": shard " + manifest.shard() + "."));
        }
        failures();
        if (results.doneCount() > results.failedCount()) {
            summary();
            if (design.rows() > 1) {
                comparisons();
            }
            if (design.isDetailed()) {
                results.forEachOutcome(this::detail);
            }
        }
        methods();
        return report;
    }

    private void failures() {
        if (results.failedCount() > 0) {
            report.warning(Notes.count(results.failedCount(), "run")
                    + " failed. Failed runs count in no statistic, which biases it if they differ from the rest.");
            report.table(
                    List.of("run", "cause"),
                    results.rows()
                            .filter(row -> !results.cause(row).isEmpty())
                            .limit(MAX_FAILURES_SHOWN)
                            .mapToObj(row -> List.of(
                                    (design.label(design.conditionOf(row)) + " replicate " + design.replicateOf(row))
                                            .strip(),
                                    results.cause(row)))
                            .toList());
            report.paragraph(results.failedCount() > MAX_FAILURES_SHOWN ? "replicates.csv lists them all." : "");
        }
    }

    private void summary() {
        int point = design.middlePoint();
        int[] conditions = IntStream.range(0, design.treatments().size())
                .map(treatment -> design.condition(treatment, point))
                .toArray();
        List<List<String>> rows = new ArrayList<>();
        if (design.replicates() == 1) {
            results.metrics()
                    .forEach(metric ->
                            rows.add(row(metric, conditions, run -> Numbers.text(results.value(metric, run), 5))));
            results.verdicts()
                    .forEach(verdict -> rows.add(row(verdict, conditions, run -> results.word(verdict, run))));
        } else {
            rows.add(row("runs", conditions, condition -> Integer.toString(results.doneCount(condition))));
            rows.add(row("failed", conditions, condition -> Integer.toString(results.failedCount(condition))));
            for (Measure measure : Measure.all(results)) {
                rows.add(row(
                        measure.name() + (measure.isShare() ? " (% of runs)" : ""),
                        conditions,
                        condition -> measure.estimate(condition)
                                .times(measure.isShare() ? 100 : 1)
                                .toString()));
            }
        }
        report.heading("Summary");
        report.paragraph((design.replicates() > 1 ? "Means and shares, with 95% intervals. " : "")
                + (design.points() > 1
                        ? "At " + design.pointLabel(point, _ -> true) + "; summary.csv has every sweep point."
                        : ""));
        List<String> names = design.treatments().size() > 1 ? design.treatments() : List.of("value");
        report.table(Stream.concat(Stream.of("metric"), names.stream()).toList(), rows);
    }

    private static List<String> row(String name, int[] conditions, IntFunction<String> cell) {
        return Stream.concat(
                        Stream.of(Plots.words(name)), Arrays.stream(conditions).mapToObj(cell))
                .toList();
    }

    private void comparisons() {
        ResultFigures figures = new ResultFigures(results);
        int point = design.middlePoint();
        List<String> metrics =
                results.metrics().stream().filter(results::varies).toList();
        List<Figure> effects = new ArrayList<>();
        if (design.treatments().size() > 1 && design.replicates() > 1 && !metrics.isEmpty()) {
            int each = Math.ceilDiv(metrics.size(), Math.ceilDiv(metrics.size(), EFFECTS_PER_FIGURE));
            for (int from = 0; from < metrics.size(); from += each) {
                effects.add(figures.effects(metrics.subList(from, Math.min(metrics.size(), from + each)), point));
            }
            report.heading("Effects of the treatments");
            figureFiles.add(effects);
        }
        List<Figure> all = Stream.concat(
                        metrics.stream().flatMap(metric -> figures.of(metric, point).stream()),
                        results.verdicts().stream()
                                .filter(verdict -> design.replicates() > 1
                                        && results.words(verdict).size() > 1)
                                .map(verdict -> figures.verdict(verdict, point)))
                .toList();
        report.heading(design.sweeps().isEmpty() ? "Metrics" : "Sweeps");
        figureFiles.add(all.subList(0, Math.min(all.size(), MAX_FIGURES)));
        report.paragraph(
                all.isEmpty()
                        ? "Every run gave the same values."
                        : all.size() > MAX_FIGURES ? "The workbench draws the other metrics from this folder." : "");
    }

    private void detail(Outcome outcome) {
        if (outcome.hasFailed()) {
            return;
        }
        report.heading(design.rows() == 1 ? "The run" : "Run: " + design.label(outcome.row()));
        figureFiles.add(outcome.figures());
        for (Table table : outcome.tables()) {
            List<List<String>> rows = table.rows().stream()
                    .limit(MAX_TABLE_ROWS)
                    .map(cells -> cells.stream().map(ResultReport::rounded).toList())
                    .toList();
            String size = (rows.size() < table.rows().size() ? "the first " + rows.size() + " of " : "")
                    + Notes.count(table.rows().size(), "row");
            report.folded(Plots.title(table.name()) + " (" + size + ")", part -> part.table(table.columns(), rows));
        }
    }

    /** Only long decimals are rounded, so a node called 1.10 keeps its name. */
    private static String rounded(String cell) {
        OptionalDouble number = Numbers.parse(cell);
        return number.isPresent() && cell.length() > 8 && cell.contains(".")
                ? Numbers.text(number.getAsDouble(), 5)
                : cell;
    }

    private void methods() {
        report.heading("Methods").paragraph(manifest.methods());
        if (!results.notes().isEmpty()) {
            report.subheading(
                    design.isDetailed() ? "Assumptions and warnings" : "Assumptions and warnings of the first runs");
            report.list(results.notes().stream()
                    .limit(MAX_NOTES_SHOWN)
                    .map(Notes.Note::toString)
                    .toList());
        }
        Set<String> swept = design.sweeps().stream().map(SweepAxis::key).collect(Collectors.toSet());
        for (Manifest.Arm arm : manifest.treatments()) {
            List<List<String>> rows = new ArrayList<>();
            for (Manifest.Part part : arm.parts()) {
                part.settings()
                        .forEach((key, value) -> rows.add(List.of(
                                part.id() + " " + part.version(),
                                key,
                                swept.contains(key) || swept.contains(part.id() + "." + key)
                                        ? "swept"
                                        : value.isEmpty() ? "default" : value)));
            }
            report.folded(
                    "Every parameter" + (design.treatments().size() > 1 ? " of treatment " + arm.name() : ""),
                    part -> part.table(List.of("plug-in", "parameter", "value"), rows));
        }
        report.subheading("To run it again").code("stageweb run run.json --out again");
    }
}
