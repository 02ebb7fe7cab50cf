package org.stageweb.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.api.InputException;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Forcing;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.testing.Webs;

class ForcingTest {
    /** A logistic producer returns to its pattern at its mean net growth rate, whatever its capacity does. */
    private static final double NET_GROWTH = 1 - 0.314;

    private static Trial forced(String event, String settings) {
        return Trial.of("P", "until=61").event(event, settings.split("\\|"));
    }

    @ParameterizedTest
    @CsvSource({
        "parameter-cycle, cyclePeriod=2, 2, 0",
        "parameter-cycle, cyclePeriod=2|start=7.3|stop=61, 2, 0",
        "parameter-cycle, parameter=factor:metabolic_rate[P]|cyclePeriod=3, 3, 0",
        "harvest, targets=P|harvestRate=0.4|repeatEvery=2.5|openShare=0.25|start=1, 2.5, 0.1",
        "pulse, pulseFactor=0.60653065971263342|repeatEvery=2, 2, 0.25"
    })
    void periodicForcingHasMultipliers(String event, String settings, double period, double meanLoss) {
        Findings findings = forced(event, settings).analyse("stability");
        assertEquals(period, findings.metrics().get("forcing_period"));
        assertEquals(
                Math.exp(-(NET_GROWTH - meanLoss) * period), findings.metrics().get("multiplier"), 2e-5);
        assertEquals(0, findings.metrics().get("equilibrium_distance"), 1e-5);
        assertEquals(1, findings.metrics().get("stable"));
    }

    @ParameterizedTest
    @CsvSource({
        "parameter-ramp, finalValue=20",
        "parameter-noise, yearLength=1",
        "parameter-table, timeTable=0 10; 100 20",
        "recruitment-noise, targets=P|yearLength=1"
    })
    void otherForcingHasNoEquilibrium(String event, String settings) {
        Findings findings = forced(event, settings).analyse("stability");
        assertEquals("none", findings.verdicts().get("equilibrium"));
        Trial.assertNoted(findings, "do not repeat");
    }

    @ParameterizedTest
    @CsvSource({
        "parameter-ramp, finalValue=20|stop=10",
        "parameter-noise, yearLength=1|stop=10",
        "parameter-cycle, cyclePeriod=2|stop=10",
        "parameter-cycle, cyclePeriod=2|start=100",
        "pulse, start=5"
    })
    void forcingThatIsOverOrNeverStartsLeavesAnEquilibrium(String event, String settings) {
        Map<String, Double> metrics =
                forced(event, settings).analyse("stability").metrics();
        assertEquals(-NET_GROWTH, metrics.get("jacobian_real"), 1e-9);
        assertTrue(metrics.get("multiplier").isNaN());
    }

    @Test
    void periodsCombine() {
        double never = Double.POSITIVE_INFINITY;
        assertEquals(
                0.6, new Forcing(0.2, 0, never).and(new Forcing(0.3, 0, never)).period(), 1e-12);
        assertEquals(
                365, new Forcing(365, 0, never).and(new Forcing(1, 0, never)).period());
        assertTrue(new Forcing(1, 0, never)
                .and(new Forcing(Math.sqrt(2), 0, never))
                .isIrregular());
        assertTrue(Forcing.IRREGULAR.and(Forcing.IRREGULAR).isIrregular());
    }

    @Test
    void aSpeciesThatIsNeverIntroducedIsNotLost() {
        Trial late = Trial.of("H>P", "until=50").event("introduction", "targets=H", "start=80");
        assertEquals(List.of(), late.run().extinctions());
        assertEquals(1, late.analyse("persistence").metrics().get("persistence"));
        Trial oneStage = Trial.fishery("bland-2019", "until=50").event("introduction", "targets=old", "start=10");
        assertEquals(List.of(), oneStage.run().extinctions());
    }

    @Test
    void parameterEventsTakeAnyAddress() {
        Trial trait = forced("parameter-step", "parameter=metabolic_rate[P]|newValue=0.5|start=3");
        assertEquals(5, trait.run().finalState()[0], 1e-6);
        Trial back = forced("parameter-step", "parameter=factor:metabolic_rate[*]|newValue=2|start=3|stop=9");
        assertEquals(10 * NET_GROWTH, back.run().finalState()[0], 1e-6);
        Trajectory ramped = forced("harvest", "targets=P|harvestRate=0")
                .event("parameter-ramp", "parameter=harvest.harvestRate", "finalValue=0.2", "stop=10")
                .run();
        assertEquals(10 * (NET_GROWTH - 0.2), ramped.finalState()[0], 1e-6);
        assertThrows(
                InputException.class,
                () -> forced("parameter-step", "parameter=metabolic_rate[Q]|newValue=1")
                        .run());
    }

    @Test
    void bifurcationTakesAnyAddress() {
        Findings findings =
                Trial.of("P", "until=200").analyse("bifurcation", "varied=metabolic_rate[P]", "variedPoints=2");
        assertEquals(
                3.72,
                Double.parseDouble(
                        Trial.column(findings, "bifurcation", "value", "mean").get("0.628")),
                1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "targets=old, biomass, 0.75",
        "targetStages=adults, biomass, 0.75",
        "targetStages=juveniles, initial, 0.25",
        "targets=young, none, 0.5",
        "targets=young;old, biomass, 1",
        "targets=fish, biomass, 1"
    })
    void aHarvestOfMergedStagesTakesTheirShare(String target, String basis, double share) {
        WebBuilder web = Webs.sketch("young>P old>P");
        for (String stage : List.of("young", "old")) {
            int node = web.find(stage).orElseThrow();
            web.setStage(node, "fish", "old".equals(stage) ? 2 : 1);
            if (!"none".equals(basis)) {
                web.nodeTraits()
                        .set(
                                "biomass".equals(basis) ? Trait.BIOMASS : Trait.INITIAL,
                                node,
                                "old".equals(stage) ? 3 : 1);
            }
        }
        Trial staged = Trial.of(web.build(), "atn", "until=1").event("harvest", target, "harvestRate=0.1");
        Trial twin = new Trial(staged.plan().withStructure(Optional.of(Configured.of(Kind.STRUCTURE, "collapse"))));
        Trajectory run = twin.run();
        assertEquals(0.1 * share, run.harvestRates()[run.web().find("fish").orElseThrow()], 1e-15);
    }
}
