package org.stageweb.fitting.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.stageweb.fitting.search.Descent.Care;

/**
 * One side of a profile likelihood: a value is held further and further from its estimate, and the others are fitted
 * again, until the sum of squares has risen by t² s².
 *
 * @param limit the end of the 95% interval; the bound if the sum never rises so far
 * @param values where the value was held
 * @param sums the least sum of squares at each
 * @param lowest the best point met, which may beat the fit
 */
public record Profile(double limit, double[] values, double[] sums, Minimum lowest) {
    private static final int MOST_STEPS = 24;
    private static final Care CARE = new Care(1e-3, 1e-5, 25);

    /** A held value, and the square root of the rise as a share of that at the limit. */
    private record Step(double distance, double height, Minimum minimum) {}

    /** For each value the lower side, then the upper. */
    public static List<Profile> all(Problem problem, Minimum best, Uncertainty linear, Workers workers) {
        return workers
                .map(
                        2 * problem.size(),
                        task -> trace(problem, best, linear, task / 2, task % 2 == 0 ? -1 : 1)
                                .pack())
                .stream()
                .map(Profile::unpack)
                .toList();
    }

    /** The sum of squares at the ends of the intervals. */
    public static double threshold(Minimum best, Uncertainty linear) {
        return best.sumOfSquares() + linear.quantile() * linear.quantile() * linear.variance();
    }

    private static Profile trace(Problem problem, Minimum best, Uncertainty linear, int index, int side) {
        double centre = best.point()[index];
        double room = Math.abs((side < 0 ? problem.lower() : problem.upper())[index] - centre);
        double rise = threshold(best, linear) - best.sumOfSquares();
        List<Step> steps = new ArrayList<>();
        Step inside = new Step(0, 0, best);
        Step outside = new Step(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, best);
        double distance = Math.min(room, Math.clamp(0.4 * linear.quantile() * linear.standardError(index), 1e-7, 0.5));
        while (steps.size() < MOST_STEPS && inside.distance() < room) {
            double[] guess = inside.minimum().point().clone();
            for (int j = 0; j < guess.length; j++) {
                guess[j] += linear.follow(index, j) * side * (distance - inside.distance());
            }
            Minimum found = refit(problem.holding(index, centre + side * distance), guess, inside.minimum());
            Step step = new Step(
                    distance, Math.sqrt(Math.max(0, found.sumOfSquares() - best.sumOfSquares()) / rise), found);
            steps.add(step);
            inside = step.height() < 1 ? step : inside;
            outside = step.height() < 1 ? outside : step;
            if (Math.abs(step.height() - 1) < 2e-3 || outside.distance() - inside.distance() < 1e-3 * distance) {
                inside = step;
                break;
            }
            distance = Math.min(room, next(inside, outside));
        }
        steps.sort(Comparator.comparingDouble(Step::distance));
        boolean open = Double.isInfinite(outside.distance()) && inside.height() < 0.99;
        Minimum lowest = new Minimum(best.point(), best.residuals(), true, 0, 0);
        for (Step step : steps) {
            Minimum found = step.minimum();
            lowest = found.sumOfSquares() < lowest.sumOfSquares() ? found.after(lowest) : lowest.after(found);
        }
        return new Profile(
                centre + side * (open ? room : inside.distance()),
                steps.stream().mapToDouble(s -> centre + side * s.distance()).toArray(),
                steps.stream().mapToDouble(s -> s.minimum().sumOfSquares()).toArray(),
                lowest);
    }

    /** The straight line from the last point can leave a curved valley, so that point is the second guess. */
    private static Minimum refit(Problem held, double[] guess, Minimum last) {
        double along = Minimum.sumOfSquares(held.residuals().at(held.confine(guess), 1));
        double still = Minimum.sumOfSquares(held.residuals().at(held.confine(last.point()), 1));
        return Descent.from(held, along <= still ? guess : last.point(), 1, CARE, Workers.SERIAL, _ -> {});
    }

    /** The height is nearly linear in the distance, so a secant finds the limit in a few steps. */
    private static double next(Step inside, Step outside) {
        if (Double.isInfinite(outside.distance())) {
            return Math.min(inside.distance() * Math.clamp(1.05 / inside.height(), 1.05, 1.8), inside.distance() + 1);
        }
        double share = Double.isInfinite(outside.height())
                ? 0.5
                : Math.clamp((1 - inside.height()) / (outside.height() - inside.height()), 0.1, 0.9);
        return inside.distance() + share * (outside.distance() - inside.distance());
    }

    private double[] pack() {
        double[] tail = lowest.pack();
        int count = values.length;
        double[] packed = Arrays.copyOf(new double[] {limit, count}, 2 + 2 * count + tail.length);
        System.arraycopy(values, 0, packed, 2, count);
        System.arraycopy(sums, 0, packed, 2 + count, count);
        System.arraycopy(tail, 0, packed, 2 + 2 * count, tail.length);
        return packed;
    }

    private static Profile unpack(double[] packed) {
        int count = (int) packed[1];
        return new Profile(
                packed[0],
                Arrays.copyOfRange(packed, 2, 2 + count),
                Arrays.copyOfRange(packed, 2 + count, 2 + 2 * count),
                Minimum.unpack(Arrays.copyOfRange(packed, 2 + 2 * count, packed.length)));
    }
}
