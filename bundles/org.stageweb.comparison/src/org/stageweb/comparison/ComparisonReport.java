package org.stageweb.comparison;

import java.nio.file.Files;
import java.nio.file.Path;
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
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunPlan;
import org.stageweb.experiment.output.CsvFiles;
import org.stageweb.experiment.output.FigureFiles;
import org.stageweb.report.HtmlReport;

/** Writes a comparison's folder, and sums it up. */
record ComparisonReport(Comparison comparison, List<Evidence> evidence) {
    private static final String NO_FIT =
            "The rates are each model's defaults, derived from body mass. They are no fit to"
                    + " the site: this shows what the four models make of the web's links, and is no forecast.";
    /** Written first, so it marks a folder as a comparison's even after a crash. */
    private static final String OWN_FILE = "species.csv";

    private static final List<String> REGIMES = List.of("equilibrium", "cycle", "undecided");
    /** A species counts as gaining or losing when its chance of survival changes by this much. */
    private static final double DECISIVE = 0.5;

    /** An experiment's folder has files of the same names, which must not be lost. */
    static void requireUsable(Path folder) {
        boolean taken = Stream.of(Comparison.REPORT, "replicates.csv", "effects.csv", "figures")
                .anyMatch(name -> Files.exists(folder.resolve(name)));
        if (taken && !Files.exists(folder.resolve(OWN_FILE)) || Files.exists(folder.resolve("run.json"))) {
            throw InputException.in(folder, "it holds other results, which a comparison would overwrite");
        }
        Path parent = folder.toAbsolutePath();
        while (!Files.exists(parent)) {
            parent = parent.getParent();
        }
        if (!Files.isDirectory(parent) || !Files.isWritable(parent)) {
            throw InputException.in(folder, "cannot write there: " + parent + " is no folder that may be written");
        }
    }

    Findings write(Path folder) {
        for (Table table : List.of(
                ComparisonTables.species(comparison.linkedWeb(), evidence),
                ComparisonTables.effects(evidence, Numbers::text),
                ComparisonTables.replicates(evidence))) {
            CsvFiles.write(folder.resolve(table.name() + ".csv"), out -> {
                CsvWriter csv = new CsvWriter(out);
                csv.row(table.columns());
                table.rows().forEach(csv::row);
            });
        }
        Findings findings = new Findings(true);
        findings.add(ComparisonTables.effects(evidence, ComparisonReport::rounded));
        findings.notes().assume(NO_FIT);
        if (!leftOut().isEmpty()) {
            findings.notes().assume(leftOut());
        }
        evidence.forEach(one -> one.cautions().forEach(findings.notes()::warn));
        for (Measure measure : Measure.values()) {
            findings.verdict(measure.label(), answer(measure));
            findings.add(ComparisonFigures.effect(evidence, measure));
        }
        page(folder, findings).write(folder.resolve(Comparison.REPORT));
        return findings;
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
                            .add(one.paper().label()));
        }
        boolean opposed = byVerdict.containsKey("higher") && byVerdict.containsKey("lower");
        return (opposed ? "The models disagree. " : "") + "With stages, " + measure.label() + " is "
                + byVerdict.entrySet().stream()
                        .map(group -> group.getKey() + " under "
                                + String.join(", ", group.getValue()).replaceFirst(", (?!.*,)", " and "))
                        .collect(Collectors.joining("; "))
                + ".";
    }

    private HtmlReport page(Path folder, Findings findings) {
        Web web = comparison.web();
        HtmlReport report =
                new HtmlReport("Do life stages matter" + (web.title().isEmpty() ? "?" : " in " + web.title() + "?"));
        FigureFiles figures = new FigureFiles(folder, report);
        findings.verdicts().values().forEach(report::paragraph);
        report.warning(NO_FIT)
                .list(evidence.stream().flatMap(one -> one.cautions().stream()).toList());
        figures.add(findings.figures());
        Table effects = findings.tables().getFirst();
        report.table(effects.columns(), effects.rows())
                .paragraph(
                        "Persistence is the share of the web's species with a living stage at the end. Variability is"
                                + " the coefficient of variation over the last third of the run, averaged over the survivors,"
                                + " who may differ between the two runs of a pair. An effect is unclear when its interval holds 0,"
                                + " and unchanged when all of it lies within 0.005 of 0.")
                .heading("With and without stages");
        figures.add(Arrays.stream(Measure.values())
                .map(measure -> ComparisonFigures.levels(evidence, measure))
                .toList());
        report.table(
                        Stream.concat(Stream.of("model", "stages"), REGIMES.stream())
                                .toList(),
                        evidence.stream()
                                .flatMap(one -> Stream.of(
                                        regimes(one, "without", Pair::without), regimes(one, "with", Pair::with)))
                                .toList())
                .paragraph(
                        "The number of runs that ended in each way. Under the two seasonal models only the last day of"
                                + " each year counts, so an equilibrium means that every year is the same.")
                .heading("What was done, and what was assumed")
                .paragraph(leftOut())
                .paragraph(method());
        evidence.forEach(one -> describe(one, report));
        report.heading("Files");
        Stream.of("effects.csv", "replicates.csv", OWN_FILE).forEach(name -> report.link(name, name));
        return report;
    }

    private static List<String> regimes(Evidence one, String stages, Function<Pair, Pair.Arm> arm) {
        return Stream.concat(
                        Stream.of(one.paper().model(), stages),
                        REGIMES.stream()
                                .map(regime -> Long.toString(one.count(arm, run -> regime.equals(run.regime())))))
                .toList();
    }

    /** Empty if every species takes part. */
    private String leftOut() {
        Web linked = comparison.linkedWeb();
        List<String> names = comparison
                .web()
                .names(node -> linked.find(comparison.web().name(node)).isEmpty());
        return names.isEmpty()
                ? ""
                : "Producers that nothing eats are left out, since under the two seasonal models they"
                        + " would crowd out all the others (" + Notes.list(names) + ").";
    }

    private String method() {
        Web web = comparison.linkedWeb();
        long staged = web.species().stream().filter(Species::isStaged).count();
        long weighed = web.nodes()
                .filter(node -> web.nodeTraits().number(Trait.BODY_MASS, node) > 0)
                .count();
        return "The web has " + Notes.count(web.species().size(), "species") + ", " + staged
                + " of them with stages, and "
                + Notes.count(web.linkCount(), "link") + ". It gives a body mass for " + weighed + " of its "
                + Notes.count(web.nodeCount(), "node") + ". Each model ran " + comparison.replicates()
                + " replicates from seed " + comparison.seed() + ", in StageWeb " + Plugins.productVersion()
                + ". A replicate changes each species' body masses by a random factor of up to "
                + Numbers.text(Study.MASS_FACTOR) + " either way, and its starting total by up to "
                + Numbers.text(Study.START_FACTOR)
                + ", and then runs the web with and without stages. The intervals are"
                + " Student's, over the differences within those pairs. They cover that variation alone, and no doubt about"
                + " the links or the models.";
    }

    private void describe(Evidence one, HtmlReport report) {
        RunPlan plan = one.study().plan();
        report.subheading(plan.model().plugin().name() + " (" + one.paper().model() + ")")
                .paragraph(one.study().contrast());
        if (one.study().obstacle().isPresent()) {
            report.list(one.cautions());
            return;
        }
        String settings = Stream.of(plan.settings(), plan.model().settings())
                .flatMap(part -> part.parameters().stream()
                        .filter(part::isGiven)
                        .map(parameter -> parameter.name() + "=" + part.text(parameter)))
                .collect(Collectors.joining(", "));
        report.paragraph(changed(one, 1, "Much likelier to survive with stages: "))
                .paragraph(changed(one, -1, "Much likelier to survive without: "))
                .paragraph("Settings other than the model's defaults: " + settings + ".")
                .list(one.study().notes().all().stream()
                        .map(Notes.Note::toString)
                        .toList());
    }

    private String changed(Evidence one, int sign, String lead) {
        List<Species> all = comparison.linkedWeb().species();
        List<String> names = IntStream.range(0, all.size())
                .filter(species ->
                        sign * (one.survival(Pair::with, species) - one.survival(Pair::without, species)) >= DECISIVE)
                .mapToObj(species -> all.get(species).name())
                .toList();
        return names.isEmpty() ? "" : lead + Notes.list(names) + ".";
    }
}
