package org.stageweb.sensitivity.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.util.MathArrays;
import org.stageweb.sensitivity.design.Design.Estimate;

/** Partial rank correlations: how steadily an output rises with each input, once the others are allowed for. */
final class RankCorrelations {
    /** Keeps the matrix invertible when inputs follow each other exactly. */
    private static final double RIDGE = 1e-9;

    private final int[] rows;
    private final double[][] ranks;
    /** The inverse of the inputs' correlations, which all outputs share. */
    private final RealMatrix precision;

    /** @param rows the points that count; more than there are inputs, by 3 at least */
    RankCorrelations(double[][] points, int[] rows) {
        this.rows = rows;
        int inputs = points[0].length;
        ranks = new double[inputs][];
        Arrays.setAll(
                ranks,
                input -> standardRanks(Arrays.stream(rows)
                        .mapToDouble(row -> points[row][input])
                        .toArray()));
        double[][] correlations = new double[inputs][inputs];
        for (int i = 0; i < inputs; i++) {
            for (int j = 0; j <= i; j++) {
                correlations[i][j] = i == j ? 1 + RIDGE : dot(ranks[i], ranks[j]);
                correlations[j][i] = correlations[i][j];
            }
        }
        precision = new LUDecomposition(new Array2DRowRealMatrix(correlations, false))
                .getSolver()
                .getInverse();
    }

    boolean isFor(int[] others) {
        return Arrays.equals(rows, others);
    }

    /** For each input, with Fisher's interval. */
    List<Estimate> partial(double[] outputs) {
        double[] output = standardRanks(
                Arrays.stream(rows).mapToDouble(row -> outputs[row]).toArray());
        if (dot(output, output) == 0) {
            return Collections.nCopies(ranks.length, Estimate.UNDEFINED);
        }
        double[] plain =
                Arrays.stream(ranks).mapToDouble(input -> dot(input, output)).toArray();
        double[] slopes = precision.operate(plain);
        double unexplained = Math.max(RIDGE, 1 - dot(plain, slopes));
        double half = Bootstrap.NORMAL_95 / Math.sqrt(rows.length - ranks.length - 2);
        List<Estimate> estimates = new ArrayList<>();
        for (int i = 0; i < ranks.length; i++) {
            double r = slopes[i] / Math.sqrt(slopes[i] * slopes[i] + unexplained * precision.getEntry(i, i));
            double z = 0.5 * StrictMath.log((1 + r) / (1 - r));
            estimates.add(
                    dot(ranks[i], ranks[i]) > 0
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
