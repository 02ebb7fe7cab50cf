package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swtchart.ILineSeries;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.findings.AssumptionsView;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.plot.FigureChart;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.running.ShownRun;
import org.stageweb.workbench.start.Examples;
import org.stageweb.workbench.tests.driver.Bench;
import org.stageweb.workbench.widgets.Colours;

/** The real workbench runs the example and plots it. */
class PlotTest extends WorkbenchCase {
    @AfterEach
    void restoreTheOptions() {
        Ui.toggle(Runs.PLOT_VIEW, "Stages", true);
        Ui.toggle(Runs.PLOT_VIEW, "Log axis", true);
        Bench.ui(() -> Bench.find(Bench.view(Runs.PLOT_VIEW), ToolBar.class).stream()
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> "Drop this run".equals(item.getToolTipText()))
                .forEach(item -> item.notifyListeners(SWT.Selection, new Event())));
    }

    private Trajectory runLake() throws IOException {
        Ui.of(Bench.open(Ui.lake(folder))).press("Run");
        return finishedRun().result().trajectory();
    }

    @Test
    void theExamplePlotsWhatTheEngineComputes() {
        Bench.ui(() -> Examples.open(Examples.LAKE));
        Bench.await("the example", () -> Documents.get().subject().isPresent());
        assertFalse(finishedRun().live());
        assertEquals(
                Examples.folder(),
                Bench.get(() -> Documents.get().subject().orElseThrow().file().getParent()));
        Trajectory expected = simulate(Places.example("lake.scenario")).trajectory();
        Map<String, double[]> onLogAxis = Bench.plotted();
        Ui.toggle(Runs.PLOT_VIEW, "Log axis", false);
        Map<String, double[]> plotted = Bench.plotted();
        Web web = expected.web();
        assertEquals(Set.copyOf(web.names(_ -> true)), plotted.keySet());
        web.nodes().forEach(node -> {
            assertArrayEquals(expected.series(node), plotted.get(web.name(node)));
            assertArrayEquals(
                    Arrays.stream(expected.series(node))
                            .filter(value -> value > 0)
                            .toArray(),
                    onLogAxis.get(web.name(node)),
                    1e-9);
        });
        Bench.ui(() -> Arrays.stream(Bench.plot().getSeriesSet().getSeries())
                .forEach(series -> assertEquals(
                        Colours.species(web.speciesIndex(
                                web.find(series.getDescription()).orElseThrow())),
                        ((ILineSeries<?>) series).getLineColor())));
    }

    @Test
    void aSpeciesIsTheSumOfItsStages() throws IOException {
        Trajectory run = runLake();
        Ui.toggle(Runs.PLOT_VIEW, "Log axis", false);
        Ui.toggle(Runs.PLOT_VIEW, "Species", true);
        double perch = run.web().select("Perch").stream()
                .mapToDouble(node -> run.state(3)[node])
                .sum();
        assertEquals(run.web().species().size(), Bench.plotted().size());
        assertEquals(perch, Bench.plotted().get("Perch")[3], 1e-12);
    }

    @Test
    void thePhasePlaneFollowsTwoChosenNodes() throws IOException {
        Trajectory run = runLake();
        Ui.toggle(Runs.PLOT_VIEW, "Log axis", false);
        Ui.toggle(Runs.PLOT_VIEW, "Phase plane", true);
        Ui.view(Runs.PLOT_VIEW).choose("Pike");
        assertArrayEquals(
                run.series(run.web().find("Pike").orElseThrow()),
                Bench.plotted().get("path"));
    }

    @Test
    void aSliderRedrawsThePlotOverAKeptRun() throws IOException {
        runLake();
        double[] before = Bench.plotted().get("Diatoms");
        Ui.toggle(Runs.PLOT_VIEW, "Keep", true);
        Scale slider = Ui.view(PARAMETERS).after("carryingCapacity", Scale.class);
        IntStream.of(90, 60, 30, 0).forEach(position -> Ui.slide(slider, position));
        ShownRun run = finishedRun();
        Settings settings = run.result().plan().model().settings();
        assertTrue(run.live());
        assertEquals(
                Ui.view(PARAMETERS).text("carryingCapacity"),
                settings.text(settings.find("carryingCapacity").orElseThrow()));
        assertArrayEquals(before, Bench.plotted().get("Diatoms (Run 1)"));
        assertFalse(Arrays.equals(before, Bench.plotted().get("Diatoms")));
    }

    @Test
    void keptRunsAreNamedAndTheirDifferenceIsShown() throws IOException {
        Ui.toggle(Runs.PLOT_VIEW, "Log axis", false);
        Trajectory first = runLake();
        Ui.toggle(Runs.PLOT_VIEW, "Keep", true);
        Ui.view(PARAMETERS).type("carryingCapacity", "300");
        finishedRun();
        Ui.toggle(Runs.PLOT_VIEW, "Keep", true);
        Ui.view(PARAMETERS).type("carryingCapacity", "200");
        Trajectory last = finishedRun().result().trajectory();
        Ui plot = Ui.view(Runs.PLOT_VIEW);
        plot.type("Kept:", "rich");
        FigureChart chart = plot.first(FigureChart.class);
        assertEquals(
                List.of("Now: carrying capacity 200", "rich", "carrying capacity 300"),
                Bench.get(chart::figure).series().stream()
                        .map(series -> series.look().group())
                        .distinct()
                        .toList());
        plot.choose("Difference from rich");
        int pike = last.web().find("Pike").orElseThrow();
        double[] difference = Bench.plotted().get("Pike");
        assertEquals(last.finalState()[pike] - first.finalState()[pike], difference[difference.length - 1], 1e-12);
        assertFalse(Bench.plotted().containsKey("Pike (rich)"));
    }

    @Test
    void observationsAndMeasuredBiomassesArePoints() throws IOException {
        Path scenario = Ui.scenario(folder, "", "");
        WebBuilder web = FoodWebs.toWeb(ModelFiles.loadWeb(folder.resolve("lake.foodweb"))).toBuilder();
        web.nodeTraits().set(Trait.BIOMASS, web.find("Diatoms").orElseThrow(), 7);
        ModelFiles.save(FoodWebs.toModel(web.build()), folder.resolve("lake.foodweb"));
        Files.writeString(folder.resolve("seen.csv"), "time,Pike\n0,2\n5,3\n10,4\n");
        Files.writeString(scenario, """
                <scenario:Scenario xmlns:scenario="urn:stageweb:scenario:2" web="lake.foodweb">
                  <settings key="until" value="10"/><observations file="seen.csv"/>
                </scenario:Scenario>""");
        Ui.of(Bench.open(scenario)).press("Run");
        finishedRun();
        FigureChart chart = Ui.view(Runs.PLOT_VIEW).first(FigureChart.class);
        Bench.await(
                "the observations",
                () -> "observed".equals(chart.figure().series().getLast().look().group()));
        assertEquals(
                List.of("Diatoms measured [7.0]", "Pike observed [2.0, 3.0, 4.0]"),
                Bench.get(chart::figure).series().stream()
                        .filter(series -> !series.isLine())
                        .map(series -> series.name() + " " + series.look().group() + " " + Arrays.toString(series.y()))
                        .toList());
    }

    @Test
    void aNewEditCancelsARunThatWouldNeverEnd() throws IOException {
        runLake();
        Ui parameters = Ui.view(PARAMETERS);
        Ui editor = Ui.of(Bench.get(() -> Editors.page().getActiveEditor()));
        editor.tab("Horizon");
        editor.type("every", "");
        parameters.type("until", "1e9");
        Bench.await(
                "the long run",
                () -> Runs.get().runner().done() > 0 && Runs.get().runner().done() < 0.5);
        parameters.type("until", "7");
        Trajectory run = finishedRun().result().trajectory();
        assertEquals(7, run.time(run.rowCount() - 1));
    }

    @Test
    void anEditedWebIsRunOnlyInLiveMode() {
        Path file = folder.resolve("drawn.foodweb");
        Bench.ui(() -> Documents.get().webChanged(file, Webs.sketch("H>P").build()));
        finishedRun();
        assertEquals(Set.of("H", "P"), Bench.plotted().keySet());
        Bench.ui(() -> {
            Runs.get().setLive(false);
            Documents.get().webChanged(file, Webs.sketch("H>P C>H").build());
        });
        finishedRun();
        assertEquals(Set.of("H", "P"), Bench.plotted().keySet());
        Bench.ui(() -> Runs.get().setLive(true));
        finishedRun();
        assertEquals(Set.of("H", "P", "C"), Bench.plotted().keySet());
        Bench.ui(() -> Documents.get().webClosed(file));
    }

    @Test
    void selectionAndReplayTimeAreShared() throws IOException {
        Trajectory run = runLake();
        Ui plot = Ui.view(Runs.PLOT_VIEW);
        Table legend = plot.first(Table.class);
        Bench.ui(() -> NodeSelection.get().select(Set.of("Pike")));
        assertEquals("Pike", Bench.get(() -> legend.getSelection()[0].getText()));
        plot.entry("Diatoms");
        assertEquals(Set.of("Diatoms"), Bench.get(() -> NodeSelection.get().names()));
        Ui.slide(plot.first(Scale.class), 5);
        assertEquals(OptionalInt.of(5), Bench.get(() -> Runs.get().replayRow()));
        assertEquals(
                Numbers.text(run.state(5)[run.web().find("Diatoms").orElseThrow()], 3),
                Bench.get(() -> legend.getSelection()[0].getText(1)));
    }

    @Test
    void aRunShowsWhatItAssumed() throws IOException {
        Ui.of(Bench.open(Ui.scenario(folder, "", "<model id='atn'/>"))).press("Run");
        Ui.view(AssumptionsView.ID)
                .awaitText(finishedRun().result().notes().all().getFirst().text());
    }
}
