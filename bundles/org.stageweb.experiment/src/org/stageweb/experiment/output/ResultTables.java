package org.stageweb.experiment.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.Shard;
import org.stageweb.experiment.results.SweepAxis;
import org.stageweb.experiment.statistics.Correlation;
import org.stageweb.experiment.statistics.Effect;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.experiment.statistics.Sample;

/** Writes the CSV files of a results folder. They depend on the outcomes alone, not on how or when those came about. */
final class ResultTables {
    static final String RELATIVE = "relative_biomass.csv";

    private static final double[] QUANTILES = {0, 0.05, 0.25, 0.5, 0.75, 0.95, 1};
    private static final Pattern RESERVED =
            Pattern.compile("replicates|summary|effects|correlations|columns|relative_biomass|series(-\\d.*)?|");

    private final Results results;
    private final Design design;
    private final Measures measures;

    /** The files written, with the columns of those that analyses made. */
    private final Map<String, List<String>> files = new LinkedHashMap<>();

    ResultTables(Measures measures) {
        this.measures = measures;
        results = measures.results();
        design = results.design();
    }

    void write() {
        write(ResultsFolder.REPLICATES, this::replicates);
        write("summary.csv", this::summary);
        if (design.treatments().size() > 1) {
            write("effects.csv", this::effects);
        }
        if (design.points() * design.replicates() > 2) {
            write("correlations.csv", this::correlations);
        }
        Set<String> taken = new HashSet<>();
        results.tables().forEach((name, columns) -> {
            String file = ResultsFolder.fileName(name);
            while (RESERVED.matcher(file).matches() || !taken.add(file)) {
                file = "table_" + file;
            }
            write(file + ".csv", csv -> table(csv, name, columns));
            files.put(file + ".csv", columns);
        });
        if (!measures.biomasses(false).isEmpty()) {
            Control.usual(measures).ifPresent(control -> write(RELATIVE, csv -> relative(csv, control)));
        }
        write(ColumnTable.FILE, csv -> new ColumnTable(measures, csv).write(files));
    }

    private void write(String name, Consumer<CsvWriter> content) {
        files.put(name, List.of());
        CsvFiles.write(results.folder().resolve(name), out -> content.accept(new CsvWriter(out)));
    }

    private void header(CsvWriter csv, String... more) {
        design.keyColumns().forEach(csv::text);
        Stream.of(more).forEach(csv::text);
    }

    private CsvWriter keys(CsvWriter csv, int condition) {
        design.keys(condition).forEach(csv::text);
        return csv;
    }

    private static void estimate(CsvWriter csv, Estimate estimate) {
        csv.number(estimate.value()).number(estimate.low()).number(estimate.high());
    }

    private static void word(CsvWriter csv, String word) {
        csv.text(word.isEmpty() ? "NA" : word);
    }

    private void replicates(CsvWriter csv) {
        List<String> metrics = results.metrics();
        List<String> verdicts = results.verdicts();
        header(csv, "replicate", "status", "cause");
        metrics.forEach(csv::text);
        csv.row(verdicts);
        results.rows().forEach(row -> {
            keys(csv, design.conditionOf(row)).number(design.replicateOf(row));
            word(csv.text(results.cause(row).isEmpty() ? "ok" : "failed"), results.cause(row));
            metrics.forEach(metric -> csv.number(results.value(metric, row)));
            verdicts.forEach(verdict -> word(csv, results.word(verdict, row)));
            csv.endRow();
        });
    }

    private void summary(CsvWriter csv) {
        header(csv, "metric", "runs", "failed", "n", "mean", "low", "high", "sd");
        csv.row(List.of("min", "q05", "q25", "median", "q75", "q95", "max"));
        for (int condition = 0; condition < design.conditions(); condition++) {
            for (Measure measure : measures.recorded()) {
                Sample sample = new Sample(measure.values(condition));
                keys(csv, condition).text(measure.name());
                csv.number(results.doneCount(condition))
                        .number(results.failedCount(condition))
                        .number(sample.size());
                estimate(csv, sample.estimate(measure.isYesOrNo()));
                csv.number(sample.deviation());
                Arrays.stream(QUANTILES).map(sample::quantile).forEach(csv::number);
                csv.endRow();
            }
        }
    }

    private void effects(CsvWriter csv) {
        header(csv, "reference", "metric", "difference", "low", "high");
        csv.row(List.of(
                "standardised", "standardised_low", "standardised_high", "percent", "percent_low", "percent_high"));
        for (int condition = design.points(); condition < design.conditions(); condition++) {
            for (Measure measure : measures.recorded()) {
                double[] treated = measure.values(condition);
                double[] reference = measure.values(design.pointOf(condition));
                Effect effect = Effect.paired(treated, reference);
                keys(csv, condition).text(design.treatments().getFirst()).text(measure.name());
                estimate(csv, effect.difference());
                estimate(csv, effect.standardised());
                estimate(csv, Effect.ratio(treated, reference).percentChange());
                csv.endRow();
            }
        }
    }

    /** Within each treatment, over all its sweep points, so that a swept parameter can be one of the two. */
    private void correlations(CsvWriter csv) {
        csv.row(List.of("treatment", "x", "y", "n", "r", "low", "high"));
        List<String> metrics =
                results.metrics().stream().filter(results::varies).toList();
        for (int treatment = 0; treatment < design.treatments().size(); treatment++) {
            int first = design.row(design.condition(treatment, 0), 1);
            int end = first + Shard.maxCount(design);
            List<String> names = new ArrayList<>();
            List<double[]> columns = new ArrayList<>();
            IntStream.range(0, design.sweeps().size()).forEach(sweep -> {
                SweepAxis axis = design.sweeps().get(sweep);
                double[] numbers = IntStream.range(0, axis.values().size())
                        .mapToDouble(axis::number)
                        .toArray();
                names.add(axis.key());
                columns.add(IntStream.range(first, end)
                        .mapToDouble(row -> numbers[design.place(design.pointOf(design.conditionOf(row)), sweep)])
                        .toArray());
            });
            for (String metric : metrics) {
                double[] values = IntStream.range(first, end)
                        .mapToDouble(row -> results.value(metric, row))
                        .toArray();
                for (int other = 0; other < names.size(); other++) {
                    Correlation found = Correlation.of(columns.get(other), values);
                    csv.text(design.treatments().get(treatment))
                            .text(names.get(other))
                            .text(metric)
                            .number(found.size());
                    estimate(csv, found.r());
                    csv.endRow();
                }
                names.add(metric);
                columns.add(values);
            }
        }
    }

    /** The rows of biomass.csv, each over the same replicate of the control. */
    private void relative(CsvWriter csv, Control control) {
        header(csv, "replicate", "species", "node");
        Biomasses.STATISTICS.forEach(csv::text);
        csv.text("control").endRow();
        results.forEachOutcome(outcome -> outcome.tables().stream()
                .filter(table -> Biomasses.isTheTable(table.name(), table.columns()))
                .forEach(table -> {
                    int condition = design.conditionOf(outcome.row());
                    int replicate = design.replicateOf(outcome.row());
                    int reference = design.row(control.of(condition), replicate);
                    for (List<String> cells : table.rows()) {
                        String species = cells.get(table.columns().indexOf("species"));
                        String node = cells.get(table.columns().indexOf("node"));
                        keys(csv, condition).number(replicate).text(species).text(node);
                        for (String statistic : Biomasses.STATISTICS) {
                            double base = measures.table().value(statistic, species, node, reference);
                            csv.number(
                                    base > 0
                                            ? measures.table().value(statistic, species, node, outcome.row()) / base
                                            : Double.NaN);
                        }
                        csv.text(control.key()).endRow();
                    }
                }));
    }

    private void table(CsvWriter csv, String name, List<String> columns) {
        header(csv, "replicate");
        csv.row(columns.stream().map(design::freeName).toList());
        results.forEachOutcome(outcome -> outcome.tables().stream()
                .filter(table -> table.name().equals(name))
                .forEach(table -> {
                    int[] places =
                            columns.stream().mapToInt(table.columns()::indexOf).toArray();
                    for (List<String> cells : table.rows()) {
                        keys(csv, design.conditionOf(outcome.row())).number(design.replicateOf(outcome.row()));
                        csv.row(Arrays.stream(places)
                                .mapToObj(place -> place < 0 ? "NA" : cells.get(place))
                                .toList());
                    }
                }));
    }
}
