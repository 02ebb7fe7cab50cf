package org.stageweb.report.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Figure.Axis;
import org.stageweb.api.run.Figure.Guide;
import org.stageweb.api.run.Figure.Series;
import org.stageweb.api.run.Figure.Style;

/** Figures to draw. */
final class Samples {
    private static final double[] AWKWARD = {
        0,
        1,
        -1,
        0.1,
        2,
        3,
        1e-320,
        1e-300,
        1e300,
        -1e300,
        1 + 1e-15,
        Double.MAX_VALUE,
        Double.NaN,
        Double.POSITIVE_INFINITY
    };

    private Samples() {}

    /** Every part of a figure, with awkward numbers in it. */
    static Figure awkward(RandomGenerator random, String text) {
        Supplier<Double> number = () -> AWKWARD[random.nextInt(AWKWARD.length)];
        Supplier<Axis> axis = () -> {
            Axis free = new Axis(text, random.nextBoolean(), Collections.nCopies(random.nextInt(2) * 3, text));
            return random.nextBoolean() ? free : free.withRange(number.get(), number.get());
        };
        List<Series> series = new ArrayList<>();
        for (int left = random.nextInt(4); left > 0; left--) {
            int count = random.nextInt(5);
            Supplier<double[]> values = () ->
                    IntStream.range(0, count).mapToDouble(_ -> number.get()).toArray();
            series.add(new Series(
                    text + left,
                    Style.values()[random.nextInt(Style.values().length)],
                    left,
                    values.get(),
                    values.get(),
                    values.get(),
                    values.get(),
                    values.get(),
                    Collections.nCopies(random.nextInt(2) * count, text),
                    new Figure.Look(random.nextBoolean() ? text : "", random.nextInt(7), random.nextDouble())));
        }
        Figure plot = new Figure(text, text, axis.get(), axis.get(), series)
                .withGuides(List.of(new Guide(text, random.nextBoolean(), number.get(), number.get())));
        return random.nextInt(4) > 0
                ? plot
                : Figure.ofPanels(text, text, random.nextInt(3), List.of(plot, awkward(random, text)));
    }

    static double[] map(double[] x, DoubleUnaryOperator function) {
        return Arrays.stream(x).map(function).toArray();
    }

    /** Four panels of the kinds that studies make. */
    static Figure gallery() {
        double[] x = IntStream.rangeClosed(0, 40).mapToDouble(i -> i / 4.0).toArray();
        List<String> names = List.of("Щука", "Sitä Ångström’s ŽIVÝ fish", "Daphnia µ");
        List<Series> curves = new ArrayList<>();
        for (int i = 0; i < 2 * names.size(); i++) {
            int rate = i;
            double[] y = map(x, at -> StrictMath.exp(-0.4 * rate * at));
            curves.add(Series.of(names.get(i / 2), Style.LINE, i / 2, x, y)
                    .withIntervals(map(y, value -> value / 2), map(y, value -> value * 2))
                    .withLook(new Figure.Look(i % 2 == 0 ? "juveniles" : "adults", i % 2, 1)));
        }
        double[] places = {0, 1, 2};
        double[] sizes = {-20, 35, 5};
        double[] across = IntStream.range(0, 100).mapToDouble(i -> i % 10).toArray();
        double[] up = IntStream.range(0, 100).mapToDouble(i -> i / 10).toArray();
        double[] regimes =
                IntStream.range(0, 100).mapToDouble(i -> (i % 10 + i / 10) / 7).toArray();
        return Figure.ofPanels(
                "Gallery",
                "Four kinds.",
                2,
                List.of(
                        new Figure("Decay", "", Axis.linear("Time (days)"), Axis.log("Biomass (g/m²)"), curves)
                                .withGuides(
                                        List.of(Guide.betweenX("closed season", 2, 4), Guide.atY("threshold", 1e-6))),
                        Figure.ranked(
                                "Who gains",
                                "",
                                "Change (%)",
                                names,
                                List.of(
                                        Series.of("mild", Style.BARS, 1, places, sizes)
                                                .withIntervals(map(sizes, y -> y - 4), map(sizes, y -> y + 4)),
                                        Series.of("harsh", Style.BARS, 4, places, map(sizes, y -> 2 * y))
                                                .withLabels(List.of("−40%", "+70%", "+10%")))),
                        new Figure(
                                "Fold",
                                "",
                                Axis.linear("Loss rate").withRange(0, 8),
                                Axis.linear("Cod"),
                                List.of(
                                        Series.of("stable", Style.LINE, 0, x, map(x, at -> 5 + Math.sqrt(6 - at))),
                                        Series.of("unstable", Style.DASHED, 0, x, map(x, at -> 5 - Math.sqrt(6 - at))),
                                        Series.of("", Style.POINTS, 10, new double[] {6, 5.9, 5.8}, new double[] {
                                                    5, 5.2, 5.3
                                                })
                                                .withLabels(List.of("fold", "Hopf", "branch")))),
                        new Figure(
                                "Regimes",
                                "",
                                Axis.linear("K"),
                                Axis.linear("Hill exponent"),
                                List.of(
                                        Series.cells("regime", across, up, regimes)
                                                .withLabels(List.of("extinct", "steady", "cycle")),
                                        Series.of("Hopf", Style.LINE, 6, x, map(x, at -> 13.5 - at))))));
    }
}
