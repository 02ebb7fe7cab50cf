package org.stageweb.equations.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.WrittenModels;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.run.TypedDynamics;
import org.stageweb.equations.run.TypedModel;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

/** Typed models, webs and comparisons, written in a line. */
final class Typed {
    private Typed() {}

    static Path reference(String name) {
        return Places.checkout().resolve("tests/equations").resolve(name);
    }

    static Path gallery(String name) {
        return Places.example("equations/" + name + ".equations");
    }

    static TypedModel model(String text) {
        return new TypedModel(Blueprint.of(text), "m.equations");
    }

    static TypedDynamics prepare(String text, Web web) {
        TypedModel model = model(text);
        return model.prepare(web, Settings.defaults(model.parameters()), new Notes());
    }

    static RunPlan plan(String text, Web web, String... settings) {
        Plugin<Model> model = WrittenModels.of(text, Path.of("m.equations"));
        return Webs.with(
                RunPlan.of(
                        web,
                        new Configured<>(
                                model, Settings.defaults(model.instance().parameters()))),
                settings);
    }

    static Trajectory run(String text, Web web, String... settings) {
        return Webs.run(plan(text, web, settings)).trajectory();
    }

    /** The compiled rates at a state in which all lives. */
    static double[] rates(Dynamics dynamics, double time, double... state) {
        Equations equations = dynamics.equations(state);
        double[] rates = new double[Lanes.padded(state.length)];
        equations.rates(time, Arrays.copyOf(state, rates.length), rates);
        return Arrays.copyOf(rates, state.length);
    }

    /**
     * Nodes 0 to 4, starting at 1 to 5: the adult fish, algae, the larva, a flea and the young fish. The adult eats the
     * flea, the larva and itself.
     */
    static WebBuilder pond() {
        WebBuilder web = new WebBuilder("pond");
        web.addStage("adult", "fish", 3);
        web.addNode("algae");
        web.addStage("larva", "fish", 1);
        web.addNode("flea");
        web.addStage("young", "fish", 2);
        for (int[] link : new int[][] {{3, 1}, {2, 1}, {4, 3}, {0, 3}, {0, 2}, {0, 0}}) {
            web.addLink(link[0], link[1]);
        }
        for (int node = 0; node < 5; node++) {
            web.nodeTraits().set("initial", node, node + 1);
        }
        return web;
    }

    /** A tenth of the nodes are producers; the others come in species of three stages, and eat at random. */
    static Web randomWeb(int nodes, double connectance, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        WebBuilder web = new WebBuilder("random");
        int producers = Math.max(2, nodes / 10);
        for (int node = 0; node < nodes; node++) {
            int place = node - producers;
            web.addStage("n" + node, place < 0 ? "n" + node : "s" + place / 3, place < 0 ? 1 : place % 3 + 1);
        }
        for (int consumer = producers; consumer < nodes; consumer++) {
            for (int resource = 0; resource < nodes; resource++) {
                if (resource == consumer % producers || random.nextDouble() < connectance) {
                    web.linkTraits().set("weight", web.addLink(consumer, resource), random.nextDouble(0.1, 1));
                }
            }
        }
        return web.build();
    }

    /** Every value within a relative tolerance, and so zeros exactly. */
    static void assertSame(Csv expected, Csv actual, double tolerance) {
        assertEquals(expected.header(), actual.header());
        assertEquals(expected.rows().size(), actual.rows().size());
        for (String column : expected.header()) {
            double[] right = expected.numbers(column);
            double[] found = actual.numbers(column);
            for (int row = 0; row < right.length; row++) {
                assertEquals(right[row], found[row], tolerance * Math.abs(right[row]), column + ", row " + row);
            }
        }
    }
}
