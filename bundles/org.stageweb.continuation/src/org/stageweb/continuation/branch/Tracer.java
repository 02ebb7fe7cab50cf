package org.stageweb.continuation.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.stageweb.api.equilibrium.Eigenvalue;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.continuation.curve.Spot;
import org.stageweb.continuation.curve.Vectors;
import org.stageweb.continuation.curve.Walk;

/** Follows one branch in one direction, and tells its explorer of the special points on the way. */
final class Tracer {
    /** Special points that are closer than this are not told apart. */
    private static final double APART = 1e-7;
    /** Within this share of the range from its end, a branch that cannot go on has arrived. */
    private static final double AT_THE_EDGE = 1e-5;

    private final Explorer explorer;
    private final Scope scope;
    private final Community community;
    private final Spot start;
    private final Walk walk;
    private final List<Station> stations = new ArrayList<>();
    private Reading here;
    private Optional<Ending> ending = Optional.empty();

    Tracer(Explorer explorer, Scope scope, Reading start, double[] tangent) {
        this.explorer = explorer;
        this.scope = scope;
        this.start = start.spot();
        community = Community.of(this.start);
        here = start;
        walk = new Walk(this.start, tangent, scope.longestStep(), scope.sharpestTurn());
    }

    /** Those after the start. */
    List<Station> stations() {
        return stations;
    }

    Ending follow() {
        try {
            while (ending.isEmpty()) {
                scope.cancellation().run();
                if (walk.hasArrived()) {
                    return Ending.RANGE;
                }
                if (!explorer.spend()) {
                    return Ending.because("the limit of mostPoints was reached");
                }
                advance();
            }
            return ending.get();
        } catch (RunFailure e) {
            return Ending.because(String.valueOf(e.getMessage()));
        }
    }

    private void advance() {
        while (!walk.isStuck()) {
            if (losesNodes(significantFall())) {
                return;
            }
            Optional<Walk.Step> step = walk.attempt();
            if (step.isPresent()) {
                if (take(step.get())) {
                    return;
                }
            } else if (walk.latest().found().isEmpty()
                    && losesNodes(walk.latest().lastChange())) {
                return;
            } else {
                walk.shorten(0.5);
            }
        }
        String fault = IntStream.range(0, community.size())
                .filter(i -> walk.here().point()[i] < 1e-200)
                .mapToObj(i -> "'" + here.motion().web().name(community.nodes()[i]) + "' becomes too rare to compute")
                .findFirst()
                .orElse(walk.latest().fault());
        // What cannot stay at 0, as under a fixed quota, meets no branch there: the steps only get ever shorter.
        double[] fall = walk.here().relative(Vectors.times(100 * Walk.SHORTEST, walk.tangent()));
        OptionalInt spent = IntStream.range(0, community.size())
                .filter(i -> fall[i] < -1 && isSignificant(i))
                .findFirst();
        if (Math.abs(walk.here().position() - 0.5) > 0.5 - AT_THE_EDGE) {
            ending = Optional.of(Ending.RANGE);
        } else if (spent.isPresent()
                && !Switching.canBeLost(walk.here(), community.nodes()[spent.getAsInt()])) {
            ending = Optional.of(new Ending(
                    "'" + here.motion().web().name(community.nodes()[spent.getAsInt()]) + "' reaches 0", false));
        } else if (!walk.roundCorner().map(this::take).orElse(false)) {
            ending = Optional.of(Ending.stuck(fault));
        }
    }

    /** The next step's relative change in the nodes that set its direction. The correction finds out about the rest. */
    private double[] significantFall() {
        double[] fall = walk.here().relative(Vectors.times(walk.length(), walk.tangent()));

        boolean significant = IntStream.range(0, community.size()).anyMatch(i -> fall[i] < -0.9 && isSignificant(i));
        return significant ? fall : new double[fall.length];
    }

    private boolean isSignificant(int place) {
        return community.weights(walk.here().point())[place] * walk.tangent()[place] < -0.1;
    }

    /** Whether it went on, towards a branch point within reach at which nodes are lost. */
    private boolean losesNodes(double[] fall) {
        Switching.Loss loss =
                Switching.loss(walk.here(), walk.tangent(), fall, walk.length()).orElse(null);
        if (loss == null) {
            return false;
        }
        Spot near =
                Switching.enter(loss.spot(), loss.nodes(), explorer.nearness()).orElse(null);
        if (near == null) {
            return false;
        }
        Spot last = new Spot(community, near.point());
        if (walk.here().distance(last) > 2 * walk.length() + 10 * explorer.nearness()) {
            return false;
        }
        int first = Arrays.binarySearch(community.nodes(), loss.nodes()[0]);
        if (last.point()[first] < walk.here().point()[first] / 2
                && !walk.stepTo(last)
                        .filter(step -> step.turn() < 2 * scope.sharpestTurn())
                        .map(this::take)
                        .orElse(false)) {
            return false;
        }
        if (ending.isEmpty()) {
            stations.add(explorer.lose(loss, here.station()));
            ending = Optional.of(Ending.MEETS);
        }
        return true;
    }

    /** Takes a step, unless it must be shorter to tell what happens within it. */
    private boolean take(Walk.Step step) {
        Reading next = new Reading(step.to());
        double length = walk.here().distance(step.to());
        if (Reading.movesTheAbsent(next.motion(), next.state())) {
            ending = Optional.of(Ending.MEETS);
            return true;
        }
        List<Crossing> crossings = Crossing.ofInvaders(here, next);
        crossings = crossings.size() > 1 ? crossings : Crossing.ofResidents(here, next, crossings);
        if (crossings.size() > 1 && length > APART * (community.isCostly() ? 1000 : 1)) {
            walk.shorten(Math.clamp((crossings.get(0).share() + crossings.get(1).share()) / 2, 0.1, 0.8));
            return false;
        }
        int last = community.size();
        boolean turnsBack = walk.tangent()[last] * step.tangent()[last] < -1e-14;
        // A turn at which no eigenvalue crosses is a pitchfork, or else hides a second point.
        boolean suspect = turnsBack && crossings.stream().allMatch(Crossing::invader) && length > 1e-3;
        if (suspect || !crossings.isEmpty() && !pass(crossings.getFirst(), step, next, turnsBack)) {
            walk.shorten(0.5);
            return false;
        }
        if (ending.isEmpty()) {
            arrive(step, next, length);
        }
        return true;
    }

    private void arrive(Walk.Step step, Reading next, double length) {
        Spot from = walk.here();
        stations.add(next.station());
        community.sizes().see(next.state());
        walk.take(step);
        if (scope.fine()) {
            walk.limit(Math.max(scope.longestStep() / 10, 1.2 * length * stepsToCrossing(here, next)));
        }
        here = next;
        IntStream.range(0, community.size())
                .filter(i -> community.sizes().isBoundless(step.to().point()[i]))
                .findFirst()
                .ifPresent(i -> ending = Optional.of(Ending.because(
                        "'" + next.motion().web().name(community.nodes()[i]) + "' grows without bound")));

        if (stations.size() > 5
                && Explorer.liesBetween(start, from.point(), step.to().point())) {
            stations.set(stations.size() - 1, new Reading(start).station());
            ending = Optional.of(Ending.CLOSED);
        }
    }

    /** How many more such steps would bring a growth rate to 0. Stopping there finds pairs of points that lie close. */
    private static double stepsToCrossing(Reading from, Reading to) {
        double steps = Double.POSITIVE_INFINITY;
        int unstable = to.unstable();
        int absent = to.invasion().rates().length;
        for (int i = 0; i < absent + 2; i++) {
            int place = i < absent ? i : unstable + absent - i;
            if (i < absent || place >= 0 && place < to.growth().values().size()) {
                double now = Crossing.rate(i < absent, place, to);
                double ahead = now / (Crossing.rate(i < absent, place, from) - now);
                steps = ahead > 0 && Math.abs(now) > 1e-9 * to.growth().radius() ? Math.min(steps, ahead) : steps;
            }
        }
        return steps;
    }

    /** Locates and records a special point within a step. False if that fails, as when the step left its branch. */
    private boolean pass(Crossing crossing, Walk.Step step, Reading next, boolean turnsBack) {
        Spot from = walk.here();
        double[] normal = turnsBack ? from.normal(from.normalised(from.towards(step.to()))) : step.normal();
        Spot spot = crossing.locate(from, next, normal).orElse(null);
        if (spot == null) {
            return false;
        }
        Reading reading = new Reading(spot);
        stations.add(reading.station().critical());
        if (crossing.invader()) {
            double[] before = here.invasion().rates();
            double[] after = next.invasion().rates();
            double[] at = reading.invasion().rates();
            int[] nodes = reading.invasion()
                    .withOffspring(IntStream.range(0, at.length)
                            .filter(i -> i == crossing.place()
                                    || before[i] * after[i] < 0
                                            && Math.abs(at[i]) < 1e-5 * Math.abs(after[i] - before[i])));
            boolean opens = after[crossing.place()] > before[crossing.place()];
            explorer.invade(reading, nodes, opens);
            ending = opens && !scope.everyBranch() ? Optional.of(Ending.MEETS) : ending;
        } else {
            Eigenvalue critical = reading.growth().values().get(crossing.place());
            explorer.meet(
                    reading,
                    reading.kind(critical, turnsBack),
                    Math.abs(critical.imaginary()),
                    from.towards(step.to()));
        }
        return true;
    }
}
