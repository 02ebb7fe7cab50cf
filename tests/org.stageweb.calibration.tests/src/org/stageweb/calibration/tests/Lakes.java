package org.stageweb.calibration.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Progress;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** Measured webs, and runs on them. */
final class Lakes {
    static final Path EXAMPLE = Places.example("your-lake");

    private Lakes() {}

    static Web read(Path file) {
        return WebFiles.read(file, Map.of(), new Notes());
    }

    /** The run of a web under its own settings. */
    static Setup setup(Web web, String model) {
        return new Replicate(Plans.forWeb(web, model, "", "", new Notes()), 1, 1).setup(Progress.NONE);
    }

    static Setup setup(Web web) {
        return setup(web, "");
    }

    static Web calibrated(Web web) {
        return calibrated(web, "atn");
    }

    static Web calibrated(Web web, String model) {
        RunPlan plan = Plans.forWeb(web, model, "", "", new Notes())
                .withPreparations(List.of(Configured.of(Kind.PREPARATION, "calibrate")));
        return new Replicate(plan, 1, 1).modelWeb(new Notes());
    }

    static Invocation command(Object[] first, Object... more) {
        return Invocation.of(Stream.concat(Stream.of(first), Stream.of(more)).toArray());
    }

    static Invocation calibrate(Path web, Path out, Object... more) {
        return command(new Object[] {"calibrate", web, "--out", out, "--json"}, more);
    }

    static JsonObject json(Invocation run) {
        return JsonParser.parseString(run.succeeded().out()).getAsJsonObject();
    }

    static double trait(Web web, String trait, String node) {
        return web.nodeTraits().number(trait, web.find(node).orElseThrow());
    }

    /** Asserts that a run from a multiple of the measured biomasses ends at them. */
    static void assertEndsAtBiomasses(Setup setup, double knock, double time, double tolerance) {
        Web web = setup.prepare(new Notes()).web();
        double[] start = setup.prepare(new Notes()).initialState();
        double[] end = setup.from(
                        Arrays.stream(start).map(value -> knock * value).toArray())
                .at(new double[] {time})
                .run()
                .finalState();
        for (int node = 0; node < end.length; node++) {
            double measured = web.nodeTraits().number(Trait.BIOMASS, node);
            assertEquals(1, end[node] / (measured > 0 ? measured : start[node]), tolerance, web.name(node));
        }
    }

    /** Two producers, two pools and six animals, some with stages that may not feed, and biomasses over four decades. */
    static WebBuilder random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        WebBuilder web = new WebBuilder("random " + seed);
        web.addNode("algae");
        web.addNode("weed");
        web.setDetritus(web.addNode("silt"));
        web.setDetritus(web.addNode("litter"));
        for (int species = 1; species <= 6; species++) {
            int known = web.nodeCount();
            int stages = random.nextInt(1, 4);
            int fasting = stages > 1 ? random.nextInt(2 * stages) : -1;
            for (int stage = 1; stage <= stages; stage++) {
                int node = web.addStage("animal " + species + "." + stage, "animal " + species, stage);
                web.setRole(node, Role.CONSUMER);
                web.nodeTraits().set(Trait.BODY_MASS, node, StrictMath.pow(4, species + stage));
                if (stage != fasting) {
                    random.ints(0, known)
                            .distinct()
                            .limit(random.nextInt(1, 4))
                            .forEach(prey -> web.addLink(node, prey));
                }
            }
        }
        for (int node = 0; node < web.nodeCount(); node++) {
            if (node < 4 || random.nextInt(8) > 0) {
                web.nodeTraits().set(Trait.BIOMASS, node, StrictMath.pow(10, random.nextDouble(2) - node / 8.0));
            }
        }
        return web;
    }
}
