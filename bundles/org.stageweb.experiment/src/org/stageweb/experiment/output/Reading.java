package org.stageweb.experiment.output;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stageweb.api.run.Figure;
import org.stageweb.experiment.statistics.Effect;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.experiment.statistics.Sample;

/** How a figure reads a measure: as it is or against a control, and with which band. */
record Reading(Measures measures, Optional<Control> control, Change change, Band band) {
    /** How a value is set against the control's. */
    enum Change {
        RATIO,
        PERCENT,
        DIFFERENCE
    }

    /** What the band or whisker around a mean shows. */
    enum Band {
        /** The mean's 95% interval. */
        INTERVAL,
        /** The middle 90% of the replicates. */
        REPLICATES,
        /** From a biomass's mean minimum to its mean maximum over time. */
        TIME,
        /** From the least to the most under the calibrations that the data allow. */
        CALIBRATIONS,
        NONE
    }

    static Reading plain(Measures measures) {
        return new Reading(measures, Optional.empty(), Change.RATIO, usualBand(measures));
    }

    static Reading against(Measures measures, Control control, Change change) {
        return new Reading(measures, Optional.of(control), change, usualBand(measures));
    }

    /** What a site's data leave open is, as a rule, far more than what chance does. */
    static Band usualBand(Measures measures) {
        return measures.versions().exist() ? Band.CALIBRATIONS : Band.INTERVAL;
    }

    Reading with(Band other) {
        return new Reading(measures, control, change, other);
    }

    Estimate of(Measure measure, int condition) {
        Estimate mean = control.map(reference -> compared(measure, condition, reference.of(condition)))
                .orElseGet(() -> measure.shown(condition));
        return switch (band) {
            case INTERVAL -> mean;
            case CALIBRATIONS -> overVersions(measure, condition, mean.value());
            case NONE -> new Estimate(mean.value(), Double.NaN, Double.NaN);
            case REPLICATES -> {
                Sample each = new Sample(byReplicate(measure, condition));
                yield new Estimate(mean.value(), each.quantile(0.05), each.quantile(0.95));
            }
            case TIME ->
                new Estimate(
                        mean.value(), extreme("minimum", measure, condition), extreme("maximum", measure, condition));
        };
    }

    /** Each version is set against the same version of the control. */
    private Estimate overVersions(Measure measure, int condition, double own) {
        Map<String, Double> versions = measures.versions().of(measure, condition);
        Sample all = new Sample(DoubleStream.concat(
                        DoubleStream.of(own),
                        versions.entrySet().stream()
                                .mapToDouble(version -> control.map(reference -> set(
                                                measure,
                                                version.getValue(),
                                                measures.versions()
                                                        .of(measure, reference.of(condition))
                                                        .getOrDefault(version.getKey(), Double.NaN)))
                                        .orElse(version.getValue() * measure.scale())))
                .toArray());
        return all.size() < 2
                ? new Estimate(own, Double.NaN, Double.NaN)
                : new Estimate(own, all.quantile(0), all.quantile(1));
    }

    private Estimate compared(Measure measure, int condition, int reference) {
        double[] treated = measure.values(condition);
        double[] base = measure.values(reference);
        return switch (change) {
            case RATIO -> Effect.ratio(treated, base);
            case PERCENT -> Effect.ratio(treated, base).percentChange();
            case DIFFERENCE -> Effect.paired(treated, base).difference().times(measure.scale());
        };
    }

    private double set(Measure measure, double value, double base) {
        return switch (change) {
            case RATIO -> value / base;
            case PERCENT -> 100 * (value / base - 1);
            case DIFFERENCE -> (value - base) * measure.scale();
        };
    }

    private double[] byReplicate(Measure measure, int condition) {
        double[] values = measure.values(condition);
        return control.map(reference -> measure.values(reference.of(condition)))
                .map(base -> IntStream.range(0, values.length).mapToDouble(i -> set(measure, values[i], base[i])))
                .orElseGet(() -> Arrays.stream(values).map(value -> value * measure.scale()))
                .toArray();
    }

    private double extreme(String statistic, Measure measure, int condition) {
        double value = new Sample(
                        measures.biomass(statistic, measure.population().orElseThrow())
                                .values(condition))
                .mean();
        return control.map(reference -> set(measure, value, new Sample(measure.values(reference.of(condition))).mean()))
                .orElse(value);
    }

    /** What the measures have in common, such as "Mean biomass". */
    String subject(List<Measure> shown) {
        List<String> labels = shown.stream()
                .map(measure -> shown.size() > 1 && measure.population().isPresent()
                        ? measures.glossary()
                                .biomass(measure.name()
                                        .substring(0, measure.name().indexOf('_')))
                                .label()
                        : shown.size() > 1 && measure.name().contains("=")
                                ? measure.metric()
                                        .label()
                                        .substring(0, measure.metric().label().indexOf(':'))
                                : measure.metric().label())
                .distinct()
                .toList();
        return labels.size() > 3 ? "Results" : String.join(", ", labels);
    }

    /** The label of the axis of values. */
    String label(List<Measure> shown) {
        String subject = subject(shown);
        if (control.isEmpty()) {
            return Plots.labelled(subject, shown.getFirst().unit());
        }
        return switch (change) {
            case RATIO -> subject + " relative to " + control.get().label();
            case PERCENT -> "Change in " + Plots.lower(subject) + " (%)";
            case DIFFERENCE ->
                Plots.labelled(
                        "Difference in " + Plots.lower(subject),
                        shown.getFirst().differenceUnit());
        };
    }

    /** Starts a caption. */
    String opening(List<Measure> shown) {
        return control.map(reference -> switch (change) {
                    case RATIO -> subject(shown) + " relative to " + reference.label();
                    case PERCENT, DIFFERENCE ->
                        "Change in " + Plots.lower(subject(shown)) + " from " + reference.label();
                })
                .orElse(subject(shown));
    }

    /** The sentence of a caption that says what is averaged and what the band is. */
    String bandInWords() {
        int replicates = measures.design().replicates();
        String means = replicates > 1 ? " Means of " + replicates + " replicates" : " One run each";
        return switch (band) {
            case INTERVAL -> means + (replicates > 1 ? ", with 95% intervals." : ".");
            case REPLICATES -> means + ", with the range of the middle 90% of them.";
            case TIME -> means + ", with the range over time.";
            case CALIBRATIONS -> means + ", with " + measures.versions().inWords();
            case NONE -> means + ".";
        };
    }

    /** A line at no change, where that is not zero, which charts mark anyway. */
    List<Figure.Guide> guides(boolean onX) {
        double level = change == Change.RATIO ? 1 : 0;
        return control.isPresent() ? List.of(new Figure.Guide("", onX, level, level)) : List.of();
    }
}
