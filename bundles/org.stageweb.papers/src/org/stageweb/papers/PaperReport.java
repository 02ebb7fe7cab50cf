package org.stageweb.papers;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Answer;
import org.stageweb.api.study.Report;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsFolder;

/** Fills in the report of a reproduction, with {@code claims.csv}. */
record PaperReport(Paper paper, Map<String, Evidence> evidence, List<Claim> claims) {
    void fill(Report report) {
        report.save(table());
        report.title(paper.citation() + ", reproduced");
        report.say(Reproduction.verdict(claims));
        for (Claim.Basis basis : List.of(Claim.Basis.TEST, Claim.Basis.SECOND_READING)) {
            List<Claim> part = claims.stream()
                    .filter(claim ->
                            (claim.basis() == Claim.Basis.SECOND_READING) == (basis == Claim.Basis.SECOND_READING))
                    .toList();
            report.answer()
                    .put(
                            basis == Claim.Basis.TEST ? "firstReading" : "secondReadings",
                            new Answer()
                                    .put("values", part.size())
                                    .put(
                                            "agree",
                                            part.stream()
                                                    .filter(claim ->
                                                            claim.agrees().is(true))
                                                    .count())
                                    .put(
                                            "disagree",
                                            part.stream()
                                                    .filter(claim ->
                                                            claim.agrees().is(false))
                                                    .count()));
        }
        warnings(report);
        report.heading("How to read this");
        report.list(paper.caveats());
        report.heading("Claims");
        report.paragraph("Each verdict is computed from the range beside it, and shares are in percent. A value is not"
                + " judged where there is nothing to compare it with, or too few replicates to say. The independent"
                + " implementation is a separate program written from the same reading of the paper: it checks StageWeb,"
                + " not that reading.");
        claims(
                report,
                "Outside the range of the independent implementation",
                claim -> claim.inRange().is(false));
        Predicate<Claim> second = claim -> claim.basis() == Claim.Basis.SECOND_READING;
        Predicate<Claim> open = claim -> claim.agrees().passed().isEmpty();
        claims(
                report,
                "Disagree with the paper",
                second.negate().and(claim -> claim.agrees().is(false)));
        claims(
                report,
                "Agree with the paper",
                second.negate().and(claim -> claim.agrees().is(true)));
        claims(report, "Could confirm nothing", open.and(claim -> !claim.basis().canConfirm()));
        claims(report, "Not judged against the paper", open.and(claim -> claim.basis() == Claim.Basis.TEST));
        claims(report, "Second readings", second);
        report.heading("Figures");
        report.paragraph("All are drawn from these runs. Their titles give the paper's numbers.");
        paper.illustrate(name -> evidence.getOrDefault(name, Evidence.NONE), new Pages(report));
        report.method(main().manifest().methods());
        report.heading("Experiments");
        report.paragraph(
                "Each experiment is saved beside its results folder, as a scenario that you can open and change.");
        for (Evidence study : evidence.values()) {
            Results results = study.results();
            report.link(
                    results.manifest().title() + ": " + Notes.count(study.replicates(), "replicate") + ", "
                            + Notes.count(results.doneCount(), "run") + ", " + results.failedCount() + " failed",
                    results.folder().getFileName() + "/" + ResultsFolder.REPORT);
        }
    }

    private Results main() {
        return evidence.values().iterator().next().results();
    }

    private void warnings(Report report) {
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

    private Table table() {
        return new Table(
                "claims",
                List.of("claim", "statement", "published", "measured", "replicates", "agrees", "in_range", "basis"),
                claims.stream()
                        .map(claim -> List.of(
                                claim.id(),
                                claim.statement(),
                                claim.published().isEmpty() ? "NA" : claim.published(),
                                Numbers.text(claim.measured()),
                                Integer.toString(claim.replicates()),
                                cell(claim.agrees()),
                                cell(claim.inRange()),
                                claim.basis().label()))
                        .toList());
    }

    private static String cell(Claim.Check check) {
        return check.passed().map(String::valueOf).orElse("NA");
    }

    private void claims(Report report, String heading, Predicate<Claim> test) {
        List<List<String>> rows = claims.stream()
                .filter(test)
                .map(claim -> List.of(
                        claim.id(),
                        claim.statement(),
                        claim.published(),
                        Numbers.text(claim.measured(), 4),
                        Integer.toString(claim.replicates()),
                        claim.basis().canConfirm() || claim.agrees().is(false)
                                ? words(claim.agrees())
                                : claim.basis().label(),
                        words(claim.inRange())))
                .toList();
        List<String> columns =
                List.of("claim", "statement", "published", "measured", "replicates", "agrees?", "in range?");
        if (!rows.isEmpty()) {
            report.heading(heading);
            report.show(new Table("values", columns, rows));
        }
    }

    private static String words(Claim.Check check) {
        return check.range().isEmpty()
                ? "–"
                : check.passed().map(passed -> passed ? "yes" : "NO").orElse("open") + " (" + check.range() + ")";
    }
}
