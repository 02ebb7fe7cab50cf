package org.stageweb.calibration.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Calibrated;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Webs;

class CalibrateTest {
    private static final List<String> TYPABLE = List.of(
            "metabolic_rate",
            "growth_rate",
            "carrying_capacity",
            "max_feeding",
            "half_saturation",
            "consumer_interference",
            "growth_share",
            "death_share",
            "growth_span",
            "adult_growth",
            "egg_survival",
            "leaving_rate");

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, 12);
    }

    private Path web(String nodes, String links) throws IOException {
        Path web = Files.createDirectories(folder.resolve("web"));
        Files.writeString(web.resolve("nodes.csv"), nodes);
        Files.writeString(web.resolve("links.csv"), links);
        return web;
    }

    private Path out() {
        return folder.resolve("out.foodweb");
    }

    @Test
    void theWrittenWebRunsAsItIsAndTheReportShowsTheMeasuredRates() throws IOException {
        JsonObject answer = Lakes.json(Lakes.calibrate(Lakes.EXAMPLE, out(), "--report", folder.resolve("report")));
        assertTrue(answer.get("stable").getAsBoolean() && answer.get("residual").getAsDouble() < 1e-12);
        assertTrue(answer.get("dominantEigenvalue").getAsDouble() < 0);
        Csv series = Invocation.of("simulate", out()).csv();
        for (double pike : series.numbers("Pike")) {
            assertEquals(1.2, pike, 1e-7);
        }
        Csv nodes = Csv.read(folder.resolve("report/nodes.csv"));
        assertEquals(
                Math.log(2) / 0.35,
                nodes.numbers("doubling_time")[nodes.texts("node").indexOf("Pike")],
                1e-9);
        assertTrue(
                Files.readString(folder.resolve("report/report.html")).contains("do not fix the interference share"));

        Path scenario = Files.writeString(folder.resolve("s.scenario"), """
                <?xml version="1.0" encoding="UTF-8"?>
                <scenario:Scenario xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:scenario="urn:stageweb:scenario:1" web="out.foodweb">
                  <analyses id="persistence"/>
                </scenario:Scenario>
                """);
        Invocation.of("run", scenario, "--out", folder.resolve("run")).succeeded();
        assertEquals(8, Csv.read(folder.resolve("run/replicates.csv")).numbers("surviving_nodes")[0]);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomWebAndItsTwinHoldTheirBiomassesAndReturnToThem(long seed) {
        Web web = Lakes.calibrated(Lakes.random(seed).build());
        Setup staged = Lakes.setup(web);
        Lakes.assertEndsAtBiomasses(staged, 1, staged.scales().horizon(), 1e-7);
        Lakes.assertEndsAtBiomasses(staged, 0.9, 2 * staged.scales().horizon(), 1e-5);
        Setup twin = staged.withStructure("collapse");
        assertEquals(web.species().size(), twin.web(new Notes()).nodeCount());
        Lakes.assertEndsAtBiomasses(twin, 0.9, 2 * staged.scales().horizon(), 1e-5);
    }

    /** The typed values come from a calibration with other first guesses, so they bind and can still be met. */
    @ParameterizedTest
    @MethodSource("seeds")
    void typedValuesAreKeptAndTheRestStillBalances(long seed) {
        Web first = Lakes.calibrated(Lakes.random(seed).build().withProperty("run.massExponent", "-0.1"));
        SplittableRandom random = new SplittableRandom(seed);
        WebBuilder typed = first.toBuilder();
        for (int node : first.nodes().filter(node -> !first.isDetritus(node)).toArray()) {
            for (String trait : TYPABLE) {
                if (random.nextInt(4) == 0) {
                    typed.nodeTraits().set(trait, node, first.nodeTraits().number(trait, node));
                }
            }
        }
        for (int link = 0; link < first.linkCount(); link += 3) {
            typed.linkTraits().set(Trait.WEIGHT, link, first.linkTraits().number(Trait.WEIGHT, link));
        }
        typed.properties().remove("run.massExponent");
        Web given = typed.build();
        Web again = Lakes.calibrated(given);
        for (String trait : TYPABLE) {
            given.nodes()
                    .filter(node -> !given.nodeTraits().isCalibrated(trait, node))
                    .forEach(node -> assertEquals(
                            given.nodeTraits().number(trait, node),
                            again.nodeTraits().number(trait, node),
                            trait));
        }
        assertEquals(
                given.linkTraits().number(Trait.WEIGHT, 3), again.linkTraits().number(Trait.WEIGHT, 3));
        Lakes.assertEndsAtBiomasses(Lakes.setup(again), 1, 100, 1e-7);
    }

    @Test
    void calibratingTwiceChangesNothingAndAnEditMakesItStale() throws IOException {
        Lakes.calibrate(Lakes.EXAMPLE, out(), "--interference-share", 0.5).succeeded();
        Path again = folder.resolve("again.foodweb");
        assertEquals(
                0.5,
                Lakes.json(Lakes.calibrate(out(), again))
                        .get("interferenceShare")
                        .getAsDouble());
        Web web = Lakes.read(out());
        assertEquals(web.properties(), Lakes.read(again).properties());
        assertFalse(Calibrated.isStale(web));

        String text = Files.readString(out());
        Files.writeString(out(), text.replace("Pike", "Hecht"));
        assertFalse(Calibrated.isStale(Lakes.read(out())));
        String edited = text.replace("name=\"biomass\" value=\"1.2\"", "name=\"biomass\" value=\"2\"");
        assertNotEquals(text, edited);
        Files.writeString(out(), edited);
        assertTrue(
                Invocation.of("simulate", out(), "--until", 1).succeeded().err().contains("stale"));
        Invocation fresh = Invocation.of("simulate", out(), "--prepare", "calibrate");
        assertEquals(2, fresh.csv().numbers("Pike")[500], 1e-7);
        assertFalse(fresh.err().contains("stale"), fresh.err());
    }

    @Test
    void aMeasurementCanBeSetAndTheLakeStillHolds() {
        Invocation run = Invocation.of(
                "simulate",
                Lakes.EXAMPLE,
                "--prepare",
                "calibrate",
                "--set",
                "PB[Pike]=0.7",
                "--set",
                "factor:biomass[Roach]=2");
        assertEquals(12, run.csv().numbers("Roach")[500], 1e-6);
        assertFalse(run.err().contains("no effect"), run.err());
    }

    @Test
    void aCalibratedWebThatIsGivenStagesKeepsItsTotals() {
        WebBuilder chain = Webs.sketch("flea>alga fish>flea");
        List.of(0, 1, 2).forEach(node -> chain.nodeTraits().set(Trait.BIOMASS, node, 3 - node));
        Setup split = Lakes.setup(Lakes.calibrated(chain.build())).withStructure("juvenile-adult");
        Notes notes = new Notes();
        Dynamics dynamics = split.prepare(notes);
        assertFalse(
                notes.all().toString().contains("typed initial"), notes.all().toString());
        double[] end = split.run().finalState();
        assertEquals(
                3,
                dynamics.web().select("flea").stream()
                        .mapToDouble(node -> end[node])
                        .sum(),
                1e-7);
    }

    @Test
    void theTwinEatsAndProducesWhatTheStagesDo() {
        Setup staged = Lakes.setup(Lakes.calibrated(Lakes.read(Lakes.EXAMPLE)));
        assertEquals(intakeOfPerch(staged), intakeOfPerch(staged.withStructure("collapse")), 1e-10);
    }

    private static double intakeOfPerch(Setup setup) {
        Dynamics dynamics = setup.prepare(new Notes());
        Web web = dynamics.web();
        Budget budget = dynamics.budget(0, dynamics.initialState()).orElseThrow();
        return IntStream.range(0, web.linkCount())
                .filter(link -> "Perch".equals(web.speciesOf(web.consumer(link)).name()))
                .mapToDouble(link -> budget.eaten()[link])
                .sum();
    }

    @Test
    void oneKnownRateGivesTimeItsUnit() throws IOException {
        Path web = web("node,biomass,body_mass\nalga,10,1\nflea,2,100\n", "consumer,resource\nflea,alga\n");
        double scaled = Lakes.json(Lakes.calibrate(web, out()))
                .get("dominantEigenvalue")
                .getAsDouble();
        Lakes.calibrate(web, out(), "--time-unit", "day").refusedWith("timeUnit", "has none");
        JsonObject slow = Lakes.json(Lakes.calibrate(web, out(), "--set", "growth_rate[alga]=1"));
        JsonObject fast =
                Lakes.json(Lakes.calibrate(web, out(), "--set", "growth_rate[alga]=30", "--time-unit", "days"));
        assertEquals("time (days)", fast.get("time").getAsString());
        assertEquals(
                30,
                fast.get("dominantEigenvalue").getAsDouble()
                        / slow.get("dominantEigenvalue").getAsDouble(),
                1e-6);
        assertEquals(1, slow.get("dominantEigenvalue").getAsDouble() / scaled, 0.5);
    }

    @Test
    void whatCannotBeDoneIsSaidAndNothingIsWritten() throws IOException {
        String chain = "consumer,resource\nflea,alga\nfish,flea\n";
        Lakes.calibrate(web("node,biomass\nalga,1\nflea,\nfish,\n", chain), out())
                .refusedWith("Only 1 of 3 nodes has a biomass. Calibration needs half.");
        Lakes.calibrate(web("node,biomass,carrying_capacity\nalga,5,4\nflea,1,\nfish,1,\n", chain), out())
                .refusedWith("carrying_capacity of 'alga'");
        Lakes.calibrate(web("node,biomass,PB\nalga,5,-4\nflea,1,\nfish,1,\n", chain), out())
                .refusedWith("alga", "PB");
        Invocation hungry = Lakes.calibrate(
                web("node,biomass,metabolic_rate,growth_rate\nalga,1,0.1,1\nflea,100,1,\nfish,1,1,\n", chain), out());
        assertEquals(1, hungry.status());
        assertTrue(hungry.err().contains("cannot be closed"), hungry.err());
        assertFalse(Files.exists(out()));
    }

    @Test
    void whatIsLeftOutOrOverdrawnIsNamed() throws IOException {
        Path web = web(
                "node,role,biomass,PB,QB\nalga,producer,10,1,\nflea,consumer,5,2,20\nmayfly,consumer,1,,\n",
                "consumer,resource\nflea,alga\n");
        Invocation run = Lakes.calibrate(web, out()).succeeded();
        assertTrue(run.err().contains("Left out 1 node that cannot hold its biomass without food: mayfly"), run.err());
        assertTrue(
                run.err().contains("More of alga is eaten and caught than it produces. Its production was raised"),
                run.err());
        assertEquals(2, Lakes.read(out()).nodeCount());
    }
}
