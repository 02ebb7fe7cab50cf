package org.stageweb.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.interval.BinomialProportion;
import org.hipparchus.stat.interval.ConfidenceInterval;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Answer;

/**
 * A treatment's effect on a metric, draw by draw against the first treatment.
 *
 * @param today the effect at today's values
 * @param higher the draws in which the effect is above 0
 */
record Contrast(
        String metric,
        String label,
        String treatment,
        String control,
        double today,
        Spread spread,
        int higher,
        int lower) {
    /** A difference below this share of the values is the solver's error. */
    static final double NO_EFFECT = 1e-7;

    static Contrast of(Outcomes treated, Outcomes control, int metric, String label, int draws) {
        double[] effects = IntStream.range(0, draws)
                .mapToDouble(draw -> difference(treated.outputs[metric][draw], control.outputs[metric][draw]))
                .toArray();
        return new Contrast(
                control.arm.metrics().get(metric),
                label,
                treated.arm.name(),
                control.arm.name(),
                difference(treated.arm.today()[metric], control.arm.today()[metric]),
                Spread.of(effects),
                (int) Arrays.stream(effects).filter(effect -> effect > 0).count(),
                (int) Arrays.stream(effects).filter(effect -> effect < 0).count());
    }

    private static double difference(double treated, double control) {
        return Math.abs(treated - control) <= NO_EFFECT * Math.abs(control) ? 0 : treated - control;
    }

    /** The sign to keep is today's; where today has none, the commoner one. */
    private boolean rises() {
        return today > 0 || !(today < 0) && higher >= lower;
    }

    /** The share of draws in which the effect keeps its sign, with Wilson's 95% interval. */
    private double[] share() {
        int count = rises() ? higher : lower;
        int draws = spread.draws();
        if (draws == 0) {
            return new double[] {Double.NaN, Double.NaN, Double.NaN};
        }
        ConfidenceInterval interval = BinomialProportion.getWilsonScoreInterval(draws, (double) count / draws, 0.95);
        return new double[] {
            (double) count / draws, Math.max(0, interval.getLowerBound()), Math.min(1, interval.getUpperBound())
        };
    }

    boolean differs() {
        return higher + lower > 0;
    }

    /** Never rounded to all or none unless it is. */
    private String percent(int count) {
        double percent = 100.0 * count / spread.draws();
        return (count > 0 && percent < 1
                        ? "under 1"
                        : count < spread.draws() && percent > 99 ? "over 99" : Long.toString(Math.round(percent)))
                + "%";
    }

    String sentence() {
        int other = rises() ? lower : higher;
        return label + " is " + (rises() ? "higher" : "lower") + " under '" + treatment + "' than under '" + control
                + "' in "
                + percent(rises() ? higher : lower) + " of " + spread.draws() + " draws"
                + (other > 0 ? ", and " + (rises() ? "lower" : "higher") + " in " + percent(other) : "") + ".";
    }

    static Table table(List<Contrast> all) {
        return new Table(
                "effects",
                Stream.of(
                                List.of("metric", "treatment", "control", "today"),
                                Spread.COLUMNS,
                                List.of("higher", "lower", "same_sign", "same_sign_low", "same_sign_high"))
                        .flatMap(List::stream)
                        .toList(),
                all.stream()
                        .map(one -> Stream.of(
                                        Stream.of(one.metric, one.treatment, one.control, Numbers.text(one.today)),
                                        one.spread.cells(),
                                        Stream.of(one.higher, one.lower).map(String::valueOf),
                                        Arrays.stream(one.share()).mapToObj(Numbers::text))
                                .flatMap(cells -> cells)
                                .toList())
                        .toList());
    }

    static Table shown(List<Contrast> all) {
        return new Table(
                "effects",
                List.of(
                        "Result",
                        "Treatment",
                        "Effect today",
                        "Median effect",
                        "95% of draws",
                        "Higher in",
                        "Lower in"),
                all.stream()
                        .filter(Contrast::differs)
                        .map(one -> List.of(
                                one.label,
                                one.treatment,
                                Numbers.text(one.today, 3),
                                Numbers.text(one.spread.median(), 3),
                                one.spread.range(),
                                one.percent(one.higher),
                                one.percent(one.lower)))
                        .toList());
    }

    Answer answer() {
        return new Answer()
                .put("metric", metric)
                .put("treatment", treatment)
                .put("control", control)
                .put("today", today)
                .put("median", spread.median())
                .put("sameSign", share()[0]);
    }
}
