package org.stageweb.continuation.curve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.stageweb.api.solver.RunFailure;

/** Finds where a test function is 0 along a curve: by secants, and by halving where those leave a known bracket. */
public final class Root {
    private static final int MOST_STEPS = 60;
    private static final int MOST_WITHOUT_BRACKET = 10;
    /** Points this far apart on either side of a jump in the test lie on different curves. */
    private static final double GAP = 1e-5;

    private record Probe(Spot spot, double place, double value) {}

    private final ToDoubleFunction<Spot> test;
    private final double[][] normals;
    private final double reach;

    /**
     * @param reach how far from the first point the root may lie
     * @param normals the last measures the way along the curve; the others are planes in which it stays
     */
    public Root(ToDoubleFunction<Spot> test, double reach, double[]... normals) {
        this.test = test;
        this.normals = Arrays.copyOf(normals, normals.length);
        this.reach = reach;
    }

    /** Starts from two points of the curve, best on either side. */
    public Optional<Spot> from(Spot first, Spot second) {
        try {
            return search(first, second);
        } catch (RunFailure e) {
            return Optional.empty();
        }
    }

    private Optional<Spot> search(Spot first, Spot second) {
        double tolerance = first.sheet().isCostly() ? 3e-8 : 1e-11;
        Probe older = probe(first);
        Probe newer = probe(second);
        Probe across = older;
        double size = Math.max(Math.abs(older.value()), Math.abs(newer.value()));
        for (int step = 0; step < MOST_STEPS; step++) {
            boolean bracket = across.value() * newer.value() < 0;
            double move = -newer.value() * (newer.place() - older.place()) / (newer.value() - older.value());
            double width = across.place() - newer.place();
            if (newer.value() == 0 || Math.abs(move) < tolerance && Math.abs(newer.value()) < 1e-3 * size) {
                return Optional.of(newer.spot());
            }
            if (bracket && Math.abs(width) < tolerance) {
                return newer.spot().distance(across.spot()) < GAP ? Optional.of(newer.spot()) : Optional.empty();
            }
            if (!bracket && (step >= MOST_WITHOUT_BRACKET || !Double.isFinite(move))) {
                break;
            }
            Spot guess = bracket
                    ? between(newer, across, move / width, step)
                    : newer.spot().moved(newer.spot().towards(older.spot()), move / (older.place() - newer.place()));

            Spot found = first.distance(guess) > reach
                    ? null
                    : Correction.from(first, guess, normals).found().orElse(null);
            if (found == null) {
                break;
            }
            older = newer;
            newer = probe(found);
            across = older.value() * newer.value() < 0 ? older : across;
        }
        return Optional.empty();
    }

    /** Secants creep up on a jump from one side, so after a while every other step halves. */
    private static Spot between(Probe from, Probe to, double share, int step) {
        boolean trusted = share > 0 && share < 1 && (step <= 8 || step % 2 == 1);
        return from.spot().moved(from.spot().towards(to.spot()), trusted ? share : 0.5);
    }

    private Probe probe(Spot spot) {
        return new Probe(spot, Vectors.dot(normals[normals.length - 1], spot.point()), test.applyAsDouble(spot));
    }
}
