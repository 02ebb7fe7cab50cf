package org.stageweb.deroos;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.stageweb.api.numerics.Lanes;

/**
 * The vector twins of the passes over species in {@link CommunityEquations}, {@link OneStage} and {@link TwoStages},
 * operation for operation. Stages follow each other without padding, so a last vector may overlap the one before.
 */
final class VectorPasses {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED.length() > Lanes.BLOCK
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;

    private VectorPasses() {}

    static void sumStages(
            int count, double[] foraging, double[] exposure, double[] state, double[] foragers, double[] exposed) {
        for (int next = 0; next < count; next += S.length()) {
            int i = Math.min(next, count - S.length());
            DoubleVector youngest = fromArray(S, state, i);
            DoubleVector hunting = youngest.mul(foraging[0]);
            DoubleVector hunted = youngest.mul(exposure[0]);
            if (foraging.length > 1) {
                DoubleVector second = fromArray(S, state, count + i);
                hunting = hunting.add(second.mul(foraging[1]));
                hunted = hunted.add(second.mul(exposure[1]));
            }
            if (foraging.length > 2) {
                DoubleVector third = fromArray(S, state, 2 * count + i);
                hunting = hunting.add(third.mul(foraging[2]));
                hunted = hunted.add(third.mul(exposure[2]));
            }
            hunting.intoArray(foragers, i);
            hunted.intoArray(exposed, i);
        }
    }

    static void respond(
            double[] halfSaturation,
            double[] encounters,
            double[] ingestion,
            double[] foragers,
            double[] feeding,
            double[] effort) {
        for (int i = 0; i < effort.length; i += S.length()) {
            DoubleVector met = fromArray(S, encounters, i);
            DoubleVector perEncounter =
                    broadcast(S, 1).div(fromArray(S, halfSaturation, i).add(met));
            met.mul(perEncounter).intoArray(feeding, i);
            fromArray(S, ingestion, i)
                    .mul(fromArray(S, foragers, i))
                    .mul(perEncounter)
                    .intoArray(effort, i);
        }
    }

    static void oneStage(Conditions living, double[] state, double[] rates) {
        for (int i = 0; i < living.feeding().length; i += S.length()) {
            fromArray(S, living.assimilation(), i)
                    .mul(fromArray(S, living.feeding(), i))
                    .sub(fromArray(S, living.maintenance(), i))
                    .sub(fromArray(S, living.mortality(), i).add(fromArray(S, living.pressure(), i)))
                    .mul(fromArray(S, state, i))
                    .intoArray(rates, i);
        }
    }

    static void twoStages(Conditions living, double q, double phi, double[] state, double[] rates) {
        int count = living.count();
        for (int next = 0; next < count; next += S.length()) {
            int i = Math.min(next, count - S.length());
            DoubleVector assimilation = fromArray(S, living.assimilation(), i);
            DoubleVector feeding = fromArray(S, living.feeding(), i);
            DoubleVector maintenance = fromArray(S, living.maintenance(), i);
            DoubleVector mortality = fromArray(S, living.mortality(), i);
            DoubleVector pressure = fromArray(S, living.pressure(), i);
            DoubleVector juveniles = fromArray(S, state, i);
            DoubleVector adults = fromArray(S, state, count + i);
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
    }
}
