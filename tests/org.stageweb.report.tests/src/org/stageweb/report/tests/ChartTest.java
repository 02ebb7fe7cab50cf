package org.stageweb.report.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Figure.Axis;
import org.stageweb.api.run.Figure.Series;
import org.stageweb.api.run.Figure.Style;
import org.stageweb.report.Chart;
import org.stageweb.report.FigureCodec;
import org.stageweb.report.FigureData;
import org.stageweb.report.Medium;
import org.stageweb.report.Scale;
import org.stageweb.report.Shape;
import org.stageweb.report.Svg;

class ChartTest {
    private static final String TEXT = "<b>\"Cod\" & é\u0001";

    private static Chart chart(Figure figure) {
        return new Chart(figure, 560, 400, Medium.PAPER, Chart.Keys.ALL);
    }

    private static <S extends Shape> List<S> shapes(Chart chart, Class<S> kind) {
        return chart.drawing().shapes().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private static Shape.Text text(Chart chart, String words) {
        return shapes(chart, Shape.Text.class).stream()
                .filter(text -> text.text().equals(words))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anyFigureIsWellFormedAndKeepsTextAsText() throws Exception {
        RandomGenerator random = new SplittableRandom(1);
        var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
        for (int trial = 0; trial < 1000; trial++) {
            String svg = Svg.of(Samples.awkward(random, TEXT));
            assertEquals(
                    "<b>\"Cod\" & é ",
                    parser.parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
                            .getElementsByTagName("title")
                            .item(0)
                            .getTextContent());
            assertFalse(svg.contains("NA") || svg.contains("Inf"), svg);
        }
    }

    @Test
    void anyFigureComesBackFromItsBytes() throws IOException {
        RandomGenerator random = new SplittableRandom(2);
        for (int trial = 0; trial < 200; trial++) {
            Figure figure = Samples.awkward(random, TEXT);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            FigureCodec.write(figure, new DataOutputStream(bytes));
            ByteBuffer in = ByteBuffer.wrap(bytes.toByteArray());
            Figure back = FigureCodec.read(in);
            assertEquals(0, in.remaining());
            assertEquals(Svg.of(figure) + data(figure), Svg.of(back) + data(back));
        }
    }

    private static String data(Figure figure) {
        StringBuilder csv = new StringBuilder();
        FigureData.write(figure, csv);
        return csv.toString();
    }

    @Test
    void ticksAreRoundAndSayWhereTheyAre() {
        RandomGenerator random = new SplittableRandom(3);
        for (int trial = 0; trial < 2000; trial++) {
            boolean log = random.nextBoolean();
            double low = random.nextDouble(-2, 2);
            double high = low + StrictMath.pow(10, random.nextDouble(-1, 0.4));
            Scale scale =
                    Scale.covering(new Axis("", log, List.of()), DoubleStream.of(low, high), 0, random.nextInt(9));
            List<Scale.Tick> named = scale.ticks().stream()
                    .filter(tick -> !tick.label().isEmpty())
                    .toList();
            assertTrue(named.size() >= 2, scale::toString);
            for (Scale.Tick tick : named) {
                BigDecimal value = new BigDecimal(tick.label().replace('−', '-'));
                assertEquals(value.doubleValue(), scale.value(tick.position()), 1e-9 * Math.abs(value.doubleValue()));
                assertTrue(
                        value.stripTrailingZeros().precision() <= (high - low < 0.8 ? 3 : log ? 1 : 2),
                        scale::toString);
            }
        }
        assertEquals(
                List.of("10", "15", "20", "25"),
                Scale.covering(Axis.log(""), DoubleStream.of(0.8, 1.42), 0, 5).ticks().stream()
                        .map(Scale.Tick::label)
                        .toList());
    }

    @Test
    void unitsAreThoseOfTheModel() {
        Model.Scales lake = new Model.Scales("time (days)", "biomass (µg C/L)", 1, 1);
        Model.Scales bare = new Model.Scales("time (scaled)", "biomass", 1, 1);
        List<String> declared = List.of("per unit of model time", "the model's unit per unit time", "time", "decades");
        assertEquals(
                List.of("per day", "µg C/L per day", "days", "decades"),
                declared.stream().map(lake::unit).toList());
        assertEquals(
                List.of("per unit of model time", "model units per unit time", "time", "decades"),
                declared.stream().map(bare::unit).toList());
    }

    @Test
    void aFixedRangeCutsALineAtTheFrame() {
        double[] x = {0, 10};
        Chart chart = chart(new Figure(
                "",
                "",
                Axis.linear("").withRange(2, 6),
                Axis.linear("").withRange(0, 4),
                List.of(Series.of("", Style.DASHED, 0, x, x))));
        Shape.Line line = shapes(chart, Shape.Line.class).stream()
                .filter(any -> any.dash() != Shape.Dash.SOLID)
                .findFirst()
                .orElseThrow();
        var frame = chart.frame();
        assertArrayEquals(new double[] {frame.left(), frame.up(2), frame.across(4), frame.top()}, line.points(), 1e-3);
    }

    @Test
    void theLegendShowsEachLineAsItIsDrawn() {
        double[] x = {0, 1};
        Chart chart = chart(new Figure(
                "",
                "",
                Axis.linear(""),
                Axis.linear(""),
                List.of(
                        Series.of("larva", Style.DASHED, 3, x, x),
                        Series.of("juvenile", Style.DASHED, 3, x, x),
                        Series.of("adult", Style.LINE, 3, x, x))));
        List<Shape.Dash> dashes = shapes(chart, Shape.Line.class).stream()
                .filter(line -> line.width() == 1.6)
                .map(Shape.Line::dash)
                .toList();
        assertEquals(List.of(Shape.Dash.DASH, Shape.Dash.DOT, Shape.Dash.SOLID), dashes.subList(0, 3));
        assertEquals(dashes.subList(0, 3), dashes.subList(3, 6));
    }

    @Test
    void linesOfDifferentColoursDifferWithoutColour() {
        double[] x = {0, 1, 2, 3, 4};
        List<String> grey = List.of(1, 2).stream()
                .map(colour -> Svg.of(new Figure(
                                "",
                                "",
                                Axis.linear(""),
                                Axis.linear(""),
                                List.of(Series.of("a", Style.LINE, 0, x, x), Series.of("b", Style.LINE, colour, x, x))))
                        .replaceAll("#\\w{6}", ""))
                .toList();
        assertNotEquals(grey.get(0), grey.get(1));
    }

    @Test
    void rankedBarsHaveTheLargestOnTopBesideItsName() {
        Figure figure = Figure.ranked(
                "",
                "",
                "",
                List.of("small", "none", "large", "negative"),
                List.of(Series.of("", Style.BARS, 0, new double[] {0, 1, 2, 3}, new double[] {1, Double.NaN, 5, -2})));
        assertEquals(List.of("none", "negative", "small", "large"), figure.y().categories());
        Chart chart = chart(figure);
        Shape.Box longest = shapes(chart, Shape.Box.class).get(1);
        assertEquals(chart.frame().across(5), longest.left() + longest.width(), 1e-9);
        assertEquals(text(chart, "large").y() - 4, longest.top() + longest.height() / 2, 1e-9);
    }

    @Test
    void labelsOfNeighbouringPointsDoNotOverlap() {
        Chart chart = chart(Samples.gallery().panels().get(2));
        List<Shape.Text> labels = List.of(text(chart, "fold"), text(chart, "Hopf"), text(chart, "branch"));
        for (Shape.Text one : labels) {
            assertEquals(
                    1,
                    labels.stream()
                            .filter(other -> Math.abs(other.y() - one.y()) < 11 && Math.abs(other.x() - one.x()) < 20)
                            .count());
        }
    }
}
