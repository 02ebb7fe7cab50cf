package org.stageweb.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Answer;
import org.stageweb.api.study.Evaluator;
import org.stageweb.api.study.Report;
import org.stageweb.sensitivity.Outcomes.Fate;

/** Says what the draws showed. */
final class SensitivityReport {
    private static final int SENTENCES = 4;
    private static final int CHARTS = 12;
    private static final int MOST_CELLS = 2_000_000;
    /** The share of runs that are kept, as a result: its indices tell which values decide that. */
    private static final String KEPT = "kept";

    private final Plan plan;
    private final Method method;
    private final List<Outcomes> outcomes;
    private final Report report;
    private final Arm first;
    private final int draws;

    SensitivityReport(Plan plan, Method method, List<Outcomes> outcomes, Report report) {
        this.plan = plan;
        this.method = method;
        this.outcomes = outcomes;
        this.report = report;
        first = plan.arms().getFirst();
        draws = plan.design().draws();
    }

    void write(int samples, Evaluator evaluator) {
        count();
        report.answer().put("method", method.word).put("samples", samples);
        if (outcomes.size() > 1) {
            effects();
        }
        influences(evaluator);
        List<Bands> bands = new ArrayList<>();
        report.heading("Bands");
        for (Outcomes one : outcomes) {
            evaluator.checkCancelled();
            bands.add(new Bands(one, Integer.MAX_VALUE));
            bands.getLast().figures(suffix(one)).forEach(report::show);
        }
        report.save(Bands.table(bands, false));
        Stream.of(Bands.table(bands, true))
                .filter(table -> !table.rows().isEmpty())
                .forEach(report::save);
        inputs();
        report.method(first.setup().description());
        report.method(Notes.count(plan.inputs().size(), "value") + " varied, as inputs.csv lists. "
                + method.sentence(samples));
        if (!plan.filters().isEmpty()) {
            report.method("Draws were kept if "
                    + String.join(
                            " and ", plan.filters().stream().map(Filter::text).toList())
                    + (outcomes.size() > 1 ? " under '" + first.name() + "'." : "."));
        }
        report.method("Where the run has chance in it, every draw used the same random numbers.");
        report.cite(method.reference());
    }

    private String suffix(Outcomes one) {
        return outcomes.size() > 1 ? ", " + one.arm.name() : "";
    }

    private int total(Fate fate) {
        return outcomes.stream().mapToInt(one -> one.count(fate)).sum();
    }

    private void count() {
        int failed = total(Fate.FAILED);
        int rejected = total(Fate.REJECTED);
        report.say("Varied " + Notes.count(plan.inputs().size(), "value") + " in " + plan.tasks() + " runs: "
                + total(Fate.KEPT) + " kept, " + rejected + " rejected and " + failed + " failed.");
        report.answer()
                .put("runs", plan.tasks())
                .put("kept", total(Fate.KEPT))
                .put("rejected", rejected)
                .put("failed", failed);
        for (int i = 0; i < plan.filters().size(); i++) {
            report.say("The test that " + plan.filters().get(i).text() + " rejected "
                    + Notes.count(outcomes.getFirst().rejections[i], "draw") + ".");
        }
        for (Outcomes one : outcomes) {
            if (!one.failures.isEmpty()) {
                report.notes()
                        .warn(Notes.count(one.failures.size(), "run") + " failed" + suffix(one)
                                + ", and the results are of the others. The first: " + one.failures.getFirst());
            }
            if (!one.warnings.isEmpty()) {
                report.notes()
                        .warn("There were warnings in " + Notes.count(one.warnings.size(), "kept run") + suffix(one)
                                + ". The first: " + one.warnings.getFirst());
            }
        }
        if (failed + rejected > 0 && method == Method.SOBOL) {
            report.notes()
                    .warn("Sobol's indices need every run, so without those that were rejected or failed they are"
                            + " only rough. The indices of '" + KEPT
                            + "' show which values decide that a run is kept.");
        }
        if (method == Method.LATIN_HYPERCUBE
                && outcomes.getFirst().count(Fate.KEPT) < plan.inputs().size() + 3) {
            report.notes()
                    .warn("Ranking " + Notes.count(plan.inputs().size(), "value") + " takes "
                            + (plan.inputs().size() + 3) + " kept draws at least.");
        }
        if (plan.banded() < draws) {
            report.notes()
                    .assume("The bands are from the first " + plan.banded() + " of " + draws
                            + " draws, to save memory.");
        }
    }

    private String label(int metric) {
        return first.setup().metric(first.metrics().get(metric)).label();
    }

    private void effects() {
        List<Contrast> contrasts = new ArrayList<>();
        for (int metric = 0; metric < first.metrics().size(); metric++) {
            for (Outcomes treated : outcomes.subList(1, outcomes.size())) {
                contrasts.add(Contrast.of(treated, outcomes.getFirst(), metric, label(metric), draws));
            }
        }
        contrasts.stream()
                .filter(Contrast::differs)
                .limit(SENTENCES)
                .map(Contrast::sentence)
                .forEach(report::say);
        report.heading("Do the effects keep their sign?");
        if (contrasts.stream().anyMatch(Contrast::differs)) {
            report.paragraph("Each treatment less '" + first.name() + "', with the same values drawn for both.");
            report.show(Contrast.shown(contrasts));
        } else {
            report.say("No treatment differs from '" + first.name() + "' in any draw.");
            report.paragraph("There are no effects.");
        }
        report.save(Contrast.table(contrasts));
        report.answer().put("effects", contrasts.stream().map(Contrast::answer).toList());
    }

    private void influences(Evaluator evaluator) {
        List<Influence> all = new ArrayList<>();
        List<List<String>> saved = new ArrayList<>();
        List<List<String>> shown = new ArrayList<>();
        for (Outcomes one : outcomes) {
            for (int m = 0; m < one.outputs.length; m++) {
                evaluator.checkCancelled();
                Metric metric = one.arm.setup().metric(first.metrics().get(m));
                Influence influence = influence(one, first.metrics().get(m), metric.label(), one.outputs[m]);
                Spread spread = Spread.of(Arrays.copyOf(one.outputs[m], draws));
                all.add(influence);
                saved.add(Bands.row(
                        Stream.of(influence.metric(), Numbers.text(one.arm.today()[m])),
                        spread.cells(),
                        one.arm.name()));
                shown.add(List.of(
                        one.arm.setup().scales().labelled(metric.label(), metric.unit()) + suffix(one),
                        Numbers.text(one.arm.today()[m], 3),
                        Numbers.text(spread.median(), 3),
                        spread.range(),
                        influence.leaders()));
            }
            undefined(one);
            if (one.count(Fate.KEPT) < one.fates.length) {
                double[] kept = Arrays.stream(one.fates)
                        .mapToDouble(fate -> fate == Fate.KEPT ? 1 : 0)
                        .toArray();
                all.add(influence(one, KEPT, "whether a run is kept", kept));
            }
        }
        Table table = new Table(
                "results",
                List.of("Result", "Today", "Median", "95% of draws", "Depends most on (" + method.axis + ")"),
                shown);
        report.print(table);
        report.heading("What matters");
        report.show(table);
        report.save(new Table(
                "results", Bands.row(Stream.of("metric", "today"), Spread.COLUMNS.stream(), "treatment"), saved));
        report.save(Influence.table(plan, all));
        chart(all);
    }

    private Influence influence(Outcomes one, String metric, String label, double[] outputs) {
        DoubleSummaryStatistics seen =
                Arrays.stream(outputs).filter(Double::isFinite).summaryStatistics();
        // Indices are shares, so they would make much of a spread that is only the solver's error.
        boolean constant = seen.getMax() - seen.getMin() <= Contrast.NO_EFFECT * Math.abs(seen.getAverage());
        double[] real = constant
                ? Arrays.stream(outputs)
                        .map(output -> Double.isNaN(output) ? output : 0)
                        .toArray()
                : outputs;
        return new Influence(plan, one.arm.name(), metric, label, plan.design().analyse(real));
    }

    private void undefined(Outcomes one) {
        int kept = one.count(Fate.KEPT);
        List<String> partly = IntStream.range(0, one.outputs.length)
                .filter(m ->
                        Arrays.stream(one.outputs[m]).filter(Double::isFinite).count() < kept)
                .mapToObj(m -> first.metrics().get(m) + " ("
                        + (kept
                                - Arrays.stream(one.outputs[m])
                                        .filter(Double::isFinite)
                                        .count()) + ")")
                .toList();
        if (!partly.isEmpty()) {
            report.notes()
                    .warn("Some results are undefined in some kept runs" + suffix(one) + ", which they leave out: "
                            + Notes.list(partly) + ".");
        }
    }

    private void chart(List<Influence> all) {
        Answer indices = new Answer();
        all.stream()
                .filter(one -> one.treatment().equals(first.name()))
                .forEach(one -> indices.put(one.metric(), one.answer()));
        report.answer().put("indices", indices);
        List<Influence> defined =
                all.stream().filter(one -> !one.ranking().isEmpty()).toList();
        defined.stream()
                .limit(CHARTS)
                .forEach(one -> report.show(one.figure(method, outcomes.size() > 1 ? ", " + one.treatment() : "")));
        if (defined.size() > CHARTS) {
            report.paragraph(
                    "indices.csv has the other " + (defined.size() - CHARTS) + ". Name a metric to have it drawn.");
        }
        List<String> flat = all.stream()
                .filter(one -> one.ranking().isEmpty())
                .map(Influence::metric)
                .distinct()
                .toList();
        String none =
                "These have no indices, as they never varied or too few runs were kept: " + Notes.list(flat) + ".";
        if (defined.isEmpty()) {
            report.notes().warn(none);
        } else if (!flat.isEmpty()) {
            report.paragraph(none);
        }
    }

    private void inputs() {
        List<String> addresses = plan.inputs().addresses();
        List<String> distributions = plan.inputs().distributions();
        List<List<String>> rows = IntStream.range(0, addresses.size())
                .mapToObj(i -> List.of(addresses.get(i), distributions.get(i)))
                .toList();
        report.save(new Table("inputs", List.of("address", "distribution"), rows));
        if (rows.size() <= 30) {
            report.heading("What varied");
            report.show(new Table("inputs", List.of("Value", "Drawn from"), rows));
        }
        List<String> columns = new ArrayList<>(List.of("draw", "treatment", "status"));
        columns.addAll(addresses);
        columns.addAll(first.metrics());
        int listed = Math.min(draws, MOST_CELLS / columns.size() / outcomes.size());
        if (listed < draws) {
            report.notes().assume("samples.csv lists the first " + listed + " of " + draws + " draws.");
        }
        List<List<String>> samples = new ArrayList<>();
        for (int draw = 0; draw < listed; draw++) {
            for (Outcomes one : outcomes) {
                List<String> row = new ArrayList<>(List.of(
                        Integer.toString(draw + 1),
                        one.arm.name(),
                        one.fates[draw].name().toLowerCase(Locale.ROOT)));
                Arrays.stream(plan.inputs().values(one.arm.name(), plan.design().point(draw)))
                        .forEach(value -> row.add(Numbers.text(value)));
                for (double[] output : one.outputs) {
                    row.add(Numbers.text(output[draw]));
                }
                samples.add(row);
            }
        }
        report.save(new Table("samples", columns, samples));
    }
}
