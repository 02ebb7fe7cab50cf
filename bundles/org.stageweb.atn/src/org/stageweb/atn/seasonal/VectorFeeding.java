package org.stageweb.atn.seasonal;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.stageweb.api.numerics.Lanes;

/**
 * The vector twin of {@link Feeding}, operation for operation. Lanes without a link add a flow of 0.
 *
 * <p>A vector narrower than a block is paired with the next, and the two share the fetching of prey and rivals. Both
 * are written out, since the JIT would box a vector that it passed to a method it did not inline.
 */
final class VectorFeeding {
    private static final int BLOCK = Lanes.BLOCK;
    private static final VectorSpecies<Double> S =
            DoubleVector.SPECIES_PREFERRED.length() > BLOCK ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = S.length();
    private static final boolean PAIRED = WIDTH < BLOCK;
    private static final int STEP = PAIRED ? 2 * WIDTH : WIDTH;
    /** From a vector to its pair. */
    private static final int NEXT = STEP - WIDTH;

    private VectorFeeding() {}

    static void sumFlows(Feeding f, double[] biomass, double[] power) {
        sumFood(f, power);
        if (f.links.shared) {
            eatAmongRivals(f, biomass, power);
        } else {
            eatAlone(f, biomass, power);
        }
    }

    private static void sumFood(Feeding f, double[] power) {
        double[] preference = f.preference;
        int[] prey = f.prey;
        for (int i = 0; i < f.links.stride; i += STEP) {
            DoubleVector food = DoubleVector.zero(S);
            DoubleVector nextFood = food;
            int end = f.starts[i / BLOCK + 1];
            for (int entry = f.starts[i / BLOCK]; entry < end; entry++) {
                int at = entry * BLOCK + (i & (BLOCK - 1));
                DoubleVector offered = broadcast(S, power[prey[entry]]);
                food = food.add(fromArray(S, preference, at).mul(offered));
                if (PAIRED) {
                    nextFood = nextFood.add(fromArray(S, preference, at + NEXT).mul(offered));
                }
            }
            food.intoArray(f.food, i);
            if (PAIRED) {
                nextFood.intoArray(f.food, i + NEXT);
            }
        }
    }

    private static void eatAlone(Feeding f, double[] biomass, double[] power) {
        double[] preference = f.preference;
        double[] halfPower = f.halfPower;
        double[] ownHindrance = f.ownHindrance;
        double[] loss = f.loss;
        int[] prey = f.prey;
        for (int i = 0; i < f.links.stride; i += STEP) {
            int lane = i & (BLOCK - 1);
            DoubleVector own = fromArray(S, biomass, i);
            DoubleVector nextOwn = fromArray(S, biomass, i + NEXT);
            DoubleVector demand = fromArray(S, f.appetite, i).mul(own);
            DoubleVector nextDemand = fromArray(S, f.appetite, i + NEXT).mul(nextOwn);
            DoubleVector food = fromArray(S, f.food, i);
            DoubleVector nextFood = fromArray(S, f.food, i + NEXT);
            DoubleVector sum = DoubleVector.zero(S);
            DoubleVector nextSum = sum;
            int end = f.starts[i / BLOCK + 1];
            for (int entry = f.starts[i / BLOCK]; entry < end; entry++) {
                int at = entry * BLOCK + lane;
                int lost = prey[entry] * BLOCK + lane;
                DoubleVector offered = broadcast(S, power[prey[entry]]);
                DoubleVector crowded = fromArray(S, ownHindrance, at).fma(own, fromArray(S, halfPower, at));
                DoubleVector flow =
                        fromArray(S, preference, at).mul(offered).mul(demand).div(crowded.add(food));
                sum = sum.add(flow);
                fromArray(S, loss, lost).add(flow).intoArray(loss, lost);
                if (PAIRED) {
                    crowded = fromArray(S, ownHindrance, at + NEXT).fma(nextOwn, fromArray(S, halfPower, at + NEXT));
                    flow = fromArray(S, preference, at + NEXT)
                            .mul(offered)
                            .mul(nextDemand)
                            .div(crowded.add(nextFood));
                    nextSum = nextSum.add(flow);
                    fromArray(S, loss, lost + NEXT).add(flow).intoArray(loss, lost + NEXT);
                }
            }
            sum.intoArray(f.intake, i);
            if (PAIRED) {
                nextSum.intoArray(f.intake, i + NEXT);
            }
        }
    }

    private static void eatAmongRivals(Feeding f, double[] biomass, double[] power) {
        int[] firstOn = f.links.firstOn;
        int[] overlapRow = f.overlapRow;
        double[] overlap = f.links.overlap;
        double[] crowding = f.crowding;
        double[] loss = f.loss;
        for (int i = 0; i < f.links.stride; i += STEP) {
            int lane = i & (BLOCK - 1);
            DoubleVector demand = fromArray(S, f.appetite, i).mul(fromArray(S, biomass, i));
            DoubleVector nextDemand = fromArray(S, f.appetite, i + NEXT).mul(fromArray(S, biomass, i + NEXT));
            DoubleVector food = fromArray(S, f.food, i);
            DoubleVector nextFood = fromArray(S, f.food, i + NEXT);
            DoubleVector sum = DoubleVector.zero(S);
            DoubleVector nextSum = sum;
            int end = f.starts[i / BLOCK + 1];
            for (int entry = f.starts[i / BLOCK]; entry < end; entry++) {
                int at = entry * BLOCK + lane;
                int j = f.prey[entry];
                DoubleVector crowded = fromArray(S, f.halfPower, at);
                DoubleVector nextCrowded = fromArray(S, f.halfPower, at + NEXT);
                for (int rival = firstOn[j]; rival < firstOn[j + 1]; rival++) {
                    DoubleVector rivals = broadcast(S, crowding[rival]);
                    crowded = fromArray(S, overlap, overlapRow[rival] + i).fma(rivals, crowded);
                    if (PAIRED) {
                        nextCrowded = fromArray(S, overlap, overlapRow[rival] + i + NEXT)
                                .fma(rivals, nextCrowded);
                    }
                }
                int lost = j * BLOCK + lane;
                DoubleVector offered = broadcast(S, power[j]);
                DoubleVector flow =
                        fromArray(S, f.preference, at).mul(offered).mul(demand).div(crowded.add(food));
                sum = sum.add(flow);
                fromArray(S, loss, lost).add(flow).intoArray(loss, lost);
                if (PAIRED) {
                    flow = fromArray(S, f.preference, at + NEXT)
                            .mul(offered)
                            .mul(nextDemand)
                            .div(nextCrowded.add(nextFood));
                    nextSum = nextSum.add(flow);
                    fromArray(S, loss, lost + NEXT).add(flow).intoArray(loss, lost + NEXT);
                }
            }
            sum.intoArray(f.intake, i);
            if (PAIRED) {
                nextSum.intoArray(f.intake, i + NEXT);
            }
        }
    }
}
