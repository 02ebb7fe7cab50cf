package org.stageweb.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stageweb.api.InputException;
import org.stageweb.api.run.Findings;
import org.stageweb.api.web.WebBuilder;

class NetworkTest {
    private static final String FOUR = "B>A C>A C>B D>C D>D";

    @Test
    void measuresASmallWeb() {
        Findings findings = Trial.of(FOUR, "until=0").analyse("network");
        assertEquals(
                Map.of("A", "1", "B", "2", "C", "2.5", "D", "3.5"), Trial.column(findings, "network", "node", "level"));
        assertEquals(
                "3", Trial.column(findings, "network", "node", "shortest_level").get("D"));
        assertEquals(
                3.75,
                Double.parseDouble(Trial.column(findings, "network", "node", "short_weighted_level")
                        .get("D")),
                1e-12);
        Map.of(
                        "connectance", 5 / 16.0,
                        "link_density", 1.25,
                        "basal_share", 0.25,
                        "intermediate_share", 0.5,
                        "top_share", 0.25,
                        "omnivore_share", 0.25,
                        "cannibal_share", 0.25,
                        "generality", 4 / 3.0,
                        "vulnerability_sd", Math.sqrt(0.5),
                        "chain_length", 2.5)
                .forEach((name, value) -> assertEquals(value, findings.metrics().get("network_" + name), 1e-12, name));
    }

    @Test
    void mergesStagesIntoSpecies() {
        Map<String, Double> metrics =
                Trial.lake("until=0").analyse("network", "networkLevel=species").metrics();
        assertEquals(8, metrics.get("network_nodes"));
        assertEquals(13, metrics.get("network_links"));
        assertEquals(1 / 8.0, metrics.get("network_cannibal_share"));
        assertEquals((1 / 4.0 + 2 / 4.0) / 2, metrics.get("network_diet_overlap"), 1e-12);
    }

    @Test
    void aSurvivorWithoutPreyIsCutOffAndNotBasal() {
        Trial trial = Trial.of(FOUR, "until=2", "every=0.5").event("removal", "targets=C", "start=1");
        assertEquals(4, trial.analyse("network", "networkTime=1").metrics().get("network_nodes"));
        Findings after = trial.analyse("network", "networkOf=survivors");
        assertEquals(1 / 3.0, after.metrics().get("network_basal_share"));
        assertEquals("NA", Trial.column(after, "network", "node", "level").get("D"));
        Trial.assertNoted(after, "no food path");
        assertThrows(InputException.class, () -> trial.set("window=0.5").analyse("network", "networkTime=1"));
    }

    @Test
    void aWebWithMoreChainsThanCouldBeListedIsMeasured() {
        WebBuilder web = new WebBuilder("complete");
        double harmonic = 0;
        for (int node = 0; node < 200; node++) {
            web.addNode("n" + node);
            for (int prey = 0; prey < node; prey++) {
                web.addLink(node, prey);
            }
            harmonic += node == 0 ? 0 : 1.0 / node;
        }
        assertEquals(
                harmonic,
                Trial.of(web.build(), "atn", "until=0")
                        .analyse("network")
                        .metrics()
                        .get("network_chain_length"),
                1e-9);
    }
}
