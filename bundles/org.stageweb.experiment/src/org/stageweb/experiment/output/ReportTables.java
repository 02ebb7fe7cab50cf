package org.stageweb.experiment.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Numbers;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.experiment.statistics.Sample;
import org.stageweb.report.HtmlReport;

/** The tables of an experiment's report, at one sweep point. */
final class ReportTables {
    private static final int FEW_REPLICATES = 10;
    private static final int MAX_POPULATIONS = 200;

    private final Measures measures;
    private final Results results;
    private final Design design;
    private final int point;

    ReportTables(Measures measures, int point) {
        this.measures = measures;
        this.point = point;
        results = measures.results();
        design = measures.design();
    }

    private String where() {
        return design.points() > 1 ? "At " + measures.glossary().point(design, point, _ -> true) + ". " : "";
    }

    /** Each measure's mean in each treatment. Those that never vary, and the biomasses, are folded away. */
    void summary(HtmlReport report) {
        report.heading("Summary");
        report.paragraph(where()
                + (design.replicates() > 1 ? "Means, with 95% intervals. " : "")
                + (design.points() > 1 ? "summary.csv has every sweep point." : ""));
        List<Measure> varying = measures.recorded().stream()
                .filter(measure ->
                        design.rows() == 1 ? Double.isFinite(measure.values(0)[0]) : measures.varies(measure))
                .toList();
        List<Measure> steady = measures.recorded().stream()
                .filter(measure -> !varying.contains(measure))
                .toList();
        means(report, varying, design.replicates() > 1);
        if (!steady.isEmpty()) {
            report.folded(
                    (design.rows() == 1 ? "Undefined in this run (" : "The same in every run (") + steady.size() + ")",
                    part -> means(part, steady, false));
        }
        List<Measure> biomasses = measures.biomasses(true);
        if (!biomasses.isEmpty() && biomasses.size() <= MAX_POPULATIONS) {
            report.folded("Every species and stage", part -> means(part, biomasses, false));
        }
    }

    private void means(HtmlReport report, List<Measure> shown, boolean counted) {
        List<List<String>> rows = new ArrayList<>();
        List<String> tips = new ArrayList<>();
        for (Measure measure : shown) {
            if (design.replicates() > 1 || !measure.name().contains("=")) {
                rows.add(row(
                        design.replicates() == 1 && measure.isYesOrNo()
                                ? measure.metric().label()
                                : measure.labelled(),
                        condition -> cell(measure, condition)));
                tips.add(tip(measure));
            }
        }
        for (String verdict : design.replicates() == 1 ? results.verdicts() : List.<String>of()) {
            if (shown.stream().anyMatch(measure -> measure.name().startsWith(verdict + "="))) {
                rows.add(row(measures.choices().getOrDefault(verdict, verdict), run -> results.word(verdict, run)));
                tips.add(verdict);
            }
        }
        if (counted) {
            rows.add(row(
                    "Runs that ended well",
                    condition -> Integer.toString(results.doneCount(condition) - results.failedCount(condition))));
        }
        List<String> names = design.treatments().size() > 1 ? design.treatments() : List.of("Value");
        if (!rows.isEmpty()) {
            report.table(Stream.concat(Stream.of("Result"), names.stream()).toList(), rows, tips);
        }
    }

    private static String tip(Measure measure) {
        return (measure.name() + "\n" + measure.metric().definition()).strip();
    }

    private String cell(Measure measure, int condition) {
        Estimate mean = measure.shown(condition);
        if (design.replicates() == 1 && measure.isYesOrNo() && Double.isFinite(mean.value())) {
            return mean.value() > 0 ? "yes" : "no";
        }
        int size = new Sample(measure.values(condition)).size();
        boolean fewer = size > 0 && size < results.doneCount(condition) - results.failedCount(condition);
        return mean + (fewer ? " [n = " + size + "]" : "");
    }

    private List<String> row(String name, IntFunction<String> cell) {
        return Stream.concat(
                        Stream.of(name),
                        IntStream.range(0, design.treatments().size())
                                .mapToObj(treatment -> cell.apply(design.condition(treatment, point))))
                .toList();
    }

    private String change(Estimate percent) {
        boolean unbounded = design.replicates() > 1 && Double.isNaN(percent.low()) && Double.isFinite(percent.value());
        return unbounded ? Numbers.text(percent.value(), 2) + " (no bounds)" : percent.toString();
    }

    /** What each later treatment does to each measure that varies: in its unit, and in percent. */
    void effects(HtmlReport report) {
        Control first = Control.treatment(design, 0);
        Reading difference =
                Reading.against(measures, first, Reading.Change.DIFFERENCE).with(Reading.Band.INTERVAL);
        Reading percent =
                Reading.against(measures, first, Reading.Change.PERCENT).with(Reading.Band.INTERVAL);
        List<String> columns = new ArrayList<>(List.of("Result"));
        design.treatments().stream()
                .skip(1)
                .forEach(name -> columns.addAll(List.of(name + ": difference", name + ": change (%)")));
        List<List<String>> rows = new ArrayList<>();
        List<String> tips = new ArrayList<>();
        for (Measure measure :
                measures.recorded().stream().filter(measures::varies).toList()) {
            List<String> cells =
                    new ArrayList<>(List.of(Plots.labelled(measure.metric().label(), measure.differenceUnit())));
            for (int treatment = 1; treatment < design.treatments().size(); treatment++) {
                int condition = design.condition(treatment, point);
                cells.add(difference.of(measure, condition).toString());
                boolean signed = new Sample(measure.values(condition)).quantile(0) < 0
                        || new Sample(measure.values(first.of(condition))).quantile(0) < 0;
                cells.add(measure.scale() > 1 || signed ? "" : change(percent.of(measure, condition)));
            }
            rows.add(cells);
            tips.add(tip(measure));
        }
        if (!rows.isEmpty()) {
            report.heading("Effects of the treatments");
            report.paragraph(where() + "Each treatment's mean against that of " + first.label()
                    + (design.replicates() > 1 ? ", with 95% intervals." : ".")
                    + " Shares, and results that can be negative, have no change in percent."
                    + (design.replicates() > 1 && design.replicates() < FEW_REPLICATES
                            ? " With so few replicates, the bootstrap intervals of the differences are too narrow."
                            : ""));
            report.table(columns, rows, tips);
        }
    }
}
