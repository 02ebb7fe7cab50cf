package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import org.stageweb.workbench.findings.Analyses;
import org.stageweb.workbench.findings.FindingsView;
import org.stageweb.workbench.plot.FigureChart;
import org.stageweb.workbench.tests.driver.Bench;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** Findings of any analysis are shown, and figures are exported. */
class FindingsTest extends WorkbenchCase {
    private static final double[] PLACES = {0, 1, 2};

    @Test
    void anAnalysisTakesOneClickAndEachOfItsEntriesShows() throws IOException {
        Bench.open(Ui.scenario(folder, "", "<model id='atn'/>"));
        for (String id : List.of("network", "persistence", "spectrum", "flows")) {
            Bench.ui(() -> Analyses.run(Plugins.get(Kind.ANALYSIS, id), Optional.empty()));
            Findings findings = finishedRun().result().findings();
            Ui view = Ui.view(FindingsView.ID);
            view.entry("Summary");
            view.awaitText(Metric.among(
                            Plugins.get(Kind.ANALYSIS, id).instance().metrics(),
                            findings.metrics().keySet().iterator().next())
                    .label());
            view.awaitText("Network structure");
            for (Figure figure : findings.figures()) {
                view.entry(figure.title());
                assertSame(figure, Bench.get(view.first(FigureChart.class)::figure));
            }
            findings.tables().forEach(table -> {
                view.entry(Widgets.words(table.name()));
                assertEquals(
                        table.rows().size(),
                        Bench.get(view.after(Widgets.words(table.name()), Table.class)::getItemCount));
            });
        }
    }

    private static Figure figure(Figure.Style style, boolean logarithmic) {
        double[] heights = {3, Double.NaN, 40};
        Figure.Series series = style == Figure.Style.CELLS
                ? Figure.Series.cells("heat", PLACES, new double[] {1, 10, 100}, heights)
                : Figure.Series.of("=a <b>", style, 1, new double[] {0, 0.4, 1, 2}, new double[] {3, 5, Double.NaN, 40})
                        .withIntervals(new double[] {0, 4, 1, 30}, new double[] {4, 6, 2, 50});
        return new Figure(
                "Styles",
                "",
                Figure.Axis.of("kind", List.of("a", "b", "c")),
                new Figure.Axis("size", logarithmic, List.of()),
                List.of(series));
    }

    @ParameterizedTest
    @EnumSource(Figure.Style.class)
    void everyStyleIsPaintedInItsColour(Figure.Style style) {
        for (boolean logarithmic : List.of(false, true)) {
            RGB wanted =
                    Bench.get(() -> (style == Figure.Style.CELLS ? Colours.of(0xFDE725) : Colours.species(1)).getRGB());
            ImageData painted = Bench.get(() -> {
                Shell shell = new Shell();
                FigureChart chart = new FigureChart(shell);
                chart.setSize(500, 300);
                chart.show(figure(style, logarithmic));
                shell.open();
                chart.show(figure(style, logarithmic));
                Image image = new Image(shell.getDisplay(), 500, 300);
                GC gc = new GC(image);
                Event paint = new Event();
                paint.gc = gc;
                paint.setBounds(image.getBounds());
                chart.getPlotArea().getControl().notifyListeners(SWT.Paint, paint);
                gc.dispose();
                ImageData data = image.getImageData();
                image.dispose();
                shell.dispose();
                return data;
            });
            assertTrue(IntStream.range(0, 500 * 300)
                    .anyMatch(at -> painted.palette
                            .getRGB(painted.getPixel(at % 500, at / 500))
                            .equals(wanted)));
        }
    }

    @Test
    void aShareIsInPercentAndItsKeyInTheTooltip() throws IOException {
        Bench.open(Ui.scenario(folder, "", "<model id='atn'/><settings key='until' value='1'/>"));
        Bench.ui(() -> Analyses.run(Plugins.get(Kind.ANALYSIS, "persistence"), Optional.empty()));
        finishedRun();
        Ui view = Ui.view(FindingsView.ID);
        view.entry("Summary");
        assertEquals("Persistence", Bench.get(view.after("persistence", Label.class)::getText));
        view.awaitText("100%");
    }
}
