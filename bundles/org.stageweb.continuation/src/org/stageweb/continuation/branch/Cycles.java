package org.stageweb.continuation.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stageweb.api.equilibrium.Eigenvalue;
import org.stageweb.api.equilibrium.Eigenvalues;
import org.stageweb.api.equilibrium.PeriodMap;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.Web;
import org.stageweb.continuation.curve.Correction;
import org.stageweb.continuation.curve.Spot;
import org.stageweb.continuation.curve.Vectors;
import org.stageweb.continuation.curve.Walk;

/** The cycles that are born at a Hopf point, stable or not, and why their branch ends. */
public record Cycles(List<Loop> loops, Ending ending) {
    private static final int ROWS = 400;
    /** The first cycle swings by this share. */
    private static final double FIRST_SWING = 0.03;

    private static final double SMALL_SWING = 0.3;
    private static final double VANISHING = 1e-30;
    /** A node whose peak is this share of its value at the Hopf point counts as lost. */
    private static final double LOST = 2e-3;

    /**
     * One cycle.
     *
     * @param state by node, at one moment of it
     * @param low with {@code high}, the range of each node, and then that of each species' total
     */
    public record Loop(double position, double period, boolean stable, double[] state, double[] low, double[] high) {}

    /** Those of each Hopf point. A branch of cycles that joins two is followed once. */
    public static List<Cycles> from(List<Special> points, Family family, Scope scope, int mostLoops) {
        List<Special> left = new ArrayList<>(points);
        List<Cycles> all = new ArrayList<>();
        while (!left.isEmpty()) {
            Special hopf = left.removeFirst();
            List<Loop> loops = new ArrayList<>();
            Ending ending;
            try {
                ending = follow(hopf, family, scope, mostLoops, loops);
            } catch (RunFailure e) {
                ending = Ending.because(String.valueOf(e.getMessage()));
            }
            Web web = family.subject().web();
            if (ending == Ending.MEETS) {
                Loop last = loops.getLast();
                left.stream()
                        .filter(other -> Math.abs(other.position() - last.position()) < 3 * scope.longestStep()
                                && Math.abs(2 * Math.PI / other.frequency() / last.period() - 1) < 0.2)
                        .min(Comparator.comparingDouble(other -> Math.abs(other.position() - last.position())))
                        .ifPresent(other -> {
                            left.remove(other);
                            loops.add(point(other, last.stable(), web));
                        });
            }
            loops.addFirst(point(hopf, !loops.isEmpty() && loops.getFirst().stable(), web));
            all.add(new Cycles(loops, ending));
        }
        return all;
    }

    private static Loop point(Special hopf, boolean stable, Web web) {
        double[] both = withTotals(hopf.state(), web);
        return new Loop(hopf.position(), 2 * Math.PI / hopf.frequency(), stable, hopf.state(), both, both);
    }

    private static double[] withTotals(double[] state, Web web) {
        double[] both = Arrays.copyOf(state, state.length + web.species().size());
        web.nodes().forEach(node -> both[state.length + web.speciesIndex(node)] += state[node]);
        return both;
    }

    private static Ending follow(Special hopf, Family family, Scope scope, int mostLoops, List<Loop> loops) {
        Walk walk = born(hopf, family, scope).orElse(null);
        if (walk == null) {
            return Ending.because("no small cycle was found beside the Hopf point");
        }
        Orbit orbit = (Orbit) walk.here().sheet();
        double[] before = new double[0];
        while (loops.size() < mostLoops) {
            scope.cancellation().run();
            Loop loop = measure(walk.here());
            double[] swing = swing(loop, orbit.community().nodes());
            if (!loops.isEmpty() && (Vectors.dot(swing, before) < 0 || Vectors.largest(swing) < 1e-5)) {
                // The equilibrium solves the same equations, and a step from a large cycle has only slipped onto it.
                return Vectors.largest(before) < SMALL_SWING ? Ending.MEETS : Ending.stuck("");
            }
            before = swing;
            loops.add(loop);
            orbit.community().sizes().see(Arrays.copyOf(loop.high(), loop.state().length));
            if (walk.hasArrived()) {
                return Ending.RANGE;
            }
            Optional<Ending> natural = naturalEnd(hopf, loops, family.subject().web());
            if (natural.isPresent()) {
                return natural.get();
            }

            if (!step(walk)) {
                boolean fading = Vectors.largest(swing) < FIRST_SWING;
                return fading && loops.size() > 3
                        ? Ending.MEETS
                        : Ending.stuck(walk.latest().fault());
            }
        }
        return Ending.because("the limit of mostCycles (" + mostLoops + ") was reached");
    }

    private static Optional<Ending> naturalEnd(Special hopf, List<Loop> loops, Web web) {
        Loop loop = loops.getLast();
        if (loop.period() > 1.5 * loops.getFirst().period() && onlySlows(loops.get(loops.size() - 2), loop)) {
            return Optional.of(new Ending("its period grows without bound, as when it runs into a saddle", false));
        }
        return web.nodes()
                .filter(node -> loop.high()[node] < LOST * hopf.state()[node]
                        || loop.low()[node] < VANISHING * loop.high()[node])
                .mapToObj(node -> new Ending("'" + web.name(node) + "' all but vanishes from it", false))
                .findFirst();
    }

    /** Near a saddle the period lengthens while the value and the peaks stay. Where a cycle explodes, the peaks move. */
    private static boolean onlySlows(Loop before, Loop loop) {
        double slowing = loop.period() / before.period() - 1;
        return Math.abs(loop.position() - before.position()) < 1e-3 * slowing
                && IntStream.range(0, loop.high().length)
                        .allMatch(i -> Math.abs(loop.high()[i] - before.high()[i]) <= 0.05 * slowing * loop.high()[i]);
    }

    private static boolean step(Walk walk) {
        for (; !walk.isStuck(); walk.shorten(0.4)) {
            Optional<Walk.Step> step = walk.attempt();
            if (step.isPresent()) {
                walk.take(step.get());
                return true;
            }
        }
        return false;
    }

    /** Where the state lies within its range. It turns round when the cycle shrinks through a Hopf point. */
    private static double[] swing(Loop loop, int[] nodes) {
        return Arrays.stream(nodes)
                .mapToDouble(node -> 2 * loop.state()[node] / (loop.low()[node] + loop.high()[node]) - 1)
                .toArray();
    }

    /** Starts from a small cycle in the plane of the critical eigenvectors, which is the null space of A² + ω². */
    private static Optional<Walk> born(Special hopf, Family family, Scope scope) {
        Spot rest = Community.spot(
                family, new Sizes(family.usualState(), hopf.state(), scope.fine()), hopf.state(), hopf.position());
        double[][] matrix = Arrays.stream(rest.slopes())
                .map(row -> Vectors.times(1 / hopf.frequency(), row))
                .toArray(double[][]::new);
        int size = matrix.length;
        double[][] square = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int k = 0; k < size; k++) {
                square[row] = Vectors.plus(square[row], matrix[row][k], matrix[k]);
            }
        }
        double[] cosine = Vectors.eigenvector(square, -1 + 1e-7, Vectors.uneven(size));
        double[] sine = Arrays.stream(matrix)
                .mapToDouble(row -> Vectors.dot(row, cosine))
                .toArray();
        int anchor = IntStream.range(0, size)
                .boxed()
                .max(Comparator.comparingDouble(i -> cosine[i] * cosine[i] + sine[i] * sine[i]))
                .orElseThrow();
        double[] peak = Vectors.plus(Vectors.times(cosine[anchor], cosine), sine[anchor], sine);
        double[] point = Arrays.copyOf(rest.point(), size + 2);
        point[size] = 2 * Math.PI / hopf.frequency();
        point[size + 1] = hopf.position();
        double[] direction = new double[point.length];
        Arrays.setAll(direction, i -> i < size ? point[i] * peak[i] / peak[anchor] : 0);
        Spot origin = new Spot(new Orbit(Community.of(rest), anchor), point);
        double[] normal = origin.normal(direction);
        for (double swing = FIRST_SWING; swing > FIRST_SWING / 30; swing /= 4) {
            Optional<Walk> walk = Correction.of(origin.moved(direction, swing), normal)
                    .found()
                    .filter(spot ->
                            Math.abs(spot.position() - 0.5) <= 0.5 && origin.distance(spot) < 2 * scope.longestStep())
                    .flatMap(spot -> spot.tangent(normal)
                            .map(tangent ->
                                    new Walk(spot, tangent, 1.5 * scope.longestStep(), scope.sharpestTurn() + 0.15)));
            if (walk.isPresent()) {
                return walk;
            }
        }
        return Optional.empty();
    }

    private static Loop measure(Spot spot) {
        Orbit orbit = (Orbit) spot.sheet();
        Community community = orbit.community();
        double[] state = community.state(spot.point());
        PeriodMap map = orbit.map(spot.point());
        Trajectory run = map.run(state, 1, ROWS);
        double[] low = withTotals(state, run.web());
        double[] high = low.clone();
        for (int row = 0; row < run.rowCount(); row++) {
            double[] now = withTotals(run.state(row), run.web());
            Arrays.setAll(low, i -> Math.min(low[i], now[i]));
            Arrays.setAll(high, i -> Math.max(high[i], now[i]));
        }
        double[][] ofReturn = new double[community.size()][];
        Arrays.setAll(ofReturn, row -> Arrays.copyOf(spot.slopes()[row], ofReturn.length));
        // One multiplier is 1, for a shift along the cycle.
        boolean stable = Eigenvalues.of(ofReturn).values().stream()
                        .sorted(Comparator.comparingDouble(Eigenvalue::modulus))
                        .skip(1)
                        .allMatch(value -> StrictMath.hypot(value.real() + 1, value.imaginary()) < 1)
                && !(new Invasion(map, state, community.absent()).largest() > 0);
        return new Loop(spot.position(), orbit.period(spot.point()), stable, state, low, high);
    }
}
