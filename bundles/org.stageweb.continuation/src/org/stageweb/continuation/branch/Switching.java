package org.stageweb.continuation.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stageweb.api.equilibrium.Motion;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.continuation.curve.Correction;
import org.stageweb.continuation.curve.Root;
import org.stageweb.continuation.curve.Spot;
import org.stageweb.continuation.curve.Vectors;

/**
 * Passes between a branch on which some nodes live and the one on which they do not. The two meet where those nodes,
 * when rare, neither grow nor decline. That is located on the branch without them, so no state is ever negative.
 */
final class Switching {
    /** Stands for lost nodes while their loss is located, since a model may rewire its links when one is exactly 0. */
    static final double TRACE = 1e-100;

    /** A node that has fallen to this share where others are lost may be lost with them. */
    private static final double GONE = 1e-4;

    private static final int TRIES = 14;

    /**
     * Where nodes are lost.
     *
     * @param onward the direction along the branch without them in which they cannot invade
     */
    record Loss(Spot spot, int[] nodes, double[] onward) {}

    private Switching() {}

    /**
     * Locates the loss of what falls fastest, if that is near.
     *
     * @param fall a relative change of the point, below -1 for what would turn negative
     */
    static Optional<Loss> loss(Spot from, double[] tangent, double[] fall, double reach) {
        int[] nodes = Community.of(from).nodes();
        int first = IntStream.range(0, nodes.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> fall[i]))
                .orElse(-1);
        if (first < 0 || !(fall[first] < -0.9)) {
            return Optional.empty();
        }
        int[] tried = {};
        // Species with the same needs go at the same point, and mostly fall alike as they near it.
        for (double alike : new double[] {1e-3, 0.3, 1 + 0.9 / fall[first]}) {
            int[] falling = IntStream.range(0, nodes.length)
                    .filter(i -> 1 - fall[i] / fall[first] <= alike)
                    .map(i -> nodes[i])
                    .toArray();
            try {
                int[] lost = goingWith(from, falling);
                Optional<Loss> loss = lost.length == 0 || Arrays.equals(lost, tried)
                        ? Optional.empty()
                        : locate(from, tangent, lost, reach);
                if (loss.isPresent()) {
                    return loss;
                }
                tried = lost;
            } catch (RunFailure e) {
                return Optional.empty();
            }
        }
        return Optional.empty();
    }

    static boolean canBeLost(Spot spot, int node) {
        return goingWith(spot, new int[] {node}).length > 0;
    }

    /** With the stages that would refill them, and the pools that they alone feed. None if they cannot be lost. */
    private static int[] goingWith(Spot spot, int[] falling) {
        Community community = Community.of(spot);
        Motion motion = community.motion(spot.point());
        double[] before = community.state(spot.point());
        double[] state = before.clone();
        Arrays.stream(falling).forEach(node -> state[node] = 0);
        double[] inflow = motion.change(state);
        for (int node : falling) {
            if (inflow[node] > 0) {
                motion.web().speciesOf(node).stages().forEach(stage -> state[stage] = 0);
            }
        }
        for (int node : community.nodes()) {
            boolean dependent = !motion.dynamics().isPopulation(node)
                    || motion.web().isDetritus(node)
                    || motion.web().speciesOf(node).stages().stream().anyMatch(stage -> state[stage] < before[stage]);
            if (dependent && state[node] > 0 && isFed(motion, before, node) && !isFed(motion, state, node)) {
                state[node] = 0;
            }
        }
        int[] lost = Arrays.stream(community.nodes())
                .filter(node -> state[node] == 0)
                .toArray();
        return Reading.movesTheAbsent(motion, state) ? new int[0] : lost;
    }

    private static boolean isFed(Motion motion, double[] state, int node) {
        double[] empty = state.clone();
        empty[node] = 0;
        return motion.change(empty)[node] > 0;
    }

    private static Optional<Loss> locate(Spot from, double[] tangent, int[] lost, double reach) {
        Community with = Community.of(from);
        IntPredicate stays = i -> i >= with.size() || Arrays.binarySearch(lost, with.nodes()[i]) < 0;
        double[] state = with.state(from.point());
        Arrays.stream(lost).forEach(node -> state[node] = TRACE);
        int[] kept = IntStream.range(0, with.size())
                .filter(stays)
                .map(i -> with.nodes()[i])
                .toArray();
        Spot guess = Community.spot(with.family(), with.sizes(), kept, state, from.position());
        double[] along = Vectors.unit(kept.length + 1, kept.length);
        double[] direction = guess.tangent(along).orElse(along);
        double[] normal = direction[kept.length] > 0.3 ? along : guess.normal(direction);
        Spot first = Correction.of(guess, normal).found().orElse(null);
        if (first == null || first.distance(guess) > 2 * reach) {
            return Optional.empty();
        }
        double probe = Math.copySign(reach / 20, 0.5 - first.position());

        Spot second = Correction.from(first, first.moved(direction, probe), normal)
                .found()
                .orElse(null);
        if (second == null) {
            return Optional.empty();
        }
        double slope =
                (Invasion.at(second, lost).largest() - Invasion.at(first, lost).largest()) / probe;
        Spot found = new Root(spot -> Invasion.at(spot, lost).largest(), 2 * reach, normal)
                .from(first, second)
                .orElse(null);
        if (found == null || Math.abs(found.position() - 0.5) > 0.5 || !allBreakEven(Invasion.at(found, lost), slope)) {
            return Optional.empty();
        }
        int[] gone = IntStream.range(0, kept.length)
                .filter(i -> found.point()[i] < GONE * first.point()[i])
                .map(i -> kept[i])
                .toArray();
        Optional<Loss> loss = Optional.of(new Loss(found, lost, Vectors.times(-Math.signum(slope), direction)));
        return gone.length == 0
                ? loss
                : locate(
                                from,
                                tangent,
                                IntStream.concat(IntStream.of(lost), IntStream.of(gone))
                                        .sorted()
                                        .toArray(),
                                reach)
                        .or(() -> loss);
    }

    private static boolean allBreakEven(Invasion invasion, double slope) {
        double[] rates = invasion.rates();
        IntStream even = IntStream.range(0, rates.length).filter(i -> Math.abs(rates[i]) < 1e-6 * Math.abs(slope));
        return invasion.withOffspring(even).length == rates.length;
    }

    /** The state at a point, with these nodes exactly 0. */
    static double[] state(Spot spot, int[] absent) {
        double[] state = Community.of(spot).state(spot.point());
        Arrays.stream(absent).forEach(node -> state[node] = 0);
        return state;
    }

    /** The point, within a distance of a branch point, of the branch on which these nodes live too. */
    static Optional<Spot> enter(Spot at, int[] invaders, double reach) {
        Community without = Community.of(at);
        int[] nodes = IntStream.concat(Arrays.stream(without.nodes()), Arrays.stream(invaders))
                .sorted()
                .toArray();
        Spot origin = Community.spot(
                without.family(),
                without.sizes(),
                nodes,
                state(Invasion.besideTraces(at, invaders), new int[0]),
                at.position());
        double[] proportions = Invasion.at(at, invaders).proportions();
        double[] direction = new double[nodes.length + 1];
        for (int i = 0; i < invaders.length; i++) {
            direction[Arrays.binarySearch(nodes, invaders[i])] = Math.max(proportions[i], 1e-12);
        }
        direction = origin.normalised(direction);
        double amount = reach;
        for (int attempt = 0; attempt < TRIES && amount > 1e-60; attempt++) {
            Optional<Spot> found = Correction.of(origin.moved(direction, amount), origin.normal(direction))
                    .found();
            double excess = found.map(origin::distance).orElse(100 * reach) / reach;
            if (excess < 5) {
                return found;
            }
            amount /= excess * (attempt == 0 ? 1 : excess * excess);
        }
        return Optional.empty();
    }

    /** The direction at a point in which some of its nodes grow. */
    static Optional<double[]> growing(Spot spot, int[] invaders) {
        double[] normal = new double[spot.point().length];
        for (int node : invaders) {
            int i = Arrays.binarySearch(Community.of(spot).nodes(), node);
            normal[i] = 1 / spot.point()[i];
        }
        return spot.tangent(normal);
    }

    /** Points of the branch that crosses this one where no node is lost, as when a symmetry breaks. */
    static List<Spot> across(Spot at, double[] tangent, double reach) {
        double[][] slopes = at.slopes();
        double size = Arrays.stream(slopes).mapToDouble(Vectors::largest).max().orElse(0);
        double[] free = Vectors.eigenvector(slopes, 1e-9 * size + 1e-100, Vectors.uneven(slopes.length));
        double[] direction = new double[tangent.length];
        Arrays.setAll(direction, i -> i < free.length ? free[i] * at.point()[i] : 0);
        double[] unit = at.normalised(tangent);
        double[] sideways = at.normalised(Vectors.plus(direction, -Vectors.dot(at.normal(unit), direction), unit));
        List<Spot> found = new ArrayList<>();
        for (double sign : new double[] {1, -1}) {
            Correction.of(at.moved(sideways, sign * reach), at.normal(sideways))
                    .found()
                    .ifPresent(found::add);
        }
        return found;
    }
}
