package org.stageweb.continuation.branch;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.equilibrium.Eigenvalue;
import org.stageweb.api.equilibrium.Eigenvalues;
import org.stageweb.api.equilibrium.Motion;
import org.stageweb.continuation.branch.Station.Verdict;
import org.stageweb.continuation.curve.Spot;
import org.stageweb.continuation.curve.Vectors;

/** How disturbances fare at an equilibrium: those of its living nodes, and invaders. Each is found when first needed. */
final class Reading {
    /** A multiplier comes from differences between runs, and is this close to the truth. */
    private static final double MULTIPLIER_ERROR = 3e-5;

    private static final double ROUNDING = 1e-11;
    /** The same beside a frequency, for a Jacobian that came from differences. */
    private static final double ROUNDING_IN_CYCLES = 1e-8;

    private final Spot spot;
    private final Community community;
    private final Motion motion;
    private @Nullable Eigenvalues growth;
    private @Nullable Invasion invasion;

    Reading(Spot spot) {
        this.spot = spot;
        community = Community.of(spot);
        motion = community.motion(spot.point());
    }

    Spot spot() {
        return spot;
    }

    Motion motion() {
        return motion;
    }

    double[] state() {
        return community.state(spot.point());
    }

    /** Per unit time, largest real part first. */
    Eigenvalues growth() {
        Eigenvalues known = growth;
        if (known == null) {
            known = motion.growth(Eigenvalues.of(spot.slopes()));
            growth = known;
        }
        return known;
    }

    Invasion invasion() {
        Invasion known = invasion;
        if (known == null) {
            known = Invasion.at(spot, community.absent());
            invasion = known;
        }
        return known;
    }

    /** The rate below which growth cannot be told from none. */
    private double noise(Eigenvalue value) {
        return motion.period() > 0
                ? MULTIPLIER_ERROR / motion.period()
                : ROUNDING * speed() + ROUNDING_IN_CYCLES * Math.abs(value.imaginary());
    }

    private double speed() {
        return Arrays.stream(spot.slopes()).mapToDouble(Vectors::largest).max().orElse(0);
    }

    /** The number of disturbances that grow. */
    int unstable() {
        return (int) growth().values().stream()
                .takeWhile(value -> value.real() > noise(value))
                .count();
    }

    /** In the order of the absent nodes. */
    boolean[] invaders() {
        double noise = noise(new Eigenvalue(0, 0)) / 10;
        double[] rates = invasion().rates();
        boolean[] invaders = new boolean[rates.length];
        for (int i = 0; i < rates.length; i++) {
            invaders[i] = rates[i] > noise;
        }
        return invaders;
    }

    boolean isInvadable() {
        return invasion().largest() > noise(new Eigenvalue(0, 0)) / 10;
    }

    /** Whether an absent node would change, as under an inflow or a fixed quota, so that this is no equilibrium. */
    static boolean movesTheAbsent(Motion motion, double[] state) {
        if (Arrays.stream(state).allMatch(value -> value > 0)) {
            return false;
        }
        // A model may hold a node at 0 whatever its equation says, so each gets a trace.
        double[] change = motion.change(Arrays.stream(state)
                .map(value -> value > 0 ? value : Switching.TRACE)
                .toArray());
        return IntStream.range(0, state.length).anyMatch(node -> state[node] == 0 && Math.abs(change[node]) > 1e-30);
    }

    /** What sort of special point it is, if this eigenvalue crosses the boundary here. */
    Kind kind(Eigenvalue critical, boolean turnsBack) {
        double angle = Math.abs(critical.imaginary()) * motion.period();
        if (motion.period() > 0 && angle > 1e-3) {
            return angle > Math.PI - 1e-3 ? Kind.PERIOD_DOUBLING : Kind.TORUS;
        }
        if (motion.period() == 0 && Math.abs(critical.imaginary()) > 1e-9 * speed() && !turnsBack) {
            return Kind.HOPF;
        }
        return turnsBack ? Kind.FOLD : Kind.BRANCH;
    }

    Station station() {
        Eigenvalue top = growth().dominant();
        Verdict verdict;
        if (unstable() > 0) {
            verdict = Verdict.UNSTABLE;
        } else if (isInvadable()) {
            verdict = Verdict.INVADABLE;
        } else {
            verdict = top.real() >= -noise(top) ? Verdict.NEUTRAL : Verdict.STABLE;
        }
        return new Station(
                spot.position(),
                state(),
                verdict,
                top.real(),
                top.imaginary(),
                invasion().largest());
    }
}
