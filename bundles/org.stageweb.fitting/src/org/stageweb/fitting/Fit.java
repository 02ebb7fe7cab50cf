package org.stageweb.fitting;

import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.fitting.search.Minimum;
import org.stageweb.fitting.search.Profile;
import org.stageweb.fitting.search.Search;
import org.stageweb.fitting.search.Uncertainty;

/**
 * A candidate, fitted.
 *
 * @param before the sum of squares at today's values; infinite if that run fails
 * @param profiles two for each value, or none
 * @param curves one for each series
 */
record Fit(
        Candidate candidate,
        Evidence evidence,
        double before,
        Search.Result search,
        Minimum best,
        Uncertainty linear,
        List<Profile> profiles,
        List<Curve> curves) {
    int size() {
        return candidate.free().size();
    }

    /** The free values that have an effect, and the scale of each index. */
    int estimated() {
        return (int) IntStream.range(0, size()).filter(i -> !linear.isIdle(i)).count() + evidence.indices();
    }

    /** NaN where there are too few observations for its correction. */
    double aicc() {
        double n = evidence.count();
        double k = estimated();
        return n - k > 1
                ? n * StrictMath.log(Math.max(best.sumOfSquares() / n, Uncertainty.LEAST_VARIANCE))
                        + 2 * k
                        + 2 * k * (k + 1) / (n - k - 1)
                : Double.NaN;
    }

    String address(int i) {
        return candidate.free().get(i).address();
    }

    double value(int i) {
        return candidate.free().get(i).fromSearch(best.point()[i]);
    }

    /** An end of the 95% interval. The side is -1 or 1. */
    double limit(int i, int side) {
        return candidate
                .free()
                .get(i)
                .fromSearch(
                        profiles.isEmpty()
                                ? linear.limit(i, side)
                                : profiles.get(2 * i + (side < 0 ? 0 : 1)).limit());
    }

    /** What is wrong with an estimate, in a word for scripts; {@code ok} if nothing. */
    String status(int i) {
        FreeValue free = candidate.free().get(i);
        double x = best.point()[i];
        if (linear.isUndetermined(i)) {
            return "undetermined";
        }
        if (x < free.toSearch(free.low()) + 1e-4 || x > free.toSearch(free.high()) - 1e-4) {
            return "at_bound";
        }
        double low = limit(i, -1);
        double high = limit(i, 1);
        boolean wide = free.unit() == 0 && high - free.floor() > 100 * (low - free.floor());
        return wide || low == free.low() && high == free.high() ? "weak" : "ok";
    }

    /** ln(observed / predicted). */
    double residual(int s, int i) {
        return evidence.residual(s, i, curves.get(s).atObservations()[i]);
    }
}
