package org.stageweb.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Spelling;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Report;
import org.stageweb.engine.PlanScenarios;
import org.stageweb.engine.PlannedRun;
import org.stageweb.engine.RunPlan;
import org.stageweb.experiment.output.CsvFiles;
import org.stageweb.experiment.output.FigureFiles;
import org.stageweb.experiment.output.MethodsSection;
import org.stageweb.experiment.output.PrintFigures;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.ObservedTable;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.report.HtmlReport;

/** Writes what a study reports into its results folder. The page comes last, and so marks the folder as finished. */
record StudyFolder(Path path, Experiment experiment, Report report) {
    private static final String INPUTS = "inputs";

    static void writeUnfinished(Path path, String why) {
        new HtmlReport("A part of a study").warning(why).write(path.resolve(ResultsFolder.REPORT));
    }

    /** @param earlier what was assumed while the scenario was read */
    void write(Notes earlier, List<Inquiry.Observations> observations) {
        for (Table table : report.saved()) {
            CsvFiles.write(path.resolve(ResultsFolder.fileName(table.name()) + ".csv"), out -> {
                CsvWriter csv = new CsvWriter(out);
                csv.row(table.columns());
                table.rows().forEach(csv::row);
            });
        }
        AtomicFiles.writeText(path.resolve("answer.json"), out -> out.write(Answers.text(Answers.of(report))));
        report.proposedWeb().ifPresent(web -> ModelFiles.save(FoodWebs.toModel(web), path.resolve("proposed.foodweb")));
        report.proposals()
                .forEach(proposal ->
                        write(proposal, proposal.observations().isEmpty() ? observations : proposal.observations()));
        page(earlier).write(path.resolve(ResultsFolder.REPORT));
    }

    /** With its own web and observations, so that the folder can be moved. */
    private void write(Report.Proposal proposal, List<Inquiry.Observations> observations) {
        String name = ResultsFolder.fileName(proposal.name());
        RunPlan plan = PlannedRun.plan(proposal.setup());
        Scenario scenario = PlanScenarios.of(plan, experiment.manifest().seed());
        scenario.setTitle(Spelling.inWords(proposal.name()) + ": " + title());
        plan.web().ifPresent(web -> {
            scenario.setWeb(name + ".foodweb");
            ModelFiles.save(FoodWebs.toModel(web), path.resolve(scenario.getWeb()));
        });
        for (Inquiry.Observations observed : observations) {
            ObservedTable table = ScenarioFactory.eINSTANCE.createObservedTable();
            table.setFile(INPUTS + "/" + (scenario.getObservations().size() + 1) + "-"
                    + observed.file().getFileName());
            observed.settings().forEach((key, value) -> table.getSettings().add(PlanScenarios.setting(key, value)));
            AtomicFiles.write(path.resolve(table.getFile()), out -> Files.copy(observed.file(), out));
            scenario.getObservations().add(table);
        }
        ModelFiles.save(scenario, path.resolve(name + ".scenario"));
    }

    private String title() {
        return Stream.of(report.title(), experiment.manifest().title())
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse(experiment.study().plugin().name());
    }

    private HtmlReport page(Notes earlier) {
        HtmlReport page = new HtmlReport(title());
        // Figures that carry a paper's numbers must not get others.
        if (report.parts().stream()
                .anyMatch(part -> part instanceof Report.Drawn drawn
                        && drawn.figure().title().startsWith("Fig"))) {
            page.withoutFigureNumbers();
        }
        FigureFiles files = new FigureFiles(path, page);
        page.paragraph(experiment.manifest().description());
        report.account().forEach(page::paragraph);
        Scenario scenario = ModelFiles.parseScenario(experiment.manifest().scenario(), path.resolve(Manifest.FILE));
        new PrintFigures(report.parts().stream()
                        .filter(Report.Drawn.class::isInstance)
                        .map(part -> ((Report.Drawn) part).figure())
                        .toList())
                .addTo(page, scenario, path, report.notes());
        List<Figure> figures = new ArrayList<>();
        for (Report.Part part : report.parts()) {
            if (!(part instanceof Report.Drawn) && !figures.isEmpty()) {
                files.add(figures);
                figures.clear();
            }
            switch (part) {
                case Report.Drawn drawn -> figures.add(drawn.figure());
                case Report.Heading heading -> page.heading(heading.text());
                case Report.Paragraph text when text.urgent() -> page.warning(text.text());
                case Report.Paragraph text -> page.paragraph(text.text());
                case Report.Items items -> page.list(items.items());
                case Report.Shown shown -> table(shown.table(), page);
                case Report.Link link -> page.link(link.text(), link.path());
            }
        }
        if (!figures.isEmpty()) {
            files.add(figures);
        }
        methods(earlier, scenario, page);
        return page;
    }

    /** A long table starts folded, so that the figures stay within reach. */
    private static void table(Table table, HtmlReport page) {
        if (table.rows().size() > 45) {
            page.folded(
                    Spelling.inWords(table.name()) + " ("
                            + Notes.count(table.rows().size(), "row") + ")",
                    part -> part.table(table.columns(), table.rows()));
        } else {
            page.table(table.columns(), table.rows());
        }
    }

    private void methods(Notes earlier, Scenario scenario, HtmlReport page) {
        MethodsSection.add(page, path, experiment.manifest(), scenario, report.methods(), report.references());
        List<String> notes = Stream.concat(earlier.all().stream(), report.notes().all().stream())
                .distinct()
                .map(Notes.Note::toString)
                .toList();
        if (!notes.isEmpty()) {
            page.subheading("Assumptions and warnings").list(notes);
        }
        page.subheading("Files");
        report.saved().stream()
                .map(table -> ResultsFolder.fileName(table.name()) + ".csv")
                .forEach(name -> page.link(name, name));
        report.proposals().stream()
                .map(proposal -> ResultsFolder.fileName(proposal.name()) + ".scenario")
                .forEach(name -> page.link(name, name));
        page.link("answer.json", "answer.json").subheading("To run it again").code("stageweb run run.json --out again");
    }
}
