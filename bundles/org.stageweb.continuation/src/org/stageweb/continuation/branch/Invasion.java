package org.stageweb.continuation.branch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.stageweb.api.equilibrium.Eigenvalues;
import org.stageweb.api.equilibrium.Motion;
import org.stageweb.continuation.curve.Vectors;

/**
 * How absent nodes grow when rare. Those that give rise to each other, as the stages of a life cycle do, grow at one
 * rate. The equations tell which they are, since in some models a species' stages live apart.
 */
final class Invasion {
    private final int[] absent;
    private final double[][] matrix;
    /** By place, the places that it gives rise to, itself included. */
    private final BitSet[] offspring;

    private final double[] rates;

    Invasion(Motion motion, double[] state, int[] absent) {
        this.absent = absent;
        matrix = motion.whenRare(state, absent);
        offspring = new BitSet[absent.length];
        Arrays.setAll(offspring, place -> reach(place, new BitSet()));
        rates = new double[absent.length];
        for (int place = 0; place < absent.length; place++) {
            int[] cycle = lifeCycle(place);
            rates[place] = cycle[0] < place
                    ? rates[cycle[0]]
                    : motion.growth(Eigenvalues.of(block(cycle))).dominant().real();
        }
    }

    private BitSet reach(int from, BitSet reached) {
        reached.set(from);
        for (int to = 0; to < absent.length; to++) {
            if (matrix[to][from] != 0 && !reached.get(to)) {
                reach(to, reached);
            }
        }
        return reached;
    }

    private int[] lifeCycle(int place) {
        return offspring[place].stream()
                .filter(other -> offspring[other].get(place))
                .toArray();
    }

    private double[][] block(int[] places) {
        double[][] block = new double[places.length][];
        Arrays.setAll(
                block,
                row -> Arrays.stream(places)
                        .mapToDouble(column -> matrix[places[row]][column])
                        .toArray());
        return block;
    }

    int[] absent() {
        return absent;
    }

    /** Per unit time, in the order of {@link #absent}. */
    double[] rates() {
        return rates;
    }

    double largest() {
        return Arrays.stream(rates).max().orElse(Double.NaN);
    }

    /** These places' nodes, with all that they give rise to. */
    int[] withOffspring(IntStream places) {
        return places.flatMap(place -> offspring[place].stream())
                .distinct()
                .sorted()
                .map(place -> absent[place])
                .toArray();
    }

    /** The proportions in which they all stay as they are, where they neither grow nor decline. */
    double[] proportions() {
        double size = Arrays.stream(matrix).mapToDouble(Vectors::largest).max().orElse(0);
        double[] ones = new double[absent.length];
        Arrays.fill(ones, 1);
        // A shift above the growth rate keeps all entries positive, and those of species that tie alike.
        double top = Math.abs(Eigenvalues.of(matrix).dominant().real());
        return Vectors.eigenvector(matrix, 1e-6 * size + 10 * top + 1e-100, ones);
    }
}
