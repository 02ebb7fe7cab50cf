package org.stageweb.atn.seasonal;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hipparchus.special.Erf;
import org.stageweb.api.Settings;

/** The traits that the papers draw at random. Without a stream, each draw is replaced by its mean. */
final class TraitDraws {
    private final Optional<RandomGenerator> random;
    private final double initialMin;
    private final double initialMax;
    private final double growthMean;
    private final double growthDeviation;
    private final double growthMin;
    private final double growthMax;
    private final double interferenceMean;
    private final double interferenceMax;

    TraitDraws(Settings settings, Optional<RandomGenerator> random) {
        settings.requireOrdered(SeasonalParameters.INITIAL_MIN, SeasonalParameters.INITIAL_MAX);
        settings.requireOrdered(SeasonalParameters.GROWTH_MIN, SeasonalParameters.GROWTH_MEAN);
        settings.requireOrdered(SeasonalParameters.GROWTH_MEAN, SeasonalParameters.GROWTH_MAX);
        this.random = random;
        initialMin = settings.get(SeasonalParameters.INITIAL_MIN);
        initialMax = settings.get(SeasonalParameters.INITIAL_MAX);
        growthMean = settings.get(SeasonalParameters.GROWTH_MEAN);
        growthDeviation = settings.get(SeasonalParameters.GROWTH_DEVIATION);
        growthMin = settings.get(SeasonalParameters.GROWTH_MIN);
        growthMax = settings.get(SeasonalParameters.GROWTH_MAX);
        interferenceMean = settings.get(SeasonalParameters.INTERFERENCE_MEAN);
        interferenceMax = settings.get(SeasonalParameters.INTERFERENCE_MAX);
    }

    /** Uniform. */
    double initialBiomass() {
        return initialMin
                + (initialMax - initialMin)
                        * random.map(RandomGenerator::nextDouble).orElse(0.5);
    }

    /** Normal, cut off at both ends. Inverting the distribution needs no redrawing, however narrow the limits. */
    double growthRate() {
        if (growthDeviation == 0 || growthMin == growthMax) {
            return growthMean;
        }
        double scale = growthDeviation * Math.sqrt(2);
        double low = (growthMin - growthMean) / scale;
        double high = (growthMax - growthMean) / scale;
        double mass = Erf.erf(high) - Erf.erf(low);
        double standard = random.isPresent()
                ? Erf.erfInv(Erf.erf(low) + mass * random.get().nextDouble())
                : (StrictMath.exp(-low * low) - StrictMath.exp(-high * high)) / (Math.sqrt(Math.PI) * mass);
        return Math.clamp(growthMean + scale * standard, growthMin, growthMax);
    }

    /** Exponential, cut off above. */
    double interference() {
        if (interferenceMean == 0 || interferenceMax == 0) {
            return 0;
        }
        double limit = interferenceMax / interferenceMean;
        return random.isPresent()
                ? -interferenceMean * StrictMath.log1p(random.get().nextDouble() * StrictMath.expm1(-limit))
                : interferenceMean - interferenceMax / StrictMath.expm1(limit);
    }
}
