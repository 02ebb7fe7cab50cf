package org.stageweb.atn.seasonal;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.stageweb.api.numerics.Lanes;

/** The vector twin of {@link Feeding}, operation for operation. Lanes without a link add a flow of 0. */
final class VectorFeeding {
    private static final int BLOCK = Lanes.BLOCK;
    private static final VectorSpecies<Double> S =
            DoubleVector.SPECIES_PREFERRED.length() > BLOCK ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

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
        for (int i = 0; i < f.links.stride; i += S.length()) {
            DoubleVector food = DoubleVector.zero(S);
            for (int entry = f.starts[i / BLOCK]; entry < f.starts[i / BLOCK + 1]; entry++) {
                food = food.add(fromArray(S, f.preference, entry * BLOCK + (i & (BLOCK - 1)))
                        .mul(power[f.prey[entry]]));
            }
            food.intoArray(f.food, i);
        }
    }

    private static void eatAlone(Feeding f, double[] biomass, double[] power) {
        for (int i = 0; i < f.links.stride; i += S.length()) {
            int lane = i & (BLOCK - 1);
            DoubleVector own = fromArray(S, biomass, i);
            DoubleVector demand = fromArray(S, f.appetite, i).mul(own);
            DoubleVector food = fromArray(S, f.food, i);
            DoubleVector sum = DoubleVector.zero(S);
            int end = f.starts[i / BLOCK + 1];
            for (int entry = f.starts[i / BLOCK]; entry < end; entry++) {
                int at = entry * BLOCK + lane;
                int j = f.prey[entry];
                DoubleVector crowded = fromArray(S, f.ownHindrance, at).fma(own, fromArray(S, f.halfPower, at));
                DoubleVector flow =
                        fromArray(S, f.preference, at).mul(power[j]).mul(demand).div(crowded.add(food));
                sum = sum.add(flow);
                fromArray(S, f.loss, j * BLOCK + lane).add(flow).intoArray(f.loss, j * BLOCK + lane);
            }
            sum.intoArray(f.intake, i);
        }
    }

    private static void eatAmongRivals(Feeding f, double[] biomass, double[] power) {
        int[] firstOn = f.links.firstOn;
        double[] overlap = f.links.overlap;
        for (int i = 0; i < f.links.stride; i += S.length()) {
            int lane = i & (BLOCK - 1);
            DoubleVector demand = fromArray(S, f.appetite, i).mul(fromArray(S, biomass, i));
            DoubleVector food = fromArray(S, f.food, i);
            DoubleVector sum = DoubleVector.zero(S);
            int end = f.starts[i / BLOCK + 1];
            for (int entry = f.starts[i / BLOCK]; entry < end; entry++) {
                int at = entry * BLOCK + lane;
                int j = f.prey[entry];
                DoubleVector crowded = fromArray(S, f.halfPower, at);
                for (int rival = firstOn[j]; rival < firstOn[j + 1]; rival++) {
                    crowded = fromArray(S, overlap, f.overlapRow[rival] + i)
                            .fma(broadcast(S, f.crowding[rival]), crowded);
                }
                DoubleVector flow =
                        fromArray(S, f.preference, at).mul(power[j]).mul(demand).div(crowded.add(food));
                sum = sum.add(flow);
                fromArray(S, f.loss, j * BLOCK + lane).add(flow).intoArray(f.loss, j * BLOCK + lane);
            }
            sum.intoArray(f.intake, i);
        }
    }
}
