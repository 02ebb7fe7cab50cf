package org.stageweb.continuation.branch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stageweb.continuation.curve.Root;
import org.stageweb.continuation.curve.Spot;

/**
 * A growth rate that changes sign within a step.
 *
 * @param invader whether it is that of an absent node, as opposed to the real part of an eigenvalue
 * @param place among the absent nodes, or among the eigenvalues in their order
 * @param share of the step at which it is 0, if it is linear
 */
record Crossing(boolean invader, int place, double share) {
    /** Closer ones are one: the stages of a species, a complex pair, or species with the same needs. */
    private static final double TOGETHER = 1e-6;

    static List<Crossing> ofInvaders(Reading from, Reading to) {
        boolean[] before = from.invaders();
        boolean[] after = to.invaders();
        return distinct(
                true, IntStream.range(0, before.length).filter(i -> before[i] != after[i]), from, to, List.of());
    }

    /** Those of the eigenvalues, among others. */
    static List<Crossing> ofResidents(Reading from, Reading to, List<Crossing> others) {
        int before = from.unstable();
        int after = to.unstable();
        return distinct(false, IntStream.range(Math.min(before, after), Math.max(before, after)), from, to, others);
    }

    private static List<Crossing> distinct(
            boolean invader, IntStream places, Reading from, Reading to, List<Crossing> others) {
        List<Crossing> found = new ArrayList<>();
        places.forEach(place -> {
            double before = rate(invader, place, from);
            double share = before / (before - rate(invader, place, to));
            if (found.stream().allMatch(other -> Math.abs(other.share - share) > TOGETHER)) {
                found.add(new Crossing(invader, place, Double.isFinite(share) ? Math.clamp(share, 0, 1) : 0.5));
            }
        });
        found.addAll(others);
        found.sort(Comparator.comparingDouble(Crossing::share));
        return found;
    }

    static double rate(boolean invader, int place, Reading reading) {
        return invader
                ? reading.invasion().rates()[place]
                : reading.growth().values().get(place).real();
    }

    Optional<Spot> locate(Spot from, Reading end, double[] normal) {
        Spot to = end.spot();
        if (invader) {
            int[] cycle = end.invasion().withOffspring(IntStream.of(place));

            return new Root(spot -> Invasion.at(spot, cycle).largest(), 2 * from.distance(to), normal).from(from, to);
        }
        return new Root(spot -> rate(false, place, new Reading(spot)), 2 * from.distance(to), normal)
                .from(Community.precisely(from), Community.precisely(to));
    }
}
