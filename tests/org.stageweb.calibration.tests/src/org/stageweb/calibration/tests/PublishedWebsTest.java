package org.stageweb.calibration.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.api.run.Findings;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Web;
import org.stageweb.testing.Places;

/** The expected values are those of an independent program in Python. */
class PublishedWebsTest {
    @TempDir
    Path folder;

    private static double greatestYield(Setup setup, String target) {
        Findings findings = new Findings(false);
        setup.withEvent("harvest", "", Map.of("targets", target))
                .withAnalysis("yield")
                .set("yieldCurve", "always")
                .set("tolerance", 1e-5)
                .run(findings);
        return findings.metrics().get("yield_max");
    }

    @ParameterizedTest
    @CsvSource({
        "webs/tuesday-lake,56,-7.1e-4",
        "webs/chesapeake-bay/Chesapeake.scor,36,-0.72",
        "webs/eastern-bering-sea/Ecosense_EBS_diet.csv,53,-0.0041",
        "webs/florida-bay/Florida.paj,125,-0.067",
        "webs/carpinteria/CSMweb_Links.txt,245,-2.9e-4",
        "ecopath/cases/b/b_model.csv,11,-0.047"
    })
    void aWebStaysAtItsBiomassesAndReturnsAfterAKnock(String path, int nodes, double eigenvalue) {
        Path out = folder.resolve("out.foodweb");
        JsonObject answer = Lakes.json(Lakes.calibrate(Places.shared(path), out));
        assertEquals(nodes, answer.get("nodes").getAsInt());
        assertEquals(0.36, answer.get("interferenceShare").getAsDouble());
        assertTrue(answer.get("residual").getAsDouble() < 1e-12);
        assertEquals(1, answer.get("dominantEigenvalue").getAsDouble() / eigenvalue, 0.03);
        Setup setup = Lakes.setup(Lakes.read(out));
        Lakes.assertEndsAtBiomasses(setup, 1, setup.scales().horizon(), 1e-6);
        Lakes.assertEndsAtBiomasses(setup.set("tolerance", 1e-6), 0.9, -15 / eigenvalue, 1e-5);
    }

    @Test
    void aWhaleYieldsOnlyAPartOfItsProduction() {
        Web web = Lakes.calibrated(Lakes.read(Places.shared("webs/eastern-bering-sea/Ecosense_EBS_diet.csv")));
        double production = Lakes.trait(web, "PB", "Toothed whales") * Lakes.trait(web, "biomass", "Toothed whales");
        assertEquals(0.13, greatestYield(Lakes.setup(web), "Toothed whales") / production, 0.025);
    }

    @Test
    void theTwinOverstatesTheYieldOfYoungCod() {
        Web web = Lakes.calibrated(Lakes.read(Places.shared("ecopath/cases/b/b_model.csv")));
        Setup setup = Lakes.setup(web);
        assertEquals(0.024, greatestYield(setup, web.name(web.select("Cod").getFirst())), 0.001);
        assertEquals(0.28, greatestYield(setup, web.name(web.select("Cod").getLast())), 0.01);
        assertEquals(0.18, greatestYield(setup.withStructure("collapse"), "Cod"), 0.006);
    }
}
