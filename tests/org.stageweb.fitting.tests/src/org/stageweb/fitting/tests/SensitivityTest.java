package org.stageweb.fitting.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stageweb.fitting.tests.Site.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;

/** The study {@code sensitivity}, through its command. */
class SensitivityTest {
    private static final String CUBE = "--method latin-hypercube --samples 400";

    private final Site site;
    private final Path pair;
    private final Path folder;

    SensitivityTest(@TempDir Path folder) {
        this.folder = folder;
        site = new Site(folder);
        pair = site.pair(30, 4);
    }

    /** With a model in which every node gains the formula's value by time 1. */
    private Object[] command(String formula, Object... flags) {
        Path model = site.write(
                "sum.equations",
                "model sum|horizon 1|parameter x = 1|parameter y = 0|parameter z = 0.5 in 0..|B' = " + formula);
        Object[] start = {"sensitivity", pair, "--model", model, "--every 0.5 --metric final_biomass[Hare]"};
        Object[] all = Arrays.copyOf(start, start.length + flags.length);
        System.arraycopy(flags, 0, all, start.length, flags.length);
        return all;
    }

    @Test
    void ishigamisIndicesComeOut() {
        String range = "=-3.14159265..3.14159265";
        Path model = site.write(
                "ishigami.equations",
                "model ishigami|horizon 1|parameter x = 0|parameter y = 0|parameter z = 0|"
                        + "B' = 20 + sin(x) + 7 * sin(y)^2 + 0.1 * z^4 * sin(x)");
        site.answer(
                "sensitivity",
                pair,
                "--model",
                model,
                "--every 1 --samples 2048 --metric final_biomass[Hare]",
                "--vary x" + range,
                "--vary y" + range,
                "--vary z" + range);
        Csv indices = site.table("indices");
        assertEquals(
                "metric,address,first,first_low,first_high,total,total_low,total_high",
                String.join(",", indices.header()));
        assertArrayEquals(DesignTest.FIRST, indices.numbers("first"), 0.02);
        assertArrayEquals(DesignTest.TOTAL, indices.numbers("total"), 0.02);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
                    x=2..6 > 2.1 > 4 > 5.9
                    x=50% > 0.525 > 1 > 1.475
                    x=normal(5,~2) > 1.080 > 5 > 8.920
                    x=lognormal(2,0.5) > 0.7506 > 2 > 5.329
                    x=loguniform(1,100) > 1.122 > 10 > 89.13
                    x=triangular(0,0,1) > 0.01258 > 0.2929 > 0.8419
                    x=beta(2,1) > 0.1581 > 0.7071 > 0.9874
                    x=gamma(1,2) > 0.05064 > 1.386 > 7.378
                    z=normal(0,1) > 0.03134 > 0.6745 > 2.241
                    """)
    void theBandsHoldTheQuantilesOfEachDistribution(String vary, double low, double median, double high) {
        site.answer(command(vary.substring(0, 1), "--vary", vary, CUBE));
        Csv bands = site.table("bands");
        assertEquals(List.of("1", "Hare"), bands.rows().get(2).subList(0, 2));
        assertArrayEquals(
                new double[] {30 + low, 30 + median, 30 + high},
                new double[] {bands.numbers("low")[2], bands.numbers("median")[2], bands.numbers("high")[2]},
                0.025 * (high - low));
    }

    @Test
    void aPercentageVariesEachMatchByItself() {
        site.answer(command("x", "--vary initial[*]=10% --method morris --samples 4"));
        assertEquals(List.of("27..33", "3.6..4.4"), site.table("inputs").texts("distribution"));
        assertArrayEquals(new double[] {6, 0}, site.table("indices").numbers("mu_star"), 1e-9);
    }

    @Test
    void aPercentageOfAFactorIsOneValue() {
        site.answer(command("x", "--vary factor:initial[*]=10% --samples 4"));
        assertEquals(List.of("factor:initial[*]"), site.table("inputs").texts("address"));
    }

    @Test
    void aSpreadWithinTheSolversErrorHasNoIndices() {
        Invocation done =
                site.study(command("1e-10 * x", "--vary x=1..2 --samples 8")).succeeded();
        assertEquals(List.of("NA"), site.table("indices").texts("total"));
        assertTrue(done.err().contains("never varied"), done.err());
    }

    @Test
    void failedAndRejectedRunsAreCountedAndLeftOut() {
        Invocation done = site.study(command("x + sqrt(y)", "--vary y=-1..3 --keep final_biomass[Hare]<32", CUBE));
        JsonObject answer = Site.json(done);
        assertArrayEquals(
                new double[] {100, 100, 200},
                new double[] {number(answer, "failed"), number(answer, "kept"), number(answer, "rejected")});
        assertEquals(100, site.table("bands").numbers("draws")[2]);
        assertTrue(site.table("bands").numbers("high")[2] < 32);
        assertTrue(done.err().contains("100 runs failed"), done.err());
    }

    @Test
    void drawsInWhichASpeciesIsLostCanBeRejected() {
        Path model = site.write("fall.equations", "model fall|horizon 1|parameter x = 0|B' = -x * B|extinct below 1");
        JsonObject answer = site.answer("sensitivity", pair, "--model", model, "--vary x=0..2 --keep persisting", CUBE);
        assertEquals(400 * Math.log(4) / 2, number(answer, "kept"), 1);
    }

    @Test
    void anEffectKeepsItsSignInTheRightShareOfDraws() {
        site.write("sum.equations", "model sum|horizon 1|parameter x = 1|parameter y = 0|B' = 5 + x * y");
        Path scenario = site.write("two.scenario", """
                <?xml version="1.0" encoding="UTF-8"?>
                <scenario:Scenario xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
                    xmlns:scenario="urn:stageweb:scenario:2" web="pair">
                  <model id="sum.equations"/>
                  <treatments name="control"/>
                  <treatments name="fed"><settings key="y" value="1"/></treatments>
                </scenario:Scenario>
                """);
        site.answer("sensitivity", scenario, "--vary x=-1..3 --metric final_biomass[Hare]", CUBE);
        assertEquals(0.75, site.table("effects").numbers("same_sign")[0]);
        assertEquals(1, site.table("effects").numbers("today")[0], 1e-9);
    }

    @Test
    void aFitsDrawsKeepTheirTies() {
        Path draws = site.write("draws.csv", "x,y|1,9|2,8|7,3|4,6|5,5");
        site.answer(command("x + y", "--draws", draws));
        assertEquals(40, site.table("results").numbers("low")[0], 1e-9);
        assertEquals(40, site.table("results").numbers("high")[0], 1e-9);
        site.study(command("x + y", "--method sobol --draws", draws)).refusedWith("would break the ties");
    }

    @Test
    void shardsMergeToTheSameBytes() throws IOException {
        Object[] study = command("x * z", "--vary x=20% --vary z=0..1 --samples 16");
        site.answer(study);
        Path parts = folder.resolve("parts");
        for (String shard : List.of("2", "1")) {
            Site.command(study, "--threads 1 --shard", shard + "/2", "--out", folder.resolve(shard))
                    .succeeded();
        }
        Invocation.of("merge", folder.resolve("1"), folder.resolve("2"), "--out", parts)
                .succeeded();
        for (String name : List.of("indices.csv", "bands.csv", "samples.csv")) {
            assertEquals(Files.readString(site.result(name)), Files.readString(parts.resolve(name)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
                    --vary x > needs a range
                    --vary y=20% > y is 0
                    --vary xx=1..2 > did you mean 'x'
                    --vary z=-1..1 > must be at least 0
                    --vary x=normal(1,-1) > is no distribution
                    --vary x=cauchy(1,1) > is no distribution
                    --vary z=normal(-9,1) > hardly ever
                    --vary x=1..2 --vary x=5% > varies twice
                    --vary x=1..2 --metric final_biomass[Hair] > Hare
                    --vary x=1..2 --keep alive > keep takes persisting
                    --vary x=1..2 --samples 1000000 > the limits are
                    --pedigree > no pedigree
                    --samples 8 > nothing varies
                    """)
    void badInputIsRefusedWithItsCause(String flags, String cause) {
        site.study(command("x", flags)).refusedWith(cause);
    }
}
