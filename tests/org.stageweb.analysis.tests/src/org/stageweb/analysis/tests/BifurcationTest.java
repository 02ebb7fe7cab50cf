package org.stageweb.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Findings;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

class BifurcationTest {
    @Test
    void cyclesBeginAtTheHopfPoint() {
        Findings findings = Trial.pair(1, "until=6000", "every=1")
                .analyse("bifurcation", "variedFrom=0.8", "variedTo=1.5", "variedPoints=8");
        assertTrue(1.1 < StabilityTest.HOPF && StabilityTest.HOPF < 1.2);
        assertEquals(1.2, findings.metrics().get("bifurcation_first_cycle"));
        assertEquals(0, findings.metrics().get("bifurcation_alternatives"));
    }

    @Test
    void theSweepsPartWhereEitherCompetitorCanHoldOutTheOther() {
        WebBuilder web = Webs.sketch("P Q");
        web.nodeTraits().set(Trait.INITIAL, 1, 0.01);
        Findings findings = Trial.of(web.build(), "atn", "producerCompetition=1.5", "until=2000")
                .event("harvest", "targets=P")
                .analyse("bifurcation", "varied=harvestRate", "variedFrom=0", "variedTo=0.4", "variedPoints=9");
        // P keeps Q out while its harvest rate is below a third of its net growth rate, 0.229.
        assertEquals(0, findings.metrics().get("bifurcation_alternatives_from"));
        assertEquals(0.2, findings.metrics().get("bifurcation_alternatives_to"));
    }

    @Test
    void anExtinctionIsNoAlternativeState() {
        Trial trial = Trial.of("H>P", "until=3000").event("harvest", "targets=H");
        String[] sweep = {"varied=harvestRate", "variedFrom=0", "variedTo=0.6", "variedPoints=4"};
        assertEquals(0, trial.analyse("bifurcation", sweep).metrics().get("bifurcation_alternatives"));
    }

    @Test
    void refusesABadParameterOrRange() {
        Path lake = Places.example("lake.foodweb");
        Invocation.of("analyse", lake, "--until", 1, "--analysis", "bifurcation", "--set", "varied=hillExponnt")
                .refusedWith("hillExponent");
        Invocation.of("analyse", lake, "--until", 1, "--analysis", "bifurcation", "--set", "variedFrom=1e9")
                .refusedWith("variedFrom below variedTo");
    }
}
