package org.stageweb.calibration.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.api.Trait;
import org.stageweb.api.equilibrium.Seasons;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Webs;

class GeneralMethodTest {
    @TempDir
    Path folder;

    @BeforeEach
    void write() throws IOException {
        Files.createDirectory(folder.resolve("web"));
        Files.writeString(folder.resolve("web/links.csv"), "consumer,resource\nlynx,hare\n");
        Files.writeString(folder.resolve("web/nodes.csv"), "node,biomass\nhare,4\nlynx,2\n");
        Files.writeString(folder.resolve("m.equations"), """
                model pair "A prey and its predator"
                parameter r = 1 above 0
                parameter K = 8 above 0
                parameter m = 1 above 0
                parameter a = 1 above 0
                B' = r * B * (1 - B / K) - B * sum(predators, a * consumer.B)  for producers
                B' = B * sum(prey, a * resource.B) - m * B                      for consumers
                """);
    }

    private Invocation calibrate(Object... more) {
        return Lakes.command(
                new Object[] {
                    "calibrate",
                    folder.resolve("web"),
                    "--model",
                    folder.resolve("m.equations"),
                    "--json",
                    "--out",
                    folder.resolve("out.foodweb")
                },
                more);
    }

    /** r = m = 4a must hold, and ln²a + 2 ln²(4a) is least at a = 4^(-2/3). */
    @Test
    void theChangeIsTheLeastInLogarithms() {
        JsonObject answer = Lakes.json(calibrate("--free", "r", "--free", "m", "--free", "a"));
        assertTrue(answer.get("stable").getAsBoolean());
        Web web = Lakes.read(folder.resolve("out.foodweb"));
        assertEquals(Math.pow(4, -2.0 / 3), Double.parseDouble(web.properties().get("run.a")), 0.005);
        Csv series = Invocation.of("simulate", folder.resolve("out.foodweb")).csv();
        assertEquals(2, series.numbers("lynx")[500], 1e-7);
    }

    @Test
    void byDefaultWhatIsNotTypedMayMove() {
        calibrate("--set", "a=1", "--set", "K=8").succeeded();
        Web web = Lakes.read(folder.resolve("out.foodweb"));
        assertEquals(4, Double.parseDouble(web.properties().get("run.r")), 1e-9);
        assertEquals("1", web.properties().get("run.a"));
    }

    @Test
    void tooLittleFreedomIsAFailureThatNamesTheNode() {
        Invocation run = calibrate("--free", "r");
        assertEquals(1, run.status());
        assertTrue(run.err().contains("hold the biomasses of lynx."), run.err());
        assertFalse(Files.exists(folder.resolve("out.foodweb")));
        calibrate("--set", "r=1", "--set", "K=8", "--set", "m=1", "--set", "a=1")
                .refusedWith("say what may move");
        calibrate("--free", "until").refusedWith("until", "cannot be freed");
    }

    /** The state comes from a run under other rates, so a solution exists. */
    @Test
    void aModelWithAYearlyStepRepeatsTheMeasuredState() {
        WebBuilder web = Webs.sketch("flea>alga");
        web.addLink(web.addStage("fry", "fish", 1), 0);
        web.addLink(web.addStage("adult", "fish", 2), 0);
        web.addLink(3, 2);
        web.nodeTraits().set(Trait.BODY_MASS, 0, 100);
        web.nodeTraits().set(Trait.BODY_MASS, 1, 1);
        web.nodeTraits().set(Trait.BODY_MASS, 2, 1e6);
        web.nodeTraits().set(Trait.BODY_MASS, 3, 1e8);
        web.properties().put("run.halfSaturationInvertebrate", "50");
        double[] planted = Seasons.nextStart(Lakes.setup(web.build(), "bland-2019")
                .set("factor:metabolic_rate[*]", 0.7)
                .set("carryingCapacity", 300)
                .set("until", 5000)
                .run());
        for (int node = 0; node < planted.length; node++) {
            assertTrue(planted[node] > 0.01, web.name(node));
            web.nodeTraits().set(Trait.BIOMASS, node, planted[node]);
        }
        Setup fitted = Lakes.setup(Lakes.calibrated(web.build(), "bland-2019"));
        double[] next = Seasons.nextStart(fitted.set("until", 100).run());
        for (int node = 0; node < planted.length; node++) {
            assertEquals(1, next[node] / planted[node], 1e-6);
        }
    }
}
