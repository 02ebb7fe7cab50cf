package org.stageweb.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.equilibrium.Equilibrium;
import org.stageweb.api.equilibrium.Motion;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

class StabilityTest {
    /** The resource at which the consumer of the pair breaks even: B0 / (e y - 1). */
    static final double BREAK_EVEN = 0.5 / (0.545 * 8 - 1);
    /** The pair starts to cycle when K (1 - x / r) = B0 + 2 P. */
    static final double HOPF = (0.5 + 2 * BREAK_EVEN) / (1 - 0.314);

    private static JsonObject command(Object... arguments) {
        Object[] all = Stream.concat(Stream.of("stability", "--json"), Stream.of(arguments))
                .toArray();
        return JsonParser.parseString(Invocation.of(all).succeeded().out()).getAsJsonObject();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1000", "60"})
    void matchesDeRoosEigenvaluesWhetherOrNotTheRunHasArrived(String until) throws IOException {
        Path folder = Places.cases().resolve("de-roos-2021-stable");
        Properties expected = new Properties();
        expected.load(new StringReader(Files.readString(folder.resolve("stability.properties"))));
        JsonObject json = command(folder, "--until", until);
        for (String matrix : List.of("jacobian", "communityMatrix", "structureMatrix")) {
            JsonObject found = json.getAsJsonObject(matrix);
            assertEquals(
                    Double.parseDouble(expected.getProperty(matrix + "Real")),
                    found.get("real").getAsDouble(),
                    1e-9);
            assertEquals(
                    Double.parseDouble(expected.getProperty(matrix + "Imaginary")),
                    found.get("imaginary").getAsDouble(),
                    1e-8);
        }
        assertTrue(json.get("stable").getAsBoolean());
        assertEquals("1000".equals(until), json.get("reached").getAsBoolean());
    }

    @Test
    void selfEffectsHaveDeRoosSigns() {
        Web web = WebFiles.read(Places.cases().resolve("de-roos-2021-stable"), Map.of(), new Notes());
        Map<String, Double> metrics =
                Trial.of(web, "de-roos-2021", "until=1000").analyse("stability").metrics();
        assertEquals(1, metrics.get("stable"));
        assertTrue(metrics.get("self_effect_basal_max") < 0);
        assertEquals(0, metrics.get("self_effect_top_max_abs"), 1e-8);
        assertTrue(metrics.get("self_effect_other_min") > 0);
    }

    @Test
    void aPairLosesStabilityAtItsHopfPoint() {
        Findings below = Trial.pair(HOPF * (1 - 1e-5)).analyse("stability");
        Findings above = Trial.pair(HOPF * (1 + 1e-5)).analyse("stability");
        assertEquals("stable", below.verdicts().get("equilibrium"));
        assertEquals("unstable", above.verdicts().get("equilibrium"));
        assertEquals("neutral", Trial.pair(HOPF).analyse("stability").verdicts().get("equilibrium"));
        double consumerRate = 0.314 * Math.pow(100, -0.25);
        double frequency = Math.sqrt(consumerRate * 0.5 / (0.5 + BREAK_EVEN) * (1 - 0.314 - BREAK_EVEN / HOPF));
        assertEquals(frequency, above.metrics().get("jacobian_imaginary"), 1e-5);
        assertEquals(
                BREAK_EVEN,
                Double.parseDouble(Trial.column(above, "equilibrium", "node", "equilibrium")
                        .get("P")),
                1e-9);
        assertEquals(0, below.metrics().get("stable"), "the run is still far from so weak an attractor");
        Trial.assertNoted(below, "needs longer");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e6})
    void aModelWithoutAJacobianWorksInAnyTimeUnit(double speed) {
        // Lotka and Volterra with a self-limited prey: the eigenvalues are -1/4 +/- i sqrt(3) / 4.
        Findings findings = Trial.ofRates(
                        Webs.sketch("H>P").build(),
                        new double[] {1, 1},
                        (_, x, rates) -> {
                            rates[0] = speed * x[0] * (x[1] - 0.5);
                            rates[1] = speed * x[1] * (1 - x[1] - x[0]);
                        },
                        "until=" + 100 / speed)
                .analyse("stability");
        assertEquals(1, findings.metrics().get("stable"));
        assertEquals(-0.25, findings.metrics().get("jacobian_real") / speed, 1e-8);
        assertEquals(Math.sqrt(3) / 4, findings.metrics().get("jacobian_imaginary") / speed, 1e-8);
    }

    @Test
    void aHarvestIsPartOfTheSystem() {
        Findings findings =
                Trial.of("P").event("harvest", "targets=P", "harvestRate=0.2").analyse("stability");
        assertEquals(-(1 - 0.314 - 0.2), findings.metrics().get("jacobian_real"), 1e-9);
    }

    @Test
    void aSpeciesOnItsWayOutIsLeftOutAndNamed() {
        Findings findings = Trial.pair(0.2, "until=400").analyse("stability");
        assertEquals(0, findings.metrics().get("equilibrium_found"));
        assertEquals(0, findings.metrics().get("stable"));
        assertEquals(1, findings.metrics().get("locally_stable"));
        assertEquals(
                "0",
                Trial.column(findings, "equilibrium", "node", "equilibrium").get("H"));
        Trial.assertNoted(findings, "on their way out");
    }

    @Test
    void producersThatShareACapacityAreNeutral() {
        assertEquals(
                "neutral",
                Trial.of("P Q", "producerCompetition=1")
                        .analyse("stability")
                        .verdicts()
                        .get("equilibrium"));
    }

    @Test
    void manyEqualEigenvaluesAtZeroAreFound() {
        SplittableRandom random = new SplittableRandom(3);
        for (int producers = 5; producers <= 45; producers += 10) {
            WebBuilder web = new WebBuilder("equal needs");
            for (int node = 0; node < producers; node++) {
                web.nodeTraits()
                        .set(Trait.BODY_MASS, web.addNode("P" + node), Math.pow(10, random.nextDouble(-11, -7)));
            }
            Findings findings = Trial.of(web.build(), "atn-nutrients").analyse("stability");
            assertEquals("neutral", findings.verdicts().get("equilibrium"));
        }
    }

    @Test
    void saysPlainlyWhenThereIsNoEquilibrium() {
        Findings drifting = Trial.ofRates(
                        Webs.sketch("P").build(), new double[] {1}, (t, x, rates) -> rates[0] = 1 + t / 50 - x[0])
                .analyse("stability");
        assertEquals("none", drifting.verdicts().get("equilibrium"));
        Trial.assertNoted(drifting, "change with time");

        Trial.assertNoted(Trial.of("P").event("removal", "targets=P").analyse("stability"), "every species dies out");
        Findings growing = Trial.ofRates(
                        Webs.sketch("P").build(), new double[] {1}, (_, x, rates) -> rates[0] = x[0] / 50)
                .analyse("stability");
        assertEquals("none", growing.verdicts().get("equilibrium"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bland-2019", "nonaka-2021"})
    void theLargestMultiplierIsTheRateAtWhichTheYearsConverge(String model) {
        Trial trial = Trial.fishery(model, "every=100", "tolerance=1e-12")
                .event("harvest", "targets=fish", "harvestRate=0.0005", "start=150");
        Findings findings = trial.set("until=1250").analyse("stability");
        assertEquals("stable", findings.verdicts().get("equilibrium"));
        double multiplier = findings.metrics().get("multiplier");
        int years = (int) Math.max(8, Math.log(1e-5) / Math.log(multiplier));
        double[] old = trial.set("until=" + 100 * (years + 4)).run().series(3);
        double overTwoYears = (old[years + 4] - old[years + 2]) / (old[years + 2] - old[years]);
        assertEquals(multiplier * multiplier, overTwoYears, 0.02);
        assertEquals(Math.log(multiplier) / 100, findings.metrics().get("jacobian_real"), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.037, Math.PI, 41})
    void aModelThatRepeatsInTimeHasMultipliers(double period) {
        // The mean of the logistic's growth rate over a period is 0.05, and that is the rate of return.
        Findings findings = Trial.ofRates(
                        Webs.sketch("P").build(),
                        new double[] {0.05},
                        (t, x, rates) -> rates[0] = x[0] * (0.05 + 0.04 * Math.sin(2 * Math.PI * t / period) - x[0]))
                .analyse("stability");
        assertEquals(period, findings.metrics().get("forcing_period"), 1e-9 * period);
        assertEquals(Math.exp(-0.05 * period), findings.metrics().get("multiplier"), 2e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"quick-pond", "weddell-sea/Wedd_int_complete.csv", "scotch-broom/WEB311.csv"})
    void publishedWebsHaveAnEquilibriumOfTheirSurvivors(String name) {
        Web web = WebFiles.read(Places.shared("webs/" + name), Map.of(), new Notes());
        Trajectory run = Trial.of(web, "atn").run();
        Motion motion = Motion.of(run, new Notes()).orElseThrow();
        double[] state = Equilibrium.approachedBy(motion, run, run.rowCount() / 2)
                .orElseThrow()
                .state();
        assertEquals(0, motion.imbalance(state), 1e-10);
        int[] leaving = web.nodes()
                .filter(node -> state[node] == 0 && run.finalState()[node] > 0)
                .toArray();
        for (int node : leaving) {
            double[] seeded = state.clone();
            seeded[node] = 1.01e-6;
            assertTrue(motion.change(seeded)[node] < 0, web.name(node));
        }
    }
}
