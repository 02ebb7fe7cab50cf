package org.stageweb.fujiwara;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.stageweb.api.numerics.Lanes;

/** The vector twin of {@link EnergyEquations#rates}, operation for operation. */
final class VectorEnergy {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED.length() > Lanes.BLOCK
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    private static final VectorShuffle<Double> OTHER_STAGE = VectorShuffle.fromOp(S, lane -> lane ^ 1);

    private VectorEnergy() {}

    static void rates(EnergyEquations e, double crowding, double[] density, double[] rates) {
        Encounters met = e.encounters;
        for (int i = 0; i < e.growth.length; i += S.length()) {
            DoubleVector own = fromArray(S, density, i);
            DoubleVector other = own.rearrange(OTHER_STAGE);
            DoubleVector balance = fromArray(S, e.assimilating, i)
                    .mul(fromArray(S, met.food, i)
                            .sub(fromArray(S, met.ownStageAsFood, i).mul(other)))
                    .sub(fromArray(S, e.maintenance, i));
            DoubleVector predation = fromArray(S, e.vulnerability, i)
                    .mul(fromArray(S, met.hunters, i)
                            .sub(fromArray(S, met.ownStageAsHunter, i).mul(other)));
            DoubleVector surplus = balance.abs().add(balance).mul(0.5);
            DoubleVector x = surplus.sub(balance).mul(e.constants.starvation());
            DoubleVector square = x.mul(x);
            DoubleVector deathRate = x.fma(broadcast(S, 1 / 120.0), broadcast(S, 1 / 24.0))
                    .fma(square, x.fma(broadcast(S, 1 / 6.0), broadcast(S, 1 / 2.0)))
                    .fma(square, x)
                    .add(predation.add(fromArray(S, e.mortality, i)));
            DoubleVector recruits = fromArray(S, e.fertility, i).mul(own).mul(surplus);
            fromArray(S, e.growth, i)
                    .mul(broadcast(S, 1).sub(own.mul(crowding)))
                    .sub(deathRate)
                    .mul(own)
                    .add(fromArray(S, e.kept, i).mul(recruits))
                    .add(fromArray(S, e.staged, i).mul(recruits.rearrange(OTHER_STAGE)))
                    .intoArray(rates, i);
        }
    }
}
