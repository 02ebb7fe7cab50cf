package org.stageweb.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.observed.Clock;
import org.stageweb.api.observed.Observations;
import org.stageweb.api.observed.ObservedSeries;
import org.stageweb.api.observed.ObservedSeries.Quantity;

/** The observations as the fit uses them: which of them count, and how each is compared with a prediction. */
final class Evidence {
    /** What becomes of an observation. */
    enum Use {
        FITTED("fitted"),
        /** A zero that counts against a prediction above the detection limit. */
        UNDETECTED("undetected"),
        HELD_BACK("held_back"),
        ZERO("zero"),
        NO_WEIGHT("no_weight");

        final String word;

        Use(String word) {
            this.word = word;
        }

        boolean counts() {
            return this == FITTED || this == UNDETECTED;
        }
    }

    /** A prediction counts as at least this share of its series' smallest value, so that an extinction has a finite cost. */
    static final double FLOOR = 1e-9;

    final List<ObservedSeries> series;
    final Clock clock;
    /** Observations after this time of the table are held back. */
    final double cut;
    /** The table's time at the last observation. */
    final double last;

    private final Use[][] uses;
    /** The logarithm of each value, or of the detection limit for a zero. */
    private final double[][] logs;

    Evidence(Observations observed, boolean undetected, double holdBack, Notes notes) {
        clock = observed.clock();
        last = observed.series().stream()
                .flatMapToDouble(one -> Arrays.stream(one.times()))
                .max()
                .orElseThrow(() -> new InputException("the observations hold no values to fit"));
        cut = last - holdBack + 1e-9 * holdBack;
        series = observed.series().stream()
                .filter(one -> isUsable(one, undetected, notes))
                .toList();
        uses = new Use[series.size()][];
        logs = new double[series.size()][];
        List<String> zeros = new ArrayList<>();
        for (int s = 0; s < uses.length; s++) {
            ObservedSeries one = series.get(s);
            double limit = Arrays.stream(one.values()).filter(v -> v > 0).min().orElseThrow() / 2;
            logs[s] = Arrays.stream(one.values())
                    .map(value -> StrictMath.log(value > 0 ? value : limit))
                    .toArray();
            uses[s] = IntStream.range(0, logs[s].length)
                    .mapToObj(i -> use(one, i, undetected))
                    .toArray(Use[]::new);
            long count = Arrays.stream(one.values()).filter(v -> v == 0).count();
            if (count > 0) {
                zeros.add(count + " in " + one.name());
            }
        }
        if (!zeros.isEmpty()) {
            notes.warn("Zeros (" + String.join(", ", zeros) + ") "
                    + (undetected
                            ? "stand for anything below half the smallest other value of their series."
                            : "have no logarithm and are left out. With zeros set to undetected they count."));
        }
        if (count() == 0) {
            throw new InputException("no observation above 0 is left to fit"
                    + (holdBack > 0 ? " when the last " + Numbers.text(holdBack) + " are held back" : ""));
        }
    }

    private boolean isUsable(ObservedSeries one, boolean undetected, Notes notes) {
        boolean positive = Arrays.stream(one.values()).anyMatch(value -> value > 0);
        boolean scaled = IntStream.range(0, one.times().length).anyMatch(i -> use(one, i, undetected) == Use.FITTED);
        if (!positive || one.index() && !scaled) {
            notes.warn("The series " + one.name() + " is not used: "
                    + (positive ? "it is an index, and no fitted value gives its scale." : "all its values are 0."));
            return false;
        }
        return true;
    }

    private Use use(ObservedSeries one, int i, boolean undetected) {
        if (one.weights()[i] == 0) {
            return Use.NO_WEIGHT;
        }
        if (one.values()[i] == 0) {
            return undetected && one.times()[i] <= cut ? Use.UNDETECTED : Use.ZERO;
        }
        return one.times()[i] <= cut ? Use.FITTED : Use.HELD_BACK;
    }

    Use use(int s, int i) {
        return uses[s][i];
    }

    /** The places in a series of the observations with a use. */
    IntStream places(int s, Use use) {
        return IntStream.range(0, uses[s].length).filter(i -> uses[s][i] == use);
    }

    /** The number of observations in the sum of squares. */
    int count() {
        return (int)
                Arrays.stream(uses).flatMap(Arrays::stream).filter(Use::counts).count();
    }

    int indices() {
        return (int) series.stream().filter(ObservedSeries::index).count();
    }

    /** The table's time up to which the fitted observations reach. A catch reaches to the end of its period. */
    double fittedEnd() {
        double[][] times = times(1);
        return IntStream.range(0, times.length)
                .filter(s -> times[s].length > 0)
                .mapToDouble(s -> times[s][times[s].length - 1] + (series.get(s).quantity() == Quantity.CATCH ? 1 : 0))
                .max()
                .orElseThrow();
    }

    /** For each series its first times: those in a share of the fitted period, which holds three times at least. */
    double[][] times(double horizon) {
        double[] all = IntStream.range(0, series.size())
                .boxed()
                .flatMapToDouble(s ->
                        places(s, Use.FITTED).mapToDouble(i -> series.get(s).times()[i]))
                .sorted()
                .distinct()
                .toArray();
        double end = horizon == 1
                ? cut
                : Math.max(all[Math.min(2, all.length - 1)], all[0] + horizon * (all[all.length - 1] - all[0]));
        return series.stream()
                .map(one ->
                        Arrays.stream(one.times()).filter(time -> time <= end).toArray())
                .toArray(double[][]::new);
    }

    /**
     * The logarithms of a series' predictions, with an index's scale applied.
     *
     * @param predicted at the series' first {@code known} times, and then at any others
     */
    double[] logPredictions(int s, double[] predicted, int known) {
        ObservedSeries one = series.get(s);
        double top = 0;
        double most = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < known; i++) {
            top = uses[s][i] == Use.FITTED ? Math.max(top, predicted[i]) : top;
            most = Math.max(most, one.values()[i]);
            least = one.values()[i] > 0 ? Math.min(least, one.values()[i]) : least;
        }
        boolean scaled = one.index() && top > 0;
        double smallest = most > 0 ? least : StrictMath.exp(logs[s][0]);
        double floor = Math.max(Double.MIN_NORMAL, FLOOR * (scaled ? top * (smallest / most) : smallest));
        double[] result = new double[predicted.length];
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < result.length; i++) {
            result[i] = StrictMath.log(Math.max(predicted[i], floor));
            if (scaled && i < known && uses[s][i] == Use.FITTED) {
                sum += one.weights()[i] * (logs[s][i] - result[i]);
                weights += one.weights()[i];
            }
        }
        for (int i = 0; scaled && i < result.length; i++) {
            result[i] += sum / weights;
        }
        return result;
    }

    /** ln(observed / predicted), unweighted. For an undetected zero it is 0 while the prediction is below the limit. */
    double residual(int s, int i, double logPrediction) {
        double residual = logs[s][i] - logPrediction;
        return series.get(s).values()[i] > 0
                ? residual
                : uses[s][i] == Use.UNDETECTED ? Math.min(0, residual) : Double.NaN;
    }

    /** The weighted residuals of the observations that count, from predictions at each series' first times. */
    double[] residuals(double[][] predicted) {
        int most = 0;
        for (double[] some : predicted) {
            most += some.length;
        }
        double[] residuals = new double[most];
        int count = 0;
        for (int s = 0; s < predicted.length; s++) {
            double[] fitted = logPredictions(s, predicted[s], predicted[s].length);
            for (int i = 0; i < fitted.length; i++) {
                if (uses[s][i].counts()) {
                    residuals[count++] = Math.sqrt(series.get(s).weights()[i]) * residual(s, i, fitted[i]);
                }
            }
        }
        return Arrays.copyOf(residuals, count);
    }
}
