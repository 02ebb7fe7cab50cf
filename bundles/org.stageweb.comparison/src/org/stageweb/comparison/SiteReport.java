package org.stageweb.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Answer;
import org.stageweb.api.study.Evaluator;
import org.stageweb.api.study.Report;
import org.stageweb.comparison.Site.Probe;
import org.stageweb.comparison.Site.Test;

/** What stages do where both versions fit the site. */
record SiteReport(List<Site> sites, Map<Probe, Evaluator.Result> results) {
    /** A ratio nearer to 1 than this is no effect. */
    private static final double NEGLIGIBLE = 1.1;

    /** @param least with {@code most}, the range of {@code with} over the spawn ratio */
    private record Effect(
            Site site, String species, Test test, double without, double with, double least, double most) {
        double ratio() {
            return with / without;
        }

        String verdict() {
            double low = least / without;
            double high = most / without;
            if (Double.isNaN(ratio() + low + high)) {
                return "unknown";
            }
            if (low > 1 / NEGLIGIBLE && high < NEGLIGIBLE) {
                return "unchanged";
            }
            return low > NEGLIGIBLE ? "higher" : high < 1 / NEGLIGIBLE ? "lower" : "unclear";
        }

        /** Such as "0.17 (0.13 to 0.8 over the spawn ratio)". */
        String inWords() {
            return Numbers.text(ratio(), 2) + " times"
                    + (least < most
                            ? " (" + Numbers.text(least / without, 2) + " to " + Numbers.text(most / without, 2)
                                    + " over the spawn ratio)"
                            : "");
        }
    }

    private double value(Probe probe) {
        return results.get(probe).findings().metrics().getOrDefault("value", Double.NaN);
    }

    private List<Effect> effects(Site site) {
        List<Effect> effects = new ArrayList<>();
        for (Test test : Test.values()) {
            for (String species : site.species()) {
                DoubleSummaryStatistics range = site.probes().stream()
                        .filter(probe -> probe.staged()
                                && probe.test() == test
                                && probe.species().equals(species))
                        .mapToDouble(this::value)
                        .filter(Double::isFinite)
                        .summaryStatistics();
                effects.add(new Effect(
                        site,
                        species,
                        test,
                        value(new Probe(site, species, test == Test.YOUNG ? Test.ADULTS : test, false, Double.NaN)),
                        value(new Probe(site, species, test, true, site.spawnRatio())),
                        range.getCount() > 0 ? range.getMin() : Double.NaN,
                        range.getCount() > 0 ? range.getMax() : Double.NaN));
            }
        }
        return effects;
    }

    private List<Effect> effects() {
        return sites.stream().flatMap(site -> effects(site).stream()).toList();
    }

    /** Rows for the table of effects. The interval is the range over the spawn ratio. */
    List<List<String>> effectRows() {
        return effects().stream()
                .map(one -> List.of(
                        one.site.model(),
                        one.test.key() + "[" + one.species + "]",
                        Numbers.text(one.without),
                        Numbers.text(one.with),
                        Numbers.text(one.with - one.without),
                        Numbers.text(one.least - one.without),
                        Numbers.text(one.most - one.without),
                        one.verdict(),
                        "1"))
                .toList();
    }

    void fill(Report report) {
        if (sites.isEmpty()) {
            return;
        }
        sites.forEach(site -> summarise(site, report));
        report.answer()
                .put(
                        "site",
                        effects().stream()
                                .map(one -> new Answer()
                                        .put("model", one.site.model())
                                        .put("species", one.species)
                                        .put("measure", one.test.key())
                                        .put("without", one.without)
                                        .put("with", one.with)
                                        .put("ratio", one.ratio())
                                        .put("low", one.least / one.without)
                                        .put("high", one.most / one.without)
                                        .put("verdict", one.verdict()))
                                .toList());
        report.save(new Table(
                "site",
                List.of("model", "species", "measure", "stages", "spawn_ratio", "value"),
                sites.stream()
                        .flatMap(site -> site.probes().stream())
                        .map(probe -> List.of(
                                probe.site().model(),
                                probe.species(),
                                probe.test().key(),
                                probe.staged() ? "with" : "without",
                                Numbers.text(probe.spawnRatio()),
                                Numbers.text(value(probe))))
                        .toList()));
        report.print(table(effects()));
        sites.forEach(site -> describe(site, report));
        report.method(
                "Where a model holds the measured biomasses, each staged species was set beside the same species as"
                        + " one node that fits the same data. The greatest yields, on top of today's catch, come from runs at"
                        + " constant harvest rates, averaged over their second half.");
    }

    private static Table table(List<Effect> effects) {
        DoubleFunction<String> brief = value -> Numbers.text(value, 3);
        return new Table(
                "site",
                List.of("model", "species", "measure", "without", "with", "ratio", "low", "high", "verdict"),
                effects.stream()
                        .map(one -> List.of(
                                one.site.model(),
                                one.species,
                                one.test.key(),
                                brief.apply(one.without),
                                brief.apply(one.with),
                                brief.apply(one.ratio()),
                                brief.apply(one.least / one.without),
                                brief.apply(one.most / one.without),
                                one.verdict()))
                        .toList());
    }

    private void summarise(Site site, Report report) {
        List<Effect> known = effects(site).stream()
                .filter(one -> !"unknown".equals(one.verdict()))
                .toList();
        Predicate<Effect> matters = one -> !"unchanged".equals(one.verdict());
        String lead = "With both versions fitting the site under " + site.label() + ", ";
        known.stream()
                .filter(matters)
                .max(Comparator.comparingDouble(one -> Math.abs(StrictMath.log(one.ratio()))))
                .ifPresentOrElse(
                        most -> report.say(lead + "stages matter most for " + most.species + ": its "
                                + most.test.meaning() + " is " + most.inWords() + " that without stages."),
                        () -> report.say(lead
                                + (known.isEmpty()
                                        ? "nothing could be measured."
                                        : "stages change no result by as much as 10%.")));
        site.notes().all().stream()
                .filter(note -> note.kind() == Notes.Kind.WARNING)
                .forEach(note -> report.notes().warn(site.model() + ": " + note.text()));
        for (Probe probe : site.probes()) {
            Evaluator.Result result = results.get(probe);
            String place =
                    site.model() + ", " + probe.species() + ", " + probe.test().key() + ": ";
            if (result.hasFailed()) {
                report.notes().warn(place + result.failure());
            } else if (Double.isNaN(value(probe)) && probe.test() == Test.RECOVERY) {
                report.notes().warn(place + "the stock is not back by the end of the run. --length makes that longer.");
            }
            result.findings().notes().all().forEach(note -> report.notes().warn(place + note.text()));
        }
    }

    private void describe(Site site, Report report) {
        List<Effect> effects = effects(site);
        Model.Scales scales = site.setup().model().scales(site.web());
        boolean ranged = !Double.isNaN(site.spawnRatio());
        report.heading("Both versions fit the site: " + site.label());
        report.paragraph(
                "Both start from the measured biomasses, so they differ only in how they answer to a disturbance."
                        + " The ratio is the value with stages over that without, and one within 10% of 1 counts as unchanged."
                        + " Yields are in " + scales.unit(Metric.BIOMASS + " per unit of " + Metric.TIME)
                        + ", and times in "
                        + scales.unit(Metric.TIME) + ". Each run lasts " + Numbers.text(site.until()) + "."
                        + (ranged
                                ? " Biomasses do not fix the spawn ratio: the values are for "
                                        + Numbers.text(site.spawnRatio(), 3)
                                        + ", and low and high span 0 to 1. An effect is unclear where it hangs on that."
                                : ""));
        List<Figure.Series> series = new ArrayList<>();
        for (Test test : Test.values()) {
            List<Effect> ofTest =
                    effects.stream().filter(one -> one.test == test).toList();
            double shift = (test.ordinal() - 1) / 6.0;
            Figure.Series points = Figure.Series.of(
                    test.meaning(),
                    Figure.Style.POINTS,
                    test.ordinal() + 1,
                    IntStream.range(0, ofTest.size())
                            .mapToDouble(place -> place + shift)
                            .toArray(),
                    values(ofTest, Effect::ratio));
            series.add(
                    ranged
                            ? points.withIntervals(
                                    values(ofTest, one -> one.least / one.without),
                                    values(ofTest, one -> one.most / one.without))
                            : points);
        }
        report.show(new Figure(
                        "What stages change under " + site.label(),
                        "Above the line, stages raise the value."
                                + (ranged ? " The bars span the spawn ratios from 0 to 1." : ""),
                        Figure.Axis.of("", site.species()),
                        Figure.Axis.log("with stages over without"),
                        series)
                .withGuides(List.of(Figure.Guide.atY("no effect", 1))));
        report.show(table(effects));
        report.list(site.notes().all().stream().map(Notes.Note::toString).toList());
    }

    private static double[] values(List<Effect> effects, ToDoubleFunction<Effect> measure) {
        return effects.stream().mapToDouble(measure).toArray();
    }
}
