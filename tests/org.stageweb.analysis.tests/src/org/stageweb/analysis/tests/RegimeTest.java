package org.stageweb.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.testing.Webs;

class RegimeTest {
    private static String regime(Trial trial) {
        return trial.analyse("variability").verdicts().get("regime");
    }

    /** Circles (2, 2) once in each period, at a radius that moves towards the given one. */
    private static Trial circling(double period, double radiusSquared, double pull, String... settings) {
        return Trial.ofRates(
                Webs.sketch("H>P").build(),
                new double[] {3, 2},
                (_, state, rates) -> {
                    double x = state[0] - 2;
                    double y = state[1] - 2;
                    double outward = pull * (radiusSquared - x * x - y * y);
                    rates[0] = (outward * x - 2 * Math.PI * y) / period;
                    rates[1] = (outward * y + 2 * Math.PI * x) / period;
                },
                settings);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e8})
    void theVerdictIsTheSameInEveryTimeUnit(double period) {
        String until = "until=" + 60 * period;
        assertEquals("cycle", regime(circling(period, 1, 1, until)));
        assertEquals("equilibrium", regime(circling(period, -1, 1, until)));
        assertEquals("undecided", regime(circling(period, -1, 0.02, until)), "the swings are still fading");
        assertEquals("undecided", regime(circling(period, 1, 1, "until=" + 1e-5 * period)), "nothing had time to move");
        Findings aliased = circling(period, 1, 1, until, "every=" + period).analyse("variability");
        assertEquals(0, aliased.metrics().get("cv_species"), 1e-5);
        assertEquals("cycle", aliased.verdicts().get("regime"));
        Trial.assertNoted(aliased, "multiple of a cycle's period");
    }

    @Test
    void aPairSampledOnceAPeriodIsStillACycle() {
        Trial pair = Trial.pair(1.5, "tolerance=1e-11");
        Trajectory fine = pair.set("until=2000", "every=0.01", "window=500").run();
        double[] resource = fine.series(1);
        double[] crossings = IntStream.range(1, resource.length)
                .filter(row -> resource[row - 1] < 0.2 && resource[row] >= 0.2)
                .mapToDouble(row -> fine.time(row) - 0.01 * (resource[row] - 0.2) / (resource[row] - resource[row - 1]))
                .toArray();
        double period = (crossings[crossings.length - 1] - crossings[0]) / (crossings.length - 1);
        Findings findings = pair.set("every=" + period, "until=" + 100 * period).analyse("variability");
        assertEquals(0, findings.metrics().get("cv_species"), 1e-3);
        assertEquals("cycle", findings.verdicts().get("regime"));
    }

    @Test
    void aLooseToleranceDoesNotTurnRestIntoACycle() {
        Trial chain = Trial.of("H>P C>H", "until=100000").solver("dormand-prince-54");
        assertEquals("equilibrium", regime(chain.set("tolerance=1e-5")));
        Findings noisy = chain.set("tolerance=3e-3").analyse("variability");
        assertEquals("undecided", noisy.verdicts().get("regime"));
        Trial.assertNoted(noisy, "solver's noise");
    }

    @Test
    void tooFewRowsLeaveItUndecided() {
        Findings findings = Trial.of("P", "until=100", "every=50").analyse("variability");
        assertEquals("undecided", findings.verdicts().get("regime"));
        Trial.assertNoted(findings, "fewer than 8");
    }

    @Test
    void theVariationOfASineIsKnown() {
        Map<String, Double> metrics = circling(1, 1, 1, "until=40", "every=0.01")
                .analyse("variability")
                .metrics();
        assertEquals(Math.sqrt(0.5) / 2, metrics.get("cv_species"), 1e-3);
        assertEquals(0.25, metrics.get("cv_total"), 1e-3);
        assertEquals(4, metrics.get("total_abundance"), 1e-3);
    }
}
