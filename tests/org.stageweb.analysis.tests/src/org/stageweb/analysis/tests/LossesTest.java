package org.stageweb.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stageweb.api.Trait;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.testing.Webs;

class LossesTest {
    private static Map<String, String> causes(Trial trial) {
        return Trial.column(trial.analyse("extinctions"), "extinctions", "node", "cause");
    }

    @Test
    void aRemovalStarvesTheChainAboveIt() {
        Trial trial = Trial.of("H>P C>H Q", "until=3000").event("removal", "targets=P", "start=100.3");
        assertEquals(Map.of("P", "removed", "H", "starved", "C", "starved"), causes(trial));
        assertEquals(
                "prey: H",
                Trial.column(trial.analyse("extinctions"), "extinctions", "node", "lost_before")
                        .get("C"));
        Map<String, Double> metrics = trial.analyse("persistence").metrics();
        assertEquals(0.25, metrics.get("persistence"));
        assertEquals(0, metrics.get("consumer_persistence"));
        assertEquals(100.3, metrics.get("first_extinction"));
    }

    @Test
    void aPreyWhosePredatorHasOtherFoodIsEaten() {
        WebBuilder web = Webs.sketch("H>P H>Q");
        web.nodeTraits().set("growth_rate", web.find("Q").orElseThrow(), 0.5);
        assertEquals(
                Map.of("Q", "eaten"), causes(Trial.of(web.build(), "atn", "hillExponent=1", "carryingCapacity=2")));
    }

    @Test
    void anOverfishedNodeIsHarvested() {
        assertEquals(
                Map.of("H", "harvested"),
                causes(Trial.of("H>P").event("harvest", "targets=H", "harvestRate=1", "start=50")));
    }

    @Test
    void olderStagesRunOutOfRecruits() {
        Map<String, String> causes = causes(Trial.fishery("bland-2019", "until=6000", "every=10")
                .event("harvest", "targets=young", "harvestRate=2"));
        assertEquals("harvested", causes.get("young"));
        assertEquals("no recruits", causes.get("old"));
    }

    @Test
    void aWindowThatMissesTheDeclineGivesNoGuess() {
        assertEquals(
                Map.of("H", "unknown"),
                causes(Trial.of("H>P", "window=10").event("harvest", "targets=H", "harvestRate=1")));
    }

    @Test
    void thoseAbsentFromTheStartNeitherSurviveNorDie() {
        WebBuilder web = Webs.sketch("C>H H>P");
        web.nodeTraits().set(Trait.INITIAL, web.find("H").orElseThrow(), 0);
        assertEquals(
                0.5,
                Trial.of(web.build(), "atn", "until=2000")
                        .analyse("persistence")
                        .metrics()
                        .get("persistence"));
    }
}
