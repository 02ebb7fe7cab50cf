package org.stageweb.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stageweb.api.run.Findings;

class RobustnessTest {
    private static Map<String, String> followers(Findings findings) {
        return Trial.column(findings, "robustness", "species", "secondary_names");
    }

    @Test
    void aChainFallsWithItsBase() {
        Findings findings = Trial.of("H>P C>H G>Q", "until=3000").analyse("robustness", "removalList=P");
        assertEquals(2, findings.metrics().get("secondary_extinctions_topology"));
        assertEquals(2, findings.metrics().get("secondary_extinctions_dynamics"));
        assertEquals(0.2, findings.metrics().get("robustness_dynamics"));
    }

    @Test
    void onlyDynamicsSeesAConsumerLeftWithTooLittleFood() {
        Findings findings = Trial.of("H>P H>Q", "hillExponent=1", "carryingCapacity=0.3", "until=8000")
                .analyse("robustness", "removalList=P");
        assertEquals(0, findings.metrics().get("secondary_extinctions_topology"));
        assertEquals(1, findings.metrics().get("secondary_extinctions_dynamics"));
    }

    @Test
    void theOrderFollowsTheLinksThatAreLeft() {
        Findings findings = Trial.of("A>P B>P C>P C>Q D>Q", "until=0").analyse("robustness", "robustnessBy=topology");
        assertEquals(Map.of("P", "A; B", "Q", "C; D"), followers(findings));
    }

    @Test
    void aSpeciesIsAsWeakAsItsWeakestStage() {
        String[] removal = {"robustnessBy=topology", "removalList=Rotifers; Copepods"};
        assertEquals(
                "Perch",
                followers(Trial.lake("until=0").analyse("robustness", removal)).get("Copepods"));
        assertEquals(
                "",
                followers(Trial.lake("until=0")
                                .analyse("robustness", removal[0], removal[1], "everyStageMustFeed=false"))
                        .get("Copepods"));
    }
}
