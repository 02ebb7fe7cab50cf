package org.stageweb.atn.seasonal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.stageweb.api.numerics.Lanes;

/** The vector twin of {@link Feeding}, operation for operation. Lanes without a link add a flow of 0. */
final class VectorFeeding {
    private static final int BLOCK = Lanes.BLOCK;
    private static final VectorSpecies<Double> S =
            DoubleVector.SPECIES_PREFERRED.length() > BLOCK ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

    private VectorFeeding() {}

    static void addRivals(Feeding f) {
        int[] firstOn = f.links.firstOn;
        double[] overlap = f.links.overlap;
        for (int i = 0; i < f.links.stride; i += S.length()) {
            for (int entry = f.starts[i / BLOCK]; entry < f.starts[i / BLOCK + 1]; entry++) {
                int at = entry * BLOCK + (i & (BLOCK - 1));
                DoubleVector sum = DoubleVector.fromArray(S, f.halfPower, at);
                for (int rival = firstOn[f.prey[entry]]; rival < firstOn[f.prey[entry] + 1]; rival++) {
                    sum = DoubleVector.fromArray(S, overlap, f.overlapRow[rival] + i)
                            .fma(DoubleVector.broadcast(S, f.crowding[rival]), sum);
                }
                sum.intoArray(f.crowded, at);
            }
        }
    }

    static void eat(Feeding f, double[] biomass, double[] power) {
        int[] prey = f.prey;
        double[] preference = f.preference;
        double[] ownHindrance = f.ownHindrance;
        double[] crowded = f.crowded;
        double[] loss = f.loss;
        for (int i = 0; i < f.links.stride; i += S.length()) {
            int lane = i & (BLOCK - 1);
            DoubleVector own = DoubleVector.fromArray(S, biomass, i);
            DoubleVector demand = DoubleVector.fromArray(S, f.appetite, i).mul(own);
            DoubleVector food = DoubleVector.fromArray(S, f.food, i);
            DoubleVector sum = DoubleVector.zero(S);
            int end = f.starts[i / BLOCK + 1];
            for (int entry = f.starts[i / BLOCK]; entry < end; entry++) {
                int at = entry * BLOCK + lane;
                int j = prey[entry];
                DoubleVector saturation = DoubleVector.fromArray(S, ownHindrance, at)
                        .fma(own, DoubleVector.fromArray(S, crowded, at))
                        .add(food);
                DoubleVector flow = DoubleVector.fromArray(S, preference, at).mul(power[j]).mul(demand).div(saturation);
                sum = sum.add(flow);
                DoubleVector.fromArray(S, loss, j * BLOCK + lane).add(flow).intoArray(loss, j * BLOCK + lane);
            }
            sum.intoArray(f.intake, i);
        }
    }
}
