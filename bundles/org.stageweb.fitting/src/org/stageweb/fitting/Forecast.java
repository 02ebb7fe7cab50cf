package org.stageweb.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.observed.ObservedSeries;
import org.stageweb.fitting.Evidence.Use;

/**
 * How well the held-back observations are foretold, against "no change": the last fitted observation carried forward.
 *
 * @param model the weighted sum of squares of ln(observed / predicted)
 * @param noChange the same for "no change"
 */
record Forecast(String series, int count, double model, double noChange) {
    /** 1 is perfect, 0 no better than "no change", and below 0 worse. */
    double skill() {
        return 1 - model / noChange;
    }

    /** One for each series that has values on both sides of the cut, and then their total; or none. */
    static List<Forecast> of(Fit fit) {
        Evidence evidence = fit.evidence();
        List<Forecast> all = new ArrayList<>();
        for (int s = 0; s < evidence.series.size(); s++) {
            ObservedSeries one = evidence.series.get(s);
            int[] fitted = evidence.places(s, Use.FITTED).toArray();
            if (fitted.length == 0) {
                continue;
            }
            double last = IntStream.of(fitted)
                    .filter(i -> one.times()[i] == one.times()[fitted[fitted.length - 1]])
                    .mapToDouble(i -> StrictMath.log(one.values()[i]))
                    .average()
                    .orElseThrow();
            Forecast sum = new Forecast(one.name(), 0, 0, 0);
            for (int i : evidence.places(s, Use.HELD_BACK).toArray()) {
                double miss = fit.residual(s, i);
                double change = StrictMath.log(one.values()[i]) - last;
                sum = sum.plus(new Forecast("", 1, one.weights()[i] * miss * miss, one.weights()[i] * change * change));
            }
            if (sum.count > 0 && !Double.isNaN(sum.model)) {
                all.add(sum);
            }
        }
        if (!all.isEmpty()) {
            all.add(all.stream().reduce(new Forecast("all", 0, 0, 0), Forecast::plus));
        }
        return all;
    }

    private Forecast plus(Forecast other) {
        return new Forecast(series, count + other.count, model + other.model, noChange + other.noChange);
    }
}
