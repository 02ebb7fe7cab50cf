package org.stageweb.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.experiment.statistics.Correlation;
import org.stageweb.experiment.statistics.Effect;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.experiment.statistics.Sample;

class StatisticsTest {
    @Test
    void aNarrowIntervalIsRoundedOutwardsToFourDigits() {
        assertEquals("-34.13 (-34.14 to -34.13)", new Estimate(-34.1338, -34.1368, -34.1307).toString());
    }

    @Test
    void theIntervalOfARatioHoldsTheTruthNineteenTimesInTwenty() {
        RandomGenerator random = new SplittableRandom(1);
        int held = 0;
        for (int trial = 0; trial < 2000; trial++) {
            double[] years = random.doubles(8, 5, 15).toArray();
            Estimate ratio = Effect.ratio(
                    Arrays.stream(years)
                            .map(year -> 0.7 * year + random.nextGaussian())
                            .toArray(),
                    Arrays.stream(years)
                            .map(year -> year + random.nextGaussian())
                            .toArray());
            held += ratio.low() < 0.7 && 0.7 < ratio.high() ? 1 : 0;
        }
        assertEquals(0.95, held / 2000.0, 0.015);
    }

    @Test
    void aSampleMatchesTheTextbook() {
        Sample sample = new Sample(new double[] {9, 2, 4, Double.NaN, 4, 4, 5, 5, 7, Double.POSITIVE_INFINITY});
        assertEquals(8, sample.size());
        assertEquals(5, sample.mean());
        assertEquals(Math.sqrt(32 / 7.0), sample.deviation(), 1e-14);
        assertArrayEquals(
                new double[] {2, 4, 4.5, 5.5, 9},
                DoubleStream.of(0, 0.25, 0.5, 0.75, 1).map(sample::quantile).toArray());
        assertEquals(5 + 2.364624 * Math.sqrt(4 / 7.0), sample.meanEstimate().high(), 1e-5);
        assertEquals("5.0 (3.2 to 6.8)", sample.meanEstimate().toString());
    }

    @Test
    void tooFewValuesGiveNoNumber() {
        Sample none = new Sample(new double[] {Double.NaN});
        assertEquals(
                List.of(Estimate.UNDEFINED, Estimate.UNDEFINED), List.of(none.meanEstimate(), none.shareEstimate()));
        assertEquals(new Estimate(3, Double.NaN, Double.NaN), new Sample(new double[] {3}).meanEstimate());
        assertEquals(new Estimate(0.1, 0.1, 0.1), new Sample(new double[] {0.1, 0.1, 0.1}).meanEstimate());
        assertEquals(
                new Estimate(2, Double.NaN, Double.NaN),
                Effect.paired(new double[] {3}, new double[] {1}).difference());
        assertEquals(
                Estimate.UNDEFINED,
                Correlation.of(new double[] {1, 2, 3, 4}, new double[] {5, 5, 5, 5})
                        .r());
    }

    @Test
    void aShareOfNoneStillHasAnInterval() {
        Estimate share = new Sample(new double[10]).shareEstimate();
        assertEquals(0, share.low());
        assertEquals(3.841459 / 13.841459, share.high(), 1e-6);
    }

    @Test
    void correlationMatchesAnscombesFirstSet() {
        Correlation found = Correlation.of(
                new double[] {10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5, 1},
                new double[] {8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68, Double.NaN});
        assertEquals(11, found.size());
        assertArrayEquals(
                new double[] {0.8164, 0.4244, 0.9507, 4.2415, 0.5001, 3.0001},
                new double[] {
                    found.r().value(), found.r().low(), found.r().high(), found.t(), found.slope(), found.intercept()
                },
                1e-4);
    }

    /** Webs differ ten times more than the treatment's noise, so only a paired interval is narrow. */
    private static double[][] pairs(RandomGenerator random, int count) {
        double[] reference = DoubleStream.generate(() -> 10 * random.nextGaussian())
                .limit(count)
                .toArray();
        return new double[][] {
            Arrays.stream(reference)
                    .map(value -> value + 2 + random.nextGaussian())
                    .toArray(),
            reference
        };
    }

    @Test
    void pairedIntervalsCoverTheTrueEffectAboutAsOftenAsTheyClaim() {
        RandomGenerator random = new SplittableRandom(1);
        long covered = Stream.generate(() -> pairs(random, 60))
                .limit(400)
                .map(pair -> Effect.paired(pair[0], pair[1]).difference())
                .filter(effect -> effect.low() < 2 && effect.high() > 2)
                .count();
        assertEquals(0.95, covered / 400.0, 0.035);
    }

    @ParameterizedTest
    @ValueSource(ints = {Effect.MAX_RESAMPLED, Effect.MAX_RESAMPLED + 1})
    void theBootstrapAndItsNormalLimitHaveTheWidthOfTheory(int count) {
        double[][] pair = pairs(new SplittableRandom(2), count);
        Effect paired = Effect.paired(pair[0], pair[1]);
        assertEquals(1, (paired.difference().high() - paired.difference().low()) / (3.92 / Math.sqrt(count)), 0.1);
        assertEquals(0.2, paired.standardised().value(), 0.01);
        Estimate unpaired = Effect.unpaired(pair[0], pair[1], 1000).difference();
        assertEquals(1, (unpaired.high() - unpaired.low()) / (3.92 * Math.sqrt(201.0 / count)), 0.1);
    }

    @Test
    void anUndefinedValueLeavesOnlyItsOwnMean() {
        assertEquals(
                3,
                Effect.paired(new double[] {4, Double.NaN, 6}, new double[] {1, 2, 3})
                        .difference()
                        .value());
    }
}
