package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.Test;
import org.stageweb.api.run.Metric;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunSettings;
import org.stageweb.experiment.results.Results;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.plot.FigureChart;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.tests.driver.Bench;

/** An experiment runs from the scenario editor into the results editor. */
class ResultsEditorTest extends WorkbenchCase {
    private static final String EXPERIMENT = """
            <scenario:Scenario xmlns:scenario="urn:stageweb:scenario:1" replicates="%d">
              <generator id="niche"><settings key="speciesCount" value="12"/></generator>
              <settings key="until" value="50"/>
              <analyses id="variability"/>
              <treatments name="poor"/>
              <treatments name="rich"><settings key="carryingCapacity" value="5"/></treatments>
              %s
            </scenario:Scenario>
            """;

    private Ui run(int replicates, String sweeps) throws IOException {
        Ui.of(Bench.open(Files.writeString(folder.resolve("e.scenario"), EXPERIMENT.formatted(replicates, sweeps))))
                .press("Run experiment");
        Bench.await(
                "the results editor",
                () -> Editors.RESULTS.equals(
                        Editors.page().getActiveEditor().getSite().getId()));
        return Ui.of(Bench.get(() -> Editors.page().getActiveEditor()));
    }

    @Test
    void theResultsAreThoseOfTheCommandAndARunOpensFromItsRow() throws IOException {
        Ui ui = run(4, "");
        ui.awaitText("Finished: 8 runs");
        Invocation.of("run", folder.resolve("e.scenario"), "--out", folder.resolve("command"))
                .succeeded();
        assertEquals(
                Files.readString(folder.resolve("command/replicates.csv")),
                Files.readString(folder.resolve("e-results/replicates.csv")));
        String label = Metric.among(
                        Plugins.get(Kind.ANALYSIS, "variability").instance().metrics(), "total_abundance")
                .label();
        ui.choose(label);
        ui.entry("Means");
        FigureChart chart = ui.first(FigureChart.class);
        Bench.await("the chosen measure", () -> chart.figure().title().equals(label));
        double[] totals = Csv.read(folder.resolve("command/replicates.csv")).numbers("total_abundance");
        assertEquals(
                Arrays.stream(totals, 0, 4).average().orElseThrow(),
                Bench.get(() -> chart.figure().series().getFirst().y()[0]),
                1e-9);
        ui.entry("Effects");
        ui.entry("Replicates");
        Table table = ui.after("Replicates", Table.class);
        Bench.ui(() -> {
            TableColumn column = Arrays.stream(table.getColumns())
                    .filter(found -> "total_abundance".equals(found.getToolTipText()))
                    .findFirst()
                    .orElseThrow();
            column.notifyListeners(SWT.Selection, new Event());
            column.notifyListeners(SWT.Selection, new Event());
            table.select(0);
            table.notifyListeners(SWT.DefaultSelection, new Event());
        });
        Bench.await(
                "the replicate",
                () -> Runs.get()
                        .run()
                        .filter(run -> !run.live() && run.title().startsWith("Replicate"))
                        .isPresent());
        assertEquals(
                Arrays.stream(totals).max().orElseThrow(),
                finishedRun().result().findings().metrics().get("total_abundance"));
        assertEquals(12, Bench.plotted().size());
        assertEquals(
                12,
                ModelFiles.loadWeb(finishedRun().webFile().orElseThrow())
                        .getSpecies()
                        .size());
    }

    @Test
    void twoSweepsGiveCurvesAndHeatMaps() throws IOException {
        Ui ui = run(2, "<sweeps key='connectance' values='0.15; 0.2'/><sweeps key='until' values='10; 20; 30'/>");
        ui.awaitText("Finished: 24 runs");
        ui.entry("Against " + RunSettings.UNTIL.label().toLowerCase(Locale.ROOT));
        assertEquals(
                3,
                Bench.get(ui.first(FigureChart.class)::figure)
                        .series()
                        .getFirst()
                        .x()
                        .length);
        ui.entry("Heat map: rich");
        assertEquals(
                6,
                Bench.get(ui.first(FigureChart.class)::figure)
                        .series()
                        .getFirst()
                        .values()
                        .length);
    }

    @Test
    void aFigureForPrintIsSavedWithTheScenarioAndDrawnByTheNextRun() throws IOException {
        Ui ui = run(2, "<sweeps key='connectance' values='0.15; 0.2'/>");
        ui.awaitText("Finished: 8 runs");
        ui.entry("Means");
        Button print = ui.after("Measure", Button.class);
        Ui dialog = Ui.dialog(() -> print.notifyListeners(SWT.Selection, new Event()));
        dialog.choose("Surviving species");
        dialog.type("width", "20");
        dialog.awaitText("from 40");
        dialog.type("width", "85");
        dialog.type("yLabel", "Species left");
        dialog.awaitText("85 ×");
        ToolBar tools = dialog.first(ToolBar.class);
        Bench.ui(() -> tools.getItem(0).notifyListeners(SWT.Selection, new Event()));
        dialog.choose("Treatment, as bars");
        dialog.press("Save with scenario");
        dialog.awaitText("Saved in e.scenario");
        dialog.press("Close");

        Invocation.of("run", folder.resolve("e.scenario"), "--out", folder.resolve("e-results"))
                .succeeded();
        assertTrue(Files.exists(folder.resolve("e-results/figures/figure-1.pdf")));
        Csv data = Csv.read(folder.resolve("e-results/figures/figure-1.csv"));
        assertEquals(List.of("0.15", "0.2", "0.15", "0.2", "poor", "rich"), data.texts("x"));
        assertEquals("Species left", data.texts("y_axis").getFirst());
    }

    @Test
    void itFillsAsItRunsStopsAndResumes() throws IOException {
        Ui ui = run(200_000, "");
        ui.entry("Replicates");
        Table table = ui.after("Replicates", Table.class);
        Bench.await("some runs", () -> table.getItemCount() > 0);
        ui.awaitText(" left");
        ui.press("Stop");
        ui.awaitText("of 400000 runs are done");
        int kept = Results.read(folder.resolve("e-results")).doneCount();
        ui.press("Resume");
        Bench.await("more runs", () -> table.getItemCount() > kept);
        ui.press("Stop");
        ui.awaitText("of 400000 runs are done");
    }

    @Test
    void anotherExperimentGetsAnotherFolder() throws IOException {
        run(1, "").awaitText("Finished: 2 runs");
        Bench.start();
        run(2, "").awaitText("Finished: 4 runs");
        assertEquals(2, Results.read(folder.resolve("e-results")).doneCount());
        assertEquals(4, Results.read(folder.resolve("e-results-2")).doneCount());
    }
}
