package org.stageweb.continuation.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stageweb.api.equilibrium.Eigenvalue;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.continuation.branch.Boundary.Mark;
import org.stageweb.continuation.curve.Correction;
import org.stageweb.continuation.curve.Root;
import org.stageweb.continuation.curve.Spot;
import org.stageweb.continuation.curve.Vectors;

/**
 * Follows a special point in two parameters. The equilibria then form a surface, and the special points a curve on it.
 * Each step goes along that curve, and then across it to where the critical growth rate is 0. That needs no second
 * derivatives, so it serves every model and every kind of point alike.
 */
public final class Ridge {
    private static final double FIRST_STEP = 1e-3;
    private static final double SHARPEST_TURN = 0.3;

    private final Special special;
    private final Scope scope;
    private final Spot start;
    private final double shortest;
    private final List<Mark> marks = new ArrayList<>();
    private Spot here;
    private double[] along;
    private double[] across;
    private double frequency;

    private Ridge(Special special, Scope scope, Spot start, double[] along, double[] across) {
        this.special = special;
        this.scope = scope;
        this.start = start;
        this.along = along;
        this.across = across;
        here = start;
        frequency = special.frequency();
        shortest = start.sheet().isCostly() ? 1e-4 : 1e-6;
    }

    /** The curves through the special points of some diagrams, each curve once. */
    public static List<Boundary> through(List<Family> families, List<Diagram> diagrams, Scope scope) {
        List<Boundary> found = new ArrayList<>();
        for (int slice = 0; slice < families.size(); slice++) {
            Family family = families.get(slice);
            for (Special special : diagrams.get(slice).specials()) {
                Sizes sizes = new Sizes(family.usualState(), special.state(), true);
                Spot spot = Community.precisely(
                        Community.spot(family, sizes, special.state(), family.complete(special.position())));
                if (found.stream().noneMatch(boundary -> holds(boundary, special, spot))) {
                    found.add(follow(special, spot, family.axis(), scope));
                }
            }
        }
        return found;
    }

    private static boolean holds(Boundary boundary, Special special, Spot spot) {
        double[] typical = boundary.marks().getFirst().state();
        if (boundary.kind() != special.kind()
                || !Arrays.equals(boundary.nodes(), special.nodes())
                || IntStream.range(0, typical.length)
                        .anyMatch(node -> typical[node] > 0 != special.state()[node] > 0)) {
            return false;
        }
        Community community = Community.of(spot);
        List<double[]> points = boundary.marks().stream()
                .map(mark -> Community.spot(
                                community.family(),
                                community.sizes(),
                                community.nodes(),
                                mark.state(),
                                mark.first(),
                                mark.second())
                        .point())
                .toList();
        return IntStream.range(0, points.size())
                .anyMatch(i -> Explorer.liesBetween(spot, points.get(Math.max(0, i - 1)), points.get(i)));
    }

    private static Boundary follow(Special special, Spot spot, int axis, Scope scope) {
        int size = spot.point().length;
        double[] held = Vectors.unit(size, size - 1 - axis);
        List<Mark> marks = new ArrayList<>();
        double[] across = spot.tangent(held, Vectors.uneven(size)).orElse(held);
        double[] along = spot.tangent(spot.normal(across), held).orElse(held);
        Ridge up = new Ridge(special, scope, spot, along, across);
        Ridge down = new Ridge(special, scope, spot, Vectors.times(-1, along), across);
        Ending last = up.follow();
        Ending first = last == Ending.CLOSED ? last : down.follow();
        marks.addAll(down.marks.reversed());
        marks.add(up.mark(spot));
        marks.addAll(up.marks);
        return new Boundary(special.kind(), special.nodes(), marks, first, last);
    }

    private Ending follow() {
        double length = FIRST_STEP;
        while (marks.size() < scope.mostPoints() / 5) {
            scope.cancellation().run();
            Spot before = here;
            double[] direction = along;
            while (length >= shortest && !step(length)) {
                length /= 3;
            }
            if (length < shortest) {
                return why();
            }
            marks.add(mark(here));
            if (edgeDistance(here) == 0) {
                return Ending.RANGE;
            }
            if (marks.size() > 8 && Explorer.liesBetween(start, before.point(), here.point())) {
                marks.set(marks.size() - 1, mark(start));
                return Ending.CLOSED;
            }
            Community.of(here).sizes().see(Community.of(here).state(here.point()));
            double turn = here.length(Vectors.plus(along, -1, here.normalised(direction)));
            length = Math.min(
                    1.5 * scope.longestStep(), length * Math.clamp(0.4 * SHARPEST_TURN / (turn + 1e-9), 0.6, 3));
        }
        return Ending.because("the limit of mostPoints was reached");
    }

    private static double edgeDistance(Spot spot) {
        double[] point = spot.point();
        return 0.5 - Math.max(Math.abs(point[point.length - 2] - 0.5), Math.abs(spot.position() - 0.5));
    }

    private Ending why() {
        Community community = Community.of(here);
        double[] fall = here.relative(along);
        if (edgeDistance(here) < 100 * shortest) {
            return Ending.RANGE;
        }
        if (IntStream.range(0, community.size()).anyMatch(i -> fall[i] * 300 * shortest < -1)) {
            return new Ending("a species is lost, on another curve", false);
        }
        if (frequency < 0.05 * special.frequency()) {
            return new Ending("it meets a curve of folds", false);
        }
        return Ending.stuck("");
    }

    private boolean step(double length) {
        try {
            int size = along.length;
            Spot guess = here.moved(along, length);
            double[] plane = here.normal(along);
            // A step that would leave the range lands on its edge.
            for (int index = size - 2; index < size; index++) {
                double edge = Math.clamp(guess.point()[index], 0, 1);
                if (edge != guess.point()[index]) {
                    guess = here.moved(along, (edge - here.point()[index]) / along[index])
                            .with(index, edge);
                    plane = Vectors.unit(size, index);
                }
            }
            // The first step goes along the surface, and only then is the curve's own direction known.
            double reach = marks.isEmpty() ? 30 * length : SHARPEST_TURN * length;
            Spot found = land(guess, plane, reach)
                    .filter(spot -> edgeDistance(spot) >= 0 && spot.distance(here) > 0)
                    .orElse(null);
            if (found == null) {
                return false;
            }
            double[] next = found.normalised(here.towards(found));
            double[] sideways =
                    found.tangent(found.normal(next), found.normal(across)).orElse(null);
            if (sideways == null) {
                return false;
            }
            double turning = special.frequency() > 0
                    ? Math.abs(critical(new Reading(found)).imaginary())
                    : 0;
            if (turning == 0 && special.frequency() > 0 && special.kind() != Kind.FOLD) {
                return false;
            }
            frequency = turning;
            here = found;
            along = next;
            across = sideways;
            return true;
        } catch (RunFailure e) {
            return false;
        }
    }

    private Optional<Spot> land(Spot guess, double[] plane, double reach) {
        double[] normal = here.normal(across);
        Spot first = Correction.from(here, guess, plane, normal).found().orElse(null);
        if (first == null) {
            return Optional.empty();
        }
        for (double sign : new double[] {1, -1}) {
            double[] sideways = first.tangent(plane, normal).orElse(across);
            Spot second = Correction.from(
                            first, first.moved(sideways, sign * Math.max(reach / 100, shortest)), plane, normal)
                    .found()
                    .orElse(null);
            if (second != null) {
                return new Root(this::test, reach, plane, normal)
                        .from(first, second)
                        .filter(spot -> spot.distance(guess) < reach);
            }
        }
        return Optional.empty();
    }

    private double test(Spot spot) {
        if (special.nodes().length > 0) {
            return Invasion.at(spot, special.nodes()).largest();
        }
        Reading reading = new Reading(spot);
        Eigenvalue critical = critical(reading);
        if (special.kind() != Kind.FOLD) {
            return critical.real();
        }
        // Like a determinant, this changes sign even where a second eigenvalue passes 0 too.
        long growing = reading.growth().values().stream()
                .filter(value -> value.real() > 0)
                .count();
        return growing % 2 == 0 ? -critical.modulus() : critical.modulus();
    }

    private Eigenvalue critical(Reading reading) {
        double turning = special.kind() == Kind.FOLD ? 0 : frequency;
        return reading.growth().values().stream()
                .min(Comparator.comparingDouble(
                        value -> StrictMath.hypot(value.real(), Math.abs(value.imaginary()) - turning)))
                .orElseThrow();
    }

    private Mark mark(Spot spot) {
        Reading reading = new Reading(spot);
        int[] absent = reading.invasion().absent();
        boolean[] invaders = reading.invaders();
        boolean invadable = IntStream.range(0, absent.length)
                .anyMatch(i -> invaders[i] && Arrays.binarySearch(special.nodes(), absent[i]) < 0);
        boolean own = special.nodes().length == 0 && reading.unstable() > 0;
        double top = reading.growth().dominant().real();
        boolean stable =
                reading.unstable() == 0 || own && top == critical(reading).real();
        return new Mark(spot.point()[spot.point().length - 2], spot.position(), stable && !invadable, reading.state());
    }
}
