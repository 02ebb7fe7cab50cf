package org.stageweb.experiment.output;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stageweb.api.Spelling;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.run.Metric;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.SweepAxis;

/** Writes the table that explains the columns of a results folder's other tables. */
final class ColumnTable {
    static final String FILE = "columns.csv";

    /** By file: a column and its definition on each line. */
    private static final Map<String, String> FIXED =
            Map.of("summary.csv", """
            metric|The column of replicates.csv that the row is about; verdict=word is the share of runs with that word.
            runs|The runs of the condition that have ended.
            failed|Those of them that failed.
            n|The runs that gave the metric a value.
            mean|Their mean, in the metric's unit.
            low|The lower end of the mean's 95% interval: Wilson's for a yes or no, else Student's.
            high|The upper end of that interval.
            sd|The sample standard deviation.
            min|The least value.
            q05|The 5% quantile.
            q25|The lower quartile.
            median|The median.
            q75|The upper quartile.
            q95|The 95% quantile.
            max|The greatest value.""", "effects.csv", """
            reference|The treatment that this one is set against, at the same sweep point.
            metric|The column of replicates.csv that the row is about.
            difference|This treatment's mean less the reference's, in the metric's unit.
            low|The lower end of the difference's 95% bootstrap interval.
            high|The upper end of that interval.
            standardised|The difference in pooled standard deviations.
            standardised_low|The lower end of its interval.
            standardised_high|The upper end of its interval.
            percent|The change of the mean, in percent of the reference's; NA unless that is above 0.
            percent_low|The lower end of its 95% interval, Fieller's; NA where the reference's mean could be 0.
            percent_high|The upper end of that interval.""", "range.csv", """
            version|Another calibration that fits the site's data equally well.
            metric|A column of replicates.csv, or the mean biomass of a node or species.
            value|Its value in the first replicate under that calibration.
            failure|Why that run failed.""", "correlations.csv", """
            x|A swept key or a metric.
            y|A metric.
            n|The runs of the treatment in which both have a value.
            r|Pearson's correlation.
            low|The lower end of its 95% interval.
            high|The upper end of that interval.""");

    private final Measures measures;
    private final CsvWriter csv;

    ColumnTable(Measures measures, CsvWriter csv) {
        this.measures = measures;
        this.csv = csv;
    }

    /** @param files those that were written, with the columns of the ones that analyses made */
    void write(Map<String, List<String>> files) {
        Glossary glossary = measures.glossary();
        csv.row(List.of("file", "column", "label", "unit", "kind", "definition"));
        plain("*", "treatment", "The treatment's name.");
        for (SweepAxis sweep : measures.design().sweeps()) {
            csv.row(List.of(
                    "*",
                    sweep.key(),
                    Glossary.label(sweep),
                    glossary.unit(sweep.unit()),
                    "swept",
                    "The value at which the run was made."));
            sweep.pointKeys()
                    .forEach(key ->
                            csv.row(List.of("*", key, key, "", "swept", "Its value at this point of the list.")));
        }
        plain("*", "replicate", "The replicate's number. Runs of one number share their random draws.");
        plain(ResultsFolder.REPLICATES, "status", "ok, or failed.");
        plain(ResultsFolder.REPLICATES, "cause", "Why the run failed.");
        measures.results().metrics().forEach(name -> metric(ResultsFolder.REPLICATES, name, glossary.metric(name)));
        for (String verdict : measures.results().verdicts()) {
            csv.row(List.of(
                    ResultsFolder.REPLICATES,
                    verdict,
                    Spelling.inWords(verdict),
                    "",
                    "word",
                    "One of: " + String.join(", ", measures.results().words(verdict)) + "."));
        }
        files.forEach((file, columns) -> {
            FIXED.getOrDefault(file, "")
                    .lines()
                    .map(line -> line.split("\\|"))
                    .forEach(line -> plain(file, line[0], line[1]));
            if (ResultTables.RELATIVE.equals(file) || Biomasses.isTheTable(file.replace(".csv", ""), columns)) {
                biomass(file, ResultTables.RELATIVE.equals(file));
            } else if (!FIXED.containsKey(file)) {
                columns.forEach(column -> plain(file, column, ""));
            }
        });
    }

    private void biomass(String file, boolean relative) {
        plain(file, "species", "The species' name.");
        plain(file, "node", "The name of one of its stages; NA for the sum of several.");
        for (String statistic : Biomasses.STATISTICS) {
            Metric metric = measures.glossary().biomass(statistic);
            metric(
                    file,
                    statistic,
                    relative
                            ? Metric.amount(
                                    "",
                                    metric.label() + " relative to the control",
                                    "",
                                    "That of biomass.csv, over that of the same replicate of the control; NA where the control's is 0.")
                            : metric);
        }
        if (relative) {
            plain(file, "control", "A treatment at the same sweep point, or a swept value in the same treatment.");
        }
    }

    private void metric(String file, String column, Metric metric) {
        csv.row(List.of(
                file,
                column,
                metric.label(),
                metric.unit(),
                Plots.words(metric.kind().name().toLowerCase(Locale.ROOT)),
                metric.definition()));
    }

    private void plain(String file, String column, String definition) {
        csv.row(List.of(file, column, Spelling.inWords(column), "", "", definition));
    }
}
