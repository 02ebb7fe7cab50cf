package org.stageweb.edit.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The course of an arrow, as a chain of straight pieces. */
public record Route(List<Spot> spots, Area bounds) {
    private static final int PIECES = 16;

    public static Route through(List<Spot> spots) {
        Area bounds = Area.around(spots.getFirst(), 0);
        for (Spot spot : spots) {
            bounds = bounds.union(Area.around(spot, 0));
        }
        return new Route(spots, bounds);
    }

    /** A parabola whose middle lies {@code bend} to the right of the straight way. */
    public static Route bent(Spot from, Spot to, double bend) {
        if (bend == 0) {
            return through(List.of(from, to));
        }
        Spot aside = from.towards(to, bend).minus(from).turned();
        return sampled(t -> from.plus(to.minus(from).times(t)).plus(aside.times(4 * t * (1 - t))));
    }

    /** A cannibal's link: out of the node's right side and back. */
    public static Route loop(Spot node) {
        return sampled(t ->
                node.plus(19 - 19 * StrictMath.cos(2 * Math.PI * t), -11 * StrictMath.sin(2 * Math.PI * t)));
    }

    private static Route sampled(DoubleFunction<Spot> curve) {
        return through(IntStream.rangeClosed(0, PIECES)
                .mapToObj(piece -> curve.apply((double) piece / PIECES))
                .toList());
    }

    double distance(Spot spot) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < spots.size(); i++) {
            least = Math.min(least, spot.distance(spots.get(i - 1), spots.get(i)));
        }
        return least;
    }

    boolean passes(Spot spot, double reach) {
        return bounds.grown(reach).contains(spot) && distance(spot) <= reach;
    }

    /** The part outside circles of these radii round its two ends; empty if nothing is left. */
    public List<Spot> trimmed(double atStart, double atEnd) {
        Spot end = spots.getLast();
        return outside(outside(spots, spots.getFirst(), atStart).reversed(), end, atEnd)
                .reversed();
    }

    private static List<Spot> outside(List<Spot> chain, Spot centre, double radius) {
        for (int i = 1; i < chain.size(); i++) {
            double far = chain.get(i).distance(centre);
            if (far > radius) {
                double near = Math.min(radius, chain.get(i - 1).distance(centre));
                List<Spot> rest = new ArrayList<>(chain.subList(i, chain.size()));
                Spot piece = chain.get(i).minus(chain.get(i - 1));
                rest.addFirst(chain.get(i - 1).plus(piece.times((radius - near) / (far - near))));
                return rest;
            }
        }
        return List.of();
    }
}
