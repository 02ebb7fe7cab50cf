package org.stageweb.continuation.branch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.stageweb.api.equilibrium.Eigenvalues;
import org.stageweb.api.equilibrium.Motion;
import org.stageweb.api.web.Species;
import org.stageweb.continuation.curve.Correction;
import org.stageweb.continuation.curve.Spot;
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

    /** Into the residents as they are. */
    Invasion(Motion motion, double[] state, int[] absent) {
        this(motion, absent, motion.whenRare(state, absent));
    }

    private Invasion(Motion motion, int[] absent, double[][] matrix) {
        this.absent = absent;
        this.matrix = matrix;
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

    /**
     * Into an equilibrium. Some models share a predator's effort among the prey that live, however rare. What counts in
     * the long run is then the equilibrium that the residents reach beside a trace of each species.
     */
    static Invasion at(Spot spot, int[] absent) {
        Motion motion = Community.of(spot).motion(spot.point());
        if (absent.length == 0 || !feelsTraces(spot, absent)) {
            return new Invasion(motion, Switching.state(spot, absent), absent);
        }
        double[][] matrix = new double[absent.length][absent.length];
        for (Species species : motion.web().species()) {
            int[] places = IntStream.range(0, absent.length)
                    .filter(i -> species.stages().contains(absent[i]))
                    .toArray();
            int[] nodes = Arrays.stream(places).map(i -> absent[i]).toArray();
            double[][] block = nodes.length == 0
                    ? new double[0][]
                    : motion.whenRare(Switching.state(besideTraces(spot, nodes), nodes), nodes);
            for (int row = 0; row < places.length; row++) {
                for (int column = 0; column < places.length; column++) {
                    matrix[places[row]][places[column]] = block[row][column];
                }
            }
        }
        return new Invasion(motion, absent, matrix);
    }

    private static Spot withTraces(Spot spot, int[] absent) {
        Community community = Community.of(spot);
        double[] state = community.state(spot.point());
        Arrays.stream(absent).forEach(node -> state[node] = Switching.TRACE);
        return Community.spot(
                community.family(), community.sizes(), community.nodes(), state, community.positions(spot.point()));
    }

    private static boolean feelsTraces(Spot spot, int[] absent) {
        double[] jump = Vectors.plus(withTraces(spot, absent).residual(), -1, spot.residual());
        return Vectors.largest(jump) > (spot.sheet().isCostly() ? 1e-8 : 0)
                && IntStream.range(0, jump.length)
                        .anyMatch(row -> Math.abs(jump[row]) > 1e-9 * Vectors.largest(spot.slopes()[row]));
    }

    /** The residents' equilibrium, at the same values, beside a trace of some absent nodes. */
    static Spot besideTraces(Spot spot, int[] absent) {
        Spot guess = withTraces(spot, absent);
        int length = spot.point().length;
        double[][] held = IntStream.range(spot.sheet().size(), length)
                .mapToObj(index -> Vectors.unit(length, index))
                .toArray(double[][]::new);
        return feelsTraces(spot, absent)
                ? Correction.from(spot, guess, held).found().orElse(guess)
                : guess;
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
