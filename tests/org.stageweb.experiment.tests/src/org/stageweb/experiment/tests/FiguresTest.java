package org.stageweb.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.api.run.Figure;
import org.stageweb.experiment.output.Plots;
import org.stageweb.experiment.output.ResultFigures;
import org.stageweb.experiment.results.Results;
import org.stageweb.report.Svg;
import org.stageweb.testing.Csv;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FiguresTest {
    @TempDir
    Path dir;

    private static List<Element> elements(String svg, String tag) throws Exception {
        Document document = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
        NodeList nodes = document.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    @Test
    void pointsLieAtTheirTicksOnALogarithmicAxis() throws Exception {
        double[] values = {1, 10, 100, 1000, 0};
        String svg = Svg.of(new Figure(
                "",
                "",
                Figure.Axis.log("x"),
                Figure.Axis.of("y", List.of("a")),
                List.of(Figure.Series.of("", Figure.Style.POINTS, 0, values, new double[5]))));
        assertEquals(
                elements(svg, "text").stream()
                        .filter(label -> label.getTextContent().matches("10*"))
                        .map(label -> label.getAttribute("x"))
                        .toList(),
                elements(svg, "circle").stream()
                        .map(dot -> dot.getAttribute("cx"))
                        .toList());
        assertEquals(4, elements(svg, "circle").size(), "zero has no place");
    }

    @Test
    void aHistogramCountsEveryValueOnce() {
        RandomGenerator random = new SplittableRandom(1);
        for (int trial = 0; trial < 90; trial++) {
            int kind = trial % 3;
            double[] values = random.doubles(random.nextInt(1, 200))
                    .map(u -> kind == 0 ? u : kind == 1 ? Math.floor(40 * u * u) : StrictMath.pow(10, 20 * u))
                    .toArray();
            Figure.Series bars =
                    Plots.histogram("", "", "", Map.of("all", values)).series().getFirst();
            assertEquals(100, Arrays.stream(bars.y()).sum(), 1e-9);
        }
    }

    @Test
    void curvesAndHeatMapsShowTheMeansOfTheSummary() throws IOException {
        Path scenario = Scenarios.write(dir, 3, Scenarios.PAIRED + "<sweeps key=\"hillExponent\" values=\"2 1 1.5\"/>");
        Path folder = Scenarios.run(scenario, dir.resolve("r"));
        Csv summary = Csv.read(folder.resolve("summary.csv"));
        double[] strong = summary.rows().stream()
                .filter(row -> "strong".equals(row.get(0)) && "total_biomass".equals(row.get(3)))
                .mapToDouble(row -> Double.parseDouble(row.get(summary.header().indexOf("mean"))))
                .toArray();
        ResultFigures figures = new ResultFigures(Results.read(folder));
        assertArrayEquals(
                strong,
                figures.heatMap("total_biomass", 1, 1, 0, 0).series().getFirst().values());
        Figure.Series curve = figures.sweepCurve("total_biomass", 1, 3).series().get(1);
        assertArrayEquals(new double[] {1, 1.5, 2}, curve.x());
        assertArrayEquals(new double[] {strong[4], strong[5], strong[3]}, curve.y());
        Csv effects = Csv.read(folder.resolve("effects.csv"));
        assertEquals(
                strong[0] - summary.numbers("mean")[summary.texts("metric").indexOf("total_biomass")],
                effects.numbers("difference")[effects.texts("metric").indexOf("total_biomass")]);

        String report = Files.readString(folder.resolve("report.html"));
        assertFalse(report.replace("xmlns=\"http://www.w3.org/2000/svg\"", "")
                .matches("(?s).*(https?:|src=|<link|<script).*"));
        for (String fact : List.of(
                "2 treatments (weak and strong)",
                "number of species: 10",
                "In treatment strong",
                "interference: 2",
                "carrying capacity (5, 20",
                "for 60 units of model time",
                "3 replicates of each of the 12 conditions")) {
            assertTrue(report.contains(fact), fact);
        }
    }
}
