package org.stageweb.sensitivity.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.util.MathArrays;
import org.stageweb.sensitivity.design.Design.Estimate;

/** Partial rank correlations: how steadily an output rises with each input, once the others are allowed for. */
public final class RankCorrelations {
    /** Keeps the matrix invertible when the output follows one input exactly. */
    private static final double RIDGE = 1e-9;

    private RankCorrelations() {}

    /** For each input, with Fisher's interval. Points whose output is NaN are left out. */
    public static List<Estimate> partial(double[][] points, double[] outputs) {
        int inputs = points[0].length;
        int[] kept = IntStream.range(0, points.length)
                .filter(row -> Double.isFinite(outputs[row]))
                .toArray();
        int freedom = kept.length - inputs - 2;
        if (freedom < 1) {
            return Collections.nCopies(inputs, Estimate.UNDEFINED);
        }
        double[][] ranks = new double[inputs + 1][];
        Arrays.setAll(
                ranks,
                column -> standardRanks(Arrays.stream(kept)
                        .mapToDouble(row -> column < inputs ? points[row][column] : outputs[row])
                        .toArray()));
        RealMatrix correlations = new Array2DRowRealMatrix(inputs + 1, inputs + 1);
        for (int i = 0; i <= inputs; i++) {
            for (int j = 0; j <= i; j++) {
                double r = i == j ? 1 + RIDGE : dot(ranks[i], ranks[j]);
                correlations.setEntry(i, j, r);
                correlations.setEntry(j, i, r);
            }
        }
        RealMatrix precision = new LUDecomposition(correlations).getSolver().getInverse();
        double half = Bootstrap.NORMAL_95 / Math.sqrt(freedom);
        List<Estimate> estimates = new ArrayList<>();
        for (int i = 0; i < inputs; i++) {
            double r = -precision.getEntry(i, inputs)
                    / Math.sqrt(precision.getEntry(i, i) * precision.getEntry(inputs, inputs));
            double z = 0.5 * StrictMath.log((1 + r) / (1 - r));
            boolean varies = dot(ranks[i], ranks[i]) > 0 && dot(ranks[inputs], ranks[inputs]) > 0;
            estimates.add(
                    varies
                            ? new Estimate(r, StrictMath.tanh(z - half), StrictMath.tanh(z + half))
                            : Estimate.UNDEFINED);
        }
        return estimates;
    }

    /** Ranks with mean 0 and length 1; all 0 for a constant. */
    private static double[] standardRanks(double[] values) {
        double[] ranks = Arrays.stream(new NaturalRanking().rank(values))
                .map(rank -> rank - (values.length + 1) / 2.0)
                .toArray();
        double length = Math.sqrt(dot(ranks, ranks));
        return length > 0 ? MathArrays.scale(1 / length, ranks) : ranks;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
