package org.stageweb.comparison;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stageweb.api.run.Figure;

/** The four models side by side. */
final class ComparisonFigures {
    private ComparisonFigures() {}

    static Figure effect(List<Evidence> evidence, Measure measure) {
        Figure.Series zero = Figure.Series.of(
                "", Figure.Style.DASHED, 10, new double[] {-0.4, evidence.size() - 0.6}, new double[2]);
        return new Figure(
                "Effect of stages on " + measure.label(),
                "With stages less without, and its 95% interval. Above the line, stages raise " + measure.label() + ".",
                models(evidence),
                Figure.Axis.linear("change in the " + measure.meaning()),
                List.of(zero, series("", Figure.Style.POINTS, 4, evidence, one -> one.effect(measure))));
    }

    static Figure levels(List<Evidence> evidence, Measure measure) {
        return new Figure(
                "Mean " + measure.label(),
                "Means over the replicates, with 95% intervals.",
                models(evidence),
                Figure.Axis.linear(measure.meaning()),
                List.of(
                        series(
                                "Without stages",
                                Figure.Style.BARS,
                                5,
                                evidence,
                                one -> one.mean(measure, Pair::without)),
                        series("With stages", Figure.Style.BARS, 2, evidence, one -> one.mean(measure, Pair::with))));
    }

    private static Figure.Axis models(List<Evidence> evidence) {
        return Figure.Axis.of(
                "model", evidence.stream().map(one -> one.protocol().label()).toList());
    }

    private static Figure.Series series(
            String name,
            Figure.Style style,
            int colour,
            List<Evidence> evidence,
            Function<Evidence, Estimate> estimate) {
        List<Estimate> estimates = evidence.stream().map(estimate).toList();
        return Figure.Series.of(
                        name,
                        style,
                        colour,
                        IntStream.range(0, estimates.size()).asDoubleStream().toArray(),
                        estimates.stream().mapToDouble(Estimate::value).toArray())
                .withIntervals(
                        estimates.stream().mapToDouble(Estimate::low).toArray(),
                        estimates.stream().mapToDouble(Estimate::high).toArray());
    }
}
