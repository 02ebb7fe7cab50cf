package org.stageweb.experiment.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Spelling;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Table;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.Web;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.Overrides;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.Outcome;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.Shard;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.report.Drawing;
import org.stageweb.report.HtmlReport;

/** Writes the tables, figures and {@code report.html} of a results folder. The report opens with its answer. */
public final class ResultReport {
    private static final int MAX_TABLE_ROWS = 200;
    private static final int MAX_FAILURES_SHOWN = 10;
    private static final int MAX_NOTES_SHOWN = 25;
    private static final int MAX_CURVES = 12;

    private final Results results;
    private final Measures measures;
    private final Manifest manifest;
    private final Design design;
    private final Scenario scenario;
    private final Notes notes;
    private final HtmlReport report;
    private final FigureFiles figureFiles;
    private final int point;

    private ResultReport(Measures measures, Notes notes) {
        this.measures = measures;
        this.notes = notes;
        results = measures.results();
        manifest = results.manifest();
        design = results.design();
        scenario =
                ModelFiles.parseScenario(manifest.scenario(), results.folder().resolve(Manifest.FILE));
        report = new HtmlReport(manifest.title().isBlank() ? "StageWeb results" : manifest.title());
        figureFiles = new FigureFiles(results.folder(), report);
        point = Control.usual(measures)
                .map(control -> Gains.apart(design, control, design.middlePoint()))
                .orElse(design.middlePoint());
    }

    /** The caller holds the folder's lock. */
    public static void write(Results results) {
        write(results, new Notes());
    }

    /** @param notes is told of what the scenario asks the report to show, and it cannot */
    public static void write(Results results, Notes notes) {
        Measures measures = new Measures(results);
        new ResultTables(measures).write();
        new ResultReport(measures, notes).compose().write(results.folder().resolve(ResultsFolder.REPORT));
    }

    private HtmlReport compose() {
        report.paragraph(manifest.description());
        report.paragraph(Notes.count(results.doneCount(), "run") + ", "
                + (results.failedCount() == 0 ? "none" : results.failedCount()) + " failed. Seed " + manifest.seed()
                + ", StageWeb " + manifest.product() + ".");
        if (results.doneCount() < design.rows()) {
            report.warning("These are only " + results.doneCount() + " of the experiment's " + design.rows() + " runs"
                    + (Shard.WHOLE.equals(manifest.shard()) ? "." : ": shard " + manifest.shard() + "."));
        }
        failures();
        if (results.doneCount() > results.failedCount()) {
            List<Outcome> details = new ArrayList<>();
            if (design.isDetailed()) {
                results.forEachOutcome(details::add);
                details.removeIf(Outcome::hasFailed);
            }
            answer(details);
            ReportTables tables = new ReportTables(measures, point);
            tables.summary(report);
            if (design.treatments().size() > 1) {
                tables.effects(report);
            }
            details.forEach(this::detail);
        }
        methods();
        return report;
    }

    private void failures() {
        if (results.failedCount() > 0) {
            report.warning(Notes.count(results.failedCount(), "run")
                    + " failed. Failed runs count in no statistic, which biases it if they differ from the rest.");
            report.table(
                    List.of("run", "cause"),
                    results.rows()
                            .filter(row -> !results.cause(row).isEmpty())
                            .limit(MAX_FAILURES_SHOWN)
                            .mapToObj(row -> List.of(
                                    (design.label(design.conditionOf(row)) + " replicate " + design.replicateOf(row))
                                            .strip(),
                                    results.cause(row)))
                            .toList());
            report.paragraph(results.failedCount() > MAX_FAILURES_SHOWN ? "replicates.csv lists them all." : "");
        }
    }

    /** The web, who gains and loses, the few results that vary, and the scenario's own figures. */
    private void answer(List<Outcome> details) {
        Highlights highlights = new Highlights(measures);
        List<String> names = scenario.getReported().isEmpty() ? highlights.pick() : reported();
        Optional<Gains> gains = Gains.of(measures, point);
        List<Figure> figures = new ArrayList<>(gains.map(this::speciesFigures).orElse(List.of()));
        if (design.rows() > 1) {
            names.forEach(name -> figures.addAll(new ResultFigures(measures).of(name, point)));
        }

        List<Drawing> webs =
                gains.map(Gains::webs).filter(painted -> !painted.isEmpty()).orElseGet(this::plainWeb);

        figureFiles.addPictures(webs);
        List<String> sentences = new ArrayList<>(gains.map(Gains::sentences).orElse(List.of()));
        for (String name : names) {
            if (measures.named(name).size() == 1) {
                highlights.sentence(measures.one(name)).ifPresent(sentences::add);
            }
        }

        if (!sentences.isEmpty() || !figures.isEmpty()) {
            report.heading("Results").list(sentences);
        } else if (design.rows() > 1) {
            report.paragraph("Every run gave the same values.");
        }
        List<Figure> ready = Stream.concat(
                        figures.stream(), details.stream().flatMap(outcome -> figures(outcome).stream()))
                .toList();
        new PrintFigures(Optional.of(measures), ready).addTo(report, scenario, results.folder(), notes);
        figureFiles.add(figures);
        if (design.rows() == 1) {
            figureFiles.add(details.getFirst().figures());
        }
    }

    private List<String> reported() {
        List<String> known = new ArrayList<>();
        for (String name : scenario.getReported()) {
            try {
                measures.named(name);
                known.add(name);
            } catch (InputException e) {
                String text = "The report cannot open with all that the scenario names: " + e.getMessage();
                notes.warn(text);
                report.warning(text);
            }
        }
        return known;
    }

    private List<Figure> speciesFigures(Gains gains) {
        Control control = Control.usual(measures).orElseThrow();
        if (design.sweeps().isEmpty()) {
            return List.of(gains.bars());
        }
        List<Measure> shown = gains.mostChanged(MAX_CURVES);
        Figure curves = MeasureFigures.of(Reading.against(measures, control, Reading.Change.RATIO), shown, point)
                .curves(control.sweep().orElse(0));
        boolean all = shown.size() == measures.biomasses(false).size();
        return List.of(
                gains.bars(),
                curves.withWords(all ? "Every species" : "The species that change most", curves.caption()));
    }

    private List<Drawing> plainWeb() {
        return measures.web().or(this::firstDrawnWeb).filter(WebPicture::isLegible).stream()
                .map(web -> WebPicture.plain(
                        web,
                        (measures.web().isPresent() ? "The food web: " : "The food web of the first replicate: ")
                                + web.species().size() + " species and " + Notes.count(web.linkCount(), "feeding link")
                                + "."))
                .toList();
    }

    /** None where a plug-in that made it is not installed here, or the first draw was refused. */
    private Optional<Web> firstDrawnWeb() {
        try {
            return Optional.of(Experiment.load(results.folder(), Overrides.NONE, new Notes())
                    .replicate(design.row(design.condition(design.treatments().size() - 1, point), 1))
                    .web(true, new Notes()));
        } catch (InputException | RunFailure _) {
            return Optional.empty();
        }
    }

    /** A run's figures, with the run's name in their titles if there are several. */
    private List<Figure> figures(Outcome outcome) {
        return outcome.figures().stream()
                .map(figure -> design.rows() == 1
                        ? figure
                        : figure.withWords(
                                figure.title()
                                        + PrintFigures.OF_RUN
                                        + measures.glossary().condition(design, outcome.row()),
                                figure.caption()))
                .toList();
    }

    private void detail(Outcome outcome) {
        if (design.rows() == 1) {
            tables(outcome);
        } else {
            report.folded("Run: " + measures.glossary().condition(design, outcome.row()), _ -> {
                figureFiles.add(figures(outcome));
                tables(outcome);
            });
        }
    }

    private void tables(Outcome outcome) {
        for (Table table : outcome.tables()) {
            List<List<String>> rows = table.rows().stream()
                    .limit(MAX_TABLE_ROWS)
                    .map(cells -> cells.stream().map(ResultReport::rounded).toList())
                    .toList();
            String size = (rows.size() < table.rows().size() ? "the first " + rows.size() + " of " : "")
                    + Notes.count(table.rows().size(), "row");
            report.folded(
                    Plots.title(table.name()) + " (" + size + ")",
                    part -> part.table(
                            table.columns().stream().map(Spelling::inWords).toList(), rows));
        }
    }

    /** Only long decimals are rounded, so a node called 1.10 keeps its name. */
    private static String rounded(String cell) {
        OptionalDouble number = Numbers.parse(cell);
        return number.isPresent() && cell.length() > 8 && cell.contains(".")
                ? Numbers.text(number.getAsDouble(), 5)
                : cell;
    }

    private void methods() {
        MethodsSection.add(
                report,
                results.folder(),
                manifest,
                scenario,
                manifest.methods().lines().findFirst().orElse(""),
                List.of());
        if (!results.notes().isEmpty()) {
            report.subheading(
                    design.isDetailed() ? "Assumptions and warnings" : "Assumptions and warnings of the first runs");
            report.list(results.notes().stream()
                    .limit(MAX_NOTES_SHOWN)
                    .map(Notes.Note::toString)
                    .toList());
        }
        Set<String> swept = design.keyColumns().stream().skip(1).collect(Collectors.toSet());
        for (Manifest.Arm arm : manifest.treatments()) {
            List<List<String>> rows = new ArrayList<>();
            for (Manifest.Part part : arm.parts()) {
                part.settings()
                        .forEach((key, value) -> rows.add(List.of(
                                part.id() + " " + part.version(),
                                key,
                                swept.contains(key) || swept.contains(part.id() + "." + key)
                                        ? "swept"
                                        : value.isEmpty() ? "default" : value)));
            }
            report.folded(
                    "Every parameter" + (design.treatments().size() > 1 ? " of treatment " + arm.name() : ""),
                    part -> part.table(List.of("plug-in", "parameter", "value"), rows));
        }
        report.subheading("To run it again").code("stageweb run run.json --out again");
        report.paragraph(
                "columns.csv explains every column of the tables beside this page. For other figures, use the workbench or:");
        report.code("stageweb figure . --list");
    }
}
