package org.stageweb.deroos;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.stageweb.api.numerics.Lanes;

/**
 * The vector twins of the passes over species in {@link CommunityEquations} and {@link TwoStages}, operation for
 * operation. Each does as many species as fill whole vectors, and returns that number; its twin does the rest.
 */
final class VectorPasses {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED.length() > Lanes.BLOCK
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;

    private VectorPasses() {}

    static int sumStages(
            int count, double[] foraging, double[] exposure, double[] state, double[] foragers, double[] exposed) {
        int done = S.loopBound(count);
        for (int i = 0; i < done; i += S.length()) {
            DoubleVector youngest = DoubleVector.fromArray(S, state, i);
            DoubleVector hunting = youngest.mul(foraging[0]);
            DoubleVector hunted = youngest.mul(exposure[0]);
            if (foraging.length > 1) {
                DoubleVector second = DoubleVector.fromArray(S, state, count + i);
                hunting = hunting.add(second.mul(foraging[1]));
                hunted = hunted.add(second.mul(exposure[1]));
            }
            if (foraging.length > 2) {
                DoubleVector third = DoubleVector.fromArray(S, state, 2 * count + i);
                hunting = hunting.add(third.mul(foraging[2]));
                hunted = hunted.add(third.mul(exposure[2]));
            }
            hunting.intoArray(foragers, i);
            hunted.intoArray(exposed, i);
        }
        return done;
    }

    static int respond(
            double[] halfSaturation,
            double[] encounters,
            double[] ingestion,
            double[] foragers,
            double[] feeding,
            double[] effort) {
        for (int i = 0; i < effort.length; i += S.length()) {
            DoubleVector met = DoubleVector.fromArray(S, encounters, i);
            DoubleVector perEncounter = DoubleVector.broadcast(S, 1)
                    .div(DoubleVector.fromArray(S, halfSaturation, i).add(met));
            met.mul(perEncounter).intoArray(feeding, i);
            DoubleVector.fromArray(S, ingestion, i)
                    .mul(DoubleVector.fromArray(S, foragers, i))
                    .mul(perEncounter)
                    .intoArray(effort, i);
        }
        return effort.length;
    }

    static int twoStages(Conditions living, double q, double phi, double[] state, double[] rates) {
        int count = living.count();
        int done = S.loopBound(count);
        for (int i = 0; i < done; i += S.length()) {
            DoubleVector assimilation = DoubleVector.fromArray(S, living.assimilation(), i);
            DoubleVector feeding = DoubleVector.fromArray(S, living.feeding(), i);
            DoubleVector maintenance = DoubleVector.fromArray(S, living.maintenance(), i);
            DoubleVector mortality = DoubleVector.fromArray(S, living.mortality(), i);
            DoubleVector pressure = DoubleVector.fromArray(S, living.pressure(), i);
            DoubleVector juveniles = DoubleVector.fromArray(S, state, i);
            DoubleVector adults = DoubleVector.fromArray(S, state, count + i);
            DoubleVector young = assimilation.mul(q).mul(feeding).sub(maintenance);
            DoubleVector old = assimilation.mul(2 - q).mul(feeding).sub(maintenance);
            DoubleVector maturing = young.add(young.abs()).mul(0.5).mul(juveniles);
            old.add(old.abs())
                    .mul(0.5)
                    .mul(adults)
                    .sub(maturing)
                    .sub(mortality.add(pressure.mul(phi)).mul(juveniles))
                    .intoArray(rates, i);
            maturing.sub(mortality.add(pressure.mul(2 - phi)).mul(adults)).intoArray(rates, count + i);
        }
        return done;
    }
}
