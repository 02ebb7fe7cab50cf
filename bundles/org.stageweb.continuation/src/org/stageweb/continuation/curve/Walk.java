package org.stageweb.continuation.curve;

import java.util.Optional;
import org.stageweb.api.solver.RunFailure;

/**
 * Keller's pseudo-arclength method: steps along the tangent, each corrected at right angles to it. Where the curve runs
 * nearly along the parameter, that is held instead, which spares setting the model up anew in each iteration.
 */
public final class Walk {
    /** A step that would have to be shorter has met a corner, or the end. */
    public static final double SHORTEST = 1e-9;

    private static final double ALONG_THE_PARAMETER = 0.7;
    private static final double BEYOND_A_CORNER = 1e-5;

    /** A step that converged without turning too sharply. */
    public record Step(Spot to, double[] tangent, double[] normal, double turn) {}

    private final double longest;
    private final double sharpestTurn;
    private final int last;
    private Spot here;
    private double[] tangent;
    private double length;
    private Correction latest;

    /**
     * @param longest the longest step in the parameter, as a share of its range
     * @param sharpestTurn in radians
     */
    public Walk(Spot start, double[] tangent, double longest, double sharpestTurn) {
        this.longest = longest;
        this.sharpestTurn = sharpestTurn;
        here = start;
        this.tangent = start.normalised(tangent);
        last = tangent.length - 1;
        length = longest;
        latest = new Correction(Optional.empty(), new double[tangent.length], "");
    }

    public Spot here() {
        return here;
    }

    public double[] tangent() {
        return tangent;
    }

    /** The length of the next step. */
    public double length() {
        return length;
    }

    /** What came of the latest attempt. */
    public Correction latest() {
        return latest;
    }

    /** Whether it stands at an end of the range, facing out. */
    public boolean hasArrived() {
        return tangent[last] > 0 ? here.position() >= 1 : tangent[last] < 0 && here.position() <= 0;
    }

    public boolean isStuck() {
        return length < (here.sheet().isCostly() ? 1e-5 : SHORTEST);
    }

    public void shorten(double factor) {
        length *= factor;
    }

    public void limit(double most) {
        length = Math.min(length, most);
    }

    /** Tries a step, without taking it. */
    public Optional<Step> attempt() {
        double edge = tangent[last] > 0 ? 1 : 0;
        double toEdge = Math.abs((edge - here.position()) / tangent[last]);
        length = Math.min(length, toEdge);
        Spot guess = here.moved(tangent, length);
        boolean held = length == toEdge || Math.abs(tangent[last]) > ALONG_THE_PARAMETER;
        double[] normal = held ? Vectors.unit(tangent.length, last) : here.normal(tangent);
        latest = Correction.from(here, length == toEdge ? guess.with(last, edge) : guess, normal);
        Optional<Spot> found = latest.found().filter(spot -> spot.distance(guess) < sharpestTurn * length + 1e-12);
        // A correction may carry the point past the end of the range.
        if (found.isPresent() && Math.abs(found.get().position() - 0.5) > 0.5) {
            Spot beyond = found.get();
            found = Correction.from(
                            here,
                            beyond.with(last, Math.clamp(beyond.position(), 0, 1)),
                            Vectors.unit(tangent.length, last))
                    .found()
                    .filter(spot -> spot.distance(beyond) < length);
        }
        return found.flatMap(spot -> stepTo(spot, normal)).filter(step -> step.turn() < sharpestTurn);
    }

    /** The step to a point of the curve that was found some other way. */
    public Optional<Step> stepTo(Spot spot) {
        return stepTo(spot, here.normal(here.normalised(here.towards(spot))));
    }

    private Optional<Step> stepTo(Spot spot, double[] normal) {
        try {
            return spot.tangent(spot.normal(here.towards(spot)))
                    .map(next -> new Step(
                            spot, next, normal, here.length(Vectors.plus(here.normalised(next), -1, tangent))));
        } catch (RunFailure e) {
            latest = new Correction(Optional.empty(), latest.lastChange(), String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** Where the equations have a kink, as from max or if, the curve goes on along the tangent of the other side. */
    public Optional<Step> roundCorner() {
        double reach = here.sheet().isCostly() ? 30 * BEYOND_A_CORNER : BEYOND_A_CORNER;
        Spot beyond = here.moved(tangent, reach);
        try {
            double[] onward = beyond.tangent(here.normal(tangent)).orElse(tangent);
            for (double sign : new double[] {1, -1}) {
                Spot guess = here.moved(onward, sign * reach);
                Optional<Step> step = Correction.of(guess, here.normal(onward))
                        .found()
                        .filter(spot -> spot.distance(guess) < reach / 4 && Math.abs(spot.position() - 0.5) <= 0.5)
                        .flatMap(this::stepTo)
                        .filter(found -> found.turn() < 1.999);
                if (step.isPresent()) {
                    length = 10 * reach;
                    return step;
                }
            }
        } catch (RunFailure e) {
            latest = new Correction(Optional.empty(), latest.lastChange(), String.valueOf(e.getMessage()));
        }
        return Optional.empty();
    }

    public void take(Step step) {
        here = step.to();
        tangent = here.normalised(step.tangent());
        double growth = Math.clamp(0.5 * sharpestTurn / (step.turn() + 1e-9), 0.7, 3);
        length = Math.min(length * growth, longest / Math.max(Math.abs(tangent[last]), 0.4));
    }
}
