package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.ILineSeries;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.findings.AssumptionsView;
import org.stageweb.workbench.parts.NodeSelection;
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
        Ui.toggle(Runs.PLOT_VIEW, "Keep", false);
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
        assertArrayEquals(before, Bench.plotted().get("Diatoms (kept)"));
        assertFalse(Arrays.equals(before, Bench.plotted().get("Diatoms")));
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
