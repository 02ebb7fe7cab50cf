package org.stageweb.continuation.branch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.continuation.curve.Correction;
import org.stageweb.continuation.curve.Spot;
import org.stageweb.continuation.curve.Vectors;

/**
 * Follows the branches through some equilibria, and those that meet them. A large web has a branch for nearly every
 * set of its species, so there it keeps to those that no absent species could invade. These join into paths.
 */
public final class Explorer {
    private static final double[] LEAPS = {0.002, -0.002, 0.03, -0.03};
    private static final int MOST_LEAPS = 30;

    private final Family family;
    private final Scope scope;
    private final Sizes sizes;
    private final List<Branch> branches = new ArrayList<>();
    private final List<Special> specials = new ArrayList<>();
    /** The branch points from which the branch with more nodes has been followed. */
    private final List<Special> entered = new ArrayList<>();

    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private int pointsLeft;

    private Explorer(Family family, Scope scope, Sizes sizes) {
        this.family = family;
        this.scope = scope;
        this.sizes = sizes;
        pointsLeft = scope.mostPoints();
    }

    /**
     * The diagram of a family with one parameter.
     *
     * @param known equilibria to start from, the first being where the run goes
     */
    public static Diagram explore(Family family, Scope scope, List<Seeds.Seed> known) {
        if (known.isEmpty()) {
            return new Diagram(List.of(), List.of());
        }
        Sizes sizes = new Sizes(family.usualState(), known.getFirst().state(), scope.fine());
        known.forEach(seed -> sizes.see(seed.state()));
        Explorer explorer = new Explorer(family, scope, sizes);
        known.forEach(explorer::start);
        explorer.bridgeGaps();

        explorer.specials.sort(Comparator.comparingDouble(Special::position));
        return new Diagram(explorer.branches, explorer.specials);
    }

    private void start(Seeds.Seed seed) {
        through(Community.spot(family, sizes, seed.state(), seed.position()));
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    /** Where a branch ends too soon and no other goes on, a search a little further takes up the path again. */
    private void bridgeGaps() {
        int tries = 0;
        for (int number = 0; number < branches.size(); number++) {
            Branch branch = branches.get(number);
            for (Station end : branch.looseEnds()) {
                for (double leap : LEAPS) {
                    double position = end.position() + leap;
                    if (Math.abs(position - 0.5) < 0.5
                            && pointsLeft > 0
                            && !isPassed(position)
                            && tries++ < MOST_LEAPS) {
                        Seeds.near(family, scope, position, end.state()).forEach(this::start);
                    }
                }
            }
        }
    }

    private boolean isPassed(double position) {
        return branches.stream()
                .anyMatch(branch -> branch.stations().stream().anyMatch(station -> station.position() <= position)
                        && branch.stations().stream().anyMatch(station -> station.position() >= position));
    }

    /** Counts one more step; false if none is left. */
    boolean spend() {
        return pointsLeft-- > 0;
    }

    /** How close to a branch point a branch's last ordinary point lies. */
    double nearness() {
        return family.isPeriodic() ? 1e-3 : 2e-5;
    }

    /** Follows the branch through a point both ways, unless that has been done. */
    private void through(Spot spot) {
        if (Math.abs(spot.position() - 0.5) > 0.5 || isCovered(spot)) {
            return;
        }
        try {
            Reading start = new Reading(spot);
            double[] along = Vectors.unit(spot.point().length, spot.point().length - 1);
            double[] tangent = spot.tangent(along)
                    .or(() -> spot.tangent(Vectors.uneven(along.length)))
                    .orElse(along);
            Station first = start.station();
            Tracer up = new Tracer(this, scope, start, tangent);
            Tracer down = new Tracer(this, scope, start, Vectors.times(-1, tangent));
            Ending last = up.follow();
            Ending other = last == Ending.CLOSED ? last : down.follow();
            List<Station> stations = new ArrayList<>(down.stations().reversed());
            stations.add(first);
            stations.addAll(up.stations());
            branches.add(new Branch(stations, other, last));
        } catch (RunFailure e) {
            Station alone = new Station(
                    spot.position(),
                    Community.of(spot).state(spot.point()),
                    Station.Verdict.CRITICAL,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN);
            branches.add(new Branch(List.of(alone), Ending.MEETS, Ending.because(String.valueOf(e.getMessage()))));
        }
    }

    /** Follows a branch away from a branch point. */
    private void leave(Station origin, Optional<Spot> near, Function<Spot, Optional<double[]>> direction) {
        List<Station> stations = new ArrayList<>(List.of(origin));
        Ending ending = Ending.because(
                "the branch that meets this one was not found, as where the rates jump when a species comes or goes");
        try {
            if (near.isPresent() && Math.abs(near.get().position() - 0.5) > 0.5) {
                return;
            }
            double[] tangent = near.flatMap(direction).orElse(null);
            if (tangent != null) {
                Reading start = new Reading(near.get());
                stations.add(start.station());
                Tracer tracer = new Tracer(this, scope, start, tangent);
                ending = tracer.follow();
                stations.addAll(tracer.stations());
            }
        } catch (RunFailure e) {
            ending = Ending.because(String.valueOf(e.getMessage()));
        }
        branches.add(new Branch(stations, Ending.MEETS, ending));
    }

    private boolean record(Special special) {
        return specials.stream().noneMatch(special::isSameAs) && specials.add(special);
    }

    /** Notes a point at which an eigenvalue crosses. */
    void meet(Reading at, Kind kind, double frequency, double[] tangent) {
        if (record(new Special(kind, at.spot().position(), at.state(), new int[0], frequency)) && kind == Kind.BRANCH) {
            waiting.add(() ->
                    Switching.across(at.spot(), tangent, scope.longestStep()).forEach(this::through));
        }
    }

    /**
     * Notes a point at which absent nodes break even.
     *
     * @param opens whether they can invade beyond it
     */
    void invade(Reading at, int[] nodes, boolean opens) {
        Special special = new Special(Kind.BRANCH, at.spot().position(), at.state(), nodes, 0);
        record(special);
        if (opens || scope.everyBranch()) {
            waiting.add(() -> {
                if (entered.stream().noneMatch(special::isSameAs)) {
                    entered.add(special);
                    leave(
                            at.station().critical(),
                            Switching.enter(at.spot(), nodes, nearness()),
                            spot -> Switching.growing(spot, nodes));
                }
            });
        }
    }

    /**
     * Notes a point at which living nodes are lost, and returns its station.
     *
     * @param before the station just before it
     */
    Station lose(Switching.Loss loss, Station before) {
        double[] state = Switching.state(loss.spot(), loss.nodes());
        double position = loss.spot().position();
        Special special = new Special(Kind.BRANCH, position, state, loss.nodes(), 0);
        Station station = new Station(
                position,
                state,
                Station.Verdict.CRITICAL,
                before.growth() > 0 && before.frequency() > 0 ? before.growth() : 0,
                before.frequency(),
                0);
        entered.add(special);
        if (record(special)) {
            waiting.add(() -> {
                Spot without = Community.spot(family, sizes, state, position);
                Optional<Spot> near = Correction.of(
                                without.moved(loss.onward(), nearness()), without.normal(loss.onward()))
                        .found();
                if (scope.everyBranch() && near.isPresent()) {
                    through(near.get());
                } else if (near.filter(this::isCovered).isEmpty()) {
                    leave(station, near, spot -> spot.tangent(spot.normal(loss.onward())));
                }
            });
        }
        return station;
    }

    private boolean isCovered(Spot spot) {
        Community community = Community.of(spot);
        double[] state = community.state(spot.point());
        for (Branch branch : branches) {
            List<Station> stations = branch.stations();
            double[] typical = stations.get(stations.size() / 2).state();
            if (IntStream.range(0, state.length).allMatch(node -> state[node] > 0 == typical[node] > 0)) {
                for (int i = 0; i < stations.size(); i++) {
                    if (liesBetween(
                            spot,
                            point(community, stations.get(Math.max(0, i - 1))),
                            point(community, stations.get(i)))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static double[] point(Community community, Station station) {
        double[] point = new double[community.size() + 1];
        Arrays.setAll(
                point, i -> i < community.size() ? station.state()[community.nodes()[i]] : station.position());
        return point;
    }

    /** Whether a point lies on the arc between two others, given how little an arc may bend. */
    static boolean liesBetween(Spot spot, double[] from, double[] to) {
        double[] chord = Vectors.plus(to, -1, from);
        double[] offset = Vectors.plus(spot.point(), -1, from);
        double length = spot.length(chord);
        double share = length > 0 ? Math.clamp(Vectors.dot(spot.normal(chord), offset) / length / length, 0, 1) : 0;
        double[] miss = Vectors.plus(offset, -share, chord);
        return spot.length(miss) <= 0.5 * length * share * (1 - share) + 1e-6;
    }
}
