package org.stageweb.continuation.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stageweb.api.equilibrium.Equilibrium;
import org.stageweb.api.equilibrium.Motion;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.Species;
import org.stageweb.continuation.curve.Vectors;

/** Finds equilibria to start from: where the run goes, and from other states those that no branch in the range leads to. */
public final class Seeds {
    /** An equilibrium at a position along the axis. */
    public record Seed(double position, double[] state) {}

    /** Just inside the ends, where a model is often degenerate. */
    private static final double[] POSITIONS = {0.0013, 0.9987, 0.4871, 0.1129, 0.7523};

    private static final int ADMISSIONS = 6;
    /** As shares of the largest node: what an invader starts from, and below which a node counts as absent. */
    private static final double RARE = 1e-7;

    private static final double ABSENT = 1e-22;

    private final Family family;
    private final Scope scope;
    private final List<Seed> found = new ArrayList<>();

    private Seeds(Family family, Scope scope) {
        this.family = family;
        this.scope = scope;
    }

    public static List<Seed> of(Family family, Scope scope) {
        Seeds seeds = new Seeds(family, scope);
        seeds.fromRun();
        double start = family.subject().starts()[family.axis()];
        for (double position : new double[] {start, POSITIONS[2], POSITIONS[0], POSITIONS[1]}) {
            if (seeds.found.isEmpty() || scope.starts() > 0 && position == start) {
                seeds.add(position, () -> seeds.among(position, family.usualState()));
            }
        }
        seeds.scattered();
        return seeds.found;
    }

    /** The equilibrium to which a state leads at a position; none or one. */
    static List<Seed> near(Family family, Scope scope, double position, double[] state) {
        Seeds seeds = new Seeds(family, scope);
        seeds.add(position, () -> seeds.among(position, state));
        return seeds.found;
    }

    private void fromRun() {
        Trajectory run = family.subject().run();
        double start = family.subject().starts()[family.axis()];
        add(
                start,
                () -> Equilibrium.approachedBy(family.at(start), run, run.rowCount() / 2)
                        .or(() -> among(start, run.finalState())));
    }

    private Optional<Equilibrium> among(double position, double[] state) {
        return Equilibrium.among(family.at(position), state, ABSENT * Math.max(Vectors.largest(state), 1e-100));
    }

    /** From random states, and from between two equilibria, where the threshold that parts them lies. */
    private void scattered() {
        SplittableRandom random = new SplittableRandom(scope.seed());
        for (int i = 0; i < scope.starts(); i++) {
            double position = POSITIONS[i / 2 % POSITIONS.length];
            double[] state = family.usualState();
            double[] known = found.isEmpty() || random.nextBoolean()
                    ? state.clone()
                    : found.get(random.nextInt(found.size())).state();
            for (Species species : family.subject().web().species()) {
                double factor = StrictMath.pow(10, random.nextDouble(-2.5, 1.5));
                species.stages().forEach(node -> state[node] = factor * (known[node] > 0 ? known[node] : state[node]));
            }
            boolean all = i % 2 == 0;
            add(position, () -> all ? Equilibrium.near(family.at(position), state) : among(position, state));
        }
        List<Seed> ends = List.copyOf(found);
        for (int i = 0; i < ends.size() && scope.starts() > 0; i++) {
            Seed one = ends.get(i);
            for (Seed other : ends.subList(0, i)) {
                if (one.position() == other.position()) {
                    double[] between = Vectors.times(0.5, Vectors.plus(one.state(), 1, other.state()));
                    add(one.position(), () -> Equilibrium.near(family.at(one.position()), between));
                }
            }
        }
    }

    private void add(double position, Supplier<Optional<Equilibrium>> search) {
        scope.cancellation().run();
        try {
            search.get()
                    .filter(equilibrium -> !Reading.movesTheAbsent(equilibrium.motion(), equilibrium.state()))
                    .map(equilibrium -> scope.everyBranch() ? equilibrium : withInvaders(position, equilibrium))
                    .filter(equilibrium -> scope.everyBranch() || found.isEmpty() || invaders(equilibrium).length == 0)
                    .filter(equilibrium -> found.stream().noneMatch(other -> sharesALine(equilibrium, other)))
                    .map(equilibrium -> new Seed(position, equilibrium.state()))
                    .filter(seed -> found.stream().noneMatch(other -> isSame(seed, other)))
                    .ifPresent(found::add);
        } catch (RunFailure e) {
            // A state that the model cannot take is just no start; if none is, the study says so.
            return;
        }
    }

    /** Where equilibria fill a line, as when two producers need just the same, one of them stands for all. */
    private static boolean sharesALine(Equilibrium equilibrium, Seed other) {
        return Arrays.stream(equilibrium.nodes()).allMatch(node -> other.state()[node] > 0)
                && equilibrium.nodes().length > 1
                && equilibrium.isNeutral();
    }

    private static boolean isSame(Seed one, Seed other) {
        return one.position() == other.position()
                && IntStream.range(0, one.state().length)
                        .allMatch(
                                node -> Math.abs(one.state()[node] - other.state()[node]) <= 1e-5 * one.state()[node]);
    }

    /** The equilibrium that follows when those that can invade do; the given one if none is found. */
    private Equilibrium withInvaders(double position, Equilibrium first) {
        Equilibrium equilibrium = first;
        for (int round = 0; round < ADMISSIONS; round++) {
            int[] invaders = invaders(equilibrium);
            if (invaders.length == 0) {
                break;
            }
            double[] state = equilibrium.state();
            double rare = RARE * Vectors.largest(Vectors.largest(state) > 0 ? state : family.usualState());
            Arrays.stream(invaders).forEach(node -> state[node] = rare);
            Optional<Equilibrium> next = among(position, state);
            if (next.isEmpty()) {
                break;
            }
            equilibrium = next.get();
        }
        return equilibrium;
    }

    private static int[] invaders(Equilibrium equilibrium) {
        Motion motion = equilibrium.motion();
        double[] state = equilibrium.state();
        Invasion invasion = new Invasion(
                motion,
                state,
                IntStream.range(0, state.length)
                        .filter(node -> state[node] == 0)
                        .toArray());
        return invasion.withOffspring(
                IntStream.range(0, invasion.rates().length).filter(i -> invasion.rates()[i] > 0));
    }
}
