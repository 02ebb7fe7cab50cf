package org.stageweb.calibration.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Webs;

class YieldTest {
    @TempDir
    Path folder;

    private static Findings analyse(Setup setup, String analysis) {
        Findings findings = new Findings(true);
        setup.withAnalysis(analysis).run(findings);
        return findings;
    }

    private static double byTheory(double share) {
        return Math.pow(1 - Math.sqrt(1 - share), 2) / share;
    }

    /** A predator too rare to deplete its food. */
    @Test
    void theGreatestYieldAndItsRangeAreThoseOfTheory() {
        WebBuilder sketch = Webs.sketch("fish>alga");
        sketch.nodeTraits().set(Trait.BIOMASS, 0, 2);
        sketch.nodeTraits().set(Trait.BIOMASS, 1, 1e9);
        sketch.nodeTraits().set("metabolic_rate", 0, 0.5);
        Web web = Lakes.calibrated(sketch.build());
        for (String rate : List.of("0", "0.01")) {
            Findings found = analyse(
                    Lakes.setup(web)
                            .withEvent("harvest", "", Map.of("targets", "fish", "harvestRate", rate))
                            .set("until", 5000),
                    "yield");
            Map<String, Double> metrics = found.metrics();
            assertEquals(1, metrics.get("yield_max") / byTheory(0.36), 1e-3);
            assertEquals(1, metrics.get("yield_max_low") / byTheory(0.05), 1e-3);
            assertEquals(1, metrics.get("yield_max_high") / byTheory(0.9), 1e-3);
            assertEquals(0.5 * (1 / 0.8 - 1), metrics.get("yield_max_rate"), 0.004);
            double left = (0.5 / (0.5 + Double.parseDouble(rate)) - 0.64) / 0.36;
            assertEquals(2 * left, metrics.get("yield_stock"), 1e-6);
            assertEquals(left, metrics.get("yield_stock_relative"), 1e-6);
            assertTrue(found.figures().stream()
                    .map(Figure::title)
                    .toList()
                    .containsAll(List.of("Yield curve", "Who gains and who loses")));
        }
    }

    @Test
    void aHarvestOfOneStageTakesItsShareOfTheTwin() {
        Setup twin = Lakes.setup(Lakes.calibrated(Lakes.read(Lakes.EXAMPLE)))
                .withStructure("collapse")
                .withEvent("harvest", "", Map.of("targets", "Perch juvenile", "harvestRate", "0.6"));
        assertEquals(0.6 * 0.5 / 3, Arrays.stream(twin.run().harvestRates()).sum(), 1e-12);
    }

    @Test
    void compareSetsTheStagesBesideATwinThatFitsTheSameData() {
        Invocation run = Invocation.of(
                        "compare", Lakes.EXAMPLE, "--model", "atn", "--tolerance", 1e-4, "--out", folder.resolve("out"))
                .succeeded();
        assertTrue(run.out().contains("both versions fitting the site"), run.out());
        Csv effects = Csv.read(folder.resolve("out/effects.csv"));
        assertEquals(
                List.of("yield_adults[Perch]", "yield_young[Perch]", "recovery_time[Perch]"), effects.texts("measure"));
        assertEquals(effects.numbers("without")[0], effects.numbers("without")[1]);
        assertTrue(effects.numbers("low")[0] < effects.numbers("high")[0], "the spawn ratio has its range");

        Setup adults = Lakes.setup(Lakes.calibrated(Lakes.read(Lakes.EXAMPLE)))
                .withEvent("harvest", "", Map.of("targets", "Perch adult"));
        assertEquals(
                1,
                effects.numbers("with")[0] / analyse(adults, "yield").metrics().get("yield_max"),
                0.005);
        assertEquals(3 * 4 + 2, Csv.read(folder.resolve("out/site.csv")).rows().size());
    }

    private static Setup chain() {
        return Lakes.setup(Webs.sketch("flea>alga fish>flea").build())
                .set("growth_rate[alga]", 1)
                .set("metabolic_rate[alga]", 0.1)
                .set("metabolic_rate[flea]", 0.2)
                .set("metabolic_rate[fish]", 0.05)
                .set("until", 1000);
    }

    /** The mean of r B (1 - B / K) with the K of each moment, from scipy. */
    @Test
    void flowsUseTheParametersOfEachMoment() {
        Setup stepped = chain().withEvent("parameter-step", "", Map.of("newValue", "3", "start", "750"));
        assertEquals(1.583, analyse(stepped, "flows").metrics().get("primary_production"), 0.03);
    }

    @Test
    void aCauseOfExtinctionDoesNotDependOnWhatHappensLater() {
        Setup starving = chain().set("max_feeding[fish]", 0.5);
        Findings plain = analyse(starving, "extinctions");
        assertEquals(1, plain.metrics().get("lost_starved"));
        Setup later = starving.withEvent(
                "parameter-step", "", Map.of("parameter", "max_feeding[fish]", "newValue", "8", "start", "900"));
        assertEquals(
                plain.tables().getFirst().rows().getFirst().subList(2, 8),
                analyse(later, "extinctions")
                        .tables()
                        .getFirst()
                        .rows()
                        .getFirst()
                        .subList(2, 8));
    }
}
