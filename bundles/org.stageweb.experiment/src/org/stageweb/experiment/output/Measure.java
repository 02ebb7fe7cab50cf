package org.stageweb.experiment.output;

import java.util.Optional;
import java.util.function.IntFunction;
import org.stageweb.api.run.Metric;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.experiment.statistics.Sample;

/**
 * Something to summarise: a metric, a statistic of a node's or species' biomass, or whether a verdict is one word.
 *
 * @param metric its declaration, in the model's units. That of a verdict is named {@code verdict=word}
 * @param population whose biomass it is
 */
public record Measure(Metric metric, IntFunction<double[]> byCondition, Optional<Population> population) {
    /**
     * A species, or one stage of it.
     *
     * @param colour its place in the palette
     * @param pattern of its line: 0 for a species, and 1, 2 and so on for its stages
     */
    public record Population(String name, int colour, int pattern) {}

    public String name() {
        return metric.name();
    }

    /** What tells it from others in a legend. */
    public String shortLabel() {
        return population.map(Population::name).orElse(metric.label());
    }

    /** Whether its mean is a share of runs. */
    public boolean isYesOrNo() {
        return metric.kind() == Metric.Kind.YES_OR_NO;
    }

    /** What its values are multiplied by for people, who read shares in percent. */
    public double scale() {
        return isYesOrNo() || metric.kind() == Metric.Kind.SHARE ? 100 : 1;
    }

    /** The unit of its {@linkplain #shown shown} values. */
    public String unit() {
        return isYesOrNo() ? "% of runs" : scale() > 1 ? "%" : metric.unit();
    }

    /** The unit of a difference between shown values. */
    public String differenceUnit() {
        return scale() > 1 ? "percentage points" : unit();
    }

    /** Its label with the unit of its shown values. */
    public String labelled() {
        return Plots.labelled(metric.label(), unit());
    }

    /** By replicate. */
    public double[] values(int condition) {
        return byCondition.apply(condition);
    }

    /** The mean with the interval that suits its kind, in its {@link #unit}. One run has no interval. */
    public Estimate shown(int condition) {
        double[] values = values(condition);
        Estimate mean =
                new Sample(values).estimate(isYesOrNo() && values.length > 1).times(scale());
        if (scale() > 1) {
            return mean.within(0, scale());
        }
        boolean positive = population.isPresent() || metric.kind() == Metric.Kind.COUNT;
        return positive ? mean.within(0, Double.POSITIVE_INFINITY) : mean;
    }
}
