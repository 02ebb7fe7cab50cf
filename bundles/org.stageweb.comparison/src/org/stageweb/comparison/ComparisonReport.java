package org.stageweb.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Answer;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** Sums a comparison up. */
record ComparisonReport(Question question, List<Evidence> evidence, SiteReport site) {
    private static final String NO_FIT =
            "The rates are each model's defaults, derived from body mass. They are no fit to"
                    + " the site: this shows what the models make of the web's links, and is no forecast.";

    private static final List<String> REGIMES = List.of("equilibrium", "cycle", "undecided");
    /** A species counts as gaining or losing when its chance of survival changes by this much. */
    private static final double DECISIVE = 0.5;

    void fill(Report report) {
        Web web = question.web();
        report.title("Do life stages matter" + (web.title().isEmpty() ? "?" : " in " + web.title() + "?"));
        Table effects = ComparisonTables.effects(evidence, Numbers::text);
        report.save(new Table(
                effects.name(),
                effects.columns(),
                Stream.concat(effects.rows().stream(), site.effectRows().stream())
                        .toList()));
        report.save(ComparisonTables.replicates(evidence));
        report.save(ComparisonTables.species(question.linkedWeb(), evidence));
        site.fill(report);
        if (evidence.isEmpty()) {
            return;
        }
        report.notes().assume(noFit());
        if (!leftOut().isEmpty()) {
            report.notes().assume(leftOut());
        }
        List<String> stored = web.properties().keySet().stream()
                .filter(key -> key.startsWith(Web.RUN_PREFIX))
                .map(key -> key.substring(Web.RUN_PREFIX.length()))
                .filter(key -> !"model".equals(key))
                .toList();
        if (!stored.isEmpty()) {
            report.notes()
                    .assume(
                            "Each model runs by the comparison's own protocol, so the web's values for its model are set aside: "
                                    + Notes.list(stored) + ". --set gives them.");
        }
        evidence.forEach(one -> one.cautions().forEach(report.notes()::warn));
        for (Measure measure : Measure.values()) {
            report.say(answer(measure));
            report.answer()
                    .put(
                            measure.label(),
                            evidence.stream()
                                    .map(one -> new Answer()
                                            .put("model", one.protocol().model())
                                            .put("effect", one.effect(measure).value())
                                            .put("low", one.effect(measure).low())
                                            .put("high", one.effect(measure).high())
                                            .put("verdict", one.verdict(measure)))
                                    .toList());
        }
        page(report);
    }

    private String noFit() {
        return site.sites().isEmpty()
                ? NO_FIT
                : "For persistence and variability: " + NO_FIT.replaceFirst("The", "the");
    }

    /** Three decimals, beyond which a share or a coefficient of variation says nothing. */
    private static String rounded(double value) {
        return Double.isNaN(value) ? "NA" : String.format(Locale.ROOT, "%.3f", Math.rint(value * 1000) / 1000 + 0.0);
    }

    /** Such as "With stages, persistence is higher under Bland and de Roos; lower under Nonaka." */
    private String answer(Measure measure) {
        Map<String, List<String>> byVerdict = new LinkedHashMap<>();
        for (String verdict : List.of("higher", "lower", "unchanged", "unclear", "unknown")) {
            evidence.stream()
                    .filter(one -> one.verdict(measure).equals(verdict))
                    .forEach(one -> byVerdict
                            .computeIfAbsent(verdict, _ -> new ArrayList<>())
                            .add(one.protocol().label()));
        }
        boolean opposed = byVerdict.containsKey("higher") && byVerdict.containsKey("lower");
        return (opposed ? "The models disagree. " : "") + "With stages, " + measure.label() + " is "
                + byVerdict.entrySet().stream()
                        .map(group -> group.getKey() + " under "
                                + String.join(", ", group.getValue()).replaceFirst(", (?!.*,)", " and "))
                        .collect(Collectors.joining("; "))
                + ".";
    }

    private void page(Report report) {
        if (!site.sites().isEmpty()) {
            report.heading("Under the models' default rates");
        }
        report.warning(noFit());
        report.list(evidence.stream().flatMap(one -> one.cautions().stream()).toList());
        Arrays.stream(Measure.values()).forEach(measure -> report.show(ComparisonFigures.effect(evidence, measure)));
        Table effects = ComparisonTables.effects(evidence, ComparisonReport::rounded);
        report.print(effects);
        report.show(effects);
        report.paragraph("Persistence is the share of the web's species with a living stage at the end. Variability is"
                + " the coefficient of variation over the last third of the run, averaged over the survivors,"
                + " who may differ between the two runs of a pair. An effect is unclear when its interval holds 0,"
                + " and unchanged when all of it lies within 0.005 of 0.");
        report.heading("With and without stages");
        Arrays.stream(Measure.values()).forEach(measure -> report.show(ComparisonFigures.levels(evidence, measure)));
        report.show(new Table(
                "regimes",
                Stream.concat(Stream.of("model", "stages"), REGIMES.stream()).toList(),
                evidence.stream()
                        .flatMap(one ->
                                Stream.of(regimes(one, "without", Pair::without), regimes(one, "with", Pair::with)))
                        .toList()));
        report.paragraph("The number of runs that ended in each way. Under the two seasonal models only the last day of"
                + " each year counts, so an equilibrium means that every year is the same.");
        evidence.forEach(one -> describe(one, report));
        report.method(method());
    }

    private static List<String> regimes(Evidence one, String stages, Function<Pair, Pair.Arm> arm) {
        return Stream.concat(
                        Stream.of(one.protocol().model(), stages),
                        REGIMES.stream()
                                .map(regime -> Long.toString(one.count(arm, run -> regime.equals(run.regime())))))
                .toList();
    }

    /** Empty if every species takes part. */
    private String leftOut() {
        Web linked = question.linkedWeb();
        List<String> names = question.web()
                .names(node -> linked.find(question.web().name(node)).isEmpty());
        return names.isEmpty()
                ? ""
                : "Producers that nothing eats are left out, since under the two seasonal models they"
                        + " would crowd out all the others (" + Notes.list(names) + ").";
    }

    private String method() {
        Web web = question.linkedWeb();
        long staged = web.species().stream().filter(Species::isStaged).count();
        long weighed = web.nodes()
                .filter(node -> web.nodeTraits().number(Trait.BODY_MASS, node) > 0)
                .count();
        return "The web has " + Notes.count(web.species().size(), "species") + ", " + staged
                + " of them with stages, and "
                + Notes.count(web.linkCount(), "link") + ". It gives a body mass for " + weighed + " of its "
                + Notes.count(web.nodeCount(), "node") + ". Each model ran " + question.replicates()
                + " replicates from seed " + question.seed()
                + ". A replicate changes each species' body masses by a random factor of up to "
                + Numbers.text(Contrast.MASS_FACTOR) + " either way, and its starting total by up to "
                + Numbers.text(Contrast.START_FACTOR)
                + ", and then runs the web with and without stages. The intervals are"
                + " Student's, over the differences within those pairs. They cover that variation alone, and no doubt about"
                + " the links or the models.";
    }

    private void describe(Evidence one, Report report) {
        Setup setup = one.contrast().setup();
        report.heading(setup.modelName() + " (" + one.protocol().model() + ")");
        report.paragraph(one.contrast().inWords());
        if (one.contrast().obstacle().isPresent()) {
            report.list(one.cautions());
            return;
        }
        report.paragraph(changed(one, 1, "Much likelier to survive with stages: "));
        report.paragraph(changed(one, -1, "Much likelier to survive without: "));
        report.paragraph(setup.description());
        report.list(
                one.contrast().notes().all().stream().map(Notes.Note::toString).toList());
    }

    private String changed(Evidence one, int sign, String lead) {
        List<Species> all = question.linkedWeb().species();
        List<String> names = IntStream.range(0, all.size())
                .filter(species ->
                        sign * (one.survival(Pair::with, species) - one.survival(Pair::without, species)) >= DECISIVE)
                .mapToObj(species -> all.get(species).name())
                .toList();
        return names.isEmpty() ? "" : lead + Notes.list(names) + ".";
    }
}
