package org.stageweb.experiment.papers;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.experiment.output.CsvFiles;
import org.stageweb.experiment.output.FigureFiles;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.report.HtmlReport;

/** Writes {@code claims.csv} and the report of a reproduction. */
record PaperReport(Paper paper, Map<String, Evidence> evidence, List<Claim> claims) {
    void write(Path folder) {
        CsvFiles.write(folder.resolve(Reproduction.CLAIMS), out -> table(new CsvWriter(out)));
        HtmlReport report = new HtmlReport(paper.citation() + ", reproduced").withoutFigureNumbers();
        report.paragraph(Reproduction.verdict(claims));
        warnings(report);
        report.heading("How to read this").list(paper.caveats());
        report.heading("Claims");
        report.paragraph("Each verdict is computed from the range beside it, and shares are in percent. A value is not"
                + " judged where there is nothing to compare it with, or too few replicates to say. The independent"
                + " implementation is a separate program written from the same reading of the paper: it checks StageWeb,"
                + " not that reading.");
        claims(
                report,
                "Outside the range of the independent implementation",
                claim -> claim.inRange().is(false));
        claims(report, "Disagree with the paper", claim -> claim.agrees().is(false));
        claims(report, "Agree with the paper", claim -> claim.agrees().is(true));
        claims(
                report,
                "Not judged against the paper",
                claim -> claim.agrees().passed().isEmpty());
        report.heading("Figures").paragraph("All are drawn from these runs. Their titles give the paper's numbers.");
        paper.illustrate(
                name -> evidence.getOrDefault(name, Evidence.NONE), new Pages(report, new FigureFiles(folder, report)));
        report.heading("Experiments")
                .folded(
                        "Methods, as the main experiment's own report gives them",
                        part -> part.paragraph(main().manifest().methods()));
        report.paragraph(
                "Each experiment is saved beside its results folder, as a scenario that you can open and change.");
        for (Evidence study : evidence.values()) {
            Results results = study.results();
            report.link(
                    results.manifest().title() + ": " + Notes.count(study.replicates(), "replicate") + ", "
                            + Notes.count(results.doneCount(), "run") + ", " + results.failedCount() + " failed",
                    results.folder().getFileName() + "/" + ResultsFolder.REPORT);
        }
        report.write(folder.resolve(ResultsFolder.REPORT));
    }

    private Results main() {
        return evidence.values().iterator().next().results();
    }

    private void warnings(HtmlReport report) {
        int full = paper.studies().getFirst().replicates();
        int leftOut = paper.studies().size() - evidence.size();
        if (main().design().replicates() < full) {
            report.warning("The main experiment ran with "
                    + Notes.count(main().design().replicates(), "replicate") + " of the full " + full + ".");
        }
        if (leftOut > 0) {
            report.warning(
                    "Left out, with the claims that rest on them: " + Notes.count(leftOut, "further experiment") + ".");
        }
        int failed = evidence.values().stream()
                .mapToInt(study -> study.results().failedCount())
                .sum();
        if (failed > 0) {
            report.warning(Notes.count(failed, "run")
                    + " failed, and count in no value. The experiments' own reports give the causes.");
        }
    }

    private void table(CsvWriter csv) {
        csv.row(List.of("claim", "statement", "published", "measured", "replicates", "agrees", "in_range"));
        for (Claim claim : claims) {
            csv.text(claim.id()).text(claim.statement()).text(claim.published().isEmpty() ? "NA" : claim.published());
            csv.number(claim.measured()).number(claim.replicates());
            csv.row(Stream.of(claim.agrees(), claim.inRange())
                    .map(check -> check.passed().map(String::valueOf).orElse("NA"))
                    .toList());
        }
    }

    /** Long tables start folded, so that the figures stay within reach. */
    private void claims(HtmlReport report, String heading, Predicate<Claim> test) {
        List<List<String>> rows = claims.stream()
                .filter(test)
                .map(claim -> List.of(
                        claim.id(),
                        claim.statement(),
                        claim.published(),
                        Numbers.text(claim.measured(), 4),
                        Integer.toString(claim.replicates()),
                        words(claim.agrees()),
                        words(claim.inRange())))
                .toList();
        List<String> columns =
                List.of("claim", "statement", "published", "measured", "replicates", "agrees?", "in range?");
        if (rows.size() > 45) {
            report.subheading(heading).folded(Notes.count(rows.size(), "value"), part -> part.table(columns, rows));
        } else if (!rows.isEmpty()) {
            report.subheading(heading).table(columns, rows);
        }
    }

    private static String words(Claim.Check check) {
        return check.range().isEmpty()
                ? "–"
                : check.passed().map(passed -> passed ? "yes" : "NO").orElse("open") + " (" + check.range() + ")";
    }
}
