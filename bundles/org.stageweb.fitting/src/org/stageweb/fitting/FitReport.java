package org.stageweb.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.observed.ObservedSeries;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Answer;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Setup;

/** Says what the fits found: to people, to scripts, and as scenarios. */
final class FitReport {
    private static final int MOST_CORRELATED = 40;
    private static final int RIVALS_SHOWN = 5;

    private final Report report;
    /** The best first. */
    private final List<Fit> fits;

    private final Fit best;

    FitReport(List<Fit> unranked, Report report) {
        this.report = report;
        fits = unranked.stream().sorted(Comparator.comparingDouble(Fit::aicc)).toList();
        best = fits.getFirst();
    }

    /** @param tables those that were fitted, for the proposed scenarios to name */
    void write(List<Inquiry.Observations> tables, int draws, long seed) {
        if (fits.size() > 1) {
            rank();
        }
        account();
        answer(best, report.answer())
                .put(
                        "treatments",
                        fits.stream()
                                .map(fit -> answer(fit, new Answer())
                                        .put("deltaAicc", fit.aicc() - best.aicc())
                                        .put("weight", weight(fit)))
                                .toList());
        for (Fit fit : fits) {
            String name = fit.candidate().name();
            Cautions.of(fit).forEach(caution -> report.notes().warn((fits.size() > 1 ? name + ": " : "") + caution));
            show(fit, fits.size() > 1 ? ", " + name : "");
            propose(
                    fit,
                    fit == best
                            ? "fitted"
                            : "fitted-" + (fits.indexOf(fit) + 1) + "-" + name.replaceAll("[^A-Za-z0-9]+", "-"),
                    tables);
        }
        FitTables.of(fits).forEach(report::save);
        if (draws > 0) {
            report.save(FitTables.draws(best, draws, seed));
        }
        methods();
    }

    /** Akaike's weight. */
    private double weight(Fit fit) {
        return StrictMath.exp((best.aicc() - fit.aicc()) / 2)
                / fits.stream()
                        .mapToDouble(other -> StrictMath.exp((best.aicc() - other.aicc()) / 2))
                        .filter(Double::isFinite)
                        .sum();
    }

    private List<List<String>> ranking(int digits) {
        return fits.stream()
                .map(fit -> Stream.concat(
                                Stream.of(fit.candidate().name(), Integer.toString(fit.estimated())),
                                Stream.of(fit.best().sumOfSquares(), fit.aicc(), fit.aicc() - best.aicc(), weight(fit))
                                        .map(number -> Numbers.text(number, digits)))
                        .toList())
                .toList();
    }

    private void rank() {
        double lead = fits.get(1).aicc() - best.aicc();
        String pair = "'" + best.candidate().name() + "' and '"
                + fits.get(1).candidate().name() + "'";
        if (Double.isNaN(lead)) {
            report.say("There are too few observations to rank " + pair + " by AICc.");
        } else {
            report.say(
                    lead < 2
                            ? "The data do not choose between " + pair + ": their AICc differs by "
                                    + Numbers.text(lead, 2) + "."
                            : "The data favour '" + best.candidate().name() + "': its AICc is lower by "
                                    + Numbers.text(lead, 3) + " than that of '"
                                    + fits.get(1).candidate().name() + "'.");
        }
        Table shown = new Table(
                "ranking",
                List.of("Treatment", "Values estimated", "Sum of squares", "AICc", "Above the best", "Akaike weight"),
                ranking(4));
        report.heading("Ranking");
        report.show(shown);
        report.print(shown);
        report.save(new Table(
                "ranking",
                List.of("treatment", "estimated", "sum_of_squares", "aicc", "delta_aicc", "weight"),
                ranking(17)));
    }

    private void account() {
        Evidence evidence = best.evidence();
        report.say("Fitted " + Notes.count(best.size(), "value") + " to " + Notes.count(evidence.count(), "observation")
                + " in " + evidence.series.size() + " series. The sum of squares is "
                + Numbers.text(best.best().sumOfSquares(), 5)
                + (Double.isFinite(best.before()) ? ", from " + Numbers.text(best.before(), 5) : "") + ", and AICc is "
                + Numbers.text(best.aicc(), 5) + ". A typical observation is off by a factor of "
                + Numbers.text(StrictMath.exp(typicalResidual()), 3) + ".");
        report.say(FitTables.minima(best).getFirst().starts() + " of "
                + Notes.count(best.search().starts(), "start") + " reached this fit, in "
                + best.search().runs() + " runs, of which " + best.search().failures() + " failed.");
        List<Forecast> forecasts = Forecast.of(best);
        if (!forecasts.isEmpty()) {
            Forecast all = forecasts.getLast();
            report.say("On the " + Notes.count(all.count(), "observation") + " held back, the forecast's skill is "
                    + Numbers.text(all.skill(), 2) + ": " + (all.skill() > 0 ? "better than" : "no better than")
                    + " \"no change\". 1 is perfect.");
        } else if (evidence.cut < evidence.last) {
            report.notes().warn("No series has values both fitted and foretold, so the forecast has no skill score.");
        }
        report.print(estimates(best));
    }

    private double typicalResidual() {
        Evidence evidence = best.evidence();
        return Math.sqrt(IntStream.range(0, evidence.series.size())
                .boxed()
                .flatMapToDouble(s -> evidence.places(s, Evidence.Use.FITTED).mapToDouble(i -> best.residual(s, i)))
                .map(residual -> residual * residual)
                .average()
                .orElse(0));
    }

    private static Table estimates(Fit fit) {
        return new Table(
                "estimates",
                List.of("Value", "Estimate", "95% from", "to", "First guess", "Caution"),
                IntStream.range(0, fit.size())
                        .mapToObj(i -> List.of(
                                fit.address(i),
                                Numbers.text(fit.value(i), 4),
                                Numbers.text(fit.limit(i, -1), 4),
                                Numbers.text(fit.limit(i, 1), 4),
                                Numbers.text(fit.candidate().free().get(i).today(), 4),
                                "ok".equals(fit.status(i)) ? "" : fit.status(i).replace('_', ' ')))
                        .toList());
    }

    private static Answer answer(Fit fit, Answer answer) {
        Answer estimates = new Answer();
        for (int i = 0; i < fit.size(); i++) {
            estimates.put(
                    fit.address(i),
                    new Answer()
                            .put("value", fit.value(i))
                            .put("low", fit.limit(i, -1))
                            .put("high", fit.limit(i, 1))
                            .put("status", fit.status(i)));
        }
        List<Forecast> forecasts = Forecast.of(fit);
        return answer.put("treatment", fit.candidate().name())
                .put("sumOfSquares", fit.best().sumOfSquares())
                .put("observations", fit.evidence().count())
                .put("estimated", fit.estimated())
                .put("aicc", fit.aicc())
                .put("estimates", estimates)
                .put("intervals", fit.profiles().isEmpty() ? "linear" : "profile")
                .put(
                        "forecastSkill",
                        forecasts.isEmpty() ? Double.NaN : forecasts.getLast().skill())
                .put("starts", fit.search().starts())
                .put("rivalMinima", Rival.of(fit).size())
                .put("runs", fit.search().runs())
                .put("failedRuns", fit.search().failures())
                .putTexts("warnings", Cautions.of(fit));
    }

    private void show(Fit fit, String suffix) {
        FitFigures figures = new FitFigures(fit, suffix);
        report.heading("Estimates" + suffix);
        report.show(estimates(fit));
        Cautions.of(fit).forEach(report::warning);
        figures.courses().forEach(report::show);
        if (fit.candidate().anomalies() > 0) {
            report.show(figures.anomalies());
        }
        List<Forecast> forecasts = Forecast.of(fit);
        if (!forecasts.isEmpty()) {
            report.heading("Forecast" + suffix);
            report.show(new Table(
                    "forecast",
                    List.of("Series", "Held back", "Sum of squares", "That of \"no change\"", "Skill"),
                    forecasts.stream()
                            .map(one -> List.of(
                                    one.series(),
                                    Integer.toString(one.count()),
                                    Numbers.text(one.model(), 3),
                                    Numbers.text(one.noChange(), 3),
                                    Numbers.text(one.skill(), 2)))
                            .toList()));
        }
        report.heading("Checks" + suffix);
        figures.residuals().forEach(report::show);
        figures.profiles().forEach(report::show);
        if (fit.size() > 1 && fit.size() <= MOST_CORRELATED) {
            report.show(figures.correlations());
        }
        showRivals(fit);
    }

    private void showRivals(Fit fit) {
        List<Rival> minima = FitTables.minima(fit).stream().limit(RIVALS_SHOWN).toList();
        if (minima.size() == 1) {
            report.paragraph("No start ended in a rival minimum.");
            return;
        }
        report.paragraph("The best fit, and the best of the rival minima in which other starts ended:");
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Sum of squares", minima.stream().map(rival -> Numbers.text(rival.sumOfSquares(), 5))));
        rows.add(row("Starts", minima.stream().map(rival -> Integer.toString(rival.starts()))));
        for (int i = 0; i < fit.size(); i++) {
            int place = i;
            FreeValue free = fit.candidate().free().get(i);
            rows.add(row(
                    free.address(),
                    minima.stream().map(rival -> Numbers.text(free.fromSearch(rival.point()[place]), 4))));
        }
        report.show(new Table(
                "minima",
                row("", IntStream.range(0, minima.size()).mapToObj(i -> i == 0 ? "Best" : "Rival " + i)),
                rows));
    }

    private static List<String> row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }

    private void propose(Fit fit, String name, List<Inquiry.Observations> tables) {
        Evidence evidence = fit.evidence();
        Setup setup = fit.candidate().at(fit.candidate().setup(), fit.best().point());
        double end = new Sampler(
                        evidence.series,
                        evidence.series.stream().map(ObservedSeries::times).toArray(double[][]::new),
                        evidence.clock)
                .end();
        Map<String, String> values = fit.candidate().values(fit.best().point());
        if (Numbers.parse(setup.givenValues().getOrDefault("until", "")).orElse(0) < end) {
            setup = setup.set("until", end);
        }
        report.propose(
                new Report.Proposal(name, setup, values, tables, fit.candidate().treatment()));
    }

    private void methods() {
        Evidence evidence = best.evidence();
        report.method(best.candidate().setup().description());
        report.method("We minimised the weighted sum of squares of ln(observed/predicted) over " + evidence.count()
                + " observations"
                + (evidence.indices() > 0 ? ", with the scale of each index at its least-squares value" : "")
                + ", by the Levenberg-Marquardt method (Moré 1978) from "
                + Notes.count(best.search().starts(), "start")
                + ". The first began at the first guess. The others fitted 15, 30, 55 and then 100% of the period in"
                + " turn, and all but one of them began at random. A run counted as failed if it took "
                + Fitter.MOST_WORK + " times the work of the first. estimates.csv gives the bounds and the scales.");
        report.method("The 95% intervals are from "
                + (best.profiles().isEmpty() ? "the curvature at the best fit" : "the profile likelihood")
                + " and Student's t, and the bands from the delta method. Both take the errors to be independent and"
                + " lognormal. AICc (Hurvich and Tsai 1989) is n ln(SS/n) + 2k + 2k(k + 1)/(n - k - 1), where k counts"
                + " the free values that have an effect, and the scales of indices.");
        if (evidence.cut < evidence.last) {
            report.method("Observations after " + Numbers.text(evidence.cut, 7) + " were held back. Skill is 1 less"
                    + " the ratio of their sum of squares to that of each series' last fitted value.");
        }
        report.cite("Moré, J. J. (1978). The Levenberg-Marquardt algorithm: implementation and theory. Lecture Notes in"
                + " Mathematics 630, 105-116.");
        report.cite(
                "Hurvich, C. M. and Tsai, C.-L. (1989). Regression and time series model selection in small samples."
                        + " Biometrika 76, 297-307.");
    }
}
