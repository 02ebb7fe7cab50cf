package org.stageweb.fitting.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.special.Erf;

/** What the slopes at the best fit say about the values: the covariance s² (J'J)⁻¹, on the search's scale. */
public final class Uncertainty {
    /** Data without noise are still met only to within a solver's error. */
    public static final double LEAST_VARIANCE = 1e-12;

    /** A direction whose effect is this far below the strongest is lost in the error of the finite differences. */
    private static final double FLAT = 1e-6;
    /** The part of a value that must lie along flat directions for it to be undetermined. */
    private static final double INVOLVED = 1e-3;

    private static final double NORMAL_95 = 1.959963984540054;

    private final Problem problem;
    private final Minimum best;
    private final double variance;
    private final double quantile;
    private final double[][] jacobian;
    /** (J'J)⁻¹ without the flat directions. */
    private final double[][] inverse;
    /** The projection on the flat directions. */
    private final double[][] flat;

    /**
     * @param slopes for each value, the derivatives of the residuals; empty where they are unknown
     * @param freedom the observations less all that was estimated from them; at least 1
     */
    public Uncertainty(Problem problem, Minimum best, List<double[]> slopes, int freedom) {
        this.problem = problem;
        this.best = best;
        int size = problem.size();
        variance = Math.max(LEAST_VARIANCE, best.sumOfSquares() / freedom);
        quantile = new TDistribution(freedom).inverseCumulativeProbability(0.975);
        jacobian = new double[Math.max(size, best.residuals().length)][size];
        for (int i = 0; i < size; i++) {
            for (int row = 0; row < slopes.get(i).length; row++) {
                jacobian[row][i] = slopes.get(i)[row];
            }
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(jacobian, false));
        double[] strengths = svd.getSingularValues();
        inverse = new double[size][size];
        flat = new double[size][size];
        for (int d = 0; d < size; d++) {
            double[] direction = svd.getV().getColumn(d);
            boolean isFlat = strengths[d] <= FLAT * Math.max(1, strengths[0]);
            double[][] sum = isFlat ? flat : inverse;
            double weight = isFlat ? 1 : 1 / (strengths[d] * strengths[d]);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    sum[i][j] += weight * direction[i] * direction[j];
                }
            }
        }
    }

    /** The variance of a residual of weight 1. */
    public double variance() {
        return variance;
    }

    /** Student's t for 95%. */
    public double quantile() {
        return quantile;
    }

    /** Whether some change of this value, alone or with others, leaves every prediction as it is. */
    public boolean isUndetermined(int i) {
        return flat[i][i] > INVOLVED;
    }

    /** Whether the value has no effect at all, to the last bit, as one that the equations never read. */
    public boolean isIdle(int i) {
        return Arrays.stream(jacobian).allMatch(row -> row[i] == 0);
    }

    /** The undetermined values, in groups that can stand in for each other. One by itself has no effect at all. */
    public List<List<Integer>> confounded() {
        List<List<Integer>> groups = new ArrayList<>();
        for (int i :
                IntStream.range(0, flat.length).filter(this::isUndetermined).toArray()) {
            List<Integer> group = new ArrayList<>(List.of(i));
            for (List<Integer> other : List.copyOf(groups)) {
                if (other.stream().anyMatch(j -> Math.abs(flat[i][j]) > INVOLVED)) {
                    group.addAll(other);
                    groups.remove(other);
                }
            }
            groups.add(group.stream().sorted().toList());
        }
        return groups;
    }

    public double standardError(int i) {
        return isUndetermined(i) ? Double.POSITIVE_INFINITY : Math.sqrt(variance * inverse[i][i]);
    }

    /** An end of the 95% interval, cut at the bound. The side is -1 or 1. */
    public double limit(int i, int side) {
        return Math.clamp(best.point()[i] + side * quantile * standardError(i), problem.lower()[i], problem.upper()[i]);
    }

    /** NaN if either is undetermined. */
    public double correlation(int i, int j) {
        return isUndetermined(i) || isUndetermined(j)
                ? Double.NaN
                : Math.clamp(inverse[i][j] / Math.sqrt(inverse[i][i] * inverse[j][j]), -1, 1);
    }

    /** How the best value j moves when value i is held a unit away. */
    double follow(int i, int j) {
        return isUndetermined(i) ? flat[i][j] / flat[i][i] : inverse[i][j] / inverse[i][i];
    }

    /** The variance of a quantity with these derivatives, by the delta method. */
    public double varianceOf(double[] gradient) {
        double sum = 0;
        for (int i = 0; i < gradient.length; i++) {
            for (int j = 0; j < gradient.length; j++) {
                sum += gradient[i] * inverse[i][j] * gradient[j];
            }
        }
        return variance * Math.max(0, sum);
    }

    /**
     * Points from the normal distribution around the best fit. The bounds enter as a weak prior, of the variance of a
     * uniform one, so that what the data leave open spreads over its range and keeps its ties to the other values.
     */
    public List<double[]> draws(int count, long seed) {
        int size = problem.size();
        double scatter = Math.sqrt(variance) * quantile / NORMAL_95;
        RealMatrix stacked = new Array2DRowRealMatrix(jacobian.length + size, size);
        stacked.setSubMatrix(jacobian, 0, 0);
        for (int i = 0; i < size; i++) {
            stacked.setEntry(
                    jacobian.length + i, i, scatter * Math.sqrt(12) / (problem.upper()[i] - problem.lower()[i]));
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(stacked);
        double[] strengths = svd.getSingularValues();
        SplittableRandom random = new SplittableRandom(seed);
        List<double[]> draws = new ArrayList<>();
        for (int draw = 0; draw < count; draw++) {
            double[] normal = new double[size];
            for (int d = 0; d < size; d++) {
                normal[d] = Math.sqrt(2) * Erf.erfInv(random.nextDouble(-1 + 1e-12, 1)) * scatter / strengths[d];
            }
            double[] point = svd.getV().operate(normal);
            for (int i = 0; i < size; i++) {
                point[i] += best.point()[i];
            }
            draws.add(problem.confine(point));
        }
        return draws;
    }
}
